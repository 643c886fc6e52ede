// What the 1980 table gives beside its cells and totals. All prices are 1, so values and volumes are the same.

PERIOD %base_year;
  // The scan lacks eight cells, and the totals leave two degrees of freedom. sources/README.md has their bounds.
  ASSUME fM7q_Xe = 70 "one of two figures that the scan has but does not place";
  ASSUME fM7q_Xov = 63 "one of two figures that the scan has but does not place";
  ASSUME fM7q_Xqt = 480 "closes its row, given the two unplaced figures";
  ASSUME fMs_Xe = 99 "closes its column, given the two unplaced figures";
  ASSUME fXo_Xqt = 365 "closes its column, given the two unplaced figures";
  ASSUME fXo_Xqf = 327 "closes its row, given the two unplaced figures";
  ASSUME fMs_Xqf = 287 "closes its column, given the two unplaced figures";
  ASSUME fMs_Xov = 727 "closes its row, given the two unplaced figures";

  // Where the series that indicators carry start from.
  FRML _I fMv = sum(m IN goods_imports, fM{m});
  FRML _I fYfqi = Yrqi;
  FRML _I fIov = Yro;
  FOR p IN [pcxb, pcb, pco, pim, pih, pipb, pil, pev, pes, pmv, pms, scale_M, scale_X];  FRML _I {p} = 1;  END;
  FOR d IN [c, cb, co, im, ib, ev, es];  FRML _I demand_{d} = 1;  END;

  // Shares that the other years keep.
  FOR j IN sectors;
    FRML _I Yf{j} = Yw{j} + Yr{j};
    FRML _I ayf{j} = fYf_X{j}/fX{j};
    FRML _I asq{j} = fSiq_X{j}/fX{j};
  END;
  FOR j IN industries;  FRML _I byw{j} = Yw{j}/Yf{j};  END;
  FOR j IN buyers;  FRML _I asv{j} = fSiv_X{j}/fX{j};  END;
  FOR u IN taxed_uses;  FRML _I asv{u} = fSiv_{u}/f{u};  END;

  // Revenue by use. The table counts registration duty among the excise duties, and does not split investment.
  FRML _I Si = Sim + Sipr + Sig + Siq;
  FRML _I Sir = Sirb + Siripm;
  FRML _I Sirb = Sipr_Cb;  // the net price of vehicles in equation 632 confirms that there is no other duty on them
  FRML _I Sipcb = 0;
  ASSUME Siripm = Sipr_Im "the duty on machinery is taken to be registration duty on firms' vehicles";
  FOR i IN [pm, om];  ASSUME Sipi{i} = 0 "the duty on machinery is taken to be registration duty";  END;
  FOR i IN [pb, ob, h];  ASSUME Sipi{i} = Sipr_Ib*fI{i}/fIb "all buildings bear the same excise rate";  END;
  FOR i IN [ob, h];  ASSUME Sigi{i} = Sig_Ib*fI{i}/(fIob + fIh) "only dwellings and public buildings bear VAT";  END;
  ASSUME Sigipb = 0 "firms deduct the VAT on their buildings";
  ASSUME Sigiom = 0.18*fIom "public machinery bears about the full rate of VAT";
  FRML _I Sigipm = Sig_Im - Sigiom;
  FRML _I Sipil = Sipr_Il;
  FRML _I Sigil = Sig_Il;
  FRML _I Sipe0 = Sipr_E0;
  FOR c IN taxed_purposes - [b];  FRML _I Sipc{c} = Sipr_C{c};  END;
  FOR c IN taxed_purposes;  FRML _I Sigc{c} = Sig_C{c};  END;
  FOR j IN buyers;
    FRML _I Sipx{j} = Sipr_X{j};
    FRML _I Sigx{j} = Sig_X{j};
  END;
END;
