// ### The presentation after-model ###
// Ratios and growth rates for tables. They are T equations: they run after each year is solved, and no other equation
// reads them. They are no part of the report's 927. They follow the model group's note on new variables in ADAM,
// February 1980 (Statistics Denmark), with the industries and uses of May 1987. Its public balance is Tfon here.

// Totals and their prices.
SERIES Io "Public investment" "million DKK";
SERIES Iif "Fixed investment" "million DKK";
SERIES fIf "Fixed investment" "million DKK, 1980 prices";
SERIES pif "Price of fixed investment" "1980 = 1";
SERIES pe "Price of exports" "1980 = 1";
SERIES pm "Price of imports" "1980 = 1";
FRML T Io = piom*fIom + piob*fIob;
FRML T Iif = Io + pipm*fIpm + pipb*fIpb + pih*fIh + pit*fIt;
FRML T fIf = fIm + fIb + fIt;
FRML T pif = Iif/fIf;
FRML T pe = E/fE;
FRML T pm = M/fM;
FRML T py = Y/fY;

// Ratios.
SERIES gul "Unemployment rate" "per cent";
SERIES bw "Wages' share of factor income" "share";
SERIES bsd "Direct taxes over factor income and transfers" "share";
SERIES bsi "Indirect taxes over domestic demand" "share";
SERIES bpe "Terms of trade" "1980 = 1";
SERIES bcpxh "Consumption other than housing over disposable income" "share";
SERIES bfm "Imports' share of supply, in 1980 prices" "share";
SERIES sm "Imports' share of supply" "share";
FRML T gul = 100*Ul/Ua;
FRML T bw = Yw/Yf;
FRML T bsd = Sd/(Yf + Ty);
FRML T bsi = Si/Ytr;
FRML T bpe = pe/pm;
FRML T bcpxh = (Cp - pch*fCh)/Yd7;
FRML T bfm = fM/(fM + fY);
FRML T sm = M/(M + Y);

// Productivity and unit wage costs. In manufacturing, productivity is that of the manual workers.
SET manufacturing = staffed - [b];
SET services = [qh, qs, qt, qf, qq];
SERIES kxhn "Output per hour in manufacturing" "DKK, 1980 prices";
FOR j IN [n "manufacturing", b "construction", q "private services"];
  SERIES kxq{j} "Output per employee in {j.label}" "1,000 DKK, 1980 prices";
  SERIES kwx{j} "Wages per unit of output in {j.label}" "ratio";
END;
FRML T kxqn = fXn/sum(j IN manufacturing, Q{j}a);
FRML T kxhn = 1000*kxqn/Hgn;
FRML T kxqb = fXb/(Qba + Qbf);
FRML T kxqq = sum(j IN services, fX{j})/sum(j IN services, Q{j});
FRML T kwxn = sum(j IN manufacturing, Yw{j})/fXn;
FRML T kwxb = Ywb/fXb;
FRML T kwxq = sum(j IN services, Yw{j})/sum(j IN services, fX{j});

// Supply and use at the prices of another year. formulas/weights.frm chooses the year.
FOR x IN [fCp "Private consumption", fCo "Public consumption", fIf "Fixed investment", fIl "Changes in inventories",
    fE "Exports", fM "Imports", fY "Gross domestic product"];
  SERIES {x}w "{x.label}, at the prices of the weights' year" "million DKK, fixed prices";
END;
FRML T fCpw = sum(c IN purposes, pc{c}w*fC{c}) - petw*fEt;
FRML T fCow = pcow*fCo;
FRML T fIfw = sum(i IN investments - [l] + [t], pi{i}w*fI{i});
FRML T fIlw = pilw*fIl;
FRML T fEw = sum(e IN exports, pe{e}w*fE{e});
FRML T fMw = sum(m IN imports, pm{m}w*fM{m});
FRML T fYw = fCpw + fCow + fIfw + fIlw + fEw - fMw;

// Growth rates.
FOR x IN [fY, fM, fE, fCp, fCo, fIf, py, pm, pe, pcp, pco, pif, pxn, pxb, pxq, kxhn, kxqn, kxqb, kxqq, kwxn, kwxb, kwxq,
    fYw, fMw, fEw, fCpw, fCow, fIfw];
  SERIES R{x} "Growth of {x}" "rate";
  FRML T R{x} = {x}/{x}[-1] - 1;
END;
