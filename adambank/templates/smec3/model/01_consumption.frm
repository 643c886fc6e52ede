// ### Private consumption ###
// SMEC III (Det Økonomiske Råds Sekretariat, 1979): Bilag 5, explained in section III.2. The labels are the report's.

// Households spend a smaller share of an income that grows faster than in the two years before.
/* CA1 */ FRML _S FKCA = CA[-1]/YD[-1]
            - 0.4498*(1 - RYDW)*(YDR/YDR[-1] - 0.5*YDR[-1]/YDR[-2] - 0.5*YDR[-2]/YDR[-3])
            - 0.3711*RYDW*(YDW/YDW[-1] - 0.5*YDW[-1]/YDW[-2] - 0.5*YDW[-2]/YDW[-3])
            + 0.3509*(PCP/PCP[-1] - PCP[-1]/PCP[-2]) + 0.03854*DC69 + DUCA;
/* CA2 */ FRML _I RYDW = YDW/YD;
/* CA3 */ FRML _I CA = FKCA*YD;
/* CA4 */ FRML _I FCA = CA/PCA;
