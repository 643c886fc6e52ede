// Tax rates by use, such that p = (pn + tp)*(1 + btg*tg). The tables count registration duty among the excise duties.

SERIES tg "Standard rate of VAT" "rate";
// Only the load, btg, differs if the rate was another. So the earlier and lower rates are not needed.
PERIOD * TO 1991;  ASSUME tg = 0.22 "the statutory rate until 1991, also used for earlier years";  END;
PERIOD 1992 TO *;  ASSUME tg = 0.25 "the statutory rate, which the workbooks do not give";  END;

FOR u IN uses;
  SERIES tp{u} "Excise rate, {u.label}" "DKK per DKK of volume";
  FRML _I tp{u} = Spp_{u}/f{u};

  SERIES btg{u} "VAT load, {u.label}" "share of the standard rate";
  FRML _I btg{u} = Spg_{u}/(({u} - Spg_{u})*tg);

  SERIES pn{u} "Net price, {u.label}" "DKK per DKK of volume";
  FRML _I pn{u} = ({u} - Spp_{u} - Spg_{u})/f{u};
END;
