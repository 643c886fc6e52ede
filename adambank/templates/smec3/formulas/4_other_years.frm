// The basis series in the years around 1978. Most keep their ratio to one of the paths of 1_paths.frm.

SET on_consumption = [FCA, FCB, FTTO];
SET on_dwellings = [FIH];
SET on_investment = [FIBB, FIBA, FIL, FILM];
SET on_public = [FCOT, FCOV, FCOQ, FIO, FIOM, FRO];
SET on_exports = [FEI, FEL, FEA, FESF, FET];
SET on_imports = [FMK, FMIK, FMA, FMSF, FMT];
SET on_gdp = [FRBM, FRBB, FRBA, FRL, FXBO];
SET on_output = [FXB];
SET on_agriculture = [FXL];
SET on_prices = [QCA, QCB, QCOV, QIO, QRO, QIH, QIBB, QIM, PIBA, PIL, PRBM, PRBB, PRBA, PRL, PCOQ, PJB, PJL, TCAX];
SET on_foreign = [QEI, PELF, PEA, PESF, PET, PMK, PMIK, PMA, PMSF, PMT, PMC, PMI];
SET on_wages = [TSUM];
SET on_values = [SCA, SIH, TOLD, TRES, TE, TV, TF, TS, TSO, SOS, SAS, TAS, YAR, TGB, EFPR, SYS, LFW, interest];
SET shares = [W, R];
SET on_flat = [FONQ, FJL, VCMK, NQR, AMCA, AMIH, TCAV, TCBR, UP, TKS, TKK, TKA, FUPW, AYRR] + T{steps}
  + W{steps}0 + W{steps}1 + W{steps}2 + R{steps}0 + R{steps}1 + R{steps}2
  + TE{shares} + TV{shares} + TF{shares} + TS{shares};

FOR p IN printed_paths + price_paths + [wages, values, flat] - [employment];
  FOR x IN on_{p};
    PERIOD 1970 TO 1977;  ASSUME {x} = {x}[+1]*path_{p}/path_{p}[+1] "its ratio in 1978";  END;
    PERIOD 1979 TO %horizon;  ASSUME {x} = {x}[-1]*path_{p}/path_{p}[-1] "its ratio in 1978";  END;
  END;
END;

// Incomes that are printed for 1976 as well.
PERIOD 1976;
  FOR x IN [WZX, transfers, YR, YSW, YSR];  FRML _I {x} = y76_{x};  END;
  FRML _I WBA = 1000*y76_WZB/QB;
  FRML _I PCOT = y76_WZO/FCOT;
END;
FOR x IN [WZX, transfers, YR, YSW, YSR, WBA, PCOT];
  PERIOD 1977;  ASSUME {x} = ({x}[-1]*{x}[+1])**0.5 "steady growth from 1976 to 1978";  END;
END;
FOR x IN [WZX, transfers, YR, YSW, YSR];
  PERIOD 1970 TO 1975;  ASSUME {x} = {x}[+1]*path_values/path_values[+1] "its ratio to GDP in 1976";  END;
  PERIOD 1979 TO %horizon;  ASSUME {x} = {x}[-1]*path_values/path_values[-1] "its ratio to GDP in 1978";  END;
END;
FOR x IN [WBA, PCOT];
  PERIOD 1970 TO 1975;  ASSUME {x} = {x}[+1]*path_wages/path_wages[+1] "it moves as wage rates";  END;
  PERIOD 1979 TO %horizon;  ASSUME {x} = {x}[-1]*path_wages/path_wages[-1] "it moves as wage rates";  END;
END;
FOR x IN [TKFW, TOW];
  PERIOD 1970 TO 1977;  ASSUME {x} = {x}[+1]*TKSW/TKSW[+1] "its ratio to the final tax in 1978";  END;
  PERIOD 1979 TO %horizon;  ASSUME {x} = {x}[-1]*TKSW/TKSW[-1] "its ratio to the final tax in 1978";  END;
END;

// Machinery is printed up to 1976. From 1977, inventories take up what the printed growth of GDP leaves.
PERIOD 1977;  ASSUME FIBM = FIBM[-1]*machinery_volume/machinery_volume[-1] "it moves with its indicator";  END;
PERIOD 1978 TO %horizon;  ASSUME FIBM = FIBM[-1]*path_investment/path_investment[-1] "as all new investment";  END;
PERIOD 1970 TO 1974;  ASSUME FJB = 2039/PJB "the value that table VII.3 gives for 1973";  END;
PERIOD 1975 TO 1976;  ASSUME FJB = 1000*inventories_value/PJB "all inventories are urban";  END;
SERIES final_sales "GDP less inventory investment in urban industries" "million DKK, 1955 prices";
SERIES printed_FX "GDP at its printed growth" "million DKK, 1955 prices";
PERIOD 1977;  FRML _I printed_FX = may_FX[+1]*path_gdp;  FRML _I FJB = printed_FX - final_sales;  END;
PERIOD 1978;  FRML _I printed_FX = may_FX;  END;
PERIOD 1979 TO %horizon;
  FRML _I printed_FX = printed_FX[-1]*path_gdp/path_gdp[-1];
  FRML _I FJB = printed_FX - final_sales;
END;
PERIOD 1970;  ASSUME FKB = 22000 "rough: it gives a use of capacity near Bilag 4's 0.86 in 1976";  END;

// People. The printed theta_a is employment over the jobs that there are before the year's scrapping.
SERIES employed "Employment in all, in full-time terms" "1000 persons";
PERIOD 1956 TO 1976;  FRML _I QB = theta_a*(AD - ADscrapped);  END;
PERIOD 1955 TO 1976;  FRML _I NB = AD + excess_supply;  END;
PERIOD 1970 TO 1976;  FRML _I NS = NB + NQO + NQR;  FRML _I employed = QB + NQO + NQR;  END;
PERIOD 1978;
  FRML _I QB = may_FXB/may_SUW1;
  FRML _I employed = QB + NQO + NQR;
  FOR x IN [NS, NQR];  ASSUME {x} = nov_{x} "November's estimate";  END;
  ASSUME UNI = UN - nov_SU/par_WAU "November's unemployment benefit";
END;
PERIOD 1977;
  FOR x IN [NS, employed];  ASSUME {x} = {x}[+1]*path_employment "the printed growth of employment";  END;
  FRML _I QB = employed - NQO - NQR;
END;
PERIOD 1979 TO %horizon;
  FOR x IN [NS, employed];
    ASSUME {x} = {x}[-1]*path_employment/path_employment[-1] "the printed growth of employment";
  END;
  FRML _I QB = employed - NQO - NQR;
  ASSUME UNI = UNI[-1]*UN/UN[-1] "its share in 1978";
END;
PERIOD 1970 TO 1977;  ASSUME UNI = UNI[+1]*UN/UN[+1] "its share in 1978";  END;
PERIOD 1977 TO %horizon;  FRML _I NB = NS - NQO - NQR;  ASSUME HGB = HGB[-1] "the hours of 1976";  END;
PERIOD 1976;  ASSUME HGB = 1607 "the hours at which the vintage model gives table VI.4's capacity";  END;
PERIOD 1969 TO 1975;  ASSUME HGB = HGB[+1]/0.9901 "the average fall in the note to table VI.2";  END;

// Rates, and the balance of payments.
SERIES balance "Current account of the balance of payments" "million DKK";
PERIOD 1975 TO 1977;
  ASSUME MOMS = vat_rate "the statutory rate";
  ASSUME LO = long_rate/100 "the long-term interest rate";
END;
PERIOD 1975 TO 1978;  ASSUME balance = 1000*current_account "the figure on today's definitions";  END;
PERIOD 1970 TO 1974;
  FOR x IN [MOMS, LO];  ASSUME {x} = {x}[+1] "no indicator: the rate of 1975";  END;
  ASSUME balance = balance[+1]*path_values/path_values[+1] "its ratio to GDP in 1975";
END;
PERIOD 1979 TO %horizon;
  FOR x IN [MOMS, LO];  ASSUME {x} = {x}[-1] "the rate of 1978";  END;
  ASSUME balance = balance[-1]*path_values/path_values[-1] "its ratio to GDP in 1978";
END;
PERIOD 1970;  ASSUME GAEL = -12000 "rough";  END;
PERIOD 1971;  ASSUME PIV = QEI "only its growth is used";  END;
PERIOD 1970;  ASSUME ADO = 0 "wage agreements start in odd years";  END;
PERIOD 1971 TO %horizon;  ASSUME ADO = 10 - ADO[-1] "wage agreements start in odd years";  END;
