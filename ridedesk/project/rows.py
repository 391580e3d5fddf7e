"""Records as table rows, and back. The conversion follows each dataclass's annotations."""

import datetime
import json
import sys
import zlib
from collections.abc import Callable
from dataclasses import is_dataclass
from enum import Enum
from functools import cache
from operator import call
from types import NoneType, UnionType
from typing import Any, TypeVar, get_args, get_origin, get_type_hints

from ridedesk.model.copying import field_values, given_fields
from ridedesk.model.schedule import Schedule

Row = tuple[Any, ...]
Reader = Callable[[Any], Any]
R = TypeVar("R")

_LIMITS = {"latitude": 90.0, "longitude": 180.0}


@cache
def column_names(kind: type) -> tuple[str, ...]:
    return tuple(field.name for field in given_fields(kind))


def column_hints(kind: type) -> dict[str, Any]:
    """The type of each stored field, in order."""
    hints = get_type_hints(kind)
    return {name: hints[name] for name in column_names(kind)}


def uid_index(kind: type) -> int:
    """Where the uid stands in a row of this kind."""
    return column_names(kind).index("uid")


def to_row(record: Any) -> Row:
    return tuple([value if type(value) in _STORED_AS_IS else to_cell(value) for value in field_values(record)])


def from_row(kind: type[R], row: Row) -> R:
    """The record that a row holds. A value that its field could not hold raises `ValueError` or `TypeError`."""
    return kind(*map(call, cell_readers(kind).values(), row))  # type: ignore[arg-type]


_STORED_AS_IS = frozenset({str, int, float, bool, bytes, NoneType})
_JSON = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), default=lambda value: _to_json(value))


def to_cell(value: object) -> object:
    """A field's value as SQLite stores it."""
    if type(value) in _STORED_AS_IS:
        return value
    if value == ():
        return "[]"
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, Enum):
        return value.value
    if isinstance(value, float):
        return float(value)
    if isinstance(value, Schedule):  # A year of issued plans would otherwise be most of the file.
        return zlib.compress(_JSON.encode(value).encode())
    return _JSON.encode(value)


def _to_json(value: Any) -> object:
    if isinstance(value, datetime.date):
        return value.isoformat()
    return {name: getattr(value, name) for name in column_names(value.__class__)}


@cache
def cell_readers(kind: type) -> dict[str, Reader]:
    """For each field, in order, the function that checks a stored cell and gives the field's value."""
    readers = {}
    for name, hint in column_hints(kind).items():
        read = _reader(hint)
        if hint is Schedule:
            read = _from_packed_json(read)
        elif is_dataclass(hint) or get_origin(hint) is tuple or hasattr(hint, "_fields"):
            read = _from_json(read)
        elif hint in (float, float | None):
            read = _within(_LIMITS.get(name, sys.float_info.max), read)
        readers[name] = read
    return readers


def _from_json(read: Reader) -> Reader:
    return lambda text: () if text == "[]" else read(json.loads(text))


def _from_packed_json(read: Reader) -> Reader:
    return lambda packed: read(json.loads(zlib.decompress(packed)))


def _within(limit: float, read: Reader) -> Reader:
    def checked(value: Any) -> Any:
        if type(value) is not float:
            return read(value)
        if not -limit <= value <= limit:
            raise ValueError(value)
        return value

    return checked


def _whole_number(value: Any) -> int:
    if type(value) is int:
        return value
    if value % 1 != 0:
        raise ValueError(value)
    return int(value)


def _one_of(*types: type) -> Reader:
    def checked(value: Any) -> Any:
        if type(value) not in types:
            raise TypeError(value)
        return value

    return checked


def _named_tuple(kind: Any, readers: list[Reader]) -> Reader:
    """Values that are all of their fields' own types need no reader each, which matters for thousands of lines."""
    types = list(get_type_hints(kind).values())
    return lambda values: kind._make(values) if list(map(type, values)) == types else kind(*map(call, readers, values))


@cache
def _reader(hint: Any) -> Reader:
    """A function from a plain value to the annotated type."""
    if get_origin(hint) is UnionType:
        present = _reader(get_args(hint)[0])
        return lambda value: None if value is None else present(value)
    if get_origin(hint) is tuple:
        item, listed = _reader(get_args(hint)[0]), _one_of(list)
        return lambda values: tuple(map(item, listed(values)))
    if hint is int:
        return _whole_number
    if hint in (str, bytes):
        return _one_of(hint)
    if hint is float:
        return _one_of(float, int)
    if hint is bool:
        return {0: False, 1: True}.__getitem__
    if issubclass(hint, datetime.date):
        return hint.fromisoformat  # type: ignore[no-any-return]
    if issubclass(hint, Enum):
        return hint  # type: ignore[no-any-return]
    readers = {name: _reader(inner) for name, inner in get_type_hints(hint).items()}
    if issubclass(hint, tuple):
        return _named_tuple(hint, list(readers.values()))
    return lambda values: hint(**{name: readers[name](value) for name, value in values.items()})
