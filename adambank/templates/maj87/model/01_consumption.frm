// ### Private consumption ###
// ADAM, May 1987 (Statistics Denmark): equations 1-43 of Bilag 1, explained in section 3 of the report.

// Disposable income. Profits count with a distributed lag; interest and the return on dwellings are left to wealth.
/*   1 */ FRML _G Ydr7 = Yrp + Yrs - Sds - 0.9*(pipb*fIpvb + pipm*fIpm2) + JYdr7;
/*   2 */ FRML _G Yd7 = Yw - Typri + Tyn - (Sd - Sds - Sdr + Sagb + Saso) + 0.53*Ydr7 + 0.33*Ydr7[-1]*pcp4v/pcp4v[-1]
              + 0.14*Ydr7[-2]*pcp4v/pcp4v[-2] + JYd7;

// Total consumption corrects its error against income and wealth. Housing follows investment in dwellings.
/*   3 */ FRML _S Cp4 = exp(0.00436 - 0.4940*(log(Cp4[-1]/pcp4v[-1]) + 0.1021 - 0.9459*log(Yd7[-1]/pcp4v[-1])
              - 0.0541*log(Wcp4[-2]/pcp4v[-1])) + 0.6180*(log(Yd7/pcp4v) - log(Yd7[-1]/pcp4v[-1]))
              + 0.1269*(log(Wcp4[-1]/pcp4v) - log(Wcp4[-2]/pcp4v[-1])) + log(Cp4[-1]/pcp4v[-1]) + log(pcp4v)
              + JDLCp4) + JCp4;
/*   4 */ FRML _S fCh = 0.016688*fIh + 0.03176*fIh[-1] + fCh[-1] + JDfCh;
/*   5 */ FRML _I Cp4xh = Cp4 - pch*fCh;

// The rest is split by a dynamic linear expenditure system, per head and net of tourists' spending.
// Each kcu?1 is a group's committed spending, and kcu1 is the marginal utility that meets the budget.
/*   6 */ FRML _I pcgbk = (pcg*fCg[-1] + pcb*fCb2[-1] + pck*fCk[-1])/(fCg[-1] + fCb2[-1] + fCk[-1]);
/*   7 */ FRML _I kcuf1 = pcf*(1.87539 + 0.616398*(fCf[-1] - 0.25*Et[-1]/pcf[-1])/U[-1]
              - 0.040025/(kcu1[-1]*pcf[-1]));
/*   8 */ FRML _I kcun1 = pcn*(0.420394 + 0.587981*(fCn[-1] - 0.14*Et[-1]/pcn[-1])/U[-1]
              - 0.019556/(kcu1[-1]*pcn[-1]));
/*   9 */ FRML _I kcui1 = pci*(0.504325 + 0.638089*(fCi[-1] - 0.05*Et[-1]/pci[-1])/U[-1]
              - 0.067533/(kcu1[-1]*pci[-1]));
/*  10 */ FRML _I kcue1 = pce*(0.894618*fCe[-1]/U[-1] - 0.009754/(kcu1[-1]*pce[-1]) + 0.003761*fros
              - 0.003365*fros[-1]);
/*  11 */ FRML _I kcub1 = pcgbk*(0.080511 + 0.810501*(fCgbk[-1] - 0.13*Et[-1]/pcgbk[-1])/U[-1]
              - 0.034211/(kcu1[-1]*pcgbk[-1]));
/*  12 */ FRML _I kcuv1 = pcv*(0.737877*(fCv[-1] - 0.05*Et[-1]/pcv[-1])/U[-1] - 0.076776/(kcu1[-1]*pcv[-1])
              - 3.55235*(0.75*iku + 0.25*iku[-1]) + 2.47572*(0.75*iku[-1] + 0.25*iku[-2]));
/*  13 */ FRML _I kcus1 = pcs*(-0.084273 + 0.913299*(fCs[-1] - 0.38*Et[-1]/pcs[-1])/U[-1]
              - 0.051545/(kcu1[-1]*pcs[-1]));
/*  14 */ FRML _I kcut1 = pct*(-0.081414 + 0.957475*fCt[-1]/U[-1] - 0.022027/(kcu1[-1]*pct[-1]));
/*  15 */ FRML _I kcu1 = 0.494178/(Cp4xh/U - (kcuf1 + pcf*JfCf/U + kcun1 + pcn*JfCn/U + kcui1 + pci*JfCi/U + kcue1
              + pce*JfCe/U + kcub1 + pcgbk*JfCgbk/U + kcuv1 + pcv*JfCv/U + kcus1 + pcs*JfCs/U + kcut1 + pct*JfCt/U));
/*  16 */ FRML _S fCf = (kcuf1/pcf + 0.058949/(pcf*kcu1))*U + 0.25*Et/pcf + JfCf;
/*  17 */ FRML _S fCn = (kcun1/pcn + 0.045318/(pcn*kcu1))*U + 0.14*Et/pcn + JfCn;
/*  18 */ FRML _S fCi = (kcui1/pci + 0.106684/(pci*kcu1))*U + 0.05*Et/pci + JfCi;
/*  19 */ FRML _S fCe = (kcue1/pce + 0.016277/(pce*kcu1))*U + JfCe;
/*  20 */ FRML _S fCgbk = (kcub1/pcgbk + 0.058470/(pcgbk*kcu1))*U + 0.13*Et/pcgbk + JfCgbk;
/*  21 */ FRML _S fCv = (kcuv1/pcv + 0.110164/(pcv*kcu1))*U + 0.05*Et/pcv + JfCv;
/*  22 */ FRML _S fCs = (kcus1/pcs + 0.070599/(pcs*kcu1))*U + 0.38*Et/pcs + JfCs;
/*  23 */ FRML _S fCt = (kcut1/pct + 0.027718/(pct*kcu1))*U + JfCt;

// Transport is split into petrol, vehicles and, as the remainder, public transport.
/*  24 */ FRML _S fCg = (-0.17880*(pcg/pck - 1.5*pcg[-1]/pck[-1] + 0.5*pcg[-2]/pck[-2])
              + 2.7290*0.5*(Kcb/U - Kcb[-2]/U[-2]) + (fCg[-1] - 0.06*Et[-1]/pcg[-1])/U[-1])*U + 0.06*Et/pcg + JDfCg;
/*  25 */ FRML _I ucb = (pcb*fCb2 + pcg*fCg + tsdv*((Kcb + Kcb[-1])/2))/(pcb*((Kcb2 + Kcb2[-1])/2));
/*  26 */ FRML _S fCb = (0.19492*(0.75*Yd7/pcp4v/U + 0.25*Yd7[-1]/pcp4v[-1]/U[-1]
              - (2/3)*(0.75*Yd7[-1]/pcp4v[-1]/U[-1] + 0.25*Yd7[-2]/pcp4v[-2]/U[-2]))
              - 2.5385*(0.75*ucb*pcb/pck + 0.25*ucb[-1]*pcb[-1]/pck[-1]
              - (2/3)*(0.75*ucb[-1]*pcb[-1]/pck[-1] + 0.25*ucb[-2]*pcb[-2]/pck[-2]))
              - 14.205*(0.75*iku + 0.25*iku[-1] - (2/3)*(0.75*iku[-1] + 0.25*iku[-2]))
              + 0.01342*(0.75*Wcp4[-1]/pcp4v/U + 0.25*Wcp4[-2]/pcp4v[-1]/U[-1]
              - (2/3)*(0.75*Wcp4[-2]/pcp4v[-1]/U[-1] + 0.25*Wcp4[-3]/pcp4v[-2]/U[-2])) - 0.82248*fCb[-1]/U[-1]
              + fCb[-1]/U[-1])*U + JDfCb;
/*  27 */ FRML _G fCb2 = 0.34*fCb + 0.238*fCb[-1] + 0.167*fCb[-2] + 0.117*fCb[-3] + 0.082*fCb[-4] + 0.056*fCb[-5];
/*  28 */ FRML _G Kcb2 = 0.66*fCb + 0.422*fCb[-1] + 0.255*fCb[-2] + 0.138*fCb[-3] + 0.056*fCb[-4];
/*  29 */ FRML _G Kcb = Kcb[-1] + 0.0119*fCb - bkcb1*Kcb[-1] + JDKcb;
/*  30 */ FRML _G fCk = (fCgbk*pcgbk - pcg*fCg - pcb*fCb2)/pck;

// Totals and their prices.
/*  31 */ FRML _I fCp = fCh + fCf + fCn + fCi + fCe + fCg + fCb + fCk + fCv + fCs + fCt - fEt;
/*  32 */ FRML _I Cp = fCf*pcf + fCn*pcn + fCi*pci + fCe*pce + fCg*pcg + fCb*pcb + fCv*pcv + fCh*pch + fCk*pck
              + fCs*pcs + fCt*pct - fEt*pet;
/*  33 */ FRML _I pcp = Cp/fCp;
/*  34 */ FRML _G fCp4 = fCp - fCb + fCb2;
/*  35 */ FRML _G pcp4v = (pcb*fCb2[-1] + pce*fCe[-1] + pcf*fCf[-1] + pcg*fCg[-1] + pch*fCh[-1] + pci*fCi[-1]
              + pck*fCk[-1] + pcn*fCn[-1] + pcs*fCs[-1] + pcv*fCv[-1] + pct*fCt[-1] - pet*fEt[-1])/fCp4[-1];
/*  36 */ FRML _I pcp4xh = Cp4xh/(fCp4 - fCh);

// Wealth, with bonds at the market price of an annuity.
/*  37 */ FRML _G kwbr = iwbn*(1 - (1 + iwbz)**(-nwbr))/(iwbz*(1 - (1 + iwbn)**(-nwbr)));
/*  38 */ FRML _G kwpb = iwbn*(1 - (1 + iwbz)**(-nwpb))/(iwbz*(1 - (1 + iwbn)**(-nwpb)));
/*  39 */ FRML _G Wpbkz = Wpbkz[-1]*kwpb/kwpb[-1] + Wpbz - Wpbz[-1];
/*  40 */ FRML _G Wabk = Wabk[-1]*kwpb/kwpb[-1] + Wabz + Wobz + Wsbz + Wrbz - Wabz[-1] - Wobz[-1] - Wsbz[-1]
              - Wrbz[-1];
/*  41 */ FRML _G Wzbkr = Wzbkr[-1]*kwbr/kwbr[-1] + Wzbr - Wzbr[-1];
/*  42 */ FRML _G Wpqkpc = Wpqp - Wbqb - Wtlf + Wflt + Wpbkz - Wpbz - Wzbkr + Wzbr + 0.6*Wabk - Wabz - Wobz - Wsbz
              - Wrbz;
/*  43 */ FRML _G Wcp4 = phk*Kh + pcb*Kcb2 + Wpqkpc + JWcp4;
