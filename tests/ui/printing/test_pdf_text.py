import datetime
import re
from dataclasses import replace

import pytest
from pypdf import PdfReader

from ridedesk.ui.printing.pdf import write_pdf
from tests.days import DATE, order
from tests.papers import full_schedule, night_schedule, one_route

pytestmark = pytest.mark.usefixtures("qapp")


@pytest.mark.parametrize("name", ["ร้านน้ำดื่ม", "ป้าปี่ ฟ้ำ ปั๊ม ฝึก", "กตัญญู ฎุ ฐุ กีฬา ฤๅ", "คำ office"])
def test_a_name_is_in_the_pdf_as_it_was_typed(tmp_path, name):
    write_pdf(one_route([order("A", 5, customer=name)], vehicle=name), tmp_path / "routes.pdf")
    for page in PdfReader(tmp_path / "routes.pdf", strict=True).pages:
        glyphs = re.sub("\u0e4d([\u0e48-\u0e4b]?)\u0e32", "\\1\u0e33", page.extract_text())
        stated = re.findall(r"/ActualText <(\w+)>", page.get_contents().get_data().decode())
        assert name.replace(" ", "") in glyphs.replace(" ", "")  # pypdf guesses spaces from the gaps.
        assert name.removesuffix("office") in "".join(bytes.fromhex(text).decode("utf-16") for text in stated)


def test_several_dates_follow_one_another(tmp_path):
    later = [DATE + datetime.timedelta(days) for days in (1, 2)]
    dates = [
        replace(full_schedule(), date=later[1]),
        replace(night_schedule(), date=later[0], routes=()),
        night_schedule(),
    ]
    write_pdf(dates, tmp_path / "week.pdf")
    texts = [page.extract_text() for page in PdfReader(tmp_path / "week.pdf").pages]
    days = [re.search(r"(\d) Mar 2030", text)[1] for text in texts]
    assert (days == sorted(days), set(days)) == (True, {"4", "5", "6"})
    assert "D-1" in texts[days.index("6") - 1]
