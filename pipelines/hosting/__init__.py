"""Running Dagster: the instance, starting a job, the UI's server and the workers."""
