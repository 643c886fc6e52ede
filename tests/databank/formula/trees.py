"""Random syntax trees."""

from hypothesis import strategies as st

from adambank.databank.formula.nodes import COMPARISONS, Binary, Call, Constant, Negate, Number, Series, Sum

NAMES = ("a", "fCp", "x_1")
_LEAVES = st.one_of(
    st.builds(Series, st.sampled_from(NAMES), st.integers(-2, 1)),
    st.builds(Number, st.sampled_from([0.0, 1.0, 2.0, 0.1, 1e-7, 1e22]) | st.floats(0, 100).map(abs)),
    st.just(Constant("c")),
)


def _branches(trees):
    comparison = st.builds(Binary, st.sampled_from(COMPARISONS), trees, trees)
    return st.one_of(
        st.builds(Negate, trees),
        st.builds(Sum, st.lists(trees, min_size=2, max_size=4).map(tuple)),
        st.builds(Binary, st.sampled_from(["*", "/", "%", "**"]), trees, trees),
        st.builds(Call, st.sampled_from(["log", "exp", "abs", "dif", "dlog", "pchy"]), st.tuples(trees)),
        st.builds(Call, st.sampled_from(["min", "max", "pow"]), st.tuples(trees, trees)),
        st.builds(Call, st.sampled_from(["lag", "movavg"]), st.tuples(trees, st.just(Number(2.0)))),
        st.builds(Call, st.just("recode"), st.tuples(comparison, trees, trees)),
    )


TREES = st.recursive(_LEAVES, _branches, max_leaves=10)
