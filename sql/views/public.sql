-- The views that `adambank sql` offers; docs/reference/vintages.md describes them. Times are in UTC.

SET VARIABLE current_vintage = (SELECT vintage FROM stored.states WHERE state = 'current');

CREATE VIEW vintages AS
SELECT
    s.vintage,
    s.state,
    a.created::TIMESTAMP AS created,
    a.author,
    a.program,
    a.fingerprint,
    period_name(a.first_period, a.frequency) AS first_period,
    period_name(a.last_final, a.frequency) AS last_final,
    period_name(a.last_data, a.frequency) AS last_data,
    period_name(a.last_period, a.frequency) AS last_period,
    a.notes,
    s.problem
FROM stored.states AS s
LEFT JOIN stored.about AS a ON a.vintage = s.vintage AND a.run = ''
ORDER BY s.vintage;

CREATE VIEW log AS FROM stored.log;

CREATE VIEW series AS
SELECT vintage, name COLLATE nocase AS name, description, unit, source FROM stored.series WHERE run = '';

CREATE VIEW observations AS
SELECT vintage, name, period_name(period, frequency) AS period, period // frequency AS year, value, status_name AS status
FROM stored.figures AS f
WHERE run = ''
ORDER BY vintage, f.series, f.period;

CREATE VIEW current_observations AS
FROM observations WHERE vintage = getvariable('current_vintage');

CREATE VIEW lineage AS SELECT * EXCLUDE run FROM stored.lineage WHERE run = '';

CREATE VIEW dependencies AS SELECT * EXCLUDE run FROM stored.dependencies WHERE run = '';

CREATE VIEW checks AS
SELECT
    vintage,
    name,
    description,
    blocking,
    tested,
    (SELECT count(*) FROM stored.findings AS f WHERE f.vintage = c.vintage AND f.check_position = c.position) AS findings
FROM stored.checks AS c;

CREATE VIEW findings AS
SELECT f.vintage, c.name AS check_name, f.message, f.series COLLATE nocase AS name, f.period, f.miss
FROM stored.findings AS f
JOIN stored.checks AS c ON c.vintage = f.vintage AND c.position = f.check_position;

CREATE VIEW files AS SELECT vintage, name, sha256, size, try(decode(content)) AS text FROM stored.files;

CREATE VIEW runs AS
SELECT vintage, run COLLATE nocase AS run, created::TIMESTAMP AS created, author, model_hash, scenario_hash, settings, notes
FROM stored.about
WHERE run <> '';

-- A run is its own figures, and its vintage's where it has none.
CREATE VIEW run_observations AS
SELECT
    vintage,
    run COLLATE nocase AS run,
    name,
    period_name(period, frequency) AS period,
    period // frequency AS year,
    value,
    status_name AS status
FROM (
    SELECT vintage, run, name, period, frequency, value, status_name FROM stored.figures WHERE run <> ''
    UNION ALL
    SELECT f.vintage, a.run, f.name, f.period, f.frequency, f.value, f.status_name
    FROM stored.figures AS f
    JOIN stored.about AS a ON a.vintage = f.vintage AND a.run <> ''
    ANTI JOIN stored.observations AS o
        ON o.vintage = f.vintage AND o.run = a.run AND o.series = f.series AND o.period = f.period
    WHERE f.run = ''
)
WHERE value IS NOT NULL
ORDER BY ALL;

CREATE VIEW current_run_observations AS
FROM run_observations WHERE vintage = getvariable('current_vintage');

CREATE VIEW run_lineage AS SELECT * REPLACE (run COLLATE nocase AS run) FROM stored.lineage WHERE run <> '';

CREATE VIEW run_dependencies AS SELECT * REPLACE (run COLLATE nocase AS run) FROM stored.dependencies WHERE run <> '';
