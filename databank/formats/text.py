"""Text files as Notepad, Excel and Gekko save them. Every text file that a user supplies is decoded here."""

import codecs
import os
import re
import unicodedata
from pathlib import Path

from adambank.databank.errors import InputError
from adambank.databank.formats import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Excel saves CSV in the code pages of Windows, MS-DOS and the old Macintosh. Danish letters tell them apart.
_CODE_PAGES = ("cp1252", "cp850", "mac-roman")
_SAMPLE_BYTES = 1_000_000
_OPENING_BYTES = 200_000
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def decode(content: bytes, name: str, encoding: str | None = None) -> str:
    """The text with plain line ends. A byte-order mark wins over `encoding`, which wins over a guess."""
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError("this is a workbook or another Office file, not text; save it as CSV or plain text", name)
    encoding = marked_encoding(content) or encoding or _wide(content)
    try:
        text = content.decode(encoding or "utf-8")
    except LookupError:
        raise InputError(f"there is no encoding called {encoding}; try utf-8 or windows-1252", name) from None
    except UnicodeError as error:
        if encoding:
            at = f" at byte {error.start}" if isinstance(error, UnicodeDecodeError) else ""
            raise InputError(f"the text is not valid {encoding}{at}", name) from None
        text = _legacy_text(content)
    if "\0" in text:
        raise InputError("this is not a text file, or it is damaged: it holds zero bytes", name)
    text = text.replace("\ufeff", "").removesuffix("\x1a")  # joined files have marks inside; DOS ends with Ctrl-Z
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))


def marked_encoding(content: bytes) -> str | None:
    """The encoding that a byte-order mark names."""
    return next((marked for mark, marked in _MARKS if content.startswith(mark)), None)


def encoding_of(content: bytes, encoding: str | None = None) -> str:
    """The encoding that `decode` uses."""
    if known := marked_encoding(content) or encoding or _wide(content):
        return known
    try:
        content.decode()
    except UnicodeError:
        return _code_page(content) or "utf-8, with parts in cp1252"
    return "utf-8"


def opening(content: bytes) -> str:
    """The first lines, well enough decoded to tell the format by. It is no error that the file is not text."""
    start = content[:_OPENING_BYTES]
    marked = marked_encoding(start) or _wide(start)
    return re.sub(r"\r\n?", "\n", start.decode(marked or "utf-8", errors="replace").replace("\ufeff", ""))


def _wide(content: bytes) -> str | None:
    """UTF-16 with no mark: in Latin text every other byte is zero."""
    even, odd = content[0:400:2], content[1:400:2]
    for zeros, letters, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > 0.8 * len(zeros) and 0 not in letters:
            return encoding
    return None


def _legacy_text(content: bytes) -> str:
    if page := _code_page(content):
        return content.decode(page, errors="replace")
    text = content.decode("utf-8", errors="surrogateescape")
    return text.translate({0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)})


def _code_page(content: bytes) -> str | None:
    """None for UTF-8 with lines added in Windows-1252."""
    sample = content[:_SAMPLE_BYTES]
    if re.search(rb"\xc3[\x80-\xbf]|\xe2\x80[\x80-\xbf]", sample):
        return None

    def danish_letters(page: str) -> int:
        return len(re.findall("(?<=[A-Za-z])[æøå]|[øåØÅ](?=[a-z])", sample.decode(page, errors="replace")))

    return max(_CODE_PAGES, key=danish_letters)


def read_bytes(path: Path, name: str | None = None) -> bytes:
    """`name` is what messages call the file: by default its path."""
    name = name or str(path)
    try:
        with path.open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            limits.check_file_size(size, name)
            content = file.read() if size else file.read(limits.FILE_BYTES + 1)  # a pipe has no size
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}", name) from None
    limits.check_file_size(len(content), name)
    return content


def read_text(path: Path, name: str | None = None) -> str:
    return decode(read_bytes(path, name), name or str(path))


def write_bytes(path: Path, content: bytes) -> None:
    """Write aside and rename, so that the file is whole, the old or the new, whatever happens."""
    target = path.resolve()
    aside = target.with_name(f".{os.urandom(6).hex()}.tmp")
    try:
        try:
            with aside.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            aside.replace(target)
        finally:
            aside.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror}", str(path)) from None


def spreadsheet_text(text: str) -> str:
    """Text for a CSV cell. A spreadsheet would run one that starts like a formula, so it gets an apostrophe."""
    return f"'{text}" if text.startswith(_FORMULA_STARTS) else text


def plain_text(cell: str) -> str:
    """The reverse of `spreadsheet_text`."""
    return cell[1:] if cell.startswith("'") and cell[1:].startswith(_FORMULA_STARTS) else cell
