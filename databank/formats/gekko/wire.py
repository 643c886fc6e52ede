"""The little of Protocol Buffers' wire format that a .gbk file needs."""

from collections.abc import Iterator

Value = int | memoryview
_VARINT, _EIGHT_BYTES, _SIZED, _FOUR_BYTES = 0, 1, 2, 5


def fields(data: memoryview) -> Iterator[tuple[int, Value]]:
    """Each field's number and value. A ValueError means that the message is damaged."""
    at = 0
    while at < len(data):
        tag, at = _read_varint(data, at)
        number, kind = divmod(tag, 8)
        if number == 0 or kind not in (_VARINT, _EIGHT_BYTES, _SIZED, _FOUR_BYTES):
            raise ValueError("unknown kind of field")
        size, at = _read_varint(data, at) if kind in (_VARINT, _SIZED) else (8 if kind == _EIGHT_BYTES else 4, at)
        if kind == _VARINT:
            yield number, size - 2**64 if size >= 2**63 else size
        elif at + size > len(data):
            raise ValueError("a field runs past the end")
        else:
            yield number, data[at : (at := at + size)]


def _read_varint(data: memoryview, at: int) -> tuple[int, int]:
    value = 0
    for count, byte in enumerate(data[at : at + 10]):
        value |= (byte & 0x7F) << 7 * count
        if byte < 0x80:
            return value, at + count + 1
    raise ValueError("a number has no end")


class Message:
    """A message whose fields do not repeat. An absent field reads as zero or empty."""

    _MOST_FIELDS = 10_000

    def __init__(self, data: Value) -> None:
        if isinstance(data, int):
            raise ValueError("a number stands in place of a message")
        self._fields: dict[int, Value] = {}
        for count, (number, value) in enumerate(fields(data)):
            if count > self._MOST_FIELDS:
                raise ValueError("too many fields")
            self._fields[number] = value

    def __contains__(self, number: int) -> bool:
        return number in self._fields

    def integer(self, number: int) -> int:
        value = self._fields.get(number, 0)
        if not isinstance(value, int):
            raise ValueError("bytes stand in place of a number")
        return value

    def data(self, number: int) -> memoryview:
        value = self._fields.get(number, memoryview(b""))
        if isinstance(value, int):
            raise ValueError("a number stands in place of bytes")
        return value

    def text(self, number: int) -> str:
        return str(self.data(number), "utf-8", "replace")

    def message(self, number: int) -> "Message":
        return Message(self.data(number))


def encode(*values: tuple[int, int | str | bytes]) -> bytes:
    """Zeros are written, since some of Gekko's fields have other defaults. Empty texts are not."""
    parts = []
    for number, value in values:
        if isinstance(value, int):
            parts += [_varint(number * 8 + _VARINT), _varint(value % 2**64)]
        elif value != "":
            data = value.encode() if isinstance(value, str) else value
            parts += [_varint(number * 8 + _SIZED), _varint(len(data)), data]
    return b"".join(parts)


def _varint(value: int) -> bytes:
    data = bytearray()
    while value >= 0x80:
        data.append(value & 0x7F | 0x80)
        value >>= 7
    return bytes([*data, value])
