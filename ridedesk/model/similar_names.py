"""Names in the customer book that look like a name which is not in it."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from difflib import SequenceMatcher

from ridedesk.model.records import name_key

_LEGAL_FORMS = re.compile(r"^(?:ร้าน|บริษัท|บจก|หจก|คุณ|the )|จํากัด|\b(?:co|ltd|limited|inc|company|plc|gmbh)\b|[็-์]")
_MIN_SIMILARITY = 0.8
_MAX_NAMES_PER_TRIGRAM = 300  # A trigram in more names than this says nothing about any of them.


class SimilarNames:
    """An index of names by their runs of three letters (trigrams), for finding near matches quickly."""

    def __init__(self, names: Iterable[str]) -> None:
        self._names_with: dict[str, list[str]] = defaultdict(list)
        for name in dict.fromkeys(names):
            for trigram in _trigrams(base_name(name)):
                self._names_with[trigram].append(name)

    def closest_to(self, name: str) -> tuple[str, ...]:
        """The closest few, best first."""
        lists = (self._names_with.get(trigram, []) for trigram in sorted(_trigrams(base_name(name))))
        shared = Counter(other for names in lists if len(names) <= _MAX_NAMES_PER_TRIGRAM for other in names)
        scored = sorted(((similarity(name, other), other) for other, _ in shared.most_common(5)), reverse=True)
        return tuple(other for score, other in scored[:3] if score)


def similarity(first: str, second: str) -> float:
    """How alike two names are, from 0 to 1. It is 0 unless they are close and hold the same (branch) numbers."""
    first, second = base_name(first), base_name(second)
    if re.findall(r"\d+", first) != re.findall(r"\d+", second):
        return 0
    ratio = SequenceMatcher(None, first, second).ratio()
    return ratio if ratio >= _MIN_SIMILARITY else 0


def base_name(name: str) -> str:
    """The name without company words, tone marks, spaces or punctuation."""
    return re.sub(r"[^\wก-๛]", "", _LEGAL_FORMS.sub("", name_key(name)))


def _trigrams(name: str) -> set[str]:
    return {f" {name} "[start : start + 3] for start in range(len(name))}
