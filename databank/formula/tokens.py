"""Cut formula text into tokens, and step through them."""

import re

from adambank.databank.errors import InputError, Place

_TOKEN = re.compile(
    r"""(?:^[^\S\n]*!(?!=)[^\n]*)?                      # ModelFlow's comment line
    [^\S\n]*(
      (?:[A-Za-z_]|\{\w+\})(?:[A-Za-z0-9_]+|\{\w+\})*   # a name, which may hold loop variables
    | (?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?
    | (?://|\(\)|£)[^\n]*                               # a comment to the end of the line
    | "[^"\n]*"
    | /\* | \*\* | <= | >= | == | <> | != | \n | \S | \Z
    )""",
    re.VERBOSE | re.MULTILINE,
)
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
        line, start = self._place.line or 1, 0
        while start < len(text):
            matches, start = _TOKEN.finditer(text, start), len(text)
            for match in matches:
                token = match[1]
                if token == "\n":
                    line += 1
                elif token == "/*":
                    start = self._end_of_comment(text, match.start(1), line)
                    line += text.count("\n", match.start(1), start)
                    break
                elif token and not token.startswith(("//", "()", "£")):
                    self._texts.append(token)
                    self._lines.append(line)
        self._lines += [self._lines[-1] if self._lines else line] * 6
        self._texts += [END] * 6  # so that looking ahead never runs out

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
        if not self.accept(token):
            raise self.unexpected(repr(token.upper()))

    def unexpected(self, wanted: str) -> InputError:
        found = "the end of the text" if self.current == END else repr(self.current)
        return self.error(f"expected {wanted}, but found {found}")

    def error(self, message: str) -> InputError:
        return InputError(message, self.place)
