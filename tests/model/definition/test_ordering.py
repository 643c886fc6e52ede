from hypothesis import given
from hypothesis import strategies as st

from adambank.model.definition.ordering import blocks_of, structure_of

GRAPHS = st.lists(st.sets(st.integers(0, 11), max_size=4), min_size=12, max_size=12).map(lambda r: dict(enumerate(r)))


def test_what_lies_between_two_loops_is_simultaneous():
    reads = {0: set(), 1: {0, 2}, 2: {1}, 3: {2}, 4: {3, 4}, 5: {6}, 6: {4}}
    assert structure_of(reads) == ([0], [1, 2, 3, 4], [6, 5])


def test_one_variable_cuts_all_the_loops_through_it():
    reads = {0: {1, 2, 3}, 1: {0}, 2: {0, 1}, 3: {0, 1, 2}}
    assert [block.feedback for block in blocks_of(reads)] == [[0]]


@given(GRAPHS)
def test_given_the_feedback_each_equation_follows_all_that_it_reads(reads):
    known = []
    for block in blocks_of(reads):
        known += block.feedback
        for number in block.recursive:
            assert reads[number] <= set(known)
            known.append(number)
        assert all(reads[number] <= set(known) for number in block.feedback)
    assert sorted(known) == sorted(reads)
