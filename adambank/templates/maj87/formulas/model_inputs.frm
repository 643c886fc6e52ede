// Series that the model's history rests on, mostly as Bilag 3 of the report computes them.
// An endogenous variable that no formula gives follows its own equation.

// Net prices.
FOR c IN taxed_purposes - [b];  FRML _I pnc{c} = (C{c} - Sipc{c} - Sigc{c})/fC{c};  END;
FRML _I pncb = (Cb - Sipcb - Sigcb - Sirb)/fCb;
FOR i IN investments - [pm];  FRML _I pni{i} = (I{i} - Sipi{i} - Sigi{i})/fI{i};  END;
FRML _I pnipm = (Ipm - Sipipm - Sigipm - Siripm)/fIpm;
FRML _I pnim = (pnipm*fIpm + pniom*fIom)/fIm;
FRML _I pnib = (pnipb*fIpb + pniob*fIob + pnih*fIh)/fIb;
FRML _I pnxov = (Xov - Sipxov - Sigxov)/fXov;
FOR e IN [0, 7y];  FRML _I pne{e} = (E{e} - Sipe{e})/fE{e};  END;
FRML _I pnxqt = pxqt - Siqqto/fXqt;
FRML _I pyfh = Yfh/fYfh;
FRML _I pyqi = Yfqi/fYfqi;

// Consumption. The printed marginal shares add up to 0.494179 and equation 15 has 0.494178, so spending exceeds
// the budget Cp4 by a millionth.
PERIOD %first_year + 5 TO *;
  FRML _I fCb2 = 0.34*fCb + 0.238*fCb[-1] + 0.167*fCb[-2] + 0.117*fCb[-3] + 0.082*fCb[-4] + 0.056*fCb[-5];
END;
FRML _I pcgbk = (pcg*fCg[-1] + pcb*fCb2[-1] + pck*fCk[-1])/(fCg[-1] + fCb2[-1] + fCk[-1]);
FRML _I fCgbk = (Cg + pcb*fCb2 + Ck)/pcgbk;
ASSUME kcu1 = U/(Cp - Cb + pcb*fCb2 - Ch) "the inverse of spending per head, which is near what the relations imply";
FRML _I Cp4 = Cp - Cb + pcb*fCb2 - 0.000001*U/kcu1;

FRML _I fIpm = fIm - fIom;
FRML _I fIpb = fIb - fIh - fIob;
FRML _I fIhn1 = fIh - 0.0099*Kh[-1];
FRML _I lho = 1000*Ywo/(Qo*(1 - bqo/2));
FRML _I Siqsk = Siq - Siqu - Siqej - Siqv - Siqr1 - Siqqto;

// First estimates, from which the model measures a departure. In history they are the outcomes.
FOR e IN elastic_exports;
  FRML _I fE{e}e = fE{e};
  FRML _I pe{e}e = pe{e};
END;
FOR x IN [Ys, Yaf, Usy, pcrs, lah];  FRML _I {x}e = {x};  END;
FRML _I kyal2 = kyal2e;
FRML _I kbys = 0;
FRML _I kbyaf = 0;
FOR x IN [Wbqf, Welf, Wflb, Wfle, Wflg, Wflh, Wfll, Wflp, Wflt, Wfqf, Wfqp, Wnbz, Wnvf, Wtlf, Wzbf, Wzbg, iwbz, iwbze,
    iwmm, iwnz];
  FRML _I {x}x = {x};
END;
FRML _I Tfsnxw = Tfsnw;

// The central bank holds the bonds that no one else does, so that the market clears at the observed yield.
FRML _I iwbz = long_rate/100;
FRML _I iwbud = us_yield/100;
FRML _I Jiwbz = iwbz;
FRML _I iwmm = short_rate/100;
FRML _I Wnbz = Wzbl + Wzbg - Wobz - Wabz - Wlbz - Wibz - Wgbz - Wrbz - Wsbz - Whbz - Wbbz - Wpbnz - Wfbz;
