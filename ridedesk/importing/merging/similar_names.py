"""Names in the customer book that look like a name which is not in it."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from difflib import SequenceMatcher

from ridedesk.model.records import name_key

_LEGAL_FORMS = re.compile(r"^(?:ร้าน|บริษัท|บจก|หจก|คุณ|the )|จํากัด|\b(?:co|ltd|limited|inc|company|plc|gmbh)\b|[็-์]")
_ALIKE = 0.8
_COMMON = 300  # A fragment in more names than this says nothing about any of them.


class SimilarNames:
    def __init__(self, names: Iterable[str]) -> None:
        self._names_with: dict[str, list[str]] = defaultdict(list)
        for name in dict.fromkeys(names):
            for fragment in _fragments(_core(name)):
                self._names_with[fragment].append(name)

    def to(self, name: str) -> tuple[str, ...]:
        """The closest few, best first."""
        lists = (self._names_with.get(fragment, []) for fragment in sorted(_fragments(_core(name))))
        shared = Counter(other for names in lists if len(names) <= _COMMON for other in names)
        scored = sorted(((likeness(name, other), other) for other, _ in shared.most_common(5)), reverse=True)
        return tuple(other for score, other in scored[:3] if score)


def likeness(first: str, second: str) -> float:
    """From 0 to 1, and 0 unless they are close. Names with different numbers in them are different branches."""
    first, second = _core(first), _core(second)
    if re.findall(r"\d+", first) != re.findall(r"\d+", second):
        return 0
    ratio = SequenceMatcher(None, first, second).ratio()
    return ratio if ratio >= _ALIKE else 0


def _core(name: str) -> str:
    return re.sub(r"[^\wก-๛]", "", _LEGAL_FORMS.sub("", name_key(name)))


def _fragments(core: str) -> set[str]:
    return {f" {core} "[start : start + 3] for start in range(len(core))}
