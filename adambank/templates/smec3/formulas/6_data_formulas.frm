// The data formulas of Bilag 3: what the model reads, derived from the basis series.
// Where the report has a total from the national accounts and this bank has none, the total is the sum of its parts.

PERIOD 1970 TO %horizon;
  // Volumes.
  FRML _I FCP = FCA + FCB;
  FRML _I FC = FCP + FCOV;
  FRML _I FG = FCOV + FIO + FRO;
  FRML _I FI = FIBM + FILM + FIOM;
  FRML _I FIML = FIBM + FIL + FRBM + FRL + FIO + FRO;
  FRML _I FM = FMK + FMIK + FMA + FMSF + FMT;
  FRML _I final_sales = FCP + FG + FCOT + FCOQ + FIH + FIBM + FIBB + FIBA + FIL + FRBM + FRBB + FRBA + FRL + FJL
    + FEI + FEL + FEA + FESF + FET - FM;
  FRML _I FX = final_sales + FJB;
  FRML _I FV = FX + FM - FCOT;
  FRML _I FVI = FV - FJB - FJL;
  FRML _I FJE = FVI - FET;
  FRML _I AFJB = dif(FJB);
  FRML _I FXOS = FX - FXB - FXL - FXBO - FCOQ - FCOT - FTTO;
  FRML _I VIMK = 1 - VCMK;
  FRML _I FMV = 1.074326*lag(movsum(FM/FV, 3), 1);

  // Indirect taxes and market prices.
  FOR x IN [CA, CB, IH, EI];  FRML _I N{x} = Q{x}*F{x};  FRML _I P{x} = (N{x} + T{x})/F{x};  END;
  FRML _I NIB = QIBB*FIBB;
  FRML _I NIM = QIM*FIBM;
  FRML _I NG = QCOV*FCOV + QIO*FIO + QRO*FRO;
  FRML _I TCAP = TCAX*FCA + TCAV*NCA - SCA + TSCA*MK;
  FRML _I TCAM = AMCA*MOMS*(NCA + TCAP);
  FRML _I TCA = TCAM + TCAP + TCAE;
  FRML _I TCBM = MOMS*(NCB + TCBX*FCB + TCBV*NCB - SCB + TSCB*MK);
  FRML _I TCBP = TCBX*FCB + TCBV*NCB - SCB + TSCB*MK + TCBR*(NCB + TCBM);
  FRML _I TCB = TCBE + TCBP + TCBM;
  FRML _I TIH = AMIH*MOMS*(NIH - SIH) - SIH;
  FRML _I TG = MOMS*NG;
  FRML _I TTO = TCA + TCB + TIH + TG + TIB + TIM + TEI + TRES;
  FOR x IN [COV, IO, RO];  FRML _I P{x} = (1 + MOMS)*Q{x};  END;
  FRML _I PIBB = (NIB + TIB)/FIBB;
  FRML _I PIM = (NIM + TIM)/FIBM;
  FRML _I PKIA = PIBA/PIBB;
  FRML _I PKRA = PRBA/PRBB;
  FRML _I PMKT = 0.76*PMK + 0.24*PMT;

  // Values.
  FRML _I CA = NCA + TCA;
  FRML _I CP = CA + NCB + TCB;
  FRML _I CG = CP + PCOV*FCOV;
  FRML _I MK = PMK*FMK;
  FRML _I E = PELF*FEL + sum(x IN [EI, EA, ESF, ET], P{x}*F{x});
  FRML _I M = sum(x IN [MK, MIK, MA, MSF, MT], P{x}*F{x});
  FRML _I VI = CG + E + PIM*FIBM + sum(x IN [COQ, IO, RO, IH, IBB, IBA, IL, RBM, RBB, RBA, RL], P{x}*F{x});
  FRML _I X = VI + PJB*FJB + PJL*FJL + PCOT*FCOT - M;
  FRML _I PCP = CP/FCP;
  FRML _I PCG = CG/FC;
  FRML _I PVI = VI/FVI;
  FRML _I PTMC = TOLD/(VCMK*FMK);
  FRML _I CM = PCG/(PMC + PTMC + (TCA + TCB - TOLD)/(NCA + NCB)*PMC);
  FRML _I IM = PIM/PMI;

  // Labour and wages.
  FRML _I NQO = FONQ*FCOT;
  FRML _I UN = NB - QB;
  FRML _I UB = 1 - QB/NB;
  FRML _I SUW1 = FXB/QB;
  FRML _I FXH = 1000*FXB/(HGB*QB);
  FRML _I WB = WBA/HGB;
  FRML _I WM = WBA/PMIK;
  FRML _I WBXH = 8.65*0.2298406*WB/FXH;
  FRML _I KON = 0.002198*HSLO*WB/QEI;

  // Growth rates.
  FOR x IN [FEI, FMK, QB, WB, PIL, PRL];  FRML _I D{x} = {x}/{x}[-1] - 1;  END;
  FRML _I DFMI = FMIK/FMIK[-1] - 1;
  FRML _I DFTO = FTTO/FTTO[-1] - 1;
  FRML _I DPRB = PRBB/PRBB[-1] - 1;
  FRML _I DPRM = PRBM/PRBM[-1] - 1;
  FRML _I DHA = HGB/HGB[-1] - 1;
  FRML _I DPIV = 0.5*DWB + (0.1*pch(PMIK) + 0.2*pch(PMK) + 0.2*pch(PKM) - 0.5*pch(FXH))/100;

  // The balance of payments.
  FRML _I BBR = E - M - balance;
  FRML _I NRU = PCT*movavg(GAEL, 2);
  FRML _I BBRE = BBR + NRU;
  FRML _I YNRU = AND*NRU;
  FRML _I YNRO = -interest - YNRU;
  FRML _I TBL = 10*dif(balance)/E;
  FRML _I VBL = 1 + 1.75*TBL;

  // Capital and expectations.
  FRML _I FIMN = dif(FKM);
  FRML _I FIBN = FIBB - DIB*FKB[-1];
  FRML _I FK = FKM + FKB;
  FRML _I DIM = (FIBM - FIMN)/FKM[-1];
  FRML _I CUK = FXB/(7541 + 0.5796*FK[-1]);
  FRML _I PKM = (1 - TI*ZM)/(1 - TI)*PIM*(movavg(LK, 2)*(1 - TI) + DIM);
  FRML _I PKB = (1 - TI[-1]*ZB[-1])/(1 - TI[-1])*PIBB*(movavg(LO, 2)*(1 - TI[-1]) + DIB);
  FRML _I VPXB = (1 + (0.3*pch(PVI) + 0.4*lag(pch(PVI), 1) + 0.3*lag(pch(PVI), 2))/100)*PVI[-1];
  FRML _I SUI1 = VBL[-1]*FVI/FVI[-1];
  FRML _I TFXB = 0.001*CUK**2*(0.5*SUI1 + 0.25*SUI1[-1] + 0.25*SUI1[-2])*FXB[-1];
  FRML _I TFXM = 0.001*(0.5*VCUK*SUI1 + 0.25*VCUK[-1]*SUI1[-1] + 0.25*VCUK[-2]*SUI1[-2])*FXB[-1];
  FOR x IN [B, M];  FRML _I VFX{x} = VPXB*TFX{x}/PK{x};  END;

  // Incomes and direct taxes. The tax authorities expect the baseline's incomes.
  FRML _I SU = 0.315*TSUM*KTSU*(UN - UNI);
  FRML _I SA = transfers - SU;
  FRML _I YW = WBA*QB/1000 + WZX + PCOT*FCOT + transfers;
  FRML _I YP = YW + YR;
  FRML _I YRSA = YR + SAS;
  FRML _I VRES = X + EFPR - TTO - TGB - NBS - YAR - TAS - SAS - SOS - interest + transfers - YP - QRO*FRO
    - sum(x IN [RBM, RBB, RBA, RL], P{x}*F{x}) - PIM*(FIBM - FIMN) - PIBB*(FIBB - FIBN);
  FRML _I YBW = YSW + LFW;
  FRML _I YRW = YW - SYS - YBW;
  FRML _I YBR = (1 - AYRR)*YR;
  FRML _I LFR = YBR - YSR;
  FRML _I YSFW = YSW;
  FOR x IN [W, R];
    FRML _I YSE{x} = YS{x};
    FRML _I DYS{x} = (YS{x}/YSE{x} - 1)*100;
    FOR n IN steps;  FRML _I {x}{n} = {x}{n}0 + ({x}{n}1 + {x}{n}2*DYS{x})*DYS{x};  END;
    FRML _I TKS{x} = YS{x}*(UP*sum(n IN steps, T{n}*{x}{n}) + (1 - {x}1)*(TKS + TKA + TKK));
    FRML _I YD{x} = Y{x} - TD{x};
    FRML _I FYD{x} = YD{x}/PCP;
  END;
  FRML _I TKW = TKFW + FUPW*(YSW - YSFW);
  FRML _I TRW = TKSW - TKW + TOW;
  FRML _I TRFW = ATRW*TRW;
  FRML _I TRPW = TRW - TRFW;
  FRML _I TRBW = A1*TRPW[-1] + A2*TRPW[-2];
  FRML _I TDR = TDRE + TKSR + sum(x IN [TF, TS, TE, TV], {x}R*{x});
  FRML _I TDW = TDWE + TKW - (1 + LS)*TOW[-1] + TRFW[-1] + TRBW + DUTW*TSO + sum(x IN [TF, TS, TE, TV], {x}W*{x});
  FRML _I YD = YDR + YDW;
  FRML _I FYD = YD/PCP;
  FRML _I FKCA = CA/YD;
  FRML _I RYDW = YDW/YD;
END;

PERIOD 1967 TO %horizon;
  FRML _I FKM = movsum(FIBM, 4) + 0.9*FIBM[-4] + 0.8*FIBM[-5] + 0.7*FIBM[-6] + 0.6*FIBM[-7] + 0.5*FIBM[-8]
    + 0.4*FIBM[-9] + 0.3*FIBM[-10] + 0.2*FIBM[-11];
END;
PERIOD 1971 TO %horizon;
  FRML _I FKB = FKB[-1]*(1 - DIB) + FIBB;
  FRML _I GAEL = GAEL[-1] + balance + DUGA;
END;
PERIOD 1972 TO %horizon;  FRML _I PIV = (1 + DPIV)*PIV[-1];  END;
