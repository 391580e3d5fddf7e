import pytest

from ridedesk.model.driving import Correction, Lesson
from ridedesk.model.records import Settings
from ridedesk.reports.driving_times import lesson_sentences


@pytest.mark.parametrize(
    ("factor", "added_min", "sentence"),
    [
        (1, 0, "So the times stay as they are."),
        (1, 4, "So every leg now takes 4 min longer."),
        (1.3, 0, "So every leg now takes 1.3 times as long."),
        (1.3, 4, "So every leg now takes 1.3 times as long, plus 4 min."),
    ],
)
def test_what_was_learnt_is_said_in_words(factor, added_min, sentence):
    assert sentence in lesson_sentences(Lesson(Correction(factor, added_min, source="towns")), Settings())
