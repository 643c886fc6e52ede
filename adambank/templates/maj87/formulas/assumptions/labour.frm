// Employment, hours and pay. The headline figures have only the totals, on today's definitions.
// A "rough" figure, here and in the other files, is a language model's guess at the order of size. It has no source.

FRML _I U = population;
FRML _I Q = employment;
FRML _I Qw = employees;
FRML _I Ul = unemployed;
FRML _I Ua = Q + Ul;
ASSUME Qas = 0.4*(Q - Qw) "rough share of farmers among the self-employed";
FRML _I Qus = Q - Qw - Qas;

// Employees are spread over the industries by their wage bills.
FRML _I Yw_per_employee = 1000*sum(j IN sectors, Yw{j})/Qw;
FOR j IN sectors - staffed;
  ASSUME Q{j} = 1000*Yw{j}/Yw_per_employee "pay per head is the same in all industries";
END;
FOR j IN staffed;
  ASSUME Q{j}a = 0.72*1000*Yw{j}/Yw_per_employee "pay per head is the same everywhere; rough share of manual workers";
  ASSUME Q{j}f = 0.28*1000*Yw{j}/Yw_per_employee "pay per head is the same everywhere; rough share of salaried staff";
  ASSUME bq{j}a = 0.07 "a rough guess, for want of a source";
  ASSUME bq{j}f = 0.12 "a rough guess, for want of a source";
END;
FOR j IN [a, e, qs, qt];  ASSUME bq{j} = 0.12 "a rough guess, for want of a source";  END;
FOR j IN [qh, qf, qq, h, o];  ASSUME bq{j} = 0.3 "a rough guess, for want of a source";  END;

ASSUME Ha = 1.16*hours "a 40-hour week less holidays in 1980, moving with average hours";
ASSUME Hhnn = 0.95*Ha "rough allowance for absence";
ASSUME Hdag = 0 "no calendar effects";

ASSUME lna = 0.96*Yw_per_employee/hours "rough ratio to average hourly pay";
ASSUME lnf = 1.25*Yw_per_employee "rough ratio to average pay";
ASSUME lih = 0.85*lna "rough: holiday and sick pay are left out";
ASSUME blho = 1 "public pay follows private pay, but for its J-term";
ASSUME klnas = 1/0.965 "section 14: sick pay is 3.5 per cent of the hourly wage";

// Indexation is off, so alnar holds all growth of wages. Setting dlna, dndf and dnde to 0 adds allowances on top.
ASSUME lnad = 15 "rough sum of past cost-of-living allowances";
FRML _I lnar = lna/klnas - lnad;
FRML _I alnar = (lnar - lnar[-1])/(lnar[-1] + lnad[-1]);
FOR s IN [f, e];
  ASSUME bnd{s} = 0.15 "rough: one allowance for each 3 per cent of the index of 1980";
  ASSUME td{s} = 0.9 "rough size of an allowance";
END;
FOR c IN taxed_purposes;  ASSUME wpnc{c} = 100*fC{c}/(fCp + fEt) "the index weighs prices by consumption";  END;
ASSUME wpct = 100*fCt/(fCp + fEt) "the index weighs prices by consumption";

ASSUME bulf = 0.85 "a rough guess, for want of a source";
ASSUME Ulf = bulf*Ul "a fixed share of the unemployed is insured";
ASSUME bulfd = 0.12 "a rough guess, for want of a source";
ASSUME bulfu = 0.05 "a rough guess, for want of a source";
ASSUME Upn = 0.17*U "a rough guess, for want of a source";
ASSUME kusy = 1.1 "a rough guess, for want of a source";
