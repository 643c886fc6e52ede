// ### Gross domestic product ###
// ADAM, May 1987 (Statistics Denmark): equations 751-756 of Bilag 1, explained in section 20 of the report.

// From the expenditure side.
/* 751 */ FRML _I fY = fCp + fCo + fCd + fIm + fIb + fIt + fIl - fM + fE;
/* 752 */ FRML _I Y = Cp + Co + Cd + fIh*pih + fIom*piom + fIob*piob + fIpb*pipb + fIpm*pipm + fIt*pit + fIl*pil + E
              - M;
/* 753 */ FRML _I Yf = Y - Si;

// Domestic demand.
/* 754 */ FRML _I fYtr = fY + fM - fE;
/* 755 */ FRML _I Ytr = Y + M - E;
/* 756 */ FRML _I pytr = Ytr/fYtr;
