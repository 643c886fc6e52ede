"""Files that hold a saved data frame: Parquet, and the model file of ModelFlow."""
