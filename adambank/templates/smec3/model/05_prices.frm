// ### Prices ###
// SMEC III: Bilag 5, explained in section III.11.

/* PP1 */ FRML _I FM = FMK + FMIK + FMA + FMSF + FMT;
/* PP2 */ FRML _G FMV = 1.074326*(FM[-1]/FV[-1] + FM[-2]/FV[-2] + FM[-3]/FV[-3]);
/* PP3 */ FRML _I FV = FX + FM - FCOT;
/* PP4 */ FRML _G PMKT = 0.76*PMK + 0.24*PMT;
/* PP5 */ FRML _G WBXH = 8.65*0.2298406*WB/FXH;

// A factor price weighs import prices, unit wage costs and profits as the input-output table of 1966 does.
// FMV moves the weights with the share of imports. Profits follow wage costs, times an adjustment factor.
/* PC1 */ FRML _G QCA = FMV*(0.075*PMIK + 0.172*PMKT)
            + (1.328 - 0.328*FMV)*(0.398*WBXH + 0.355*movavg(WBXH, 2)*RCA);
/* PC2 */ FRML _I PCA = QCA + TCA/FCA;
/* PC3 */ FRML _I PCB = QCB + TCB/FCB;
/* PE1 */ FRML _I PEI = QEI + TEI/FEI;

/* PG1 */ FRML _G QRO = FMV*(0.053*PMIK + 0.317*PMKT)
            + (1.5873 - 0.5873*FMV)*(0.402*WBXH + 0.228*movavg(WBXH, 2)*RRO);
/* PG2 */ FRML _G QIO = FMV*(0.053*PMIK + 0.317*PMKT)
            + (1.5873 - 0.5873*FMV)*(0.402*WBXH + 0.228*movavg(WBXH, 2)*RIO);
/* PG3 */ FRML _G QCOV = FMV*(0.053*PMIK + 0.317*PMKT)
            + (1.5873 - 0.5873*FMV)*(0.402*WBXH + 0.228*movavg(WBXH, 2)*RCOV);
/* PG4 */ FRML _I PRO = (1 + MOMS)*QRO;
/* PG5 */ FRML _I PIO = (1 + MOMS)*QIO;
/* PG6 */ FRML _I PCOV = (1 + MOMS)*QCOV;

/* PI1 */ FRML _G QIH = FMV*(0.039*PMIK + 0.165*PMKT)
            + (1.2563 - 0.2563*FMV)*(0.522*WBXH + 0.274*movavg(WBXH, 2)*RIH);
/* PI2 */ FRML _I PIH = QIH + TIH/FIH;
/* PI3 */ FRML _G QIBB = FMV*(0.039*PMIK + 0.165*PMKT)
            + (1.2563 - 0.2563*FMV)*(0.522*WBXH + 0.274*movavg(WBXH, 2)*RIBB);
/* PI4 */ FRML _I PIBB = QIBB + TIB/FIBB;
/* PI5 */ FRML _G PIBA = PKIA*PIBB + DP52;
/* PI6 */ FRML _G QIM = FMV*(0.05*PMIK + 0.408*PMKT)
            + (1.845 - 0.845*FMV)*(0.354*WBXH + 0.188*movavg(WBXH, 2)*RIM);
/* PI7 */ FRML _I PIM = QIM + TIM/FIBM;
/* PI8 */ FRML _S DPIL = 0.01732 + 0.5382*(QIH/QIH[-1] - 1) + 0.1711*(QIM/QIM[-1] - 1) + DP43;
/* PI9 */ FRML _I PIL = DPIL*PIL[-1] + PIL[-1];

// Repairs and maintenance.
/* PR1 */ FRML _G DPRL = 0.5*DWB + 0.3*(QIM/QIM[-1] - 1) + 0.2*(QIBB/QIBB[-1] - 1) + DP44;
/* PR2 */ FRML _S DPRB = 0.8751*(QIH/QIH[-1] - 1) + DP45;
/* PR3 */ FRML _G DPRM = 0.7*DWB + 0.3*(QIM/QIM[-1] - 1) + DP46;
/* PR4 */ FRML _I PRL = DPRL*PRL[-1] + PRL[-1];
/* PR5 */ FRML _I PRBB = DPRB*PRBB[-1] + PRBB[-1];
/* PR6 */ FRML _I PRBM = DPRM*PRBM[-1] + PRBM[-1];
/* PR7 */ FRML _G PRBA = PKRA*PRBB + DP53;

// The cost of manufactured exports.
/* PIV1 */ FRML _G DPIV = 0.5*(DWB - (FXH/FXH[-1] - 1)) + 0.1*(PMIK/PMIK[-1] - 1) + 0.2*(PMK/PMK[-1] - 1)
            + 0.2*(PKM/PKM[-1] - 1) + DP55;
/* PIV2 */ FRML _I PIV = DPIV*PIV[-1] + PIV[-1];
