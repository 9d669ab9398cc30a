"""Starts and stops the searches of `_core`, so that none outlives its reader or the process."""

import atexit
import contextlib
import threading
import weakref
from collections.abc import Callable, Generator

from . import _core
from ._errors import Error, warn

running: "weakref.WeakSet[_core.Job]" = weakref.WeakSet()
closer: int | None = None
"""The thread that ends the process, once it has begun to."""


@atexit.register
def close_running() -> None:
    """No thread may be searching while the process takes the C++ libraries down."""
    global closer
    closer = threading.get_ident()
    # A daemon thread may start a job just now, and to copy the set would then fail.
    while running:
        with contextlib.suppress(KeyError):
            running.pop().close()


def end_daemon_at_exit() -> None:
    """Quietly: its search was stopped through no fault of its own."""
    if closer not in (None, threading.get_ident()):
        raise SystemExit


def batches_of(start: Callable[[], _core.Job]) -> Generator[_core.RowBatch, None, None]:
    """Starts a job at the first `next`, and stops it however the iteration ends."""
    end_daemon_at_exit()
    job = start()
    try:
        running.add(job)
        while True:
            batch = job.take()
            end_daemon_at_exit()
            warn(batch.warnings)
            yield batch
            if batch.failed_files is not None:
                return
    except Error:
        end_daemon_at_exit()
        raise
    finally:
        job.close()
