// These variables have no source, so they follow their own equations: their J-terms are 0. The rest are calibrated.

SET unobserved = [Ydr7, Yd7, Wcp4, tsdsu, bivpm, bivpb, Vipm, Vipb, Ydh, fIhv1, phv, uih, tsa0u, phgk, Ulfd, Ulfu,
  pcreg, pcr1, pcr2, pcr3, pcr4, ndf, nde, Typr, pttyp, Typs, Tyd, Tii, Topk, Usy, Yaf, Sbaf, tsa, Ya, Sba, Sbb, Ipv4,
  Ssy, Sdv, iwbr, Sdr, Sipur, Tefb, iwbu, Tasir, Sdk, Iok, Iovk, Tyk, Topl, Wpm, Wpcz, Wblp, Tffonw, Tffpnw,
  Tfenw, Tfsnw, Tfknw, Wbcz, Wbbz, Wbdsn, Wfbz, iwde, iwlo];
SET changes = [Kcb, lihty, pcrs, pttyk];
SET always = J{unobserved} + JD{changes} + [JLHgn "Hgn", JWglf "Wglkf", JCp4 "Cp4", JfXov "fXov"];
FOR j IN always;  ASSUME {j} = 0 "the equation is taken to hold";  END;

// These have start values up to 1979.
SET started = [Sds, Wpbnz, Wzbr, phk];
SET started_changes = [Ys, Soo, Tifoi, Tifpn, Tiki, Tiku, Tisii, Tisiu, Tisui, Tisuu, Tibn];
SET later = J{started} + JD{started_changes} + [JRYdhf "RYdhf", JRYdhdf "LYdhdf"];
PERIOD %base_year TO *;  FOR j IN later;  ASSUME {j} = 0 "the equation is taken to hold";  END;  END;
PERIOD 1984 TO *;  ASSUME Jtsdr = 0 "the equation is taken to hold";  END;

SET import_terms = [JRfM3qx "kfm3qx", JDfM3qx "kfm3qx", JDfM3kne "kfmz3k", JDfM3rng "kfmz3r", JDfM7bim "kfmz7b",
  JDfM7yim "kfmz7y", JDfMsqs "kfmzs"];
FOR j IN import_terms;  FRML _I {j} = 0;  END;  // the J-terms of the coefficients take the whole change

FOR j IN always + later + import_terms + [Jtsdr "tsdr"];
  SERIES {j} "Add-factor in the equation for {j.label}" "as in the equation";
END;
