// Exogenous series that are the same in all years.

PERIOD 1970 TO %horizon;
  FOR x IN [DC69, DUMC, ASST, TSCA, TSCB, TCAE, TCBE, TDWE, TDRE];
    ASSUME {x} = 0 "it has no part in the simulated years";
  END;
  FOR x IN [DUMT, DUTW, DSA1];  ASSUME {x} = 1 "its value in the simulated years";  END;
  FOR x IN [TCBX, SCB, DP52, DP53, DP55];  ASSUME {x} = 0 "as in the report";  END;
  FOR x IN [TCBV, TEI, TIB, TIM, TKKW, NBS, DUGA];  ASSUME {x} = 0 "small, and not printed for 1978";  END;
  ASSUME DH = 0 "no year has pressure on capacity";
  ASSUME VCUK = 1 "no year has a drastic swing in the use of capacity";
  ASSUME DFXU = 0.03 "rough";
  ASSUME HSLO = 1 "rough";

  ASSUME DIB = 0.02 "section III.4";
  ASSUME LK = LO "overdrafts cost the same as bonds";
  ASSUME TI = 0.37 "rough: the rate of company tax";
  ASSUME ZM = 0.84 "rough: 30 per cent a year of the balance, discounted at 9 per cent";
  ASSUME ZB = 0.5 "rough: 6 per cent for ten years and then 2, discounted at 9 per cent";

  ASSUME A1 = 0 "its value in 1976, in section IV.A";
  ASSUME A2 = 1.08 "its value in 1976, in section IV.A";
  ASSUME ATRW = 0.22 "rough";
  ASSUME LS = 0.05 "rough";
  ASSUME KTSU = 0.9 "rough; only its product with TSUM counts";
  ASSUME PCT = 0.07 "rough";
  ASSUME AND = 0.5 "rough";
END;
