// ### Imports ###
// SMEC III: Bilag 5, explained in sections III.8-9.

// Fuel and raw materials follow urban output, wages against import prices, and inventories.
/* MI1 */ FRML _S DFMI = 1.403*(FXB/FXB[-1] - 1) + 0.09128*movsum(WM/WM[-1] - 1, 2) + 1.198*AFJB/FXB[-1] + DUMI;
/* MI2 */ FRML _I WBA = WB*HGB;
/* MI3 */ FRML _I WM = WBA/PMIK;
/* MI4 */ FRML _I FMIK = DFMI*FMIK[-1] + FMIK[-1];

// Competing imports follow consumption and machinery investment, their relative prices, and inventories.
/* MK1 */ FRML _S DFMK = 0.007368 + 1.1925*(VCMK*(FC/FC[-1] - 1) + VIMK*(FI/FI[-1] - 1))
            + 1.5674*(VCMK*(CM/CM[-1] - 1) + VIMK*(IM/IM[-1] - 1)) + 1.1398*AFJB/FXB[-1] + DUMK;
/* MK2 */ FRML _I FI = FIBM + FILM + FIOM;
/* MK3 */ FRML _I CG = PCA*FCA + PCB*FCB + PCOV*FCOV;
/* MK4 */ FRML _I PCG = CG/FC;
/* MK5 */ FRML _G CM = PCG/(PMC + PTMC + (DUMT*(TCA + TCB) + DUMC*TTO - TOLD)/(FCA*QCA + FCB*QCB)*PMC);
/* MK6 */ FRML _I IM = PIM/PMI;
/* MK7 */ FRML _I FMK = DFMK*FMK[-1] + FMK[-1];
/* MK8 */ FRML _I MK = PMK*FMK;
