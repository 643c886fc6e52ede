// Steps on the way to the energy figures and employment by industry: what each series is, and its unit.

FOR f IN [oil, coal];  SERIES {f}_index "Consumption of {f}" "1980 = 1";  END;
SERIES fXe_per_TWh "Output of oil and gas for each TWh" "million DKK, 1980 prices";
SERIES fM3 "Imports of energy" "million DKK, 1980 prices";
FOR j IN buyers;  SERIES fuel_{j} "First guess at the fuel for {j.label}" "million DKK, 1980 prices";  END;
SERIES excise_index "Excise duties for each unit of private consumption" "1980 = 1";
FOR c IN [e "fuel and power", g "petrol"];
  SERIES cost_C{c} "Cost of oil, trade and excise in {c.label}, at the volumes of 1980" "million DKK";
END;
FOR p IN [pc "consumption other than vehicles, energy and travel", pe "exports of goods other than energy",
    pm "imports of goods other than energy"];
  SERIES {p}_other "Price of {p.label}" "1980 = 1";
END;

SERIES manual_pay "Cost of a manual worker in manufacturing" "DKK a year";
SERIES manual_hours "First guess at the hours of a manual worker in manufacturing" "hours a year";
SERIES own_b "Self-employed in construction" "1,000 persons";
FOR j IN staffed;  SERIES staff_{j} "Employees in {j.label}" "1,000 persons";  END;
FOR j IN industries - [a, b, h];  SERIES pay_{j} "Pay per head in {j.label}, over a manual worker's" "ratio";  END;
