// ### Inputs and factor income in current prices ###
// ADAM, May 1987 (Statistics Denmark): equations 794-875 of Bilag 1, explained in section 20 of the report.

// Inputs.
/* 794 */ FRML _G Xmxa = fXa*(aaa*pxa + anga*pxng + anea*pxne + anfa*pxnf + anma*pxnm + anta*pxnt + anka*pxnk
              + aqha*pxqh + aqqa*pxqq + am0a*(pm0 + tm0) + am3qa*(pm3q + tm3q) + am5a*(pm5 + tm5))*kpxa + Sigxa
              + Sipxa - JYfa;
/* 795 */ FRML _G Xmxe = fXe*(anme*pxnm + ante*pxnt + aqqe*pxqq + am7qe*(pm7q + tm7q) + amse*pms)*kpxe + Sigxe
              + Sipxe - JYfe;
/* 796 */ FRML _G Xmxng = fXng*(aeng*pxe + angng*pxng + aneng*pxne + anmng*pxnm + aqtng*pxqt + am3rng*(pm3r + tm3r)
              + am3qng*(pm3q + tm3q) + am5ng*(pm5 + tm5))*kpxng + Sigxng + Sipxng - JYfng;
/* 797 */ FRML _G Xmxne = fXne*(aene*pxe + angne*pxng + anene*pxne + abne*pxb + aqqne*pxqq + am3kne*(pm3k + tm3k)
              + am3qne*(pm3q + tm3q) + am7qne*(pm7q + tm7q))*kpxne + Sigxne + Sipxne - JYfne;
/* 798 */ FRML _G Xmxnf = fXnf*(aanf*pxa + angnf*pxng + anenf*pxne + anfnf*pxnf + anmnf*pxnm + anqnf*pxnq
              + aqhnf*pxqh + aqtnf*pxqt + aqqnf*pxqq + am0nf*(pm0 + tm0) + am2nf*(pm2 + tm2) + am3qnf*(pm3q + tm3q)
              + am6mnf*(pm6m + tm6m) + am6qnf*(pm6q + tm6q))*kpxnf + Sigxnf + Sipxnf - JYfnf;
/* 799 */ FRML _G Xmxnn = fXnn*(aann*pxa + angnn*pxng + anenn*pxne + annnn*pxnn + anmnn*pxnm + anqnn*pxnq
              + aqtnn*pxqt + am1nn*(pm1 + tm1) + am3qnn*(pm3q + tm3q) + am6qnn*(pm6q + tm6q))*kpxnn + Sigxnn + Sipxnn
              - JYfnn;
/* 800 */ FRML _G Xmxnb = fXnb*(angnb*pxng + anenb*pxne + anbnb*pxnb + aqhnb*pxqh + aqtnb*pxqt + am2nb*(pm2 + tm2)
              + am3knb*(pm3k + tm3k) + am3qnb*(pm3q + tm3q) + am6mnb*(pm6m + tm6m) + am6qnb*(pm6q + tm6q))*kpxnb
              + Sigxnb + Sipxnb - JYfnb;
/* 801 */ FRML _G Xmxnm = fXnm*(angnm*pxng + anenm*pxne + anmnm*pxnm + anknm*pxnk + aqhnm*pxqh + aqtnm*pxqt
              + aqqnm*pxqq + am3qnm*(pm3q + tm3q) + am5nm*(pm5 + tm5) + am6mnm*(pm6m + tm6m) + am6qnm*(pm6q + tm6q)
              + am7qnm*(pm7q + tm7q) + am8nm*(pm8 + tm8))*kpxnm + Sigxnm + Sipxnm - JYfnm;
/* 802 */ FRML _G Xmxnt = fXnt*(angnt*pxng + anent*pxne + anmnt*pxnm + antnt*pxnt + aqhnt*pxqh + aqqnt*pxqq
              + am3qnt*(pm3q + tm3q) + am6mnt*(pm6m + tm6m) + am6qnt*(pm6q + tm6q) + am7bnt*(pm7b + tm7b)
              + am7ynt*(pm7y + tm7y) + am7qnt*(pm7q + tm7q))*kpxnt + Sigxnt + Sipxnt - JYfnt;
/* 803 */ FRML _G Xmxnk = fXnk*(angnk*pxng + anenk*pxne + anknk*pxnk + anqnk*pxnq + aqtnk*pxqt + am2nk*(pm2 + tm2)
              + am3qnk*(pm3q + tm3q) + am5nk*(pm5 + tm5) + am6qnk*(pm6q + tm6q))*kpxnk + Sigxnk + Sipxnk - JYfnk;
/* 804 */ FRML _G Xmxnq = fXnq*(angnq*pxng + anenq*pxne + anqnq*pxnq + aqhnq*pxqh + aqtnq*pxqt + aqqnq*pxqq
              + am2nq*(pm2 + tm2) + am3qnq*(pm3q + tm3q) + am5nq*(pm5 + tm5) + am6qnq*(pm6q + tm6q)
              + am8nq*(pm8 + tm8))*kpxnq + Sigxnq + Sipxnq - JYfnq;
/* 805 */ FRML _G Xmxb = fXb*(angb*pxng + aneb*pxne + anbb*pxnb + anmb*pxnm + ankb*pxnk + aqhb*pxqh + aqtb*pxqt
              + aqqb*pxqq + am2b*(pm2 + tm2) + am3qb*(pm3q + tm3q) + am5b*(pm5 + tm5) + am6mb*(pm6m + tm6m)
              + am6qb*(pm6q + tm6q) + am7qb*(pm7q + tm7q) + am8b*(pm8 + tm8) + amsb*pms)*kpxb + Sigxb + Sipxb - JYfb;
/* 806 */ FRML _G Xmxqh = fXqh*(aneqh*pxne + anqqh*pxnq + abqh*pxb + aqtqh*pxqt + aqfqh*pxqf + aqqqh*pxqq
              + angqh*pxng + am3qqh*(pm3q + tm3q) + am6qqh*(pm6q + tm6q))*kpxqh + Sigxqh + Sipxqh - JYfqh;
/* 807 */ FRML _G Xmxqs = fXqs*(angqs*pxng + aneqs*pxne + antqs*pxnt + aqtqs*pxqt + aqqqs*pxqq + am3qqs*(pm3q + tm3q)
              + amsqs*pms)*kpxqs + Sigxqs + Sipxqs - JYfqs;
/* 808 */ FRML _G Xmxqt = fXqt*(angqt*pxng + aneqt*pxne + abqt*pxb + aqsqt*pxqs + aqtqt*pxqt + aqqqt*pxqq + aoqt*pxo
              + am3qqt*(pm3q + tm3q) + am7qqt*(pm7q + tm7q))*kpxqt + Sigxqt + Sipxqt - JYfqt;
/* 809 */ FRML _G Xmxqf = fXqf*(angqf*pxng + aneqf*pxne + anqqf*pxnq + aqqqf*pxqq + aoqf*pxo + am3qqf*(pm3q + tm3q)
              + amsqf*(pms))*kpxqf + Sigxqf + Sipxqf - JYfqf;
/* 810 */ FRML _G Xmxqq = fXqq*(angqq*pxng + aneqq*pxne + anfqq*pxnf + annqq*pxnn + antqq*pxnt + anqqq*pxnq
              + aqhqq*pxqh + aqtqq*pxqt + aqqqq*pxqq + am0qq*(pm0 + tm0) + am1qq*(pm1 + tm1) + am3qqq*(pm3q + tm3q)
              + am7qqq*(pm7q + tm7q))*kpxqq + Sigxqq + Sipxqq - JYfqq;
/* 811 */ FRML _G Xmxh = fXh*(angh*pxng + aneh*pxne + abh*pxb + aqqh*pxqq + am3qh*(pm3q + tm3q)
              + am8h*(pm8 + tm8))*kpxh + Sigxh + Sipxh - JYfh;

// The factor kxmx scales the inputs of eleven industries, so that factor income is the same from both sides.
/* 812 */ FRML _I kxmx1 = fXng*pxng + fXne*pxne + fXnn*pxnn + fXnb*pxnb + fXnm*pxnm + fXnk*pxnk + fXnq*pxnq
              + fXqh*pxqh + fXqt*pxqt + fXqf*pxqf + fXqq*pxqq
              - (Siq - Siqa - Siqe - Siqnf - Siqnt - Siqb - Siqqs - Siqh - Siqo)
              - (Yf - Yfa - Yfe - Yfnf - Yfnt - Yfb - Yfqs - Yfh - Yfo - Yfqi);
/* 813 */ FRML _I kxmx = kxmx1/(Xmxng + Xmxne + Xmxnn + Xmxnb + Xmxnm + Xmxnk + Xmxnq + Xmxqh + Xmxqt + Xmxqf
              + Xmxqq);

// Taxes that are not on products are spread over the industries by fixed shares.
/* 814 */ FRML _G Siqqto = tqqto*pxqt*fXqt + JSiqqto;
/* 815 */ FRML _G Siqa = 0.02*Siqu + 0.13*Siqej + 0.05*Siqv + 0.02*Siqr1 + 0.21*Siqsk + JSiqa;
/* 816 */ FRML _G Siqe = JSiqe;
/* 817 */ FRML _G Siqng = 0.00*Siqu + 0.00*Siqej + 0.00*Siqv + 0.01*Siqr1 + 0.01*Siqsk + JSiqng;
/* 818 */ FRML _G Siqne = 0.01*Siqu + 0.00*Siqej + 0.00*Siqv + 0.01*Siqr1 + 0.00*Siqsk + JSiqne;
/* 819 */ FRML _G Siqnf = 0.04*Siqu + 0.01*Siqej + 0.04*Siqv + 0.09*Siqr1 + 0.07*Siqsk + JSiqnf;
/* 820 */ FRML _G Siqnn = 0.01*Siqu + 0.00*Siqej + 0.01*Siqv + 0.00*Siqr1 + 0.00*Siqsk + JSiqnn;
/* 821 */ FRML _G Siqnb = 0.02*Siqu + 0.01*Siqej + 0.00*Siqv + 0.01*Siqr1 + 0.03*Siqsk + JSiqnb;
/* 822 */ FRML _G Siqnm = 0.08*Siqu + 0.01*Siqej + 0.01*Siqv + 0.02*Siqr1 + 0.03*Siqsk + JSiqnm;
/* 823 */ FRML _G Siqnt = 0.02*Siqu + 0.00*Siqej + 0.00*Siqv + 0.01*Siqr1 + 0.00*Siqsk + JSiqnt;
/* 824 */ FRML _G Siqnk = 0.03*Siqu + 0.01*Siqej + 0.01*Siqv + 0.03*Siqr1 + 0.02*Siqsk + JSiqnk;
/* 825 */ FRML _G Siqnq = 0.06*Siqu + 0.01*Siqej + 0.01*Siqv + 0.02*Siqr1 + 0.02*Siqsk + JSiqnq;
/* 826 */ FRML _G Siqb = 0.07*Siqu + 0.01*Siqej + 0.15*Siqv + 0.02*Siqr1 + 0.03*Siqsk + JSiqb;
/* 827 */ FRML _G Siqqh = 0.11*Siqu + 0.16*Siqej + 0.20*Siqv + 0.36*Siqr1 + 0.04*Siqsk + JSiqqh;
/* 828 */ FRML _G Siqqs = 0.01*Siqu + 0.00*Siqej + 0.00*Siqv + 0.03*Siqr1 + 0.01*Siqsk + JSiqqs;
/* 829 */ FRML _G Siqqt = 0.07*Siqu + 0.01*Siqej + 0.45*Siqv + 0.11*Siqr1 + 0.01*Siqsk + Siqqto + JSiqqt;
/* 830 */ FRML _G Siqqf = 0.05*Siqu + 0.01*Siqej + 0.00*Siqv + 0.11*Siqr1 + 0.01*Siqsk + JSiqqf;
/* 831 */ FRML _G Siqqq = 0.13*Siqu + 0.03*Siqej + 0.06*Siqv + 0.14*Siqr1 + 0.15*Siqsk - JSiqa - JSiqe - JSiqng
              - JSiqne - JSiqnf - JSiqnn - JSiqnb - JSiqnm - JSiqnt - JSiqnk - JSiqnq - JSiqb - JSiqqh - JSiqqs
              - JSiqqt - JSiqqf - JSiqh - JSiqo;
/* 832 */ FRML _G Siqh = 0.01*Siqu + 0.51*Siqej + 0.00*Siqv + 0.01*Siqr1 + 0.36*Siqsk + JSiqh;
/* 833 */ FRML _G Siqo = 0.26*Siqu + 0.09*Siqej + 0.01*Siqv + 0.00*Siqr1 + 0.00*Siqsk + JSiqo;

// Gross factor income.
/* 834 */ FRML _G Yfa = fXa*pxa - Siqa - Xmxa;
/* 835 */ FRML _G Yfe = fXe*pxe - Siqe - Xmxe;
/* 836 */ FRML _I Yfng = fXng*pxng - Siqng - Xmxng*kxmx;
/* 837 */ FRML _I Yfne = fXne*pxne - Siqne - Xmxne*kxmx;
/* 838 */ FRML _G Yfnf = fXnf*pxnf - Siqnf - Xmxnf;
/* 839 */ FRML _I Yfnn = fXnn*pxnn - Siqnn - Xmxnn*kxmx;
/* 840 */ FRML _I Yfnb = fXnb*pxnb - Siqnb - Xmxnb*kxmx;
/* 841 */ FRML _I Yfnm = fXnm*pxnm - Siqnm - Xmxnm*kxmx;
/* 842 */ FRML _G Yfnt = fXnt*pxnt - Siqnt - Xmxnt;
/* 843 */ FRML _I Yfnk = fXnk*pxnk - Siqnk - Xmxnk*kxmx;
/* 844 */ FRML _I Yfnq = fXnq*pxnq - Siqnq - Xmxnq*kxmx;
/* 845 */ FRML _G Yfb = fXb*pxb - Siqb - Xmxb;
/* 846 */ FRML _I Yfqh = fXqh*pxqh - Siqqh - Xmxqh*kxmx;
/* 847 */ FRML _G Yfqs = fXqs*pxqs - Siqqs - Xmxqs;
/* 848 */ FRML _I Yfqt = fXqt*pxqt - Siqqt - Xmxqt*kxmx;
/* 849 */ FRML _I Yfqf = fXqf*pxqf - Siqqf - Xmxqf*kxmx;
/* 850 */ FRML _I Yfqq = fXqq*pxqq - Siqqq - Xmxqq*kxmx;
/* 851 */ FRML _G Yfh = fYfh*pyfh;
/* 852 */ FRML _G Yfqi = fYfqi*pyqi;

// Gross operating surplus.
/* 853 */ FRML _I Yr = Yf - Yw;
/* 854 */ FRML _I Yra = Yfa - Ywa;
/* 855 */ FRML _I Yre = Yfe - Ywe;
/* 856 */ FRML _I Yrng = Yfng - Ywng;
/* 857 */ FRML _I Yrne = Yfne - Ywne;
/* 858 */ FRML _I Yrnf = Yfnf - Ywnf;
/* 859 */ FRML _I Yrnn = Yfnn - Ywnn;
/* 860 */ FRML _I Yrnb = Yfnb - Ywnb;
/* 861 */ FRML _I Yrnm = Yfnm - Ywnm;
/* 862 */ FRML _I Yrnt = Yfnt - Ywnt;
/* 863 */ FRML _I Yrnk = Yfnk - Ywnk;
/* 864 */ FRML _I Yrnq = Yfnq - Ywnq;
/* 865 */ FRML _I Yrb = Yfb - Ywb;
/* 866 */ FRML _I Yrqh = Yfqh - Ywqh;
/* 867 */ FRML _I Yrqs = Yfqs - Ywqs;
/* 868 */ FRML _I Yrqt = Yfqt - Ywqt;
/* 869 */ FRML _I Yrqf = Yfqf - Ywqf;
/* 870 */ FRML _I Yrqq = Yfqq - Ywqq;
/* 871 */ FRML _I Yrh = Yfh - Ywh;

// The surplus of persons, of companies and of the public sector.
/* 872 */ FRML _G Yrp = 1.0*Yra + 0.0*Yre + 0.0*Yrng + 0.1*Yrnf + 0.1*Yrnn + 0.15*Yrnb + 0.2*Yrnm + 0.0*Yrnt
              + 0.1*Yrnk + 0.3*Yrnq + 0.5*Yrb + 0.3*Yrqh + 0.05*Yrqs + 0.2*Yrqt + 0.0*Yrqf + 0.5*Yrqq;
/* 873 */ FRML _G Yrs = 0.0*Yra + 1.0*Yre + 1.0*Yrng + 0.9*Yrnf + 0.9*Yrnn + 0.85*Yrnb + 0.8*Yrnm + 1.0*Yrnt
              + 0.9*Yrnk + 0.7*Yrnq + 0.5*Yrb + 0.7*Yrqh + 0.95*Yrqs + 0.7*Yrqt + 1.0*Yrqf + 0.5*Yrqq;
/* 874 */ FRML _G Yrok = piov*fIov + Yrne + 0.1*Yrqt;
/* 875 */ FRML _G Yrof = Yrok + Yrqf;
