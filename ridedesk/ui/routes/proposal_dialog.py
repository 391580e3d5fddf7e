"""A proposed set of routes, to look at before it replaces the present ones."""

from collections.abc import Sequence

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QHBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.formats import span_text
from ridedesk.planning.routes.proposal import ProposedRoute
from ridedesk.ui.appearance import theme
from ridedesk.ui.routes.views import CustomerMap, UsualRouteList
from ridedesk.ui.widgets.dialogs import FormDialog
from ridedesk.ui.widgets.responsive import fit_to_screen


class ProposalDialog(FormDialog):
    def __init__(self, parent: QWidget, days: Sequence[Day], proposed: Sequence[ProposedRoute]) -> None:
        super().__init__(parent, tr("Proposed routes"), tr("Use these routes"))
        self.routes, self.map = UsualRouteList(), CustomerMap()
        for route, orders in proposed:
            self.routes.add_route(days[-1], route, len(orders))
        places = [(route.colour, [order.place for order in orders if order.place]) for route, orders in proposed]
        self.map.show_routes(days[-1], places)
        self.routes.currentItemChanged.connect(lambda: self.map.choose(self.routes.row))
        text = tr("From the orders of {dates}. They replace the present routes, and you can then edit them.")
        self.body.addWidget(theme.label(text.format(dates=span_text(days[0].date, days[-1].date)), "muted", wrap=True))
        row = QHBoxLayout()
        row.addWidget(self.routes, 3)
        row.addWidget(self.map, 2)
        self.body.addLayout(row, 1)
        self.resize(fit_to_screen(self, QSize(940, 580)))
