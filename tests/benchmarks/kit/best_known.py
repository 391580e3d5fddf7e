"""The best known cost of each public instance, by its folder and name.

Cordeau's are the lower of Table 8 in Moonsri, Sethanan and Worasan (2022) and github.com/VROOM-Project/vroom-scripts at
0f5ee1e. They date from 2021, so a slightly lower cost is no claim to a record. The others are those of the solutions in
github.com/PyVRP/Instances at 1445e12.
"""

BEST_KNOWN = {
    # Cordeau, Gendreau and Laporte (1997)
    "cordeau": {
        "p01": 576.87, "p02": 473.53, "p03": 641.19, "p04": 1001.04, "p05": 750.03, "p06": 876.5, "p07": 881.97,
        "p08": 4372.78, "p09": 3858.66, "p10": 3631.11, "p11": 3546.06, "p12": 1318.95, "p13": 1318.95,
        "p14": 1360.12, "p15": 2505.42, "p16": 2572.23, "p17": 2709.09, "p18": 3702.85, "p19": 3827.06,
        "p20": 4058.07, "p21": 5474.84, "p22": 5702.16, "p23": 6078.75,
    },
    # Vidal et al. (2013)
    "mdvrptw": {
        "PR11A": 6655.55, "PR12B": 6004.83, "PR14A": 10925.67, "PR17B": 4771.15, "PR19A": 10521.11, "PR21A": 6230.05,
        "PR22B": 6403.37, "PR24A": 11638.61,
    },
    # Pessoa et al. (2018)
    "hfvrp": {
        "X115-HVRP": 19412.56, "X129-FSMFD": 59218.85, "X200-HD": 60119.25, "X214-HVRP": 15988.66,
        "X256-FSMF": 30982.64, "X344-FSMD": 42369.72, "X429-HVRP": 91547.96, "X502-FSMFD": 85701.91,
    },
    # Uchoa et al. (2017), and Arnold et al. (2017) for Antwerp1
    "cvrp": {
        "Antwerp1": 477277, "X-n1001-k43": 72355, "X-n157-k13": 16876, "X-n251-k28": 38684, "X-n376-k94": 147713,
        "X-n491-k59": 66483, "X-n749-k98": 77269,
    },
    # Cordeau and Laporte (2001)
    "access": {
        "PR03": 3304.13, "PR05": 5620.554, "PR06": 5625.057, "PR10": 5817.275,
    },
}  # fmt: skip


def gap(path, cost):
    """Give the percentage by which a cost is above the file's best known, or None if that is not listed."""
    best = BEST_KNOWN.get(path.parent.name, {}).get(path.stem)
    return None if best is None else 100 * (cost / best - 1)
