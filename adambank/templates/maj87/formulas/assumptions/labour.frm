// Employment, hours and pay. The headline figures have only the totals, on today's definitions.
// A "rough" figure, here and in the other files, is a language model's guess at the order of size. It has no source.
// "The note on wages" is among the model group's notes of 1980-81 (Statistics Denmark).

FRML _I U = population;
FRML _I Q = employment;
FRML _I Qw = employees;
ASSUME Ul = 291.731*unemployed/unemployed[1982] "the report's baseline for 1982, moving with the published series";
FRML _I Ua = Q + Ul;
ASSUME Qas = 0.4*(Q - Qw) "rough share of farmers among the self-employed";
FRML _I Qus = Q - Qw - Qas;

// SMEC III prints full-time employment, with the self-employed, for 1977 (table VII.4) and 1978 (table III.1).
FRML _I Yw_per_employee = 1000*sum(j IN sectors, Yw{j})/Qw;
ASSUME Qo = 561/(1 - bqo/2)*rebase((fYfo - fIov)/Ha, 1978)/100 "561,000 in 1978, moving with output as in equation 392";
ASSUME Qa = (201/Qas[1977] - 1)/(1 - bqa/2)*Qas "201,000 in 1977, less the farmers, and moving with their number";
ASSUME Qh = 10/(1 - bqh/2)*rebase(Ywh/Yw_per_employee, 1977)/100 "10,000 in 1977";
FRML _I own_b = 0.5*(Yfb - Ywb)/(0.5*(Yfb - Ywb) + 0.3*(Yfqh - Ywqh) + 0.2*(Yfqt - Ywqt) + 0.5*(Yfqq - Ywqq))*Qus;
ASSUME staff_b = (194 - own_b[1977])/0.96*rebase(Ywb/Yw_per_employee, 1977)/100
  "194,000 in 1977, less the self-employed, who are spread as their surplus is in equation 872";

// The other industries share the rest by wage bill over pay per head. A manual worker in manufacturing is paid 1 and
// salaried staff 1.2. The factors are the industries' wage levels, as equations 445-484 print them.
VAL %manual = 0.72;  // rough share of manual workers
VAL %salary = 1.2;  // rough
VAL %mixed = 1.056;  // the mean pay of the two
ASSUME pay_ne = 0.9828*%mixed "equation 445";
ASSUME pay_nf = 0.9791*%mixed "equation 448";
ASSUME pay_nn = 1.3013*%mixed "equation 451";
ASSUME pay_nb = 0.9299*%mixed "equation 454";
ASSUME pay_nm = 0.9284*%mixed "equation 457";
ASSUME pay_nt = 1.0654*%mixed "equation 460";
ASSUME pay_nk = 0.9180*%mixed "equation 463";
ASSUME pay_nq = 1.3567*%manual "equation 466, which puts the whole wage bill on the manual workers";
ASSUME pay_qh = 1.1929*(1 - bqqh/2)*Ha/manual_hours "equation 473";
ASSUME pay_qt = 1.0271*(1 - bqqt/2)*Ha/manual_hours "equation 477";
ASSUME pay_qf = 0.8961*%salary*(1 - bqqf/2)/(1 - bqnmf/2) "equation 481";
ASSUME pay_qq = 0.6546*%salary*(1 - bqqq/2)/(1 - bqnmf/2) "equation 484";
FOR j IN [e, ng, qs];  ASSUME pay_{j} = %salary "a rough guess, for want of a source";  END;

SET by_pay = industries - [a, b, h];
FRML _I manual_pay = 1000*sum(j IN by_pay, Yw{j}/pay_{j})/(Qw - Qo - Qa - Qh - staff_b);
FOR j IN by_pay - staffed;  FRML _I Q{j} = 1000*Yw{j}/(pay_{j}*manual_pay);  END;
FOR j IN staffed - [b];  FRML _I staff_{j} = 1000*Yw{j}/(pay_{j}*manual_pay);  END;
FRML _I kvb = 1000*Ywb/(staff_b*%mixed*manual_pay);
FOR j IN staffed;
  ASSUME Q{j}a = %manual*staff_{j} "rough share of manual workers";
  FRML _I Q{j}f = staff_{j} - Q{j}a;
  ASSUME bq{j}a = 0.07 "a rough guess, for want of a source";
  ASSUME bq{j}f = 0.12 "a rough guess, for want of a source";
END;
FOR j IN [a, e, qs, qt];  ASSUME bq{j} = 0.12 "a rough guess, for want of a source";  END;
FOR j IN [qh, qf, qq, h, o];  ASSUME bq{j} = 0.3 "a rough guess, for want of a source";  END;

ASSUME Ha = 1.16*hours "a 40-hour week less holidays in 1980, moving with average hours";
ASSUME Hhnn = 0.95*Ha "rough allowance for absence";
ASSUME Hdag = 0 "no calendar effects";

ASSUME manual_hours = 1.08*hours "about what equation 439 gives";
ASSUME lna = manual_pay/(manual_hours + 13) "the rest, 13 hours' pay, is social contributions";
FRML _I lnf = %salary*manual_pay - 13*lna;
ASSUME lih = 0.85*lna "rough: holiday and sick pay are left out";
FRML _I blho = pch(lho)/pch(lna*Ha);  // as Bilag 3 defines it
ASSUME klnas = 1/0.965 "section 14: sick pay is 3.5 per cent of the hourly wage";

// Indexation is off, so alnar holds all growth of wages. Setting dlna, dndf and dnde to 0 adds allowances on top.
ASSUME lnad = 16.85 "the sum of the allowances in table 2 of the note on wages, up to 1980";
FRML _I lnar = lna/klnas - lnad;
FRML _I alnar = (lnar - lnar[-1])/(lnar[-1] + lnad[-1]);
FOR s IN [f, e];
  ASSUME bnd{s} = 0.15 "rough: one allowance for each 3 per cent of the index of 1980";
  ASSUME td{s} = recode(tid <= 1980, 0.6, 0.9) "table 2 of the note on wages";
END;
FOR c IN taxed_purposes;  ASSUME wpnc{c} = 100*fC{c}/(fCp + fEt) "the index weighs prices by consumption";  END;
ASSUME wpct = 100*fCt/(fCp + fEt) "the index weighs prices by consumption";

ASSUME bulf = 1000*10500/64200/at(Ul*(1 - 0.5*bulfd - bulfu*(1 - bulfd)), 1978)
  "SMEC III has benefits of 10,500 million in 1978, at 64,200 DKK for each insured full-time unemployed";
ASSUME Ulf = bulf*Ul "a fixed share of the unemployed is insured";
ASSUME bulfd = 0.12 "a rough guess, for want of a source";
ASSUME bulfu = 0.05 "a rough guess, for want of a source";
ASSUME Upn = 0.17*U "a rough guess, for want of a source";
ASSUME kusy = 1.1 "a rough guess, for want of a source";
