"""The JSON of `ridedesk accounts`. docs/accounts.md lists its keys."""

from ridedesk.model.accounts import Accounts, CarrierAccount, CarrierDay, CustomerAccount
from ridedesk.model.counts import DayOutcome
from ridedesk.model.satang import from_satang
from ridedesk.model.settlement import SettledRow, TruckCost
from ridedesk.model.trays import TrayBalance


def accounts_json(accounts: Accounts) -> dict[str, object]:
    return {
        "from": str(accounts.first),
        "to": str(accounts.last),
        "currency": accounts.currency,
        **_amounts(accounts.total),
        **_taxed(accounts),
        "carriers": [
            {
                "name": carrier.name,
                **_amounts(carrier),
                **_taxed(carrier),
                "days": list(map(_day_json, carrier.days)),
                "differences": [_difference_json(row) for row in carrier.rows if row.cause],
            }
            for carrier in accounts.carriers
        ],
        "customers": list(map(_customer_json, accounts.customers)),
        "days": [
            {
                "date": str(day.date),
                "cost": from_satang(day.cost_satang),
                "delivered_kg": round(day.delivered_kg, 3),
                "cost_per_kg": day.cost_per_kg and round(day.cost_per_kg, 4),
                "fill": round(day.fill, 4),
            }
            for day in accounts.days
        ],
        "cash": [row for day in accounts.outcomes for row in _cash_json(day)],
        "returns": [row for day in accounts.outcomes for row in _returns_json(day)],
        "trays": list(map(_trays_json, accounts.trays)),
    }


def _amounts(account: CarrierAccount | CarrierDay | SettledRow) -> dict[str, object]:
    return {
        "expected": from_satang(account.expected_satang),
        "billed": from_satang(account.billed_satang),
        "difference": from_satang(account.difference_satang),
    }


def _day_json(day: CarrierDay) -> dict[str, object]:
    trucks = [_truck_json(truck, day) for truck in day.trucks]
    return {"date": str(day.date), "revision": day.revision or None, **_amounts(day), "trucks": trucks}


def _customer_json(customer: CustomerAccount) -> dict[str, object]:
    return {
        "name": customer.name,
        "code": customer.code,
        "cost": from_satang(customer.cost_satang),
        "orders": customer.orders,
        "delivered_kg": round(customer.delivered_kg, 3),
        "cost_per_kg": customer.cost_per_kg and round(customer.cost_per_kg, 4),
        "undelivered": customer.undelivered,
        "undelivered_cost": from_satang(customer.undelivered_satang),
    }


def _truck_json(truck: TruckCost, day: CarrierDay) -> dict[str, object]:
    """A truck that is billed only together with the date's others has no amount billed of its own."""
    row = next((row for row in day.rows if row.truck is truck), SettledRow(day.date, truck))
    names = {"vehicle": truck.label, "plate": truck.plate, "issued": from_satang(truck.issued_satang)}
    return {**names, **_amounts(row), "cause": row.cause}


def _difference_json(row: SettledRow) -> dict[str, object]:
    names = {"vehicle": row.truck and row.truck.label, "billed_as": row.lines[0].truck if row.lines else None}
    return {"date": str(row.date), **names, **_amounts(row), "cause": row.cause, "reason": row.reason}


def _taxed(account: CarrierAccount | Accounts) -> dict[str, object]:
    return {"withheld": from_satang(account.withheld_satang), "payable": from_satang(account.payable_satang)}


def _cash_json(day: DayOutcome) -> list[dict[str, object]]:
    trucks = (each for each in day.cash if not each.customer)
    return [
        {
            "date": str(day.date),
            "vehicle": each.truck,
            "due": each.due_satang / 100,
            "brought": each.brought_satang / 100,
        }
        for each in trucks
    ]


def _returns_json(day: DayOutcome) -> list[dict[str, object]]:
    fields = (each._asdict() for each in day.short)
    return [{"date": str(day.date), "vehicle": each.pop("truck"), **each} for each in fields]


def _trays_json(balance: TrayBalance) -> dict[str, object]:
    holder = balance.holder
    figures = {name: getattr(balance, name) for name in ("pack", "opening", "earlier", "out", "back", "held")}
    return {
        "holder": "carrier" if holder.is_carrier else "customer",
        "name": holder.name,
        "code": holder.code,
        **figures,
    }
