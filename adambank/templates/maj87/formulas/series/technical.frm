// Dummies and correction factors: what each series is, and its unit.

SERIES tid "The year" "year";
FOR d IN [d69 "1948-69", d70 "1970", d72n "1972, fading to 1974", d19723 "1972-73", dd73 "1973 less 1974", d76 "1976",
    drkl "1970-75", drml "1976-78", dsdr "1983", dsrrk "1975-84", dtefb "1948-72", dtsa0u "the years to 1986",
    dtsdr "1984", dtyd "1948-62", dwrad "1978-82", dwral "1978-80", dw84 "the years from late 1984",
    dw85 "the years from early 1985", dw86 "the years from 1986"];
  SERIES {d} "Dummy for {d.label}" "dummy";
END;
FOR k IN [kiko "iko", kiku "iku", kiwbdm "iwbdm", kpcpb "pcpb", kpcreg "pcreg", kphkg "phgk", kphv "phv", kpihpv "Iv",
    ksba "Sba", ksbb "Sbb", ksdr "Sdr", ksipur "Sipur", kssy "Ssy", ktasir "Tasir", ktfen "Tfenw", ktffon "Tffonw",
    ktffp1n "Tffpnw", ktfkn "Tfknw", ktfsn "Tfsnw", ktii "Tii", ktsa "tsa", ktyp "Typs", ktypr "Typr", kvb "vlb",
    kwflkg "Wflkg", kya "Ya", kyaf "Yaf"];
  SERIES {k} "Correction factor in the equation for {k.label}" "ratio";
END;
