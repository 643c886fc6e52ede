// ### The public sector ###
// ADAM, May 1987 (Statistics Denmark): equations 392-400 of Bilag 1, explained in section 8 of the report.

// Public output is set from the supply side, by employment. Public consumption is what is not sold.
/* 392 */ FRML _G fYfo = klhoh*Ha*Qo*(1 - bqo/2) + fIov + fYrod;
/* 393 */ FRML _I Yfo = Ywo + piov*fIov + Yrod;
/* 394 */ FRML _G fXov = fXov[-1]*(fYfo/fYfo[-1])*(1 + JRfXov) + JfXov;
/* 395 */ FRML _I fXo = fYfo + fXov + fSiqo;
/* 396 */ FRML _I Xo = Yfo + fXov*pxov + Siqo;
/* 397 */ FRML _I pxo = (Xo - Cd)/(fXo - fCd);
/* 398 */ FRML _I fCo = fXo - aoqt*fXqt - aoqf*fXqf - aoov*fXov - aoch*fCh - aocs*fCs - aoes*fEs - fCd;
/* 399 */ FRML _G Co = Xo - (aoqt*fXqt + aoqf*fXqf + aoov*fXov + aoes*fEs)*pxo - aoch*fCh*pxh - aocs*fCs*pxo*kpxocs
              - Cd;
/* 400 */ FRML _I pco = Co/fCo;
