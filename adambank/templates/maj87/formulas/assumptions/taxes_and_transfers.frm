// The tax scale, transfers and the small items of the public accounts.
// The figures for 1978 are from SMEC III (Danish Economic Council, 1979), tables IV.3 and V.13.

ASSUME tsk = 0.232 + recode(tid < 1983, 0, 0.04 + 0.005*(tid - 1983))
  "the rate of 1978, and from 1983 a rise that brings disposable income's share near that of the report's baseline";
ASSUME tsp = 0.0405 "the rate of 1978, as SMEC III uses it";
ASSUME tsu = 0.9 "the factor of 1978";
ASSUME tsu2 = 0.16 "the rate of 1978";
ASSUME tsu3 = 0.32 "the rate of 1978";
ASSUME tsu4 = 0.44 "the rate of 1978";
ASSUME tsu5 = 0 "the scale has three steps";

// Each bracket's share of taxable income, and how it moves when income rises 1 per cent.
ASSUME bys10 = 0.24 "a rough guess, for want of a source";
ASSUME bys20 = 0.61 "a rough guess, for want of a source";
ASSUME bys30 = 0.11 "a rough guess, for want of a source";
ASSUME bys40 = 0.04 "a rough guess, for want of a source";
ASSUME bys11 = (0.03 - bys10)/100 "rough: 3 per cent of added income falls in this bracket";
ASSUME bys21 = (0.47 - bys20)/100 "rough: 47 per cent of added income falls in this bracket";
ASSUME bys31 = (0.33 - bys30)/100 "rough: 33 per cent of added income falls in this bracket";
ASSUME bys41 = (0.17 - bys40)/100 "rough: 17 per cent of added income falls in this bracket";
FOR b IN [bys50, bys51];  ASSUME {b} = 0 "the scale has three steps";  END;

ASSUME kyal2e = Yw/Yw[-2] "provisional incomes are uprated by two years' growth of wages";
ASSUME kssy = 0.96 "it gives about the 67,300 million of income tax that SMEC III has for 1978";
ASSUME ksba = 0.97 "its typical value, according to the overview of ADAM, March 1981";
ASSUME ksbaf = 0.88 "rough allowance for deductions, as A-income is gross";
ASSUME kskug = 0.4 "a rough guess, for want of a source";
ASSUME ksoo = 1.05 "rough interest on refunds";
ASSUME ksro = 1.08 "rough interest on tax owed";
ASSUME bsrmk = 0.3 "a rough guess, for want of a source";
ASSUME Srkl = 0 "it matters only up to 1975";
ASSUME ksds = 0.45 "rough share of companies' surplus that is taxed";
ASSUME ksdu = 0.5 "a rough guess, for want of a source";
PERIOD * TO 1983;  ASSUME tsdr = 0 "the tax on real interest has a rate from 1984";  END;

FOR s IN [Sbu, Sov, Sksi, Sagb, Sasr, Tkoi, Siqu];  ASSUME {s} = 0.001*Y "rough share of GDP";  END;
FOR s IN [Ssf, Sak, Tysb, Tefp, Siqv, Siqr1];  ASSUME {s} = 0.002*Y "rough share of GDP";  END;
FOR s IN [Srv, Sdp1, Taoir];  ASSUME {s} = 0.004*Y "rough share of GDP";  END;
FOR s IN [Typri, Tiov, Taour, Tkou];  ASSUME {s} = 0.01*Y "rough share of GDP";  END;
ASSUME Siqej = 0.015*Y "rough share of GDP";
ASSUME Siqqto = -0.065*Xqt "rough: most of the 1980 table's net subsidy to the industry";
FOR s IN [Tior, Tifou, Tfrn, kta, tadf];  ASSUME {s} = 0 "small, and left out";  END;

ASSUME taqw = 10*lna "rough: ten hours' pay a year";
ASSUME tafm = 10*lna "rough: ten hours' pay a year";
ASSUME taqp = 3*lna "rough: three hours' pay a year";
ASSUME ktopk = 0.012 "a rough guess, for want of a source";
ASSUME ktopl = 0.02 "a rough guess, for want of a source";

ASSUME ttyp = 33000 "a rough guess, for want of a source";
ASSUME ttyd = 64200*45.74/lih[1977] "once indexed, the 64,200 DKK of 1978";
ASSUME ttyk = 25 "a rough guess, for want of a source";
ASSUME Tysa = (0.019 + 0.004*min(4, max(0, tid - 1978)))*Y
  "it gives about SMEC III's transfers in 1978, and the outlays of the report's baseline in 1982";
ASSUME Tyrr = 0.008*Y "it gives about the 4,750 million of tax-free transfers that SMEC III has for 1976";
ASSUME Tyt = 0.002*Y "rough share of GDP";

ASSUME Cok = 0.68*Co "rough local share";
FOR b IN [biok, biovk];  ASSUME {b} = 0.65 "rough local share";  END;
ASSUME Tfkn = 0 "local government balances its budget";

// The model group's notes print these three rates for 1980.
ASSUME ttefb = 0.0064 "the rate of 1980";
ASSUME ttefe = 0.117 "the rate of 1980";
ASSUME ttenu = -0.0069 "the rate of 1980";
FOR s IN [Tefem, Tefr, Twen, Tken, Enfg, Tufgn, Tkfgn];  ASSUME {s} = 0 "small, and left out";  END;
