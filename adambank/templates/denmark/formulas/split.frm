// The parts of qz. Their outputs and cells come from [splits.transport], later in the routine,
// so those that a formula reads are declared here.

FOR t IN transport;
  SERIES X{t} "Output of {t.label}";
  SERIES X{t}_pyp "Output of {t.label}";
  SERIES fX{t} "Output of {t.label}, volume" "million DKK, chained {%base_year} prices";
  SERIES pX{t} "Output of {t.label}, deflator" "index, {%base_year} = 1";
  PERIOD * TO %base_year - 1;  FRML _I fX{t} = fX{t}[+1]*X{t}/X{t}_pyp[+1];  END;
  PERIOD %base_year;           FRML _I fX{t} = X{t};                         END;
  PERIOD %base_year + 1 TO *;  FRML _I fX{t} = fX{t}[-1]*X{t}_pyp/X{t}[-1];  END;
  FRML _I pX{t} = X{t}/fX{t};

  FOR u IN uses;
    SERIES X{t}_{u}_pyp "Output of {t.label}, for {u.label}";
    SERIES aX{t}_{u} "Coefficient of output of {t.label}, for {u.label}" "share, previous year's prices";
    FRML _I aX{t}_{u} = X{t}_{u}_pyp/{u}_pyp;
  END;
END;
