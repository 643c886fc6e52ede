// ### Production in fixed prices ###
// ADAM, May 1987 (Statistics Denmark): equations 374-391 of Bilag 1, explained in section 7 of the report.

// Output is the sum of deliveries.
/* 374 */ FRML _I fXa = aaa*fXa + aanf*fXnf + aann*fXnn + aaov*fXov + aacf*fCf + aaci*fCi + aait*fIt + fIla
              + aae0*fE0 + aae2*fE2;
/* 375 */ FRML _I fXng = anga*fXa + angng*fXng + angne*fXne + angnf*fXnf + angnt*fXnt + angnn*fXnn + angnb*fXnb
              + angnm*fXnm + angnk*fXnk + angnq*fXnq + angb*fXb + angqh*fXqh + angqs*fXqs + angqt*fXqt + angqf*fXqf
              + angqq*fXqq + angh*fXh + angov*fXov + angce*fCe + angcg*fCg + fIlng + ange3*fE3;
/* 376 */ FRML _I fXne = anea*fXa + aneng*fXng + anene*fXne + anenf*fXnf + anent*fXnt + anenn*fXnn + anenb*fXnb
              + anenm*fXnm + anenk*fXnk + anenq*fXnq + aneb*fXb + aneqh*fXqh + aneqs*fXqs + aneqt*fXqt + aneqf*fXqf
              + aneqq*fXqq + aneh*fXh + aneov*fXov + anece*fCe + fIlne + anee3*fE3;
/* 377 */ FRML _I fXnf = anfa*fXa + anfnf*fXnf + anfqq*fXqq + anfov*fXov + anfcf*fCf + fIlnf + anfe0*fE0 + anfe2*fE2;
/* 378 */ FRML _I fXnn = annnn*fXnn + annqq*fXqq + annov*fXov + anncn*fCn + fIlnn + anne0*fE0 + anne1*fE1;
/* 379 */ FRML _I fXnb = anbnb*fXnb + anbb*fXb + anbov*fXov + anbcv*fCv + anbim*fIm + fIlnb + anbe2*fE2 + anbe6*fE6;
/* 380 */ FRML _I fXnm = anma*fXa + fnme + anmng*fXng + anmnf*fXnf + anmnn*fXnn + anmnm*fXnm + anmnt*fXnt + anmb*fXb
              + anmov*fXov + anmcv*fCv + anmim*fIm + fIlnm + anme6*fE6 + anme7q*fE7q + anme8*fE8;
/* 381 */ FRML _I fXnt = anta*fXa + fnte + antnt*fXnt + antqs*fXqs + antqq*fXqq + antov*fXov + antcb*fCb + antcv*fCv
              + antim*fIm + fIlnt + ante7y*fE7y + ante7q*fE7q + antes*fEs;
/* 382 */ FRML _I fXnk = anka*fXa + anknm*fXnm + anknk*fXnk + ankb*fXb + ankov*fXov + ankci*fCi + ankcv*fCv
              + ankim*fIm + fIlnk + anke5*fE5 + anke6*fE6 + anke8*fE8;
/* 383 */ FRML _I fXnq = anqnf*fXnf + anqnn*fXnn + anqnk*fXnk + anqnq*fXnq + anqqh*fXqh + anqqq*fXqq + anqov*fXov
              + anqqf*fXqf + anqci*fCi + anqcv*fCv + anqcs*fCs + anqim*fIm + fIlnq + anqe2*fE2 + anqe8*fE8
              + anqe6*fE6;
/* 384 */ FRML _I fXn = fXng + fXne + fXnf + fXnn + fXnb + fXnm + fXnt + fXnk + fXnq;
/* 385 */ FRML _I fXb = abne*fXne + abqh*fXqh + abqt*fXqt + abh*fXh + abov*fXov + abib*fIb + fIlb;
/* 386 */ FRML _I fXqh = aqha*fXa + aqhnf*fXnf + aqhnb*fXnb + aqhnm*fXnm + aqhnt*fXnt + aqhnq*fXnq + aqhb*fXb
              + aqhqq*fXqq + aqhov*fXov + aqhcf*fCf + aqhcn*fCn + aqhci*fCi + aqhce*fCe + aqhcg*fCg + aqhcb*fCb
              + aqhcv*fCv + aqhcs*fCs + aqhim*fIm + fIlqh + aqhe0*fE0 + aqhe5*fE5 + aqhe6*fE6 + aqhe7q*fE7q
              + aqhe8*fE8 + aqhes*fEs + aqhe2*fE2 + aqhe3*fE3 + aqhe1*fE1;
/* 387 */ FRML _I fXqs = aqsqt*fXqt + aqsov*fXov + aqsck*fCk + aqses*fEs;
/* 388 */ FRML _I fXqt = aqtng*fXng + aqtnf*fXnf + aqtnn*fXnn + aqtnb*fXnb + aqtnm*fXnm + aqtnk*fXnk + aqtqh*fXqh
              + aqtb*fXb + aqtqs*fXqs + aqtqt*fXqt + aqtqq*fXqq + aqtov*fXov + aqtnq*fXnq + aqtck*fCk + aqtcs*fCs
              + aqtes*fEs;
/* 389 */ FRML _I fXqf = aqfqh*fXqh + aqfov*fXov - fYfqi + aqfcs*fCs + aqfes*fEs;
/* 390 */ FRML _I fXqq = aqqa*fXa + fqqe + aqqne*fXne + aqqnf*fXnf + aqqnm*fXnm + aqqnt*fXnt + aqqnq*fXnq + aqqb*fXb
              + aqqqh*fXqh + aqqqs*fXqs + aqqqt*fXqt + aqqqf*fXqf + aqqqq*fXqq + aqqov*fXov + aqqh*fXh + aqqch*fCh
              + aqqcs*fCs + aqqim*fIm + aqqib*fIb + fIlqq + aqqes*fEs;
/* 391 */ FRML _I fXh = ahov*fXov + ahch*fCh;
