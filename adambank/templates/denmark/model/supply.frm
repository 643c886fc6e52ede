// Employment, wages and the industries' prices.

SET capital_intensive = [a, e, nf, ng, ne, qs, qf, h];
SET price_takers = [a, e, ng, qs];

// ### Employment ###

// The constant is the industry's own trend in productivity. Labour is hoarded, so employment follows value added with a lag.
FOR j IN industries - capital_intensive;
  FRML _SJRD dlog(Q{j}) = dt*%q{j}_const - %productivity + %q{j}_now*dlog(fYf{j}) + %q{j}_before*dlog(fYf{j}[-1]);
  RESTRICT "constant returns to scale" %q{j}_now + %q{j}_before = 1;
  RESTRICT "employment does not overshoot" %q{j}_before >= 0;
END;
FOR j IN capital_intensive;
  FRML _SJRD dlog(Q{j}) = dt*%q{j}_const - %productivity + %growth + %q{j}_output*(movavg(dlog(fX{j}), 2) - %growth);
  RESTRICT "more output takes more labour" %q{j}_output >= 0;
END;

FOR j IN industries;
  FRML _I Qw{j} = bqw{j}*Q{j};
  FRML _I Hq{j} = Ha{j}*Q{j};
  FRML _I Hqw{j} = bhw{j}*Hq{j};
END;
FOR n IN [Q, Qw, Hq, Hqw];
  FRML _I {n} = sum(j IN industries, {n}{j});
END;

FRML _I Ul = Ua - Q;
FRML _I bul = Ul/Ua;
FRML _I Qs = (1 - buls)*Ua;

// ### Wages ###

// Wages and rents follow net prices, as ADAM's wages do, so a higher VAT does not raise them.
SERIES gpn "Growth in consumer prices net of product taxes" "change in the logarithm";
FRML _I gpn = log(sum(u IN consumption, pn{u}*f{u}[-1])/sum(u IN consumption, pn{u}[-1]*f{u}[-1]));

// A Phillips curve. With a fixed exchange rate, it is what draws unemployment back towards normal.
// Salaries do not vary with the hours of a year, so pay per hour does.
FRML _SJRD dlog(lnx) = %inflation + %productivity + dt*%w_const + %w_prices*(gpn[-1] - %inflation)
                     + %w_gap*(bul[-1] - buls[-1]) + %w_change*dif(bul) + %w_hours*dlog(Hqw/Qw);
RESTRICT "wages make up for prices" %w_prices >= 0;

FOR j IN industries;
  FRML _GJRD lna{j} = lna{j}[-1]*lnx/lnx[-1];
END;
FRML _I lna = Yw/Hqw;

// ### Output prices ###

FOR j IN industries;
  FRML _I hn{j} = 0.7*hn{j}[-1] + 0.3*Hq{j}/fX{j};
  SERIES pw{j} "Normal unit cost, {j.label}" "DKK per DKK of volume";
  FRML _I pw{j} = V{j}/fX{j} + lna{j}*hn{j};
END;

// A mark-up on normal unit costs, restored within two years.
FOR j IN industries - price_takers - [h];
  FRML _SJRD dlog(pX{j}) = %p{j}_now*dlog(pw{j}) + %p{j}_before*dlog(pw{j}[-1]);
  RESTRICT "costs pass fully into prices" %p{j}_now + %p{j}_before = 1;
  RESTRICT "prices do not overshoot" %p{j}_before >= 0;
END;

// Rents are slow to follow consumer prices.
FRML _SJRD dlog(pXh) = dt*%ph_const + %ph_lag*dlog(pXh[-1]) + %ph_prices*gpn[-1];
RESTRICT "rents keep up with prices" %ph_lag + %ph_prices = 1;
RESTRICT "rents do not overshoot" %ph_lag >= 0;

// The others lean on the world price. That of sea transport is the price of ships' expenses abroad.
FOR j IN price_takers - [qs];
  FRML _SJRD dlog(pX{j}) = %p{j}_world*dlog(pM{j}) + %p{j}_cost*dlog(pw{j});
END;
FRML _SJRD dlog(pXqs) = %pqs_world*dlog(pMx) + %pqs_cost*dlog(pwqs);
FOR j IN price_takers;
  RESTRICT "the weights add up" %p{j}_world + %p{j}_cost = 1;
  RESTRICT "the world price does not lower the price" %p{j}_world >= 0;
  RESTRICT "costs do not lower the price" %p{j}_cost >= 0;
END;
