// ### The vintage model of employment ###
// SMEC III (Det Økonomiske Råds Sekretariat, 1979): chapter VI, whose equation numbers these are. It reads a run of
// the main model, where the report's I, W, H, C, P, Y and AS are FIBM, WB, HGB, PKM, PVI, FXB and NB.

// Table VI.1.
VAL %phi = 0.0707;  VAL %alpha = 0.2821;  VAL %mu = 0.0018;  VAL %epsilon = 0.0216;
VAL %delta1 = 0.89;  VAL %delta2 = 0.2567;
VAL %theta_k = 0.9302;  VAL %zeta_l = 1.246;
VAL %rho = 0.4171;  VAL %sigma = 104.4;  VAL %beta = 0.7562;

// The share of a vintage that has not worn out, by its age. Machinery has lasted under 15 years since 1962.
VAL %age0 = 0;  VAL %omega0 = 1;
VAL %age1 = 1;  VAL %omega1 = 1;
VAL %age2 = 2;  VAL %omega2 = 1;
VAL %age3 = 3;  VAL %omega3 = 1;
VAL %age4 = 4;  VAL %omega4 = 1;
VAL %age5 = 5;  VAL %omega5 = 1;
VAL %age6 = 6;  VAL %omega6 = 0.995;
VAL %age7 = 7;  VAL %omega7 = 0.985;
VAL %age8 = 8;  VAL %omega8 = 0.975;
VAL %age9 = 9;  VAL %omega9 = 0.965;
VAL %age10 = 10;  VAL %omega10 = 0.94;
VAL %age11 = 11;  VAL %omega11 = 0.915;
VAL %age12 = 12;  VAL %omega12 = 0.89;
VAL %age13 = 13;  VAL %omega13 = 0.865;
VAL %age14 = 14;  VAL %omega14 = 0.84;

// A new vintage gets the mix of labour and capital that is cheapest at the expected factor prices, and keeps it.
/* 8 */ FRML _G CWV = kCWV*movavg(1000*PKM/WBA, 3);
/* 7 */ FRML _G ADnew = (1 - %alpha)/%alpha*CWV*FIBM;
/* 1 */ FRML _G YKnew = (1 + %epsilon)**t*FIBM**%alpha*ADnew**(1 - %alpha);
/* 1, 2 */ FRML _G efficiency = %phi*(1 + %mu)**t*HGB**%delta1/(2*HGB - HGB[-1])**%delta2;

// Wear, equation 9. Machinery of a life of 9.3 years is nine vintages and 0.3 of the tenth.
FRML _I I0 = FIBM;  FRML _I AD0 = ADnew;  FRML _I YK0 = efficiency*YKnew;
FOR k IN older;
  FRML _G I{k} = %omega{k}*lag(FIBM, %age{k});
  FRML _G AD{k} = %omega{k}*lag(ADnew, %age{k});
  FRML _G YK{k} = %omega{k}*efficiency*lag(YKnew, %age{k});
END;
FOR k IN ages;
  FRML _I used{k} = min(1, max(0, v - %age{k}));
  FRML _I standing{k} = min(1, max(0, v[-1] + 1 - %age{k}));
  FRML _I younger{k} = sum(j IN ages, recode(%age{j} < %age{k}, AD{j}, 0));
END;
/* 21 */ FRML _I YK = sum(k IN ages, used{k}*YK{k});
/* 22 */ FRML _I AD = sum(k IN ages, used{k}*AD{k});
/* 23 */ FRML _I K = sum(k IN ages, used{k}*I{k});
/* 18 */ FRML _I ADS = sum(k IN ages, standing{k}*AD{k});
FRML _I ADscrapped = AD - ADS;

// Employment follows the labour supply in a year of pressure, and the use of capacity in a slack one.
/* 27 */ FRML _S A = S*(%rho*AD + (1 - %rho)*(NB - %sigma)) + (1 - S)*(1 - %beta + %beta*FXB/YK)*AD;

// Rationalisation closes jobs that are seldom filled. The report's equation 10 divides by AD, but its tables by ADS.
/* 10 */ FRML _I theta_a = A/ADS;
/* 11 */ FRML _G theta_o = min(2*theta_a - 1, %theta_k);
/* 13 */ FRML _G A_k = 0.5*(1 - theta_o/%theta_k)*(%theta_k - theta_o)/(1 - theta_o)*ADS;

// Liquidation closes jobs that earn too little. The oldest vintage is the last year's worth of those that stand.
/* 14-16 */ FRML _I zeta = PVI*FXB/(WBA*A/1000);
/* 19 */ FRML _G zeta_o = zeta*AD/YK*sum(k IN ages, (standing{k} - min(1, max(0, v[-1] - %age{k})))*YK{k})
            /sum(k IN ages, (standing{k} - min(1, max(0, v[-1] - %age{k})))*AD{k});
/* 17 */ FRML _G A_l = ADS/(zeta - zeta_o)
            *recode(zeta_o < 2 - %zeta_l, (1 - zeta_o)/2, max(0, %zeta_l - zeta_o)**2/(8*(%zeta_l - 1)));

// Either way the oldest vintages go first, and the shorter life holds from the next year.
FOR way IN [k, l];
  FRML _G v_{way} = sum(k IN ages, min(1, max(0, (ADS - A_{way} - younger{k})/AD{k})));
END;
/* 20 */ FRML _G v = min(min(v_k[-1], v_l[-1]), v[-1] + 1);

SERIES YKnew "Capacity of the newest vintage, before the year's efficiency" "index";
SERIES efficiency "Effect of hours and general technical progress on all vintages" "index";
SERIES ADS "Jobs before the year's scrapping" "1000 persons";
SERIES theta_o "Share of the oldest vintage's jobs that are filled, up to the threshold" "share";
SERIES zeta "Value of output over wages" "ratio";
SERIES zeta_o "Value of output over wages on the oldest vintage" "ratio";
FOR way IN [k "rationalisation", l "liquidation"];
  SERIES A_{way} "Jobs that {way.label} would close" "1000 persons";
  SERIES v_{way} "Life of machinery after {way.label}" "years";
END;
FOR k IN ages;
  SERIES I{k} "Machinery aged {k} that has not worn out" "million DKK, 1955 prices";
  SERIES AD{k} "Jobs on machinery aged {k}" "1000 persons";
  SERIES YK{k} "Capacity of machinery aged {k}" "million DKK, 1955 prices";
  SERIES used{k} "Share of the machinery aged {k} that is in use" "share";
  SERIES standing{k} "Share of the machinery aged {k} that stands before the year's scrapping" "share";
  SERIES younger{k} "Jobs on machinery aged less than {k}" "1000 persons";
END;
