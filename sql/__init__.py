"""The schema, views and queries of a vintage, as .sql files."""
