// ### The simplified model ###
// SMEC III (Det Økonomiske Råds Sekretariat, 1979): the appendix to chapter V. It is the main model in changes, with
// investment fixed, a constant propensity to consume, and average tax rates. As in the report's main model, a leading A
// marks a change: AFX is the report's ΔFX. Its parameters have the prefix par_, as e and mk would be read as E and MK.

/* 1.2 */ FRML _I AX = par_c*AYD + (PCOV - PMK*par_mk)*AFCOV + PIO*AFIO + PCOT/FONQ*ANQO + NQO/FONQ*APCOT + par_a*AMOMS
            - PMK*par_mk*AFCA - PMIK*par_mik*AFXB;
/* 2.7 */ FRML _I AYD = (1 - par_e*par_sr)*(AX - ATTO - ASAS)
            + ((par_e*par_sr - par_sw)*par_WAB - (1 - par_sw)*par_WAU)*AQB
            + ((par_e*par_sr - par_sw)*par_WAO - (1 - par_sw)*par_WAU)*ANQO + (par_e*par_sr - par_sw)*NQO/FONQ*APCOT
            + (1 - par_sw)*ASA + par_sw*ASYS + par_sw*ALFW + par_sr*ALFR - par_NUP*AUP - ATE;
/* 3.4 */ FRML _I AFCA = (par_c*AYD - par_f*AMOMS - par_h*ATCAX - par_i*ATCAV)/(QCA + par_t);
/* 4.3 */ FRML _I ATTO = par_t*AFCA + par_b*AMOMS + par_h*ATCAX + par_i*ATCAV;
/* 5.1 */ FRML _I AQB = AFXB/SUW1;
/* 6.1 */ FRML _I AFX = (1 - par_mk)*(AFCA + AFCOV) + AFIO + ANQO/FONQ - par_mik*AFXB;
/* 7.1 */ FRML _I AEM = -PMIK*par_mik*AFXB - PMK*par_mk*(AFCA + AFCOV);
/* 8.5 */ FRML _I AFXB = AFX - par_d*AFCA - ANQO/FONQ;
/* 9.2 */ FRML _I ASAS = par_g*(AX - ATTO - par_WAB*AQB - par_WAO*ANQO - NQO/FONQ*APCOT);

FOR x IN [X "GDP", YD "disposable income", TTO "indirect taxes", EM "the balance of goods and services",
    SAS "retained profits"];
  SERIES A{x} "Change in {x.label}" "million DKK";
END;
FOR x IN [FCA "consumption except cars", FX "GDP", FXB "urban value added"];
  SERIES A{x} "Change in {x.label}" "million DKK, 1955 prices";
END;
SERIES AQB "Change in urban employment" "1000 persons";
