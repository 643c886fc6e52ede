"""Models: their files, ordering, compiling, solving, experiments and estimation."""
