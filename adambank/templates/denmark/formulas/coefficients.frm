// A coefficient is a cell over its column's total, in the previous year's prices, so each column adds up to 1.

FOR s IN supplies + product_taxes;
  FOR u IN uses;
    SERIES a{s}_{u} "Coefficient of {s.label}, for {u.label}" "share, previous year's prices";
    FRML _I a{s}_{u} = {s}_{u}_pyp/{u}_pyp;
  END;
END;
