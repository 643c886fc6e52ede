// ### Fixed investment and inventories in the urban industries ###
// SMEC III: Bilag 5, explained in sections III.3-6.

// Desired capital is expected sales over the user cost. Replacement follows the capital in use.
/* IB1 */ FRML _S FIBB = 0.5099*dif(VPXB*TFXB/PKB) + 0.6950*lag(dif(VPXB*TFXB/PKB), 1)
            + 0.02611*CUK[-1]*FKB[-1] + 0.8890*FIBN[-1] + DUIB;
/* IB2 */ FRML _G PKB = (0.5*(LO + LO[-1])*PIBB*(1 - TI[-1]) + DIB*PIBB)*(1 - TI[-1]*ZB[-1])/(1 - TI[-1]);
/* IB3 */ FRML _G VPXB = PVI[-1]*(0.3*PVI/PVI[-1] + 0.4*PVI[-1]/PVI[-2] + 0.3*PVI[-2]/PVI[-3]);
/* IB4 */ FRML _I VI = X + M - PJB*FJB - PJL*FJL - PCOT*FCOT;
/* IB5 */ FRML _I PVI = VI/FVI;
/* IB6 */ FRML _I FVI = FX + FM - FJB - FJL - FCOT;
/* IB7 */ FRML _I E = PEI*FEI + PELF*FEL + PEA*FEA + PESF*FESF + PET*FET;
/* IB8 */ FRML _I M = PMK*FMK + PMIK*FMIK + PMA*FMA + PMSF*FMSF + PMT*FMT;

// A better balance of payments raises expected output. The listing has the sign of TBL times ABS(TBL)*1.75.
/* IB9 */ FRML _I TBL = 10*dif(E - M - BBR)/E;
/* IB10 */ FRML _G TFXB = CUK**2*FXB[-1]*(0.0005*FVI/FVI[-1]*(1 + 1.75*TBL[-1])
            + 0.00025*FVI[-1]/FVI[-2]*(1 + 1.75*TBL[-2])
            + 0.00025*FVI[-2]/FVI[-3]*(1 + 1.75*TBL[-3]));
/* IB11 */ FRML _G CUK = FXB/(0.5796*FK[-1] + 7541);
/* IB12 */ FRML _I FKB = FKB[-1] + FIBB - DIB*FKB[-1];
/* IB13 */ FRML _I FIBN = FKB - FKB[-1];

/* IM1 */ FRML _S FIBM = 4.726*dif(VPXB*TFXM/PKM) + 2.116*lag(dif(VPXB*TFXM/PKM), 1)
            + 0.1077*CUK[-1]*FKM[-1] + 0.8651*FIMN[-1] + DUIM;
/* IM2 */ FRML _I FXB = FX - FXL - FXBO - FXOS - FCOQ - FCOT - FTTO;
/* IM3 */ FRML _G PKM = (0.5*(LK + LK[-1])*PIM*(1 - TI) + DIM*PIM)*(1 - TI*ZM)/(1 - TI);
/* IM4 */ FRML _I DIM = (FIBM - FIMN)/FKM[-1];
/* IM5 */ FRML _G TFXM = FXB[-1]*(0.0005*VCUK*FVI/FVI[-1]*(1 + 1.75*TBL[-1])
            + 0.00025*VCUK[-1]*FVI[-1]/FVI[-2]*(1 + 1.75*TBL[-2])
            + 0.00025*VCUK[-2]*FVI[-2]/FVI[-3]*(1 + 1.75*TBL[-3]));
/* IM6 */ FRML _G FKM = FIBM + FIBM[-1] + FIBM[-2] + FIBM[-3] + 0.9*FIBM[-4] + 0.8*FIBM[-5] + 0.7*FIBM[-6]
            + 0.6*FIBM[-7] + 0.5*FIBM[-8] + 0.4*FIBM[-9] + 0.3*FIBM[-10] + 0.2*FIBM[-11];
/* IM7 */ FRML _I FIMN = FKM - FKM[-1];
/* IM8 */ FRML _I FK = FKM + FKB;

// Inventories adjust within a year to demand and to the use of capacity.
/* JB1 */ FRML _S AFJB = 0.1726*movavg(FJE/FJE[-1] - 1, 2)*FJE[-1] + 0.2092*movavg(CUK/CUK[-1] - 1, 2)*FJE[-1]
            - 185.8*ASST - 0.9638*FJB[-1] + DUJB;
/* JB2 */ FRML _I FJB = AFJB + FJB[-1];
/* JB3 */ FRML _I FJE = FVI - FET;
