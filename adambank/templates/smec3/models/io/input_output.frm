// ### The input-output after-model ###
// SMEC III (Det Økonomiske Råds Sekretariat, 1979): chapter VII. It reads a run of the main model.

// Final uses in 1973 prices, linked to the main model as in table VII.2. That model does not split the trade in
// services, so tourism follows all exports of services.
FRML _G f1 = kf1*FCA;
FRML _G f2 = kf2*FCB;
FRML _G f3 = kf3*FET;
FRML _G f4 = kf4*FCOV;
FRML _G f5 = kf5*FCOT;
FRML _G f6 = kf6*(FIBM + FILM);
FRML _G f7 = kf7*(FIH + FIBB + FIBA + FIL - FILM);
FRML _G f8 = kf8*FIOM;
FRML _G f9 = kf9*(FIO - FIOM);
FRML _G f10 = kf10*FXL;
FRML _G f11 = kf11*(FJB + FJL);
FRML _G f12 = kf12*(FEL + FEA);
FRML _G f13 = kf13*FEI;
FRML _G f14 = kf14*(FESF + FET);
FRML _G f15 = kf15*FET;
FRML _G f16 = kf16*FM;
FRML _G f17 = kf17*FX;

// Equation 3.5, where ax is A* and ex is E*. The 16th use is imports, and its column is the report's m.
// Jg is not in the report. It is 0 in 1973, and from 1977 it takes up what the calibrated bank misses in that year.
FOR i IN industries;
  FRML _G g{i} = sum(j IN industries, ax{i}_{j}*g{j}) + sum(u IN uses, ex{i}_{u}*f{u}) + Jg{i}*FX;
END;

// Section VII.4. Productivity grows at each industry's own pace, times a common factor.
// The last equation holds when that factor makes the industries add up to the main model's employment.
FOR i IN industries;  FRML _G L{i} = g{i}/(gL{i}*exp(pace{i}/100*gain));  END;
FRML _I L = kL*(QB + NQO + NQR);
FRML _I gain = gain + log(sum(i IN industries, L{i})/L);

SERIES L "Employment in the 17 industries, in full-time terms" "1000 persons" "The input-output after-model";
SERIES gain "Rise in productivity since 1977, at a pace of 100" "log points" "The input-output after-model";
