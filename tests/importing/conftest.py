import pytest

from tests.importing.helpers import imported, private_mappings, text_file, workbook  # noqa: F401 (an autouse fixture)


@pytest.fixture
def from_csv(tmp_path):
    return lambda *rows, **form: imported(text_file(tmp_path / "list.csv", rows, **form))


@pytest.fixture
def from_sheet(tmp_path):
    return lambda *rows, edit=None: imported(workbook(tmp_path / "list.xlsx", edit, Sheet1=rows))
