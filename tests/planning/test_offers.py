from ridedesk.model.rate_table import RateScope
from ridedesk.planning.offers import DropFee, Offer, try_offer
from ridedesk.planning.search.options import RunOptions
from tests.days import day, order, plan, route, truck, zone_rates


def test_an_offer_can_replace_a_carriers_other_prices_on_a_date_with_no_plan():
    orders = [order("A", 10, zone="Town"), order("B", 20, zone="Town")]
    today = day(orders, [truck(carrier="Xeno", fixed_cost=900), truck(carrier="Yarrow", fixed_cost=500)])
    offer = Offer(RateScope("Xeno"), zone_rates(carrier="Xeno", Town=300), DropFee(1, 50))
    trial = try_offer(today, None, offer, RunOptions(generations=3, workers=1))
    assert [(round(each.cost), each.routes[0].kind.carrier) for each in trial] == [(540, "Yarrow")] * 3 + [
        (350, "Xeno")
    ]


def test_what_better_routes_alone_would_save_is_not_credited_to_the_offer():
    rates = zone_rates(Town=300)
    today = day(
        [order("A", 10, zone="Town"), order("B", 20, zone="Town")], [truck(count=2, cost_per_km=0)], rates=rates
    )
    wasteful = plan(route(1, [1]), route(1, [2], number=2))
    trial = try_offer(today, wasteful, Offer(RateScope(), rates), RunOptions(generations=3, workers=1))
    assert [each.cost for each in trial] == [600, 300, 600, 300]
