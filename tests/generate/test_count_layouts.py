"""One made-up count, in the layouts in which engineers keep it."""

import zipfile
from datetime import time, timedelta

import pytest
from openpyxl import Workbook

from sumo_coop import InputError
from sumo_coop.generate.counts import read_counts

WIDE = "Time,EBT,NBL\n7:00,90,8\n7:15,70,6"
MEANT = [(25200, 900, "W", "straight", 90), (25200, 900, "S", "left", 8)]
MEANT += [(26100, 900, "W", "straight", 70), (26100, 900, "S", "left", 6)]


@pytest.fixture
def read(tmp_path):
    def counts(content):
        path = tmp_path / "counts"
        content.save(path) if isinstance(content, Workbook) else path.write_text(content, encoding="utf-8")
        return read_counts(path)

    return counts


def meaning(counts):
    return [(row.begin, row.length, row.origin, row.turn, row.total) for row in counts.rows]


def workbook(*sheets):
    book = Workbook()  # its first sheet stays empty
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    return book


def at(times):
    return "Time,EBT,NBL\n" + "".join(f"{start},9,9\n" for start in times.split(","))


@pytest.mark.parametrize(
    "text",
    [
        WIDE,
        WIDE.replace("EBT,NBL", "Eastbound Thru,NB L")
        + "\nTotal,160,14\n1 hour total,160,14\nPHF,0.9,0.9\n2031 survey",
        WIDE.replace("7:00", "7:00-7:14").replace("7:15", "7:15 to 7:29:59 AM"),
        "Time,EBT,NBL\n7:15,70,6\n7:00,90,8",
        "Time,EBT,NBL\n7 AM,90,8\nPage 2\nTime,NBL,EBT\n7:15,6,70",
        '15 Minute Counts\nDATE,TIME,INTID,NBL2,NBL,EBT,NEL\n3/4/2031,="0700",2,,8,90,*,\n3/4/2031,715,2,0,6,70,*,',
        "time_start,eb_cars_t,eb_bus_t,nb_cars_l,nx_peds\n2031-03-04 07:00:00-05,88,2,8,5\n4 Mar 2031 7:15,70,0,6,5",
        "start_time,w_appr_cars_t,s_appr_cars_l\n2031-03-04T07:00:00,90,8\n2031-03-04T07:15:00,70,6",
        "Time,Northbound,,,Eastbound\n,Left,Right,Total,Thru\n7:00,8,0,8,90\n7:15,6,0,6,70",
        "Time,Approach,Left,Thru,Total\n7:00,EB,,90,90\n7:00,South,8,-,8\n7:15,EB,,70,70\n7:15,S,6,,6\n7:15,All,6,70,76",
        "Time,Movement,Volume,HGV\n7:00,EBT,85,5\n7:00,NBL,8,\n7:15,EBT,70,0\n7:15,NB left,5,1",
        "Time,Movement,Total,HGV\n7:00,EBT,90,5\n7:00,NBL,8,\n7:15,EBT,70,0\n7:15,NBL,6,1",
        "Time,Movement,Cars,HGV,Volume\n7:00,EBT,85,5,90\n7:00,NBL,8,,8\n7:15,EBT,70,0,70\n7:15,NBL,5,1,6",
    ],
)
def test_each_layout_means_the_same(read, text):
    assert meaning(read(text)) == MEANT


def test_a_workbook_is_read_from_its_one_visible_sheet_with_counts(read):
    rows = [["Site 4"], [], [None, "Time", "EBT", "NBL"], [None, time(7), 90, 8], [None, timedelta(hours=7.25), 70, 6]]
    book = workbook(rows, rows)
    with pytest.raises(InputError, match=r"several sheets \(Sheet1, Sheet2\)"):
        read(book)
    book["Sheet2"].sheet_state = "hidden"
    assert meaning(read(book)) == MEANT
    book["Sheet1"]["D5"] = "#REF!"
    with pytest.raises(InputError, match="line 5: NBL '#REF!' is not a number"):
        read(book)


def test_utdf_gives_diagonal_directions_and_the_length_of_a_single_bin(read):
    counts = read("60 Minute Counts\nDATE,TIME,INTID,NET,NWL\n3/4/2031,1700,1,50,9")
    assert meaning(counts) == [(61200, 3600, "SW", "straight", 50), (61200, 3600, "SE", "left", 9)]


@pytest.mark.parametrize(
    ("times", "understood"),
    [
        ("7:00,7:15,16:00,16:15", "4 bins of 15 minutes: 07:00 to 07:30, 16:00 to 16:30"),
        ("16:00-17:00,7:00-8:00", "2 bins of 60 minutes: 07:00 to 08:00, 16:00 to 17:00"),
        ("7:30,7:15,7:00", "3 bins of 15 minutes: 07:00 to 07:45"),
        ("11:45-12:00 PM,12:00 PM-1:00", "2 bins of 15 or 60 minutes: 11:45 to 13:00"),
        ("7:00-7:04,7:04-7:08", "2 bins of 4 minutes: 07:00 to 07:08"),
        ("11 PM,12 AM,1 AM", "3 bins of 60 minutes: 23:00 to 02:00"),
    ],
)
def test_the_bins_are_told(read, times, understood):
    assert next(read(at(times)).summary()) == f"Read {understood}."


def test_the_flows_and_what_was_assumed_are_told(read):
    assert "From S come 28 vehicles an hour: 28 left." in read(WIDE).summary()
    assert read(WIDE.replace(",6", ",")).remarks[0].endswith("and 0 is taken: 3.")
    assert "EBT is read as cars alone" in read("Time,EBT,NBL,EBT HGV\n7:00-8:00,9,9,1").remarks[0]
    assert read(WIDE + "\nTotal,1,1" * 30).remarks[0].endswith("22, 23 and 10 more.")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (at("7:00,12:00,17:00"), "line 2: one start time does not tell"),
        (at("7:00,7:15,17:00"), "line 4: one start time does not tell"),
        (at("7:00-7:15,7:15-7:30,04:00-04:15"), "line 4: 04:00 comes after 07:00, so it could mean 16:00"),
        (at("7:00,8:00,4:00,5:00,6:00"), "line 4: 04:00 comes after"),
        (at("12:30,12:45,1:00"), "line 4: 01:00 comes after"),
        (at("4:00 PM,4:15,4:30"), "line 3: 04:15 comes after 16:00"),
        (at("12:45-1:00"), "line 2: Time '12:45' must be before the end"),
        (at("7,8"), "line 2: Time '7' is not a clock time"),
        (at("7:00-7:30,7:30-8:00,7:00-8:00"), "line 4: straight from W at 07:00 is already counted in line 2"),
        ("TIME,INTID,EBT,NBL\n700,1,9,9\n715,2,9,9", "line 3: INTID changes from '1' to '2'"),
        (WIDE.replace("NBL", "NBL2"), "line 2: NBL2 is a turn to a fifth arm"),
        (WIDE.replace("NBL", "EB Thru"), "line 1: there are two columns EBT"),
        ("Time,Movement,Total,HGV\n7:00,EBT,4,5", "line 2: Total is less than the trucks"),
        (",,Northbound,,,Eastbound\nTime,L,T,R,L,T\n7:00-8:00,1,2,3,4,5", "it lacks from"),
    ],
)
def test_what_could_mean_two_things_is_refused(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_huge_and_broken_files_are_refused(read, tmp_path):
    far = workbook([["Time"]])
    far.active["ZZ100000"] = 1
    for content, limit in ((" " * 10_000_001, "10 MB"), ("," * 1_000_001, "1,000,000 cells"), (far, "1,000,000 cells")):
        with pytest.raises(InputError, match=f"too large: the limit is {limit}"):
            read(content)
    with zipfile.ZipFile(tmp_path / "packed.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(50_000_001))
    with pytest.raises(InputError, match="50 MB when unpacked"):
        read_counts(tmp_path / "packed.xlsx")
    with pytest.raises(InputError, match="cannot read the workbook"):
        read("PK\x03\x04 cut off")
