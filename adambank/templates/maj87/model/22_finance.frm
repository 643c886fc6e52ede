// ### The financial sector ###
// ADAM, May 1987 (Statistics Denmark): equations 876-927 of Bilag 1, explained in section 21 of the report.

// The private non-financial sector's portfolio. The relations were estimated on quarters and rewritten for years.
/* 876 */ FRML _G Wpm = (102.695 + (505.1278 + 255.31*dw84)*iwde - 494.498*iwlo - 10.6298*iwdme
              - 255.31*dw84*iwdme)*pytr*1000 + 0.355285*Wwe + 0.0296153*Ytr - 1*Vkihw - (1 - kb1)*Wpbnz + JWpm;
/* 877 */ FRML _G Wpcz = 2439.25*pytr + 0.0404849*Ytr - 128.6288*pytr*(tid - 1974) + JWpcz;
/* 878 */ FRML _G Wpbnz = (-21.3358 - 117.782*(iwde - iwbz))*pytr*1000*3.04889 + 0.410541*Wpqe
              + 0.454550*(Wpbnz[-1] - 0.410541*Wpqe[-1]) + JWpbnz;
/* 879 */ FRML _I Wpbz = Wpbnz + Wzbr;
/* 880 */ FRML _G Wzbr = -((2.77576 - 116.651*iwde + 116.651*iwbz)*pytr*1000*3.18663 + 0.0856467*Wpqe
              - 0.0747773*Ytr*3.18663 - 0.583243*Vkihw
              - 0.522006*(Wzbr[-1] - 0.583243*Vkihw[-1] + 0.0856467*Wpqe[-1])) + JWzbr;
/* 881 */ FRML _G Wblp = (97.080 + 494.498*iwde - 497.54062*iwlo + 3.04262*iwdme)*pytr*1000 - 0.210929*Wwe
              + 0.0296153*Ytr + 0.398668*Vkipw + kb2*Wpbnz + JWblp;
/* 882 */ FRML _G Wflp = -(Wwe - Vkihw - Vkipw) + Wpm + Wpbnz - Wblp;

// Net lending as the financial accounts measure it, and the wealth that it adds up to.
/* 883 */ FRML _G Tffonw = Tffon*ktffon + JTffonw;
/* 884 */ FRML _G Tffpnw = Tffpn*ktffp1n + JTffpnw;
/* 885 */ FRML _G Tfenw = Tfen*ktfen + JTfenw;
/* 886 */ FRML _G Tfsnw = Tfsn*ktfsn + JTfsnw;
/* 887 */ FRML _G Tfknw = Tfkn*ktfkn + JTfknw;
/* 888 */ FRML _I Tfpinw = Tfenw - Tfsnw - Tfknw;
/* 889 */ FRML _I Wpqp = Wpqp[-1] + Tfpinw - (Wnqn - Wnqn[-1]);
/* 890 */ FRML _I Wpqnp = Wpqnp[-1] + Tfpinw - (Wnqn - Wnqn[-1]) - Tffonw - Tffpnw - (Wbqb - Wbqb[-1]);
/* 891 */ FRML _I Wpqx1 = Wplb + Whll + Wsbz + Whbz + Wrbz + Wtlf + Wzbf + Wpdsb
              - (Wglp + Welp + Wflt + Wflh + Wfqp + Walp);
/* 892 */ FRML _I Wpqe = Wpqnp - Wpqx1;
/* 893 */ FRML _I Wwe = Wpqe + Vkipw + Vkihw;
/* 894 */ FRML _I Vkipw = Vkipw[-1] + fIpb*pipb + fIpm*pipm;
/* 895 */ FRML _I Vkihw = Vkihw[-1] + fIh*pih;

// Banks.
/* 896 */ FRML _G Wbcz = 1863.65*pytr + 0.00458225*(Wpdb + Wldb) - 101.4008*pytr*(tid - 1974) + JWbcz;
/* 897 */ FRML _G Wbbz = (-33.8452 + 192.277*(5*iwbz - 4*iwbze - iwnz))*pytr*1000 + 0.840956*Wlik
              - 0.482175*(Wblp + Wbll) + JWbbz;
/* 898 */ FRML _G Wbdsn = krea0*(Wpdb + Wldb - Wpdsb - (1 + krea1)*(Wpdb[-1] + Wldb[-1] - Wpdsb[-1])) + JWbdsn;
/* 899 */ FRML _I Wpdb = Wpm - Wpcz + Wpdsb;
/* 900 */ FRML _I Wlik = Wflb + Wplb + Wldb + Wpdb + Wbqb - Wbcz - Wbdsn - Wbqf - Wbvf;

// The central bank.
/* 901 */ FRML _G Wnlb = Wbbz - (Wlik - Wbll - Wblp) + Wbdn;
/* 902 */ FRML _G Wnbz = (1 - diwbz)*(krea2*(Wfqf - Wfqfx)
              - krea3*(Wflp + Wfll + Wflt + Wflb + Wflh + Wfle + Wfbz + Wfqp - Wflpx - Wfllx - Wfltx - Wflbx - Wflhx
              - Wflex - Wfbzx - Wfqpx - Wzbf - Wbqf - Welf - Wtlf + Wzbfx + Wbqfx + Welfx + Wtlfx) + Wnbzx)
              + diwbz*(Wzbl + Wzbg - Wobz - Wabz - Wlbz - Wibz - (1 - kwfbz)*Wfbzx - Wgbz - Wrbz - Wsbz - Whbz - Wbbz
              - Wpbnz - kwfbz*Wfbz);
/* 903 */ FRML _I Wnvf = Wnvf[-1] + Tfenw + Wflg + Wflp + Wfqg + Wfll + Wflt + Wflb + Wflh + Wfle + Wfbz + Wfqp
              - (Wzbf + Wbqf + Welf + Wglf + Wtlf + Wbvf)
              - (Wflg[-1] + Wflp[-1] + Wfqg[-1] + Wfll[-1] + Wflt[-1] + Wflb[-1] + Wflh[-1] + Wfle[-1] + Wfbz[-1]
              + Wfqp[-1] - Wzbf[-1] - Wbqf[-1] - Wbvf[-1] - Welf[-1] - Wglf[-1] - Wtlf[-1]);
/* 904 */ FRML _I Wgln = Wgln[-1] + Tfsnw - Wgll - Wglp - Wgbz - Wglf + Wfqg + Wzbg + Wflg + Wilg
              + (Wgll[-1] + Wglp[-1] + Wgbz[-1] + Wglf[-1] - Wfqg[-1] - Wzbg[-1] - Wflg[-1] - Wilg[-1]);
/* 905 */ FRML _G iwnz = iwnzx + krea4*(iwbz - iwbzx);
/* 906 */ FRML _G iwmm = iwmmx + krea4*(iwbz - iwbzx);

// Central government, local government and the funds.
/* 907 */ FRML _G Wzbg = Wzbgx - krea5*(Tfsnw - Tfsnxw) + (Wzbg[-1] - Wzbgx[-1]);
/* 908 */ FRML _G Wflg = Wflgx - krea6*(Wnvf - Wnvfx);
/* 909 */ FRML _I Wldb = Wldb[-1] + Wgll + Wfll + Whll + Wall + Wbll + Wzbl - Wlbz
              - (Wgll[-1] + Wfll[-1] + Whll[-1] + Wall[-1] + Wbll[-1] + Wzbl[-1] - Wlbz[-1]) + Tfknw;
/* 910 */ FRML _I Wlql = Wlql[-1] + Tfknw;
/* 911 */ FRML _I Wzzl = Wgll + Wfll + Whll + Wall + Wbll + Wzbl + Wlql;
/* 912 */ FRML _I Wobz = Tffonw + Wobz[-1];
/* 913 */ FRML _G Wabz = Tffpnw*kwabz + Wabz[-1];
/* 914 */ FRML _I Wazz = Wazz[-1] + Tffpnw;
/* 915 */ FRML _I Walp = Wazz - Wabz - Wall;

// The rest of the world.
/* 916 */ FRML _I Wfqf = Wfqf[-1] - Tfenw;
/* 917 */ FRML _G Wfbz = kwfbz*(dw85*((-21.48 + 115.882*(iwbz - iwdme))*pytr*1000 + 3.793892*pytr*1000*(tid - 1974)
              + JWfbz) + (1 - dw85)*Wfbzx) + (1 - kwfbz)*Wfbzx;
/* 918 */ FRML _G Wflkg = Wflkg[-1] + (Wflg - Wflg[-1]) + (ewdm/ewdm[-1] - 1)*kwflkg*Wflkg[-1];
/* 919 */ FRML _G Wglkf = Wglf + JWglf;

// The bond yield clears the bond market. If diwbz is 1, it is Jiwbz, and the central bank clears the market.
/* 920 */ FRML _G iwbz = (1 - diwbz)*(Wzbl + Wzbg - Wobz - Wabz - Wlbz - Wnbz - Wibz - (1 - kwfbz)*Wfbzx - Wgbz
              - Wrbz - Wsbz - Whbz + pytr*1000*(33.8452 + 192.277*(4*iwbze + iwnz)) - 0.840956*Wlik
              + 0.482175*(Wblp + Wbll) + pytr*1000*(21.3358 + 117.782*iwde)*3.04889 - 0.410541*Wpqe
              - 0.454550*(Wpbnz[-1] - 0.410541*Wpqe[-1])
              - kwfbz*(dw85*(pytr*1000*(-21.48 - 115.882*iwdme + 3.793892*(tid - 1974)) + JWfbz) + (1 - dw85)*Wfbzx))
              /(pytr*1000*(192.277*5 + 117.782*3.04889 + kwfbz*dw85*115.882)) + diwbz*Jiwbz;

// Other interest rates.
/* 921 */ FRML _G iwde = 1.15885*(0.257728*dwrad*iwbz + 0.687453*dwrad*iwdi - 0.0112663 + 0.49946*(1 - dwrad)*iwlo
              + 0.0645671*(1 - dwrad)*iwmm - 0.0221827*dwrad) + Jiwde;
/* 922 */ FRML _G iwlo = 1.19495*(0.124431*(1 - dwral)*iwbz + 0.887176*dwral*iwdi + 0.600814*(1 - dwral - dw86)*iwdi
              + 0.0789441*(1 - dwral)*iwmm + 0.378723*dw86*iwmm - 0.00660739*drml + 0.0596754) + Jiwlo;
/* 923 */ FRML _G iwdme = iwdm + ((ewdme/ewdm) - 1);
/* 924 */ FRML _G iwbze = kiw1*(iwbz - iwbzx) + iwbzex;
/* 925 */ FRML _G iko = kiko*iwbz;
/* 926 */ FRML _G iku = kiku*iwlo;
/* 927 */ FRML _G iwbdm = kiwbdm*iwdm;
