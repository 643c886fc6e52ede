"""Where Dagster finds a workspace's definitions. The UI and the command line's runs must agree on it."""

from pathlib import Path

from adambank.pipelines.dagster_private import ModuleTarget, RemoteJobOrigin, RemoteRepositoryOrigin
from adambank.pipelines.hosting.instance import HOME

LOCATION = "adambank"
_MODULE, _REPOSITORY = "adambank.definitions", "__repository__"


def code_target(root: Path) -> ModuleTarget:
    return ModuleTarget(_MODULE, "defs", str(root / HOME), LOCATION)


def job_origin(root: Path, job: str) -> RemoteJobOrigin:
    [location] = code_target(root).create_origins()
    return RemoteJobOrigin(RemoteRepositoryOrigin(location, _REPOSITORY), job)
