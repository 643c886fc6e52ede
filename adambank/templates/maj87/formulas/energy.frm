// Energy. sources/energy.csv carries the fuels of the 1980 table, and the price of crude oil carries their prices.

// Volumes. The weights are the table's deliveries in million DKK, without inventories. Gas is valued as oil with the
// same content of energy.
FRML _I oil_index = rebase(oil_use, %base_year)/100;
FRML _I coal_index = rebase(coal_use, %base_year)/100;
FRML _I fXe_per_TWh = 419/oil_output[%base_year];
FRML _I fXe = fXe_per_TWh*(oil_output + gas_output);
ASSUME fXe_Xne = fXe_per_TWh*min(gas_use, gas_output) "gas is burnt by power and heating plants";
ASSUME fXe_E3 = fXe_per_TWh*(0.12*oil_output + gas_output) - fXe_Xne
  "12 per cent of the oil is exported, as in 1980, and so is the gas that is not used";
FRML _I fXng = 8333*oil_index + 3004*demand_ev - (fXe_E3 - 50) + fXng_Il;
FRML _I fM3q = 13914*oil_index + fM3q_Il;
FRML _I fM3k = 2796*coal_index + fM3k_Il;
// Refineries import the crude oil that the North Sea does not supply.
FRML _I fM3r = 8273/11541*fXng - (fXe - fXe_Xne - fXe_E3) + fM3r_Il;
FRML _I fM3 = fM3k + fM3r + fM3q;

// The fuel that each buyer uses, which is what the price of oil weighs in its costs.
FOR j IN buyers - [e, ng, ne, nb];
  ASSUME fuel_{j} = at(fXng_X{j} + fM3q_X{j}, %base_year)*oil_index "each buyer keeps its share of the oil";
END;
ASSUME fuel_e = 0 "the oil fields buy no fuel";
ASSUME fuel_nb = at(fXng_Xnb + fM3q_Xnb, %base_year)*oil_index + fM3k_Xnb[%base_year]*coal_index
  "each buyer keeps its share of the oil and the coal";
ASSUME fuel_ne = at(fXng_Xne + fM3q_Xne, %base_year)*oil_index + fM3k_Xne[%base_year]*coal_index + fXe_Xne
  "each buyer keeps its share of the oil and the coal";
FRML _I fuel_ng = at((fXe_Xng + fXng_Xng + fM3r_Xng + fM3q_Xng)/fXng, %base_year)*fXng;

// Prices. As in equations 440-443, all fuels follow crude oil.
FRML _I pm3r = rebase(oil_price*dollar_rate, %base_year)/100;
FOR p IN [pm3k, pm3q, pxe, pxng];
  PERIOD * TO %base_year - 1;  ASSUME {p} = pm3r "the price follows that of crude oil";  END;
  PERIOD %base_year;  FRML _I {p} = 1;  END;
  PERIOD %base_year + 1 TO *;  ASSUME {p} = pm3r "the price follows that of crude oil";  END;
END;

// Households and foreign buyers pay for fuel, power, trade and taxes in the proportions of 1980.
FRML _I excise_index = rebase((Sip - Sipe0)/fCp, %base_year)/100;
FOR c IN [e, g];
  FRML _I cost_C{c} = at(fXng_C{c} + fM3q_C{c}, %base_year)*pm3r + fXqh_C{c}[%base_year]*pyfp
    + Sipr_C{c}[%base_year]*excise_index;
END;
FRML _I pe3 = pm3r + at(fXne_E3/fE3, %base_year)*(pxne - pm3r) + at(fXqh_E3/fE3, %base_year)*(pyfp - pm3r);
FRML _I pce = rebase((1 + tg)*(cost_Ce + fXne_Ce[%base_year]*pxne), %base_year)/100;
FRML _I pcg = rebase((1 + tg)*cost_Cg, %base_year)/100;
