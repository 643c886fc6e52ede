"""Where a worker process finds its job. Coming in through this package keeps a user's model.py out of the way."""

from pipelines.parallel import scenario_job

__all__ = ["scenario_job"]
