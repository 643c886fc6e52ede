// Supply and use in 1978. The figures of May are kept, and those of November are scaled to May's totals.
// A "rough" figure, here and in the other files, is a language model's guess at the order of size. It has no source.

// The components whose price is not printed.
SET guessed = [CB "cars", IH "new dwellings", IBB "urban buildings", IBA "civil works", IL "agricultural investment",
  RBM "repairs of machinery", RBB "repairs of buildings", RBA "repairs of civil works", RL "agricultural repairs",
  RO "public repairs", COQ "other public consumption", JB "urban inventories", EI "manufactured exports",
  EL "agricultural exports", EA "other exports of goods", ESF "exports of ships and aircraft",
  ET "exports of services"];
SET guessed_imports = [MA "imports for agriculture", MSF "imports of ships and aircraft", MT "imports of services"];

FOR x IN guessed + guessed_imports + [CA "consumption except cars", IBM "urban machinery", IO "public investment",
    COV "public consumption of goods", rest "public purchases except wages and repairs"];
  SERIES value_{x} "Calibrated value of {x.label} in 1978" "million DKK";
END;
FOR x IN guessed + guessed_imports;  SERIES guess_{x} "Guess at the price of {x.label}" "index, 1955 = 1";  END;
SERIES scale_home "May's domestic demand over November's" "ratio";
SERIES scale_exports "May's exports over November's" "ratio";
SERIES scale_prices "Factor on the guessed prices that gives the printed real GDP" "ratio";

PERIOD 1978;
  // Values. The parameters f and h of table V.13 imply consumption at market prices.
  FRML _I value_CA = par_f/AMCA*par_h/may_FCA;
  FRML _I scale_home = (may_demand - value_CA - may_PCOT*FCOT - nov_JB)
    /(nov_CB + nov_IH + nov_IBM + nov_IBB + nov_other_investment + nov_repairs + nov_public - nov_WZO);
  FRML _I scale_exports = may_E/(nov_EI + nov_EL + nov_EA + nov_ESF + nov_ET);
  FOR x IN [CB, IH, IBM, IBB];  ASSUME value_{x} = scale_home*nov_{x} "November's share";  END;
  FOR x IN [EI, EL, EA, ESF, ET];  ASSUME value_{x} = scale_exports*nov_{x} "November's share";  END;
  FOR x IN [JB, MT];  ASSUME value_{x} = nov_{x} "November's estimate";  END;
  ASSUME value_IL = 0.65*scale_home*nov_other_investment "rough share";
  ASSUME value_IBA = 0.35*scale_home*nov_other_investment "rough share";
  ASSUME value_RBM = 0.45*scale_home*nov_repairs "rough share";
  ASSUME value_RBB = 0.35*scale_home*nov_repairs "rough share";
  ASSUME value_RBA = 0.05*scale_home*nov_repairs "rough share";
  ASSUME value_RL = 0.15*scale_home*nov_repairs "rough share";
  ASSUME value_RO = (1 + MOMS)*scale_home*(nov_all_repairs - nov_repairs) "November's estimate, with VAT";
  FRML _I value_rest = scale_home*(nov_public - nov_WZO) - value_RO;
  ASSUME value_IO = y76_IO[-2]/y76_WZO[-2]*may_PCOT*FCOT "its ratio to public wages in 1976";
  ASSUME value_COV = 0.7*(value_rest - value_IO) "rough share";
  FRML _I value_COQ = value_rest - value_IO - value_COV;
  ASSUME value_MA = 0.6*nov_other_imports "rough share";
  ASSUME value_MSF = 0.4*nov_other_imports "rough share";

  // Prices that are not printed. Those of work by hand have risen most since 1955, and those of traded goods least.
  FOR x IN [EI, EA, ESF, MA, MSF, JB];  ASSUME guess_{x} = 2.35 "rough, between the two printed import prices";  END;
  FOR x IN [CB, COQ];  ASSUME guess_{x} = 2.65 "rough";  END;
  FOR x IN [EL, ET, MT, IL];  ASSUME guess_{x} = 3.2 "rough";  END;
  FOR x IN [IBB, IBA, RBM];  ASSUME guess_{x} = 4.5 "rough, near the printed price of public investment";  END;
  FOR x IN [IH, RBB, RBA, RL, RO];  ASSUME guess_{x} = 5.5 "rough";  END;
  FRML _I scale_prices = (sum(x IN guessed, value_{x}/guess_{x}) - sum(x IN guessed_imports, value_{x}/guess_{x}))
    /(may_FX - FCA - FCOT - FCOV - FIO - FIBM + FMK + FMIK);

  // Volumes. The parameter mik is 1.403 times last year's ratio of FMIK to FXB.
  FOR x IN guessed + guessed_imports;  FRML _I F{x} = value_{x}/(scale_prices*guess_{x});  END;
  FOR x IN [FCA, FXB, FONQ, PMIK, PMK, QCA];  FRML _I {x} = may_{x};  END;
  FRML _I FCOT = may_NQO/may_FONQ;
  FRML _I FCOV = value_COV/may_PCOV;
  FRML _I FIO = value_IO/may_PIO;
  FRML _I FMIK = par_mik/1.403*FXB[-1]/path_imports[-1];
  FRML _I FMK = (may_M - PMIK*FMIK - sum(x IN guessed_imports, value_{x}))/PMK;
  FRML _I FTTO = par_d*FCP;
  ASSUME FILM = 0.45*FIL "rough share";
  ASSUME FIOM = 0.1*FIO "rough share";
  ASSUME FXL = 6300 "rough";
  ASSUME FXBO = 3300 "rough";
  ASSUME FJL = 0 "November's estimate";

  // The parameter mk is 1.1925 times last year's ratio of imported consumer goods to consumption.
  FRML _I VCMK = par_mk/1.1925*FC[-1]/FMK[-1];

  // Prices.
  FOR x IN guessed + guessed_imports - [CB, IH, IBB, RO, EI, EL];  FRML _I P{x} = value_{x}/F{x};  END;
  FRML _I PELF = value_EL/FEL;
  FRML _I QEI = value_EI/FEI;
  FRML _I QIBB = value_IBB/FIBB;
  FRML _I QIM = value_IBM/FIBM;
  FRML _I QRO = value_RO/FRO/(1 + MOMS);
  FRML _I QCOV = may_PCOV/(1 + MOMS);
  FRML _I QIO = may_PIO/(1 + MOMS);
  FRML _I QCB = value_CB/((1 + MOMS)*(1 + TCBR))/FCB;
  FRML _I QIH = (value_IH - MOMS*(par_a - NCB) + SIH)/FIH;
  ASSUME PJL = PELF "the price of agricultural exports";
  FOR x IN [PMC, PMI];  ASSUME {x} = PMK "the price of all competing imports";  END;
END;
