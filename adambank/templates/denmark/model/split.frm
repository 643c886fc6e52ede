// The parts of qz, as in EMMA: each part's coefficient moves in proportion to its parent's.
// Nothing else reads these series. The J-terms hold what else moved them in history.

FOR t IN transport;
  // Where qz delivered nothing last year, the parts share a new delivery as they share its output.
  FOR u IN uses;
    FRML _GJ_ aX{t}_{u} = aXqz_{u}*recode(aXqz_{u}[-1] <> 0, aX{t}_{u}[-1]/aXqz_{u}[-1], X{t}[-1]/Xqz[-1]);
  END;
  FRML _IJ_ X{t}_pyp = sum(u IN uses, aX{t}_{u}*{u}_pyp);
  FRML _GJ_ X{t} = X{t}_pyp*Xqz/Xqz_pyp;
  FRML _I fX{t} = X{t}_pyp/pX{t}[-1];
  FRML _I pX{t} = X{t}/fX{t};
END;
