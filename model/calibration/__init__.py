"""Make a model's equations hold in the years with data, and measure how far they are from holding."""
