import zipfile

import pytest

from ridedesk.errors import UserError
from ridedesk.importing.sources.opening import read_sheets
from tests.importing.helpers import HEADER, ROWS, text_file, workbook


@pytest.mark.parametrize(
    ("row", "limit"),
    [(["x"] * 1200, "1,000 columns"), (["x" * 40_000, 1], "32,767 characters"), (["x" * 200_000, 1], "32,767")],
)
def test_an_absurd_row_is_refused_with_its_limit(tmp_path, row, limit):
    with pytest.raises(UserError, match=limit):
        read_sheets(text_file(tmp_path / "list.csv", [HEADER, row]))


def test_an_archive_that_unpacks_absurdly_is_refused_unread(tmp_path):
    path = workbook(tmp_path / "list.xlsx", Sheet1=[HEADER, *ROWS])
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", b" " * 25_000_000)
    with pytest.raises(UserError, match="200 times its size"):
        read_sheets(path)
