// The national accounts' identities. Each table's row and column sums are checked without being named here.

FOR s IN supplies;
  CHECK "supply equals use" {s} = sum(u IN uses, {s}_{u}) WITHIN %rounding;
  CHECK "supply equals use" {s}_pyp = sum(u IN uses, {s}_{u}_pyp) WITHIN %rounding;
END;

FOR j IN industries;
  CHECK "output equals costs" X{j} = V{j} + Spz{j} + Yw{j} + Yr{j} WITHIN %rounding;
  CHECK "output equals costs" X{j}_pyp = V{j}_pyp + Yf{j}_pyp WITHIN %rounding;
END;

// Y itself is summed from the expenditure side.
CHECK "GDP from the production side" Y = Yf + Spp + Spg WITHIN %rounding;
CHECK "GDP from the production side" Y_pyp = Yf_pyp + Spp_pyp + Spg_pyp WITHIN %rounding;
CHECK "GDP from the income side" Y = Yw + Yr + Spz + Spp + Spg WITHIN %rounding;

CHECK "the sectors' balances add up to the nation's" Tfon + Tfpn = Tfen WITHIN %rounding;

FOR n IN supplies + uses + [Y, X, M, V, Cp, If, I, Yf] + Yf{industries};
  CHECK "value equals price times volume" {n} = p{n}*f{n};
END;

CHECK "tax rates give the published revenue" Spp = sum(u IN uses, tp{u}*f{u}) WITHIN %rounding;
CHECK "tax rates give the published revenue" Spg = sum(u IN uses, (pn{u} + tp{u})*f{u}*btg{u}*tg) WITHIN %rounding;

PERIOD * TO %horizon;
  FOR u IN uses;
    CHECK "coefficients add up" {u}_pyp*sum(s IN supplies + product_taxes, a{s}_{u}) = {u}_pyp WITHIN %rounding;
  END;
END;

FOR j IN industries;
  WARN "employees are part of employment" Qw{j} <= Q{j};
END;
