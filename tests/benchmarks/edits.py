"""How long a 500-order plan takes to work out, at first and after an edit, when the fleet is short.

Run with `python -m tests.benchmarks.edits`. Times are CPU milliseconds.
"""

import random
import statistics
import time

from ridedesk.planning.editing import edits
from ridedesk.planning.evaluation.cached import CachedEvaluator
from ridedesk.planning.evaluation.evaluate import evaluate
from tests.days import at, day, order, plan, route, truck

STOPS_ON_A_ROUTE = 8


def scattered_day(trucks, vehicle):
    dice = random.Random(1)
    orders = [
        order(
            str(n),
            0,
            100,
            service_min=10,
            until_s=at("15:00"),
            latitude=15 + dice.random() / 4,
            longitude=103 + n / 2e3,
        )
        for n in range(500)
    ]
    firsts = range(1, trucks * STOPS_ON_A_ROUTE, STOPS_ON_A_ROUTE)
    routes = (route(1, range(uid, uid + STOPS_ON_A_ROUTE), number=number) for number, uid in enumerate(firsts, 1))
    return day(orders, [truck(count=trucks, **vehicle)]), plan(*routes)


def cpu_ms(work, *given):
    began = time.process_time()
    work(*given)
    return 1000 * (time.process_time() - began)


def main():
    print("| Left out | Trucks are | First | After an edit |\n|---|---|---|---|")
    for trucks in (62, 50, 30):
        for name, vehicle in (("full", {"kg": 820}), ("short of time", {"max_hours": 3.5}), ("roomy", {})):
            today, made = scattered_day(trucks, vehicle)
            evaluator = CachedEvaluator(today)
            first, later = cpu_ms(evaluator.schedule, made), []
            for each in made.routes[:15]:
                cargo = edits.OrdersToMove((each.trips[0][1].order_uid,), each.vehicle)
                made = edits.move(today, made, cargo, edits.Slot(each.vehicle))
                later.append(cpu_ms(evaluator.schedule, made))
            print(f"| {len(evaluate(today, made).unserved)} | {name} | {first:.0f} | {statistics.median(later):.1f} |")


if __name__ == "__main__":
    main()
