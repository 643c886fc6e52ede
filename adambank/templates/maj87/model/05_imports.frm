// ### Imports in fixed prices ###
// ADAM, May 1987 (Statistics Denmark): equations 123-202 of Bilag 1, explained in section 7 of the report.

// Expected growth of each use: a weighted mean of the last three years.
/* 123 */ FRML _I RfXae = 0.4*fXa[-1]/fXa[-2] + 0.3*fXa[-2]/fXa[-3] + 0.3*fXa[-3]/fXa[-4] - 1;
/* 124 */ FRML _I RfXnge = 0.4*fXng[-1]/fXng[-2] + 0.3*fXng[-2]/fXng[-3] + 0.3*fXng[-3]/fXng[-4] - 1;
/* 125 */ FRML _I RfXnee = 0.4*fXne[-1]/fXne[-2] + 0.3*fXne[-2]/fXne[-3] + 0.3*fXne[-3]/fXne[-4] - 1;
/* 126 */ FRML _I RfXnfe = 0.4*fXnf[-1]/fXnf[-2] + 0.3*fXnf[-2]/fXnf[-3] + 0.3*fXnf[-3]/fXnf[-4] - 1;
/* 127 */ FRML _I RfXnne = 0.4*fXnn[-1]/fXnn[-2] + 0.3*fXnn[-2]/fXnn[-3] + 0.3*fXnn[-3]/fXnn[-4] - 1;
/* 128 */ FRML _I RfXnbe = 0.4*fXnb[-1]/fXnb[-2] + 0.3*fXnb[-2]/fXnb[-3] + 0.3*fXnb[-3]/fXnb[-4] - 1;
/* 129 */ FRML _I RfXnme = 0.4*fXnm[-1]/fXnm[-2] + 0.3*fXnm[-2]/fXnm[-3] + 0.3*fXnm[-3]/fXnm[-4] - 1;
/* 130 */ FRML _I RfXnte = 0.4*fXnt[-1]/fXnt[-2] + 0.3*fXnt[-2]/fXnt[-3] + 0.3*fXnt[-3]/fXnt[-4] - 1;
/* 131 */ FRML _I RfXnke = 0.4*fXnk[-1]/fXnk[-2] + 0.3*fXnk[-2]/fXnk[-3] + 0.3*fXnk[-3]/fXnk[-4] - 1;
/* 132 */ FRML _I RfXnqe = 0.4*fXnq[-1]/fXnq[-2] + 0.3*fXnq[-2]/fXnq[-3] + 0.3*fXnq[-3]/fXnq[-4] - 1;
/* 133 */ FRML _I RfXbe = 0.4*fXb[-1]/fXb[-2] + 0.3*fXb[-2]/fXb[-3] + 0.3*fXb[-3]/fXb[-4] - 1;
/* 134 */ FRML _I RfXqhe = 0.4*fXqh[-1]/fXqh[-2] + 0.3*fXqh[-2]/fXqh[-3] + 0.3*fXqh[-3]/fXqh[-4] - 1;
/* 135 */ FRML _I RfXqte = 0.4*fXqt[-1]/fXqt[-2] + 0.3*fXqt[-2]/fXqt[-3] + 0.3*fXqt[-3]/fXqt[-4] - 1;
/* 136 */ FRML _I RfXqqe = 0.4*fXqq[-1]/fXqq[-2] + 0.3*fXqq[-2]/fXqq[-3] + 0.3*fXqq[-3]/fXqq[-4] - 1;
/* 137 */ FRML _I RfXhe = 0.4*fXh[-1]/fXh[-2] + 0.3*fXh[-2]/fXh[-3] + 0.3*fXh[-3]/fXh[-4] - 1;
/* 138 */ FRML _I RfCne = 0.4*fCn[-1]/fCn[-2] + 0.3*fCn[-2]/fCn[-3] + 0.3*fCn[-3]/fCn[-4] - 1;
/* 139 */ FRML _I RfCie = 0.4*fCi[-1]/fCi[-2] + 0.3*fCi[-2]/fCi[-3] + 0.3*fCi[-3]/fCi[-4] - 1;
/* 140 */ FRML _I RfCbe = 0.4*fCb[-1]/fCb[-2] + 0.3*fCb[-2]/fCb[-3] + 0.3*fCb[-3]/fCb[-4] - 1;
/* 141 */ FRML _I RfCve = 0.4*fCv[-1]/fCv[-2] + 0.3*fCv[-2]/fCv[-3] + 0.3*fCv[-3]/fCv[-4] - 1;
/* 142 */ FRML _I RfCse = 0.4*fCs[-1]/fCs[-2] + 0.3*fCs[-2]/fCs[-3] + 0.3*fCs[-3]/fCs[-4] - 1;
/* 143 */ FRML _I RfIme = 0.4*fIm[-1]/fIm[-2] + 0.3*fIm[-2]/fIm[-3] + 0.3*fIm[-3]/fIm[-4] - 1;
/* 144 */ FRML _I RfIbe = 0.4*fIb[-1]/fIb[-2] + 0.3*fIb[-2]/fIb[-3] + 0.3*fIb[-3]/fIb[-4] - 1;

// fMl is what imports would be at last year's coefficients. fMz competes with Danish output, and departs from fMl with
// relative prices and with unexpected demand. fMu does not compete. SITC 0, food.
/* 145 */ FRML _I fMl0 = (am0a[-1] + JDam0a)*fXa + (am0nf[-1] + JDam0nf)*fXnf + (am0qq[-1] + JDam0qq)*fXqq
              + (am0cf[-1] + JDam0cf)*fCf + (am0ci[-1] + JDam0ci)*fCi + (am0it[-1] + JDam0it)*fIt;
/* 146 */ FRML _G fMz0 = JDfMz0 + dxm0*fMz0[-1] + (1 - dxm0)*fMl0;
/* 147 */ FRML _I fMu0 = fIlm0 + am0e0*fE0 + am0ov*fXov;
/* 148 */ FRML _I fM0 = fMz0 + fMu0;

// SITC 1, drink and tobacco.
/* 149 */ FRML _I fMl1 = (am1nn[-1] + JDam1nn)*fXnn + (am1qq[-1] + JDam1qq)*fXqq + (am1cn[-1] + JDam1cn)*fCn
              + (am1ci[-1] + JDam1ci)*fCi;
/* 150 */ FRML _I fMl1e = fMz1[-1] + (am1nn[-1] + JDam1nn)*fXnn[-1]*RfXnne + (am1qq[-1] + JDam1qq)*fXqq[-1]*RfXqqe
              + (am1cn[-1] + JDam1cn)*fCn[-1]*RfCne + (am1ci[-1] + JDam1ci)*fCi[-1]*RfCie;
/* 151 */ FRML _I pxm1 = (pm1 + tm1)/pxnn;
/* 152 */ FRML _S fMz1 = JDfMz1 + dxm1*fMz1[-1] + (1
              - dxm1)*fMl1*((0.75*pxm1 + 0.25*pxm1[-1])/(0.75*pxm1[-1] + 0.25*pxm1[-2]))**(-1.381*(1 - dml1))
              *(fMl1/fMl1e)**(1.112*(1 - dml1));
/* 153 */ FRML _I fMu1 = am1ov*fXov + fIlm1 + am1e1*fE1;
/* 154 */ FRML _I fM1 = fMz1 + fMu1;

// SITC 2 and 4, raw materials.
/* 155 */ FRML _I fMl2 = (am2nf[-1] + JDam2nf)*fXnf + (am2nb[-1] + JDam2nb)*fXnb + (am2nk[-1] + JDam2nk)*fXnk
              + (am2nq[-1] + JDam2nq)*fXnq + (am2b[-1] + JDam2b)*fXb + (am2ci[-1] + JDam2ci)*fCi;
/* 156 */ FRML _I fMl2e = fMz2[-1] + (am2nf[-1] + JDam2nf)*fXnf[-1]*RfXnfe + (am2nb[-1] + JDam2nb)*fXnb[-1]*RfXnbe
              + (am2nk[-1] + JDam2nk)*fXnk[-1]*RfXnke + (am2nq[-1] + JDam2nq)*fXnq[-1]*RfXnqe
              + (am2b[-1] + JDam2b)*fXb[-1]*RfXbe + (am2ci[-1] + JDam2ci)*fCi[-1]*RfCie;
/* 157 */ FRML _I pxm2 = (pm2 + tm2)/(0.30*pxa + 0.20*pxnf + 0.50*pxnb);
/* 158 */ FRML _S fMz2 = JDfMz2 + dxm2*fMz2[-1] + (1
              - dxm2)*fMl2*((0.75*pxm2 + 0.25*pxm2[-1])/(0.75*pxm2[-1] + 0.25*pxm2[-2]))**(-0.791*(1 - dml2))
              *(fMl2/fMl2e)**(0.450*(1 - dml2));
/* 159 */ FRML _I fMu2 = am2ov*fXov + fIlm2 + am2e2*fE2;
/* 160 */ FRML _I fM2 = fMz2 + fMu2;

// SITC 3, energy.
/* 161 */ FRML _I fM3k = am3kne*fXne + am3knb*fXnb + am3kce*fCe + am3kov*fXov + fIlm3k + am3ke3*fE3;
/* 162 */ FRML _I fM3r = am3rng*fXng + am3rov*fXov + fIlm3r;
/* 163 */ FRML _I fMl3qx = (am3qa[-1] + JDam3qa)*fXa + (am3qnf[-1] + JDam3qnf)*fXnf + (am3qnn[-1] + JDam3qnn)*fXnn
              + (am3qnb[-1] + JDam3qnb)*fXnb + (am3qnm[-1] + JDam3qnm)*fXnm + (am3qnt[-1] + JDam3qnt)*fXnt
              + (am3qnk[-1] + JDam3qnk)*fXnk + (am3qnq[-1] + JDam3qnq)*fXnq + (am3qb[-1] + JDam3qb)*fXb
              + (am3qqh[-1] + JDam3qqh)*fXqh + (am3qqs[-1] + JDam3qqs)*fXqs + (am3qqt[-1] + JDam3qqt)*fXqt
              + (am3qqf[-1] + JDam3qqf)*fXqf + (am3qqq[-1] + JDam3qqq)*fXqq + (am3qh[-1] + JDam3qh)*fXh;
/* 164 */ FRML _I fMl3q = kfm3qx*fMl3qx + (am3qci[-1] + JDam3qci)*fCi + (am3qce[-1] + JDam3qce)*fCe
              + (am3qcg[-1] + JDam3qcg)*fCg;
/* 165 */ FRML _G fMz3q = JDfMz3q + dxm3q*fMz3q[-1] + (1 - dxm3q)*fMl3q;
/* 166 */ FRML _I fMu3q = am3qng*fXng + am3qne*fXne + am3qov*fXov + fIlm3q + am3qe3*fE3;
/* 167 */ FRML _I fM3q = fMz3q + fMu3q;

// SITC 5, chemicals.
/* 168 */ FRML _I fMl5 = (am5a[-1] + JDam5a)*fXa + (am5ng[-1] + JDam5ng)*fXng + (am5nm[-1] + JDam5nm)*fXnm
              + (am5nk[-1] + JDam5nk)*fXnk + (am5nq[-1] + JDam5nq)*fXnq + (am5b[-1] + JDam5b)*fXb
              + (am5ci[-1] + JDam5ci)*fCi;
/* 169 */ FRML _I fMl5e = fMz5[-1] + (am5a[-1] + JDam5a)*fXa[-1]*RfXae + (am5ng[-1] + JDam5ng)*fXng[-1]*RfXnge
              + (am5nm[-1] + JDam5nm)*fXnm[-1]*RfXnme + (am5nk[-1] + JDam5nk)*fXnk[-1]*RfXnke
              + (am5nq[-1] + JDam5nq)*fXnq[-1]*RfXnqe + (am5b[-1] + JDam5b)*fXb[-1]*RfXbe
              + (am5ci[-1] + JDam5ci)*fCi[-1]*RfCie;
/* 170 */ FRML _I pxm5 = (pm5 + tm5)/pxnk;
/* 171 */ FRML _S fMz5 = JDfMz5 + dxm5*fMz5[-1] + (1
              - dxm5)*fMl5*((0.75*pxm5 + 0.25*pxm5[-1])/(0.75*pxm5[-1] + 0.25*pxm5[-2]))**(-0.933*(1 - dml5))
              *(fMl5/fMl5e)**(0.040*(1 - dml5));
/* 172 */ FRML _I fMu5 = am5ov*fXov + am5ib*fIb + fIlm5 + am5e5*fE5;
/* 173 */ FRML _I fM5 = fMz5 + fMu5;

// SITC 6, metal goods and other processed goods.
/* 174 */ FRML _I fMl6m = (am6mnf[-1] + JDam6mnf)*fXnf + (am6mnb[-1] + JDam6mnb)*fXnb + (am6mnm[-1] + JDam6mnm)*fXnm
              + (am6mnt[-1] + JDam6mnt)*fXnt + (am6mb[-1] + JDam6mb)*fXb + (am6mcv[-1] + JDam6mcv)*fCv
              + (am6mim[-1] + JDam6mim)*fIm;
/* 175 */ FRML _I fMl6me = fMz6m[-1] + (am6mnf[-1] + JDam6mnf)*fXnf[-1]*RfXnfe
              + (am6mnb[-1] + JDam6mnb)*fXnb[-1]*RfXnbe + (am6mnm[-1] + JDam6mnm)*fXnm[-1]*RfXnme
              + (am6mnt[-1] + JDam6mnt)*fXnt[-1]*RfXnte + (am6mb[-1] + JDam6mb)*fXb[-1]*RfXbe
              + (am6mcv[-1] + JDam6mcv)*fCv[-1]*RfCve + (am6mim[-1] + JDam6mim)*fIm[-1]*RfIme;
/* 176 */ FRML _S fMz6m = JDfMz6m + dxm6m*fMz6m[-1] + (1 - dxm6m)*fMl6m*(fMl6m/fMl6me)**(0.670*(1 - dml6m));
/* 177 */ FRML _I fMu6m = am6mov*fXov + fIlm6m + am6me6*fE6;
/* 178 */ FRML _I fM6m = fMz6m + fMu6m;
/* 179 */ FRML _I fMl6q = (am6qnf[-1] + JDam6qnf)*fXnf + (am6qnn[-1] + JDam6qnn)*fXnn + (am6qnb[-1] + JDam6qnb)*fXnb
              + (am6qnm[-1] + JDam6qnm)*fXnm + (am6qnt[-1] + JDam6qnt)*fXnt + (am6qnk[-1] + JDam6qnk)*fXnk
              + (am6qnq[-1] + JDam6qnq)*fXnq + (am6qb[-1] + JDam6qb)*fXb + (am6qqh[-1] + JDam6qqh)*fXqh
              + (am6qci[-1] + JDam6qci)*fCi + (am6qcv[-1] + JDam6qcv)*fCv + (am6qcs[-1] + JDam6qcs)*fCs
              + (am6qim[-1] + JDam6qim)*fIm;
/* 180 */ FRML _I fMl6qe = fMz6q[-1] + (am6qnf[-1] + JDam6qnf)*fXnf[-1]*RfXnfe
              + (am6qnn[-1] + JDam6qnn)*fXnn[-1]*RfXnne + (am6qnb[-1] + JDam6qnb)*fXnb[-1]*RfXnbe
              + (am6qnm[-1] + JDam6qnm)*fXnm[-1]*RfXnme + (am6qnt[-1] + JDam6qnt)*fXnt[-1]*RfXnte
              + (am6qnk[-1] + JDam6qnk)*fXnk[-1]*RfXnke + (am6qnq[-1] + JDam6qnq)*fXnq[-1]*RfXnqe
              + (am6qb[-1] + JDam6qb)*fXb[-1]*RfXbe + (am6qqh[-1] + JDam6qqh)*fXqh[-1]*RfXqhe
              + (am6qci[-1] + JDam6qci)*fCi[-1]*RfCie + (am6qcv[-1] + JDam6qcv)*fCv[-1]*RfCve
              + (am6qcs[-1] + JDam6qcs)*fCs[-1]*RfCse + (am6qim[-1] + JDam6qim)*fIm[-1]*RfIme;
/* 181 */ FRML _I pxm6q = (pm6q + tm6q)/(0.15*pxnb + 0.10*pxnk + 0.75*pxnq);
/* 182 */ FRML _S fMz6q = JDfMz6q + dxm6q*fMz6q[-1]
              + (1 - dxm6q)*fMl6q*((0.75*pxm6q + 0.25*pxm6q[-1])
              /(0.75*pxm6q[-1] + 0.25*pxm6q[-2]))**(-1.256*(1 - dml6q))*(fMl6q/fMl6qe)**(0.681*(1 - dml6q));
/* 183 */ FRML _I fMu6q = am6qov*fXov + fIlm6q + am6qe6*fE6 + am6qib*fIb;
/* 184 */ FRML _I fM6q = fMz6q + fMu6q;

// SITC 7, vehicles, ships and machinery.
/* 185 */ FRML _I fM7b = am7bnt*fXnt + am7bcb*fCb + am7bim*fIm + am7bov*fXov + fIlm7b + am7be7q*fE7q;
/* 186 */ FRML _I fM7y = am7ynt*fXnt + am7ycv*fCv + am7yov*fXov + am7yim*fIm + fIlm7y + am7ye7y*fE7y;
/* 187 */ FRML _I fMl7q = (am7qne[-1] + JDam7qne)*fXne + (am7qnm[-1] + JDam7qnm)*fXnm + (am7qnt[-1] + JDam7qnt)*fXnt
              + (am7qb[-1] + JDam7qb)*fXb + (am7qqt[-1] + JDam7qqt)*fXqt + (am7qqq[-1] + JDam7qqq)*fXqq
              + (am7qcb[-1] + JDam7qcb)*fCb + (am7qcv[-1] + JDam7qcv)*fCv + (am7qim[-1] + JDam7qim)*fIm;
/* 188 */ FRML _I fMl7qe = fMz7q[-1] + (am7qne[-1] + JDam7qne)*fXne[-1]*RfXnee
              + (am7qnm[-1] + JDam7qnm)*fXnm[-1]*RfXnme + (am7qnt[-1] + JDam7qnt)*fXnt[-1]*RfXnte
              + (am7qb[-1] + JDam7qb)*fXb[-1]*RfXbe + (am7qqt[-1] + JDam7qqt)*fXqt[-1]*RfXqte
              + (am7qqq[-1] + JDam7qqq)*fXqq[-1]*RfXqqe + (am7qcb[-1] + JDam7qcb)*fCb[-1]*RfCbe
              + (am7qcv[-1] + JDam7qcv)*fCv[-1]*RfCve + (am7qim[-1] + JDam7qim)*fIm[-1]*RfIme;
/* 189 */ FRML _I pxm7q = (pm7q + tm7q)/(0.90*pxnm + 0.10*pxnt);
/* 190 */ FRML _S fMz7q = JDfMz7q + dxm7q*fMz7q[-1]
              + (1 - dxm7q)*fMl7q*((0.75*pxm7q + 0.25*pxm7q[-1])
              /(0.75*pxm7q[-1] + 0.25*pxm7q[-2]))**(-0.899*(1 - dml7q))*(fMl7q/fMl7qe)**(0.110*(1 - dml7q));
/* 191 */ FRML _I fMu7q = am7qe*fXe + am7qov*fXov + fIlm7q + am7qe7q*fE7q;
/* 192 */ FRML _I fM7q = fMz7q + fMu7q;

// SITC 8 and 9, other goods.
/* 193 */ FRML _I fMl8 = (am8nm[-1] + JDam8nm)*fXnm + (am8nq[-1] + JDam8nq)*fXnq + (am8b[-1] + JDam8b)*fXb
              + (am8h[-1] + JDam8h)*fXh + (am8ci[-1] + JDam8ci)*fCi + (am8cv[-1] + JDam8cv)*fCv
              + (am8im[-1] + JDam8im)*fIm;
/* 194 */ FRML _I fMl8e = fMz8[-1] + (am8nm[-1] + JDam8nm)*fXnm[-1]*RfXnme + (am8nq[-1] + JDam8nq)*fXnq[-1]*RfXnqe
              + (am8b[-1] + JDam8b)*fXb[-1]*RfXbe + (am8h[-1] + JDam8h)*fXh[-1]*RfXhe
              + (am8ci[-1] + JDam8ci)*fCi[-1]*RfCie + (am8cv[-1] + JDam8cv)*fCv[-1]*RfCve
              + (am8im[-1] + JDam8im)*fIm[-1]*RfIme;
/* 195 */ FRML _I pxm8 = (pm8 + tm8)/(0.25*pxnm + 0.20*pxnk + 0.55*pxnq);
/* 196 */ FRML _S fMz8 = JDfMz8 + dxm8*fMz8[-1] + (1
              - dxm8)*fMl8*((0.75*pxm8 + 0.25*pxm8[-1])/(0.75*pxm8[-1] + 0.25*pxm8[-2]))**(-2.216*(1 - dml8))
              *(fMl8/fMl8e)**(0.478*(1 - dml8));
/* 197 */ FRML _I fMu8 = am8ov*fXov + fIlm8 + am8e8*fE8;
/* 198 */ FRML _I fM8 = fMz8 + fMu8;

// Services and totals.
/* 199 */ FRML _I fMv = fM0 + fM1 + fM2 + fM3r + fM3k + fM3q + fM5 + fM6m + fM6q + fM7b + fM7y + fM7q + fM8;
/* 200 */ FRML _I fMs = amse*fXe + amsb*fXb + amsqs*fXqs + amsqf*fXqf + amsov*fXov + amsim*fIm;
/* 201 */ FRML _I fMt = fCt;
/* 202 */ FRML _I fM = fMv + fMs + fMt;
