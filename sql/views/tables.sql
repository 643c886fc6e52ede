-- What the ledger knows. `adambank sql` fills these from bank/current.json.
CREATE SCHEMA stored;

CREATE TABLE stored.states (vintage INTEGER, state VARCHAR, problem VARCHAR);

CREATE TABLE stored.log (
    logged TIMESTAMP,
    action VARCHAR,
    vintage INTEGER,
    who VARCHAR,
    account VARCHAR,
    approvals_needed INTEGER
);
