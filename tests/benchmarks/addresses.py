"""Times placing 5,000 different addresses, with loading the data. The target is 3 s.

They are made from the bundled list, in the forms that offices use, so this measures speed and not accuracy.
"""

import random
import time

from ridedesk.geography.addresses.areas import Level, areas
from ridedesk.geography.addresses.locate import locate

ADDRESSES = 5_000
FORMS = (
    "{number} หมู่ 4 ถนนมิตรภาพ ตำบล{own.thai} อำเภอ{district.thai} จังหวัด{province.thai} {postcode}",
    "{number}ม.4ต.{own.thai}อ.{district.thai}จ.{province.thai}",
    "{number} {own.thai} {district.thai} {province.thai}",
    "{number} ต.{misspelt} อ.{district.thai} จ.{province.thai}",
    "{number} Moo 4, {own.english}, {district.english}, {province.english} {postcode}",
)


def addresses():
    subdistricts = [area for area in areas().values() if area.level == Level.SUBDISTRICT]
    for number, own in enumerate(random.Random(1).sample(subdistricts, ADDRESSES)):
        province, district, _ = own.lineage
        names = {"own": own, "district": district, "province": province, "misspelt": own.thai[:-1]}
        yield FORMS[number % len(FORMS)].format(number=number, postcode=min(own.postcodes), **names)


if __name__ == "__main__":
    started = time.perf_counter()
    placed = sum(locate(address).found is not None for address in addresses())
    print(f"{placed:,} of {ADDRESSES:,} addresses placed in {time.perf_counter() - started:.2f} s")
