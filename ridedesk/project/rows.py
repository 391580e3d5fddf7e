"""Records as table rows, and back. The conversion follows each dataclass's annotations."""

import datetime
import json
import zlib
from collections.abc import Callable
from dataclasses import fields, is_dataclass
from enum import Enum
from functools import cache
from types import NoneType, UnionType
from typing import Any, TypeVar, get_args, get_origin, get_type_hints

from ridedesk.model.schedule import Schedule

Row = tuple[Any, ...]
R = TypeVar("R")


@cache
def column_names(kind: type) -> tuple[str, ...]:
    return tuple(field.name for field in fields(kind))


def uid_index(kind: type) -> int:
    """Where the uid stands in a row of this kind."""
    return column_names(kind).index("uid")


def to_row(record: Any) -> Row:
    values = (getattr(record, name) for name in column_names(record.__class__))
    return tuple(map(to_cell, values))


def from_row(kind: type[R], row: Row) -> R:
    values = list(row)
    for index, read in _cell_readers(kind):  # type: ignore[arg-type]
        values[index] = read(values[index])
    return kind(*values)


_STORED_AS_IS = frozenset({str, int, float, bool, bytes, NoneType})
_JSON = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), default=lambda value: _to_json(value))


def to_cell(value: object) -> object:
    """A field's value as SQLite stores it."""
    if type(value) in _STORED_AS_IS:
        return value
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, Enum):
        return value.value
    if isinstance(value, float):
        return float(value)
    if isinstance(value, Schedule):  # A year of issued plans would otherwise be most of the file.
        return zlib.compress(_JSON.encode(value).encode())
    return "[]" if value == () else _JSON.encode(value)


def _to_json(value: Any) -> object:
    if isinstance(value, datetime.date):
        return value.isoformat()
    return {name: getattr(value, name) for name in column_names(value.__class__)}


@cache
def _cell_readers(kind: type) -> list[tuple[int, Callable[[Any], Any]]]:
    readers: list[tuple[int, Callable[[Any], Any]]] = []
    for index, hint in enumerate(get_type_hints(kind).values()):
        read = _reader(hint)
        if hint is Schedule:
            readers.append((index, _from_packed_json(read)))
        elif is_dataclass(hint) or get_origin(hint) is tuple:
            readers.append((index, _from_json(read)))
        elif read is not _unchanged:
            readers.append((index, read))
    return readers


def _from_json(read: Callable[[Any], Any]) -> Callable[[str], Any]:
    return lambda text: () if text == "[]" else read(json.loads(text))


def _from_packed_json(read: Callable[[Any], Any]) -> Callable[[bytes], Any]:
    return lambda packed: read(json.loads(zlib.decompress(packed)))


def _unchanged(value: Any) -> Any:
    return value


@cache
def _reader(hint: Any) -> Callable[[Any], Any]:
    """A function from a plain value to the annotated type."""
    if get_origin(hint) is UnionType:
        present = _reader(get_args(hint)[0])
        return _unchanged if present is _unchanged else lambda value: None if value is None else present(value)
    if get_origin(hint) is tuple:
        item = _reader(get_args(hint)[0])
        return lambda values: tuple(map(item, values))
    if hint in (str, int, float, bytes):
        return _unchanged
    if issubclass(hint, datetime.date):
        return hint.fromisoformat  # type: ignore[no-any-return]
    if issubclass(hint, tuple):
        return lambda values: hint(*values)
    if issubclass(hint, bool | Enum):
        return hint  # type: ignore[no-any-return]
    readers = {name: _reader(inner) for name, inner in get_type_hints(hint).items()}
    return lambda values: hint(**{name: readers[name](value) for name, value in values.items()})
