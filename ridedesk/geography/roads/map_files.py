"""The files in a prepared map's folder, and the exit codes of the process that cuts it out."""

REQUEST = "order.json"
CLIPPED = "roads.osm.pbf"
PROFILE = "truck.lua"
GRAPH = "roads.osrm"
SECTIONS = f"{GRAPH}.enw"  # A weight, a time and a length for each direction of each road section.
NODES = "nodes.bin"  # The position of every node of the whole map, while it is being cut.
SHAPES = "shapes.npz"
NAMES = "names.tsv"
STREETS = "streets.tsv"
VILLAGES = "villages.tsv"
AREA = "area.json"  # The area that was cut out, the wider one that it serves, and the whole map's.
LOOSE_ENDS = "loose_ends.json"  # The extents of the networks that only roads outside the area could join up.
LEGS = "legs.npz"
LOG = "log.txt"

PROGRESS = "done "  # Starts a line of the log that gives the share of the cutting that is done.
UNREADABLE = 3
NO_ROADS = 4
