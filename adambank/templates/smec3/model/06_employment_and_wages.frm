// ### Employment and wages ###
// SMEC III: Bilag 5. Output per person is exogenous here; models/employment explains employment from the capital stock.

/* QB1 */ FRML _I QB = FXB/SUW1;
/* QB2 */ FRML _I DQB = (QB - QB[-1])/QB[-1];
/* QB3 */ FRML _G NQO = FONQ*FCOT;
/* QB4 */ FRML _I NB = NS - NQO - NQR;
/* QB5 */ FRML _I UN = NB - QB;
/* QB6 */ FRML _I UB = UN/NB;
/* QB7 */ FRML _I FXH = SUW1/HGB*1000;

/* WB1 */ FRML _I WB = DWB*WB[-1] + WB[-1];

// The optional wage equation of Bilag 1. Switch it on with wage_equation = ["on"] in adambank.toml.
// Real wages follow productivity, and unemployment three quarters earlier. Prices count with a lag of a quarter.
FOR on IN wage_equation;
  FRML _S DWB = 0.0178 + 0.0014*ADO + 0.7174*(FXH/FXH[-1] - 1) - 0.2193*UB[-0.75] - 0.9988*DHA
            + PCP[-0.25]/PCP[-1.25] - 1 + DUWB;
END;
