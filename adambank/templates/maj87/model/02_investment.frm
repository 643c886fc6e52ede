// ### Fixed investment ###
// ADAM, May 1987 (Statistics Denmark): equations 44-84 of Bilag 1, explained in section 4 of the report.

// Machinery: the capital stock adjusts to a target set by weighted output and user cost.
/*  44 */ FRML _I Xvm = 2.0*pxa*fXa + 0.5*pxng*fXng + 1.5*pxne*fXne + 0.5*pxnf*fXnf + 1.5*pxnn*fXnn + 1.5*pxnb*fXnb
              + pxnm*fXnm + pxnt*fXnt + pxnk*fXnk + pxnq*fXnq + pxb*fXb + pxqh*fXqh + 4.0*pxqs*fXqs + 2.0*pxqt*fXqt
              + pxqf*fXqf + 1.5*pxqq*fXqq;
/*  45 */ FRML _I fXvm = 2.0*fXa + 0.5*fXng + 1.5*fXne + 0.5*fXnf + 1.5*fXnn + 1.5*fXnb + fXnm + fXnt + fXnk + fXnq
              + fXb + fXqh + 4.0*fXqs + 2.0*fXqt + fXqf + 1.5*fXqq;
/*  46 */ FRML _I pxvm = Xvm/fXvm;
/*  47 */ FRML _G tsdsu = tsds + Jtsdsu;
/*  48 */ FRML _I bivpm = bivpm0 + bivpm1/(1 + (1 - tsdsu)*iko) + bivpm2/(1 + (1 - tsdsu)*iko)**2
              + bivpm3/(1 + (1 - tsdsu)*iko)**3 + Jbivpm;
/*  49 */ FRML _I uipm = ((1 - tsdsu*bivpm)/(1 - tsdsu))*(pipm/pxvm)
              *((1 - tsdsu)*iko - ((pxvm/pxvm[-1] - 1) + (pxvm[-1]/pxvm[-2] - 1))/2 + 0.0885);
/*  50 */ FRML _I Vipm = (0.07204*fXvm + 0.05615*fXvm[-1] + 0.04027*fXvm[-2]
              - 0.053947*fXvm*(0.8*uipm + 0.1*uipm[-1] + 0.1*uipm[-2]))/(0.24639 + 0.0885) + JVipm;
/*  51 */ FRML _S fIpm = (0.24639 + 0.0885)*(Vipm - Vipm[-1]) - 0.24639*(fIpnm[-1] - fIem[-1]) + 7622.12*d76
              + (fIpm[-1] - fIem[-1]) + fIem + JDfIpm;
/*  52 */ FRML _G fIpm2 = 0.34*fIpm + 0.238*fIpm[-1] + 0.167*fIpm[-2] + 0.117*fIpm[-3] + 0.082*fIpm[-4]
              + 0.056*fIpm[-5];
/*  53 */ FRML _S fIpvm = 0.0885*(0.25*(fIpnm - fIem) + 0.75*(fIpnm[-1] - fIem[-1])) + fIpvm[-1] + JDfIvm;
/*  54 */ FRML _I fIpnm = fIpm - fIpvm;

// Buildings other than dwellings, in the same way.
/*  55 */ FRML _I Xvb = 3.0*pxa*fXa + 0.5*pxng*fXng + 3.5*pxne*fXne + 0.5*pxnf*fXnf + pxnn*fXnn + pxnb*fXnb
              + pxnm*fXnm + pxnt*fXnt + pxnk*fXnk + pxnq*fXnq + 0.2*pxb*fXb + pxqh*fXqh + 0.2*pxqs*fXqs
              + 3.0*pxqt*fXqt + 2.0*pxqf*fXqf + 1.5*pxqq*fXqq;
/*  56 */ FRML _I fXvb = 3.0*fXa + 0.5*fXng + 3.5*fXne + 0.5*fXnf + fXnn + fXnb + fXnm + fXnt + fXnk + fXnq + 0.2*fXb
              + fXqh + 0.2*fXqs + 3.0*fXqt + 2.0*fXqf + 1.5*fXqq;
/*  57 */ FRML _I pxvb = Xvb/fXvb;
/*  58 */ FRML _I bivpb = bivpb0 + bivpb1/(1 + (1 - tsdsu)*iko) + bivpb2/(1 + (1 - tsdsu)*iko)**2
              + bivpb3/(1 + (1 - tsdsu)*iko)**3 + Jbivpb;
/*  59 */ FRML _I uipb = ((1 - tsdsu*bivpb)/(1 - tsdsu))*(pipb/pxvb)
              *((1 - tsdsu)*iko - ((pxvb/pxvb[-1] - 1) + (pxvb[-1]/pxvb[-2] - 1) + (pxvb[-2]/pxvb[-3] - 1))/3
              + 0.0158);
/*  60 */ FRML _I Vipb = (0.07210*fXvb + 0.03834*fXvb[-1] + 0.00459*fXvb[-2]
              - 0.042539*fXvb*(uipb[-1] + uipb[-2] + uipb[-3])/3)/(0.14334 + 0.0158) + JVipb;
/*  61 */ FRML _S fIpb = (0.14334 + 0.0158)*(Vipb - Vipb[-1]) - 0.14334*(fIpnb[-1] - fIeb[-1])
              + (fIpb[-1] - fIeb[-1]) + fIeb + JDfIpb;
/*  62 */ FRML _S fIpvb = 0.0158*(0.25*(fIpnb - fIeb) + 0.75*(fIpnb[-1] - fIeb[-1])) + fIpvb[-1] + JDfIvb;
/*  63 */ FRML _I fIpnb = fIpb - fIpvb;

// Dwellings: the house price clears the market for the stock, and building follows its ratio to building costs.
/*  64 */ FRML _S fIhv = 0.0099*(0.25*fIhn + 0.75*fIhn[-1]) + fIhv[-1] + JfIhv;
/*  65 */ FRML _I fIhn = fIh - fIhv;
/*  66 */ FRML _G Ydh = Yw - Typri + Tyn - (Sd - Sds - Sdr + Sagb + Saso) + Ydr7 + Yrh + Tipp1 + JYdh;
/*  67 */ FRML _G fIhv1 = 0.0099*Kh[-1] + JfIhv1;
/*  68 */ FRML _G RYdhf = 0.6*((Ydh[-1]/U[-1])/(Ydh[-2]/U[-2]) - 1) + 0.4*RYdhf[-1] + JRYdhf;
/*  69 */ FRML _G LYdhdf = 0.25*log(Ydh/pcp4xh) + 0.75*LYdhdf[-1] + JRYdhdf;
/*  70 */ FRML _G tsa0u = dtsa0u*tsa0 + (1 - dtsa0u)*(tsk + (bys20*tsu2 + bys30*tsu3)/(bys20 + bys30)) + Jtsa0u;
/*  71 */ FRML _G tsa0u1 = tsa0u;
/*  72 */ FRML _G phv = (0.75*phk[-1] + 0.25*phk[-2])*kphv + Jphv;
/*  73 */ FRML _G uih = (1 - tsa0u1)*iwbz + (tsa0u1*tsdl*1.34*phv/phk + tsa0u1[-1]*tsdl[-1]*1.34*phv[-1]/phk[-1])/2
              + Juih;
/*  74 */ FRML _S phk = exp(-25.76 - 1.3725*log(Kh[-1]) + 3.586*LYdhdf - 4.720*uih + 2.140*Rphpf1 + 1.065*RYdhf
              + 0.09619*d72n)*pcp4xh + Jphk;
/*  75 */ FRML _I phgk = phk/kphkg + Jphgk;
/*  76 */ FRML _S fIhn1 = -21221 + 0.4441*(fIhn1[-1] - 0.4510*nbs[-1]) + 26242*(phk/(0.8*pih + 0.2*phgk)) + 5952*d76
              + 4728*d19723 + 0.4510*nbs + JfIhn1;
/*  77 */ FRML _I fIh = fIhn1 + fIhv1;
/*  78 */ FRML _G Kh = Kh[-1] + fIhn1 + JDKh;

// Public investment, depreciation and totals.
/*  79 */ FRML _S fIov = 0.0091*(0.25*fIon + 0.75*fIon[-1]) + fIov[-1] + JfIov;
/*  80 */ FRML _I fIon = fIo - fIov;
/*  81 */ FRML _G Iv = fIov*piov + (fIhv*pih + fIpvb*pipb + fIpvm*pipm)*kpihpv;
/*  82 */ FRML _I fIo = fIob + fIom;
/*  83 */ FRML _I fIm = fIpm + fIom;
/*  84 */ FRML _I fIb = fIpb + fIh + fIob;
