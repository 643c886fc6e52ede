// The current account is the published one. Net interest is what it leaves after trade and transfers.

FRML _I Enl = 1000*current_account;
FRML _I Tefe = Tefem + ttefe*fE0*pne0;
FRML _I Sipeq = Tefe + Sipe0;
FRML _I Tenf = Tefe + Tefp + Tefr - ttefb*Sig/tg - 0.9*Sim;
PERIOD * TO %first_year + 1;  ASSUME Tenu = ttenu*Y "as if income had been steady";  END;
PERIOD %first_year + 2 TO *;  FRML _I Tenu = ttenu*movavg(Y[-1] + Tien[-1] + Twen[-1], 2);  END;
FRML _I Tien = Enl - (E - M) - Twen - Tenf - Tenu - Tken - Enfg - Tufgn - Tkfgn;

// Net foreign assets add up the current account, and the part in dollars is revalued.
PERIOD %first_year;  ASSUME Ken = -0.13*Y "rough start";  END;
PERIOD %first_year + 1 TO *;  FRML _I Ken = Ken[-1]*(1 + kwfgud*pch(dollar_rate)/100) + Enl;  END;
