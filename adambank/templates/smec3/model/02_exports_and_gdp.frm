// ### Exports, public purchases and GDP ###
// SMEC III: Bilag 5, explained in section III.7.

// Manufactured exports follow growth abroad, and six years of export prices against costs.
// Home demand crowds them out in a year of pressure (DH = 1), and strikes put them off.
/* EI1 */ FRML _S DFEI = -0.02795 + 0.1966*movsum(QEI/QEI[-1] - 1 - DPIV, 6) + 4.292*DFXU
            - 0.6229*DH*movsum(0.31*(FC/FC[-1] - 1) + 0.19*(FIML/FIML[-1] - 1), 2)
            - 0.5773*(KON - KON[-1])/FEI[-1] + DUEI;
/* EI2 */ FRML _I FEI = DFEI*FEI[-1] + FEI[-1];
/* EI3 */ FRML _I FIML = FIBM + FIL + FRBM + FRL + FIO + FRO;
/* EI4 */ FRML _I FC = FCA + FCB + FCOV;
/* EI5 */ FRML _G KON = 0.002198*HSLO*WB/QEI;

/* FG1 */ FRML _I FG = FCOV + FRO + FIO;

/* FX1 */ FRML _I FX = FCP + FCOV + FCOT + FCOQ + FIBA + FRBA + FIBM + FRBM + FIBB + FRBB + FIL + FRL + FIO + FRO + FIH
            + FJB + FJL + FEI + FEL + FEA + FESF + FET - FMK - FMIK - FMA - FMSF - FMT;
