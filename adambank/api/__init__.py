"""The public API: pandas in and out, over the functions that the commands call. Import it as `adambank`."""
