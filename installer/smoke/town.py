"""A map of one winding road, and a day with a depot at one end of it and a shop at the other."""

from pathlib import Path

import osmium

# Latitude and longitude. The ends are 1.1 km apart, and the road between them runs 5.5 km north and back.
_ROAD = ((15.0, 103.0), (15.05, 103.0), (15.05, 103.01), (15.0, 103.01))
THERE_AND_BACK_KM = 24.3


def write_map(path: Path) -> Path:
    draft = path.with_name("draft.osm.pbf")
    with osmium.SimpleWriter(str(draft)) as writer:
        for number, (latitude, longitude) in enumerate(_ROAD, 1):
            writer.add_node(osmium.osm.mutable.Node(id=number, location=(longitude, latitude)))
        for number in range(1, len(_ROAD)):
            writer.add_way(osmium.osm.mutable.Way(id=number, nodes=[number, number + 1], tags={"highway": "secondary"}))
    return draft.rename(path)


def write_tables(folder: Path) -> list[Path]:
    tables = {
        "Depots": "Depot,Latitude,Longitude\nคลังไข่,{},{}\n".format(*_ROAD[0]),
        "Fleet": "Vehicle,Depot,Count,Capacity kg,Cost per km\nกระบะ,คลังไข่,1,1000,5\n",
        "Orders": "Customer,Latitude,Longitude,Weight kg\nร้านป้าแดง,{},{},100\n".format(*_ROAD[-1]),
    }
    for name, text in tables.items():
        (folder / f"{name}.csv").write_text(text, encoding="utf-8")
    return [folder / f"{name}.csv" for name in tables]
