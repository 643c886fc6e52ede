"""The files inside a .zip or a .gz."""

import gzip
import io
import zlib
from pathlib import PurePath, PurePosixPath
from typing import NamedTuple

from adambank.databank.errors import InputError
from adambank.databank.formats import limits
from adambank.databank.formats.containers.zipped import open_archive

ARCHIVES = (".zip", ".gz")
_GZIP = b"\x1f\x8b"
_ZIP = b"PK"
# Workbooks and Gekko's banks are zip files too, and are read whole.
_WHOLE = (".xlsx", ".xlsm", ".xls", ".gbk")
_MARKS_OF_WHOLE = {"xl/workbook.xml", "DatabankInfo.xml"}


class Member(NamedTuple):
    """`name` is its name inside a zip, and is empty otherwise. `suffix` tells its kind, and `saved` is its date."""

    content: bytes
    suffix: str
    name: str = ""
    saved: str = ""

    def called(self, file: str) -> str:
        """What messages call it."""
        return f"{file}/{self.name}" if self.name else file


def unpack(content: bytes, file: str) -> list[Member]:
    """The files in an archive, which is known by its content. Any other file is its own only member."""
    path = PurePath(file.lower().removesuffix(".gz"))
    if path.suffix == ".pcim":  # its reader unpacks it
        return [Member(content, path.suffix)]
    if content.startswith(_GZIP):
        content = _gunzip(content, file)
    if path.suffix in _WHOLE or not (path.suffix == ".zip" or content.startswith(_ZIP + b"\x03\x04")):
        return [Member(content, path.suffix)]
    with open_archive(content, file, "zip file") as archive:
        if _MARKS_OF_WHOLE & set(archive.namelist()):
            return [Member(content, ".xlsx" if "xl/workbook.xml" in archive.namelist() else ".gbk")]
        names = [(one, PurePosixPath(one.filename.replace("\\", "/"))) for one in archive.infolist()]
        return [
            Member(archive.read(one), name.suffix.lower(), str(name), "{}-{:02}-{:02}".format(*one.date_time))
            for one, name in names
            if not one.is_dir() and not any(part.startswith((".", "__MACOSX")) for part in name.parts)
        ]


def stem_of(file: str) -> str:
    """What a series with no label is called: gdp, for gdp.csv and for gdp.csv.gz."""
    path = PurePath(file)
    return PurePath(path.stem).stem if path.suffix.lower() == ".gz" else path.stem


def _gunzip(content: bytes, file: str) -> bytes:
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(content)) as packed:
            unpacked = io.BytesIO()
            while chunk := packed.read(4_000_000):
                limits.check_unpacked_size(unpacked.tell() + len(chunk), file)
                unpacked.write(chunk)
    except (OSError, EOFError, zlib.error):
        raise InputError("this is not a whole .gz file; it may be cut short or damaged", file) from None
    return unpacked.getvalue()
