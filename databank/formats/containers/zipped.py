"""Zip files, as .xlsx and .gbk are, opened within the limit on unpacked size."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager

from adambank.databank.errors import InputError
from adambank.databank.formats import limits

_CHUNK_BYTES = 500_000
_MOST_MEMBERS = 20_000


@contextmanager
def open_archive(content: bytes, file: str, kind: str) -> Iterator[zipfile.ZipFile]:
    """`zipfile` stops at a member's stated size, and then fails its checksum, so a false size does no harm."""
    damaged = InputError(f"this is not a whole {kind}; it may be cut short or damaged", file)
    if content.count(b"PK\x01\x02") > _MOST_MEMBERS:
        raise damaged
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = archive.infolist()
            limits.check_unpacked_size(sum(member.file_size for member in members), file)
            if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members):
                raise damaged
            yield archive
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OverflowError):
        raise damaged from None


def chunks(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> Iterator[bytes]:
    with archive.open(member) as file:
        while chunk := file.read(_CHUNK_BYTES):
            yield chunk
