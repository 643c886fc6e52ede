// ### Inputs and factor income in fixed prices ###
// ADAM, May 1987 (Statistics Denmark): equations 757-793 of Bilag 1, explained in section 20 of the report.

// Inputs.
/* 757 */ FRML _I fXmxa = fXa*(aaa + anga + anea + anfa + anma + anta + anka + aqha + aqqa + am0a + am3qa + am5a
              + asva);
/* 758 */ FRML _I fXmxe = fXe*(anme + ante + aqqe + am7qe + amse + asve);
/* 759 */ FRML _I fXmxng = fXng*(aeng + angng + aneng + anmng + aqtng + am3rng + am3qng + am5ng + asvng);
/* 760 */ FRML _I fXmxne = fXne*(aene + angne + anene + abne + aqqne + am3kne + am3qne + am7qne + asvne);
/* 761 */ FRML _I fXmxnf = fXnf*(aanf + angnf + anenf + anfnf + anmnf + anqnf + aqhnf + aqtnf + aqqnf + am0nf + am2nf
              + am3qnf + am6mnf + am6qnf + asvnf);
/* 762 */ FRML _I fXmxnn = fXnn*(aann + angnn + anenn + annnn + anmnn + anqnn + aqtnn + am1nn + am3qnn + am6qnn
              + asvnn);
/* 763 */ FRML _I fXmxnb = fXnb*(angnb + anenb + anbnb + aqhnb + aqtnb + am2nb + am3knb + am3qnb + am6mnb + am6qnb
              + asvnb);
/* 764 */ FRML _I fXmxnm = fXnm*(angnm + anenm + anmnm + anknm + aqhnm + aqtnm + aqqnm + am3qnm + am5nm + am6mnm
              + am6qnm + am7qnm + am8nm + asvnm);
/* 765 */ FRML _I fXmxnt = fXnt*(angnt + anent + anmnt + antnt + aqhnt + aqqnt + am3qnt + am6mnt + am6qnt + am7bnt
              + am7ynt + am7qnt + asvnt);
/* 766 */ FRML _I fXmxnk = fXnk*(angnk + anenk + anknk + anqnk + aqtnk + am2nk + am3qnk + am5nk + am6qnk + asvnk);
/* 767 */ FRML _I fXmxnq = fXnq*(angnq + anenq + anqnq + aqhnq + aqtnq + aqqnq + am2nq + am3qnq + am5nq + am6qnq
              + am8nq + asvnq);
/* 768 */ FRML _I fXmxb = fXb*(angb + aneb + anbb + anmb + ankb + aqhb + aqtb + aqqb + am2b + am3qb + am5b + am6mb
              + am6qb + am7qb + am8b + amsb + asvb);
/* 769 */ FRML _I fXmxqh = fXqh*(angqh + aneqh + anqqh + abqh + aqtqh + aqfqh + aqqqh + am3qqh + am6qqh + asvqh);
/* 770 */ FRML _I fXmxqs = fXqs*(angqs + aneqs + antqs + aqtqs + aqqqs + am3qqs + amsqs + asvqs);
/* 771 */ FRML _I fXmxqt = fXqt*(angqt + aneqt + abqt + aqsqt + aqtqt + aqqqt + aoqt + am3qqt + am7qqt + asvqt);
/* 772 */ FRML _I fXmxqf = fXqf*(angqf + aneqf + anqqf + aqqqf + aoqf + am3qqf + amsqf + asvqf);
/* 773 */ FRML _I fXmxqq = fXqq*(angqq + aneqq + anfqq + annqq + antqq + anqqq + aqhqq + aqtqq + aqqqq + am0qq
              + am1qq + am3qqq + am7qqq + asvqq);
/* 774 */ FRML _I fXmxh = fXh*(angh + aneh + abh + aqqh + am3qh + am8h + asvh);

// Gross factor income.
/* 775 */ FRML _I fYfa = fXa*(1 - asqa) - fXmxa;
/* 776 */ FRML _I fYfe = fXe*(1 - asqe) - fXmxe;
/* 777 */ FRML _I fYfng = fXng*(1 - asqng) - fXmxng;
/* 778 */ FRML _I fYfne = fXne*(1 - asqne) - fXmxne;
/* 779 */ FRML _I fYfnf = fXnf*(1 - asqnf) - fXmxnf;
/* 780 */ FRML _I fYfnn = fXnn*(1 - asqnn) - fXmxnn;
/* 781 */ FRML _I fYfnb = fXnb*(1 - asqnb) - fXmxnb;
/* 782 */ FRML _I fYfnm = fXnm*(1 - asqnm) - fXmxnm;
/* 783 */ FRML _I fYfnt = fXnt*(1 - asqnt) - fXmxnt;
/* 784 */ FRML _I fYfnk = fXnk*(1 - asqnk) - fXmxnk;
/* 785 */ FRML _I fYfnq = fXnq*(1 - asqnq) - fXmxnq;
/* 786 */ FRML _I fYfb = fXb*(1 - asqb) - fXmxb;
/* 787 */ FRML _I fYfqh = fXqh*(1 - asqqh) - fXmxqh;
/* 788 */ FRML _I fYfqs = fXqs*(1 - asqqs) - fXmxqs;
/* 789 */ FRML _I fYfqt = fXqt*(1 - asqqt) - fXmxqt;
/* 790 */ FRML _I fYfqf = fXqf*(1 - asqqf) - fXmxqf;
/* 791 */ FRML _I fYfqq = fXqq*(1 - asqqq) - fXmxqq;
/* 792 */ FRML _I fYfh = fXh*(1 - asqh) - fXmxh;
/* 793 */ FRML _I fYf = fYfa + fYfe + fYfng + fYfne + fYfnf + fYfnn + fYfnb + fYfnm + fYfnt + fYfnk + fYfnq + fYfb
              + fYfqh + fYfqs + fYfqt + fYfqf + fYfqq + fYfh + fYfo + fYfqi;
