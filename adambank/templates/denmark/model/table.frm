// The input-output table. A cell's volume (_pyp) follows its use, and its price follows its supplier.
// The J-terms hold what else moved a cell in history.

SET domestic_uses = uses - [Il, E];

// ### Cells in the previous year's prices ###

// A coefficient is last year's share of the column. Imports gain gM times the smaller of the two cells.
FOR u IN domestic_uses;
  FOR j IN contested;
    FRML _GJ_ aX{j}_{u} = (X{j}_{u}[-1] - gM{j}*max(0, min(X{j}_{u}[-1], M{j}_{u}[-1])))/{u}[-1];
    FRML _GJ_ aM{j}_{u} = (M{j}_{u}[-1] + gM{j}*max(0, min(X{j}_{u}[-1], M{j}_{u}[-1])))/{u}[-1];
  END;
  FOR s IN supplies + product_taxes - X{contested} - M{contested};
    FRML _GJ_ a{s}_{u} = {s}_{u}[-1]/{u}[-1];
  END;
  FRML _I {u}_pyp = f{u}*p{u}[-1];
  FOR s IN supplies + product_taxes;
    FRML _I {s}_{u}_pyp = a{s}_{u}*{u}_pyp;
  END;
END;

FOR g IN export_groups;
  FOR s IN exported_{g} - [Xqz];
    FRML _GJ_ {s}_E_pyp = {s}_E[-1]*fE{g}/fE{g}[-1];
  END;
END;
FOR s IN product_taxes;
  FRML _GJ_ {s}_E_pyp = {s}_E[-1]*fE/fE[-1];
END;

FOR s IN stocked;
  FRML _GJ_ {s}_Il_pyp = bIl*{s}[-1];
END;
FOR s IN supplies + product_taxes - stocked - [Xqz];
  FRML _GJ_ {s}_Il_pyp = 0;
END;

FOR u IN [Il, E];
  FRML _IJ_ {u}_pyp = sum(s IN supplies + product_taxes, {s}_{u}_pyp);
  FOR s IN supplies + product_taxes;
    FRML _I a{s}_{u} = {s}_{u}_pyp/{u}_pyp;
  END;
END;

// ### Cells in current prices ###

FOR u IN uses;
  FOR s IN supplies - [Xqz];
    FRML _GJ_ {s}_{u} = {s}_{u}_pyp*p{s}/p{s}[-1];
  END;
END;

FOR u IN uses - with_margin - [Il];
  FRML _GJ_ Xqz_{u} = Xqz_{u}_pyp*pXqz/pXqz[-1];
  FRML _I pn{u} = sum(s IN supplies, {s}_{u})/f{u};
END;

// ### Price exogenisation ###

// Trade is part of qz. With Dpn{u} = 1 the net price is Zpn{u}, and the qz cell is what remains of the column.
FOR u IN with_margin;
  FRML _GJ_ Xqzn_{u} = Xqz_{u}_pyp*pXqz/pXqz[-1];
  FRML _GJ_D pn{u} = (Xqzn_{u} + sum(s IN supplies - [Xqz], {s}_{u}))/f{u};
  FRML _I Xqz_{u} = Xqzn_{u} + f{u}*(pn{u} - (Xqzn_{u} + sum(s IN supplies - [Xqz], {s}_{u}))/f{u});
END;

// An extra margin stays in its cell and grows with it. So pz carries it on, and inventories offset it in every year.
FOR u IN with_margin;
  FRML _I pz{u} = pz{u}[-1]*pXqz/pXqz[-1] + (Xqz_{u} - Xqzn_{u})/f{u};
END;
FRML _GJ_ Xqz_Il_pyp = -sum(u IN with_margin, pz{u}[-1]*f{u});
FRML _GJ_ Xqz_Il = Xqz_Il_pyp*pXqz/pXqz[-1] - sum(u IN with_margin, Xqz_{u} - Xqzn_{u});

// The extra margin on exports follows all exports, and the rest of the cell follows its group.
FRML _GJ_ Xqz_E_pyp = (Xqz_E[-1] - pzE[-1]*fE[-1])*fEqz/fEqz[-1] + pzE[-1]*fE;

// ### Rows ###

// The J-terms of the totals hold only the tables' rounding.
FOR s IN supplies + product_taxes;
  FRML _IJ_ {s}_pyp = sum(u IN uses, {s}_{u}_pyp);
  FRML _IJ_ {s} = sum(u IN uses, {s}_{u});
END;
FOR s IN supplies;
  FRML _IJ_ f{s} = {s}_pyp/p{s}[-1];
END;

// ### Product taxes and market prices ###

FOR u IN uses - [Il];
  FRML _I p{u} = (pn{u} + tp{u})*(1 + btg{u}*tg);
  FRML _I {u} = p{u}*f{u};
  FRML _I Spp_{u} = tp{u}*f{u};
  FRML _I Spg_{u} = (pn{u} + tp{u})*btg{u}*tg*f{u};
END;

// Inventories change sign, so their tax rates mean little and steer nothing.
FRML _GJ_ Spp_Il = 0;
FRML _GJ_ Spg_Il = 0;
FRML _IJ_ Il = sum(s IN supplies + product_taxes, {s}_Il);
FRML _I pIl = pX;
FRML _I fIl = Il/pIl;
FRML _I pnIl = (Il - Spp_Il - Spg_Il)/fIl;
FRML _I tpIl = Spp_Il/fIl;
FRML _I btgIl = Spg_Il/((Il - Spg_Il)*tg);
