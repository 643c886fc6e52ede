from adambank.databank.sources.unread import unread_notes

SETTINGS = '[sources.a]\nfiles = "a*"\n[checks.controls.c]\nsource.files = "controls/*"\n'


def test_each_file_that_nothing_reads_is_named(make_workspace):
    read = ("sources/a.csv", "sources/controls/c.csv", "sources/README.md", "formulas/a.frm")
    unread = ("sources/a.pdf", "sources/b.csv", "sources/more/a.csv", "checks/a.frm.txt")
    notes = unread_notes(make_workspace({"adambank.toml": SETTINGS} | dict.fromkeys(read + unread, "")))
    assert [note.split(";")[0] for note in notes] == [
        "no source reads sources/a.pdf, sources/b.csv, sources/more/a.csv",
        "nothing reads checks/a.frm.txt: a file in checks/ must end in .frm",
    ]


def test_without_settings_every_file_of_a_known_format_is_read(make_workspace):
    [note] = unread_notes(make_workspace({"sources/a.csv": "", "sources/b.doc": ""}))
    assert note.startswith("no source reads sources/b.doc;")
