import json

from tests.databank.store.economy import ECONOMY, publish, revised


def test_a_candidate_is_read_compared_approved_and_rolled_back_with_a_log(cli, make_workspace):
    publish(make_workspace(ECONOMY))
    root = publish(make_workspace(revised(71)), approvals=2).root

    def consumption(*options):
        return json.loads(cli("show", "C", *options, "--format", "json", "-w", root).out)[1]["C"]

    assert (consumption(), consumption("--vintage", "candidate")) == (70, 71)
    assert "From vintage 1 to vintage 2" in cli("diff", "-w", root).out
    assert "1 of 2 approvals (first), and is still a candidate" in cli("approve", 2, "--by", "first", "-w", root).out
    assert cli("approve", 2, "--by", "First", "-w", root).status == 2
    assert consumption() == 70
    assert "is now current" in cli("approve", 2, "--by", "second", "-w", root).out
    assert consumption() == 71
    assert cli("rollback", "--by", "third", "-w", root).out == "Vintage 1 is now current.\n"
    assert consumption() == 70
    assert "no vintage before vintage 1" in cli("rollback", "-w", root).err

    log = json.loads(cli("vintages", "--log", "--format", "json", "-w", root).out)
    assert [(event["action"], event["vintage"], event["who"]) for event in log[2:]] == [
        ("approved", 2, "first"),
        ("approved", 2, "second"),
        ("published", 2, "second"),
        ("restored", 1, "third"),
    ]


def test_a_first_vintage_that_waits_for_approval_says_so(cli, make_workspace):
    root = publish(make_workspace(ECONOMY), approvals=1).root
    assert "vintage 1 waits for approval" in cli("show", "Y", "-w", root).err


def test_vintages_names_the_damaged_one(cli, make_workspace):
    publish(make_workspace(ECONOMY))
    store = publish(make_workspace(revised(71)))
    store.vintage(1).path.write_bytes(b"")
    _, first, second = cli("vintages", "-w", store.root).out.splitlines()
    assert first.endswith("damaged")
    assert "current" in second and "damaged" not in second
    assert "vintage 1 is damaged" in cli("show", "C", "--vintage", "all", "-w", store.root).err
