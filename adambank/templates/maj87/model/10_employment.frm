// ### Employment and hours ###
// ADAM, May 1987 (Statistics Denmark): equations 401-439 of Bilag 1, explained in sections 9 and 10 of the report.

// Employment follows output with a lag, less a trend in productivity. The elasticity to hours is -0.65.
// A last letter a is manual workers, and f is salaried staff.
/* 401 */ FRML _S Qnea = Qnea[-1]*exp(-0.075739)*(fXne/fXne[-1])**0.47084*(fXne[-1]/fXne[-2])**(1 - 0.47084)
              *(Hhnn*(1 - bqnea/2)/(Hhnn[-1]*(1 - bqnea[-1]/2)))**(-0.65)*exp(JRQnea);
/* 402 */ FRML _S Qnef = Qnef[-1]*exp(-0.038940)*(fXne/fXne[-1])**0.49004*(fXne[-1]/fXne[-2])**(1 - 0.49004)
              *(Hhnn*(1 - bqnef/2)/(Hhnn[-1]*(1 - bqnef[-1]/2)))**(-0.65)*exp(JRQnef);
/* 403 */ FRML _S Qnfa = Qnfa[-1]*exp(-0.038025)*(fXnf/fXnf[-1])**0.75507*(fXnf[-1]/fXnf[-2])**(1 - 0.75507)
              *(Hhnn*(1 - bqnfa/2)/(Hhnn[-1]*(1 - bqnfa[-1]/2)))**(-0.65)*exp(JRQnfa);
/* 404 */ FRML _S Qnff = Qnff[-1]*exp(-0.024483)*(fXnf/fXnf[-1])**0.56289*(fXnf[-1]/fXnf[-2])**(1 - 0.56289)
              *(Hhnn*(1 - bqnff/2)/(Hhnn[-1]*(1 - bqnff[-1]/2)))**(-0.65)*exp(JRQnff);
/* 405 */ FRML _S Qnna = Qnna[-1]*exp(-0.050759)*(fXnn/fXnn[-1])**0.23831*(fXnn[-1]/fXnn[-2])**(1 - 0.23831)
              *(Hhnn*(1 - bqnna/2)/(Hhnn[-1]*(1 - bqnna[-1]/2)))**(-0.65)*exp(JRQnna);
/* 406 */ FRML _S Qnnf = Qnnf[-1]*exp(-0.033947)*(fXnn/fXnn[-1])**0.43521*(fXnn[-1]/fXnn[-2])**(1 - 0.43521)
              *(Hhnn*(1 - bqnnf/2)/(Hhnn[-1]*(1 - bqnnf[-1]/2)))**(-0.65)*exp(JRQnnf);
/* 407 */ FRML _S Qnba = Qnba[-1]*exp(-0.062001)*(fXnb/fXnb[-1])**0.63791*(fXnb[-1]/fXnb[-2])**(1 - 0.63791)
              *(Hhnn*(1 - bqnba/2)/(Hhnn[-1]*(1 - bqnba[-1]/2)))**(-0.65)*exp(JRQnba);
/* 408 */ FRML _S Qnbf = Qnbf[-1]*exp(-0.029376)*(fXnb/fXnb[-1])**0.36607*(0.3*fXnb[-1]/fXnb[-2]
              + 0.7*fXnb[-2]/fXnb[-3])**(1 - 0.36607)*(Hhnn*(1 - bqnbf/2)/(Hhnn[-1]*(1 - bqnbf[-1]/2)))**(-0.65)
              *exp(JRQnbf);
/* 409 */ FRML _S Qnma = Qnma[-1]*exp(-0.054051)*(fXnm/fXnm[-1])**0.89203*(fXnm[-1]/fXnm[-2])**(1 - 0.89203)
              *(Hhnn*(1 - bqnma/2)/(Hhnn[-1]*(1 - bqnma[-1]/2)))**(-0.65)*exp(JRQnma);
/* 410 */ FRML _S Qnmf = Qnmf[-1]*exp(-0.027364)*(fXnm/fXnm[-1])**0.63479*(fXnm[-1]/fXnm[-2])**(1 - 0.63479)
              *(Hhnn*(1 - bqnmf/2)/(Hhnn[-1]*(1 - bqnmf[-1]/2)))**(-0.65)*exp(JRQnmf);
/* 411 */ FRML _S Qnta = Qnta[-1]*exp(-0.034441)*(fXnt/fXnt[-1])**0.58175*(fXnt[-1]/fXnt[-2])**(1 - 0.58175)
              *(Hhnn*(1 - bqnta/2)/(Hhnn[-1]*(1 - bqnta[-1]/2)))**(-0.65)*exp(JRQnta);
/* 412 */ FRML _S Qntf = Qntf[-1]*exp(-0.015372)*(fXnt/fXnt[-1])**0.53361*(fXnt[-1]/fXnt[-2])**(1 - 0.53361)
              *(Hhnn*(1 - bqntf/2)/(Hhnn[-1]*(1 - bqntf[-1]/2)))**(-0.65)*exp(JRQntf);
/* 413 */ FRML _S Qnka = Qnka[-1]*exp(-0.074332)*(fXnk/fXnk[-1])**0.80042*(fXnk[-1]/fXnk[-2])**(1 - 0.80042)
              *(Hhnn*(1 - bqnka/2)/(Hhnn[-1]*(1 - bqnka[-1]/2)))**(-0.65)*exp(JRQnka);
/* 414 */ FRML _S Qnkf = Qnkf[-1]*exp(-0.045886)*(fXnk/fXnk[-1])**0.53780*(fXnk[-1]/fXnk[-2])**(1 - 0.53780)
              *(Hhnn*(1 - bqnkf/2)/(Hhnn[-1]*(1 - bqnkf[-1]/2)))**(-0.65)*exp(JRQnkf);
/* 415 */ FRML _S Qnqa = Qnqa[-1]*exp(-0.060923)*(fXnq/fXnq[-1])**0.80284*(fXnq[-1]/fXnq[-2])**(1 - 0.80284)
              *(Hhnn*(1 - bqnqa/2)/(Hhnn[-1]*(1 - bqnqa[-1]/2)))**(-0.65)*exp(JRQnqa);
/* 416 */ FRML _S Qnqf = Qnqf[-1]*exp(-0.031326)*(fXnq/fXnq[-1])**0.60859*(fXnq[-1]/fXnq[-2])**(1 - 0.60859)
              *(Hhnn*(1 - bqnqf/2)/(Hhnn[-1]*(1 - bqnqf[-1]/2)))**(-0.65)*exp(JRQnqf);
/* 417 */ FRML _S Qba = Qba[-1]*exp(-0.032320)*(fXb/fXb[-1])**0.86286*(fXb[-1]/fXb[-2])**(1 - 0.86286)
              *(Hhnn*(1 - bqba/2)/(Hhnn[-1]*(1 - bqba[-1]/2)))**(-0.65)*exp(JRQba);
/* 418 */ FRML _S Qbf = Qbf[-1]*exp(-0.0068364)*(fXb/fXb[-1])**0.56961*(fXb[-1]/fXb[-2])**(1 - 0.56961)
              *(Hhnn*(1 - bqbf/2)/(Hhnn[-1]*(1 - bqbf[-1]/2)))**(-0.65)*exp(JRQbf);

// Services.
/* 419 */ FRML _S Qqh = Qqh[-1]*exp(-0.039819)*(fXqh/fXqh[-1])**0.63076*(fXqh[-1]/fXqh[-2])**(1 - 0.63076)
              *(Ha*(1 - bqqh/2)/(Ha[-1]*(1 - bqqh[-1]/2)))**(-0.65)*exp(JRQqh);
/* 420 */ FRML _S Qqs = Qqs[-1]*exp(-0.026012)*(fXqs/fXqs[-1])**0.46249*(fXqs[-1]/fXqs[-2])**(1 - 0.46249)
              *(Ha*(1 - bqqs/2)/(Ha[-1]*(1 - bqqs[-1]/2)))**(-0.65)*exp(JRQqs);
/* 421 */ FRML _S Qqt = Qqt[-1]*exp(-0.027760)*(fXqt/fXqt[-1])**0.50588*(fXqt[-1]/fXqt[-2])**(1 - 0.50588)
              *(Ha*(1 - bqqt/2)/(Ha[-1]*(1 - bqqt[-1]/2)))**(-0.65)*exp(JRQqt);
/* 422 */ FRML _S Qqf = Qqf[-1]*exp(-0.015129)*(fXqf/fXqf[-1])**0.41146*(fXqf[-1]/fXqf[-2])**(1 - 0.41146)
              *(Ha*(1 - bqqf/2)/(Ha[-1]*(1 - bqqf[-1]/2)))**(-0.65)*exp(JRQqf);
/* 423 */ FRML _S Qqq = Qqq[-1]*exp(-0.021290)*(fXqq/fXqq[-1])**0.35937*(fXqq[-1]/fXqq[-2])**(1 - 0.35937)
              *(Ha*(1 - bqqq/2)/(Ha[-1]*(1 - bqqq[-1]/2)))**(-0.65)*exp(JRQqq);

// Totals and unemployment.
/* 424 */ FRML _I Q = Qa + Qas + Qe + Qba + Qbf + Qh + Qo + Qnga + Qnea + Qnfa + Qnna + Qnba + Qnma + Qnta + Qnka
              + Qnqa + Qngf + Qnef + Qnff + Qnnf + Qnbf + Qnmf + Qntf + Qnkf + Qnqf + Qqh + Qqs + Qqt + Qqf + Qqq
              + Qus + Qres;
/* 425 */ FRML _I Qw = Q - Qas - Qus;
/* 426 */ FRML _I Qp = Qw - Qo;
/* 427 */ FRML _I Uw = Ua - Qas - Qus;
/* 428 */ FRML _I Ul = Ua - Q;
/* 429 */ FRML _G Ulf = Ulf[-1] + bulf*(Ul - Ul[-1]) + JDUlf;
/* 430 */ FRML _G Ulfd = bulfd*Ulf + JUlfd;
/* 431 */ FRML _G Ulfu = bulfu*(Ulf - Ulfd) + JUlfu;
/* 432 */ FRML _I Ulfhk = Ulf - 0.5*Ulfd - Ulfu;

// Shares of part-time work, and hours in manufacturing.
/* 433 */ FRML _I bq = (Qa*bqa + bqe*Qe + bqnga*Qnga + bqnea*Qnea + bqnfa*Qnfa + bqnna*Qnna + bqnba*Qnba + bqnma*Qnma
              + bqnta*Qnta + bqnka*Qnka + bqnqa*Qnqa + bqngf*Qngf + bqnef*Qnef + bqnff*Qnff + bqnnf*Qnnf + bqnbf*Qnbf
              + bqnmf*Qnmf + bqntf*Qntf + bqnkf*Qnkf + bqnqf*Qnqf + bqqh*Qqh + bqqs*Qqs + bqqt*Qqt + bqqf*Qqf
              + bqqq*Qqq + bqba*Qba + bqbf*Qbf + bqh*Qh + bqo*Qo)/(Q - Qas - Qus - Qres);
/* 434 */ FRML _I bqn = (bqnga*Qnga + bqnea*Qnea + bqnfa*Qnfa + bqnna*Qnna + bqnba*Qnba + bqnma*Qnma + bqnta*Qnta
              + bqnka*Qnka + bqnqa*Qnqa)/(Qnga + Qnea + Qnfa + Qnna + Qnba + Qnma + Qnta + Qnka + Qnqa);
/* 435 */ FRML _I bqnf = (bqngf*Qngf + bqnef*Qnef + bqnff*Qnff + bqnnf*Qnnf + bqnbf*Qnbf + bqnmf*Qnmf + bqntf*Qntf
              + bqnkf*Qnkf + bqnqf*Qnqf)/(Qngf + Qnef + Qnff + Qnnf + Qnbf + Qnmf + Qntf + Qnkf + Qnqf);
/* 436 */ FRML _I bqp = (Qw*bq - Qo*bqo)/(Qw - Qo);
/* 437 */ FRML _G Hhnn = -4.8 + Ha - Ha[-1] + Hdag - Hdag[-1] + 10*d70 + Hhnn[-1] + JHhnn;
/* 438 */ FRML _I Hnn = Hhnn*(1 - bqn/2);
/* 439 */ FRML _S Hgn = 1.348593*fXn**0.0465001*fXn[-1]**(-0.0557940)*Hnn**0.97679*exp(JLHgn);
