SELECT
    name,
    description,
    blocking,
    tested,
    (
        SELECT list((message, series, period, miss) ORDER BY findings.position)
        FROM findings
        WHERE check_position = checks.position
    ) AS findings
FROM checks
ORDER BY position
