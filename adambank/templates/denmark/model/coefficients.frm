// Estimated by least squares with `adambank estimate`.
// Data: Statistics Denmark, input-output tables; European Commission, AMECO

// fCpx: 1990-2019, s = 0.0141, R2 = 0.423, DW = 1.65
VAL %c_const = -0.004878712177;  // standard error 0.00278
VAL %c_income = 0.2592296229;  // standard error 0.147
VAL %c_interest = -0.96;  // fixed
VAL %c_correction = -0.1734308647;  // standard error 0.0895

// fCh: 1990-2019, s = 0.00765, R2 = 0.030, DW = 1.60
VAL %ch_const = -0.004280847611;  // standard error 0.00148
VAL %ch_stock = 0.1657883252;  // standard error 0.177

// gCf: 1990-2019, s = 0.00821, R2 = 0.534, DW = 1.84
VAL %cf_const = -0.009263083384;  // standard error 0.0015
VAL %cf_total = 0.4546188236;  // standard error 0.0857
VAL %cf_price = -0.2396775102;  // standard error 0.106

// gCv: 1990-2019, s = 0.0134, R2 = 0.733, DW = 2.06
VAL %cv_const = 0.006215834208;  // standard error 0.00409
VAL %cv_total = 1.204834581;  // standard error 0.14
VAL %cv_price = -0.4860349704;  // standard error 0.256

// gCe: 1990-2019, s = 0.0432, R2 = 0.031, DW = 2.59
VAL %ce_const = -0.01254935725;  // standard error 0.00797
VAL %ce_total = 0.0609456939;  // standard error 0.452
VAL %ce_price = -0.2424047577;  // standard error 0.272

// gCg: 1990-2019, s = 0.0256, R2 = 0.243, DW = 1.94
VAL %cg_const = -0.003567711281;  // standard error 0.00477
VAL %cg_total = 0.7849128326;  // standard error 0.272
VAL %cg_price = -0.005635827793;  // standard error 0.19

// gCs: 1990-2019, s = 0.014, R2 = 0.720, DW = 1.69
VAL %cs_const = 0.002581763245;  // standard error 0.00256
VAL %cs_total = 1.068550509;  // standard error 0.146
VAL %cs_price = -0.9261789631;  // standard error 0.288

// gCt: 1990-2019, s = 0.0673, R2 = 0.209, DW = 2.08
VAL %ct_const = 0.005906119707;  // standard error 0.0123
VAL %ct_total = 0.05071606026;  // standard error 0.699
VAL %ct_price = -1.119731081;  // standard error 0.419

// gCb: 1990-2019, s = 0.113, R2 = 0.565, DW = 1.31
VAL %cb_const = 0.01843568552;  // standard error 0.0206
VAL %cb_swing = 4.563047497;  // standard error 0.906
VAL %cb_price = 0;  // bound: %cb_price <= 0 (a higher price lowers demand); the free estimate is 1.3

// gIbh: 1990-2019, s = 0.0776, R2 = 0.470, DW = 0.92
VAL %kbh_const = -0.06707589779;  // standard error 0.0147
VAL %kbh_now = 2.763249253;  // standard error 0.668
VAL %kbh_before = 1.166043714;  // standard error 0.677
VAL %k_stock = -0.4631131605;  // standard error 0.112
VAL %k_flow = -0.25;  // bound: %k_flow <= -0.25 (the stock settles without a long cycle); the free estimate is -0.114

// gIb: 1990-2019, s = 0.0522, R2 = 0.522, DW = 2.12
VAL %kb_const = -0.09091364661;  // standard error 0.0147
VAL %kb_now = 1.523250493;  // standard error 0.669
VAL %kb_before = 1.490354291;  // standard error 0.669

// gIm: 1990-2019, s = 0.0585, R2 = 0.527, DW = 1.80
VAL %km_const = 0.008223862638;  // standard error 0.0116
VAL %km_now = 1.898139718;  // standard error 0.672
VAL %km_before = 1.453454669;  // standard error 0.676

// gIi: 1990-2019, s = 0.0568, R2 = 0.106, DW = 1.60
VAL %ki_const = 0.2038302368;  // standard error 0.0313
VAL %ki_now = 0;  // bound: %ki_now >= 0 (growth raises investment); the free estimate is -0.0145
VAL %ki_before = 0;  // bound: %ki_before >= 0 (growth raises investment); the free estimate is -0.0521

// bIl: 1990-2019, s = 0.00602, R2 = 0.390, DW = 1.63
VAL %il_const = 0.003189661962;  // standard error 0.00154
VAL %il_sales = 0.1712652288;  // standard error 0.0405

// fEnf: 1990-2019, s = 0.0355, R2 = -0.030, DW = 1.93
VAL %enf_const = -0.03586020469;  // standard error 0.00648
VAL %enf_market = 0.1393506114;  // standard error 0.14

// fEnz: 1990-2019, s = 0.0347, R2 = 0.507, DW = 1.35
VAL %enz_const = 0.007322216159;  // standard error 0.00633
VAL %enz_market = 0.7614637662;  // standard error 0.137

// fEqz: 1990-2019, s = 0.0465, R2 = 0.203, DW = 1.61
VAL %eqz_const = 0.005351878444;  // standard error 0.0085
VAL %eqz_market = 0.3034006582;  // standard error 0.184

// fEqs: 1990-2019, s = 0.0459, R2 = 0.444, DW = 1.99
VAL %eqs_const = 0.02544046197;  // standard error 0.00839

// gMa: 1990-2019, s = 0.0801, R2 = -0.142, DW = 2.54
VAL %ma_const = 0.005482558414;  // standard error 0.0147
VAL %ma_cycle = 0.7769102457;  // standard error 0.797

// gMnf: 1990-2019, s = 0.0421, R2 = 0.074, DW = 2.27
VAL %mnf_const = 0.02720493315;  // standard error 0.00771
VAL %mnf_cycle = 0.7742276271;  // standard error 0.419

// gMnz: 1990-2019, s = 0.0288, R2 = 0.085, DW = 2.27
VAL %mnz_const = -0.0101006309;  // standard error 0.00527
VAL %mnz_cycle = 0.6851874937;  // standard error 0.286

// gMqz: 1990-2019, s = 0.0632, R2 = 0.134, DW = 2.38
VAL %mqz_const = 0.03700534746;  // standard error 0.0116
VAL %mqz_cycle = 1.438818754;  // standard error 0.629

// Qnz: 1990-2019, s = 0.0231, R2 = 0.639, DW = 1.35
VAL %qnz_const = -0.020176915;  // standard error 0.00421
VAL %qnz_now = 0.5080688788;  // standard error 0.0599
VAL %qnz_before = 0.4919311212;  // standard error 0.0599

// Qb: 1990-2019, s = 0.0382, R2 = 0.157, DW = 1.59
VAL %qb_const = 0.01122158353;  // standard error 0.00698
VAL %qb_now = 0.6148876314;  // standard error 0.0885
VAL %qb_before = 0.3851123686;  // standard error 0.0885

// Qqz: 1990-2019, s = 0.0115, R2 = 0.565, DW = 1.16
VAL %qqz_const = 0.00102022497;  // standard error 0.00211
VAL %qqz_now = 0.5071543412;  // standard error 0.0756
VAL %qqz_before = 0.4928456588;  // standard error 0.0756

// Qo: 1990-2019, s = 0.0122, R2 = -0.035, DW = 2.00
VAL %qo_const = 0.006864771233;  // standard error 0.00223
VAL %qo_now = 0.6772250963;  // standard error 0.161
VAL %qo_before = 0.3227749037;  // standard error 0.161

// Qa: 1990-2019, s = 0.0225, R2 = -0.000, DW = 1.00
VAL %qa_const = -0.02643613065;  // standard error 0.00411
VAL %qa_output = 0;  // bound: %qa_output >= 0 (more output takes more labour); the free estimate is -0.478

// Qe: 1990-2019, s = 0.0756, R2 = 0.000, DW = 2.15
VAL %qe_const = -0.001333919457;  // standard error 0.0138
VAL %qe_output = 0;  // bound: %qe_output >= 0 (more output takes more labour); the free estimate is -0.0719

// Qnf: 1990-2019, s = 0.0208, R2 = 0.198, DW = 1.12
VAL %qnf_const = -0.01794593169;  // standard error 0.00427
VAL %qnf_output = 0.533277713;  // standard error 0.203

// Qng: 1990-2019, s = 0.105, R2 = 0.008, DW = 2.20
VAL %qng_const = -0.03143977736;  // standard error 0.0198
VAL %qng_output = 0.2172616413;  // standard error 0.468

// Qne: 1990-2019, s = 0.0514, R2 = 0.001, DW = 2.06
VAL %qne_const = -0.008427830646;  // standard error 0.00943
VAL %qne_output = 0.05497501632;  // standard error 0.337

// Qqs: 1990-2019, s = 0.0569, R2 = 0.012, DW = 1.32
VAL %qqs_const = 0.004815522982;  // standard error 0.0142
VAL %qqs_output = 0.1086078081;  // standard error 0.189

// Qqf: 1990-2019, s = 0.0272, R2 = 0.266, DW = 1.95
VAL %qqf_const = -0.006247034497;  // standard error 0.00518
VAL %qqf_output = 0.4126101751;  // standard error 0.13

// Qh: 1990-2019, s = 0.0281, R2 = 0.008, DW = 1.07
VAL %qh_const = -0.008530191385;  // standard error 0.00597
VAL %qh_output = 0.387962984;  // standard error 0.836

// lnx: 1990-2019, s = 0.00819, R2 = 0.471, DW = 1.49
VAL %w_const = -0.001194915559;  // standard error 0.00152
VAL %w_prices = 0.6354334784;  // standard error 0.138
VAL %w_hours = -0.6642003203;  // standard error 0.161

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
