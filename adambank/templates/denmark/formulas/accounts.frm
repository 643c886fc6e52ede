// The main aggregates, in current prices and (_pyp) in the previous year's prices.

SET aggregates = [
  Y "gross domestic product", X "output", M "imports", V "inputs", Cp "private consumption",
  If "gross fixed investment", I "gross investment", Yf "gross value added"
];

FOR n IN aggregates;
  SERIES {n} "{n.label}" "million DKK, current prices";
  SERIES {n}_pyp "{n.label}" "million DKK, previous year's prices";
END;

FRML _I X = sum(s IN outputs, {s});
FRML _I M = sum(s IN imports, {s});
FRML _I V = sum(u IN inputs, {u});
FRML _I Cp = sum(u IN consumption, {u});
FRML _I If = sum(u IN fixed_investment, {u});
FRML _I I = If + Il;
FRML _I Y = Cp + Co + I + E - M;

FRML _I X_pyp = sum(s IN outputs, {s}_pyp);
FRML _I M_pyp = sum(s IN imports, {s}_pyp);
FRML _I V_pyp = sum(u IN inputs, {u}_pyp);
FRML _I Cp_pyp = sum(u IN consumption, {u}_pyp);
FRML _I If_pyp = sum(u IN fixed_investment, {u}_pyp);
FRML _I I_pyp = If_pyp + Il_pyp;
FRML _I Y_pyp = Cp_pyp + Co_pyp + I_pyp + E_pyp - M_pyp;

FOR j IN industries;
  SERIES Yf{j} "Gross value added, {j.label}" "million DKK, current prices";
  FRML _I Yf{j} = X{j} - V{j};

  SERIES lna{j} "Hourly compensation of employees, {j.label}" "DKK an hour";
  FRML _I lna{j} = Yw{j}/Hqw{j};
END;

FRML _I Yf = sum(j IN industries, Yf{j});

SERIES lna "Hourly compensation of employees" "DKK an hour";
FRML _I lna = Yw/Hqw;

// Foreign tourists' spending is taken out of consumption and counted as exports. Balancing holds these cells fixed.
PERIOD %last_final_year + 1 TO *;
  FRML _I Mt_E = -Cet;
  FRML _I Mt_E_pyp = -Cet_pyp;
END;
