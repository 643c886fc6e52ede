"""Text files as Notepad, Excel and Gekko save them. Every text file that a user supplies is decoded here."""

import codecs
from pathlib import Path

from databank.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(content: bytes, name: str) -> str:
    """The text with plain line ends. Bytes with no mark that are not UTF-8 are Windows-1252, as in Gekko."""
    encoding = next((encoding for mark, encoding in _MARKS if content.startswith(mark)), "utf-8")
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding != "utf-8":
            raise InputError(f"the text is not valid {encoding} at byte {error.start}", name) from None
        text = content.decode("cp1252", errors="replace")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_bytes(path: Path, name: str | None = None) -> bytes:
    """`name` is what messages call the file: by default its path."""
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}", name or str(path)) from None


def read_text(path: Path, name: str | None = None) -> str:
    return decode(read_bytes(path, name), name or str(path))


def spreadsheet_text(text: str) -> str:
    """Text for a CSV cell. A spreadsheet would run one that starts like a formula, so it gets an apostrophe."""
    return f"'{text}" if text.startswith(("=", "+", "-", "@", "\t", "\r")) else text
