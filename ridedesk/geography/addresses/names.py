"""An index of every name that an area goes by: official, short or familiar."""

from collections import defaultdict
from functools import cache, cached_property

from ridedesk.geography.addresses.areas import Area, areas
from ridedesk.geography.addresses.spelling import spelling_key

SHORTEST_KEY = 2
_SHORTEST_MISSPELT = 4  # In a shorter key, one changed letter makes another name.
CAPITAL = ("เมือง", "Mueang")

# By the area's English name and those of its parents.
NICKNAMES = {
    "Bangkok": "กรุงเทพ, กทม, กรุงเทพมหานครฯ, BKK, Krung Thep, Krung Thep Maha Nakhon, Bangkok Metropolis",
    "Phra Nakhon Si Ayutthaya": "อยุธยา, Ayutthaya, Ayudhya",
    "Nakhon Ratchasima": "โคราช, ราชสีมา, Korat",
    "Ubon Ratchathani": "อุบล, Ubon",
    "Udon Thani": "อุดร, Udon",
    "Surat Thani": "สุราษฎร์, สุราษ, Surat",
    "Nakhon Si Thammarat": "นครศรี, เมืองคอน, Nakhon Si",
    "Prachuap Khiri Khan": "ประจวบ, Prachuap",
    "Maha Sarakham": "สารคาม, Sarakham",
    "Kanchanaburi": "กาญจน์, กาญ",
    "Suphan Buri": "สุพรรณ, Suphan",
    "Pathum Thani": "ปทุม, Pathum",
    "Prachin Buri": "ปราจีน, Prachin",
    "Uthai Thani": "อุทัย",
    "Sakon Nakhon": "สกล",
    "Amnat Charoen": "อำนาจ",
    "Nonthaburi": "นนท์",
    "Phitsanulok": "พิดโลก, Pisanulok",
    "Chachoengsao": "แปดริ้ว, Paet Riu, Chacherngsao",
    "Si Sa Ket": "ศรีษะเกษ, ศรีสระเกษ",
    "Mueang Chachoengsao/Chachoengsao": "แปดริ้ว",
    "Mueang Chon Buri/Chon Buri": "เมืองชล",
    "Mueang Chanthaburi/Chanthaburi": "เมืองจันท์",
    "Phra Nakhon Si Ayutthaya/Phra Nakhon Si Ayutthaya": "อยุธยา, Ayutthaya",
    "Pom Prap Sattru Phai/Bangkok": "ป้อมปราบ, Pom Prap",
    "Ko Samui/Surat Thani": "สมุย, Samui",
    "Ko Pha-ngan/Surat Thani": "พะงัน, Pha-ngan",
    "Su-ngai Kolok/Narathiwat": "โกลก",
    "Aranyaprathet/Sa Kaeo": "อรัญ",
    "Warin Chamrap/Ubon Ratchathani": "วาริน",
    "Nong Prue/Bang Lamung/Chon Buri": "พัทยา, เมืองพัทยา, Pattaya",
    "Saen Suk/Mueang Chon Buri/Chon Buri": "บางแสน, Bang Saen",
    "Thung Sukhla/Si Racha/Chon Buri": "แหลมฉบัง, Laem Chabang",
}


def names_of(area: Area) -> list[str]:
    """All that an area is called, in both scripts. A capital district is also "Mueang", which is not among these."""
    path = "/".join(each.english for each in reversed(area.lineage))
    names = [area.thai, area.english, *(NICKNAMES[path].split(", ") if path in NICKNAMES else ())]
    if area.parent and area.is_capital:
        names += [CAPITAL[name.isascii()] + " " + name for name in names_of(area.parent)]
    return names


class NameIndex:
    """The areas by the keys of their names, in one script."""

    def __init__(self, latin: bool) -> None:
        self.capital_key = spelling_key(CAPITAL[latin])
        self.areas: dict[str, list[Area]] = {self.capital_key: [a for a in areas().values() if a.is_capital]}
        key_of = cache(spelling_key)
        for area in areas().values():
            for key in {key_of(name) for name in names_of(area) if name.isascii() == latin}:
                self.areas.setdefault(key, []).append(area)
        self.beginnings = {key[:end] for key in self.areas for end in range(SHORTEST_KEY, len(key) + 1)}

    def near(self, key: str) -> list[str]:
        """The keys that differ from this one by about one letter: added, dropped, changed or moved."""
        if len(key) < _SHORTEST_MISSPELT - 1:
            return []
        return sorted({found for short in _less_a_letter(key) for found in self._by_shortened.get(short, ())} - {key})

    @cached_property
    def _by_shortened(self) -> dict[str, list[str]]:
        keys = defaultdict(list)
        for key in self.areas:
            if len(key) >= _SHORTEST_MISSPELT:
                for short in _less_a_letter(key):
                    keys[short].append(key)
        return keys


@cache
def name_index(latin: bool) -> NameIndex:
    return NameIndex(latin)


def _less_a_letter(key: str) -> set[str]:
    """The key, and each form of it with one letter missing."""
    return {key[:cut] + key[cut + 1 :] for cut in range(len(key) + 1)}
