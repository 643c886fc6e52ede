"""Where the periods, labels and figures of a sheet stand, and the account of the cells that are none of these."""
