// ### Import and output prices ###
// ADAM, May 1987 (Statistics Denmark): equations 440-492 of Bilag 1, explained in section 11 of the report.

// Energy prices follow crude oil.
/* 440 */ FRML _G pm3k = pm3k[-1]*kpm3k*pm3r/pm3r[-1] + JDpm3k;
/* 441 */ FRML _G pm3q = pm3q[-1]*kpm3q*pm3r/pm3r[-1] + JDpm3q;
/* 442 */ FRML _G pxe = pxe[-1]*((pm3r + tm3r)/(pm3r[-1] + tm3r[-1])) + JDpxe;
/* 443 */ FRML _G pxng = pxng[-1]*((pm3q + tm3q)/(pm3q[-1] + tm3q[-1])) + JDpxng;

// A price is marked up on unit input costs (pwp), a quarter late, and on normal unit labour costs (vl).
// In nn and nb only labour costs are marked up.
/* 444 */ FRML _I pwpne = Xmxne/fXne;
/* 445 */ FRML _I vlne = 0.001*0.9828*(lnak*(0.8*Qnea*Hgn/fXne + 0.2*Qnea[-1]*Hgn[-1]/fXne[-1])
              + lnfk*((0.8*Qnef*(1 - bqnef/2)*Ha/fXne) + (0.2*Qnef[-1]*(1 - bqnef[-1]/2)*Ha[-1]/fXne[-1]))
              /(Ha*(1 - bqnf/2)));
/* 446 */ FRML _S pxne = pxne[-1] + 1.2667*(vlne - vlne[-1] + 0.75*pwpne - 0.5*pwpne[-1] - 0.25*pwpne[-2]) + JDpxne;
/* 447 */ FRML _I pwpnf = Xmxnf/fXnf;
/* 448 */ FRML _I vlnf = 0.001*0.9791*(lnak*(0.5*Qnfa*Hgn/fXnf + 0.3*Qnfa[-1]*Hgn[-1]/fXnf[-1]
              + 0.2*Qnfa[-2]*Hgn[-2]/fXnf[-2]) + lnfk*((0.5*Qnff*(1 - bqnff/2)*Ha/fXnf)
              + (0.3*Qnff[-1]*(1 - bqnff[-1]/2)*Ha[-1]/fXnf[-1]) + (0.2*Qnff[-2]*(1 - bqnff[-2]/2)*Ha[-2]/fXnf[-2]))
              /(Ha*(1 - bqnf/2)));
/* 449 */ FRML _S pxnf = pxnf[-1] + 1.0907*(vlnf - vlnf[-1] + 0.75*pwpnf - 0.5*pwpnf[-1] - 0.25*pwpnf[-2])
              + 0.0262*dd73 + JDpxnf;
/* 450 */ FRML _I pwpnn = Xmxnn/fXnn;
/* 451 */ FRML _I vlnn = 0.001*1.3013*(lnak*(0.5*Qnna*Hgn/fXnn + 0.3*Qnna[-1]*Hgn[-1]/fXnn[-1]
              + 0.2*Qnna[-2]*Hgn[-2]/fXnn[-2]) + lnfk*((0.5*Qnnf*(1 - bqnnf/2)*Ha/fXnn)
              + (0.3*Qnnf[-1]*(1 - bqnnf[-1]/2)*Ha[-1]/fXnn[-1]) + (0.2*Qnnf[-2]*(1 - bqnnf[-2]/2)*Ha[-2]/fXnn[-2]))
              /(Ha*(1 - bqnf/2)));
/* 452 */ FRML _S pxnn = pxnn[-1] + 0.75*pwpnn - 0.5*pwpnn[-1] - 0.25*pwpnn[-2] + 1.1097*(vlnn - vlnn[-1]) + JDpxnn;
/* 453 */ FRML _I pwpnb = Xmxnb/fXnb;
/* 454 */ FRML _I vlnb = 0.001*0.9299*lnak*(0.8*Qnba*Hgn/fXnb + 0.2*Qnba[-1]*Hgn[-1]/fXnb[-1]);
/* 455 */ FRML _S pxnb = pxnb[-1] + 0.75*pwpnb - 0.5*pwpnb[-1] - 0.25*pwpnb[-2] + 1.7663*(vlnb - vlnb[-1]) + JDpxnb;
/* 456 */ FRML _I pwpnm = Xmxnm/fXnm;
/* 457 */ FRML _I vlnm = 0.001*0.9284*(lnak*(0.5*Qnma*Hgn/fXnm + 0.3*Qnma[-1]*Hgn[-1]/fXnm[-1]
              + 0.2*Qnma[-2]*Hgn[-2]/fXnm[-2]) + lnfk*((0.5*Qnmf*(1 - bqnmf/2)*Ha/fXnm)
              + (0.3*Qnmf[-1]*(1 - bqnmf[-1]/2)*Ha[-1]/fXnm[-1]) + (0.2*Qnmf[-2]*(1 - bqnmf[-2]/2)*Ha[-2]/fXnm[-2]))
              /(Ha*(1 - bqnf/2)));
/* 458 */ FRML _S pxnm = pxnm[-1] + 1.1087*(vlnm - vlnm[-1] + 0.75*pwpnm - 0.5*pwpnm[-1] - 0.25*pwpnm[-2]) + JDpxnm;
/* 459 */ FRML _I pwpnt = Xmxnt/fXnt;
/* 460 */ FRML _I vlnt = 0.001*1.0654*(lnak*(0.5*Qnta*Hgn/fXnt + 0.3*Qnta[-1]*Hgn[-1]/fXnt[-1]
              + 0.2*Qnta[-2]*Hgn[-2]/fXnt[-2]) + lnfk*((0.5*Qntf*(1 - bqntf/2)*Ha/fXnt)
              + (0.3*Qntf[-1]*(1 - bqntf[-1]/2)*Ha[-1]/fXnt[-1]) + (0.2*Qntf[-2]*(1 - bqntf[-2]/2)*Ha[-2]/fXnt[-2]))
              /(Ha*(1 - bqnf/2)));
/* 461 */ FRML _S pxnt = pxnt[-1] + 0.9439*(vlnt - vlnt[-1] + 0.75*pwpnt - 0.5*pwpnt[-1] - 0.25*pwpnt[-2]) + JDpxnt;
/* 462 */ FRML _I pwpnk = Xmxnk/fXnk;
/* 463 */ FRML _I vlnk = 0.001*0.9180*(lnak*(0.5*Qnka*Hgn/fXnk + 0.3*Qnka[-1]*Hgn[-1]/fXnk[-1]
              + 0.2*Qnka[-2]*Hgn[-2]/fXnk[-2]) + lnfk*((0.5*Qnkf*(1 - bqnkf/2)*Ha/fXnk)
              + (0.3*Qnkf[-1]*(1 - bqnkf[-1]/2)*Ha[-1]/fXnk[-1]) + (0.2*Qnkf[-2]*(1 - bqnkf[-2]/2)*Ha[-2]/fXnk[-2]))
              /(Ha*(1 - bqnf/2)));
/* 464 */ FRML _S pxnk = pxnk[-1] + 1.1402*(vlnk - vlnk[-1] + 0.75*pwpnk - 0.5*pwpnk[-1] - 0.25*pwpnk[-2]) + JDpxnk;
/* 465 */ FRML _I pwpnq = Xmxnq/fXnq;
/* 466 */ FRML _I vlnq = 0.001*1.3567*lnak*(0.5*Qnqa*Hgn/fXnq + 0.3*Qnqa[-1]*Hgn[-1]/fXnq[-1]
              + 0.2*Qnqa[-2]*Hgn[-2]/fXnq[-2]);
/* 467 */ FRML _S pxnq = pxnq[-1] + 1.1566*(vlnq - vlnq[-1] + 0.75*pwpnq - 0.5*pwpnq[-1] - 0.25*pwpnq[-2]) + JDpxnq;
/* 468 */ FRML _I pxn = (pxne*fXne + pxng*fXng + pxnf*fXnf + pxnn*fXnn + pxnb*fXnb + pxnk*fXnk + pxnq*fXnq
              + pxnm*fXnm + pxnt*fXnt)/(fXne + fXng + fXnf + fXnn + fXnb + fXnk + fXnq + fXnm + fXnt);
/* 469 */ FRML _I pwpb = Xmxb/fXb;
/* 470 */ FRML _I vlb = 0.001*kvb*(lnak*(0.8*Qba*Hgn/fXb + 0.2*Qba[-1]*Hgn[-1]/fXb[-1])
              + lnfk*((0.8*Qbf*(1 - bqbf/2)*Ha/fXb) + (0.2*Qbf[-1]*(1 - bqbf[-1]/2)*Ha[-1]/fXb[-1]))
              /(Ha*(1 - bqnf/2)));
/* 471 */ FRML _S pxb = pxb[-1] + 1.0408*(vlb - vlb[-1] + 0.75*pwpb - 0.5*pwpb[-1] - 0.25*pwpb[-2]) + JDpxb;

// Services. The price of sea transport is what the world price of service exports leaves.
/* 472 */ FRML _I pwpqh = Xmxqh/fXqh;
/* 473 */ FRML _I vlqh = 0.001*1.1929*lnak*(0.5*Qqh*(1 - bqqh/2)*Ha/fXqh
              + 0.3*Qqh[-1]*(1 - bqqh[-1]/2)*Ha[-1]/fXqh[-1] + 0.2*Qqh[-2]*(1 - bqqh[-2]/2)*Ha[-2]/fXqh[-2]);
/* 474 */ FRML _S pxqh = pxqh[-1] + 1.4516*(vlqh - vlqh[-1] + 0.75*pwpqh - 0.5*pwpqh[-1] - 0.25*pwpqh[-2]) + JDpxqh;
/* 475 */ FRML _G pxqs = (pes - (antes*pxnt + aqhes*pxqh + aqtes*pxqt + aqqes*pxqq + aqfes*pxqf + aoes*pxo))/aqses
              + JDpxqs;
/* 476 */ FRML _I pwpqt = Xmxqt/fXqt;
/* 477 */ FRML _I vlqt = 0.001*1.0271*lnak*(0.5*Qqt*(1 - bqqt/2)*Ha/fXqt
              + 0.3*Qqt[-1]*(1 - bqqt[-1]/2)*Ha[-1]/fXqt[-1] + 0.2*Qqt[-2]*(1 - bqqt[-2]/2)*Ha[-2]/fXqt[-2]);
/* 478 */ FRML _S pnxqt = pnxqt[-1] + 1.2275*(vlqt - vlqt[-1] + 0.75*pwpqt - 0.5*pwpqt[-1] - 0.25*pwpqt[-2])
              + JDpnxqt;
/* 479 */ FRML _I pxqt = pnxqt + Siqqto/fXqt;
/* 480 */ FRML _I pwpqf = Xmxqf/fXqf;
/* 481 */ FRML _I vlqf = 0.001*0.8961*lnfk*(0.7*Qqf*(1 - bqqf/2)*Ha/fXqf
              + 0.2*Qqf[-1]*(1 - bqqf[-1]/2)*Ha[-1]/fXqf[-1] + 0.1*Qqf[-2]*(1 - bqqf[-2]/2)*Ha[-2]/fXqf[-2])
              /(Ha*(1 - bqnf/2));
/* 482 */ FRML _S pxqf = pxqf[-1] + 1.0601*(vlqf - vlqf[-1] + 0.75*pwpqf - 0.5*pwpqf[-1] - 0.25*pwpqf[-2]) + JDpxqf;
/* 483 */ FRML _I pwpqq = Xmxqq/fXqq;
/* 484 */ FRML _I vlqq = 0.001*0.6546*lnfk*(0.8*Qqq*(1 - bqqq/2)*Ha/fXqq
              + 0.2*Qqq[-1]*(1 - bqqq[-1]/2)*Ha[-1]/fXqq[-1])/(Ha*(1 - bqnf/2));
/* 485 */ FRML _S pxqq = pxqq[-1] + 1.4297*(vlqq - vlqq[-1] + 0.75*pwpqq - 0.5*pwpqq[-1] - 0.25*pwpqq[-2]) + JDpxqq;
/* 486 */ FRML _I pxq = (pxqf*fXqf + pxqh*fXqh + pxqt*fXqt + pxqs*fXqs + pxqq*fXqq)
              /(fXqf + fXqh + fXqt + fXqs + fXqq);
/* 487 */ FRML _G pxh = (Xmxh + Siqh + Yfh)/fXh;

// Public purchases and imputed financial services.
/* 488 */ FRML _G pnxov1 = aaov*pxa + aeov*pxe + angov*pxng + aneov*pxne + anfov*pxnf + annov*pxnn + anbov*pxnb
              + anmov*pxnm + ankov*pxnk + anqov*pxnq + antov*pxnt + abov*pxb + aqhov*pxqh + aqsov*pxqs + aqtov*pxqt
              + aqfov*pxqf + aqqov*pxqq + ahov*pxh + aoov*pxo;
/* 489 */ FRML _G pnxov2 = am0ov*(pm0 + tm0) + am1ov*(pm1 + tm1) + am2ov*(pm2 + tm2) + am3kov*(pm3k + tm3k)
              + am3rov*(pm3r + tm3r) + am3qov*(pm3q + tm3q) + am5ov*(pm5 + tm5) + am6mov*(pm6m + tm6m)
              + am6qov*(pm6q + tm6q) + am7qov*(pm7q + tm7q) + am8ov*(pm8 + tm8) + amsov*pms + am7yov*(pm7y + tm7y)
              + am7bov*(pm7b + tm7b);
/* 490 */ FRML _G pnxov = (pnxov1 + pnxov2)*kpnxov + Jpnxov;
/* 491 */ FRML _G pxov = (1 + btgxov*tg)*(pnxov + tpxov);
/* 492 */ FRML _G pyqi = pxqf*kpyqi + Jpyqi;
