"""Sets, and the loop variables that are bound while a loop's body is parsed."""

import re
from collections.abc import Collection, Iterator, Mapping

from adambank.databank.errors import did_you_mean
from adambank.databank.formula.statements import Elements, Sets
from adambank.databank.formula.syntax.tokens import Tokens, is_name, is_number

MAX_UNROLLED = 10_000_000  # tokens in one text, once its loops are written out
MAX_ELEMENTS = 100_000  # in one set
MAX_WRITTEN = 20_000_000  # characters in the elements and labels of all the sets that one text makes
_FIELD = re.compile(r"\{(\w+)(\.label)?\}")


def fill_in(template: str, bindings: Mapping[str, tuple[str, str]]) -> str:
    """Replace `{i}` by the element bound to i, and `{i.label}` by its label. Other braces stay."""

    def element(field: re.Match[str]) -> str:
        bound = bindings.get(field[1].lower())
        return field[0] if bound is None else bound[bool(field[2])]

    return _FIELD.sub(element, template)


class Scope:
    def __init__(self, tokens: Tokens, sets: Sets) -> None:
        self._tokens = tokens
        self._sets = sets
        self._bindings: dict[str, tuple[str, str]] = {}
        self._unrolled = self._written = 0
        self._repeats = 1  # how often the loops around the present token will read it
        self.skipping = False  # in a loop over an empty set, whose body is read only to find its end

    def text(self, template: str) -> str:
        return fill_in(template, self._bindings) if "{" in template else template

    def name(self, wanted: str = "a name") -> str:
        """Take a name, with its loop variables filled in."""
        if not is_name(self._tokens.current):
            raise self._tokens.unexpected(wanted)
        name = self.text(self._tokens.current)
        if "{" in name and (unbound := _FIELD.search(name)):
            raise self._tokens.error(f"{unbound[0]} in {name} is not the variable of a FOR or a sum around it")
        self._tokens.take()
        return name

    def elements(self) -> Elements:
        """Take a set expression: `industries + [cf, cv] - X{public}`."""
        elements = dict(self._operand())
        while self._tokens.current in ("+", "-"):
            adding, other = self._tokens.take() == "+", self._operand()
            if adding:
                known = {element.lower() for element in elements}
                elements |= {element: label for element, label in other.items() if element.lower() not in known}
                if len(elements) > MAX_ELEMENTS:
                    raise self._tokens.error(f"the set has more than {MAX_ELEMENTS:,} elements, which is the limit")
            else:
                dropped = {element.lower() for element in other}
                elements = {element: label for element, label in elements.items() if element.lower() not in dropped}
        return elements

    def _operand(self) -> Elements:
        """A set, and perhaps a pattern for its labels: `X{industries} "output of {}"`."""
        elements = self._plain_operand()
        if self._tokens.current[:1] != '"':
            return elements
        pattern = self.text(self._tokens.take()[1:-1])
        self._count(elements.values(), pattern, "{}")
        return {element: pattern.replace("{}", label) for element, label in elements.items()}

    def _count(self, texts: Collection[str], pattern: str, field: str) -> None:
        """Refuse too much before it is made: each of the texts, put into the pattern."""
        self._written += len(texts) * len(pattern) + pattern.count(field) * sum(map(len, texts))
        if self._written > MAX_WRITTEN:
            raise self._tokens.error(f"by here, the sets hold more than {MAX_WRITTEN:,} characters, which is the limit")

    def _plain_operand(self) -> Elements:
        tokens = self._tokens
        if tokens.accept("["):
            return self._listed()
        if not is_name(tokens.current):
            raise tokens.unexpected("a set")
        name = self.text(tokens.current)
        inner = _FIELD.search(name)  # X{industries} is the set of names Xa, Xe, ...
        elements = self._named(inner[1] if inner else name)
        self._count(elements, *((name, inner[0]) if inner else (" ", "{}")))  # a plain set is only copied
        tokens.take()
        if inner is None:
            return elements
        return {name.replace(inner[0], element): label for element, label in elements.items()}

    def _listed(self) -> Elements:
        tokens, elements = self._tokens, {}
        while not tokens.accept("]"):
            element = ""
            while is_name(tokens.current) or is_number(tokens.current):  # 7q is a number and a name
                element += self.text(tokens.take())
            if not element:
                raise tokens.unexpected("an element or ']'")
            elements[element] = self.text(tokens.take()[1:-1]) if tokens.current[:1] == '"' else element
            if tokens.current != "]":
                tokens.expect(",")
        return elements

    def _named(self, name: str) -> Elements:
        if name.lower() in self._sets:
            return self._sets[name.lower()]
        if self.skipping:
            return {}
        raise self._tokens.error(f"there is no set {name}{did_you_mean(name, self._sets)}")

    def loop(self, opener: tuple[str, ...]) -> Iterator[bool]:
        """Take `i IN set` and an `opener`, then rewind to the body for each element.

        Yields whether the body counts: for an empty set it is read once, and False is yielded.
        """
        tokens = self._tokens
        variable = self.name("a loop variable").lower()
        if variable in self._bindings:
            raise tokens.error(f"{variable} is already the variable of a loop around this one")
        tokens.expect("in")
        elements = self.elements()
        if tokens.current not in opener:
            raise tokens.unexpected(repr(opener[0]))
        tokens.take()
        body, was_skipping = tokens.position, self.skipping
        self.skipping = was_skipping or not elements
        outer_repeats = self._repeats
        self._repeats *= 1 if self.skipping else len(elements)
        for binding in [(variable, variable)] if self.skipping else elements.items():
            self._bindings[variable] = binding
            tokens.seek(body)
            yield not self.skipping
            self._unrolled += tokens.position - body
            if max(self._unrolled, self._repeats * (tokens.position - body)) > MAX_UNROLLED:
                raise tokens.error(f"the loops repeat more than {MAX_UNROLLED:,} names and signs, which is the limit")
        self._repeats = outer_repeats
        del self._bindings[variable]
        self.skipping = was_skipping
