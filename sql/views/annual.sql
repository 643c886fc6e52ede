-- Where all vintages are annual, a period is a number, so that `period BETWEEN 2010 AND 2020` works.
CREATE MACRO period_name(period, frequency) AS period;
