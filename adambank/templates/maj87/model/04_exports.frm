// ### Exports in fixed prices ###
// ADAM, May 1987 (Statistics Denmark): equations 112-122 of Bilag 1, explained in section 6 of the report.

// A first estimate of each volume is moved by the export price, relative to the price that the estimate assumed.
/* 112 */ FRML _G fE0 = fE0e*(((1 - wpe01 - wpe02)*pe0 + wpe01[-1]*pe0[-1] + wpe02[-2]*pe0[-2])
              /((1 - wpe01 - wpe02)*pe0e + wpe01[-1]*pe0e[-1] + wpe02[-2]*pe0e[-2]))**ze0 + JfE0;
/* 113 */ FRML _G fE1 = fE1e*(((1 - wpe11 - wpe12)*pe1 + wpe11[-1]*pe1[-1] + wpe12[-2]*pe1[-2])
              /((1 - wpe11 - wpe12)*pe1e + wpe11[-1]*pe1e[-1] + wpe12[-2]*pe1e[-2]))**ze1 + JfE1;
/* 114 */ FRML _G fE2 = fE2e*(((1 - wpe21 - wpe22)*pe2 + wpe21[-1]*pe2[-1] + wpe22[-2]*pe2[-2])
              /((1 - wpe21 - wpe22)*pe2e + wpe21[-1]*pe2e[-1] + wpe22[-2]*pe2e[-2]))**ze2 + JfE2;
/* 115 */ FRML _G fE5 = fE5e*(((1 - wpe51 - wpe52)*pe5 + wpe51[-1]*pe5[-1] + wpe52[-2]*pe5[-2])
              /((1 - wpe51 - wpe52)*pe5e + wpe51[-1]*pe5e[-1] + wpe52[-2]*pe5e[-2]))**ze5 + JfE5;
/* 116 */ FRML _G fE6 = fE6e*(((1 - wpe61 - wpe62)*pe6 + wpe61[-1]*pe6[-1] + wpe62[-2]*pe6[-2])
              /((1 - wpe61 - wpe62)*pe6e + wpe61[-1]*pe6e[-1] + wpe62[-2]*pe6e[-2]))**ze6 + JfE6;
/* 117 */ FRML _G fE7y = fE7ye*(((1 - wpe7y1 - wpe7y2)*pe7y + wpe7y1[-1]*pe7y[-1] + wpe7y2[-2]*pe7y[-2])
              /((1 - wpe7y1 - wpe7y2)*pe7ye + wpe7y1[-1]*pe7ye[-1] + wpe7y2[-2]*pe7ye[-2]))**ze7y + JfE7y;
/* 118 */ FRML _G fE7q = fE7qe*(((1 - wpe7q1 - wpe7q2)*pe7q + wpe7q1[-1]*pe7q[-1] + wpe7q2[-2]*pe7q[-2])
              /((1 - wpe7q1 - wpe7q2)*pe7qe + wpe7q1[-1]*pe7qe[-1] + wpe7q2[-2]*pe7qe[-2]))**ze7q + JfE7q;
/* 119 */ FRML _G fE8 = fE8e*(((1 - wpe81 - wpe82)*pe8 + wpe81[-1]*pe8[-1] + wpe82[-2]*pe8[-2])
              /((1 - wpe81 - wpe82)*pe8e + wpe81[-1]*pe8e[-1] + wpe82[-2]*pe8e[-2]))**ze8 + JfE8;
/* 120 */ FRML _I fEv = fE0 + fE1 + fE2 + fE3 + fE5 + fE6 + fE7y + fE7q + fE8;
/* 121 */ FRML _G fEt = fEte*(((1 - wpet1 - wpet2)*pet + wpet1[-1]*pet[-1] + wpet2[-2]*pet[-2])
              /((1 - wpet1 - wpet2)*pete + wpet1[-1]*pete[-1] + wpet2[-2]*pete[-2]))**zet + JfEt;
/* 122 */ FRML _I fE = fEv + fEs + fEt;
