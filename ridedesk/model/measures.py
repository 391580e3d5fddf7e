"""Units of measure, as headers and cells spell them."""

from typing import NamedTuple


class Unit(NamedTuple):
    """A unit of measure. `size` is in kilograms, cubic metres, minutes or kilometres, by `measure`."""

    measure: str
    size: float


_SPELLINGS = {
    Unit("weight", 1): "kg kgs kgm kilo kilos kilogram kilograms kilogramme kilogrammes กก กิโล กิโลกรัม โล кг 公斤",
    Unit("weight", 1000): "t to mt ton tons tonne tonnes tonnen toneladas tấn ตัน",
    Unit("weight", 0.001): "g gm gms gr gram grams gramme grammes กรัม",
    Unit("weight", 0.1): "ขีด",
    Unit("weight", 0.45359237): "lb lbs pound pounds ปอนด์",
    Unit("weight", 0.028349523125): "oz ounce ounces",
    Unit("volume", 1): "m3 cbm cum cubicmetre cubicmetres cubicmeter cubicmeters ลบม ม3 คิว ลูกบาศก์เมตร",
    Unit("volume", 0.001): "l ltr litre litres liter liters dm3 cdm ลิตร",
    Unit("volume", 1e-6): "cm3 cc ml ลบซม",
    Unit("volume", 0.028316846592): "ft3 cuft cft cbf cubicfeet cubicft",
    Unit("time", 1): "min mins minute minutes minuten minutos menit นาที",
    Unit("time", 60): "h hr hrs hour hours ชม ชั่วโมง",
    Unit("time", 1 / 60): "s sec secs second seconds วินาที",
    Unit("distance", 1): "km kms kilometre kilometres kilometer kilometers กม กิโลเมตร",
    Unit("distance", 1.609344): "mi mile miles ไมล์",
    Unit("distance", 0.001): "m metre metres meter meters เมตร",
    Unit("money", 1): "฿ $ € £ ¥ ₹ thb baht บาท บ usd eur euro gbp inr rs rp rm vnd brl r$ aud cad zł kr chf",
}
UNITS = {spelling: unit for unit, spellings in _SPELLINGS.items() for spelling in spellings.split()}


def unit_named(text: str) -> Unit | None:
    return UNITS.get(text.replace(".", "").replace(" ", "").replace("^", ""))


def conversion_factor(unit: Unit, into: str) -> float | None:
    """The multiplier from `unit` to the unit named `into`. None where they measure different things."""
    target = UNITS.get(into)
    return unit.size / target.size if target and target.measure == unit.measure else None
