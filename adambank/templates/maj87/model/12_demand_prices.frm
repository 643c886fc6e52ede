// ### Prices of final demand ###
// ADAM, May 1987 (Statistics Denmark): equations 493-547 of Bilag 1, explained in sections 12 and 13 of the report.

// Net prices weigh the suppliers' prices by the input-output coefficients.
/* 493 */ FRML _G pncf = (aacf*pxa + anfcf*pxnf + aqhcf*pxqh + am0cf*(pm0 + tm0))*kpncf + Jpncf;
/* 494 */ FRML _G pncn = (anncn*pxnn + aqhcn*pxqh + am1cn*(pm1 + tm1))*kpncn + Jpncn;
/* 495 */ FRML _G pnci = (aaci*pxa + ankci*pxnk + anqci*pxnq + aqhci*pxqh + am0ci*(pm0 + tm0) + am1ci*(pm1 + tm1)
              + am2ci*(pm2 + tm2) + am3qci*(pm3q + tm3q) + am5ci*(pm5 + tm5) + am6qci*(pm6q + tm6q)
              + am8ci*(pm8 + tm8))*kpnci + Jpnci;
/* 496 */ FRML _G pnce = (aece*pxe + angce*pxng + anece*pxne + aqhce*pxqh + am3qce*(pm3q + tm3q)
              + am3kce*(pm3k + tm3k))*kpnce + Jpnce;
/* 497 */ FRML _G pncg = (angcg*pxng + aqhcg*pxqh + am3qcg*(pm3q + tm3q))*kpncg + Jpncg;
/* 498 */ FRML _G pncb = (antcb*pxnt + aqhcb*pxqh + am7qcb*(pm7q + tm7q) + am7bcb*(pm7b + tm7b))*kpncb + Jpncb;
/* 499 */ FRML _G pncv = (anbcv*pxnb + anmcv*pxnm + antcv*pxnt + ankcv*pxnk + anqcv*pxnq + aqhcv*pxqh
              + am6mcv*(pm6m + tm6m) + am6qcv*(pm6q + tm6q) + am8cv*(pm8 + tm8) + am7ycv*(pm7y + tm7y)
              + am7qcv*(pm7q + tm7q))*kpncv + Jpncv;
/* 500 */ FRML _G pnch = (aqqch*pxqq + ahch*pxh + aoch*pxo)*kpnch + Jpnch;
/* 501 */ FRML _G pnck = (aqsck*pxqs + aqtck*pxqt)*kpnck + Jpnck;
/* 502 */ FRML _G pncs = (anqcs*pxnq + aqhcs*pxqh + aqtcs*pxqt + aqfcs*pxqf + aqqcs*pxqq + aocs*pxo*kpxocs
              + am6qcs*(pm6q + tm6q))*kpncs + Jpncs;
/* 503 */ FRML _I pct = pmt;
/* 504 */ FRML _G pnim = (anbim*pxnb + anmim*pxnm + antim*pxnt + ankim*pxnk + anqim*pxnq + aqhim*pxqh + aqqim*pxqq
              + am6qim*(pm6q + tm6q) + am6mim*(pm6m + tm6m) + am7qim*(pm7q + tm7q) + am7bim*(pm7b + tm7b)
              + am8im*(pm8 + tm8) + amsim*(pms) + am7yim*(pm7y + tm7y))*kpnim + Jpnim;
/* 505 */ FRML _G pnipm = pnim*kpnipm + Jpnipm;
/* 506 */ FRML _G pniom = pnim*kpniom + Jpniom;
/* 507 */ FRML _G pnib = (abib*pxb + aqqib*pxqq + am5ib*(pm5 + tm5) + am6qib*(pm6q + tm6q))*kpnib + Jpnib;
/* 508 */ FRML _G pnipb = pnib*kpnipb + Jpnipb;
/* 509 */ FRML _G pnih = pnib*kpnih + Jpnih;
/* 510 */ FRML _G pniob = pnib*kpniob + Jpniob;
/* 511 */ FRML _G piov = kpiov*(0.33*piom + 0.67*piob);
/* 512 */ FRML _G pit = (aait*pxa + am0it*(pm0 + tm0))*kpit;
/* 513 */ FRML _G pnil = ((fIla*pxa + fIle*pxe + fIlng*pxng + fIlne*pxne + fIlnf*pxnf + fIlnn*pxnn + fIlnb*pxnb
              + fIlnm*pxnm + fIlnt*pxnt + fIlnk*pxnk + fIlnq*pxnq + fIlqh*pxqh + fIlqq*pxqq + fIlm0*(pm0 + tm0)
              + fIlm1*(pm1 + tm1) + fIlm2*(pm2 + tm2) + fIlm3k*(pm3k + tm3k) + fIlm3r*(pm3r + tm3r)
              + fIlm3q*(pm3q + tm3q) + fIlm5*(pm5 + tm5) + fIlm6m*(pm6m + tm6m) + fIlm6q*(pm6q + tm6q)
              + fIlm7b*(pm7b + tm7b) + fIlm7q*(pm7q + tm7q) + fIlm8*(pm8 + tm8) + fIlm7y*(pm7y + tm7y))/fIl)*kpnil
              + Jpnil;

// Market prices add excise duties, VAT and registration duty.
/* 514 */ FRML _G pcf = (1 + btgf*tg)*(pncf + tpf);
/* 515 */ FRML _G pcn = (1 + btgn*tg)*(pncn + tpn);
/* 516 */ FRML _G pci = (1 + btgi*tg)*(pnci + tpi);
/* 517 */ FRML _G pce = (1 + btge*tg)*(pnce + tpe);
/* 518 */ FRML _G pcg = (1 + btgg*tg)*(pncg + tpg);
/* 519 */ FRML _G pcb = (1 + btgb*tg)*(pncb + tpb)*(1 + trb);
/* 520 */ FRML _G pcv = (1 + btgv*tg)*(pncv + tpv);
/* 521 */ FRML _G pch = (1 + btgh*tg)*(pnch + tph);
/* 522 */ FRML _G pck = (1 + btgk*tg)*(pnck + tpk);
/* 523 */ FRML _G pcs = (1 + btgs*tg)*(pncs + tps);
/* 524 */ FRML _G pipm = (1 + btgipm*tg)*(pnipm + tpipm)*(1 + tripm);
/* 525 */ FRML _G piom = (1 + btgiom*tg)*(pniom + tpiom);
/* 526 */ FRML _G pipb = (1 + btgipb*tg)*(pnipb + tpipb);
/* 527 */ FRML _G pih = (1 + btgih*tg)*(pnih + tpih);
/* 528 */ FRML _G piob = (1 + btgiob*tg)*(pniob + tpiob);
/* 529 */ FRML _G pil = (1 + btgil*tg)*(pnil + tpil);

// Export prices.
/* 530 */ FRML _G pne0 = (aae0*pxa + anfe0*pxnf + anne0*pxnn + aqhe0*pxqh + am0e0*(pm0 + tm0))*kpne0 + Jpne0;
/* 531 */ FRML _I pe0 = pne0 + Sipe0/fE0;
/* 532 */ FRML _G pe1 = (anne1*pxnn + aqhe1*pxqh + am1e1*(pm1 + tm1))*kpe1 + Jpe1;
/* 533 */ FRML _G pe2 = (aae2*pxa + anfe2*pxnf + anbe2*pxnb + anqe2*pxnq + aqhe2*pxqh + am2e2*(pm2 + tm2))*kpe2
              + Jpe2;
/* 534 */ FRML _G pe3 = (aee3*pxe + ange3*pxng + anee3*pxne + aqhe3*pxqh + am3ke3*(pm3k + tm3k)
              + am3qe3*(pm3q + tm3q))*kpe3 + Jpe3;
/* 535 */ FRML _G pe5 = (anke5*pxnk + aqhe5*pxqh + am5e5*(pm5 + tm5))*kpe5 + Jpe5;
/* 536 */ FRML _G pe6 = (anbe6*pxnb + anme6*pxnm + anke6*pxnk + anqe6*pxnq + aqhe6*pxqh + am6me6*(pm6m + tm6m)
              + am6qe6*(pm6q + tm6q))*kpe6 + Jpe6;
/* 537 */ FRML _G pe7q = (anme7q*pxnm + ante7q*pxnt + aqhe7q*pxqh + am7qe7q*(pm7q + tm7q)
              + am7be7q*(pm7b + tm7b))*kpe7q + Jpe7q;
/* 538 */ FRML _G pe8 = (anme8*pxnm + anke8*pxnk + anqe8*pxnq + aqhe8*pxqh + am8e8*(pm8 + tm8))*kpe8 + Jpe8;
/* 539 */ FRML _G pne7y = (ante7y*pxnt + am7ye7y*(pm7y + tm7y))*kpne7y + Jpne7y;
/* 540 */ FRML _I pe7y = pne7y + Sipe7y/fE7y;
/* 541 */ FRML _G pet = (0.25*pcf + 0.14*pcn + 0.05*pci + 0.06*pcg + 0.05*pcv + 0.07*pck + 0.38*pcs)*kpet + Jpet;

// The index that regulates wages, pensions and tax brackets: the year's mean, then January, April, July and October.
/* 542 */ FRML _I pcpb = (wpncb*pncb + wpnce*pnce + wpncf*pncf + wpncg*pncg + wpnch*pnch + wpnci*pnci + wpnck*pnck
              + wpncn*pncn + wpncs*pncs + wpct*pct + wpncv*pncv)*kpcpb;
/* 543 */ FRML _G pcreg = pcpb*kpcreg*(pcreg[-1]/(pcpb[-1]*kpcreg[-1])) + Jpcreg;
/* 544 */ FRML _G pcr1 = ((6/19)*pcreg*kpcreg[-1]/kpcreg + (13/19)*pcr4[-1])*(1 - dpcr1) + Jpcr1;
/* 545 */ FRML _G pcr2 = ((6/13)*pcreg + (7/13)*pcr1*kpcreg/kpcreg[-1])*(1 - dpcr2) + Jpcr2;
/* 546 */ FRML _G pcr3 = ((6/7)*pcreg + (1/7)*pcr2)*(1 - dpcr3) + Jpcr3;
/* 547 */ FRML _G pcr4 = (1.8*pcreg - 0.1*pcr1*kpcreg/kpcreg[-1] - 0.5*pcr2 - 0.2*pcr3)*(1 - dpcr4) + Jpcr4;
