"""Means with their spread, and the lines that report a race."""

import math
from collections import defaultdict
from statistics import fmean, variance


def spread(named_values, form):
    """Write the mean of (instance, value) pairs, with its standard error and the range of the values.

    Each instance weighs the same. The error is that between the seeds of each instance, so it needs two runs of each.
    """
    groups = defaultdict(list)
    for name, value in named_values:
        groups[name].append(value)
    values = [value for group in groups.values() for value in group]
    text = format(fmean(map(fmean, groups.values())), form)
    if min(map(len, groups.values())) > 1:
        error = math.sqrt(sum(variance(group) / len(group) for group in groups.values())) / len(groups)
        text += f" ± {error:{form}}"
    return f"{text} ({min(values):{form}} to {max(values):{form}})" if len(values) > 1 else f"{text} (one run)"


def summary(results):
    """Describe one solver's runs. Infeasible ones are counted, and left out of the mean."""
    sound = [each for each in results if each["feasible"]]
    if not sound:
        return "no feasible plan"
    key, label, form = ("gap", "gap %", ".3f") if _have_gaps(sound) else ("cost", "cost", ",.2f")
    parts = [f"{label} {spread([(each['name'], each[key]) for each in sound], form)}"]
    if len(sound) < len(results):
        parts.append(f"{len(results) - len(sound)} INFEASIBLE and left out")
    parts.append(f"longest run {max(each['took_s'] for each in results):.1f} s")
    if firsts := [each["first_s"] for each in sound if each.get("first_s") is not None]:
        parts.append(f"first whole plan within {max(firsts):.2f} s")
    return ", ".join(parts)


def comparison(pairs):
    """Compare the first of each pair of runs with the second, where both are feasible."""
    sound = [(one, other) for one, other in pairs if one["feasible"] and other["feasible"]]
    if not sound:
        return "no pair to compare"
    ratios = [(one["name"], one["cost"] / other["cost"]) for one, other in sound]
    cheaper, dearer = sum(ratio < 1 - 1e-7 for _, ratio in ratios), sum(ratio > 1 + 1e-7 for _, ratio in ratios)
    text = f"cost ratio {spread(ratios, '.4f')}, cheaper in {cheaper} and dearer in {dearer} of {len(sound)}"
    if _have_gaps(one for one, _ in sound):
        gap, other_gap = (fmean(each["gap"] for each in side) for side in zip(*sound, strict=True))
        if other_gap >= 0.001:  # Below this, a gap is only the rounding of the best known cost.
            text += f", ratio of the gaps {gap / other_gap:.2f}"
    return text


def _have_gaps(results):
    return all(each.get("gap") is not None for each in results)
