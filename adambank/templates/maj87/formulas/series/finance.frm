// The balance of payments, interest and financial balances: what each series is, and its unit.

SERIES Envt "Balance of goods and services" "million DKK";
SERIES Enlnr "Current account, as in the national accounts" "million DKK";
SERIES Enl "Current account" "million DKK";
SERIES Enfg "Net exports of the Faroes and Greenland" "million DKK";
SERIES Tufgn "Net current transfers to the Faroes and Greenland" "million DKK";
SERIES Tkfgn "Net capital transfers to the Faroes and Greenland" "million DKK";
SERIES Ken "Net foreign assets at the year's end" "million DKK";
SERIES Twen "Net wages from abroad" "million DKK";
SERIES Tien "Net interest from abroad" "million DKK";
SERIES Tenu "Other net transfers from abroad" "million DKK";
SERIES ttenu "Other net transfers from abroad over national income" "share";
SERIES Tken "Net capital transfers from abroad" "million DKK";
SERIES Tenf "Net transfers from the EC" "million DKK";
SERIES Tefb "Contribution to the EC" "million DKK";
SERIES ttefb "The EC's rate of VAT" "rate";
SERIES Tefe "The EC's export refunds" "million DKK";
SERIES ttefe "The EC's export refunds over exports of food" "share";
SERIES Tefem "Monetary compensatory amounts" "million DKK";
SERIES Tefp "The EC's production subsidies" "million DKK";
SERIES Tefr "Change in arrears from the EC" "million DKK";

// Net lending.
SERIES Tfen "Net lending to the rest of the world" "million DKK";
SERIES Tfpn "Private net lending" "million DKK";
SERIES Tfp1n "Private net lending, other than by life insurance and pension funds" "million DKK";
SERIES Tffpn "Net lending of life insurance and pension funds" "million DKK";
SERIES Tffn "Net lending of private and social funds" "million DKK";
SERIES Tfrn "Net lending on the reconciliation account" "million DKK";
SERIES Topk "Net payments to pension funds" "million DKK";
SERIES ktopk "Net payments to pension funds over wages" "share";
SERIES Topl "Net payments to life insurance" "million DKK";
SERIES ktopl "Net payments to life insurance over wages and persons' surplus" "share";
FOR s IN [fon "the social funds", fpn "private funds", en "the nation", sn "the state", kn "local government",
    pin "the private sector"];
  SERIES Tf{s}w "Financial saving of {s.label}" "million DKK";
END;
SERIES Tfsnxw "First estimate of the state's financial saving" "million DKK";

// Interest.
FOR s IN [on "the public sector", pn "the private sector", pp1 "the private non-financial sector", bn "banks",
    nn "the central bank", i "insurance", fpn "life insurance and pension funds"];
  SERIES Ti{s} "Net interest income of {s.label}" "million DKK";
END;
FOR s IN [oii "the public sector", foi "the social funds", ki "local government", sii "the state, from Denmark",
    siu "the state, from abroad"];
  SERIES Ti{s} "Interest income of {s.label}" "million DKK";
END;
FOR s IN [ou "the public sector", fou "the social funds", ku "local government", sui "the state, in Denmark",
    suu "the state, abroad"];
  SERIES Ti{s} "Interest paid by {s.label}" "million DKK";
END;
SERIES Tiov "Surplus of public firms" "million DKK";
SERIES Tior "Public income from land and rights" "million DKK";
SERIES Tono "The central bank's profit, as paid to the state" "million DKK";
SERIES iwbz "Bond yield" "rate";
SERIES iwbze "Expected bond yield" "rate";
SERIES Jiwbz "Bond yield when diwbz is 1" "rate";
SERIES diwbz "Switch: the bond yield is exogenous" "dummy";
SERIES kiw1 "Response of the expected bond yield to the actual" "ratio";
SERIES iko "Bond yield in the user cost of capital" "rate";
SERIES iku "Banks' lending rate in the demand for durables" "rate";
SERIES iwde "Banks' deposit rate" "rate";
SERIES iwlo "Banks' lending rate" "rate";
SERIES iwdi "Discount rate" "rate";
SERIES iwmm "Money-market rate" "rate";
SERIES iwnz "The central bank's marginal lending rate" "rate";
SERIES iwbn "Mean coupon of bonds" "rate";
SERIES iwdm "Three-month rate on marks" "rate";
SERIES iwdme "Three-month rate on marks, with the expected revaluation" "rate";
SERIES iwbdm "German bond yield" "rate";
SERIES iwbud "US bond yield" "rate";
SERIES iwbu "Interest rate on foreign debt" "rate";
SERIES ewdm "Exchange rate" "DKK a mark";
SERIES ewdme "Expected exchange rate" "DKK a mark";
FOR s IN [br "mortgage debt", pb "private holdings of bonds"];
  SERIES kw{s} "Market price of {s.label}" "ratio";
  SERIES nw{s} "Mean maturity of {s.label}" "years";
END;
FOR s IN [bga "the state's bonds", bza "the state's holdings of bonds", fga "the state's foreign debt"];
  SERIES kw{s} "Share of {s.label} that is repaid in a year" "share";
END;
FOR s IN [bgv "the state's bonds", fgv "the state's foreign debt"];
  SERIES kw{s} "Share of {s.label} with a floating rate" "share";
END;
FOR s IN [dm "marks", ud "dollars"];  SERIES kwfg{s} "Share of the state's foreign debt in {s.label}" "share";  END;
SERIES kwabz "Share of the private funds' saving that goes into bonds" "share";
SERIES kwfbz "Switch: foreign demand for bonds is endogenous" "dummy";
SERIES kb1 "Share of a change in private bond holdings that leaves money unchanged" "share";
SERIES kb2 "Share of a change in private bond holdings that banks' loans finance" "share";
SERIES krea0 "Share of excess growth in deposits that banks must deposit" "share";
SERIES krea1 "Growth of deposits that is allowed" "rate";
SERIES krea2 "The central bank's sterilisation of the current account" "share";
SERIES krea3 "The central bank's sterilisation of capital flows" "share";
SERIES krea4 "Response of short rates to the bond yield" "ratio";
SERIES krea5 "Share of the state's deficit that bonds cover" "share";
SERIES krea6 "Response of the state's foreign borrowing to the reserves" "ratio";

// Claims. After the W come the creditor, the kind of claim and the debtor.
FOR w IN [Wpbz "private non-financial sector", Wabz "life insurance and pension funds", Wobz "social funds",
    Wbbz "banks", Wnbz "central bank", Wibz "postal giro", Wgbz "state", Wlbz "local government",
    Whbz "Mortgage Bank", Wrbz "mortgage institutions", Wsbz "non-life insurance", Wfbz "rest of the world"];
  SERIES {w} "Bonds held by the {w.label}" "million DKK";
END;
FOR w IN [Wzbr "the private non-financial sector", Wzbg "the state", Wzbl "local government"];
  SERIES {w} "Bond debt of {w.label}" "million DKK";
END;
FOR w IN [Walp "private funds", Wblp "banks", Welp "the Export Finance Fund", Wglp "the state", Wflp "abroad"];
  SERIES {w} "Loans to the private non-financial sector from {w.label}" "million DKK";
END;
FOR w IN [Wall "private funds", Wbll "banks", Wgll "the state", Whll "the Mortgage Bank", Wfll "abroad"];
  SERIES {w} "Loans to local government from {w.label}" "million DKK";
END;
FOR w IN [Wflg "the state", Wflh "the Mortgage Bank", Wfle "the Export Finance Fund", Wflt "utilities",
    Wflb "banks, as subordinated capital"];
  SERIES {w} "Foreign loans to {w.label}" "million DKK";
END;
FOR w IN [Wglf "the state", Welf "the Export Finance Fund", Wtlf "the Ship Credit Fund"];
  SERIES {w} "Loans abroad from {w.label}" "million DKK";
END;
FOR w IN [Wbqb "banks", Wnqn "the central bank", Wlql "local government", Wpqp "the private sector",
    Wpqnp "households and firms"];
  SERIES {w} "Net financial worth of {w.label}" "million DKK";
END;
SERIES Wpbnz "Bonds held by the private non-financial sector, net" "million DKK";
SERIES Wpbkz "Private holdings of bonds, at market prices" "million DKK";
SERIES Wabk "Funds' holdings of bonds, at market prices" "million DKK";
SERIES Wzbkr "Private bond debt, at market prices" "million DKK";
SERIES Wpqkpc "Financial wealth for consumption" "million DKK";
SERIES Wpqe "Private financial wealth that is placed by choice" "million DKK";
SERIES Wpqx1 "Private financial wealth that is placed otherwise" "million DKK";
SERIES Wwe "Wealth of the private non-financial sector" "million DKK";
SERIES Vkipw "Accumulated business investment" "million DKK";
SERIES Vkihw "Accumulated investment in dwellings" "million DKK";
SERIES Wpm "Private demand for money" "million DKK";
SERIES Wpcz "Private holdings of cash and giro deposits" "million DKK";
SERIES Wpdb "Private bank deposits" "million DKK";
SERIES Wpdsb "Private special bank deposits" "million DKK";
SERIES Wplb "Private subordinated capital in banks" "million DKK";
SERIES Wldb "Local government's bank deposits" "million DKK";
SERIES Wzzl "Local government's liabilities and net worth" "million DKK";
SERIES Wazz "Assets of life insurance and pension funds" "million DKK";
SERIES Wlik "Funds that banks can place" "million DKK";
SERIES Wbcz "Banks' holdings of cash and giro deposits" "million DKK";
SERIES Wbdn "Banks' deposits at the central bank" "million DKK";
SERIES Wbdsn "Banks' special deposits at the central bank" "million DKK";
SERIES Wbqf "Banks' other foreign claims" "million DKK";
SERIES Wbvf "Banks' net position in foreign currency" "million DKK";
SERIES Wnlb "The central bank's loans to banks" "million DKK";
SERIES Wnvf "Foreign reserves, net" "million DKK";
SERIES Wgln "The state's account at the central bank" "million DKK";
SERIES Wilg "The postal giro's loans to the state" "million DKK";
SERIES Wflkg "Foreign loans to the state, at current exchange rates" "million DKK";
SERIES Wglkf "The state's loans abroad, at current exchange rates" "million DKK";
SERIES Wfqf "Net foreign debt" "million DKK";
SERIES Wfqg "Other foreign claims on the state" "million DKK";
SERIES Wfqp "Other foreign claims on the private sector" "million DKK";
SERIES Wzbf "Holdings of foreign securities" "million DKK";
FOR x IN [Wbqf, Welf, Wfbz, Wflb, Wfle, Wflg, Wflh, Wfll, Wflp, Wflt, Wfqf, Wfqp, Wnbz, Wnvf, Wtlf, Wzbf, Wzbg];
  SERIES {x}x "First estimate of {x}" "million DKK";
END;
FOR x IN [iwbz, iwbze, iwmm, iwnz];  SERIES {x}x "First estimate of {x}" "rate";  END;
