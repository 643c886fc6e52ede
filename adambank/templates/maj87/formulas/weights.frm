// The prices at which model/23_presentation.frm values supply and use. Change the year to any year with data.

VAL %weights_year = 1979;
SET weighed = pc{purposes} + [pco] + pi{investments} + [pit] + pe{exports} + pm{imports};
FOR p IN weighed;  SERIES {p}w "The price {p} in {%weights_year}" "1980 = 1";  END;
PERIOD * TO %horizon;
  FOR p IN weighed;  FRML _I {p}w = {p}[%weights_year];  END;
END;
