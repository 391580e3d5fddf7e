"""A driver's clock, followed forwards through driving, rests and waits."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from ridedesk.model.records import VehicleType
from ridedesk.model.schedule import Activity, ActivityKind
from ridedesk.model.time_window import Windows

TOLERANCE_S = 0.5
_MOST_RESTS_LISTED = 24  # More in one leg can only come from a mistyped interval, and are listed as one.


class RestRule(NamedTuple):
    """The driver rests for `rest_s` after each `after_s` of driving."""

    after_s: float = math.inf
    rest_s: float = math.inf

    @classmethod
    def of(cls, kind: VehicleType) -> "RestRule":
        return (
            cls(3600 * kind.rest_after_hours, 60 * kind.rest_min) if kind.rest_after_hours and kind.rest_min else cls()
        )

    def rests_in(self, driving_s: float) -> int:
        """How many rests break up this much driving."""
        return max(0, math.ceil((driving_s - TOLERANCE_S) / self.after_s) - 1)

    def elapsed_s(self, driving_s: float) -> float:
        """How long this much driving takes a fresh driver, with its rests."""
        rests = self.rests_in(driving_s)
        return driving_s + rests * self.rest_s if rests else driving_s


@dataclass
class DriverClock:
    """Follows a route forwards, and notes how much later it could have started.

    Up to `slack_s` later, each stop keeps its window and each wait that was a rest still is one. More than
    `last_slack_s` later, the route is late.
    """

    rule: RestRule
    now_s: float
    driven_s: float = 0.0
    waited_s: float = 0.0
    slack_s: float = math.inf
    last_slack_s: float = math.inf
    is_late: bool = False
    activities: list[Activity] = field(default_factory=list)

    def spend(self, doing: ActivityKind, seconds: float) -> None:
        if seconds > 1e-6:
            self.activities.append(Activity(doing, self.now_s, self.now_s + seconds))
        self.now_s += seconds

    def drive(self, seconds: float) -> None:
        after_s, rest_s = self.rule
        rests = self.rule.rests_in(self.driven_s + seconds) if after_s < math.inf else 0
        for count in [1] * rests if rests <= _MOST_RESTS_LISTED else [rests]:
            stretch_s = count * after_s - self.driven_s
            self.spend(ActivityKind.DRIVING, stretch_s)
            self.spend(ActivityKind.RESTING, count * rest_s)
            seconds, self.driven_s = seconds - stretch_s, 0.0
        self.spend(ActivityKind.DRIVING, seconds)
        self.driven_s += seconds

    def wait_for(self, windows: Windows) -> None:
        """Wait until the first window that has not closed is open."""
        from_s, until_s = windows[window_index(windows, self.now_s)]
        if (wait_s := from_s - self.now_s) > 0:
            self.spend(ActivityKind.WAITING, wait_s)
            self.waited_s += wait_s
            if wait_s >= self.rule.rest_s - TOLERANCE_S:
                self.driven_s = 0.0
                self.slack_s = min(self.slack_s, max(0.0, self.waited_s - self.rule.rest_s))
        self.slack_s = min(self.slack_s, self._slack_to(until_s))
        self.keep_deadline(windows[-1].until_s)

    def keep_deadline(self, until_s: float) -> None:
        if until_s < math.inf:
            self.is_late |= self.now_s > until_s + TOLERANCE_S
            self.last_slack_s = min(self.last_slack_s, self._slack_to(until_s))
            self.slack_s = min(self.slack_s, self.last_slack_s)

    def _slack_to(self, until_s: float) -> float:
        return self.waited_s + max(0.0, until_s - self.now_s)


def window_index(windows: Windows, now_s: float) -> int:
    """Which is the first window that has not closed, or the last if all have."""
    for index, window in enumerate(windows):
        if now_s <= window.until_s + TOLERANCE_S:
            return index
    return len(windows) - 1
