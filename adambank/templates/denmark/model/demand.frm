// Demand. The %coefficients stand in coefficients.frm, which `adambank estimate` proposes, and in published.frm.
// A constant that stands for a trend in history fades with dt, and leaves balanced growth.

// ### Private consumption ###

// Error correction towards a normal share of disposable income and net wealth.
FRML _SJRD dlog(fCpx) = %growth + dt*%c_const + %c_income*(dlog(Yd/pCp) - %growth)
                      + %c_employment*(dlog(Q) - %growth + %productivity) + %c_interest*dif(iw[-1])
                      + %c_correction*(bcp[-1] - bcps[-1]);
RESTRICT "more income raises consumption" %c_income >= 0;
RESTRICT "the estimate on 1990-2010; fixed, since the rate is constant without AMECO" %c_interest = -0.96;
RESTRICT "consumption returns to its normal level" %c_correction <= 0;
FRML _I bcp = log(Cp) - (1 - %c_wealth)*log(Yd) - %c_wealth*log(Wp);

// Housing follows the stock of dwellings. The other purposes share the rest, by total and by relative price.
FRML _SJRD dlog(fCh) = %growth + dt*%ch_const + %ch_stock*(log(1 + gKbh[-1]) - %growth);
RESTRICT "more dwellings give more housing" %ch_stock >= 0;
FRML _GJRD fCnp = fCnp[-1]*fCo/fCo[-1];
FRML _GJRD fCet = fCet[-1]*Mt_E_pyp/Mt_E[-1];

FOR p IN purposes - [h, b];
  FRML _SJ_ gC{p} = %growth + dt*%c{p}_const + %c{p}_total*(dlog(fCpx) - %growth) + %c{p}_price*dlog(pC{p}/pCp);
  RESTRICT "no purpose is an inferior good" %c{p}_total >= 0;
END;

// Vehicles last, so their purchases swing with the change in growth.
FRML _SJ_ gCb = dt*%cb_const + dlog(fCpx) + %cb_swing*dif(dlog(fCpx)) + %cb_price*dlog(pCb/pCp);

FOR p IN purposes - [h];
  RESTRICT "a higher price lowers demand" %c{p}_price <= 0;
  FRML _GJRD fC{p} = fC{p}[-1]*exp(gC{p})*kC;
END;

SERIES kC "Factor that fits the purposes to planned consumption" "ratio";
FRML _I kC = (Cp[-1]*fCpx/fCpx[-1] - Ch_pyp - Cnp_pyp - Cet_pyp)/sum(p IN purposes - [h], C{p}[-1]*exp(gC{p}));

// ### Investment ###

// The desired stock is proportional to GDP, and falls with the user cost. Investment swings with growth,
// rises while the stock is too small, and falls back when it is above what balanced growth needs.
FRML _GJ_D rr = (1 - %interest_tax)*iw - %inflation + rrp;

FOR k IN assets;
  FRML _I uc{k} = (rr + bd{k})*pI{k}/pY;
  FRML _SJ_ gI{k} = %growth + %k{k}_const + %k{k}_now*(dlog(fY) - %growth) + %k{k}_before*(dlog(fY[-1]) - %growth)
                  + %k_stock*(log(fK{k}[-1]/fY[-1]) + %k_substitution*log(uc{k}) - bks{k}[-1])
                  + %k_flow*log((gK{k}[-1] + bd{k})/(%growth + bd{k}));
  RESTRICT "growth raises investment" %k{k}_now >= 0;
  RESTRICT "growth raises investment" %k{k}_before >= 0;
  FRML _GJ_ gK{k} = fI{k}[-1]*exp(gI{k})/fK{k}[-1] - bd{k};
  FRML _GJRD fI{k} = (gK{k} + bd{k})*fK{k}[-1];
  FRML _I fK{k} = (1 - bd{k})*fK{k}[-1] + fI{k};
END;
RESTRICT "the stock approaches its desired level" %k_stock <= 0;
RESTRICT "the stock settles without a long cycle" %k_flow <= -0.25;

FRML _SJ_D bIl = %il_const + %il_sales*log((Cp_pyp + If_pyp + E_pyp)/(Cp[-1] + If[-1] + E[-1]));
RESTRICT "inventories follow sales" %il_sales >= 0;

// ### Exports ###

// In the long run exports follow the market one for one. What the market and the relative price do not bring about
// in the first year comes through their smoothed growth, gEw and gpE. Energy exports, fEe, are exogenous.
FRML _I gEw = gEw[-1] + %e_speed*(dlog(fEw) - gEw[-1]);

FOR g IN export_groups - [e, qs];
  FRML _I gpE{g} = gpE{g}[-1] + %e_speed*(dlog(pE{g}/pEw) - gpE{g}[-1]);
  FRML _SJRD dlog(fE{g}) = dt*%e{g}_const + %e{g}_market*dlog(fEw) + (1 - %e{g}_market)*gEw[-1]
                         + %e{g}_price*dlog(pE{g}/pEw) + (%e{g}_long - %e{g}_price)*gpE{g}[-1];
  RESTRICT "a larger market raises exports" %e{g}_market >= 0;
END;
FRML _SJRD dlog(fEqs) = dt*%eqs_const + dlog(fEw);

FOR g IN export_groups;
  FRML _I pE{g} = sum(s IN exported_{g}, {s}_E)/fE{g};
END;
FRML _I fE = E_pyp/pE[-1];

// ### Inputs and imports ###

FOR j IN industries;
  FRML _GJRD fV{j} = fV{j}[-1]*fX{j}/fX{j}[-1];
END;

// Imports gain ground when Danish prices rise, and for a while when growth picks up.
FRML _I gY = gY[-1] + %m_speed*(dlog(fY) - gY[-1]);

FOR j IN contested;
  FRML _I gpM{j} = gpM{j}[-1] + %m_speed*(dlog(pX{j}/pM{j}) - gpM{j}[-1]);
  FRML _SJ_D gM{j} = dt*%m{j}_const + %m{j}_cycle*(dlog(fY) - gY[-1])
                   + %m{j}_price*dlog(pX{j}/pM{j}) + (%m{j}_long - %m{j}_price)*gpM{j}[-1];
  RESTRICT "imports swing more than output" %m{j}_cycle >= 0;
END;
