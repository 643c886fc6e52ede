"""The databank: series, the steps that make them and the store that keeps them. No Dagster, no solver."""
