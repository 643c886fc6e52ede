// ### Sector balances ###
// ADAM, May 1987 (Statistics Denmark): equations 719-750 of Bilag 1, explained in section 19 of the report.

// Social funds.
/* 719 */ FRML _G Tifoi = 0.99*(Tifoi[-1] + 1/2*(Tffon[-1]*iwbz[-1] + Tffon*iwbz)
              + 0.072*(iwbz[-1]*(Wobz[-2] + 1/2*Tffon[-1]) - Tifoi[-1])) + JDTifoi;
/* 720 */ FRML _G Tasir = (1 - dsdr)*(ktasir*tsdr*(1 - (33685/Wobz))*Tifoi) + dsdr*820 + JTasir;
/* 721 */ FRML _I Tffon = Saqw + Tifoi - Tasir + Tffonr - Tifou;

// Local government.
/* 722 */ FRML _G Sdk = 1.02*(Ys*(1 - bys10)*(tsk - 0.007)*kssy + 0.12*Sds) + JSdk;
/* 723 */ FRML _G Cok = bcok*fCo*pco + JCok;
/* 724 */ FRML _G Iok = biok*(fIob*piob + fIom*piom) + JIok;
/* 725 */ FRML _G Iovk = biovk*fIov*piov + JIovk;
/* 726 */ FRML _I Ulu = Ulfu + Ul - Ulf;
/* 727 */ FRML _G pttyk = pttyk[-1]*((pttyp/pttyp[-1])*(1 - dpttyk) + JDpttyk);
/* 728 */ FRML _G Tyk = Ulu*ttyk*pttyk + 2500*pttyk + JTyk;
/* 729 */ FRML _G Tiki = Tiki[-1] + iwbz[-1]*(Wldb[-1] + Wlbz[-1] - (Wldb[-2] + Wlbz[-2])) + JDTiki;
/* 730 */ FRML _G Tiku = Tiku[-1] + iwbz[-1]*(Wzzl[-1] - Wzzl[-2] - (Wlql[-1] - Wlql[-2])) + JDTiku;
/* 731 */ FRML _I Tfkn = Tfknr + Sdk - Cok - Iok + Iovk - 0.5*Tyk + Tiki - Tiku;

// Central government.
/* 732 */ FRML _I Tfsn = Tfon - Tfkn - Tffon;
/* 733 */ FRML _G Tisii = 1.07*(Tisii[-1] + 1/2*(iwbz[-1]*(Wgbz[-1] - Wgbz[-2]) + iwbz*(Wgbz - Wgbz[-1]))
              + kwbza[-1]*(iwbz[-1]*(Wgbz[-2] + 1/2*(Wgbz[-1] - Wgbz[-2])) - Tisii[-1])) + JDTisii;
/* 734 */ FRML _G Tisiu = 0.7*(Tisiu[-1] + iwbu[-1]*(Wglkf[-1] - Wglkf[-2])) + JDTisiu;
/* 735 */ FRML _G Tisui = 0.93*(Tisui[-1] + 1/2*(iwbz[-1]*(Wzbg[-1] - Wzbg[-2]) + iwbz*(Wzbg - Wzbg[-1]))
              + kwbgv[-1]*(iwbz/iwbz[-1] - 1)*Tisui[-1]
              + kwbga[-1]*((iwbz[-1]*(Wzbg[-2] + 1/2*(Wzbg[-1] - Wzbg[-2]))) - Tisui[-1])) + JDTisui;
/* 736 */ FRML _G Tisuu = 1.02*(Tisuu[-1] + iwbu*(Wflkg - Wflkg[-1]) + kwfgv[-1]*(iwbu/iwbu[-1] - 1)*Tisuu[-1]
              + kwfga*(iwbu*Wflkg[-1] - Tisuu[-1])) + JDTisuu;

// Banks' net interest, and public interest in all.
/* 737 */ FRML _G Tibn = 0.95*(Tibn[-1] + 0.5*(iwlo*(Wblp - Wblp[-1]) + iwlo[-1]*(Wblp[-1] - Wblp[-2])
              + iwlo*(Wbll - Wbll[-1]) + iwlo[-1]*(Wbll[-1] - Wbll[-2]) + iwbz*(Wbbz - Wbbz[-1])
              + iwbz[-1]*(Wbbz[-1] - Wbbz[-2]) + iwbz*(Wibz - Wibz[-1]) + iwbz[-1]*(Wibz[-1] - Wibz[-2])
              - iwde*(Wpdb - Wpdb[-1]) - iwde[-1]*(Wpdb[-1] - Wpdb[-2]) - iwde*(Wldb - Wldb[-1])
              - iwde[-1]*(Wldb[-1] - Wldb[-2])) + ((Wblp + Wbll)*(iwlo - iwlo[-1]) - (Wpdb + Wldb)*(iwde - iwde[-1]))
              /((Wbbz + Wibz)*iwbz[-1] + (Wblp + Wbll)*iwlo[-1] - (Wpdb + Wldb)*iwde[-1])*Tibn[-1]
              + 0.2*(Wbbz[-1] + Wibz[-1])*iwbz[-1]/((Wbbz[-1] + Wibz[-1])*iwbz[-1] + (Wblp[-1] + Wbll[-1])*iwlo[-1]
              - (Wpdb[-1] + Wldb[-1])*iwde[-1])*((Wbbz[-2] + Wibz[-2])*iwbz[-1] + (Wblp[-2] + Wbll[-2])*iwlo[-1]
              - (Wpdb[-2] + Wldb[-2])*iwde[-1] - Tibn[-1])) + JDTibn;
/* 738 */ FRML _I Tioii = Tisii + Tisiu + Tiki + Tifoi;
/* 739 */ FRML _I Tiou = Tisui + Tisuu + Tiku + Tifou;

// Life insurance and pension funds.
/* 740 */ FRML _G Topl = ktopl*(Yw + Yrp) + JTopl;
/* 741 */ FRML _G Tifpn = Tifpn[-1] + 1/2*(iwbz*Tffpn + iwbz[-1]*Tffpn[-1]) + 0.02*(iwbz/iwbz[-1] - 1)*Tifpn[-1]
              + 0.06*(iwbz[-1]*(Walp[-2] + Wall[-2] + Wabz[-2] + 1/2*Tffpn[-1]) - Tifpn[-1]) + JDTifpn;
/* 742 */ FRML _G Tffpn = ktffpn*(Topl + Topk + Tifpn - Sdr/ksdr);

// Net lending. The private sector's is the remainder.
/* 743 */ FRML _I Taoi = Taoir + Typri + Tefe + Tefp + Tefr;
/* 744 */ FRML _I Tfoi = fIov*piov + Tiov + Tioii + Tior + Siaf + Sd + Sagb + Saso + Sak + Taoi + Tkoi;
/* 745 */ FRML _I Taou = Taour + Tefb - Tenu;
/* 746 */ FRML _I Tfou = Co + piom*fIom + piob*fIob + Tiou - Sisu + Ty + Taou + Tkou;
/* 747 */ FRML _I Tfon = Tfoi - Tfou;
/* 748 */ FRML _I Tfpn = Tfen - Tfon - Tfrn;
/* 749 */ FRML _I Tffn = Tffpn + Tffon;
/* 750 */ FRML _I Tfp1n = Tfpn - Tffpn;
