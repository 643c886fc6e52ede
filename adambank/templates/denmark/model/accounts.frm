// Incomes and the national accounts. The J-terms of the identities hold only the tables' rounding.

// ### Incomes ###

FOR j IN industries;
  FRML _I Yf{j} = X{j} - V{j};
  FRML _IJ_ Yf{j}_pyp = X{j}_pyp - V{j}_pyp;
  FRML _I Yw{j} = lna{j}*Hqw{j};
  FRML _I Spz{j} = tpz{j}*X{j};
  FRML _IJ_ Yr{j} = Yf{j} - Yw{j} - Spz{j};
END;
FOR n IN [Yf, Yw, Spz, Yr];
  FRML _I {n} = sum(j IN industries, {n}{j});
END;
FRML _I Yf_pyp = sum(j IN industries, Yf{j}_pyp);

// ### Supply and demand ###

FRML _I X = sum(s IN outputs, {s});
FRML _I M = sum(s IN imports, {s});
FRML _I V = sum(u IN inputs, {u});
FRML _I Cp = sum(u IN consumption, {u});
FRML _I If = sum(u IN fixed_investment, {u});
FRML _I I = If + Il;

FRML _I X_pyp = sum(s IN outputs, {s}_pyp);
FRML _I M_pyp = sum(s IN imports, {s}_pyp);
FRML _I V_pyp = sum(u IN inputs, {u}_pyp);
FRML _I Cp_pyp = sum(u IN consumption, {u}_pyp);
FRML _I If_pyp = sum(u IN fixed_investment, {u}_pyp);
FRML _I I_pyp = If_pyp + Il_pyp;

// ### GDP from three sides ###

FRML _I Y = Cp + Co + I + E - M;
FRML _I Y_pyp = Cp_pyp + Co_pyp + I_pyp + E_pyp - M_pyp;

SERIES Yprod "Gross domestic product, from production" "million DKK, current prices";
FRML _I Yprod = Yf + Spp + Spg;

SERIES Yinc "Gross domestic product, from incomes" "million DKK, current prices";
FRML _I Yinc = Yw + Yr + Spz + Spp + Spg;

// ### Chained volumes ###

FOR n IN [Y, X, M, V, Cp, If, I, Yf] + Yf{industries};
  FRML _I f{n} = f{n}[-1]*{n}_pyp/{n}[-1];
  FRML _I p{n} = {n}/f{n};
END;
