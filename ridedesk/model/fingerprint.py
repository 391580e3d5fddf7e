"""Short hashes that tell whether records have changed. They are stored in project files.

Only stated values count: a field that every record leaves at its default is not hashed, so adding a field to a record
leaves every stored fingerprint as it was. Field names count, and class names do not.
"""

import hashlib
import json
from collections.abc import Container, Sequence
from dataclasses import fields, is_dataclass
from operator import attrgetter
from typing import Any


def stated(records: Sequence[Any], ignoring: Container[str] = ()) -> dict[str, list[object]]:
    """The values of records of one dataclass, by field, without the fields that all leave at the default."""
    columns = {}
    for field in fields(records[0]) if records else ():
        if field.name not in ignoring:
            values = list(map(attrgetter(field.name), records))
            if values.count(field.default) < len(values):
                columns[field.name] = [float(value) if type(value) is int else value for value in values]
    return columns


def fingerprint(**parts: object) -> str:
    """Hash the named parts. One that is empty changes nothing."""
    text = json.dumps({name: part for name, part in parts.items() if part}, sort_keys=True, default=_plain)
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def _plain(value: object) -> object:
    return stated([value]) if is_dataclass(value) else str(value)
