from ridedesk.importing.files import import_files
from ridedesk.model.bans import Ban
from tests.days import at

HEADER = "Zone,Vehicles,From,Until,Days,Margin min"


def imported(project, folder, *rows, name="bans.csv"):
    (path := folder / name).write_text("\n".join(rows), encoding="utf-8")
    return import_files(project, [path], None)


def test_a_list_of_bans_is_read_in_either_language(project, tmp_path):
    imported(project, tmp_path, HEADER, 'Town,"6W, 10W",06:00,09:00,Mon-Fri,15')
    imported(project, tmp_path, "จังหวัด,ประเภทรถ,ช่วงเวลา", "ภูเก็ต,10 ล้อ,16.00-19.00", name="เวลาห้ามรถวิ่ง.csv")
    assert project.bans() == (
        Ban("Town", ("6W", "10W"), at("06:00"), at("09:00"), (0, 1, 2, 3, 4), 15, uid=1),
        Ban("ภูเก็ต", ("10 ล้อ",), at("16:00"), at("19:00"), uid=2),
    )


def test_a_later_list_replaces_the_bans_of_its_own_zones_and_vehicles(project, tmp_path):
    imported(project, tmp_path, HEADER, "Town,6W,06:00,09:00", "Town,6W,16:00,19:00", "Lake,6W,06:00,09:00")
    imported(project, tmp_path, HEADER, "Town,6W,06:00,09:00", "Town,6W,16:00,20:00")
    assert [(ban.zone, ban.until_s // 3600) for ban in project.bans()] == [("Town", 9), ("Lake", 9), ("Town", 20)]


def test_a_ban_whose_time_cannot_be_read_is_left_out_and_replaces_nothing(project, tmp_path):
    imported(project, tmp_path, HEADER, "Town,6W,16:00,19:00")
    rows = "Town,6W,06:00,09:00", "Lake,6W,06:00,09:00", "Hills,6W,06:00,09:00", "Town,6W,16:00,dusk"
    (problem,) = imported(project, tmp_path, HEADER, *rows).problems
    assert (problem.row, [ban.until_s // 3600 for ban in project.bans()]) == (5, [19, 9, 9, 9])
