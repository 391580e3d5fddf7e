"""How long the estimate that knows towns takes for 5,000 places around Bangkok, with reading the towns."""

import random
import time

from ridedesk.geography.town_traffic import TownEstimate
from ridedesk.model.place import Place

if __name__ == "__main__":
    chance = random.Random(1)
    places = [Place(chance.uniform(13, 15), chance.uniform(100, 102)) for _ in range(5000)]
    started = time.perf_counter()
    TownEstimate(1.3).table(places)
    print(f"{len(places):,} places: {time.perf_counter() - started:.1f} s")
