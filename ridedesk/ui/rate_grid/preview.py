"""The rates of an import, shown as they were understood."""

from collections.abc import Sequence

from PySide6.QtWidgets import QComboBox

from ridedesk.language import tr
from ridedesk.model.formats import date_text
from ridedesk.model.rate_table import RateScope
from ridedesk.model.records import Rate
from ridedesk.ui.rate_grid.table_view import RateTableView


class RatesPreview(RateTableView):
    """Shows one of the import's tables at a time, with the choice of which."""

    def __init__(self) -> None:
        tables = QComboBox()
        super().__init__(None, tables)
        self.tables, self._all, self._scopes = tables, list[Rate](), list[RateScope]()
        tables.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        tables.setAccessibleName(tr("Carrier"))
        tables.activated.connect(self._show_chosen)

    def show_rates(self, rates: Sequence[Rate]) -> None:
        self._all, self._scopes = list(rates), list(dict.fromkeys(map(RateScope.of, rates)))
        self.tables.clear()
        self.tables.addItems(list(map(scope_text, self._scopes)))
        self._show_chosen()

    def _show_chosen(self) -> None:
        self.show_table(self._scopes[self.tables.currentIndex()] if self._scopes else RateScope(), self._all, ())


def scope_text(scope: RateScope) -> str:
    start = tr("rates from {date}").format(date=date_text(scope.valid_from)) if scope.valid_from else ""
    return ", ".join(filter(None, (scope.carrier or tr("Every carrier"), scope.depot, start)))
