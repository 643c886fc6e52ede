from adambank.databank.formats.files import read_blocks
from adambank.pipelines.routine.rereading import rereading_notes
from tests.databank.store.economy import publish


def misread(content, file, reading):
    return read_blocks(content.replace(b"3.25", b"25"), file, reading)


def test_a_corrected_reader_passes_over_the_cache_and_says_why(make_workspace, monkeypatch):
    with monkeypatch.context() as earlier:
        earlier.setattr("adambank.databank.sources.parsed.read_blocks", misread)
        earlier.setattr("adambank.databank.sources.parsed.READERS_VERSION", 0)
        earlier.setattr("adambank.databank.store.snapshot.READERS_VERSION", 0)
        publish(make_workspace({"sources/a.csv": "period,x,y\n2020,3.25,1\n"}))
    store = publish(make_workspace({}))
    assert [store.load(number).value("x", 2020) for number in (1, 2)] == [25, 3.25]
    cause, effect = rereading_notes(store, 1, 2)
    assert cause.startswith("no file has changed")
    assert effect == "sources/a.csv is unchanged, but a corrected reader gives other figures, statuses or names for x"
