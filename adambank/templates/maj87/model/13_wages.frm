// ### Wages ###
// ADAM, May 1987 (Statistics Denmark): equations 548-579 of Bilag 1, explained in section 14 of the report.

// The hourly wage in manufacturing is indexed to prices, unless dlna is 1: then it grows by JRlna.
/* 548 */ FRML _I ndf = (1 - dndf)*(pcr1 - pcr3[-1])*bndf + dndf*ndfx + Jndf;
/* 549 */ FRML _I nde = (1 - dnde)*(pcr3 - pcr1*(kpcreg/kpcreg[-1]))*bnde + dnde*ndex + Jnde;
/* 550 */ FRML _I lnad = lnad[-1] + (2/12)*ndf[-1]*tdf[-1] + (10/12)*ndf*tdf + (8/12)*nde[-1]*tde[-1]
              + (4/12)*nde*tde;
/* 551 */ FRML _I lnar = alnar*(lnar[-1] + lnad[-1]) + lnar[-1];
/* 552 */ FRML _I lna = (1 - dlna)*klnas*(lnad + lnar) + dlna*lna[-1]*(JRlna + 1);

// Other wage rates follow it.
/* 553 */ FRML _G lah = lna*Ha;
/* 554 */ FRML _G lih = lih[-1]*(lna/lna[-1] + JRlih);
/* 555 */ FRML _G lnf = lnf[-1]*((lna*Ha)/(lna[-1]*Ha[-1]) + JRlnf);
/* 556 */ FRML _G lnak = (lna*Hgn + taqw + taqp + kta + tadf)/Hgn;
/* 557 */ FRML _G lnfk = lnf + taqw + taqp + kta;
/* 558 */ FRML _G Rlah = (lna*Ha)/(lna[-1]*Ha[-1]) - 1;
/* 559 */ FRML _G lho = (1 + blho*Rlah + JRlho)*lho[-1];

// Wage bills.
/* 560 */ FRML _G Ywe = lnfk/(1 - bqnf/2)*Qe*(1 - bqe/2)*0.001*kle;
/* 561 */ FRML _G Ywa = lnfk/(1 - bqnf/2)*Qa*(1 - bqa/2)*0.001*kla;
/* 562 */ FRML _G Ywng = (Hgn*lnak/(1 - bqn/2)*Qnga*(1 - bqnga/2) + lnfk/(1 - bqnf/2)*Qngf*(1 - bqngf/2))*0.001*klng;
/* 563 */ FRML _G Ywne = (Hgn*lnak/(1 - bqn/2)*Qnea*(1 - bqnea/2) + lnfk/(1 - bqnf/2)*Qnef*(1 - bqnef/2))*0.001*klne;
/* 564 */ FRML _G Ywnf = (Hgn*lnak/(1 - bqn/2)*Qnfa*(1 - bqnfa/2) + lnfk/(1 - bqnf/2)*Qnff*(1 - bqnff/2))*0.001*klnf;
/* 565 */ FRML _G Ywnn = (Hgn*lnak/(1 - bqn/2)*Qnna*(1 - bqnna/2) + lnfk/(1 - bqnf/2)*Qnnf*(1 - bqnnf/2))*0.001*klnn;
/* 566 */ FRML _G Ywnb = (Hgn*lnak/(1 - bqn/2)*Qnba*(1 - bqnba/2) + lnfk/(1 - bqnf/2)*Qnbf*(1 - bqnbf/2))*0.001*klnb;
/* 567 */ FRML _G Ywnm = (Hgn*lnak/(1 - bqn/2)*Qnma*(1 - bqnma/2) + lnfk/(1 - bqnf/2)*Qnmf*(1 - bqnmf/2))*0.001*klnm;
/* 568 */ FRML _G Ywnt = (Hgn*lnak/(1 - bqn/2)*Qnta*(1 - bqnta/2) + lnfk/(1 - bqnf/2)*Qntf*(1 - bqntf/2))*0.001*klnt;
/* 569 */ FRML _G Ywnk = (Hgn*lnak/(1 - bqn/2)*Qnka*(1 - bqnka/2) + lnfk/(1 - bqnf/2)*Qnkf*(1 - bqnkf/2))*0.001*klnk;
/* 570 */ FRML _G Ywnq = (Hgn*lnak/(1 - bqn/2)*Qnqa*(1 - bqnqa/2) + lnfk/(1 - bqnf/2)*Qnqf*(1 - bqnqf/2))*0.001*klnq;
/* 571 */ FRML _G Ywb = (Hgn*lnak/(1 - bqn/2)*Qba*(1 - bqba/2) + lnfk/(1 - bqnf/2)*Qbf*(1 - bqbf/2))*0.001*klb;
/* 572 */ FRML _G Ywqh = lnfk/(1 - bqnf/2)*Qqh*(1 - bqqh/2)*0.001*klqh;
/* 573 */ FRML _G Ywqs = lnfk/(1 - bqnf/2)*Qqs*(1 - bqqs/2)*0.001*klqs;
/* 574 */ FRML _G Ywqt = lnfk/(1 - bqnf/2)*Qqt*(1 - bqqt/2)*0.001*klqt;
/* 575 */ FRML _G Ywqf = lnfk/(1 - bqnf/2)*Qqf*(1 - bqqf/2)*0.001*klqf;
/* 576 */ FRML _G Ywqq = lnfk/(1 - bqnf/2)*Qqq*(1 - bqqq/2)*0.001*klqq;
/* 577 */ FRML _G Ywh = lnfk/(1 - bqnf/2)*Qh*(1 - bqh/2)*0.001*klh;
/* 578 */ FRML _G Ywo = (lho*Qo*(1 - bqo/2))/1000;
/* 579 */ FRML _I Yw = Ywa + Ywe + Ywh + Ywo + Ywqh + Ywqs + Ywqt + Ywqf + Ywqq + Ywng + Ywne + Ywnf + Ywnn + Ywnb
              + Ywnm + Ywnt + Ywnk + Ywnq + Ywb;
