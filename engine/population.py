"""The plans being evolved, and the best one met so far."""

from engine.problem import Solution


class Population:
    def __init__(self, first: Solution) -> None:
        self.members = [first]
        self.best = first
        self.generation = 0
        self.improved_at = 0

    @property
    def mean_cost(self) -> float:
        return sum(member.cost for member in self.members) / len(self.members)

    def ranking(self) -> list[int]:
        """The members' indices, best first."""
        return sorted(range(len(self.members)), key=lambda index: self.members[index].rank)

    def consider(self, plan: Solution) -> bool:
        """Keep the plan as the best, if it is. Returns whether it was."""
        if better := plan.beats(self.best):
            self.best, self.improved_at = plan, self.generation
        return better

    def replace(self, index: int, plan: Solution) -> None:
        """Replace a member, unless one costs the same as the plan: copies have no differences to mutate with."""
        if all(plan.beats(member) or member.beats(plan) for member in self.members):
            self.members[index] = plan
