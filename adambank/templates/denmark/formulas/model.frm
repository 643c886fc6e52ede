// The history of the series that only the model needs. Where the workbooks lack a variable, a proxy stands in.
// A source wins over a formula, so give real figures under the same name to replace one. Then estimate again.

// ### Income ###

SERIES tsd "Direct tax rate (assumed)" "share of income";
ASSUME tsd = 0.38 "a round figure: the workbooks have no direct taxes";

SERIES byr "Households' share of the gross surplus (assumed)" "share";
ASSUME byr = 0.5 "a round figure: the rest is depreciation and retained profit";

SERIES bty "Transfer per recipient (assumed)" "share of average pay";
ASSUME bty = 0.45 "a round figure: the workbooks have no transfers";

SERIES buy "Recipients of transfers at normal employment (assumed)" "per person employed";
ASSUME buy = 0.7 "a round figure: the workbooks have no population";

// ### Consumption ###

SERIES fCpx "Private consumption as households plan it, volume" "million DKK, chained {%base_year} prices";
FRML _I fCpx = fCp;

FOR p IN purposes - [h];
  SERIES gC{p} "Planned growth in consumption of {p.label}" "change in the logarithm";
  FRML _I gC{p} = dlog(fC{p});
END;

// ### Capital ###

SERIES rr "Required real return on capital (assumed)" "rate";
ASSUME rr = 0.04 "a round figure: the workbooks have no interest rates";

ASSUME bdbh = 0.025 "a life of about 40 years";
ASSUME bdb = 0.035 "a life of about 30 years";
ASSUME bdm = 0.14 "a life of about 7 years";
ASSUME bdi = 0.2 "a life of about 5 years";

FOR k IN assets;
  SERIES bd{k} "Depreciation rate, {k.label} (assumed)" "share of the stock";
  SERIES gK{k} "Net investment rate, {k.label} (proxy)" "share of last year's stock";
  SERIES fK{k} "Capital stock, {k.label} (proxy)" "million DKK, chained {%base_year} prices";
  PERIOD %first_year;
    ASSUME gK{k} = 0.02 "the stock starts on a steady path";
    FRML _I fK{k} = (1 + gK{k})*fI{k}/(gK{k} + bd{k});
  END;
  PERIOD %first_year + 1 TO *;
    FRML _I fK{k} = (1 - bd{k})*fK{k}[-1] + fI{k};
    FRML _I gK{k} = fK{k}/fK{k}[-1] - 1;
  END;
END;

SERIES bIl "Inventory investment in goods" "share of last year's supply";
FRML _I bIl = sum(s IN stocked, {s}_Il_pyp)/sum(s IN stocked, {s}[-1]);

// ### Foreign trade ###

FOR g IN export_groups;
  SERIES fE{g} "Exports of {g.label}, volume" "million DKK, chained {%first_year} prices";
  SERIES pE{g} "Exports of {g.label}, deflator" "index, {%first_year} = 1";
  PERIOD %first_year;
    FRML _I fE{g} = sum(s IN exported_{g}, {s}_E);
  END;
  PERIOD %first_year + 1 TO *;
    FRML _I fE{g} = sum(s IN exported_{g}, {s}_E_pyp)/pE{g}[-1];
  END;
  FRML _I pE{g} = sum(s IN exported_{g}, {s}_E)/fE{g};
END;

SERIES fEw "Export market (proxy)" "index, {%first_year} = 1";
PERIOD %first_year;
  ASSUME fEw = 1 "an index";
END;
PERIOD %first_year + 1 TO *;
  ASSUME dlog(fEw) = 0.6*dlog(fEqs) "trade that only passes through Denmark follows foreign demand, but grows faster";
END;

FOR j IN contested;
  SERIES gM{j} "Shift from Danish output to imports, {j.label}" "share of the contested deliveries";
  FRML _I gM{j} = sum(u IN uses - [Il, E], M{j}_{u}_pyp - M{j}_{u}[-1]*f{u}/f{u}[-1])
                 /sum(u IN uses - [Il, E], max(0, min(X{j}_{u}[-1], M{j}_{u}[-1]))*f{u}/f{u}[-1]);
END;

// ### Labour ###

SERIES Qs "Normal employment (proxy)" "1000 persons";
PERIOD %first_year;
  ASSUME Qs = Q "employment starts at its normal level";
END;
PERIOD %first_year + 1 TO *;
  ASSUME Qs = 0.9*1.003*Qs[-1] + 0.1*Q "a slow trend through employment: the workbooks have no labour force";
END;

SERIES lnx "Hourly compensation at last year's mix of industries" "DKK an hour";
PERIOD %first_year;
  FRML _I lnx = lna;
END;
PERIOD %first_year + 1 TO *;
  FRML _I lnx = lnx[-1]*sum(j IN industries, lna{j}*Hqw{j}[-1])/Yw[-1];
END;

FOR j IN industries;
  SERIES Ha{j} "Hours per person, {j.label}" "1000 hours a year";
  FRML _I Ha{j} = Hq{j}/Q{j};

  SERIES bqw{j} "Employees' share of employment, {j.label}" "share";
  FRML _I bqw{j} = Qw{j}/Q{j};

  SERIES bhw{j} "Employees' share of hours, {j.label}" "share";
  FRML _I bhw{j} = Hqw{j}/Hq{j};

  SERIES tpz{j} "Rate of other production taxes, {j.label}" "share of output";
  FRML _I tpz{j} = Spz{j}/X{j};

  SERIES hn{j} "Normal hours per unit of output, {j.label}" "hours per DKK of volume";
  PERIOD %first_year;
    FRML _I hn{j} = Hq{j}/fX{j};
  END;
  PERIOD %first_year + 1 TO *;
    FRML _I hn{j} = 0.7*hn{j}[-1] + 0.3*Hq{j}/fX{j};
  END;
END;

// ### Trade margins ###

FOR u IN with_margin;
  SERIES Xqzn_{u} "Other services at the supplier's own price, for {u.label}" "million DKK, current prices";
  FRML _I Xqzn_{u} = Xqz_{u};

  SERIES pz{u} "Extra trade margin from an exogenised price, {u.label}" "DKK per DKK of volume";
  FRML _I pz{u} = (Xqz_{u} - Xqzn_{u})/f{u};
END;
