import pytest

from ridedesk.importing.files import import_files
from tests.importing.helpers import DATE, imported, private_mappings, proposed, text_file, workbook  # noqa: F401


@pytest.fixture
def from_csv(tmp_path):
    return lambda *rows, **form: imported(text_file(tmp_path / "list.csv", rows, **form))


@pytest.fixture
def from_sheet(tmp_path):
    return lambda *rows, edit=None: imported(workbook(tmp_path / "list.xlsx", edit, Sheet1=rows))


@pytest.fixture
def import_rows(project, tmp_path):
    return lambda *rows, date=DATE: import_files(project, [text_file(tmp_path / "list.csv", rows)], date)


@pytest.fixture
def answering(project, tmp_path):
    """Proposes some rows to the project, with the labels of the answers to give."""
    return lambda rows, *answers, **options: proposed(
        project, text_file(tmp_path / "list.csv", rows), *answers, **options
    )
