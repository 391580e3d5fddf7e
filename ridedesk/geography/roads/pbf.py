"""Reading an OpenStreetMap file a few megabytes at a time, so that progress can be shown."""

import struct
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

import osmium

_PIECE_BYTES = 4 << 20
_MAX_HEADER_BYTES = 64 << 10
_SIZE_FIELD, _VARINT = 3, 0  # In a BlobHeader: see wiki.openstreetmap.org/wiki/PBF_Format.


class MapFile:
    """A PBF file as pieces, each a small PBF file of whole blocks. Damage raises `RuntimeError`, as in osmium."""

    def __init__(self, path: Path) -> None:
        self._path = path
        with path.open("rb") as file:
            ends = list(_block_ends(file, path.stat().st_size))
            file.seek(0)
            self._head = file.read(ends[0])
        self._spans: list[tuple[int, int]] = []
        start = ends[0]
        for end in ends[1:]:
            if end - start >= _PIECE_BYTES or end == ends[-1]:
                self._spans.append((start, end))
                start = end

    def __len__(self) -> int:
        return len(self._spans)

    def header(self) -> osmium.io.Header:
        with osmium.io.Reader(osmium.io.FileBuffer(self._head, "pbf"), osmium.osm.NOTHING) as reader:
            return reader.header()

    def piece(self, number: int) -> osmium.io.FileBuffer:
        start, end = self._spans[number]
        with self._path.open("rb") as file:
            file.seek(start)
            return osmium.io.FileBuffer(self._head + file.read(end - start), "pbf")


def _block_ends(file: BinaryIO, size: int) -> Iterator[int]:
    while file.tell() < size:
        try:
            (length,) = struct.unpack(">I", file.read(4))
            header = iter(file.read(min(length, _MAX_HEADER_BYTES)))
            end = file.tell() + _data_size(header)
        except (struct.error, StopIteration) as error:
            raise RuntimeError("A block has no header.") from error
        if end > size:
            raise RuntimeError("The last block is cut short.")
        yield file.seek(end)


def _data_size(header: Iterator[int]) -> int:
    while True:
        field, kind = divmod(_varint(header), 8)
        value = _varint(header)
        if field == _SIZE_FIELD:
            return value
        for _ in range(0 if kind == _VARINT else value):
            next(header)


def _varint(data: Iterator[int]) -> int:
    value = shift = 0
    while (byte := next(data)) & 0x80:
        value, shift = value | (byte & 0x7F) << shift, shift + 7
    return value | byte << shift
