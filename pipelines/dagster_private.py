"""What we take from Dagster's private modules, each with its reason. pyproject.toml pins Dagster's minor version."""

# `execute_in_process` cannot record where a run's definitions are, and the UI re-executes no run without that.
from dagster._core.definitions.job_base import InMemoryJob

# The type that `define_asset_job` returns has no public name.
from dagster._core.definitions.unresolved_asset_job_definition import UnresolvedAssetJobDefinition

# What a run raises when a blocking check fails or Ctrl+C is pressed, and a ping when the code server has died.
from dagster._core.errors import (
    DagsterAssetCheckFailedError,
    DagsterExecutionInterruptedError,
    DagsterUserCodeUnreachableError,
)

# As for InMemoryJob.
from dagster._core.execution.api import execute_run
from dagster._core.remote_origin import RemoteJobOrigin, RemoteRepositoryOrigin

# `dagster dev` cannot serve the report beside the UI, check the Host header or take up changed settings.
# So `adambank ui` starts the webserver and the daemon itself, from these parts.
from dagster._core.remote_representation.code_location import GrpcServerCodeLocation
from dagster._core.workspace.context import WorkspaceProcessContext
from dagster._core.workspace.load_target import ModuleTarget
from dagster._daemon.controller import DagsterDaemonController, create_daemons_from_instance
from dagster._utils.interrupts import setup_interrupt_handlers

# A wrong cron line must be named with its place before the definitions are loaded.
from dagster._utils.schedules import is_valid_cron_schedule

__all__ = [
    "DagsterAssetCheckFailedError",
    "DagsterDaemonController",
    "DagsterExecutionInterruptedError",
    "DagsterUserCodeUnreachableError",
    "GrpcServerCodeLocation",
    "InMemoryJob",
    "ModuleTarget",
    "RemoteJobOrigin",
    "RemoteRepositoryOrigin",
    "UnresolvedAssetJobDefinition",
    "WorkspaceProcessContext",
    "create_daemons_from_instance",
    "execute_run",
    "is_valid_cron_schedule",
    "setup_interrupt_handlers",
]
