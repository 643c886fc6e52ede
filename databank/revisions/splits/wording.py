"""Say in words how a figure was made in the old bank and in the new."""

from adambank.databank.lineage.drawing import origin_words, step_words
from adambank.databank.lineage.figures import Observation


def is_read(observation: Observation) -> bool:
    """Whether it comes from a source alone."""
    return observation.origin is not None and not (observation.step and observation.step.inputs)


def made_by(observation: Observation) -> str:
    if observation.origin is not None and is_read(observation):
        return origin_words(observation.origin)
    return "an unrecorded step" if observation.step is None else step_words(observation.step)


def now_and_before(before: Observation, after: Observation) -> str:
    old, new = before.origin, after.origin
    if not (old and new and before.step and after.step and is_read(after) and old.file == new.file):
        now, was = made_by(after), made_by(before)
        return f"from {now}" if now == was else f"now from {now}; was from {was}"
    if before.step.text != after.step.text and old.cells == new.cells:
        return f"{made_by(after)} is now read as {step_words(after.step)}; was {step_words(before.step)}"
    if old.cells != new.cells:
        return f"now from {made_by(after)}; was from {origin_words(old._replace(file=''))}"
    return f"revised in {made_by(after)}"
