"""Where a day's driving times come from, and what was learnt from driven legs, in words."""

from ridedesk.geography.learning import LEAST_LEGS
from ridedesk.language import plural, tr
from ridedesk.model.day import Day
from ridedesk.model.driving import Correction, Lesson
from ridedesk.model.records import Settings
from ridedesk.model.roads import Source


def source_text(day: Day) -> str:
    """Such as "Times: your table, then the map with town traffic, corrected by driven legs"."""
    settings = day.settings
    plain, with_towns = {
        Source.STRAIGHT: (tr("straight lines at {speed:g} km/h"), tr("an estimate that knows towns")),
        Source.MAP: (tr("the map, with no traffic"), tr("the map, with town traffic")),
        Source.SERVER: (tr("the OSRM server, with no traffic"), tr("the OSRM server, with town traffic")),
    }[settings.roads.source]
    text = (with_towns if settings.towns else plain).format(speed=settings.speed_kmh)
    if day.table:
        text = tr("your table, then {source}").format(source=text)
    if settings.time_factor != 1:
        text += f" × {settings.time_factor:g}"
    if day.correction.source:
        text = tr("{source}, corrected by driven legs").format(source=text)
    return tr("Times: {source}").format(source=text)


def lesson_sentences(lesson: Lesson, settings: Settings) -> list[str]:
    """What the driven legs teach. Empty where the project has none."""
    usual = [leg for leg in lesson.legs if not leg.is_wild]
    sentences = []
    if lesson.correction.source:
        planned, driven = sum(leg.planned_min for leg in usual), sum(leg.driven_min for leg in usual)
        took = tr("{count:,} driven legs took {driven:,.0f} minutes, where {planned:,.0f} were planned.")
        sentences += [took.format(count=len(usual), driven=driven, planned=planned), _change(lesson.correction)]
        if (km_factor := lesson.correction.km_factor) != 1:
            sentences.append(tr("Estimated kilometres are multiplied by {factor:g}.").format(factor=km_factor))
        if settings.time_factor != 1:
            sentences.append(tr("The driven legs outrank the factor on time: they correct whatever it gives."))
    elif lesson.legs:
        message = tr("Nothing is learnt yet. That takes {least} usable legs, and there are {count}.")
        sentences.append(message.format(least=LEAST_LEGS, count=len(usual)))
    if wild := len(lesson.legs) - len(usual):
        one, many = (
            tr("{n} leg is far from the rest, and is ignored."),
            tr("{n} legs are far from the rest, and are ignored."),
        )
        sentences.append(plural(wild, one, many))
    if waiting := len(lesson.unmeasured):
        one, many = tr("{n} leg is not measured on the roads yet."), tr("{n} legs are not measured on the roads yet.")
        sentences.append(plural(waiting, one, many))
    return sentences


def _change(correction: Correction) -> str:
    factor, added = correction.factor, correction.added_min
    if (factor, added) == (1, 0):
        return tr("So the times stay as they are.")
    if factor == 1:
        return tr("So every leg now takes {added:g} min longer.").format(added=added)
    if not added:
        return tr("So every leg now takes {factor:g} times as long.").format(factor=factor)
    message = tr("So every leg now takes {factor:g} times as long, plus {added:g} min.")
    return message.format(factor=factor, added=added)
