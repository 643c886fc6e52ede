// The calibration against the report's printed levels.

PERIOD 1978;
  FOR x IN [X, FX, FXB, YD, TTO, E, M, NQO, SUW1, PCOV, PIO];
    CHECK "{x} is the estimate of May 1978" {x} = may_{x} WITHIN 0.001;
  END;
  CHECK "the average tax rate on wages and transfers is sw" TKSW/YSW = par_sw WITHIN 0.00001;
  CHECK "the average tax rate on other income is sr" TKSR/YSR = par_sr WITHIN 0.00001;
END;

PERIOD 1976;
  FOR x IN [YW, YP];  CHECK "{x} is the printed figure of 1976" {x} = y76_{x} WITHIN 0.5;  END;
  WARN "the tax rates of 1978 give disposable income in 1976 within 3 per cent" YD/y76_YD = 1 WITHIN 0.03;
END;

PERIOD 1977 TO %horizon;
  CHECK "GDP has its printed growth" FX = printed_FX WITHIN 0.001;
  CHECK "there is unemployment" UN > 0;
  FOR x IN [W, R];  FOR n IN steps;  CHECK "{x}{n} is a share" {x}{n} >= 0;  END;  END;
END;
