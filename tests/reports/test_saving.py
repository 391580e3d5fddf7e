import errno
import zipfile

import pytest
from openpyxl import Workbook

from ridedesk.reports.excel.saving import save_workbook


def test_the_file_is_closed_after_a_failure(tmp_path, monkeypatch):
    archives = []

    def fill_the_disk(archive, *_):
        archives.append(archive)
        raise OSError(errno.ENOSPC, "")

    monkeypatch.setattr(zipfile.ZipFile, "writestr", fill_the_disk)
    with pytest.raises(OSError, match=str(errno.ENOSPC)):
        save_workbook(Workbook(), tmp_path / "plan.xlsx")
    assert archives[0].fp is None
