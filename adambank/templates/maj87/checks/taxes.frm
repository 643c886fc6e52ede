// Rates times bases give the revenue. The tolerance is for the rounding of the 1980 table.

CHECK "indirect taxes add up" Si = Sim + Sip + Sig + Sir + Siq;
CHECK "customs duty adds up" Sim = sum(m IN goods_imports, tm{m}*fM{m});
CHECK "excise duties add up"
  Sip = sum(c IN taxed_purposes, tp{c}*fC{c}) + sum(i IN investments, tpi{i}*fI{i})
    + sum(j IN industries, tpx{j}*fXmx{j}) + tpxov*fXov + Sipe0 + Sipe7y WITHIN 2;
CHECK "VAT adds up" Sig = Sigx + Sigc1 + Sigc2 + Sigiy WITHIN 2;
CHECK "registration duty adds up" Sir = trb*Cb/(1 + trb) + tripm*Ipm/(1 + tripm);
CHECK "other indirect taxes add up" Siq = Siqu + Siqej + Siqv + Siqr1 + Siqs;

FOR c IN taxed_purposes - [b];
  CHECK "the market price is the net price with taxes: {c.label}" pc{c} = (pnc{c} + tp{c})*(1 + btg{c}*tg);
END;
CHECK "the market price is the net price with taxes: vehicles" pcb = (pncb + tpb)*(1 + btgb*tg)*(1 + trb);
