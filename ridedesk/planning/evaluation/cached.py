"""Evaluating one plan after another on the same day, at the cost of only what differs between them."""

from dataclasses import replace

from ridedesk.geography.sources import DayDistances, distances_of
from ridedesk.model.day import Day
from ridedesk.model.plan import Pin, Plan, PlanClock, Route
from ridedesk.model.products import returnable_names
from ridedesk.model.schedule import RouteSchedule, Schedule
from ridedesk.planning.compare import figures_of
from ridedesk.planning.editing.edits import still_valid
from ridedesk.planning.evaluation.evaluate import evaluate, evaluate_route, left_over
from ridedesk.planning.evaluation.remedies import UnservedExplainer
from ridedesk.planning.evaluation.road_notes import RoadNotes
from ridedesk.planning.evaluation.stock import with_stock


class CachedEvaluator:
    """Gives what `evaluate` gives, working out only the routes that changed. Use it from one thread at a time."""

    def __init__(self, day: Day) -> None:
        self.day = day
        self._start_afresh()

    def for_day(self, day: Day) -> "CachedEvaluator":
        """An evaluator for a changed day. Where only orders changed, it reuses the routes that carry none of those.

        Nothing is reused on roads, since more legs may have been measured.
        """
        later = CachedEvaluator(day)
        if not (self._notes or later._notes) and replace(day, orders=()) == replace(self.day, orders=()):
            later._follow(self._clock)
            now = day.order_by_uid
            changed = {old.uid for old in self.day.orders if (new := now.get(old.uid)) is not old and new != old}
            later._routes = {
                key: timed
                for key, timed in self._routes.items()
                if changed.isdisjoint(part.order_uid for part in key[0].parts())
            }
        return later

    def _start_afresh(self) -> None:
        self._distances = distances_of(self.day)
        self._notes = RoadNotes(self._distances) if isinstance(self._distances, DayDistances) else None
        self._follow(self.day.clock)

    def _follow(self, clock: PlanClock) -> None:
        """Begin on plans of another time of day."""
        self._clock = clock
        self._routes: dict[tuple[Route, tuple[Pin, ...]], RouteSchedule] = {}
        self._explainer = UnservedExplainer(self.day.at(clock), self._distances)
        self._last: tuple[Plan, Schedule] | None = None

    def schedule(self, plan: Plan) -> Schedule:
        """Evaluate the plan. The same routes and pins as last time give the same object."""
        if isinstance(self._distances, DayDistances) and not self._distances.is_current:
            self._start_afresh()
        if plan.clock != self._clock:
            self._follow(plan.clock)
        if self._notes and self._notes.has_news:
            self._last = None
        if len({route.vehicle for route in plan.routes}) < len(plan.routes):
            return evaluate(self.day, plan)
        if self._last and (self._last[0].routes, self._last[0].pins) == (plan.routes, plan.pins):
            return self._last[1]
        day, kept = self.day, still_valid(self.day, plan)
        routes = self._timed(kept)
        unserved = self._explainer.explain(kept, routes, left_over(day, kept))
        made = Schedule(
            day.date,
            day.settings,
            day.depots,
            day.carriers,
            routes,
            unserved,
            self._distances.estimated,
            returnable=returnable_names(day.products),
        )
        made = with_stock(day, made)
        if self._notes:
            made = self._notes.added_to(made)
        self._last = plan, made
        return made

    def prepare(self, plan: Plan | None) -> None:
        """Fill the caches with all that showing the day and the plan will ask for. Call it on a worker's thread."""
        day = self.day
        _ = day.fingerprint, day.places, day.located_uids, day.order_by_uid
        if plan:
            figures_of(self.schedule(plan))

    def _timed(self, plan: Plan) -> tuple[RouteSchedule, ...]:
        """The routes' schedules, cached by route and by the pins of its orders."""
        day, known, self._routes = self.day.at(plan.clock), self._routes, {}
        for route in plan.routes:
            carried = {part.order_uid for part in route.parts()} if plan.pins else set()
            key = route, tuple(pin for pin in plan.pins if pin.order_uid in carried)
            self._routes[key] = known.get(key) or evaluate_route(day, route, self._distances, key[1])
        return tuple(self._routes.values())
