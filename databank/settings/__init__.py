"""What adambank.toml may hold, one module a topic. Data only."""
