// Tax rates and incomes in 1978. Most rates are what the parameters of table V.13 imply.

FOR x IN [W "wages and transfers", R "other income"];
  SERIES state_{x} "Average state tax at the basic scale, on {x.label}" "ratio";
  SERIES marginal_{x} "Marginal tax rate on {x.label}" "ratio";
  FOR n IN steps;  SERIES added_{x}{n} "Share of a rise in {x.label} that falls in step {n} of the scale" "share";  END;
END;
SERIES flat_rates "Sum of the tax rates that are not progressive" "ratio";
SERIES transfers "Transfers, with unemployment benefit" "million DKK";
SERIES interest "Net interest from the private sector to the public sector and abroad" "million DKK";

PERIOD 1978;
  // Indirect taxes. The appendix to chapter V defines a, f, h and t by these rates.
  ASSUME MOMS = 0.18 "the statutory rate in May 1978";
  FRML _I AMCA = (par_h/may_FCA - 1)/MOMS;
  ASSUME TCAV = y76_ad_valorem[-2]/NCA[-2] "the rate of 1976";
  FRML _I TCAX = (par_t - MOMS*AMCA*QCA)/(1 + MOMS*AMCA) - QCA*TCAV;
  FRML _I SCA = FCA*TCAX + NCA*TCAV + NCA - par_f/AMCA;
  ASSUME TCBR = y76_TCBP[-2]/(y76_TCBM[-2]/MOMS[-2] + y76_TCBM[-2]) "the rate of 1976, with customs duty";
  ASSUME SIH = y76_SIH[-2]/path_values[-2] "its ratio to GDP in 1976";
  FRML _I AMIH = (par_a - NCB)/(NIH - SIH);
  ASSUME TOLD = 900 "rough";
  FRML _I TRES = may_TTO - TCA - TCB - TIH - TG - TIB - TIM - TEI;

  // The scale of table IV.3.
  ASSUME UP = 0.9 "table IV.3";
  FOR n IN [1, 5];  ASSUME T{n} = 0 "table IV.3";  END;
  ASSUME T2 = 0.16 "table IV.3";
  ASSUME T3 = 0.32 "table IV.3";
  ASSUME T4 = 0.44 "table IV.3";
  ASSUME TKS = 0.0405 "the text to table IV.3";
  ASSUME TKK = 0.176 "table IV.3";
  ASSUME TKA = 0.056 "table IV.3";
  FRML _I flat_rates = TKS + TKK + TKA;

  // Income is spread over the steps so as to give the printed average rates sw and sr, and the state's base NUP.
  ASSUME R10 = 0.19 "rough, near Bilag 4's share for 1976";
  ASSUME R40 = 0.2 "rough, near Bilag 4's share for 1976";
  ASSUME W40 = 0.04 "rough";
  FRML _I state_R = (par_sr - flat_rates*(1 - R10))/UP;
  FRML _I state_W = (par_NUP - state_R*YSR)/YSW;
  FRML _I W10 = 1 - (par_sw - UP*state_W)/flat_rates;

  // A rise in income is spread so as to give the marginal rates.
  ASSUME marginal_W = 0.5 "table V.1: deductions of 100 million cost 50 at once";
  ASSUME marginal_R = 0.57 "table V.1: deductions of 100 million cost 57 at once";
  ASSUME added_W1 = 0.05 "rough";
  ASSUME added_W4 = 0.15 "rough";
  ASSUME added_R1 = 0.01 "rough";
  ASSUME added_R4 = 0.43 "rough";

  FOR x IN [W, R];
    FRML _I {x}30 = (state_{x} - T2*(1 - {x}10) - (T4 - T2)*{x}40)/(T3 - T2);
    FRML _I {x}20 = 1 - {x}10 - {x}30 - {x}40;
    FRML _I added_{x}3 = ((marginal_{x} - flat_rates*(1 - added_{x}1))/UP - T2*(1 - added_{x}1) - (T4 - T2)*added_{x}4)
      /(T3 - T2);
    FRML _I added_{x}2 = 1 - added_{x}1 - added_{x}3 - added_{x}4;
    ASSUME {x}50 = 0 "the scale has four steps";
    ASSUME added_{x}5 = 0 "the scale has four steps";
    FOR n IN steps;
      FRML _I {x}{n}1 = (added_{x}{n} - {x}{n}0)/100;
      ASSUME {x}{n}2 = -{x}{n}1/100 "the marginal shares are constant";
    END;
  END;
  ASSUME FUPW = marginal_W "tax is withheld at the marginal rate";
  FRML _I AYRR = 1 - par_e;

  // Tax is withheld, paid back and paid in arrears in November's proportions.
  ASSUME TKFW = TKSW*nov_TKW/(nov_TKW - nov_refunds + nov_arrears) "November's proportion";
  ASSUME TOW = TKSW*nov_refunds/(nov_TKW - nov_refunds + nov_arrears) "November's proportion";
  ASSUME TE = 0.5*(nov_other_TDW + nov_other_TDR) "rough share";
  ASSUME TV = 0.28*(nov_other_TDW + nov_other_TDR) "rough share";
  ASSUME TF = 0.15*(nov_other_TDW + nov_other_TDR) "rough share";
  ASSUME TS = 0.07*(nov_other_TDW + nov_other_TDR) "rough share";
  FOR x IN [TE, TV, TF, TS];
    ASSUME {x}W = nov_other_TDW/(nov_other_TDW + nov_other_TDR) "the four taxes are shared alike";
    FRML _I {x}R = 1 - {x}W;
  END;

  // Incomes. Other personal income is what May's disposable income leaves.
  FOR x IN [SOS, TSO, WZX, interest];  ASSUME {x} = nov_{x} "November's estimate";  END;
  ASSUME transfers = nov_SA + nov_SU "November's estimate";
  ASSUME YSW = (nov_TKW - nov_refunds + nov_arrears)/par_sw*YW/nov_YW "November's ratio of tax to income";
  ASSUME YSR = nov_TKSR/par_sr "November's final tax";
  FRML _I YR = may_YD - YDW + TDR;
  FRML _I SAS = may_SAS;
  FRML _I PCOT = may_PCOT;
  FRML _I WBA = 1000*par_WAB;
  FRML _I TSUM = par_WAU/(0.315*KTSU);
  ASSUME TAS = 0.75*nov_company_taxes "rough share";
  ASSUME YAR = 0.15*nov_company_taxes "rough share";
  ASSUME TGB = 0.1*nov_company_taxes "rough share";
  FOR x IN [EFPR, SYS, LFW];  ASSUME {x} = y76_{x}[-2]/path_values[-2] "its ratio to GDP in 1976";  END;

  // The parameter g is the retained share of profits in equation YD39, which gives the change in the bond yield.
  FRML _I LO = LO[-1] + (par_g - 0.059928 - 0.055967)/0.84513;
END;
