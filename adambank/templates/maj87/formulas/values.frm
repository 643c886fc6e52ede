// Prices, values and incomes. The headline figures have a deflator for each main use, which its parts share.

FOR c IN purposes - [b, t];  FRML _I pc{c} = pcxb;  END;
FOR e IN goods_exports;  FRML _I pe{e} = pev;  END;
FOR m IN goods_imports;  FRML _I pm{m} = pmv;  END;
FRML _I pet = pcxb;
FRML _I pmt = pms;
FRML _I pct = pmt;
FRML _I pipm = pim;
FRML _I piom = pim;
FRML _I piob = pipb;
FRML _I pit = pil;
FRML _I piov = 0.33*piom + 0.67*piob;

FOR c IN purposes;  FRML _I C{c} = pc{c}*fC{c};  END;
FOR i IN investments + [m, t];  FRML _I I{i} = pi{i}*fI{i};  END;
FOR e IN exports;  FRML _I E{e} = pe{e}*fE{e};  END;
FRML _I Cp = sum(c IN purposes, C{c}) - Et;
FRML _I Co = pco*fCo;
FRML _I Ib = Ih + pipb*(fIb - fIh);
FRML _I E = sum(e IN exports, E{e});
FRML _I M = pmv*fMv + pms*fMs + pmt*fMt;
FRML _I Y = Cp + Co + Im + Ib + It + Il + E - M;
FRML _I py = Y/fY;

// Indirect taxes. [taxes] in adambank.toml spreads the totals over the uses.
FRML _I tg = vat_rate;
FOR j IN sectors;  FRML _I Siq{j} = py*fSiq_X{j};  END;
FRML _I Siq = sum(j IN sectors, Siq{j});
FRML _I Sip = Si - Sim - Sig - Sir - Siq;
ASSUME Sipe7y = 0 "as in the 1980 table";
FOR m IN goods_imports - [3k, 3r, 3q];
  ASSUME tm{m} = Sim/(fMv - fM3k - fM3r - fM3q) "the table has duty by use, not by good: one rate for all but energy";
END;
FOR m IN [3k, 3r, 3q];  ASSUME tm{m} = 0 "energy is taken to be free of duty";  END;

// The income side. Output prices are what inputs, taxes and factor income add up to.
ASSUME pxmx = (Y + M)/(fY + fM) "inputs cost what supply as a whole costs";
FOR j IN industries - [ng, ne, qs];  FRML _I Xmx{j} = pxmx*fXmx{j};  END;
FOR j IN [ng, ne, qs];  ASSUME Xmx{j} = M/fM*fXmx{j} "these inputs are mostly imported";  END;
FRML _I pxov = pxmx;
FRML _I Xov = pxov*fXov;
ASSUME pxo = pco "nearly all public output is public consumption";
FRML _I Xo = pxo*fXo;

FRML _I Yf = Y - Si;
ASSUME pyfp = (Yf - Yfo)/(fYf - fYfo) "factor income has the same deflator in all private industries";
FRML _I Yfqi = Yrqi;
FRML _I scale_Yw = (Yw - Ywo)/sum(j IN industries, byw{j}*pyfp*fYf{j});
FOR j IN industries;
  FRML _I X{j} = Xmx{j} + Siq{j} + Yf{j};
  FRML _I px{j} = X{j}/fX{j};
END;
