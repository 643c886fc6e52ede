// The margins of the table in 1980 prices, and the cells that balancing holds fixed. In 1980 the printed figures win.
// [balancing.io.indicators] in adambank.toml carries the final uses, and the index of each kind of demand.

FRML _I fIh = fIb*dwellings_volume/(dwellings_volume + other_buildings_volume);
FRML _I fIl = fCp*inventories_value/private_consumption_value;  // it changes sign, so it is carried as a share
FRML _I fMt = fCt;
FRML _I fXqi = 0;

FRML _I fCp = sum(c IN purposes, fC{c}) - fEt;
FRML _I fEv = sum(e IN goods_exports, fE{e});
FRML _I fE = fEv + fEs + fEt;
FRML _I fM = fMv + fMs + fMt;
FRML _I fY = fCp + fCo + fIm + fIb + fIt + fIl + fE - fM;

// No source has output by industry or imports by kind. A first guess is what final demand would call for, directly
// and indirectly, at the coefficients of 1980. The weights are million DKK, from that table's Leontief inverse.
FRML _I need_Xa = 14236*demand_c + 2*demand_cb + 1120*demand_co + 30*demand_im + 110*demand_ib + 24643*demand_ev
  + 33*demand_es;
FRML _I need_Xe = 170*demand_c + 23*demand_co + 4*demand_im + 14*demand_ib + 194*demand_ev + 10*demand_es;
FRML _I need_Xng = 5282*demand_c + 13*demand_cb + 703*demand_co + 137*demand_im + 428*demand_ib + 4472*demand_ev
  + 307*demand_es;
FRML _I need_Xne = 7145*demand_c + 17*demand_cb + 1410*demand_co + 199*demand_im + 371*demand_ib + 2056*demand_ev
  + 73*demand_es;
FRML _I need_Xnf = 23941*demand_c + 4*demand_cb + 1821*demand_co + 59*demand_im + 219*demand_ib + 38562*demand_ev
  + 66*demand_es;
FRML _I need_Xnn = 3926*demand_c + 1*demand_cb + 106*demand_co + 19*demand_im + 70*demand_ib + 1114*demand_ev
  + 20*demand_es;
FRML _I need_Xnb = 1987*demand_c + 7*demand_cb + 658*demand_co + 370*demand_im + 6222*demand_ib + 3726*demand_ev
  + 62*demand_es;
FRML _I need_Xnm = 4248*demand_c + 52*demand_cb + 1440*demand_co + 7625*demand_im + 4279*demand_ib + 27787*demand_ev
  + 222*demand_es;
FRML _I need_Xnt = 361*demand_c + 334*demand_cb + 202*demand_co + 2546*demand_im + 15*demand_ib + 3156*demand_ev
  + 1209*demand_es;
FRML _I need_Xnk = 2892*demand_c + 2*demand_cb + 1509*demand_co + 620*demand_im + 1371*demand_ib + 11849*demand_ev
  + 20*demand_es;
FRML _I need_Xnq = 15530*demand_c + 48*demand_cb + 1938*demand_co + 1823*demand_im + 509*demand_ib + 12811*demand_ev
  + 114*demand_es;
FRML _I need_Xb = 9094*demand_c + 40*demand_cb + 3964*demand_co + 214*demand_im + 37472*demand_ib + 992*demand_ev
  + 376*demand_es;
FRML _I need_Xqh = 31844*demand_c + 1009*demand_cb + 3240*demand_co + 4528*demand_im + 2919*demand_ib
  + 13962*demand_ev + 599*demand_es;
FRML _I need_Xqs = 522*demand_c + 1*demand_cb + 343*demand_co + 10*demand_im + 21*demand_ib + 65*demand_ev
  + 12231*demand_es;
FRML _I need_Xqt = 16628*demand_c + 100*demand_cb + 3721*demand_co + 854*demand_im + 1813*demand_ib + 5675*demand_ev
  + 6160*demand_es;
FRML _I need_Xqf = 13268*demand_c + 21*demand_cb + 825*demand_co + 94*demand_im + 61*demand_ib + 291*demand_ev
  - 109*demand_es;
FRML _I need_Xqq = 35617*demand_c + 91*demand_cb + 7463*demand_co + 1323*demand_im + 4890*demand_ib + 5650*demand_ev
  + 1436*demand_es;
FRML _I need_Xh = 38574*demand_c + 381*demand_co + 1*demand_es;
FRML _I need_Xo = 4782*demand_c + 2*demand_cb + 100228*demand_co + 11*demand_im + 20*demand_ib + 66*demand_ev
  + 132*demand_es;
FRML _I need_M0 = 5720*demand_c + 1*demand_cb + 213*demand_co + 13*demand_im + 48*demand_ib + 4241*demand_ev
  + 14*demand_es;
FRML _I need_M1 = 984*demand_c + 39*demand_co + 7*demand_im + 26*demand_ib + 141*demand_ev + 8*demand_es;
FRML _I need_M2 = 1679*demand_c + 3*demand_cb + 296*demand_co + 124*demand_im + 1183*demand_ib + 3719*demand_ev
  + 18*demand_es;
FRML _I need_M3k = 1621*demand_c + 4*demand_cb + 322*demand_co + 52*demand_im + 233*demand_ib + 553*demand_ev
  + 17*demand_es;
FRML _I need_M3r = 3616*demand_c + 9*demand_cb + 481*demand_co + 94*demand_im + 293*demand_ib + 3061*demand_ev
  + 211*demand_es;
FRML _I need_M3q = 8562*demand_c + 22*demand_cb + 1194*demand_co + 236*demand_im + 738*demand_ib + 2682*demand_ev
  + 492*demand_es;
FRML _I need_M5 = 2917*demand_c + 4*demand_cb + 829*demand_co + 385*demand_im + 672*demand_ib + 5613*demand_ev
  + 20*demand_es;
FRML _I need_M6m = 1327*demand_c + 42*demand_cb + 471*demand_co + 1695*demand_im + 1628*demand_ib + 4682*demand_ev
  + 164*demand_es;
FRML _I need_M6q = 4944*demand_c + 36*demand_cb + 815*demand_co + 694*demand_im + 1005*demand_ib + 3865*demand_ev
  + 71*demand_es;
FRML _I need_M7b = 5*demand_c + 1301*demand_cb + 3*demand_co + 1394*demand_im + 601*demand_ev + 16*demand_es;
FRML _I need_M7y = 1*demand_c + 15*demand_co + 405*demand_im + 585*demand_ev;
FRML _I need_M7q = 3772*demand_c + 349*demand_cb + 651*demand_co + 8209*demand_im + 1434*demand_ib + 4548*demand_ev
  + 343*demand_es;
FRML _I need_M8 = 5592*demand_c + 2*demand_cb + 2476*demand_co + 877*demand_im + 901*demand_ib + 1870*demand_ev
  + 16*demand_es;

SET stocked = [Xa, Xng, Xnf, Xnn, Xnb, Xnm, Xnt, Xnk, Xnq] + M{goods_imports};
FRML _I need_stocked = sum(s IN stocked, need_{s});
FOR s IN stocked;  ASSUME f{s}_Il = fIl*need_{s}/need_stocked "stocks of goods change in proportion to supply";  END;
FOR s IN [Xe, Xne, Xb, Xqh, Xqq, Siv];  ASSUME f{s}_Il = 0 "only goods are stocked";  END;

// energy.frm gives the fuels. Other imports are scaled, so that goods imports meet their indicator.
SET energy = [3k, 3r, 3q];
FRML _I room_M = fMv - fM3 - sum(m IN goods_imports - energy, fM{m}_Il);
FRML _I guess_M = sum(m IN goods_imports - energy, need_M{m});
FOR m IN goods_imports - energy;  FRML _I fM{m} = scale_M*need_M{m} + fM{m}_Il;  END;

// Output is scaled, so that GDP is the same from both sides. Industries that one use dominates are not.
SET unscaled = [e, ng, ne, b, qs, h];
SET scaled_goods = [a, nf, nn, nb, nm, nt, nk, nq];
FRML _I room_X = fY - fYfqi - (ayfo + asqo)*fXo - asvov*fXov - sum(u IN taxed_uses, asv{u}*f{u})
  - sum(j IN unscaled, (ayf{j} + asq{j} + asv{j})*fX{j}) - sum(j IN scaled_goods, (ayf{j} + asq{j} + asv{j})*fX{j}_Il);
FRML _I guess_X = sum(j IN industries - unscaled, (ayf{j} + asq{j} + asv{j})*need_X{j});
FOR j IN unscaled - [e, ng] + [o];  FRML _I fX{j} = need_X{j};  END;
FOR j IN scaled_goods;  FRML _I fX{j} = scale_X*need_X{j} + fX{j}_Il;  END;
FOR j IN industries - unscaled - scaled_goods;  FRML _I fX{j} = scale_X*need_X{j};  END;
FRML _I fXov = (1 - ayfo - asqo)*fXo;

// Factor income. other_years.frm gives the rest of the table's last three rows.
FRML _I fYf_Xqi = fYfqi;
FRML _I fXqf_Xqi = -fYfqi;
FOR j IN sectors;  FRML _I fYf{j} = fYf_X{j};  END;
FOR j IN industries;  FRML _I fXmx{j} = fX{j} - fSiq_X{j} - fYf{j};  END;
FRML _I fSiqo = fSiq_Xo;
FRML _I fYf = sum(j IN sectors, fYf{j}) + fYfqi;
FRML _I fSiq = sum(j IN sectors, fSiq_X{j});
FRML _I fSiv = sum(j IN buyers, fSiv_X{j}) + sum(u IN taxed_uses + [Il], fSiv_{u});
