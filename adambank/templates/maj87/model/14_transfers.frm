// ### Transfers ###
// ADAM, May 1987 (Statistics Denmark): equations 580-593 of Bilag 1, explained in section 15 of the report.

// Pensions follow prices, and unemployment benefit follows wages.
/* 580 */ FRML _G Typr = ktypr*Typri + JTypr;
/* 581 */ FRML _G pttyp = ((3/12)*pcr3[-1] + (6/12)*pcr1
              + (3/12)*pcr3*kpcreg[-1]/kpcreg)*0.6611943/(149.1499*kpcreg[-1])*(1 - dpttyp) + Jpttyp;
/* 582 */ FRML _G Typs = 0.001*ktyp*Upn*ttyp*pttyp - Typr + JTyps;
/* 583 */ FRML _G lihty = (lihty[-1]*lih[-1]/lih[-2])*(1 - dlihty) + JDlihty;
/* 584 */ FRML _G Tyd = 0.001*ttyd*Ulfhk*lihty/45.74 + JTyd;
/* 585 */ FRML _I Tyr = Tyrr + Tyk;
/* 586 */ FRML _I Ty = Tyd*(1 - dtyd) + (Typs + Typr + Tysa + Tysb)*(1 - d69) + Tyr;
/* 587 */ FRML _G Tyt = Tyt[-1]*(Tyn/Tyn[-1]) + JDTyt;
/* 588 */ FRML _I Tyn = Ty - Tyt;

// Net interest, and contributions to pension funds.
/* 589 */ FRML _I Tion = Tiov + Tioii + Tior - Tiou;
/* 590 */ FRML _I Tipn = Tien - Tion;
/* 591 */ FRML _G Tii = ktii*Tifpn + JTii;
/* 592 */ FRML _I Tipp1 = Tipn - (Tinn - Tono[-1]) - Tii + Yfqi;
/* 593 */ FRML _I Topk = ktopk*Yw + JTopk;
