// The add-factors, as Bilag 3 derives them: each is what its equation leaves unexplained in the bank.
// With them, the baseline gives the bank's path, and so the printed growth rates.

PERIOD 1970 TO %horizon;
  FOR x IN [W, R];  FRML _I VYD{x} = (pch(YD{x}) - lag(movavg(pch(YD{x}), 2), 1))/100;  END;
  FRML _I DUCA = dif(FKCA) + 0.3711*RYDW*VYDW + 0.4498*(1 - RYDW)*VYDR - 0.3509*dif(pch(PCP))/100 - 0.03854*DC69;
  FRML _I DUEI = DFEI + 0.02795 - 1.1796*movavg(pch(QEI)/100 - DPIV, 6) - 4.292*DFXU
    + 0.6229*DH*movavg(0.62*pch(FC) + 0.38*pch(FIML), 2)/100 + 0.5773*dif(KON)/FEI[-1];
  FRML _I DUIB = FIBB - 0.5099*dif(VFXB) - 0.6950*dif(VFXB[-1]) - 0.02611*CUK[-1]*FKB[-1] - 0.8890*FIBN[-1];
  FRML _I DUIM = FIBM - 4.726*dif(VFXM) - 2.116*dif(VFXM[-1]) - 0.1077*CUK[-1]*FKM[-1] - 0.8651*FIMN[-1];
  FRML _I DUJB = AFJB - movavg(0.1726*pch(FJE) + 0.2092*pch(CUK), 2)/100*FJE[-1] + 185.8*ASST + 0.9638*FJB[-1];
  FRML _I DUMI = DFMI - (1.403*pch(FXB) + 0.09128*movsum(pch(WM), 2))/100 - 1.198*AFJB/FXB[-1];
  FRML _I DUMK = DFMK - (1.1925*(VCMK*pch(FC) + VIMK*pch(FI)) + 1.5674*(VCMK*pch(CM) + VIMK*pch(IM)))/100
    - 1.1398*AFJB/FXB[-1] - 0.007368;
  FRML _I DUSA = SAS - (0.059928 + 0.84513*dif(LO) + 0.055967*DSA1)*YRSA;
  FRML _I DUTO = DFTO - pch(FCP)/100;
  FRML _I DUWB = DWB - 0.0178 - 0.0014*ADO - 0.7174*pch(FXH)/100 + 0.2193*(0.25*UB + 0.75*UB[-1]) + 0.9988*DHA
    - pch(0.75*PCP + 0.25*PCP[-1])/100;

  FRML _I DP43 = DPIL - 0.01732 - (0.5382*pch(QIH) + 0.1711*pch(QIM))/100;
  FRML _I DP44 = DPRL - 0.5*DWB - (0.3*pch(QIM) + 0.2*pch(QIBB))/100;
  FRML _I DP45 = DPRB - 0.8751*pch(QIH)/100;
  FRML _I DP46 = DPRM - 0.7*DWB - 0.3*pch(QIM)/100;

  // In a factor price, the factor on profits takes up the miss.
  FRML _I RCA = ((QCA - FMV*(0.075*PMIK + 0.172*PMKT))/(1.328 - 0.328*FMV) - 0.398*WBXH)/(0.355*movavg(WBXH, 2));
  FRML _I RIM = ((QIM - FMV*(0.05*PMIK + 0.408*PMKT))/(1.845 - 0.845*FMV) - 0.354*WBXH)/(0.188*movavg(WBXH, 2));
  FOR x IN [IH, IBB];
    FRML _I R{x} = ((Q{x} - FMV*(0.039*PMIK + 0.165*PMKT))/(1.2563 - 0.2563*FMV) - 0.522*WBXH)/(0.274*movavg(WBXH, 2));
  END;
  FOR x IN [RO, IO, COV];
    FRML _I R{x} = ((Q{x} - FMV*(0.053*PMIK + 0.317*PMKT))/(1.5873 - 0.5873*FMV) - 0.402*WBXH)/(0.228*movavg(WBXH, 2));
  END;
END;
