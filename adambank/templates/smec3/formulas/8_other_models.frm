// What the models in models/ read, beside the main model's series.

// The simplified model is in changes, so all its variables are 0 in the baseline.
PERIOD 1978;
  FOR x IN [UP, MOMS, TE, TCAX, TCAV, LFW, LFR, FCOV, FIO, NQO, PCOT, SA, SYS];  ASSUME A{x} = 0 "no change";  END;
  FOR x IN [X, YD, FCA, TTO, QB, FX, EM, FXB, SAS];  ASSUME A{x} = 0 "no change";  END;
END;

// The input-output after-model. Each final use keeps the ratio that it had in 1973 to the main model's series.
PERIOD 1973;
  FRML _I kf1 = f1/FCA;
  FRML _I kf2 = f2/FCB;
  FOR u IN [3, 15];  FRML _I kf{u} = f{u}/FET;  END;
  FRML _I kf4 = f4/FCOV;
  FRML _I kf5 = f5/FCOT;
  FRML _I kf6 = f6/(FIBM + FILM);
  FRML _I kf7 = f7/(FIH + FIBB + FIBA + FIL - FILM);
  FRML _I kf8 = f8/FIOM;
  FRML _I kf9 = f9/(FIO - FIOM);
  FRML _I kf10 = f10/FXL;
  FRML _I kf11 = f11/(FJB + FJL);
  FRML _I kf12 = f12/(FEL + FEA);
  FRML _I kf13 = f13/FEI;
  FRML _I kf14 = f14/(FESF + FET);
  FRML _I kf16 = f16/FM;
  FRML _I kf17 = f17/FX;
  FOR i IN industries;  ASSUME Jg{i} = 0 "the table's own year needs no correction";  END;
END;
PERIOD 1974 TO %horizon;
  FOR u IN uses;  ASSUME kf{u} = kf{u}[-1] "the ratio of 1973";  END;
  FOR i IN industries;
    FOR j IN industries;  ASSUME ax{i}_{j} = ax{i}_{j}[-1] "the coefficient of 1973";  END;
    FOR u IN uses;  ASSUME ex{i}_{u} = ex{i}_{u}[-1] "the coefficient of 1973";  END;
  END;
END;

// Employment starts from the printed figures of 1977. The update calibrates Jg to that year's output.
PERIOD 1977;
  FOR i IN industries;  FRML _I gL{i} = g{i}/L{i};  END;
  FRML _I kL = sum(i IN industries, L{i})/employed;
END;
FOR x IN gL{industries} + pace{industries} + [kL];
  PERIOD 1973 TO 1976;  ASSUME {x} = {x}[+1] "the figure of 1977";  END;
END;
FOR x IN gL{industries} + pace{industries} + Jg{industries} + [kL];
  PERIOD 1978 TO %horizon;  ASSUME {x} = {x}[-1] "the figure of 1977";  END;
END;

// The vintage model. The jobs on each new vintage show what factor prices were expected, by equation 7.
PERIOD 1955;  FRML _I t = 6;  END;
PERIOD 1956 TO %horizon;  FRML _I t = t[-1] + 1;  END;
PERIOD 1956 TO 1976;
  FRML _I A = QB;
  FRML _I CWV = 0.2821/(1 - 0.2821)*ADnew/FIBM;
  FRML _I kCWV = CWV/movavg(1000*PKM/WBA, 3);
END;
PERIOD 1977 TO %horizon;
  ASSUME kCWV = kCWV[-1] "the ratio of 1976";
  ASSUME S = 0 "the labour market stays slack";
END;
