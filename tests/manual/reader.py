"""Follows a page of the manual as a reader would, and compares what the commands print with what the page shows.

These are the steps that a page can give:

- a block `console`, with commands after `$ ` and their output, in which `...` ends a line or leaves lines out;
- "save it as `FILE`:" or "add this to `FILE`:", followed by a block with the text;
- "In `FILE`, change `OLD` to `NEW`".

When a message or a figure has changed for a good reason, `ADAMBANK_REWRITE_MANUAL=1 pytest tests/manual` writes the
new output and pictures into the manual. Read the difference, and see that the prose still fits.
"""

import doctest
import io
import os
import re
import shlex
import shutil
from contextlib import redirect_stderr, redirect_stdout
from difflib import SequenceMatcher
from pathlib import Path

import pytest

from adambank.cli import main

DOCS = Path(__file__).parents[2] / "docs"
STEP = re.compile(
    r"^\$ (?P<command>[^\n]+)\n(?P<output>.*?)(?=^\$ |^```)"
    r"|In\s`(?P<edited>[^`]+)`,\schange\s`(?P<old>[^`]+)`\sto\s`(?P<new>[^`]+)`"
    r"|(?:[Ss]ave\s(?:it|this)\sas|(?P<added>[Aa]dd)\sthis\sto)\s`(?P<file>[^`]+)`:\s+```\w+\n(?P<text>.*?)```",
    re.MULTILINE | re.DOTALL,
)


def follow(page):
    """Takes the page's steps in the working folder. Gives a text for each command whose output the page misquotes."""
    text, rewriting = page.read_text(encoding="utf-8"), "ADAMBANK_REWRITE_MANUAL" in os.environ
    misquoted = []
    for step in STEP.finditer(text):
        if step["edited"]:
            _edit(Path(step["edited"]), step["old"], step["new"])
        elif step["file"]:
            with Path(step["file"]).open("a" if step["added"] else "w", encoding="utf-8") as file:
                file.write(step["text"])
        else:
            printed = _run(step["command"], should_fail="error:" in step["output"])
            if not fits(step["output"], printed):
                misquoted.append((step, printed))
    if not rewriting:
        return [f"{page.name} misquotes\n$ {step['command']}\n{printed}" for step, printed in misquoted]
    for step, printed in reversed(misquoted):
        text = text[: step.start("output")] + requoted(step["output"], printed) + text[step.end("output") :]
    page.write_text(text, encoding="utf-8")
    for link in re.findall(r"!\[[^]]*]\((.*?)\)", text):
        if Path(Path(link).name).exists():
            shutil.copy(Path(link).name, page.parent / link)
    return []


def follow_in_python(page):
    """Runs the page's `pycon` blocks, and gives how many statements there were."""
    loosely = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    failed, attempted = doctest.testfile(str(page), False, optionflags=loosely, encoding="utf-8")
    assert not failed
    return attempted


def fits(shown, printed):
    """A line `...` stands for any lines, and `...` after a text for the rest of its line. Spacing does not count."""
    pattern = ""
    for line in _lines(shown):
        if line == "...":
            pattern += r"(.*\n)*"
        elif line.endswith(" ..."):
            pattern += re.escape(line.removesuffix(" ...")) + r"( .*)?\n"
        else:
            pattern += re.escape(line) + r"\n"
    return re.fullmatch(pattern, "".join(f"{line}\n" for line in _lines(printed)))


def requoted(shown, printed):
    """All that was printed or, where the page leaves something out, the lines that are most like those it shows."""
    lines = [line.rstrip() for line in printed.strip("\n").splitlines()]
    if not re.search(r"(?m)\.\.\.$", shown):
        return "".join(f"{line}\n" for line in lines)
    quoted = []
    for old in shown.splitlines():
        if old in ("...", "") or not lines:
            quoted.append(old)
            continue
        words = old.removesuffix("...").split()
        length = len(words) if old.endswith("...") else None
        likeness = [SequenceMatcher(None, " ".join(words), " ".join(new.split()[:length])).ratio() for new in lines]
        best = likeness.index(max(likeness))
        quoted.append(re.match(rf"(\s*\S+){{,{length}}}", lines[best])[0] + " ..." if length else lines[best])
        del lines[: best + 1]
    return "".join(f"{line}\n" for line in quoted)


def _lines(text):
    return [" ".join(line.split()) for line in text.splitlines() if line.strip()]


def _edit(path, old, new):
    content = path.read_text(encoding="utf-8")
    assert content.count(old) == 1, f"{path} must have {old} once"
    path.write_text(content.replace(old, new), encoding="utf-8")


def _run(command, should_fail):
    """What a terminal would show: both streams, in the order in which they were written."""
    program, *arguments = shlex.split(command)
    if program != "adambank":
        {"cd": os.chdir, "cp": shutil.copy}[program](*arguments)
        return ""
    with io.StringIO() as screen:
        with redirect_stdout(screen), redirect_stderr(screen), pytest.raises(SystemExit) as stop:
            main(arguments)
        printed = screen.getvalue()
    print(f"$ {command}\n{printed}")  # pytest shows it when the test fails, or with -s
    assert bool(stop.value.code) == should_fail, f"$ {command}\n{printed}"
    return printed
