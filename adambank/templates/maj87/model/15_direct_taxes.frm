// ### Direct taxes ###
// ADAM, May 1987 (Statistics Denmark): equations 594-641 of Bilag 1, explained in section 16 of the report.

// The average rate of income tax, and what the marginal rate adds to it.
/* 594 */ FRML _G Usy = kusy*(Ua + Upn) + JUsy;
/* 595 */ FRML _I tss0 = (1 - bys10)*(tsp + tsk) + (bys20*tsu2 + bys30*tsu3 + bys40*tsu4 + bys50*tsu5)*tsu;
/* 596 */ FRML _I tss1 = 100*((bys21*tsu2 + bys31*tsu3 + bys41*tsu4 + bys51*tsu5)*tsu - bys11*(tsp + tsk));
/* 597 */ FRML _I tsa0 = tss0/(1 - bys10);
/* 598 */ FRML _I tsa1 = 100*((tss0 + tss1*0.01)/(1 - bys10 - bys11) - tsa0);

// Provisional tax: A-tax is withheld at source, and B-tax is paid in instalments.
/* 599 */ FRML _G kyal2 = kyal2e*lah[-1]*lahe[-2]/(lah[-2]*lahe[-1]);
/* 600 */ FRML _G Yaf = (0.25*Ya[-1]*0.5*(kyal2 + 1) + 0.75*Ya[-2]*kyal2)*kyaf + JYaf;
/* 601 */ FRML _G pcrs = (pcrs[-1]*pcr2[-1]/pcr2[-2])*(1 - dpcrs) + JDpcrs;
/* 602 */ FRML _I kbyaf = (Yaf*Usye[-1]*pcrse - Yafe*Usy[-1]*pcrs)/(Yafe*Usy[-1]*pcrs);
/* 603 */ FRML _G Sbaf = (tss0 + tss1*kbyaf)*Yaf*ksbaf + JSbaf;
/* 604 */ FRML _G tsa = (tsa0 + tsa1*kbyaf)*ktsa + Jtsa;
/* 605 */ FRML _G Ya = (Yw + Tyd + Typr + Typs + Tysa - Topk - Typri - Saqw - Saqp)*kya + JYa;
/* 606 */ FRML _G Sba = (Sbaf + tsa*(Ya - Yaf))*ksba + JSba;
/* 607 */ FRML _I ksbar = 0.940*kssy - ksba*ksbaf;
/* 608 */ FRML _I Yrrb = Tysb + Skug + 0.023*Yrs[-1] + ksbar*Ya + 0.38*Yrr1 + 0.38*Yrr1[-1] + 0.42*Tipp1
              + 0.06*Tipp1[-1];
/* 609 */ FRML _I Yrrbf = 0.25*Yrrb + 0.25*Yrrb[-1]*0.5*(kyal2 + 1) + 0.5*Yrrb[-2]*kyal2;
/* 610 */ FRML _G Sbb = (tss0 + tss1*kbyaf)*Yrrbf*ksbb + JSbb;
/* 611 */ FRML _I Sb = Sba + Sbb + Sbu;
/* 612 */ FRML _G Skug = kskug*Sbu;

// Taxable income and the final tax.
/* 613 */ FRML _I Yat = Ya + Tysb*kya;
/* 614 */ FRML _G Ipv4 = bivpm0*pipm*fIpm + bivpm1[-1]*pipm[-1]*fIpm[-1] + bivpb0*pipb*fIpb
              + bivpb1[-1]*pipb[-1]*fIpb[-1] + JIpv4;
/* 615 */ FRML _I Yrr1 = Yrp + 0.2*Yrh - 0.5*Ipv4;
/* 616 */ FRML _S Ys = Ys[-1] + Skug - Skug[-1] + 0.023*(Yrs[-1] - Yrs[-2]) + 0.940*(Yat - Yat[-1])
              + 0.707*0.5*(Yrr1 - Yrr1[-2]) + 0.681*(0.875*Tipp1 - 0.75*Tipp1[-1] - 0.125*Tipp1[-2]) + JDYs;
/* 617 */ FRML _I kbys = (Ys*Usye*pcrse - Yse*Usy*pcrs)/(Yse*Usy*pcrs);
/* 618 */ FRML _G Ssy = (tss0 + tss1*kbys)*Ys*kssy + JSsy;
/* 619 */ FRML _I Ss = Ssy + Ssf;

// Tax owed and refunded is settled in the next two years.
/* 620 */ FRML _I Srn = Ss + Srmk[-2] - Sb - Skug;
/* 621 */ FRML _S Soo = 0.06708*(Ss - Ss[-1]) - 0.4703*(Srn - Srn[-1]) + Soo[-1] - (Sov - Sov[-1]) + JDSoo;
/* 622 */ FRML _I Sro = Srn + Soo - Srv + Sov;
/* 623 */ FRML _G Sok = Soo*ksoo;
/* 624 */ FRML _G Srk = Sro*ksro;
/* 625 */ FRML _G Srmk = bsrmk*Srk;
/* 626 */ FRML _I Srrk = Srk - Srmk;
/* 627 */ FRML _I Sk = Sb + Srv[-1] - Sov[-1] - Sok[-1] + Sksi[-1] + Srkl*drkl + Srrk[-2]*(1 - drkl)*dsrrk[-1]
              + Srrk[-1]*(1 - drkl)*(1 - dsrrk);

// Other direct taxes, among them the tax on pension funds' real interest.
/* 628 */ FRML _G Sdu = ksdu*Siqu;
/* 629 */ FRML _G Sdv = tsdv*(Kcb + Kcb[-1])/2 + JSdv;
/* 630 */ FRML _G Sds = tsds*(Yrs[-1] - (Ipv4[-1] + Ipv4[-2])/2)*ksds + JSds;
/* 631 */ FRML _G iwbr = 0.9*((Tifpn[-1] + Tifpn[-2])/(2*Wabz[-2])) + 0.1*iwbz - 0.0003 + Jiwbr;
/* 632 */ FRML _G pcpn = ((pncb*fCb/0.467752) + (pnce*fCe/0.715931) + (pncf*fCf/0.833212) + (pncg*fCg/0.470535)
              + (pnch*fCh/0.998333) + (pnci*fCi/0.835350) + (pnck*fCk/0.922677) + (pncn*fCn/0.372328)
              + (pncs*fCs/0.871860) + (pct*fCt/1) + (pncv*fCv/0.821248))/(fCp + fEt);
/* 633 */ FRML _G tsdr = 0.99*(iwbr - 0.035 - 1.035*(1/2 + 1/2*dtsdr)
              *(pcpn[-1]/pcpn[-2] - 1 + (1 - dtsdr)*(pcpn[-2]/pcpn[-3] - 1)))/iwbr + Jtsdr;
/* 634 */ FRML _G Sdr = (1 - dsdr)*ksdr*tsdr*(1 - (108024/(Wall + Walp + Wabz)))*Tifpn + dsdr*2777.0 + JSdr;
/* 635 */ FRML _I Sd = Sk + Sdu + Sdp1 + Sdv + Sds + Sdr;

// Social contributions, and all taxes.
/* 636 */ FRML _G Saqw = taqw*Qw*(1 - bq/2)*0.001;
/* 637 */ FRML _G Saqp = taqp*Qp*(1 - bqp/2)*0.001;
/* 638 */ FRML _G Safm = tafm*Qw*(1 - bq/2)*0.001;
/* 639 */ FRML _I Saso = Saqw + Saqp + Safm + Sasr;
/* 640 */ FRML _I Sa = Sak + Sagb + Saso;
/* 641 */ FRML _I S = Sd + Siaf + Sa;
