// Households, government, the private sector and the nation.

// ### Households ###

FRML _GJ_D Yoh = byr*(Yr + Tio + Tien);

// Transfers follow pay, and go to more people when unemployment rises. Government pays all but the private ones.
FRML _GJRD Ty = Yw/Qw*(bty*(buy*U + Ul) + btyp*U);
FRML _I Tyo = Ty - Yw/Qw*btyp*U;

FRML _GJ_D Tp = btp*Yw;
FRML _I Ys = Yw + Yoh + Ty - Tp;
FRML _GJ_D Sd = (tsd + tsr)*Ys;
FRML _GJRD Yd = Ys - Sd;

// ### Government ###

FRML _GJ_D Sdc = tsdc*Yr;
FRML _GJ_D Tro = btro*Y;
FRML _I Tfoi = Sd + Sdc + Spp + Spg + Spz + Tro;

FRML _GJ_D Io = bio*If;
FRML _GJ_D iwo = iwo[-1] + %refinancing*(iw - iwo[-1]);
FRML _I Tio = iwo*Wog[-1];
// As the trends of history fade, the fiscal room at the end of the data is spent, or the shortfall is saved.
FRML _GJ_D Tuo = (btuo + (1 - dt)*bfon)*Y;
FRML _I Tfou = Co + Io + Tyo + Tio + Tuo;

FRML _I Tfon = Tfoi - Tfou;
FRML _GJ_ Wog = Wog[-1] - Tfon + dt*bsf*Y;
FRML _I bwo = Wog/Y;

// The fiscal rule. With kfr = 1, the tax rate rises by an assumed 0.2 points for each point of debt above the target.
FRML _GJ_ tsr = kfr*0.2*(bwo[-1] - bwos);

// ### The nation and the private sector ###

FRML _GJ_D Tien = iwo*Wen[-1] + btien*Y;
FRML _GJ_D Ten = bten*Y;
FRML _I Tfen = E - M + Tien + Ten;
FRML _I Wen = Wen[-1] + Tfen;

// From the sector's own incomes and outlays. Tfon + Tfpn = Tfen follows, since GDP is the same from all sides.
FRML _I Tfpn = Yw + Yr + Tien + Ten + Tyo + Tio + Tuo - Sd - Sdc - Tro - Cp - (I - Io);
FRML _I Wpn = Wpn[-1] + Tfpn;
FRML _I Wp = Wpn + pIbh*fKbh;
