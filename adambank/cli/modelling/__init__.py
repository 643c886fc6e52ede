"""Run the model and test the methods."""
