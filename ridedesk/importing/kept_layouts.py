"""Keeping accepted layouts in the project, by heading, and finding the one that suits a later file."""

import json
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, replace
from typing import Any, NamedTuple

from ridedesk.importing.cells.text import as_text
from ridedesk.importing.cells.times import ClockStyle
from ridedesk.importing.draft import Draft, FoundTable, Heading
from ridedesk.importing.fields import field_titles
from ridedesk.importing.layout import TEXT, Choices, Field, Use
from ridedesk.importing.old_mappings import has_old_mapping, old_mapping
from ridedesk.importing.problems import ONCE, Problem
from ridedesk.importing.sources.sheet import Sheet, column_letters
from ridedesk.importing.suggest.fitting import holds_numbers
from ridedesk.importing.suggest.grids import heading_date
from ridedesk.model.columns import TABLES, Table
from ridedesk.model.layouts import SavedAnswer, SavedColumn, SavedLayout
from ridedesk.model.records import name_key
from ridedesk.project.change import Change

_MOST_KEPT = 100
_LEAST_LIKENESS = 0.5  # The share of their headings that two layouts of one list have in common.
_ROWS_SEARCHED = 30


class KeptChoices(NamedTuple):
    """What was accepted for a table with much the same headings.

    `new` are the columns that it lacked, and `missing` the headings of those that were read and are now gone.
    """

    choices: Choices
    likeness: float = 1.0
    new: frozenset[int] = frozenset()
    missing: tuple[str, ...] = ()
    is_included: bool = True
    left_out_sheets: frozenset[str] = frozenset()

    @property
    def is_whole(self) -> bool:
        """Whether the table is surely of the same kind: nothing that was read is gone, and little is new."""
        return self.is_included and not self.missing and self.likeness > 0.7


def kept_choices(
    found: FoundTable, layouts: Sequence[SavedLayout], tables: Sequence[Table] = TABLES
) -> dict[Table, KeptChoices]:
    """For each kind of table, what the most like and then the latest of the project's layouts says of this one."""
    columns = {name_key(heading): at for at, heading in _headings(found).items()}
    kept = {}
    for table in tables:
        alike = [(_likeness(columns, each), each.uid, each) for each in layouts if each.table_name == table.english]
        alike = [each for each in alike if each[0] >= (_LEAST_LIKENESS if found.header else 1)]
        left_out = frozenset(each.left_out_sheet for *_, each in alike) - {""}
        if taken := [each for each in alike if not each[2].left_out_sheet]:
            likeness, _, layout = max(taken, key=lambda each: each[:2])
            kept[table] = _applied(layout, table, columns, found)._replace(likeness=likeness, left_out_sheets=left_out)
        elif left_out:
            kept[table] = KeptChoices(Choices(), is_included=False, left_out_sheets=left_out)
    if not any(each.likeness == 1 and each.is_included for each in kept.values()) and (old := old_mapping(found)):
        for table in TABLES if old.table is None else [old.table]:
            kept[table] = KeptChoices(replace(old, table=None), is_included=old.table is not None)
    return kept


def kept_header(sheet: Sheet, layouts: Sequence[SavedLayout]) -> range | None:
    """The row near the top whose headings have been accepted before."""
    for row, cells in enumerate(sheet.rows[:_ROWS_SEARCHED]):
        titles = list(map(as_text, cells))
        keys = set(map(name_key, titles)) - {""}
        is_kept = any(not each.left_out_sheet and _likeness(keys, each) > 0.7 for each in layouts)
        if is_kept or (keys and has_old_mapping(titles)):
            return range(row, row + 1)
    return None


def layouts_to_keep(drafts: Iterable[Draft], questions: Sequence[Problem]) -> list[SavedLayout]:
    """The layouts of an accepted import, in which each question left open is answered as it was suggested."""
    layouts = {}
    for draft in (each for each in drafts if each.layout.included or each.layout.why_left_out):
        asked = [each.question for each in questions if each.question and draft.holds(each)]
        answers = {each.key: each.answers[0].value for each in asked} | dict(draft.choices.answers)
        columns = tuple(SavedColumn(heading, _use_text(draft, at)) for at, heading in _headings(draft).items())
        lasting = tuple(SavedAnswer(*pair) for pair in sorted(answers.items()) if not pair[0].startswith(ONCE))
        layout = SavedLayout(draft.table.english, columns, lasting, "" if draft.layout.included else draft.sheet.name)
        layouts[_identity(layout)] = layout
    return list(layouts.values())


def keep_layouts(layouts: Sequence[SavedLayout], stored: Sequence[SavedLayout], change: Change) -> None:
    """Store the layouts in place of those with the same headings. Beyond the limit, the earliest are dropped."""
    new = [each for each in layouts if each not in [replace(other, uid=0) for other in stored]]
    others = [each for each in stored if _identity(each) not in map(_identity, new)]
    for layout in (each for each in stored if each not in others[len(new) - _MOST_KEPT :]):
        change.delete(layout)
    for layout in new:
        change.put(layout)


def _identity(layout: SavedLayout) -> tuple[object, ...]:
    """What two layouts share if the later one replaces the earlier."""
    return layout.left_out_sheet, frozenset(name_key(column.heading) for column in layout.columns)


def _headings(found: FoundTable) -> dict[int, str]:
    """Each column's heading, made to differ from the others. Dates and empty columns with no heading have none."""
    seen: Counter[str] = Counter()
    headings = {}
    for at, heading in enumerate(found.headings):
        if (heading.titles or heading.sample) and not heading_date(heading):
            title = " ".join(heading.title.split()) or f"({column_letters(at)})"
            seen[name_key(title)] += 1
            headings[at] = title + f" ({seen[name_key(title)]})" * (seen[name_key(title)] > 1)
    return headings


def _likeness(keys: Iterable[str], layout: SavedLayout) -> float:
    own, saved = set(keys), {name_key(column.heading) for column in layout.columns}
    return len(own & saved) / max(len(own), len(saved), 1)


def _applied(layout: SavedLayout, table: Table, columns: Mapping[str, int], found: FoundTable) -> KeptChoices:
    now = {key: found.headings[at] for key, at in columns.items()}
    saved = {name_key(title): (title, _use(use, table, now.get(name_key(title)))) for title, use in layout.columns}
    uses = {columns[key]: use for key, (_, use) in saved.items() if use and key in columns}
    missing = tuple(title for key, (title, use) in saved.items() if isinstance(use, Field) and key not in columns)
    new = frozenset(at for key, at in columns.items() if key not in saved)
    return KeptChoices(Choices(columns=uses, answers=dict(layout.answers)), new=new, missing=missing)


def _use_text(draft: Draft, column: int) -> str:
    """The column's use as it is saved. A unit that the title gave is left out, since tomorrow's may give another."""
    use, heading = draft.layout.uses[column], draft.headings[column]
    if not heading.sample and column not in draft.choices.columns:
        return ""
    saved = {key: value for key, value in asdict(use).items() if value not in (None, "", ())}
    if "unit" in saved and saved["unit"] in draft.titles_above.lower() and saved["unit"] not in heading.title.lower():
        del saved["unit"]
    return json.dumps(saved or {"figures": holds_numbers(heading)}, ensure_ascii=False)


def _use(text: str, table: Table, heading: Heading | None) -> Use | None:
    """The use that was saved, if this table can have it. A column of words that now has figures is no longer text."""
    with suppress(ValueError, TypeError, KeyError, AttributeError):
        saved: dict[str, Any] = json.loads(text)
        if "figures" in saved:
            return TEXT if saved["figures"] or not (heading and holds_numbers(heading)) else None
        clock = ClockStyle(saved["clock"]) if "clock" in saved else None
        saved |= {"given": tuple(map(tuple, saved.get("given", ()))), "clock": clock}
        field = Field(**saved)
        return field if field.key in field_titles(table) else None
    return None
