// Equations with lags cannot start before the bank does. These figures stand in until they can.

PERIOD %first_year;
  ASSUME pcreg = 157 "the level at which the index for pensions is about 1 in 1980";
  ASSUME pcr4 = 162 "a quarter's inflation above the year's mean";
END;
PERIOD * TO %first_year + 2;
  ASSUME pcrs = 100 "only its growth matters";
  ASSUME pttyk = 0.8 "about the index for pensions in 1977";
  ASSUME uipb = 0.02 "about what its equation gives later";
END;
PERIOD %first_year + 1;  FRML _I lihty = lih[-1];  END;

PERIOD * TO %base_year - 1;
  ASSUME fCb2 = fCb "as if purchases had been steady";
  ASSUME Kcb2 = 1.531*fCb "as if purchases had been steady";
  ASSUME fIpm2 = fIpm "as if investment had been steady";
  ASSUME LYdhdf = log(0.6*fY) "about the level of real disposable income";
  ASSUME RYdhf = 0.1 "about the growth of nominal income";

  ASSUME Ys = 0.66*Y "about what the coefficients of its equation give on the levels";
  ASSUME Sk = 0.217*Y "about the final tax on that income";
  ASSUME Sds = 0.013*Y "rough start";
  FOR s IN [Soo, Sok];  ASSUME {s} = 0.015*Y "rough start";  END;
  ASSUME Srn = -0.005*Y "rough start";

  ASSUME Wfqf = -Ken "the same debt, as the financial accounts have it";
  ASSUME Tifpn = 0.022*Y "rough start";
  ASSUME Tifoi = 0.006*Y "rough start";
  FOR t IN [Tiki, Tiku];  ASSUME {t} = 0.005*Y "rough start";  END;
  ASSUME Tisii = 0.12*Wgbz "rough mean yield";
  ASSUME Tisui = 0.12*Wzbg "rough mean yield";
  ASSUME Tisiu = 0.02*Wglf "rough mean yield";
  ASSUME Tisuu = 0.09*Wflg "rough mean yield";
  ASSUME Tibn = -Yfqi "the banks' margin is the imputed financial services";

  ASSUME Wazz = 0.19*Y "rough start";
  ASSUME Wabz = 0.16*Y "rough start";
  ASSUME Wobz = 0.055*Y "rough start";
  ASSUME Wldb = 0.02*Y "rough start";
  FRML _I Wlql = Wldb + Wlbz - Wgll - Wfll - Whll - Wall - Wbll - Wzbl;
  FOR w IN [Wgln, Wnvf];  ASSUME {w} = 0.04*Y "rough start";  END;
  FRML _I Wflkg = Wflg;
  // The sectors' net claims add up to 0.
  FRML _I Wpqp = -Wfqf - Wlql - Wnqn - (Wgln + Wgll + Wglp + Wgbz + Wglf - Wfqg - Wzbg - Wflg - Wilg);
  FRML _I Wpqnp = Wpqp - Wbqb - Wazz - Wobz;
  ASSUME Wpbnz = -0.25*Y "about where its equation settles";
  ASSUME Wzbr = 0.7*Y "about where its equation settles";
  ASSUME Vkihw = 0.75*Y "rough start";
  ASSUME Vkipw = 1.2*Y "rough start";
  ASSUME Wpbkz = 0.7*(Wpbnz + Wzbr) "about the price of a bond at the time";
  ASSUME Wzbkr = 0.7*Wzbr "about the price of a bond at the time";
  ASSUME Wabk = 0.7*(Wabz + Wobz + Wsbz + Wrbz) "about the price of a bond at the time";
END;
