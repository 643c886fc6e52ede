// The history of the series that only the model needs.
// A normal level is an average of the years up to its own, so it knows nothing of later years.

SERIES dt "Strength of history's trends" "1 in history, and 0 in balanced growth";
FRML _I dt = 1;

SERIES gY "Recent growth in GDP" "change in the logarithm, smoothed";
PERIOD %first_year;  ASSUME gY = %growth "it starts at balanced growth";  END;

// ### Consumption ###

SERIES fCpx "Private consumption as households plan it, volume" "million DKK, chained {%base_year} prices";
FRML _I fCpx = fCp;

FOR p IN purposes - [h];
  SERIES gC{p} "Planned growth in consumption of {p.label}" "change in the logarithm";
  FRML _I gC{p} = dlog(fC{p});
END;

SERIES bcp "Consumption over income and wealth" "logarithm";
FRML _I bcp = log(Cp) - (1 - %c_wealth)*log(Yd) - %c_wealth*log(Wp);

SERIES bcps "Normal consumption over income and wealth" "logarithm";
PERIOD %first_year;           ASSUME bcps = bcp "it starts at its normal level";         END;
PERIOD %first_year + 1 TO *;  FRML _I bcps = %memory*bcps[-1] + (1 - %memory)*bcp;  END;

// ### Capital ###

SERIES iw "Long-term interest rate" "rate";
PERIOD %first_year;           ASSUME iw = 0.03 "a round figure, where AMECO has none";  END;
PERIOD %first_year + 1 TO *;  ASSUME iw = iw[-1] "unchanged, where AMECO has no figure";  END;

SERIES rrp "Risk premium on capital (assumed)" "rate";
ASSUME rrp = 0.04 "a round figure";

SERIES rr "Required real return on capital" "rate";
FRML _I rr = (1 - %interest_tax)*iw - %inflation + rrp;

ASSUME bdbh = 0.025 "a life of about 40 years";
ASSUME bdb = 0.035 "a life of about 30 years";
ASSUME bdm = 0.14 "a life of about 7 years";
ASSUME bdi = 0.2 "a life of about 5 years";

FOR k IN assets;
  SERIES bd{k} "Depreciation rate, {k.label} (assumed)" "share of the stock";
  SERIES gK{k} "Net investment rate, {k.label} (proxy)" "share of last year's stock";
  SERIES fK{k} "Capital stock, {k.label} (proxy)" "million DKK, chained {%base_year} prices";
  SERIES gI{k} "Planned growth in investment, {k.label}" "change in the logarithm";
  SERIES uc{k} "Real user cost, {k.label}" "rate";
  SERIES bk{k} "Capital over GDP, corrected for the user cost, {k.label}" "logarithm";
  SERIES bks{k} "Normal capital over GDP, corrected for the user cost, {k.label}" "logarithm";
  FRML _I gI{k} = dlog(fI{k});
  FRML _I uc{k} = (rr + bd{k})*pI{k}/pY;
  FRML _I bk{k} = log(fK{k}/fY) + %k_substitution*log(uc{k});
  PERIOD %first_year;
    ASSUME bks{k} = bk{k} "the stock starts at its normal level";
    ASSUME gK{k} = 0.02 "the stock starts on a steady path";
    FRML _I fK{k} = (1 + gK{k})*fI{k}/(gK{k} + bd{k});
  END;
  PERIOD %first_year + 1 TO *;
    FRML _I fK{k} = (1 - bd{k})*fK{k}[-1] + fI{k};
    FRML _I gK{k} = fK{k}/fK{k}[-1] - 1;
    FRML _I bks{k} = %memory*bks{k}[-1] + (1 - %memory)*bk{k};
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

SERIES fEwa "The trading partners' imports, with AMECO's forecast" "index";
SERIES fEw "Export market" "index";
SERIES gEw "Recent growth in the export market" "change in the logarithm, smoothed";
SERIES pEr "Danish export prices over those of 24 industrial countries, in one currency" "index";
PERIOD %first_year;
  ASSUME fEwa = 1 "an index";
  ASSUME gEw = %growth "it starts at balanced growth";
  ASSUME pEr = 1 "an index";
END;
PERIOD %first_year + 1 TO *;
  ASSUME dlog(fEwa) = 0.6*dlog(fEqs) "trade that only passes through Denmark follows foreign demand, but grows faster";
  ASSUME dlog(pEr) = dlog(pE/pMnz) "competitors' prices follow those of imported manufactures";
END;

FRML _I fEw = fEwa;

SERIES pEw "Competitors' export prices, in DKK" "index";
FRML _I pEw = pE/pEr;

FOR g IN export_groups - [e, qs];
  SERIES gpE{g} "Recent growth in the relative price of exports of {g.label}" "change in the logarithm, smoothed";
  PERIOD %first_year;  ASSUME gpE{g} = 0 "no earlier change is still at work";  END;
END;

FOR j IN contested;
  SERIES gpM{j} "Recent growth in the Danish price over the import price, {j.label}" "change in the logarithm, smoothed";
  PERIOD %first_year;  ASSUME gpM{j} = 0 "no earlier change is still at work";  END;

  SERIES gM{j} "Shift from Danish output to imports, {j.label}" "share of the contested deliveries";
  FRML _I gM{j} = sum(u IN uses - [Il, E], M{j}_{u}_pyp - M{j}_{u}[-1]*f{u}/f{u}[-1])
                 /sum(u IN uses - [Il, E], max(0, min(X{j}_{u}[-1], M{j}_{u}[-1]))*f{u}/f{u}[-1]);
END;

// ### Labour ###

SERIES U "Population" "1000 persons";
SERIES Ul "Unemployment" "1000 persons";
SERIES Ua "Labour force: employment and unemployment" "1000 persons";
SERIES Uan "Labour force living in Denmark" "1000 persons";
SERIES bul "Unemployment rate" "share of the labour force";
SERIES buls "Normal unemployment rate" "share of the labour force";
SERIES Qs "Normal employment" "1000 persons";
FRML _I Ua = Q + Ul;
ASSUME Uan = Ua "as many commute out as in, where AMECO has no figure";
FRML _I bul = Ul/Ua;
FRML _I Qs = (1 - buls)*Ua;
PERIOD %first_year;
  ASSUME U = 2*Q "a round figure, where AMECO has none";
  ASSUME Ul = 0.06*Q/0.94 "6 per cent of the labour force, where AMECO has no figure";
  ASSUME buls = bul "unemployment starts at its normal rate";
END;
PERIOD %first_year + 1 TO *;
  ASSUME U = 1.003*U[-1] "slow growth, where AMECO has no figure";
  ASSUME Ul = max(0.01*Q, 0.75*1.003*Ua[-1] + 0.25*Q/0.94 - Q)
    "the labour force is a slow trend through employment, where AMECO has no figure";
  FRML _I buls = %memory*buls[-1] + (1 - %memory)*bul;
END;

PERIOD %last_data_year + 1;
  ASSUME dlog(Uan) = dlog(Q[-1]) "the labour force follows employment a year later, where AMECO has no forecast";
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
