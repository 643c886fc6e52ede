// Interest rates and financial balances. Only the Danish and US bond yields and the money-market rate have a source.
// The demand for assets is linear in wealth and interest rates, so the bond yield depends little on these levels.
// The debts do matter for interest payments, and bonds for the wealth that a change in the yield revalues.

ASSUME iwbze = iwbz "no change is expected";
ASSUME iwnz = iwmm "the central bank lends at the money-market rate";
ASSUME iwdi = 0.7*iwmm "a rough guess, for want of a source";
ASSUME iwdm = 0.07 "rough mean of the period";
FOR e IN [ewdm, ewdme];  ASSUME {e} = 3.3 "a fixed exchange rate, at its rough mean";  END;
FOR k IN [kwfgdm, kwfgud];  ASSUME {k} = 0.5 "foreign debt is half in marks and half in dollars";  END;

ASSUME iwbn = 0.1 "a rough guess, for want of a source";
ASSUME nwbr = 20 "a rough guess, for want of a source";
ASSUME nwpb = 15 "a rough guess, for want of a source";
FOR k IN [kwbga, kwfga];  ASSUME {k} = 0.15 "a rough guess, for want of a source";  END;
ASSUME kwbza = 0.072 "the share that equation 719 has for the bonds of the other public funds";
ASSUME kwbgv = recode(tid < 1984, 0, 0.2) "rough, from memory: the state sold bonds at a variable rate from 1984";
ASSUME kwfgv = 0.5 "rough, from memory: much of the state's foreign debt was bank loans at a variable rate";
ASSUME kwabz = 0.85 "a rough guess, for want of a source";
FOR k IN [krea0, krea1];  ASSUME {k} = 0 "banks need make no special deposits";  END;

// Equations 634 and 720 put the private funds' assets at 108,024 and the public funds' at 33,685, before 1984.
ASSUME Tffpn = 0.035*Y "rough: it brings the funds' assets near the figure in equation 634";
ASSUME Tffon = 0.011*Y "rough: it brings the funds' assets near the figure in equation 720";

ASSUME Wzbg = min(0.5, 0.05*(tid - 1974))*Y "rough: the state's bond debt rises to half of GDP";
ASSUME Wflg = min(0.15, 0.02*(tid - 1974))*Y "rough: the state's foreign debt rises to 15 per cent of GDP";
ASSUME Wgbz = 0.09*Y "rough share of GDP";
FOR w IN [Wrbz, Wbqb, Wpdsb];  ASSUME {w} = 0.06*Y "rough share of GDP";  END;
FOR w IN [Wnqn, Wfqp];  ASSUME {w} = 0.04*Y "rough share of GDP";  END;
FOR w IN [Wsbz, Wibz, Wglp, Wflt, Wflh, Wfll];  ASSUME {w} = 0.02*Y "rough share of GDP";  END;
FOR w IN [Wall, Wbll, Wbqf, Wbvf, Welf, Welp, Wfbzx, Wfle, Wglf, Wgll, Whbz, Whll, Wlbz, Wtlf, Wzbl];
  ASSUME {w} = 0.01*Y "rough share of GDP";
END;
FOR w IN [Wbdn, Wflb, Wfqg, Wilg, Wplb, Wzbf];  ASSUME {w} = 0 "small, and left out";  END;
ASSUME Tinn = 0.008*Y "rough share of GDP";
ASSUME Tono = 0.006*Y "rough share of GDP";
