"""Every column, declared once. The importer, the template, the window's tables and the data export read this."""

from collections.abc import Collection, Sequence
from dataclasses import MISSING, dataclass, fields, replace
from enum import Enum, auto
from typing import Any

from ridedesk.language import current_language
from ridedesk.model.bans import Ban
from ridedesk.model.dispatch import Invoice
from ridedesk.model.driving import DrivenLeg
from ridedesk.model.rates import FuelPrice
from ridedesk.model.records import Carrier, Customer, Depot, Order, Product, Rate, Stock, VehicleType
from ridedesk.model.standing import WEEKDAY_FIELDS, StandingOrder

EXTRA_MARK = "+ "  # Starts the heading of an exported column that is only kept with its orders.


class Kind(Enum):
    """How a cell is read and shown."""

    TEXT = auto()
    CODE = auto()  # Text whose leading zeros matter.
    PHONE = auto()
    LIST = auto()
    NUMBER = auto()
    COUNT = auto()
    MONEY = auto()
    LATITUDE = auto()
    LONGITUDE = auto()
    CLOCK = auto()
    DATE = auto()
    YES_NO = auto()
    PRIORITY = auto()
    WEEKDAYS = auto()
    PER = auto()


@dataclass(frozen=True)
class Column:
    """A column of a table. `field` is its record's attribute, with the default. No number is below `least`."""

    field: str
    english: str
    thai: str
    kind: Kind
    unit: str = ""
    required: bool = False
    least: float = 0
    hidden: bool = False  # Out of sight until a project uses it or asks for it.

    @property
    def title(self) -> str:
        return self.thai if current_language() == "th" else self.english

    @property
    def json_key(self) -> str:
        return self.field.removesuffix("_s")


@dataclass(frozen=True, eq=False)
class Table:
    """One of the tables that the planner fills in."""

    record: type[Any]
    english: str
    thai: str
    columns: tuple[Column, ...]

    @property
    def title(self) -> str:
        return self.thai if current_language() == "th" else self.english

    def default(self, column: Column) -> object:
        """What an empty cell means."""
        value = next(field.default for field in fields(self.record) if field.name == column.field)
        return value if value is not MISSING else "" if column.kind in (Kind.TEXT, Kind.CODE) else None

    def columns_in_use(self, records: Sequence[Any], asked_for: Collection[str] = ()) -> tuple[Column, ...]:
        """The usual columns, with each hidden one that a record fills or that `Settings.shown_columns` asks for."""

        def is_filled(column: Column) -> bool:
            empty = self.default(column)
            return any(getattr(record, column.field) != empty for record in records)

        return tuple(
            column
            for column in self.columns
            if not column.hidden or f"{self.english}.{column.field}" in asked_for or is_filled(column)
        )


def _location(required: bool) -> tuple[Column, Column]:
    return (
        Column("latitude", "Latitude", "ละติจูด", Kind.LATITUDE, required=required),
        Column("longitude", "Longitude", "ลองจิจูด", Kind.LONGITUDE, required=required),
    )


_PHONE = Column("phone", "Phone", "โทรศัพท์", Kind.PHONE)
_NOTE = Column("note", "Note", "หมายเหตุ", Kind.TEXT)
_TERMS = (
    Column("from_s", "From", "ส่งตั้งแต่", Kind.CLOCK),
    Column("until_s", "Until", "ส่งภายใน", Kind.CLOCK),
    Column("service_min", "Service min", "เวลาลงของ (นาที)", Kind.NUMBER, "min"),
    Column("needs", "Needs", "รถต้องมี", Kind.LIST),
    Column("allowed_vehicles", "Allowed vehicles", "รถที่เข้าได้", Kind.LIST),
)
_ADDRESS = Column("address", "Address", "ที่อยู่", Kind.TEXT)
_CONTACT = (_ADDRESS, _PHONE, _NOTE)
_USUAL_ROUTE = Column("usual_route", "Usual route", "สายส่งประจำ", Kind.TEXT, hidden=True)
_FURTHER_TERMS = (
    Column("zone", "Zone", "โซน", Kind.TEXT, hidden=True),
    Column("from_2_s", "From 2", "ส่งตั้งแต่ 2", Kind.CLOCK, hidden=True),
    Column("until_2_s", "Until 2", "ส่งภายใน 2", Kind.CLOCK, hidden=True),
    Column("delivery_days", "Delivery days", "วันที่รับของได้", Kind.WEEKDAYS, hidden=True),
)

ORDERS = Table(
    Order,
    "Orders",
    "ใบสั่ง",
    (
        Column("id", "Order", "เลขที่ใบสั่ง", Kind.CODE),
        Column("customer", "Customer", "ลูกค้า", Kind.TEXT, required=True),
        Column("customer_code", "Customer code", "รหัสลูกค้า", Kind.CODE),
        *_location(required=False),
        Column("weight_kg", "Weight kg", "น้ำหนัก (กก.)", Kind.NUMBER, "kg"),
        Column("volume_m3", "Volume m3", "ปริมาตร (ลบ.ม.)", Kind.NUMBER, "m3"),
        Column("units", "Units", "จำนวน (หน่วย)", Kind.NUMBER),
        Column("product", "Product", "สินค้า", Kind.TEXT),
        Column("date", "Date", "วันที่ส่ง", Kind.DATE),
        *_TERMS,
        Column("priority", "Priority", "ความสำคัญ", Kind.PRIORITY),
        *_CONTACT,
        *_FURTHER_TERMS,
        Column("unit", "Unit", "หน่วยนับ", Kind.TEXT, hidden=True),
        Column("collect_kg", "Collect kg", "รับกลับ (กก.)", Kind.NUMBER, "kg", hidden=True),
        Column("collect_m3", "Collect m3", "รับกลับ (ลบ.ม.)", Kind.NUMBER, "m3", hidden=True),
        Column("collect_units", "Collect units", "รับกลับ (หน่วย)", Kind.NUMBER, hidden=True),
        Column("split", "Split", "แบ่งส่งได้", Kind.YES_NO, hidden=True),
        Column("cash_to_collect", "Cash to collect", "เก็บเงินสด", Kind.MONEY, hidden=True),
        Column("last_date", "Last date", "ส่งได้ถึงวันที่", Kind.DATE, hidden=True),
        Column("holding_cost", "Holding cost", "ค่าเก็บรักษาต่อวัน", Kind.MONEY, hidden=True),
        Column("ready_at_s", "Ready at", "ของพร้อมเวลา", Kind.CLOCK, hidden=True),
        Column("route", "Route", "สายส่ง", Kind.TEXT, hidden=True),
        Column("stop", "Stop", "ลำดับส่ง", Kind.NUMBER, hidden=True),
        Column("truck", "Truck", "รถที่ส่ง", Kind.TEXT, hidden=True),
        Column("trip", "Trip", "เที่ยว", Kind.TEXT, hidden=True),
        Column("driver", "Driver", "คนขับ", Kind.TEXT, hidden=True),
        Column("plate", "Plate", "ทะเบียนรถ", Kind.TEXT, hidden=True),
        _USUAL_ROUTE,
    ),
)

CUSTOMERS = Table(
    Customer,
    "Customers",
    "ลูกค้า",
    (
        Column("name", "Customer", "ลูกค้า", Kind.TEXT, required=True),
        Column("code", "Customer code", "รหัสลูกค้า", Kind.CODE),
        *_location(required=False),
        *_TERMS,
        *_CONTACT,
        *_FURTHER_TERMS,
        _USUAL_ROUTE,
    ),
)

DEPOTS = Table(
    Depot,
    "Depots",
    "คลัง",
    (
        Column("name", "Depot", "คลัง", Kind.TEXT, required=True),
        *_location(required=True),
        Column("opens_s", "Opens", "เวลาเปิด", Kind.CLOCK),
        Column("closes_s", "Closes", "เวลาปิด", Kind.CLOCK),
        Column("loading_min", "Loading min", "เวลาขึ้นของ (นาที)", Kind.NUMBER, "min"),
        Column("supplies", "Supplies", "สินค้าที่จ่าย", Kind.LIST),
        _ADDRESS,
    ),
)

FLEET = Table(
    VehicleType,
    "Fleet",
    "รถ",
    (
        Column("name", "Vehicle", "ประเภทรถ", Kind.TEXT, required=True),
        Column("depot", "Depot", "คลัง", Kind.TEXT, required=True),
        Column("count", "Count", "จำนวนคัน", Kind.COUNT),
        Column("carrier", "Carrier", "ผู้ขนส่ง", Kind.TEXT),
        Column("capacity_kg", "Capacity kg", "บรรทุกได้ (กก.)", Kind.NUMBER, "kg"),
        Column("capacity_m3", "Capacity m3", "บรรทุกได้ (ลบ.ม.)", Kind.NUMBER, "m3"),
        Column("capacity_units", "Capacity units", "บรรทุกได้ (หน่วย)", Kind.NUMBER),
        Column("fixed_cost", "Fixed cost", "ค่าจ้างคงที่", Kind.MONEY),
        Column("cost_per_km", "Cost per km", "ค่าจ้างต่อ กม.", Kind.MONEY),
        Column("cost_per_hour", "Cost per hour", "ค่าจ้างต่อชั่วโมง", Kind.MONEY),
        Column("cost_per_stop", "Cost per stop", "ค่าจ้างต่อจุดส่ง", Kind.MONEY),
        Column("cost_per_trip", "Cost per trip", "ค่าจ้างต่อเที่ยว", Kind.MONEY),
        Column("minimum_charge", "Minimum charge", "ค่าจ้างขั้นต่ำ", Kind.MONEY),
        Column("max_hours", "Max hours", "ชั่วโมงสูงสุด", Kind.NUMBER, "h"),
        Column("max_km", "Max km", "ระยะทางสูงสุด (กม.)", Kind.NUMBER, "km"),
        Column("max_stops", "Max stops", "จุดส่งสูงสุด", Kind.COUNT, least=1),
        Column("max_trips", "Max trips", "เที่ยวสูงสุด", Kind.COUNT, least=1),
        Column("returns", "Returns", "กลับคลัง", Kind.YES_NO),
        Column("has", "Has", "อุปกรณ์", Kind.LIST),
        Column("rest_after_hours", "Rest after hours", "พักหลังขับ (ชั่วโมง)", Kind.NUMBER, "h"),
        Column("rest_min", "Rest min", "เวลาพัก (นาที)", Kind.NUMBER, "min"),
        Column("starts_s", "Starts", "เริ่มงาน", Kind.CLOCK, hidden=True),
        Column("ends_s", "Ends", "เลิกงาน", Kind.CLOCK, hidden=True),
        Column("stops_included", "Stops included", "จุดส่งที่รวมในราคา", Kind.COUNT, hidden=True),
        Column("cost_per_kg", "Cost per kg", "ค่าจ้างต่อ กก.", Kind.MONEY, hidden=True),
        Column("cost_per_unit", "Cost per unit", "ค่าจ้างต่อหน่วย", Kind.MONEY, hidden=True),
    ),
)

CARRIERS = Table(
    Carrier,
    "Carriers",
    "ผู้ขนส่ง",
    (
        Column("name", "Carrier", "ผู้ขนส่ง", Kind.TEXT, required=True),
        Column("contact", "Contact", "ผู้ติดต่อ", Kind.TEXT),
        _PHONE,
        Column("email", "Email", "อีเมล", Kind.TEXT),
        _NOTE,
        Column("fuel_surcharge", "Fuel surcharge %", "ค่าน้ำมันส่วนเพิ่ม %", Kind.NUMBER, hidden=True),
        Column("withholding_tax", "Withholding tax %", "ภาษีหัก ณ ที่จ่าย %", Kind.NUMBER, hidden=True),
    ),
)

PRODUCTS = Table(
    Product,
    "Products",
    "สินค้า",
    (
        Column("name", "Product", "สินค้า", Kind.TEXT, required=True),
        Column("code", "Product code", "รหัสสินค้า", Kind.CODE),
        Column("weight_kg", "Weight kg", "น้ำหนัก (กก.)", Kind.NUMBER, "kg"),
        Column("volume_m3", "Volume m3", "ปริมาตร (ลบ.ม.)", Kind.NUMBER, "m3"),
        Column("unit", "Unit", "หน่วยนับ", Kind.TEXT),
        Column("other_units", "Other units", "การแปลงหน่วย", Kind.LIST, hidden=True),
        Column("units_each", "Units each", "ใช้ที่บนรถ (หน่วย)", Kind.NUMBER, hidden=True),
        Column("returnable", "Returnable", "ภาชนะต้องคืน", Kind.YES_NO, hidden=True),
        Column("unloading_min", "Unloading min", "เวลาลงของต่อหน่วย (นาที)", Kind.NUMBER, "min", hidden=True),
    ),
)

STOCK = Table(
    Stock,
    "Stock",
    "สต็อก",
    (
        Column("depot", "Depot", "คลัง", Kind.TEXT, required=True),
        Column("product", "Product", "สินค้า", Kind.TEXT),
        Column("quantity", "Quantity", "จำนวน", Kind.NUMBER),
        Column("unit", "Unit", "หน่วยนับ", Kind.TEXT, hidden=True),
        Column("weight_kg", "Weight kg", "น้ำหนัก (กก.)", Kind.NUMBER, "kg"),
        Column("date", "Date", "วันที่", Kind.DATE),
        Column("ready_at_s", "Ready at", "ของพร้อมเวลา", Kind.CLOCK),
    ),
)

RATES = Table(
    Rate,
    "Rates",
    "อัตราค่าขนส่ง",
    (
        Column("vehicle", "Vehicle", "ประเภทรถ", Kind.TEXT, required=True),
        Column("carrier", "Carrier", "ผู้ขนส่ง", Kind.TEXT),
        Column("depot", "Depot", "คลัง", Kind.TEXT),
        Column("zone", "Zone", "โซน", Kind.TEXT),
        Column("up_to_km", "Up to km", "ระยะวิ่งไม่เกิน (กม.)", Kind.NUMBER, "km"),
        Column("within_km", "Within km", "รัศมีไม่เกิน (กม.)", Kind.NUMBER, "km"),
        Column("price", "Price", "ราคา", Kind.MONEY, required=True),
        Column("per", "Per", "คิดราคาต่อ", Kind.PER, hidden=True),
        Column("up_to_kg", "Up to kg", "น้ำหนักไม่เกิน (กก.)", Kind.NUMBER, "kg", hidden=True),
        Column("fuel_from", "Fuel from", "ราคาน้ำมันตั้งแต่", Kind.MONEY, hidden=True),
        Column("fuel_to", "Fuel to", "ราคาน้ำมันถึง", Kind.MONEY, hidden=True),
        Column("valid_from", "Valid from", "มีผลตั้งแต่", Kind.DATE, hidden=True),
    ),
)

FUEL_PRICES = Table(
    FuelPrice,
    "Fuel prices",
    "ราคาน้ำมัน",
    (
        Column("date", "Date", "วันที่", Kind.DATE, required=True),
        Column("fuel_price", "Fuel price", "ราคาน้ำมัน", Kind.MONEY, required=True),
    ),
)

BANS = Table(
    Ban,
    "Bans",
    "เวลาห้ามรถวิ่ง",
    (
        Column("zone", "Zone", "โซน", Kind.TEXT, required=True),
        Column("vehicles", "Vehicles", "ประเภทรถที่ห้าม", Kind.LIST),
        Column("from_s", "From", "ห้ามตั้งแต่", Kind.CLOCK),
        Column("until_s", "Until", "ห้ามถึง", Kind.CLOCK),
        Column("days", "Days", "วันที่ห้าม", Kind.WEEKDAYS),
        Column("margin_min", "Margin min", "เวลาเผื่อ (นาที)", Kind.NUMBER, "min"),
    ),
)

# Read only on the Accounts page, for one carrier at a time. A credit is negative.
INVOICES = Table(
    Invoice,
    "Invoices",
    "ใบแจ้งหนี้",
    (
        Column("date", "Date", "วันที่", Kind.DATE, required=True),
        Column("truck", "Truck", "รถ", Kind.CODE),
        Column("amount", "Amount", "จำนวนเงิน", Kind.MONEY, required=True, least=-1e12),
        Column("km", "km", "กม.", Kind.NUMBER, "km"),
        _NOTE,
    ),
)

_THAI_WEEKDAYS = "จันทร์", "อังคาร", "พุธ", "พฤหัสบดี", "ศุกร์", "เสาร์", "อาทิตย์"
STANDING = Table(
    StandingOrder,
    "Standing orders",
    "ใบสั่งประจำ",
    (
        Column("customer", "Customer", "ลูกค้า", Kind.TEXT, required=True),
        Column("customer_code", "Customer code", "รหัสลูกค้า", Kind.CODE, hidden=True),
        Column("product", "Product", "สินค้า", Kind.TEXT),
        Column("unit", "Unit", "หน่วยนับ", Kind.TEXT),
        *(
            Column(day, day.title(), thai, Kind.NUMBER)
            for day, thai in zip(WEEKDAY_FIELDS, _THAI_WEEKDAYS, strict=True)
        ),
        Column("kg_each", "Kg each", "กก. ต่อหน่วย", Kind.NUMBER, "kg", hidden=True),
        Column("m3_each", "M3 each", "ลบ.ม. ต่อหน่วย", Kind.NUMBER, "m3", hidden=True),
        *(replace(column, hidden=True) for column in (*_TERMS, _ADDRESS)),
    ),
)

LEGS = Table(
    DrivenLeg,
    "Driven legs",
    "ช่วงทางที่วิ่งจริง",
    (
        Column("start", "From", "จาก", Kind.TEXT, required=True),
        Column("end", "To", "ถึง", Kind.TEXT, required=True),
        Column("minutes", "Minutes", "นาที", Kind.NUMBER, "min"),
        Column("km", "km", "กม.", Kind.NUMBER, "km"),
        Column("date", "Date", "วันที่", Kind.DATE),
    ),
)

TABLES = (ORDERS, CUSTOMERS, DEPOTS, FLEET, CARRIERS, PRODUCTS, RATES, FUEL_PRICES, STANDING, LEGS, BANS, STOCK)
