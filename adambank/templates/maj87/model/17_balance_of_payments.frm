// ### The balance of payments ###
// ADAM, May 1987 (Statistics Denmark): equations 700-718 of Bilag 1, explained in section 18 of the report.

// Exports and imports in current prices.
/* 700 */ FRML _I Ev = fE0*pe0 + fE1*pe1 + fE2*pe2 + fE3*pe3 + fE5*pe5 + fE6*pe6 + fE7y*pe7y + fE7q*pe7q + fE8*pe8;
/* 701 */ FRML _I Es = fEs*pes;
/* 702 */ FRML _I Et = fEt*pet;
/* 703 */ FRML _I E = Ev + Es + Et;
/* 704 */ FRML _I Mv = fM0*pm0 + fM1*pm1 + fM2*pm2 + fM3k*pm3k + fM3r*pm3r + fM3q*pm3q + fM5*pm5 + fM6m*pm6m
              + fM6q*pm6q + fM7b*pm7b + fM7y*pm7y + fM7q*pm7q + fM8*pm8;
/* 705 */ FRML _I Ms = fMs*pms;
/* 706 */ FRML _I Mt = fMt*pmt;
/* 707 */ FRML _I M = Mv + Ms + Mt;

// From the trade balance to the current account and net foreign assets.
/* 708 */ FRML _I Envt = E - M;
/* 709 */ FRML _G Tefb = (1 - dtefb)*(ttefb*(Sig/tg) + 0.9*Sim) + JTefb;
/* 710 */ FRML _G Tefe = Tefem + ttefe*fE0*pne0 + JTefe;
/* 711 */ FRML _I Tenf = Tefe + Tefp + Tefr - Tefb;
/* 712 */ FRML _G iwbu = kwfgud*iwbud + kwfgdm*iwbdm + Jiwbu;
/* 713 */ FRML _G Tien = 1.07*(iwbu*(Ken[-1] - (Wglkf[-1] - Wflkg[-1])) + Tisiu - Tisuu) + JTien;
/* 714 */ FRML _G Tenu = ttenu*0.5*(Y[-1] + Tien[-1] + Twen[-1] + Y[-2] + Tien[-2] + Twen[-2]) + JTenu;
/* 715 */ FRML _I Enlnr = Envt + Twen + Tenf + Tien + Tenu;
/* 716 */ FRML _I Tfen = Enlnr + Tken;
/* 717 */ FRML _I Enl = Tfen + Enfg + Tufgn + Tkfgn;
/* 718 */ FRML _G Ken = Ken[-1] + Enl + JDKen;
