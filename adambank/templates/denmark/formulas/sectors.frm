// Government, the private sector and the nation. AMECO gives the main amounts, and the other items are what remains.
// An amount that AMECO lacks is assumed: at a round rate in the first year, and later at last year's rate.

SET sector_amounts = [
  Sdc "corporations' direct taxes", Tro "other public revenue", Tfoi "public revenue", Io "public investment",
  Tio "interest on the public debt", Tuo "other public spending", Tfou "public spending",
  Tfon "public balance (net lending)", Wog "gross public debt, at the end of the year",
  Tien "net interest, dividends and wages from abroad", Ten "other net transfers from abroad",
  Tfen "the nation's net lending", Tfpn "private balance (net lending)",
  Wen "net foreign assets, as the sum of net lending", Wpn "private net financial wealth, as the sum of net lending",
  Wp "private net wealth, with dwellings"
];
FOR n IN sector_amounts;
  SERIES {n} "{n.label}" "million DKK, current prices";
END;

// ### What AMECO lacks ###

PERIOD %first_year;
  ASSUME Sdc = 0.08*Yr "a round share of the gross surplus";
  ASSUME Io = 0.15*If "a round share of investment";
  ASSUME Wog = 0.4*Y "a round share of GDP";
  ASSUME Tfou = Co + Io + Tyo + Tio + 0.06*Y "other spending is a round share of GDP";
  ASSUME Tfon = -(%growth + %inflation)*Wog "the deficit lets the debt grow with GDP";
  ASSUME Tio = iw*Wog "the debt pays the long-term rate";
  ASSUME Tien = 0 "the nation starts with no foreign assets";
  ASSUME Tfen = E - M + Tien - 0.02*Y "transfers to other countries are a round share of GDP";
END;
PERIOD %first_year + 1 TO *;
  ASSUME Sdc = tsdc[-1]*Yr "last year's tax rate";
  ASSUME Io = bio[-1]*If "last year's share of investment";
  ASSUME Wog = bwo[-1]*Y "last year's share of GDP";
  ASSUME Tfou = Co + Io + Tyo + Tio + btuo[-1]*Y "other spending keeps its share of GDP";
  ASSUME Tfon = -(%growth + %inflation)*Wog "the deficit lets the debt grow with GDP";
  ASSUME Tio = (iwo[-1] + %refinancing*(iw - iwo[-1]))*Wog[-1] "the debt is refinanced at the long-term rate";
  ASSUME Tien = iwo*Wen[-1] + btien[-1]*Y "foreign assets earn the rate on the public debt";
  ASSUME Tfen = E - M + Tien + bten[-1]*Y "transfers to other countries keep their share of GDP";
END;

// ### Government ###

FRML _I Tfoi = Tfou + Tfon;
FRML _I Tro = Tfoi - Sd - Sdc - Spp - Spg - Spz;
FRML _I Tuo = Tfou - Co - Io - Tyo - Tio;

SERIES tsdc "Average rate of corporations' direct taxes" "share of the gross surplus";
FRML _I tsdc = Sdc/Yr;

SERIES bio "Public investment" "share of fixed investment";
FRML _I bio = Io/If;

SERIES bfon "Fiscal room: the public balance above that which keeps the debt's share of GDP" "share of GDP";
FRML _I bfon = Tfon/Y + (%growth + %inflation)*bwo;

SERIES bwo "Gross public debt" "share of GDP";
FRML _I bwo = Wog/Y;

SERIES iwo "Average interest rate on the public debt" "rate";
SERIES bsf "Change in the public debt that the balance does not explain" "share of GDP";
PERIOD %first_year;
  FRML _I iwo = Tio/Wog;
END;
PERIOD %first_year + 1 TO *;
  FRML _I iwo = Tio/Wog[-1];
  FRML _I bsf = (dif(Wog) + Tfon)/Y;
END;

SERIES kfr "Switch for the fiscal rule" "1 is on, and 0 is off";
SERIES tsr "The fiscal rule's addition to the rate of direct taxes" "share of income";
SERIES bwos "The fiscal rule's target for the public debt" "share of GDP";
FRML _I kfr = 0;
FRML _I tsr = 0;
FRML _I bwos = bwo;

// ### The nation and the private sector ###

FRML _I Ten = Tfen - (E - M) - Tien;

// From the sector's own incomes and outlays, so that checks/ can test it against the other two balances.
FRML _I Tfpn = Yw + Yr + Tien + Ten + Tyo + Tio + Tuo - Sd - Sdc - Tro - Cp - (I - Io);

FOR n IN [tro "other public revenue", tuo "other public spending", ten "other net transfers from abroad"];
  SERIES b{n} "{n.label}" "share of GDP";
  FRML _I b{n} = {n}/Y;
END;

// The sources have no balance sheets, so wealth is net lending added up, without capital gains.
SERIES btien "Net income from abroad, other than interest on the net foreign assets" "share of GDP";
PERIOD %first_year;
  ASSUME Wen = 0 "the nation starts with no foreign assets";
  ASSUME Wpn = Wen + Wog "the private sector starts with the public debt as its net wealth";
  FRML _I btien = (Tien - iwo*Wen)/Y;
END;
PERIOD %first_year + 1 TO *;
  FRML _I Wen = Wen[-1] + Tfen;
  FRML _I Wpn = Wpn[-1] + Tfpn;
  FRML _I btien = (Tien - iwo*Wen[-1])/Y;
END;
FRML _I Wp = Wpn + pIbh*fKbh;
