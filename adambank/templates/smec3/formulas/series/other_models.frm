// The inputs of the models in models/: what each series is, and its unit.

FOR x IN [UP, MOMS, TE, TCAX, TCAV, LFW, LFR, FCOV, FIO, NQO, PCOT, SA, SYS];
  SERIES A{x} "Change in {x}, an instrument of the simplified model" "as {x}";
END;

FOR u IN uses;
  SERIES f{u} "Final use: {u.label}" "million DKK, 1973 prices";
  SERIES kf{u} "Ratio of f{u} to the main model's series" "ratio";
END;
FOR i IN industries;
  SERIES g{i} "Output, {i.label}" "million DKK, 1973 prices";
  SERIES Jg{i} "Demand per unit of FX that gives the printed output of 1977, {i.label}" "ratio";
  SERIES L{i} "Employment in full-time terms, {i.label}" "1000 persons";
  SERIES gL{i} "Output per person in 1977, {i.label}" "thousand DKK, 1973 prices";
  SERIES pace{i} "Growth of productivity against the average, {i.label}" "per cent";
  FOR j IN industries;  SERIES ax{i}_{j} "Input from {i.label} per unit of output in {j.label}" "ratio";  END;
  FOR u IN uses;  SERIES ex{i}_{u} "Supply from {i.label} per unit of {u.label}" "ratio";  END;
END;
SERIES kL "Employment in the 17 industries over that in the main model" "ratio";

SERIES t "Time, 1950 = 1" "years";
SERIES A "Employment in urban industries, by the vintage model" "1000 persons";
SERIES CWV "Expected user cost of machinery over the yearly wage in thousands" "ratio";
SERIES kCWV "Ratio of CWV to this bank's factor prices" "ratio";
