// ### Foreign debt and interest ###
// SMEC III: Bilag 5. GAEL is negative for a debt, and BBR is positive for a deficit.

/* RO1 */ FRML _I GAEL = GAEL[-1] + E - M - BBR + DUGA;
/* RO2 */ FRML _G NRU = 0.5*PCT*GAEL + 0.5*PCT*GAEL[-1];
/* RO3 */ FRML _G YNRU = AND*NRU;
/* RO4 */ FRML _I BBR = BBRE - NRU;
