// The identities of the national accounts. The printed table is rounded, so sums over it have a tolerance of 5 million.

CHECK "supply equals use, in 1980 prices"
  sum(j IN sectors, fX{j}) + fM + fSiv
  = sum(j IN industries, fXmx{j}) + fXov - fYfqi + fCp + fCo + fIm + fIb + fIt + fIl + fE WITHIN 5;
CHECK "supply equals use, in current prices"
  sum(j IN sectors, X{j}) + M + Si - Siq
  = sum(j IN industries, Xmx{j}) + Xov - Yfqi + Cp + Co + Im + Ib + It + Il + E WITHIN 5;

CHECK "GDP from the expenditure side" Y = Cp + Co + sum(i IN investments, I{i}) + It + Ev + Es + Et - Mv - Ms - Mt;
CHECK "GDP from the production side" Y = sum(j IN industries, X{j} - Xmx{j}) + Xo - Xov + Yfqi + Si - Siq WITHIN 5;
CHECK "GDP from the income side" Y = sum(j IN sectors, Yw{j} + Yr{j}) + Yrqi + Si WITHIN 5;
CHECK "GDP in 1980 prices from the production side" fY = fYf + fSiq + fSiv WITHIN 5;

FOR j IN sectors;  CHECK "value is price times volume: output, {j.label}" X{j} = px{j}*fX{j};  END;
FOR c IN purposes;  CHECK "value is price times volume: {c.label}" C{c} = pc{c}*fC{c};  END;
FOR i IN investments;  CHECK "value is price times volume: {i.label}" I{i} = pi{i}*fI{i};  END;
FOR e IN exports;  CHECK "value is price times volume: exports of {e.label}" E{e} = pe{e}*fE{e};  END;
CHECK "value is price times volume: imports" M = sum(m IN imports, pm{m}*fM{m});
CHECK "value is price times volume: private consumption" Cp = pcp*fCp;

CHECK "employment adds up" Q = sum(j IN sectors - staffed, Q{j}) + sum(j IN staffed, Q{j}a + Q{j}f) + Qas + Qus;
CHECK "there is unemployment" Ul > 0;
WARN "GDP grows as the published series does, within a point" pch(fY) = pch(gdp_volume) WITHIN 1;
