"""Build large syntax trees without Python's cycle collector scanning them again and again."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_MANY_OBJECTS = 20_000


@contextmanager
def collection_paused() -> Iterator[None]:
    """Also a decorator. On a model of 41,000 equations, the collector would take half of the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            if gc.get_count()[0] > _MANY_OBJECTS and not gc.get_freeze_count():
                gc.freeze()  # together, these move the new objects to the oldest generation unscanned
                gc.unfreeze()
            gc.enable()
