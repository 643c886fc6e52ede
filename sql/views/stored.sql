-- The schema `stored` has each table of schema.sql, joined over all files, with the columns vintage and run in
-- front. A vintage's own rows have the run ''. These views put names to the numbers.

CREATE VIEW stored.named_series AS
SELECT vintage, run, series, name FROM stored.series WHERE run <> ''
UNION ALL
SELECT a.vintage, a.run, s.series, s.name
FROM stored.about AS a
JOIN stored.series AS s ON s.vintage = a.vintage AND s.run = '';

CREATE VIEW stored.figures AS
SELECT
    o.*,
    s.name COLLATE nocase AS name,
    a.frequency,
    t.name AS status_name
FROM stored.observations AS o
JOIN stored.about AS a USING (vintage, run)
JOIN stored.named_series AS s USING (vintage, run, series)
JOIN stored.statuses AS t USING (vintage, run, status);

CREATE VIEW stored.lineage AS
SELECT
    f.vintage,
    f.run,
    f.name,
    period_name(f.period, f.frequency) AS period,
    f.period // f.frequency AS year,
    f.value,
    f.status_name AS status,
    s.method,
    s.text AS step,
    s.file AS step_file,
    s.line AS step_line,
    s.expression,
    o.file AS source_file,
    h.sha256,
    c.sheet,
    c.cells
FROM stored.figures AS f
LEFT JOIN stored.steps AS s USING (vintage, run, step)
LEFT JOIN stored.origin_files AS o USING (vintage, run, origin_file)
LEFT JOIN stored.origin_cells AS c USING (vintage, run, origin_cells)
LEFT JOIN stored.files AS h ON h.vintage = f.vintage AND h.name = o.file
WHERE f.value IS NOT NULL
ORDER BY f.vintage, f.run, f.series, f.period;

CREATE VIEW stored.dependencies AS
SELECT
    f.vintage,
    f.run,
    f.name,
    period_name(f.period, f.frequency) AS period,
    i.name COLLATE nocase AS input,
    period_name(f.period + i.shift, f.frequency) AS input_period,
    s.method
FROM stored.figures AS f
JOIN stored.steps AS s USING (vintage, run, step)
JOIN stored.input_lists AS l USING (vintage, run, input_list)
JOIN stored.inputs AS i USING (vintage, run, input);
