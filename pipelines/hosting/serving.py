"""`adambank ui`: Dagster's webserver and daemon in one process, on loopback, with the report beside them."""

import os
import signal
import socket
import threading
from collections.abc import Callable
from contextlib import ExitStack, chdir, suppress
from pathlib import Path

import uvicorn
from dagster_webserver.app import create_app_from_workspace_process_context
from filelock import FileLock, Timeout
from starlette.applications import Starlette
from starlette.middleware.trustedhost import TrustedHostMiddleware
from starlette.routing import Mount
from starlette.staticfiles import StaticFiles

from adambank.databank.errors import AdambankError, FailureError, InputError
from adambank.databank.workspace import Workspace
from adambank.pipelines.dagster_private import (
    DagsterDaemonController,
    DagsterUserCodeUnreachableError,
    GrpcServerCodeLocation,
    WorkspaceProcessContext,
    create_daemons_from_instance,
    setup_interrupt_handlers,
)
from adambank.pipelines.definitions import WORKSPACE_VARIABLE, outline_of
from adambank.pipelines.defs.metadata import REPORT_URL
from adambank.pipelines.hosting.instance import HOME, opened_instance
from adambank.pipelines.hosting.location import LOCATION, code_target
from adambank.pipelines.routine.state import REPORT

_HOST = "127.0.0.1"
_WATCH_SECONDS = 2


def serve(folder: Path, port: int, say: Callable[[str], None]) -> None:
    """Until Ctrl+C or SIGTERM."""
    root = Workspace(folder).root
    outline = outline_of(root)
    with suppress(KeyboardInterrupt), ExitStack() as stack:
        listener = stack.enter_context(_listen(port))
        instance = stack.enter_context(opened_instance(root))
        try:
            stack.enter_context(FileLock(root / "bank" / "ui.lock", timeout=0))
        except Timeout:
            raise FailureError(f"`adambank ui` is running for {root} already") from None
        os.environ[WORKSPACE_VARIABLE] = str(root)
        signal.signal(signal.SIGINT, signal.default_int_handler)  # a shell starts a background job with it ignored
        setup_interrupt_handlers()
        stack.enter_context(chdir(root / HOME))  # or Dagster's subprocesses might import a user's modules
        context = stack.enter_context(
            WorkspaceProcessContext(instance, code_target(root), code_server_log_level="ERROR")
        )
        daemons = [stack.enter_context(daemon) for daemon in create_daemons_from_instance(instance)]
        controller = stack.enter_context(DagsterDaemonController(context, daemons))
        config = uvicorn.Config(_app(context, root), log_level="error", timeout_graceful_shutdown=2)
        server = uvicorn.Server(config)
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        thread.start()
        stack.callback(thread.join, 10)
        stack.callback(setattr, server, "should_exit", True)
        address = f"http://{_HOST}:{listener.getsockname()[1]}"
        say(f"Dagster: {address}")
        say(f"Report:  {address}{REPORT_URL}")
        times = f'"{outline.schedule.cron}" ({outline.schedule.timezone})'
        say(f"Updating when a file changes, and at {times}. Stop with Ctrl+C.")
        while thread.is_alive():
            thread.join(_WATCH_SECONDS)
            controller.check_daemon_threads()
            if not _answers(context):
                context.reload_workspace()
            with suppress(AdambankError):  # a sensor starts a run that says what is wrong
                if (latest := outline_of(root)) != outline:
                    outline = latest
                    context.reload_workspace()
                    say("The changed settings are in use.")
    say("Stopped.")


def _answers(context: WorkspaceProcessContext) -> bool:
    """Whether the process that holds the definitions is there. Without it no sensor runs."""
    location = context.get_current_workspace().code_location_entries[LOCATION].code_location
    with suppress(DagsterUserCodeUnreachableError):
        return isinstance(location, GrpcServerCodeLocation) and bool(location.client.ping("there?"))
    return False


def _listen(port: int) -> socket.socket:
    try:
        return socket.create_server((_HOST, port))
    except OSError as error:
        reason = os.strerror(error.errno or 0).lower()
        raise InputError(f"cannot listen on port {port} ({reason}); choose another with --port") from None


def _app(context: WorkspaceProcessContext, root: Path) -> Starlette:
    """A browser follows no link from a served page to a file, so the report is served too."""
    app = create_app_from_workspace_process_context(context)
    report = (root / REPORT).parent
    report.mkdir(exist_ok=True)
    app.router.routes.insert(0, Mount(REPORT_URL.rstrip("/"), StaticFiles(directory=report, html=True)))
    app.add_middleware(TrustedHostMiddleware, allowed_hosts=[_HOST, "localhost"])
    return app
