"""Measure an .xlsx file before it is parsed.

The parser holds each sheet as a full rectangle and copies a shared text into every cell that uses it, so a small
file with one stray cell, or with a long text in many cells, could take all memory.
"""

import re
import zipfile
from collections import Counter
from collections.abc import Iterator

import numpy as np

from adambank.databank.errors import InputError
from adambank.databank.formats import limits
from adambank.databank.formats.containers.zipped import chunks, open_archive

_SHARED_TEXTS = "xl/sharedstrings.xml"
_PREFIX = rb"(?:\w+:)?"
_TAG = re.compile(rb"<" + _PREFIX + rb"(c|row)(?=[\s/>])([^<>]*)>")
_ADDRESS = re.compile(rb"""\br\s*=\s*["']([A-Za-z]{0,7})(\d{1,12})""")
_SHARED = re.compile(rb"""t=["']s["'][^<>]*>\s*<""" + _PREFIX + rb"v>(\d{1,9})<")
_START, _LONGEST_ADDRESS = b'<c r="', len("XFD1048576")
_ENDS_A_NAME = np.isin(np.arange(256), list(b" \t\r\n/>"))
_LONG_TEXT = 200  # bytes; shorter ones are left to the limit on cells


def check_extent(content: bytes, file: str) -> None:
    with open_archive(content, file, "Excel workbook") as archive:
        members = {member.filename.lower().replace("\\", "/"): member for member in archive.infolist()}
        if "xl/workbook.xml" not in members or "content.xml" in members or "xl/workbook.bin" in members:
            raise InputError("this is not an .xlsx workbook; open it in Excel and save it as one", file)
        sheets = [member for member in archive.infolist() if member is not members.get(_SHARED_TEXTS)]
        cells = 0
        for sheet in sheets:
            extent = _Extent()
            for piece in _pieces(archive, sheet):
                extent.add(piece)
                limits.check_cells(cells + extent.cells, file)
            cells += extent.cells
        lengths = _long_texts(_pieces(archive, members[_SHARED_TEXTS]), file) if _SHARED_TEXTS in members else {}
        if cells * max(lengths.values(), default=0) > limits.UNPACKED_BYTES:
            size = 0
            for piece in (piece for sheet in sheets for piece in _pieces(archive, sheet)):
                size += sum(
                    lengths.get(int(index), 0) * uses for index, uses in Counter(_SHARED.findall(piece)).items()
                )
                limits.check_unpacked_size(size, file)


def _pieces(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> Iterator[bytes]:
    """The member in pieces that end before a cell, or at least before a tag."""
    rest = b""
    for chunk in chunks(archive, member):
        piece = rest + chunk
        near_end = max(len(piece) - 100_000, 0)
        end = next((at for mark in (b"<c ", b"<") if (at := piece.rfind(mark, near_end)) >= 0), len(piece))
        yield piece[:end]
        rest = piece[end:]
    yield rest


class _Extent:
    """How far a sheet's cells reach. A cell that is only formatted does not count."""

    def __init__(self) -> None:
        self._height = self._width = self._count = self._row = self._column = 0

    @property
    def cells(self) -> int:
        return max(self._height * self._width, self._count)

    def add(self, piece: bytes) -> None:
        if not self._add_as_excel_writes(piece):
            self._add_tag_by_tag(piece)

    def _add_as_excel_writes(self, piece: bytes) -> bool:
        """The fast way, for cells that start with their address."""
        text = np.frombuffer(b"  " + piece + b" " * 20, np.uint8)
        at = np.flatnonzero(text == ord("c"))
        at = at[_ENDS_A_NAME[text[at + 1]]]
        before = text[at - 1]
        starts, ends = at[before == ord("<")] - 1, at[(before == ord("/")) & (text[at - 2] == ord("<"))]
        if (before == ord(":")).any() or any((text[starts + n] != byte).any() for n, byte in enumerate(_START)):
            return False
        if not len(starts) or not len(ends):
            return bool(len(starts)) or b"row" not in piece
        filled = starts[np.maximum(np.searchsorted(starts, ends) - 1, 0)] + len(_START)
        rows, columns, reading = np.zeros(len(filled), int), np.zeros(len(filled), int), np.ones(len(filled), bool)
        for offset in range(_LONGEST_ADDRESS + 1):
            byte = text[filled + offset].astype(int)
            reading &= byte != ord('"')
            if not reading.any():
                self._height, self._width = max(self._height, int(rows.max())), max(self._width, int(columns.max()))
                self._count, self._row = self._count + len(ends), int(rows[-1])
                return True
            is_letter = byte > ord("9")
            columns = np.where(reading & is_letter, columns * 26 + byte % 32, columns)
            rows = np.where(reading & ~is_letter, rows * 10 + byte % 16, rows)
        return False

    def _add_tag_by_tag(self, piece: bytes) -> None:
        """A row or cell with no address follows the one before it."""
        for tag in _TAG.finditer(piece):
            address = _ADDRESS.search(tag[2])
            if tag[1] == b"row":
                self._row, self._column = int(address[2]) if address else self._row + 1, 0
                continue
            letters = reversed(address[1]) if address else ()
            self._column = sum(letter % 32 * 26**power for power, letter in enumerate(letters)) or self._column + 1
            if not tag[2].endswith(b"/"):
                self._height = max(self._height, int(address[2]) if address else self._row)
                self._width, self._count = max(self._width, self._column), self._count + 1


def _long_texts(pieces: Iterator[bytes], file: str) -> dict[int, int]:
    """The lengths of the long shared texts, by their index."""
    lengths: dict[int, int] = {}
    index, length = -1, 0
    for piece in pieces:
        for number, text in enumerate(re.split(rb"<" + _PREFIX + rb"si\b", piece)):
            index, length = (index + 1, len(text)) if number else (index, length + len(text))
            if length > _LONG_TEXT and index >= 0:
                lengths[index] = length
        limits.check_cells(index, file)
    return lengths
