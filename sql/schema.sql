-- Format 1 of a vintage's or a run's file. Every later release must read it, so it never changes.
-- A run holds only the series, figures and steps that differ from its vintage's, and numbers on from them.
-- A period is year * frequency + subperiod - 1, so an annual period is its year.

CREATE TABLE format (version INTEGER NOT NULL);

CREATE TABLE about (
    vintage INTEGER NOT NULL,
    created VARCHAR NOT NULL,     -- ISO 8601, in UTC
    author VARCHAR NOT NULL,
    program VARCHAR NOT NULL,     -- the version of adambank
    fingerprint VARCHAR NOT NULL, -- of the vintage's files; a run carries its vintage's
    run VARCHAR,                  -- this and the next three are NULL in a vintage
    model_hash VARCHAR,
    scenario_hash VARCHAR,
    settings VARCHAR,             -- JSON
    frequency INTEGER NOT NULL,   -- periods in a year
    first_period INTEGER NOT NULL,
    last_period INTEGER NOT NULL,
    last_final INTEGER NOT NULL,
    last_data INTEGER NOT NULL,
    notes VARCHAR[] NOT NULL
);

CREATE TABLE series (
    series INTEGER NOT NULL,
    name VARCHAR NOT NULL,
    description VARCHAR NOT NULL,
    unit VARCHAR NOT NULL,
    source VARCHAR NOT NULL
);

CREATE TABLE statuses (status UTINYINT NOT NULL, name VARCHAR NOT NULL);

-- A missing figure has no row, unless a run has removed it: then its value is NULL.
CREATE TABLE observations (
    series INTEGER NOT NULL,
    period INTEGER NOT NULL,
    value DOUBLE,
    status UTINYINT NOT NULL,
    step INTEGER,
    origin_file INTEGER,
    origin_cells INTEGER
);

CREATE TABLE origin_files (origin_file INTEGER NOT NULL, file VARCHAR NOT NULL);

CREATE TABLE origin_cells (origin_cells INTEGER NOT NULL, sheet VARCHAR NOT NULL, cells VARCHAR NOT NULL);

CREATE TABLE steps (
    step INTEGER NOT NULL,
    method VARCHAR NOT NULL,
    text VARCHAR NOT NULL,
    file VARCHAR,
    line INTEGER,
    expression VARCHAR,
    input_list INTEGER NOT NULL
);

-- Steps that read the same inputs, as the cells of a balanced table do, share one list.
CREATE TABLE input_lists (input_list INTEGER NOT NULL, position INTEGER NOT NULL, input INTEGER NOT NULL);

-- A shift of -1 reads the period before the one that the step writes.
CREATE TABLE inputs (input INTEGER NOT NULL, name VARCHAR NOT NULL, shift INTEGER NOT NULL);

CREATE TABLE checks (
    position INTEGER NOT NULL,
    name VARCHAR NOT NULL,
    description VARCHAR NOT NULL,
    blocking BOOLEAN NOT NULL,
    tested BIGINT NOT NULL
);

CREATE TABLE findings (
    check_position INTEGER NOT NULL,
    position INTEGER NOT NULL,
    message VARCHAR NOT NULL,
    series VARCHAR,
    period VARCHAR,
    miss DOUBLE
);

-- The workspace's files. The content of a source is not kept.
CREATE TABLE files (name VARCHAR NOT NULL, sha256 VARCHAR NOT NULL, size BIGINT NOT NULL, content BLOB);
