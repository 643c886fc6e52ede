"""What is asked of a model: update lines, scenario files, judgement, experiments and their multipliers."""
