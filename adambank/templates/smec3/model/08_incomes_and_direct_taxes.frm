// ### Incomes and direct taxes ###
// SMEC III: Bilag 5, explained in section IV.A. W marks wages and transfers, and R other personal income.

/* XX1 */ FRML _I X = PCA*FCA + PCB*FCB + PCOV*FCOV + PCOT*FCOT + PCOQ*FCOQ + PIBA*FIBA + PRBA*FRBA + PIM*FIBM
            + PRBM*FRBM + PIBB*FIBB + PRBB*FRBB + PIL*FIL + PRL*FRL + PIO*FIO + PRO*FRO + PIH*FIH + PJB*FJB + PJL*FJL
            + PEI*FEI + PELF*FEL + PEA*FEA + PESF*FESF + PET*FET - PMK*FMK - PMIK*FMIK - PMA*FMA - PMSF*FMSF - PMT*FMT;
/* YD1 */ FRML _I YP = X + EFPR - TTO - TGB - NBS - YAR - TAS - SAS - SOS + YNRO + YNRU - PRBA*FRBA - PRBM*FRBM
            - PRBB*FRBB - PRL*FRL - QRO*FRO - PIM*(FIBM - FIMN) - PIBB*(FIBB - FIBN) - VRES + SA + SU;
/* YD2 */ FRML _G SU = 0.315*TSUM*KTSU*(UN - UNI);
/* YD3 */ FRML _I YW = 0.001*HGB*QB*WB + WZX + PCOT*FCOT + SA + SU;

// Wages and transfers bear the tax that is withheld. What the final tax adds to it is paid in the next two years.
// The share of income in each step of the scale is a polynomial in the distance from the income that was expected.
/* YD4 */ FRML _I YBW = YW - SYS - YRW;
/* YD5 */ FRML _I YSW = YBW - LFW;
/* YD6 */ FRML _G TKSW = (UP*sum(n IN steps, W{n}*T{n}) + (1 - W1)*(TKS + TKK + TKA))*YSW;
/* YD7-11 */ FOR n IN steps;  FRML _G W{n} = W{n}0 + W{n}1*DYSW + W{n}2*DYSW**2;  END;
/* YD12 */ FRML _I DYSW = (YSW/YSEW - 1)*100;
/* YD13 */ FRML _G TKW = TKFW + FUPW*(YSW - YSFW) + TKKW;
/* YD14 */ FRML _I TRW = TKSW - TKW + TOW;
/* YD15 */ FRML _G TRFW = ATRW*TRW;
/* YD16 */ FRML _I TRPW = TRW - TRFW;
/* YD17 */ FRML _G TRBW = A1*TRPW[-1] + A2*TRPW[-2];
/* YD18 */ FRML _I TDW = TKW - TOW[-1] - TOW[-1]*LS + TRFW[-1] + TRBW + TFW*TF + TSW*TS + TEW*TE + TVW*TV + DUTW*TSO
            + TDWE;

// Other income bears its final tax at once.
/* YD19 */ FRML _I YR = YP - YW;
/* YD20 */ FRML _G YBR = (1 - AYRR)*YR;
/* YD21 */ FRML _I YSR = YBR - LFR;
/* YD22 */ FRML _G TKSR = (UP*sum(n IN steps, R{n}*T{n}) + (1 - R1)*(TKS + TKK + TKA))*YSR;
/* YD23-27 */ FOR n IN steps;  FRML _G R{n} = R{n}0 + R{n}1*DYSR + R{n}2*DYSR**2;  END;
/* YD28 */ FRML _I DYSR = (YSR/YSER - 1)*100;
/* YD29 */ FRML _I TDR = TKSR + TFR*TF + TSR*TS + TER*TE + TVR*TV + TDRE;

/* YD30 */ FRML _I YDR = YR - TDR;
/* YD31 */ FRML _I YDW = YW - TDW;
/* YD32 */ FRML _I YD = YDW + YDR;
/* YD33 */ FRML _I CP = PCA*FCA + PCB*FCB;
/* YD34 */ FRML _I FCP = FCA + FCB;
/* YD35 */ FRML _I PCP = CP/FCP;
/* YD36 */ FRML _I FYD = YD/PCP;
/* YD37 */ FRML _I FYDW = YDW/PCP;
/* YD38 */ FRML _I FYDR = YDR/PCP;

// Companies retain a share of profits.
/* YD39 */ FRML _S SAS = YRSA*(0.059928 + 0.84513*(LO - LO[-1]) + 0.055967*DSA1) + DUSA;
/* YD40 */ FRML _I YRSA = YR + SAS;
