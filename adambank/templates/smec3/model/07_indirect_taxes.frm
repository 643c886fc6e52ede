// ### Indirect taxes ###
// SMEC III: Bilag 5, explained in section IV.B. A name with N is a value at factor prices.

/* TC1 */ FRML _I NCA = FCA*QCA;
/* TC2 */ FRML _G TCAP = FCA*TCAX + NCA*TCAV - SCA + TSCA*MK;
/* TC3 */ FRML _G TCAM = (NCA + TCAP)*AMCA*MOMS;
/* TC4 */ FRML _I TCA = TCAP + TCAM + TCAE;

// The registration duty on cars is levied on the price with VAT.
/* TC5 */ FRML _I NCB = FCB*QCB;
/* TC6 */ FRML _G TCBP = FCB*TCBX + NCB*TCBV - SCB + TSCB*MK + (NCB + TCBM)*TCBR;
/* TC7 */ FRML _G TCBM = (NCB + FCB*TCBX + NCB*TCBV - SCB + TSCB*MK)*MOMS;
/* TC8 */ FRML _I TCB = TCBP + TCBM + TCBE;

/* TH1 */ FRML _I NIH = FIH*QIH;
/* TH2 */ FRML _G TIH = (NIH - SIH)*MOMS*AMIH - SIH;
/* TG1 */ FRML _I NG = FCOV*QCOV + FIO*QIO + FRO*QRO;
/* TG2 */ FRML _G TG = NG*MOMS;
/* TI1 */ FRML _I NIB = QIBB*FIBB;
/* TI2 */ FRML _I NIM = QIM*FIBM;
/* TE1 */ FRML _I NEI = QEI*FEI;

/* TT1 */ FRML _I TTO = TCA + TCB + TIH + TG + TIB + TIM + TEI + TRES;
/* TT2 */ FRML _I FTTO = DFTO*FTTO[-1] + FTTO[-1];
/* TT3 */ FRML _G DFTO = (FCP - FCP[-1])/FCP[-1] + DUTO;
