// Before and after 1980, taxes and factor income keep their shares of each column, and wages their share of income.
// These formulas leave 1980 out, since the shares are computed from that year's figures.

SET shares = ayf{sectors} - [ayfe] + asq{sectors} + asv{buyers} + asv{taxed_uses} + byw{industries};

PERIOD * TO %base_year - 1;
  FOR a IN shares;  ASSUME {a} = {a}[+1] "the share of 1980";  END;
  FOR s IN [M, X];  FRML _I scale_{s} = room_{s}/guess_{s};  END;
  FOR j IN sectors;  FRML _I fYf_X{j} = ayf{j}*fX{j};  FRML _I fSiq_X{j} = asq{j}*fX{j};  END;
  FOR j IN buyers;  FRML _I fSiv_X{j} = asv{j}*fX{j};  END;
  FOR u IN taxed_uses;  FRML _I fSiv_{u} = asv{u}*f{u};  END;
  ASSUME ayfe = 1 - (1 - ayfe[%base_year])*min(1, fXe[%base_year]/fXe) "more oil takes no more inputs than in 1980";
  FOR j IN industries - oil;  FRML _I Yf{j} = pyfp*fYf{j};  END;
  FOR j IN oil;  FRML _I Yf{j} = X{j} - Xmx{j} - Siq{j};  END;
  FOR j IN industries - [e];  FRML _I Yw{j} = scale_Yw*byw{j}*pyfp*fYf{j};  END;
  ASSUME Ywe = at(Ywe/Yw, %base_year)*Yw "the share of 1980";
  FRML _I Yfo = Xo - Xov - Siqo;  FRML _I Yro = piov*fIov;  FRML _I Ywo = Yfo - Yro;  FRML _I Yrqi = pyfp*fYfqi;
END;

PERIOD %base_year + 1 TO *;
  FOR a IN shares;  ASSUME {a} = {a}[-1] "the share of 1980";  END;
  FOR s IN [M, X];  FRML _I scale_{s} = room_{s}/guess_{s};  END;
  FOR j IN sectors;  FRML _I fYf_X{j} = ayf{j}*fX{j};  FRML _I fSiq_X{j} = asq{j}*fX{j};  END;
  FOR j IN buyers;  FRML _I fSiv_X{j} = asv{j}*fX{j};  END;
  FOR u IN taxed_uses;  FRML _I fSiv_{u} = asv{u}*f{u};  END;
  ASSUME ayfe = 1 - (1 - ayfe[%base_year])*min(1, fXe[%base_year]/fXe) "more oil takes no more inputs than in 1980";
  FOR j IN industries - oil;  FRML _I Yf{j} = pyfp*fYf{j};  END;
  FOR j IN oil;  FRML _I Yf{j} = X{j} - Xmx{j} - Siq{j};  END;
  FOR j IN industries - [e];  FRML _I Yw{j} = scale_Yw*byw{j}*pyfp*fYf{j};  END;
  ASSUME Ywe = at(Ywe/Yw, %base_year)*Yw "the share of 1980";
  FRML _I Yfo = Xo - Xov - Siqo;  FRML _I Yro = piov*fIov;  FRML _I Ywo = Yfo - Yro;  FRML _I Yrqi = pyfp*fYfqi;
END;
