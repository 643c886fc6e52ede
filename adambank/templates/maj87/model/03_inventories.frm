// ### Inventories ###
// ADAM, May 1987 (Statistics Denmark): equations 85-111 of Bilag 1, explained in section 5 of the report.

// Each supplier's stocks follow the change in its other deliveries. First the industries.
/*  85 */ FRML _G fIla = bail*((fXa - fIla) - (fXa[-1] - fIla[-1])) + JfIla;
/*  86 */ FRML _S fIle = 0.00925*(0.75*((fXe - fIle) - (fXe[-1] - fIle[-1]))
              + 0.25*((fXe[-1] - fIle[-1]) - (fXe[-2] - fIle[-2]))) + JfIle;
/*  87 */ FRML _G fIlne = bneil*((fXne - fIlne) - (fXne[-1] - fIlne[-1])) + JfIlne;
/*  88 */ FRML _G fIlng = bngil*((fXng - fIlng) - (fXng[-1] - fIlng[-1])) + JfIlng;
/*  89 */ FRML _S fIlnf = 0.09937*(0.75*((fXnf - fIlnf) - (fXnf[-1] - fIlnf[-1]))
              + 0.25*((fXnf[-1] - fIlnf[-1]) - (fXnf[-2] - fIlnf[-2]))) + JfIlnf;
/*  90 */ FRML _S fIlnn = 0.14826*(0.50*((fXnn - fIlnn) - (fXnn[-1] - fIlnn[-1]))
              + 0.50*((fXnn[-1] - fIlnn[-1]) - (fXnn[-2] - fIlnn[-2]))) + JfIlnn;
/*  91 */ FRML _S fIlnb = 0.24834*(0.50*((fXnb - fIlnb) - (fXnb[-1] - fIlnb[-1]))
              + 0.50*((fXnb[-1] - fIlnb[-1]) - (fXnb[-2] - fIlnb[-2]))) + JfIlnb;
/*  92 */ FRML _S fIlnm = 0.15676*(0.50*((fXnm - fIlnm) - (fXnm[-1] - fIlnm[-1]))
              + 0.50*((fXnm[-1] - fIlnm[-1]) - (fXnm[-2] - fIlnm[-2]))) - 0.70849*fIlnm[-1] + fIlnm[-1] + JfIlnm;
/*  93 */ FRML _S fIlnt = 0.27841*(0.25*((fXnt - fIlnt) - (fXnt[-1] - fIlnt[-1]))
              + 0.75*((fXnt[-1] - fIlnt[-1]) - (fXnt[-2] - fIlnt[-2]))) + JfIlnt;
/*  94 */ FRML _S fIlnk = 0.13537*(0.25*((fXnk - fIlnk) - (fXnk[-1] - fIlnk[-1]))
              + 0.75*((fXnk[-1] - fIlnk[-1]) - (fXnk[-2] - fIlnk[-2]))) + JfIlnk;
/*  95 */ FRML _S fIlnq = 0.28771*(0.75*((fXnq - fIlnq) - (fXnq[-1] - fIlnq[-1]))
              + 0.25*((fXnq[-1] - fIlnq[-1]) - (fXnq[-2] - fIlnq[-2]))) + JfIlnq;
/*  96 */ FRML _S fIlqh = 0.02038*((fXqh - fIlqh) - (fXqh[-1] - fIlqh[-1])) + JfIlqh;
/*  97 */ FRML _G fIlqq = bqqil*((fXqq - fIlqq) - (fXqq[-1] - fIlqq[-1])) + JfIlqq;

// Imports.
/*  98 */ FRML _G fIlm0 = bm0il*((fM0 - fIlm0) - (fM0[-1] - fIlm0[-1])) + JfIlm0;
/*  99 */ FRML _S fIlm1 = 0.24774*((fM1 - fIlm1) - (fM1[-1] - fIlm1[-1])) + JfIlm1;
/* 100 */ FRML _S fIlm2 = 0.13086*(0.50*((fM2 - fIlm2) - (fM2[-1] - fIlm2[-1]))
              + 0.50*((fM2[-1] - fIlm2[-1]) - (fM2[-2] - fIlm2[-2]))) + JfIlm2;
/* 101 */ FRML _S fIlm3r = 0.14585*(0.50*((fM3r - fIlm3r) - (fM3r[-1] - fIlm3r[-1]))
              + 0.50*((fM3r[-1] - fIlm3r[-1]) - (fM3r[-2] - fIlm3r[-2]))) + JfIlm3r;
/* 102 */ FRML _S fIlm3k = 0.13458*(0.50*((fM3k - fIlm3k) - (fM3k[-1] - fIlm3k[-1]))
              + 0.50*((fM3k[-1] - fIlm3k[-1]) - (fM3k[-2] - fIlm3k[-2]))) + JfIlm3k;
/* 103 */ FRML _G fIlm3q = bm3qil*((fM3q - fIlm3q) - (fM3q[-1] - fIlm3q[-1])) + JfIlm3q;
/* 104 */ FRML _S fIlm5 = 0.17625*(0.50*((fM5 - fIlm5) - (fM5[-1] - fIlm5[-1]))
              + 0.50*((fM5[-1] - fIlm5[-1]) - (fM5[-2] - fIlm5[-2]))) + JfIlm5;
/* 105 */ FRML _S fIlm6m = 0.13637*(0.50*((fM6m - fIlm6m) - (fM6m[-1] - fIlm6m[-1]))
              + 0.50*((fM6m[-1] - fIlm6m[-1]) - (fM6m[-2] - fIlm6m[-2]))) + JfIlm6m;
/* 106 */ FRML _S fIlm6q = 0.23395*(0.75*((fM6q - fIlm6q) - (fM6q[-1] - fIlm6q[-1]))
              + 0.25*((fM6q[-1] - fIlm6q[-1]) - (fM6q[-2] - fIlm6q[-2]))) + JfIlm6q;
/* 107 */ FRML _S fIlm7b = 0.27249*((fM7b - fIlm7b) - (fM7b[-1] - fIlm7b[-1])) + JfIlm7b;
/* 108 */ FRML _S fIlm7q = 0.16389*(0.75*((fM7q - fIlm7q) - (fM7q[-1] - fIlm7q[-1]))
              + 0.25*((fM7q[-1] - fIlm7q[-1]) - (fM7q[-2] - fIlm7q[-2]))) + JfIlm7q;
/* 109 */ FRML _G fIlm7y = bm7yil*((fM7y - fIlm7y) - (fM7y[-1] - fIlm7y[-1])) + JfIlm7y;
/* 110 */ FRML _S fIlm8 = 0.11032*((fM8 - fIlm8) - (fM8[-1] - fIlm8[-1])) + JfIlm8;
/* 111 */ FRML _I fIl = (fIla + fIle + fIlne + fIlng + fIlnf + fIlnn + fIlnb + fIlnm + fIlnt + fIlnk + fIlnq + fIlqh
              + fIlqq + fIlm0 + fIlm1 + fIlm2 + fIlm3r + fIlm3k + fIlm3q + fIlm5 + fIlm6m + fIlm6q + fIlm7b + fIlm7q
              + fIlm7y + fIlm8)/(1 - asvil);
