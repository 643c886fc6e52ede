// Prices, values and incomes. The headline figures have a deflator for each main use. energy.frm gives the prices of
// fuels, and the other parts of a use share the price that its value then leaves.

SET other_purposes = purposes - [b, e, g, t];
FRML _I pc_other = (Cp + Et - Cb - Ce - Cg - Ct)/sum(c IN other_purposes, fC{c});
FRML _I pe_other = (pev*fEv - E3)/(fEv - fE3);
FRML _I pm_other = (pmv*fMv - pm3r*fM3)/sum(m IN goods_imports - [3k, 3r, 3q], fM{m});
FOR c IN other_purposes;  FRML _I pc{c} = pc_other;  END;
FOR e IN goods_exports - [3];  FRML _I pe{e} = pe_other;  END;
FOR m IN goods_imports - [3k, 3r, 3q];  FRML _I pm{m} = pm_other;  END;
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
FRML _I Cp = Cb + pcxb*(fCp - fCb);
FRML _I Co = pco*fCo;
FRML _I Ib = Ih + pipb*(fIb - fIh);
FRML _I E = pev*fEv + Es + Et;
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

// The income side. Outside the oil industries, output prices are what inputs, taxes and factor income add up to.
ASSUME pxmx = (Y + M - pm3r*(fM3 + fXe))/(fY + fM - fM3 - fXe) "inputs other than fuel cost what other supply costs";
FOR j IN industries - [qs];  FRML _I Xmx{j} = pm3r*fuel_{j} + pxmx*(fXmx{j} - fuel_{j});  END;
ASSUME Xmxqs = pm3r*fuel_qs + pms*(fXmxqs - fuel_qs) "ships buy most of their inputs abroad";
FRML _I Xov = pm3r*fuel_ov + pxmx*(fXov - fuel_ov);
FRML _I pxov = Xov/fXov;
ASSUME pxo = pco "nearly all public output is public consumption";
FRML _I Xo = pxo*fXo;

FRML _I Yf = Y - Si;
ASSUME pyfp = (Yf - Yfo - Yfe - Yfng)/(fYf - fYfo - fYfe - fYfng)
  "factor income has the same deflator in all private industries but oil";
FRML _I Yfqi = Yrqi;
FRML _I scale_Yw = (Yw - Ywo - Ywe)/sum(j IN industries - [e], byw{j}*pyfp*fYf{j});
FOR j IN oil;  FRML _I X{j} = px{j}*fX{j};  END;
FOR j IN industries - oil;
  FRML _I X{j} = Xmx{j} + Siq{j} + Yf{j};
  FRML _I px{j} = X{j}/fX{j};
END;
