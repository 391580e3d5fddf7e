"""The files in a prepared map's folder, and the exit codes of the process that cuts it out."""

REQUEST = "order.json"
CLIPPED = "roads.osm.pbf"
PROFILE = "truck.lua"
GRAPH = "roads.osrm"
SECTIONS = f"{GRAPH}.enw"  # A weight, a time and a length for each direction of each road section.
STREETS = "streets.npz"
VILLAGES = "villages.tsv"
AREA = "area.json"  # The area that was cut out, the wider one that it serves, and the whole map's.
LEGS = "legs.npz"
LOG = "log.txt"

UNREADABLE = 3
NO_ROADS = 4
