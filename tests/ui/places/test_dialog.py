import pytest
from PySide6.QtCore import Qt

from ridedesk.model.place import Located, Place
from ridedesk.model.records import Customer
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.places.dialog import ToPlaceDialog
from tests import days
from tests.short_link_server import link_server  # noqa: F401 (a fixture)

LEFT = Qt.MouseButton.LeftButton
LINK = "https://maps.app.goo.gl/Ab1"


@pytest.fixture
def opened(qtbot, project):
    def with_customers(*customers):
        days.store(project, days.day([], [days.truck()]))
        with project.change("Add") as change:
            for customer in customers:
                change.put(customer)
        dialog = ToPlaceDialog(None, ProjectContext(project, days.DATE))
        qtbot.addWidget(dialog, before_close_func=lambda dialog: dialog.reject())
        dialog.show()
        return dialog

    return with_customers


def test_a_candidate_then_a_plus_code_and_the_list_is_empty(qtbot, project, opened):
    dialog = opened(Customer("A", address="ต.ในเมือง"), Customer("B", address="อ.เมือง ขอนแก่น"))
    results = dialog.finder.results
    assert (results.count(), dialog.save.isEnabled()) == (22, False)
    results.setCurrentItem(results.findItems("Mueang Khon Kaen", Qt.MatchFlag.MatchContains)[0])
    qtbot.mouseClick(dialog.save, LEFT)
    assert (project.customers()[0].located, dialog.name.text()) == (Located.SUBDISTRICT, "B")
    for _ in "BA":
        dialog.finder.search.setText("CRJF+RC")
        qtbot.keyClick(dialog.finder.search, Qt.Key.Key_Return)
        if dialog.name.text() == "A":  # Its address does not say which of the code's repeats is meant.
            assert "needs its district" in dialog.finder.status.text()
            qtbot.mouseClick(dialog.finder.map, LEFT)
        qtbot.mouseClick(dialog.save, LEFT)
    assert project.customers()[1].place == pytest.approx((16.4321, 102.8236), abs=2e-4)
    assert (dialog.listed, dialog.save.isEnabled()) == ([], False)


def test_a_pin_can_be_kept_for_a_changed_address(qtbot, project, opened):
    dialog = opened(Customer("A", latitude=16.0, longitude=103.0, address="2 New Road", placed_for="1 Old Road"))
    assert "1 Old Road" in dialog.warning.text()
    qtbot.mouseClick(dialog.save, LEFT)
    assert (project.customers()[0].place, dialog.listed) == (Place(16, 103), [])


def test_the_browser_is_given_the_address_as_text(qtbot, opened, monkeypatch):
    links = []
    monkeypatch.setattr("ridedesk.ui.map.finder.QDesktopServices.openUrl", links.append)
    qtbot.mouseClick(opened(Customer("A&B", address="9/1 #2")).finder.browse, LEFT)
    assert bytes(links[0].toEncoded().data()).endswith(b"&query=A%26B%209%2F1%20%232")


def test_short_links_are_followed_only_on_a_click(qtbot, project, opened, link_server):  # noqa: F811
    link_server.redirects = {f"/Ab1{n}": f"https://maps.google.com/?q=16.{n},102.5" for n in (1, 2, 3)}
    dialog = opened(*(Customer(f"Shop {n}", note=f"{LINK}{n}") for n in (1, 2, 3)))
    assert link_server.hosts == []
    qtbot.mouseClick(dialog.finder.follow, LEFT)
    qtbot.waitUntil(dialog.save.isEnabled)
    qtbot.mouseClick(dialog.save, LEFT)
    qtbot.mouseClick(dialog.follow, LEFT)
    qtbot.waitUntil(lambda: not dialog.listed)
    assert [each.place for each in project.customers()] == [(16.1, 102.5), (16.2, 102.5), (16.3, 102.5)]
