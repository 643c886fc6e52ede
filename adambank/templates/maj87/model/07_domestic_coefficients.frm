// ### Domestic coefficients ###
// ADAM, May 1987 (Statistics Denmark): equations 299-373 of Bilag 1, explained in section 7 of the report.

// A domestic coefficient gives way as the competing import's rises, so that the column still adds up to 1.
/* 299 */ FRML _G aanf = (aanf[-1] + JDaanf) - 0.6*(am0nf - (am0nf[-1] + JDam0nf))
              - 0.6*(am2nf - (am2nf[-1] + JDam2nf));
/* 300 */ FRML _G aacf = (aacf[-1] + JDaacf) - 0.25*(am0cf - (am0cf[-1] + JDam0cf));
/* 301 */ FRML _G aaci = (aaci[-1] + JDaaci) - (am0ci - (am0ci[-1] + JDam0ci)) - (am1ci - (am1ci[-1] + JDam1ci))
              - (am2ci - (am2ci[-1] + JDam2ci));
/* 302 */ FRML _G aait = (aait[-1] + JDaait) - (am0it - (am0it[-1] + JDam0it));
/* 303 */ FRML _G anga = (anga[-1] + JDanga) - (am3qa - kfm3qx*(am3qa[-1] + JDam3qa));
/* 304 */ FRML _G angnf = (angnf[-1] + JDangnf) - (am3qnf - kfm3qx*(am3qnf[-1] + JDam3qnf));
/* 305 */ FRML _G angnn = (angnn[-1] + JDangnn) - (am3qnn - kfm3qx*(am3qnn[-1] + JDam3qnn));
/* 306 */ FRML _G angnb = (angnb[-1] + JDangnb) - (am3qnb - kfm3qx*(am3qnb[-1] + JDam3qnb));
/* 307 */ FRML _G angnm = (angnm[-1] + JDangnm) - (am3qnm - kfm3qx*(am3qnm[-1] + JDam3qnm));
/* 308 */ FRML _G angnt = (angnt[-1] + JDangnt) - (am3qnt - kfm3qx*(am3qnt[-1] + JDam3qnt));
/* 309 */ FRML _G angnk = (angnk[-1] + JDangnk) - (am3qnk - kfm3qx*(am3qnk[-1] + JDam3qnk));
/* 310 */ FRML _G angnq = (angnq[-1] + JDangnq) - (am3qnq - kfm3qx*(am3qnq[-1] + JDam3qnq));
/* 311 */ FRML _G angb = (angb[-1] + JDangb) - (am3qb - kfm3qx*(am3qb[-1] + JDam3qb));
/* 312 */ FRML _G angqh = (angqh[-1] + JDangqh) - (am3qqh - kfm3qx*(am3qqh[-1] + JDam3qqh));
/* 313 */ FRML _G angqs = (angqs[-1] + JDangqs) - (am3qqs - kfm3qx*(am3qqs[-1] + JDam3qqs));
/* 314 */ FRML _G angqt = (angqt[-1] + JDangqt) - (am3qqt - kfm3qx*(am3qqt[-1] + JDam3qqt));
/* 315 */ FRML _G angqf = (angqf[-1] + JDangqf) - (am3qqf - kfm3qx*(am3qqf[-1] + JDam3qqf));
/* 316 */ FRML _G angqq = (angqq[-1] + JDangqq) - (am3qqq - kfm3qx*(am3qqq[-1] + JDam3qqq));
/* 317 */ FRML _G angh = (angh[-1] + JDangh) - (am3qh - kfm3qx*(am3qh[-1] + JDam3qh));
/* 318 */ FRML _G angce = (angce[-1] + JDangce) - (am3qce - (am3qce[-1] + JDam3qce));
/* 319 */ FRML _G angcg = (angcg[-1] + JDangcg) - (am3qcg - (am3qcg[-1] + JDam3qcg));
/* 320 */ FRML _G anfa = (anfa[-1] + JDanfa) - (am0a - (am0a[-1] + JDam0a));
/* 321 */ FRML _G anfnf = (anfnf[-1] + JDanfnf) - 0.4*(am0nf - (am0nf[-1] + JDam0nf))
              - 0.4*(am2nf - (am2nf[-1] + JDam2nf));
/* 322 */ FRML _G anfqq = (anfqq[-1] + JDanfqq) - (am0qq - (am0qq[-1] + JDam0qq));
/* 323 */ FRML _G anfcf = (anfcf[-1] + JDanfcf) - 0.75*(am0cf - (am0cf[-1] + JDam0cf));
/* 324 */ FRML _G annnn = (annnn[-1] + JDannnn) - (am1nn - (am1nn[-1] + JDam1nn));
/* 325 */ FRML _G annqq = (annqq[-1] + JDannqq) - (am1qq - (am1qq[-1] + JDam1qq));
/* 326 */ FRML _G anncn = (anncn[-1] + JDanncn) - (am1cn - (am1cn[-1] + JDam1cn));
/* 327 */ FRML _G anbnb = (anbnb[-1] + JDanbnb) - (am2nb - (am2nb[-1] + JDam2nb))
              - (am6mnb - (am6mnb[-1] + JDam6mnb)) - (am6qnb - (am6qnb[-1] + JDam6qnb));
/* 328 */ FRML _G anbb = (anbb[-1] + JDanbb) - (am2b - (am2b[-1] + JDam2b)) - (am6qb - (am6qb[-1] + JDam6qb));
/* 329 */ FRML _G anmnf = (anmnf[-1] + JDanmnf) - (am6mnf - (am6mnf[-1] + JDam6mnf));
/* 330 */ FRML _G anmng = (anmng[-1] + JDanmng) - (am5ng - (am5ng[-1] + JDam5ng));
/* 331 */ FRML _G anmnm = (anmnm[-1] + JDanmnm) - (am6mnm - (am6mnm[-1] + JDam6mnm))
              - (am7qnm - (am7qnm[-1] + JDam7qnm)) - (am8nm - (am8nm[-1] + JDam8nm));
/* 332 */ FRML _G anmnt = (anmnt[-1] + JDanmnt) - (am6mnt - (am6mnt[-1] + JDam6mnt))
              - 0.6*(am7qnt - (am7qnt[-1] + JDam7qnt));
/* 333 */ FRML _G anmb = (anmb[-1] + JDanmb) - (am6mb - (am6mb[-1] + JDam6mb)) - (am7qb - (am7qb[-1] + JDam7qb))
              - 0.6*(am8b - (am8b[-1] + JDam8b));
/* 334 */ FRML _G anmcv = (anmcv[-1] + JDanmcv) - (am6mcv - (am6mcv[-1] + JDam6mcv))
              - (am7qcv - (am7qcv[-1] + JDam7qcv)) - 0.3*(am8cv - (am8cv[-1] + JDam8cv));
/* 335 */ FRML _G anmim = (anmim[-1] + JDanmim) - (am6mim - (am6mim[-1] + JDam6mim))
              - (am7qim - (am7qim[-1] + JDam7qim)) - 0.75*(am8im - (am8im[-1] + JDam8im));
/* 336 */ FRML _G antnt = (antnt[-1] + JDantnt) - (am6qnt - (am6qnt[-1] + JDam6qnt))
              - 0.4*(am7qnt - (am7qnt[-1] + JDam7qnt));
/* 337 */ FRML _G antqs = (antqs[-1] + JDantqs) - (amsqs - (amsqs[-1] + JDamsqs));
/* 338 */ FRML _G antcb = (antcb[-1] + JDantcb) - (am7qcb - (am7qcb[-1] + JDam7qcb));
/* 339 */ FRML _G antim = (antim[-1] + JDantim) - (am7bim - (am7bim[-1] + JDam7bim))
              - (am7yim - (am7yim[-1] + JDam7yim));
/* 340 */ FRML _G anka = (anka[-1] + JDanka) - (am5a - (am5a[-1] + JDam5a));
/* 341 */ FRML _G anknm = (anknm[-1] + JDanknm) - (am5nm - (am5nm[-1] + JDam5nm))
              - (am6qnm - (am6qnm[-1] + JDam6qnm));
/* 342 */ FRML _G anknk = (anknk[-1] + JDanknk) - (am2nk - (am2nk[-1] + JDam2nk)) - (am5nk - (am5nk[-1] + JDam5nk));
/* 343 */ FRML _G ankb = (ankb[-1] + JDankb) - (am5b - (am5b[-1] + JDam5b)) - 0.4*(am8b - (am8b[-1] + JDam8b));
/* 344 */ FRML _G ankci = (ankci[-1] + JDankci) - (am5ci - (am5ci[-1] + JDam5ci))
              - 0.15*(am8ci - (am8ci[-1] + JDam8ci)) - (am3qci - (am3qci[-1] + JDam3qci));
/* 345 */ FRML _G ankcv = (ankcv[-1] + JDankcv) - 0.2*(am8cv - (am8cv[-1] + JDam8cv));
/* 346 */ FRML _G anqnf = (anqnf[-1] + JDanqnf) - (am6qnf - (am6qnf[-1] + JDam6qnf));
/* 347 */ FRML _G anqnn = (anqnn[-1] + JDanqnn) - (am6qnn - (am6qnn[-1] + JDam6qnn));
/* 348 */ FRML _G anqnk = (anqnk[-1] + JDanqnk) - (am6qnk - (am6qnk[-1] + JDam6qnk));
/* 349 */ FRML _G anqnq = (anqnq[-1] + JDanqnq) - (am2nq - (am2nq[-1] + JDam2nq)) - (am5nq - (am5nq[-1] + JDam5nq))
              - (am6qnq - (am6qnq[-1] + JDam6qnq)) - 1.0*(am8nq - (am8nq[-1] + JDam8nq));
/* 350 */ FRML _G anqqh = (anqqh[-1] + JDanqqh) - (am6qqh - (am6qqh[-1] + JDam6qqh));
/* 351 */ FRML _G anqqq = (anqqq[-1] + JDanqqq) - (am7qqq - (am7qqq[-1] + JDam7qqq));
/* 352 */ FRML _G anqci = (anqci[-1] + JDanqci) - (am6qci - (am6qci[-1] + JDam6qci))
              - 0.85*(am8ci - (am8ci[-1] + JDam8ci));
/* 353 */ FRML _G anqcv = (anqcv[-1] + JDanqcv) - (am6qcv - (am6qcv[-1] + JDam6qcv))
              - 0.5*(am8cv - (am8cv[-1] + JDam8cv));
/* 354 */ FRML _G anqcs = (anqcs[-1] + JDanqcs) - (am6qcs - (am6qcs[-1] + JDam6qcs));
/* 355 */ FRML _G anqim = (anqim[-1] + JDanqim) - (am6qim - (am6qim[-1] + JDam6qim))
              - 0.25*(am8im - (am8im[-1] + JDam8im));
/* 356 */ FRML _G abne = (abne[-1] + JDabne) - (am7qne - (am7qne[-1] + JDam7qne));
/* 357 */ FRML _G abh = (abh[-1] + JDabh) - (am8h - (am8h[-1] + JDam8h));
/* 358 */ FRML _G aqtqt = (aqtqt[-1] + JDaqtqt) - (am7qqt - (am7qqt[-1] + JDam7qqt));

// Oil and gas extraction has exogenous inputs and output. Its output displaces imports.
/* 359 */ FRML _G anme = fnme/fXe;
/* 360 */ FRML _G ante = fnte/fXe;
/* 361 */ FRML _G aqqe = fqqe/fXe;
/* 362 */ FRML _G am7qe = fM7qe/fXe;
/* 363 */ FRML _G amse = fMse/fXe;
/* 364 */ FRML _G ayfe = fYfe/fXe;
/* 365 */ FRML _G aeng = (beng*fXe)/fXng;
/* 366 */ FRML _G aene = (bene*fXe)/fXne;
/* 367 */ FRML _G aee3 = ((1 - beng - bene - beil)*fXe - aeov*fXov - aece*fCe)/fE3;
/* 368 */ FRML _G ange3 = 1 - aee3 - anee3 - aqhe3 - am3ke3 - am3qe3;
/* 369 */ FRML _G am3rng = dxm3r*(am3rng[-1] + JDam3rng)*kfmz3r
              + (1 - dxm3r)*((am3rng[-1] + JDam3rng) - (aeng - aeng[-1]) - (am3qng - am3qng[-1]));
/* 370 */ FRML _G am3qne = (am3qne[-1] + JDam3qne) - (aene - aene[-1]) - (am3kne - (am3kne[-1] + JDam3kne));

// Two columns are closed by a remainder. Public services sold to households follow public factor income.
/* 371 */ FRML _G aqhim = 1 - anbim - anmim - antim - ankim - anqim - aqqim - am6mim - am6qim - am7bim - am7yim
              - am7qim - am8im - amsim - asvim;
/* 372 */ FRML _G aocs = aocs[-1]*(fCs[-1]/fCs)*(fYfo/fYfo[-1]) + JDaocs;
/* 373 */ FRML _G aqqcs = 1 - anqcs - aqhcs - aqtcs - aqfcs - aocs - am6qcs - asvcs;
