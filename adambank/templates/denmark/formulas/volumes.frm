// Chained volumes (f) and their deflators (p). Chained volumes do not add up: sums hold in the _pyp series.

SET chained = aggregates + outputs + uses - [Il] + Yf{industries} "gross value added, {}";

FOR n IN chained + imports + [Il "inventories and valuables"];
  SERIES f{n} "{n.label}, volume" "million DKK, chained {%base_year} prices";
  SERIES p{n} "{n.label}, deflator" "index, {%base_year} = 1";
END;

FOR n IN chained;
  PERIOD * TO %base_year - 1;  FRML _I f{n} = f{n}[+1]*{n}/{n}_pyp[+1];  END;
  PERIOD %base_year;           FRML _I f{n} = {n};                       END;
  PERIOD %base_year + 1 TO *;  FRML _I f{n} = f{n}[-1]*{n}_pyp/{n}[-1];  END;
  FRML _I p{n} = {n}/f{n};
END;

// Some imports are zero in some years. So the price is chained, and stands still in such a year.
FOR n IN imports;
  PERIOD * TO %base_year - 1;  FRML _I p{n} = p{n}[+1]*recode({n}[+1]*{n}_pyp[+1] > 0, {n}_pyp[+1]/{n}[+1], 1);  END;
  PERIOD %base_year;           FRML _I p{n} = 1;                                                                 END;
  PERIOD %base_year + 1 TO *;  FRML _I p{n} = p{n}[-1]*recode({n}*{n}_pyp > 0, {n}/{n}_pyp, 1);                  END;
  FRML _I f{n} = {n}/p{n};
END;

// Inventories change sign, so they cannot be chained.
SERIES pIl "Inventories and valuables, deflator (that of all output)";
FRML _I pIl = pX;
FRML _I fIl = Il/pIl;
