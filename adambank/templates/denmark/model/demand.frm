// Demand. The %coefficients stand in coefficients.frm, which `adambank estimate` proposes.

// ### Private consumption ###

// Error correction towards a constant share of disposable income.
// The income proxy moves with consumption itself, which would bias a free estimate of its first-year effect.
FRML _SJRD dlog(fCpx) = %c_const + %c_income*dlog(Yd/pCp) + %c_correction*log(Cp[-1]/Yd[-1]);
RESTRICT "as in ADAM, May 1987" %c_income = 0.618;
RESTRICT "consumption returns to its share of income" %c_correction <= 0;

// Housing follows the stock of dwellings. The other purposes share the rest, by total and by relative price.
FRML _SJRD dlog(fCh) = %ch_const + %ch_stock*gKbh[-1];
RESTRICT "more dwellings give more housing" %ch_stock >= 0;
FRML _GJRD fCnp = fCnp[-1]*fCo/fCo[-1];
FRML _GJRD fCet = fCet[-1]*Mt_E_pyp/Mt_E[-1];

FOR p IN purposes - [h, b];
  FRML _SJ_ gC{p} = %c{p}_const + %c{p}_total*dlog(fCpx) + %c{p}_price*dlog(pC{p}/pCp);
  RESTRICT "no purpose is an inferior good" %c{p}_total >= 0;
END;

// Vehicles last, so their purchases swing with the change in growth.
FRML _SJ_ gCb = %cb_const + dlog(fCpx) + %cb_swing*dif(dlog(fCpx)) + %cb_price*dlog(pCb/pCp);

FOR p IN purposes - [h];
  RESTRICT "a higher price lowers demand" %c{p}_price <= 0;
  FRML _GJRD fC{p} = fC{p}[-1]*exp(gC{p})*kC;
END;

SERIES kC "Factor that fits the purposes to planned consumption" "ratio";
FRML _I kC = (Cp[-1]*fCpx/fCpx[-1] - Ch_pyp - Cnp_pyp - Cet_pyp)/sum(p IN purposes - [h], C{p}[-1]*exp(gC{p}));

// ### Investment ###

// Each stock adjusts towards a desired level that is proportional to GDP and falls with the user cost.
VAL %k_substitution = 0.3;  // assumed: the workbooks have no interest rate to estimate it on

FOR k IN assets;
  SERIES uc{k} "Real user cost, {k.label} (proxy)" "rate";
  FRML _I uc{k} = (rr + bd{k})*pI{k}/pY;
  FRML _SJ_ gK{k} = %k{k}_const + %k{k}_lag*gK{k}[-1]
                  + %k{k}_now*(dlog(fY) - %k_substitution*dlog(uc{k}))
                  + %k{k}_before*(dlog(fY[-1]) - %k_substitution*dlog(uc{k}[-1]));
  RESTRICT "the stock reaches its desired level" %k{k}_lag + %k{k}_now + %k{k}_before = 1;
  RESTRICT "a higher desired stock raises investment" %k{k}_now >= 0;
  RESTRICT "a higher desired stock raises investment" %k{k}_before >= 0;
  FRML _GJRD fI{k} = (gK{k} + bd{k})*fK{k}[-1];
  FRML _I fK{k} = (1 - bd{k})*fK{k}[-1] + fI{k};
END;

FRML _SJ_D bIl = %il_const + %il_sales*log((Cp_pyp + If_pyp + E_pyp)/(Cp[-1] + If[-1] + E[-1]));
RESTRICT "inventories follow sales" %il_sales >= 0;

// ### Exports ###

// Competitors' prices are the import prices of the same kind, with 40 per cent of their effect in the first year.
// Energy exports, fEe, are exogenous.
FOR g IN export_groups - [e, qs];
  FRML _SJRD dlog(fE{g}) = %e{g}_const + %e{g}_market*dlog(fEw)
                         + %e{g}_price*(0.4*dlog(pE{g}/pM{g}) + 0.6*dlog(pE{g}[-1]/pM{g}[-1]));
  RESTRICT "a larger market raises exports" %e{g}_market >= 0;
  RESTRICT "a higher price lowers exports" %e{g}_price <= 0;
END;
FRML _SJRD dlog(fEqs) = %eqs_const + dlog(fEw);

FOR g IN export_groups;
  FRML _I pE{g} = sum(s IN exported_{g}, {s}_E)/fE{g};
END;
FRML _I fE = E_pyp/pE[-1];

// ### Inputs and imports ###

FOR j IN industries;
  FRML _GJRD fV{j} = fV{j}[-1]*fX{j}/fX{j}[-1];
END;

// Imports gain ground when Danish prices rise, and when growth picks up.
FOR j IN contested;
  FRML _SJ_D gM{j} = %m{j}_const + %m{j}_price*movavg(dlog(pX{j}/pM{j}), 2) + %m{j}_cycle*dif(dlog(fY));
  RESTRICT "a higher Danish price raises imports" %m{j}_price >= 0;
  RESTRICT "imports swing more than output" %m{j}_cycle >= 0;
END;
