// The model's switches. Section 22 of the report ran its experiments with the settings that say so here.

PERIOD %first_year;  FRML _I tid = %first_year;  END;
PERIOD %first_year + 1 TO %horizon;  FRML _I tid = tid[-1] + 1;  END;

// Dummies, as Bilag 3 defines them.
PERIOD * TO %horizon;
  FOR d IN [d69, d70, d72n, d19723, dd73, dtefb, dtyd];  FRML _I {d} = 0;  END;  // they end before 1975
  FRML _I d76 = recode(tid == 1976, 1, 0);
  FRML _I drkl = recode(tid <= 1975, 1, 0);
  FRML _I drml = recode(abs(tid - 1977) <= 1, 1, 0);
  FRML _I dsdr = recode(tid == 1983, 1, 0);
  FRML _I dsrrk = recode(tid <= 1984, 1, 0);
  FRML _I dtsa0u = recode(tid <= 1986, 1, 0);
  FRML _I dtsdr = recode(tid == 1984, 1, 0);
  FRML _I dwrad = recode(abs(tid - 1980) <= 2, 1, 0);
  FRML _I dwral = recode(abs(tid - 1979) <= 1, 1, 0);
  FRML _I dw84 = recode(tid == 1984, 0.25, recode(tid > 1984, 1, 0));
  FRML _I dw85 = recode(tid == 1985, 0.75, recode(tid > 1985, 1, 0));
  FRML _I dw86 = recode(tid >= 1986, 1, 0);
END;

SET off = dxm{imports} - [dxmt] + [dml1, dml2, dml5, dml6m, dml6q, dml7q, dml8, diwbz, dlihty, dpcr1, dpcr2, dpcr3,
  dpcr4, dpcrs, dpttyk, dpttyp, bail, bneil, bngil, bqqil, bm0il, bm3qil, bm7yil, Cd, fCd, Yrod, fYrod, Qres, kb1, kb2];
FOR d IN off;  ASSUME {d} = 0 "its normal value, according to Bilag 3";  END;
ASSUME kwfbz = 1 "its normal value, according to Bilag 3";

FOR d IN [dlna, dndf, dnde];  ASSUME {d} = 1 "section 22: wages are not indexed to prices";  END;
FOR n IN [ndfx, ndex];  ASSUME {n} = 0 "section 22: wages are not indexed to prices";  END;
ASSUME bcok = 0 "section 22: local government's consumption is exogenous, and so is given by JCok";
FOR k IN [krea2, krea3, krea4, krea6];  ASSUME {k} = 0 "section 22: the central bank does not react";  END;
ASSUME krea5 = 1 "section 22: the state covers its deficit by selling bonds";
ASSUME kiw1 = 0.5 "section 22: the expected bond yield moves half as much as the actual";

FOR e IN elastic_exports;
  ASSUME wpe{e}1 = 0.4 "section 22";
  ASSUME wpe{e}2 = 0.2 "section 22";
END;
ASSUME ze0 = -0.53 "section 22";
ASSUME ze1 = -0.98 "section 22";
ASSUME ze2 = -0.85 "section 22";
ASSUME ze5 = -1.19 "section 22";
ASSUME ze6 = -1.56 "section 22";
ASSUME ze7q = -1.25 "section 22";
ASSUME ze7y = -1.25 "section 22";
ASSUME ze8 = -0.78 "section 22";
ASSUME zet = -1.20 "section 22";

SET neutral = [kiko, kiku, kiwbdm, kpcpb, kpcreg, kphkg, kphv, kpihpv, ksbb, ksdr, ksipur, ktasir, ktfen,
  ktffon, ktffp1n, ktfkn, ktfsn, ktii, ktsa, ktyp, ktypr, kwflkg, kya, kyaf];
FOR k IN neutral;  ASSUME {k} = 1 "there is no figure for this factor to correct to";  END;
