-- $series is a list of series, or NULL for all. Arrays have no NULL, so they get NaN or -1.
SELECT
    series,
    period,
    coalesce(value, 'NaN'::DOUBLE) AS value,
    status,
    coalesce(step, -1) AS step,
    coalesce(origin_file, -1) AS origin_file,
    coalesce(origin_cells, -1) AS origin_cells
FROM observations
WHERE $series IS NULL OR series IN (SELECT unnest($series::INTEGER[]))
