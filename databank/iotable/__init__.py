"""Input-output tables: their layout in a bank, aggregation, balancing and splitting."""
