"""How the report's files are written and kept."""

import errno
import re

import pytest

from adambank.databank.store.store import Store
from adambank.report import writing
from adambank.report.writing import write_report
from tests.adambank.toyland import FILES, REVISION, publish, revised_toyland


def files_named_by(page):
    contents = (
        page.parent / "data" / re.search(r'data-contents="(.+?)"', page.read_text(encoding="utf-8"))[1]
    ).read_text(encoding="utf-8")
    return set(re.findall(r"\w+-[0-9a-f]{16}\.\w+", page.read_text(encoding="utf-8") + contents))


def files_beside(page):
    return {path.name for path in (page.parent / "data").iterdir()}


def test_the_command_prints_the_path_of_a_page_that_has_just_the_files_it_needs(cli, tmp_path):
    first = files_beside(write_report(publish(tmp_path, FILES)))
    outcome = cli("report", "-w", publish(tmp_path, REVISION))
    page = tmp_path / "bank" / "report" / "index.html"
    assert (outcome.status, outcome.out.strip()) == (0, str(page))
    assert files_beside(page) == files_named_by(page) != first


def test_earlier_vintages_and_scenarios_are_read_only_once(tmp_path, monkeypatch):
    write_report(revised_toyland(tmp_path))
    loads, load = [], Store.load
    monkeypatch.setattr(
        Store, "load", lambda store, *which, **how: loads.append(which[:2]) or load(store, *which, **how)
    )
    write_report(tmp_path)
    assert set(loads) <= {(2, None), (2, "baseline")}


def test_a_write_that_fails_leaves_the_old_report_whole(tmp_path, monkeypatch):
    page = write_report(publish(tmp_path, FILES))
    before = page.read_text(encoding="utf-8")

    def full_disk(path, text):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(writing, "write_whole", full_disk)
    with pytest.raises(OSError, match="No space"):
        write_report(publish(tmp_path, REVISION))
    assert page.read_text(encoding="utf-8") == before
    assert files_named_by(page) <= files_beside(page)


def test_a_candidate_gets_a_report_of_its_own(cli, reader, tmp_path):
    current = write_report(publish(tmp_path, FILES))
    before = current.read_text(encoding="utf-8")
    outcome = cli("report", "--vintage", "candidate", "-w", publish(tmp_path, REVISION, approvals=2))
    page = tmp_path / "bank" / "report-2" / "index.html"
    assert outcome.out.strip() == str(page)
    assert current.read_text(encoding="utf-8") == before
    assert reader.open(page, "changes").texts("h1") == ["Changes since vintage 1"]
    assert reader.texts("header .badge") == ["candidate"]


def test_without_a_vintage_the_command_says_what_to_do_and_writes_nothing(cli, make_workspace):
    root = make_workspace({}).root
    outcome = cli("report", "-w", root)
    assert outcome.status == 2
    assert "adambank update" in outcome.err
    assert not (root / "bank").exists()
