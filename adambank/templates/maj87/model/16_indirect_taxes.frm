// ### Indirect taxes ###
// ADAM, May 1987 (Statistics Denmark): equations 642-699 of Bilag 1, explained in section 17 of the report.

// Customs duty.
/* 642 */ FRML _G Sim = fM0*tm0 + fM1*tm1 + fM2*tm2 + fM3k*tm3k + fM3r*tm3r + fM3q*tm3q + fM5*tm5 + fM6m*tm6m
              + fM6q*tm6q + fM7b*tm7b + fM7y*tm7y + fM7q*tm7q + fM8*tm8;

// Excise duties less subsidies.
/* 643 */ FRML _I Sipe0 = -Tefe + Sipeq;
/* 644 */ FRML _G Sipxa = tpxa*fXmxa;
/* 645 */ FRML _G Sipxe = tpxe*fXmxe;
/* 646 */ FRML _G Sipxng = tpxng*fXmxng;
/* 647 */ FRML _G Sipxne = tpxne*fXmxne;
/* 648 */ FRML _G Sipxnf = tpxnf*fXmxnf;
/* 649 */ FRML _G Sipxnn = tpxnn*fXmxnn;
/* 650 */ FRML _G Sipxnb = tpxnb*fXmxnb;
/* 651 */ FRML _G Sipxnm = tpxnm*fXmxnm;
/* 652 */ FRML _G Sipxnt = tpxnt*fXmxnt;
/* 653 */ FRML _G Sipxnk = tpxnk*fXmxnk;
/* 654 */ FRML _G Sipxnq = tpxnq*fXmxnq;
/* 655 */ FRML _G Sipxb = tpxb*fXmxb;
/* 656 */ FRML _G Sipxqh = tpxqh*fXmxqh;
/* 657 */ FRML _G Sipxqs = tpxqs*fXmxqs;
/* 658 */ FRML _G Sipxqt = tpxqt*fXmxqt;
/* 659 */ FRML _G Sipxqf = tpxqf*fXmxqf;
/* 660 */ FRML _G Sipxqq = tpxqq*fXmxqq;
/* 661 */ FRML _G Sipxh = tpxh*fXmxh;
/* 662 */ FRML _G Sipxov = tpxov*fXov;
/* 663 */ FRML _I Sipx = Sipxa + Sipxe + Sipxng + Sipxne + Sipxnf + Sipxnn + Sipxnb + Sipxnm + Sipxnt + Sipxnk
              + Sipxnq + Sipxb + Sipxqh + Sipxqs + Sipxqt + Sipxqf + Sipxqq + Sipxh + Sipxov;
/* 664 */ FRML _G Sipc = tpf*fCf + tpn*fCn + tpi*fCi + tpe*fCe + tpg*fCg + tpb*fCb + tpv*fCv + tph*fCh + tpk*fCk
              + tps*fCs + tpipb*fIpb + tpipm*fIpm + tpiom*fIom + tpiob*fIob + tpih*fIh + tpil*fIl + Sipe0 + Sipe7y;
/* 665 */ FRML _I Sip = Sipx + Sipc;

// VAT.
/* 666 */ FRML _G Sigxa = btgxa*tg*Xmxa/(1 + btgxa*tg);
/* 667 */ FRML _G Sigxe = btgxe*tg*Xmxe/(1 + btgxe*tg);
/* 668 */ FRML _G Sigxng = btgxng*tg*Xmxng/(1 + btgxng*tg);
/* 669 */ FRML _G Sigxne = btgxne*tg*Xmxne/(1 + btgxne*tg);
/* 670 */ FRML _G Sigxnf = btgxnf*tg*Xmxnf/(1 + btgxnf*tg);
/* 671 */ FRML _G Sigxnn = btgxnn*tg*Xmxnn/(1 + btgxnn*tg);
/* 672 */ FRML _G Sigxnb = btgxnb*tg*Xmxnb/(1 + btgxnb*tg);
/* 673 */ FRML _G Sigxnm = btgxnm*tg*Xmxnm/(1 + btgxnm*tg);
/* 674 */ FRML _G Sigxnt = btgxnt*tg*Xmxnt/(1 + btgxnt*tg);
/* 675 */ FRML _G Sigxnk = btgxnk*tg*Xmxnk/(1 + btgxnk*tg);
/* 676 */ FRML _G Sigxnq = btgxnq*tg*Xmxnq/(1 + btgxnq*tg);
/* 677 */ FRML _G Sigxb = btgxb*tg*Xmxb/(1 + btgxb*tg);
/* 678 */ FRML _G Sigxqh = btgxqh*tg*Xmxqh/(1 + btgxqh*tg);
/* 679 */ FRML _G Sigxqs = btgxqs*tg*Xmxqs/(1 + btgxqs*tg);
/* 680 */ FRML _G Sigxqt = btgxqt*tg*Xmxqt/(1 + btgxqt*tg);
/* 681 */ FRML _G Sigxqf = btgxqf*tg*Xmxqf/(1 + btgxqf*tg);
/* 682 */ FRML _G Sigxqq = btgxqq*tg*Xmxqq/(1 + btgxqq*tg);
/* 683 */ FRML _G Sigxh = btgxh*tg*Xmxh/(1 + btgxh*tg);
/* 684 */ FRML _G Sigxov = btgxov*tg*pxov*fXov/(1 + btgxov*tg);
/* 685 */ FRML _I Sigx = Sigxa + Sigxe + Sigxng + Sigxne + Sigxnf + Sigxnn + Sigxnb + Sigxnm + Sigxnt + Sigxnk
              + Sigxnq + Sigxb + Sigxqh + Sigxqs + Sigxqt + Sigxqf + Sigxqq + Sigxh + Sigxov;
/* 686 */ FRML _G Sigc1 = btgf*tg*pcf*fCf/(1 + btgf*tg) + btgn*tg*pcn*fCn/(1 + btgn*tg)
              + btgi*tg*pci*fCi/(1 + btgi*tg) + btge*tg*pce*fCe/(1 + btge*tg) + btgg*tg*pcg*fCg/(1 + btgg*tg)
              + btgv*tg*pcv*fCv/(1 + btgv*tg);
/* 687 */ FRML _G Sigc2 = btgh*tg*pch*fCh/(1 + btgh*tg) + btgk*tg*pck*fCk/(1 + btgk*tg)
              + btgs*tg*pcs*fCs/(1 + btgs*tg) + btgb*tg*pcb*fCb/((1 + trb)*(1 + btgb*tg));
/* 688 */ FRML _G Sigiy = btgih*tg*pih*fIh/(1 + btgih*tg) + btgipm*tg*pipm*fIpm/((1 + tripm)*(1 + btgipm*tg))
              + btgiom*tg*piom*fIom/(1 + btgiom*tg) + btgiob*tg*piob*fIob/(1 + btgiob*tg)
              + btgipb*tg*pipb*fIpb/(1 + btgipb*tg) + btgil*tg*pil*fIl/(1 + btgil*tg);
/* 689 */ FRML _I Sig = Sigx + Sigc1 + Sigc2 + Sigiy;

// Registration duty, taxes that are not on products, and the total.
/* 690 */ FRML _G Sir = trb*fCb*pcb/(1 + trb) + tripm*fIpm*pipm/(1 + tripm);
/* 691 */ FRML _G Siqu = tqu*Qw*(1 - bq/2)*0.001;
/* 692 */ FRML _I Siqs = Siqsk + Siqqto;
/* 693 */ FRML _I Siq = Siqu + Siqej + Siqv + Siqr1 + Siqs;
/* 694 */ FRML _I Si = Sim + Sip + Sig + Sir + Siq;

// The total is split into taxes and subsidies.
/* 695 */ FRML _G Sipur = -(0.006*fXmxa + 0.011*fCf + 0.006*fCs)*ksipur + JSipur;
/* 696 */ FRML _I Sipsu = Sipur - Tefp - Tefe + Sipe7y + Sipeq;
/* 697 */ FRML _I Sipaf = Sip - Sipsu;
/* 698 */ FRML _I Sisu = Siqs + Sipsu;
/* 699 */ FRML _I Siaf = Si - Sisu;
