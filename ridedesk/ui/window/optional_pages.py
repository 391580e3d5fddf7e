"""The pages that stay out of the side bar until the project uses them, or the user asks for them under More or View.

Each is imported only when it is first shown, so that it does not slow the opening of a project. The workspace looks
for these members on any page, and none is required:

- `shutdown()` ends its threads, `menu_actions` go in the Edit menu, and the top bar's Stop triggers `stop`.
- The signals `import_requested`, `paste_requested`, `plan_requested` and `set_up_requested` ask for Import, Import
  copied rows, the Plan page and the first day's questions. `running_changed(bool)` says whether a search is running.
"""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from ridedesk.language import tr
from ridedesk.model.bans import Ban
from ridedesk.model.columns import PRODUCTS, RATES, STOCK
from ridedesk.model.records import Product, Rate, Stock
from ridedesk.model.schedule import Revision
from ridedesk.model.standing import StandingOrder
from ridedesk.planning.routes.listed import has_listed_routes
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.tables.page import TablePage
from ridedesk.ui.tables.sheets import ProductSheet
from ridedesk.ui.tables.standing import StandingSheet


class OptionalPage(NamedTuple):
    title: str
    icon: str
    build: Callable[[ProjectContext], QWidget]
    in_use: Callable[[ProjectContext], bool]  # Asked after every change until it is true, so it must be quick.
    daily: bool = False  # Part of each day's work, and so above the pages that are set up once.


def optional_pages() -> list[OptionalPage]:
    return [
        OptionalPage(PRODUCTS.title, "products", _products, lambda context: context.project.has_any(Product)),
        OptionalPage(RATES.title, "rates", _rates, lambda context: context.project.has_any(Rate)),
        OptionalPage(tr("Week"), "week", _week, _has_choice_of_dates, daily=True),
        OptionalPage(
            tr("Accounts"), "accounts", _accounts, lambda context: context.project.has_any(Revision), daily=True
        ),
        OptionalPage(tr("Standing"), "calendar", _standing, lambda context: context.project.has_any(StandingOrder)),
        OptionalPage(tr("Bans"), "clock", _bans, lambda context: context.project.has_any(Ban)),
        OptionalPage(tr("Routes"), "routes", _routes, _has_routes, daily=True),
        OptionalPage(tr("Savings"), "savings", _savings, lambda context: has_listed_routes(context.day), daily=True),
        OptionalPage(STOCK.title, "stock", _stock, lambda context: context.project.has_any(Stock), daily=True),
    ]


def _products(context: ProjectContext) -> QWidget:
    return TablePage(ProductSheet(context))


def _standing(context: ProjectContext) -> QWidget:
    return TablePage(StandingSheet(context))


def _bans(context: ProjectContext) -> QWidget:
    from ridedesk.ui.tables.bans import BansPage

    return BansPage(context)


def _routes(context: ProjectContext) -> QWidget:
    from ridedesk.ui.routes.page import RoutesPage

    return RoutesPage(context)


def _has_routes(context: ProjectContext) -> bool:
    habits, orders = context.day.habits, context.day.orders
    return bool(habits.routes or habits.book) or context.project.has_any(Revision) or any(o.route for o in orders)


def _savings(context: ProjectContext) -> QWidget:
    from ridedesk.ui.savings.page import SavingsPage

    return SavingsPage(context)


def _stock(context: ProjectContext) -> QWidget:
    from ridedesk.ui.stock.page import StockPage

    return StockPage(context)


def _rates(context: ProjectContext) -> QWidget:
    from ridedesk.ui.rates.page import RatesPage

    return RatesPage(context)


def _week(context: ProjectContext) -> QWidget:
    from ridedesk.ui.week.page import WeekPage

    return WeekPage(context)


def _has_choice_of_dates(context: ProjectContext) -> bool:
    return any(order.last_date or order.delivery_days for order in context.day.orders)


def _accounts(context: ProjectContext) -> QWidget:
    from ridedesk.ui.accounts.page import AccountsPage

    return AccountsPage(context)
