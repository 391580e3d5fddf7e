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


def write_addresses(folder: Path) -> list[Path]:
    """The tables of a day that has Thai addresses and a Plus Code, and no coordinates."""
    addresses = "99 ม.4 ต.บ้านเป็ด อ.เมือง จ.ขอนแก่น", "อ.น้ำพอง จ.ขอนแก่น", "7P84CRJF+RC"
    orders = "".join(f"ร้าน {number},{address},100\n" for number, address in enumerate(addresses, 1))
    depots = "Depot,Address\nคลังไข่,ต.ศิลา อ.เมือง จ.ขอนแก่น\n"
    return write_tables(folder, Depots=depots, Orders="Customer,Address,Weight kg\n" + orders)


def write_tables(folder: Path, **others: str) -> list[Path]:
    tables = {
        "Depots": "Depot,Latitude,Longitude\nคลังไข่,{},{}\n".format(*_ROAD[0]),
        "Fleet": "Vehicle,Depot,Count,Capacity kg,Cost per km\nกระบะ,คลังไข่,1,1000,5\n",
        "Orders": "Customer,Latitude,Longitude,Weight kg\nร้านป้าแดง,{},{},100\n".format(*_ROAD[-1]),
    } | others
    for name, text in tables.items():
        (folder / f"{name}.csv").write_text(text, encoding="utf-8")
    return [folder / f"{name}.csv" for name in tables]
