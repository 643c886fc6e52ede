"""Cut formula text into tokens, and step through them."""

import re
import sys

from adambank.databank.errors import InputError, Place

_LINE_COMMENT = r"(?://|\(\)|£)[^\n]*|^[^\S\n]*!(?!=)[^\n]*"  # the last two are ModelFlow's
_TOKEN = re.compile(
    rf"""{_LINE_COMMENT}|(
      (?:[A-Za-z_]|\{{\w+\}})(?:[A-Za-z0-9_]+|\{{\w+\}})*   # a name, which may hold loop variables
    | (?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?
    | "[^"\n]*"
    | \*\* | <= | >= | == | <> | != | \S
    )""",
    re.VERBOSE,
)
_OPENING = re.compile(rf'{_LINE_COMMENT}|"[^"\n]*"|(/\*)', re.MULTILINE)
_COMMENT_MARK = re.compile(r"/\*|\*/")
END = ""


def is_name(token: str) -> bool:
    first = token[:1]
    return (first.isascii() and first.isalpha()) or first == "_" or (first == "{" and len(token) > 1)


def is_number(token: str) -> bool:
    return "0" <= token[:1] <= "9" or (token[:1] == "." and len(token) > 1)


class Tokens:
    """A cursor over the tokens of one text. `current` is `END` after the last."""

    def __init__(self, text: str, place: Place) -> None:
        self._place = place
        self._texts: list[str] = []
        self._lines: list[int] = []
        self._scan(text)
        self.position = 0
        self.current = self._texts[0]

    def _scan(self, text: str) -> None:
        first = self._place.line or 1
        for number, line in enumerate(self._without_block_comments(text, first).split("\n"), first):
            tokens = list(map(sys.intern, filter(None, _TOKEN.findall(line))))  # a comment gives an empty one
            self._texts += tokens
            self._lines += [number] * len(tokens)
        self._lines += [self._lines[-1] if self._lines else first + text.count("\n")] * 6
        self._texts += [END] * 6  # so that looking ahead never runs out

    def _without_block_comments(self, text: str, line: int) -> str:
        """The lines keep their numbers."""
        pieces, kept, position = [], 0, 0 if "/*" in text else len(text)
        while found := _OPENING.search(text, position):
            position = found.end()
            if found[1]:
                line += text.count("\n", kept, found.start())
                position = self._end_of_comment(text, found.start(), line)
                pieces += [text[kept : found.start()], " ", "\n" * text.count("\n", found.start(), position)]
                line, kept = line + len(pieces[-1]), position
        return "".join([*pieces, text[kept:]])

    def _end_of_comment(self, text: str, start: int, line: int) -> int:
        depth = 0
        for mark in _COMMENT_MARK.finditer(text, start):
            depth += 1 if mark[0] == "/*" else -1
            if depth == 0:
                return mark.end()
        raise InputError("the comment that opens here with /* is never closed", Place(self._place.file, line))

    @property
    def place(self) -> Place:
        """Line 0 in the text's own place means a text that is no file, such as a setting."""
        return Place(self._place.file, None if self._place.line == 0 else self._lines[self.position])

    def seek(self, position: int) -> None:
        self.position = position
        self.current = self._texts[position]

    def peek(self, ahead: int = 1) -> str:
        return self._texts[self.position + ahead]

    def take(self) -> str:
        token = self.current
        if token != END:
            self.position += 1
            self.current = self._texts[self.position]
        return token

    def accept(self, token: str) -> bool:
        """Take the token if it is next. Keywords are given in lower case and match in any case."""
        if self.current.lower() != token:
            return False
        self.take()
        return True

    def expect(self, token: str) -> None:
        if self.current != token and self.current.lower() != token:
            raise self.unexpected(repr(token.upper()))
        self.take()

    def unexpected(self, wanted: str) -> InputError:
        found = "the end of the text" if self.current == END else repr(self.current)
        return self.error(f"expected {wanted}, but found {found}")

    def error(self, message: str) -> InputError:
        return InputError(message, self.place)
