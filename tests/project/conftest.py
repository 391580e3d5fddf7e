import pytest

from ridedesk.project.project import Project
from tests import days


@pytest.fixture
def path(tmp_path):
    """A closed project of 300 orders, at a path with Thai, spaces and the marks that a URI would take for its own."""
    path = tmp_path / "ฝ่าย ขนส่ง 100%" / "ไข่ #1.ridedesk"
    path.parent.mkdir()
    with Project.create(path) as project:
        days.store(project, days.day([days.order(str(n), n, needs=("chilled",)) for n in range(300)], [days.truck()]))
    return path
