"""The Dagster definitions that `adambank ui` loads, for the workspace that ADAMBANK_WORKSPACE names."""

import os
from pathlib import Path

from adambank.pipelines.definitions import WORKSPACE_VARIABLE, definitions
from adambank.updating import write_report

defs = definitions(Path(os.environ.get(WORKSPACE_VARIABLE, ".")).resolve(), write_report)
