"""What is asked of a model: update lines, scenario files, experiments and their multipliers."""
