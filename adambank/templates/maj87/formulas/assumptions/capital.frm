// Investment by owner, depreciation, user costs and the stocks of dwellings and cars.

ASSUME fIom = 0.08*fIm "rough public share";
ASSUME fIob = (1 - 15209.528/at(fIb - fIh, 1982))*(fIb - fIh)
  "the public share that the report's baseline for private building leaves in 1982";
FOR i IN [fIem, fIeb];  ASSUME {i} = 0 "investment in oil and gas is not kept apart";  END;

PERIOD %first_year;
  ASSUME fIpvm = 0.75*fIpm "rough start";
  ASSUME fIpvb = 0.3*fIpb "rough start";
  ASSUME fIhv = 0.17*fIh "rough start";
  ASSUME Kh = 560000 "about the stock at which expected house prices rise as building costs do, on average in 1980-86";
  ASSUME Kcb = 1300 "rough start";
END;
PERIOD %first_year + 1 TO *;
  ASSUME fIpvm = fIpvm[-1] + 0.0885*(fIpm[-1] - fIpvm[-1]) "its equation, with net investment a whole year late";
  ASSUME fIpvb = fIpvb[-1] + 0.0158*(fIpb[-1] - fIpvb[-1]) "its equation, with net investment a whole year late";
  ASSUME fIhv = fIhv[-1] + 0.0099*(fIh[-1] - fIhv[-1]) "its equation, with net investment a whole year late";
  FRML _I Kh = Kh[-1] + fIhn1;
END;

ASSUME tsds = recode(tid < 1985, 0.4, 0.5) "the statutory rate, from memory";
ASSUME bivpm0 = 0.25 "rough: 25 per cent of a declining balance";
ASSUME bivpm1 = 0.19 "rough: 25 per cent of a declining balance";
ASSUME bivpm2 = 0.14 "rough: 25 per cent of a declining balance";
ASSUME bivpm3 = 0.11 "rough: 25 per cent of a declining balance";
FOR n IN [0, 1, 2, 3];  ASSUME bivpb{n} = 0.06 "rough: 6 per cent a year";  END;

// No source has house prices. After 1980 they are read off building, by equation 76 backwards.
PERIOD * TO %base_year;  ASSUME phk = pih "house prices follow the cost of building";  END;
PERIOD %base_year + 1 TO *;
  ASSUME phk = 0.8*pih/(26242/(fIhn1 + 21221 - 0.4441*(fIhn1[-1] - 0.451*nbs[-1]) - 0.451*nbs) - 0.2)
    "the price at which equation 76 gives the year's building";
END;
ASSUME nbs = 8000 "a rough guess, for want of a source";
ASSUME tsdl = 0.025 "a rough guess, for want of a source";
// From 1980 the expected rise in house prices is calibrated, so that equation 74 holds with no J-term.
PERIOD * TO %base_year - 1;  ASSUME Rphpf1 = 0.1 "about the inflation of the time";  END;

ASSUME bkcb1 = 0.075 "rough: a car lasts 13 years";
ASSUME tsdv = 1.5*py "rough: 1,500 DKK a car in 1980";
ASSUME fros = 90 "rough normal winter";
