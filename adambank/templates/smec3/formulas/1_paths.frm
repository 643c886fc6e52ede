// The paths that carry the levels of 1978 back to 1970 and on to the horizon. Each is an index with 1978 = 1.

SET printed_paths = [consumption "private consumption", dwellings "new dwellings", investment "new investment",
  public "public purchases", exports "exports", imports "imports", gdp "GDP", output "urban output",
  agriculture "agricultural output", employment "employment"];
SET price_paths = [prices "domestic prices", foreign "import and export prices"];

FOR p IN printed_paths + price_paths;
  SERIES ind_{p} "Indicator of {p.label}" "as its source";
  SERIES path_{p} "Path of {p.label}" "index, 1978 = 1";
END;
SERIES path_values "Path of nominal amounts" "index, 1978 = 1";
SERIES path_wages "Path of wage rates" "index, 1978 = 1";
SERIES path_flat "Path of what does not change" "index, 1978 = 1";

PERIOD 1975 TO 1978;
  FRML _I ind_consumption = private_consumption_volume;
  FRML _I ind_dwellings = dwellings_volume;
  FRML _I ind_investment = other_buildings_volume;
  FRML _I ind_public = public_consumption_volume;
  FRML _I ind_exports = goods_exports_volume + service_exports_volume;
  FRML _I ind_imports = goods_imports_volume + service_imports_volume;
  FOR p IN [gdp, output, agriculture];  FRML _I ind_{p} = gdp_volume;  END;
  FRML _I ind_employment = employment;
  FRML _I ind_prices = gdp_value/gdp_volume;
  FRML _I ind_foreign = goods_imports_value/goods_imports_volume;
END;

PERIOD 1978;
  FOR p IN printed_paths + price_paths;  FRML _I path_{p} = 1;  END;
END;

FOR p IN printed_paths;
  PERIOD 1979 TO %horizon;  ASSUME path_{p} = path_{p}[-1]*(1 + growth_{p}/100) "the average holds each year";  END;
  PERIOD 1977;  ASSUME path_{p} = path_{p}[+1]/(1 + growth_{p}[+1]/100) "the average holds each year";  END;
  PERIOD 1975 TO 1976;  ASSUME path_{p} = path_{p}[+1]*ind_{p}/ind_{p}[+1] "it moves with its indicator";  END;
END;
PERIOD 1970 TO 1974;
  FOR p IN printed_paths - [public];  ASSUME path_{p} = path_{p}[+1] "no indicator: the level of 1975";  END;
  ASSUME path_public = path_public[+1]/1.04 "no indicator: growth of 4 per cent";
END;

FOR p IN price_paths;
  PERIOD 1979 TO %horizon;  ASSUME path_{p} = 1.06*path_{p}[-1] "the report prints no prices after 1978";  END;
  PERIOD 1975 TO 1977;  ASSUME path_{p} = path_{p}[+1]*ind_{p}/ind_{p}[+1] "it moves with its indicator";  END;
  PERIOD 1970 TO 1974;  ASSUME path_{p} = path_{p}[+1]/1.1 "no indicator: inflation of 10 per cent";  END;
END;

PERIOD 1970 TO %horizon;
  FRML _I path_values = path_prices*path_gdp;
  ASSUME path_wages = path_prices*path_output/path_employment "real wages follow output per person";
  FRML _I path_flat = 1;
END;
