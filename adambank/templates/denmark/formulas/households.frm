// Households, with non-profit institutions. AMECO gives the amounts, and the rates follow from them.
// An amount that AMECO lacks is assumed: at a round rate in the first year, and later at last year's rate.

SET household_amounts = [
  Yoh "households' surplus, mixed income and net property income", Ty "transfers to households",
  Tyo "transfers to households from government", Tp "contributions and other transfers paid by households, net",
  Ys "households' income before direct taxes", Sd "households' direct taxes", Yd "households' disposable income"
];
FOR n IN household_amounts;
  SERIES {n} "{n.label}" "million DKK, current prices";
END;

SERIES buy "Recipients of transfers, other than the unemployed (assumed)" "share of the population";
ASSUME buy = 0.35 "a round figure: AMECO does not count recipients";

PERIOD %first_year;
  ASSUME Yoh = 0.33*Yr "a round share of the gross surplus";
  ASSUME Ty = Yw/Qw*(0.4*(buy*U + Ul) + 0.06*U) "round shares of average pay";
  ASSUME Tyo = 0.7*Ty "a round share of transfers";
  ASSUME Yd = (1 - 0.36)*(0.8*Yw + Yoh + Ty) "a fifth of wages goes to contributions, and the tax rate is 36 per cent";
  ASSUME Sd = Yd*0.36/(1 - 0.36) "the tax rate is 36 per cent";
END;
PERIOD %first_year + 1 TO *;
  ASSUME Yoh = Yoh[-1]*Yr/Yr[-1] "last year's share of the gross surplus";
  ASSUME Ty = Yw/Qw*(bty[-1]*(buy*U + Ul) + btyp[-1]*U) "last year's shares of average pay";
  ASSUME Tyo = Ty*Tyo[-1]/Ty[-1] "last year's share of transfers";
  ASSUME Yd = (1 - tsd[-1])*((1 - btp[-1])*Yw + Yoh + Ty) "last year's rates of contributions and tax";
  ASSUME Sd = Yd*tsd[-1]/(1 - tsd[-1]) "last year's tax rate";
END;

FRML _I Ys = Yd + Sd;
FRML _I Tp = Yw + Yoh + Ty - Ys;

SERIES tsd "Average rate of households' direct taxes" "share of income";
FRML _I tsd = Sd/Ys;

SERIES byr "Households' share of the gross surplus and of the private sector's net interest" "share";
FRML _I byr = Yoh/(Yr + Tio + Tien);

SERIES btp "Contributions and other transfers paid by households" "share of wages";
FRML _I btp = Tp/Yw;

SERIES bty "Public transfer per recipient" "share of average pay";
FRML _I bty = Tyo/(Yw/Qw*(buy*U + Ul));

SERIES btyp "Private pensions and other private transfers, per inhabitant" "share of average pay";
FRML _I btyp = (Ty - Tyo)/(Yw/Qw*U);
