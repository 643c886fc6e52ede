CREATE MACRO period_name(period, frequency) AS
CASE frequency
    WHEN 4 THEN printf('%dQ%d', period // 4, period % 4 + 1)
    WHEN 12 THEN printf('%dM%02d', period // 12, period % 12 + 1)
    ELSE period::VARCHAR
END;
