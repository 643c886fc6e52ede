"""How large an input may be. Each limit is checked before the memory that it guards is taken."""

from adambank.databank.errors import InputError

FILE_BYTES = 200_000_000
UNPACKED_BYTES = 400_000_000
CELLS = 10_000_000
SERIES = 500_000


def check_file_size(size: int, file: str) -> None:
    if size > FILE_BYTES:
        raise InputError(f"the file is larger than the limit of {FILE_BYTES // 10**6} MB; split it", file)


def check_unpacked_size(size: int, file: str) -> None:
    if size > UNPACKED_BYTES:
        raise InputError(f"the file unpacks to more than the limit of {UNPACKED_BYTES // 10**6} MB; split it", file)


def check_cells(count: int, file: str) -> None:
    """Empty cells count too, as a table is held as a rectangle."""
    if count > CELLS:
        message = f"the data span more than the limit of {CELLS:,} cells; split the file, or delete stray cells"
        raise InputError(message, file)


def check_series(count: int, file: str) -> None:
    if count > SERIES:
        raise InputError(f"the file holds more than the limit of {SERIES:,} series; split it", file)
