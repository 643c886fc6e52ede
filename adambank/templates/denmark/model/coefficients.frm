// Estimated by least squares with `adambank estimate`.
// Data: Statistics Denmark, input-output tables

// fCpx: 1990-2019, s = 0.0154, R2 = 0.287, DW = 1.62
VAL %c_const = -0.00725645994;  // standard error 0.0117
VAL %c_income = 0.618;  // fixed
VAL %c_correction = -0.1235767833;  // standard error 0.111

// fCh: 1990-2019, s = 0.00765, R2 = 0.030, DW = 1.60
VAL %ch_const = 0.008260513662;  // standard error 0.00255
VAL %ch_stock = 0.1620606186;  // standard error 0.175

// gCf: 1990-2019, s = 0.00821, R2 = 0.534, DW = 1.84
VAL %cf_const = -0.001082365738;  // standard error 0.00203
VAL %cf_total = 0.4546188236;  // standard error 0.0857
VAL %cf_price = -0.2396775102;  // standard error 0.106

// gCv: 1990-2019, s = 0.0134, R2 = 0.733, DW = 2.06
VAL %cv_const = 0.003143315496;  // standard error 0.00486
VAL %cv_total = 1.204834581;  // standard error 0.14
VAL %cv_price = -0.4860349704;  // standard error 0.256

// gCe: 1990-2019, s = 0.0432, R2 = 0.031, DW = 2.59
VAL %ce_const = 0.001536457336;  // standard error 0.0108
VAL %ce_total = 0.0609456939;  // standard error 0.452
VAL %ce_price = -0.2424047577;  // standard error 0.272

// gCg: 1990-2019, s = 0.0256, R2 = 0.243, DW = 1.94
VAL %cg_const = -0.0003414037696;  // standard error 0.00631
VAL %cg_total = 0.7849128326;  // standard error 0.272
VAL %cg_price = -0.005635827792;  // standard error 0.19

// gCs: 1990-2019, s = 0.014, R2 = 0.720, DW = 1.69
VAL %cs_const = 0.001553505609;  // standard error 0.00344
VAL %cs_total = 1.068550509;  // standard error 0.146
VAL %cs_price = -0.9261789631;  // standard error 0.288

// gCt: 1990-2019, s = 0.0673, R2 = 0.209, DW = 2.08
VAL %ct_const = 0.0201453788;  // standard error 0.0166
VAL %ct_total = 0.05071606025;  // standard error 0.699
VAL %ct_price = -1.119731081;  // standard error 0.419

// gCb: 1990-2019, s = 0.113, R2 = 0.565, DW = 1.31
VAL %cb_const = 0.01843568552;  // standard error 0.0206
VAL %cb_swing = 4.563047497;  // standard error 0.906
VAL %cb_price = 0;  // bound: %cb_price <= 0 (a higher price lowers demand); the free estimate is 1.3

// gKbh: 1990-2019, s = 0.00324, R2 = 0.853, DW = 0.94
VAL %kbh_const = -0.0003475739581;  // standard error 0.000606
VAL %kbh_lag = 0.8318394285;  // standard error 0.0393
VAL %kbh_now = 0.120772427;  // standard error 0.0354
VAL %kbh_before = 0.04738814446;  // standard error 0.0407

// gKb: 1990-2019, s = 0.00236, R2 = 0.730, DW = 2.23
VAL %kb_const = -0.001262923822;  // standard error 0.000472
VAL %kb_lag = 0.8221075268;  // standard error 0.0337
VAL %kb_now = 0.0782456797;  // standard error 0.0259
VAL %kb_before = 0.09964679348;  // standard error 0.0279

// gKm: 1990-2019, s = 0.0107, R2 = 0.683, DW = 1.73
VAL %km_const = 0.001035119764;  // standard error 0.00198
VAL %km_lag = 0.5183894073;  // standard error 0.1
VAL %km_now = 0.2242923122;  // standard error 0.0919
VAL %km_before = 0.2573182805;  // standard error 0.117

// gKi: 1990-2019, s = 0.0151, R2 = 0.596, DW = 2.16
VAL %ki_const = 0.009070161158;  // standard error 0.00524
VAL %ki_lag = 0.750209462;  // standard error 0.114
VAL %ki_now = 0.1670461309;  // standard error 0.117
VAL %ki_before = 0.08274440711;  // standard error 0.125

// bIl: 1990-2019, s = 0.00602, R2 = 0.390, DW = 1.63
VAL %il_const = 0.003189661962;  // standard error 0.00154
VAL %il_sales = 0.1712652288;  // standard error 0.0405

// fEnf: 1990-2019, s = 0.0317, R2 = 0.210, DW = 2.76
VAL %enf_const = -0.001954029519;  // standard error 0.00881
VAL %enf_market = 0.3815900311;  // standard error 0.16
VAL %enf_price = -0.3059154091;  // standard error 0.307

// fEnz: 1990-2019, s = 0.0374, R2 = 0.447, DW = 2.27
VAL %enz_const = 0.01497827146;  // standard error 0.0137
VAL %enz_market = 0.7528510405;  // standard error 0.189
VAL %enz_price = -1.437044387;  // standard error 0.751

// fEqz: 1990-2019, s = 0.0434, R2 = 0.333, DW = 1.62
VAL %eqz_const = 0.0160678879;  // standard error 0.0131
VAL %eqz_market = 0.7514632778;  // standard error 0.218
VAL %eqz_price = -1.171222337;  // standard error 0.945

// fEqs: 1990-2019, s = 0.0247, R2 = 0.840, DW = 1.53
VAL %eqs_const = 0.02774845174;  // standard error 0.0045

// gMa: 1990-2019, s = 0.0761, R2 = 0.008, DW = 2.30
VAL %ma_const = 0.007190294088;  // standard error 0.0139
VAL %ma_price = 0.04927377857;  // standard error 0.381
VAL %ma_cycle = 0.3147722279;  // standard error 0.671

// gMnf: 1990-2019, s = 0.0427, R2 = 0.082, DW = 2.14
VAL %mnf_const = 0.0283265228;  // standard error 0.0078
VAL %mnf_price = 0.6511102193;  // standard error 0.623
VAL %mnf_cycle = 0.5137514484;  // standard error 0.376

// gMnz: 1990-2019, s = 0.0294, R2 = 0.079, DW = 1.99
VAL %mnz_const = 0.01232869274;  // standard error 0.00996
VAL %mnz_price = 0.1423655739;  // standard error 0.68
VAL %mnz_cycle = 0.37571045;  // standard error 0.252

// gMqz: 1990-2019, s = 0.0634, R2 = 0.129, DW = 2.42
VAL %mqz_const = 0.04128046998;  // standard error 0.0116
VAL %mqz_price = 0;  // bound: %mqz_price >= 0 (a higher Danish price raises imports); the free estimate is -2.72
VAL %mqz_cycle = 1.10579889;  // standard error 0.543

// Qnz: 1990-2019, s = 0.0231, R2 = 0.639, DW = 1.35
VAL %qnz_const = -0.032176915;  // standard error 0.00421
VAL %qnz_now = 0.5080688788;  // standard error 0.0599
VAL %qnz_before = 0.4919311212;  // standard error 0.0599

// Qb: 1990-2019, s = 0.0382, R2 = 0.157, DW = 1.59
VAL %qb_const = -0.0007784164676;  // standard error 0.00698
VAL %qb_now = 0.6148876314;  // standard error 0.0885
VAL %qb_before = 0.3851123686;  // standard error 0.0885

// Qqz: 1990-2019, s = 0.0115, R2 = 0.565, DW = 1.16
VAL %qqz_const = -0.01097977503;  // standard error 0.00211
VAL %qqz_now = 0.5071543412;  // standard error 0.0756
VAL %qqz_before = 0.4928456588;  // standard error 0.0756

// Qo: 1990-2019, s = 0.0122, R2 = -0.035, DW = 2.00
VAL %qo_const = -0.005135228767;  // standard error 0.00223
VAL %qo_now = 0.6772250963;  // standard error 0.161
VAL %qo_before = 0.3227749037;  // standard error 0.161

// Qa: 1990-2019, s = 0.0225, R2 = 0.000, DW = 1.00
VAL %qa_const = -0.02343613065;  // standard error 0.00411
VAL %qa_output = 0;  // bound: %qa_output >= 0 (more output takes more labour); the free estimate is -0.478

// Qe: 1990-2019, s = 0.0756, R2 = 0.000, DW = 2.15
VAL %qe_const = 0.001666080543;  // standard error 0.0138
VAL %qe_output = 0;  // bound: %qe_output >= 0 (more output takes more labour); the free estimate is -0.0719

// Qnf: 1990-2019, s = 0.0208, R2 = 0.198, DW = 1.12
VAL %qnf_const = -0.02294509738;  // standard error 0.00395
VAL %qnf_output = 0.533277713;  // standard error 0.203

// Qng: 1990-2019, s = 0.105, R2 = 0.008, DW = 2.20
VAL %qng_const = -0.03169870198;  // standard error 0.0193
VAL %qng_output = 0.2172616413;  // standard error 0.468

// Qne: 1990-2019, s = 0.0514, R2 = 0.001, DW = 2.06
VAL %qne_const = -0.006252455891;  // standard error 0.0102
VAL %qne_output = 0.05497501632;  // standard error 0.337

// Qqs: 1990-2019, s = 0.0569, R2 = 0.012, DW = 1.32
VAL %qqs_const = 0.00618640586;  // standard error 0.0162
VAL %qqs_output = 0.1086078081;  // standard error 0.189

// Qqf: 1990-2019, s = 0.0272, R2 = 0.266, DW = 1.95
VAL %qqf_const = -0.009436187123;  // standard error 0.00603
VAL %qqf_output = 0.4126101751;  // standard error 0.13

// Qh: 1990-2019, s = 0.0281, R2 = 0.008, DW = 1.07
VAL %qh_const = -0.01134963615;  // standard error 0.0108
VAL %qh_output = 0.3879629841;  // standard error 0.836

// lnx: 1990-2019, s = 0.00774, R2 = 0.544, DW = 1.54
VAL %w_const = 0.01945306076;  // standard error 0.00287
VAL %w_prices = 0.5215539637;  // standard error 0.134
VAL %w_gap = 0.1584635308;  // standard error 0.0658
VAL %w_hours = -0.5384701422;  // standard error 0.152

// pXnf: 1990-2019, s = 0.0109, R2 = 0.891, DW = 2.25
VAL %pnf_now = 0.9335713605;  // standard error 0.0382
VAL %pnf_before = 0.06642863953;  // standard error 0.0382

// pXne: 1990-2019, s = 0.0287, R2 = 0.413, DW = 1.60
VAL %pne_now = 0.8089531446;  // standard error 0.073
VAL %pne_before = 0.1910468554;  // standard error 0.073

// pXnz: 1990-2019, s = 0.0113, R2 = -0.097, DW = 1.34
VAL %pnz_now = 0.6266012018;  // standard error 0.0926
VAL %pnz_before = 0.3733987982;  // standard error 0.0926

// pXb: 1990-2019, s = 0.0138, R2 = 0.351, DW = 1.91
VAL %pb_now = 0.6182245816;  // standard error 0.0948
VAL %pb_before = 0.3817754184;  // standard error 0.0948

// pXqf: 1990-2019, s = 0.034, R2 = 0.131, DW = 1.56
VAL %pqf_now = 0.7461418696;  // standard error 0.188
VAL %pqf_before = 0.2538581304;  // standard error 0.188

// pXqz: 1990-2019, s = 0.00818, R2 = 0.399, DW = 2.10
VAL %pqz_now = 0.7056851746;  // standard error 0.0784
VAL %pqz_before = 0.2943148254;  // standard error 0.0784

// pXo: 1990-2019, s = 0.008, R2 = 0.527, DW = 1.22
VAL %po_now = 0.695952459;  // standard error 0.0924
VAL %po_before = 0.304047541;  // standard error 0.0924

// pXh: 1990-2019, s = 0.00568, R2 = 0.640, DW = 2.45
VAL %ph_const = 0.001881604446;  // standard error 0.00172
VAL %ph_lag = 0.6646429297;  // standard error 0.125
VAL %ph_prices = 0.3353570703;  // standard error 0.125

// pXa: 1990-2019, s = 0.0548, R2 = 0.214, DW = 2.28
VAL %pa_world = 0.4952348245;  // standard error 0.198
VAL %pa_cost = 0.5047651755;  // standard error 0.198

// pXe: 1990-2019, s = 0.0613, R2 = 0.877, DW = 2.27
VAL %pe_world = 0.8892262031;  // standard error 0.0513
VAL %pe_cost = 0.1107737969;  // standard error 0.0513

// pXng: 1990-2019, s = 0.0333, R2 = 0.970, DW = 1.97
VAL %png_world = 0.3861221313;  // standard error 0.0803
VAL %png_cost = 0.6138778687;  // standard error 0.0803

// pXqs: 1990-2019, s = 0.0489, R2 = 0.822, DW = 2.61
VAL %pqs_world = 0.3665469481;  // standard error 0.176
VAL %pqs_cost = 0.6334530519;  // standard error 0.176
