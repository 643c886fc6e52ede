// Elasticities that the Danish series cannot fix, taken from the equations of two published models, to two decimals.
// SMEC F19 is the Danish Economic Councils' model of 2019. ADAM, July 2017, is Statistics Denmark's.
// To estimate one of them instead, delete its line and run `adambank estimate`.

// Consumption's response to employment: SMEC F19, fCp. Least squares mistakes the reverse effect for this one.
VAL %c_employment = 0.25;

// Exports' price elasticities, in the first year and in the long run: SMEC F19, fei for goods and fesq for services.
VAL %e_speed = 0.2;
FOR g IN [nf, nz];
  VAL %e{g}_price = -0.56;
  VAL %e{g}_long = -2.5;
END;
VAL %eqz_price = -0.81;  // SMEC's long-run figure. Its first-year figure, -1.49, overshoots
VAL %eqz_long = -0.81;

// Imports' price elasticities: SMEC F19, fmzi for goods and fmzsq for services. The speed is that of goods.
VAL %m_speed = 0.15;
FOR j IN [a, nf, nz];
  VAL %m{j}_price = 0.7;
  VAL %m{j}_long = 1.9;
END;
VAL %mqz_price = 0.4;
VAL %mqz_long = 0.49;

// Wages' response to the level of unemployment and to its change: ADAM, July 2017, lna.
// Least squares on 1990-2010 gives only -0.18 and -0.06, with normal unemployment measured as roughly as it is here.
VAL %w_gap = -0.55;
VAL %w_change = -0.28;
