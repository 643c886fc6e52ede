// Input-output coefficients: a delivery over the volume of its use. ADAM has only the deliveries listed here,
// from industries (a, ng, ...) and from imports (0, 3q, s, ...).

SET to_a = [a, ng, ne, nf, nm, nt, nk, qh, qq, 0, 3q, 5];
SET to_e = [nm, nt, qq, 7q, s];
SET to_ng = [e, ng, ne, nm, qt, 3r, 3q, 5];
SET to_ne = [e, ng, ne, b, qq, 3k, 3q, 7q];
SET to_nf = [a, ng, ne, nf, nm, nq, qh, qt, qq, 0, 2, 3q, 6m, 6q];
SET to_nn = [a, ng, ne, nn, nm, nq, qt, 1, 3q, 6q];
SET to_nb = [ng, ne, nb, qh, qt, 2, 3k, 3q, 6m, 6q];
SET to_nm = [ng, ne, nm, nk, qh, qt, qq, 3q, 5, 6m, 6q, 7q, 8];
SET to_nt = [ng, ne, nm, nt, qh, qq, 3q, 6m, 6q, 7b, 7y, 7q];
SET to_nk = [ng, ne, nk, nq, qt, 2, 3q, 5, 6q];
SET to_nq = [ng, ne, nq, qh, qt, qq, 2, 3q, 5, 6q, 8];
SET to_b = [ng, ne, nb, nm, nk, qh, qt, qq, 2, 3q, 5, 6m, 6q, 7q, 8, s];
SET to_qh = [ng, ne, nq, b, qt, qf, qq, 3q, 6q];
SET to_qs = [ng, ne, nt, qt, qq, 3q, s];
SET to_qt = [ng, ne, b, qs, qt, qq, o, 3q, 7q];
SET to_qf = [ng, ne, nq, qq, o, 3q, s];
SET to_qq = [ng, ne, nf, nn, nt, nq, qh, qt, qq, 0, 1, 3q, 7q];
SET to_h = [ng, ne, b, qq, 3q, 8];
SET to_ov = [a, e, ng, ne, nf, nn, nb, nm, nt, nk, nq, b, qh, qs, qt, qf, qq, h, o, 0, 1, 2, 3k, 3r, 3q, 5, 6m, 6q,
  7b, 7y, 7q, 8, s];
SET to_cf = [a, nf, qh, 0];
SET to_cn = [nn, qh, 1];
SET to_ci = [a, nk, nq, qh, 0, 1, 2, 3q, 5, 6q, 8];
SET to_ce = [e, ng, ne, qh, 3k, 3q];
SET to_cg = [ng, qh, 3q];
SET to_cb = [nt, qh, 7b, 7q];
SET to_cv = [nb, nm, nt, nk, nq, qh, 6m, 6q, 7y, 7q, 8];
SET to_ch = [qq, h, o];
SET to_ck = [qs, qt];
SET to_cs = [nq, qh, qt, qf, qq, o, 6q];
SET to_im = [nb, nm, nt, nk, nq, qh, qq, 6m, 6q, 7b, 7y, 7q, 8, s];
SET to_ib = [b, qq, 5, 6q];
SET to_it = [a, 0];
SET to_e0 = [a, nf, nn, qh, 0];
SET to_e1 = [nn, qh, 1];
SET to_e2 = [a, nf, nb, nq, qh, 2];
SET to_e3 = [e, ng, ne, qh, 3k, 3q];
SET to_e5 = [nk, qh, 5];
SET to_e6 = [nb, nm, nk, nq, qh, 6m, 6q];
SET to_e7y = [nt, 7y];
SET to_e7q = [nm, nt, qh, 7b, 7q];
SET to_e8 = [nm, nk, nq, qh, 8];
SET to_es = [nt, qh, qs, qt, qf, qq, o];

FOR j IN buyers;
  SET not_to_{j} = sectors + imports - to_{j};
  FOR i IN sectors - not_to_{j};
    SERIES a{i}{j} "Coefficient: output of {i.label}, for {j.label}" "share";
    FRML _I a{i}{j} = fX{i}_X{j}/fX{j};
  END;
  FOR m IN imports - not_to_{j};
    SERIES am{m}{j} "Coefficient: imports of {m.label}, for {j.label}" "share";
    FRML _I am{m}{j} = fM{m}_X{j}/fX{j};
  END;
END;

SET uses = c{taxed_purposes} "consumption of {}" + [im "machinery", ib "buildings", it "breeding stock"]
  + e{exports} "exports of {}" - [et];
FOR u IN uses;
  SET not_to_{u} = sectors + imports - to_{u};
  FOR i IN sectors - not_to_{u};
    SERIES a{i}{u} "Coefficient: output of {i.label}, for {u.label}" "share";
    FRML _I a{i}{u} = fX{i}_{u}/f{u};
  END;
  FOR m IN imports - not_to_{u};
    SERIES am{m}{u} "Coefficient: imports of {m.label}, for {u.label}" "share";
    FRML _I am{m}{u} = fM{m}_{u}/f{u};
  END;
END;
FOR u IN uses - [es] + [il "inventories"];  SERIES asv{u} "Coefficient: taxes on products, for {u.label}" "share";  END;
FRML _I asvil = fSiv_Il/fIl;

// Deliveries that the model reads as amounts, or as shares of the supplier's output.
FOR i IN industries - [qs, qt, qf, h];  FRML _I fIl{i} = fX{i}_Il;  END;
FOR m IN goods_imports;  FRML _I fIlm{m} = fM{m}_Il;  END;
FOR i IN [nm, nt, qq];  FRML _I f{i}e = fX{i}_Xe;  END;
FOR m IN [7q, s];  FRML _I fM{m}e = fM{m}_Xe;  END;
FRML _I beng = fXe_Xng/fXe;
FRML _I bene = fXe_Xne/fXe;
FRML _I beil = fXe_Il/fXe;

// Imports that compete with Danish output. The coefficients are observed, so their J-terms take the whole change.
FOR m IN [0, 1, 2, 8];  FRML _I fMz{m} = fM{m} - fM{m}_Xov - fM{m}_Il - fM{m}_E{m};  END;
FRML _I fMz3q = fM3q - fM3q_Xov - fM3q_Il - fM3q_E3 - fM3q_Xng - fM3q_Xne;
FRML _I fMz5 = fM5 - fM5_Xov - fM5_Il - fM5_E5 - fM5_Ib;
FRML _I fMz6m = fM6m - fM6m_Xov - fM6m_Il - fM6m_E6;
FRML _I fMz6q = fM6q - fM6q_Xov - fM6q_Il - fM6q_E6 - fM6q_Ib;
FRML _I fMz7q = fM7q - fM7q_Xov - fM7q_Il - fM7q_E7q - fM7q_Xe;
FOR m IN imports - [t];  FRML _I kfmz{m} = 1;  END;
FRML _I kfm3qx = 1;
