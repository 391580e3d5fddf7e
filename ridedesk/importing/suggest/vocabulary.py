"""The words by which headings are known, from resources/headings.toml, which explains how they are written."""

import re
import tomllib
from collections.abc import Mapping
from typing import Any

import resources

_DATA = tomllib.loads((resources.FOLDER / "headings.toml").read_text(encoding="utf-8"))


def _filled(spellings: str) -> str:
    return re.sub(r"<(\w+)>", lambda name: _filled(_DATA["words"][name[1]]).strip(), spellings)


def _section(entries: Mapping[str, Any]) -> dict[str, str]:
    found: dict[str, str] = {}
    for key, value in entries.items():
        found |= _section(_DATA["shared"][key.removeprefix("with_")]) if value is True else {key: _filled(value)}
    return found


def _patterns(entries: Mapping[str, str | list[str]]) -> dict[str, re.Pattern[str]]:
    return {key: re.compile(text if isinstance(text, str) else "|".join(text)) for key, text in entries.items()}


WORDS, SHEET_NAMES, PREFIXES = (_section(_DATA[name]) for name in ("words", "sheet_names", "prefixes"))
SPELLINGS = {table: _section(entries) for table, entries in _DATA["columns"].items()}
PLACE_OWNERS = {names: int(weight) for weight, names in _DATA["place_owners"].items()}
PATTERNS, KEYWORDS = _patterns(_DATA["patterns"]), _patterns(_DATA["keywords"])
