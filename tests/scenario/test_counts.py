"""Files of counts, as people have them. Every file here is made up."""

import bz2
import datetime
import gzip
import io
import random
import zipfile
from contextlib import suppress

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cavmerge
from cavmerge import InputError
from cavmerge.scenario.counts import stamps
from cavmerge.scenario.counts.demand import profile
from support import SHARED, needs_shared

# Three quarters of an hour from 07:00, with 250, 300 and 275 vehicles.
MORNING = ("07:00", 900, [1000, 1200, 1100])
PLAIN = "time,vehicles\n07:00,250\n07:15,300\n07:30,275\n"


@pytest.fixture
def read(tmp_path):
    def read(data, name="", **options):
        (tmp_path / "c").write_bytes(data if isinstance(data, bytes) else data.replace("¶", "\n").encode())
        found, read.notes = profile({"main_counts": f"{tmp_path / 'c'}#{name}", **options})
        return found["demand.clock_start"], found["demand.interval_s"], found["demand.main_veh_h"]

    return read


def rows(header, form, times=("07:00", "07:15", "07:30"), values=(250, 300, 275)):
    return "\n".join([header, *(form.format(*pair) for pair in zip(times, values, strict=True))]) + "\n"


HOURLY = (1000, 1200, 1100)
SAME_MORNING = {
    "plain": PLAIN,
    "padded": rows("date, time, flow (veh/h), speed", "2024-03-05, {}, {}, 95.5", values=HOURLY),
    "spreadsheet days": rows("time,veh", "{},{}", (45356.291667, 45356.302083, 45356.3125)),
    "no header": "vehicles¶" + PLAIN.partition("\n")[2],
    "tabs": PLAIN.replace(",", "\t"),
    "bars": PLAIN.replace(",", " | "),
    "spaces": PLAIN.replace(",", " "),
    "aligned": rows("start time          flow (veh/h)", "2024-03-05 {}    {}", values=HOURLY),
    "title": "Counts at the bridge, in vehicles per hour¶Exported;2024-03-06 09:12¶¶"
    + rows("t;A", "{};{}", values=HOURLY),
    "footer": PLAIN + "¶Total,825¶Source: the city¶",
    "a sum without a label": PLAIN + ",825",
    "summaries": PLAIN + "Yhteensä,825¶Average,275¶AM peak,300¶Records:,3",
    "a repeated header": "vehicles¶time,401¶07:00,250¶07:15,300¶time,401¶07:30,275",
    "newest first": rows("time,veh", "{},{}", ("07:30", "07:15", "07:00"), (275, 300, 250)),
    "a copied row": PLAIN + "07:30,275",
    "German": rows("Datum;Uhrzeit;Kfz/h;v (km/h)", "05.03.2024;{} Uhr;{},0;87,5", values=("1.000", "1.200", "1.100")),
    "French": rows("Heure;Débit (véh/h)", "{};{}", ("7h00", "7h15", "7h30"), ("1\u202f000", "1 200", "1\xa0100")),
    "Swiss": rows("von;bis;Fz/h", "{};{}", ("07:00;07:15", "07:15;07:30", "07:30;07:45"), ("1'000", "1'200", "1'100")),
    "Dutch": rows("tijd;mvt/uur", "di 5 mrt 2024 {};{}", values=HOURLY),
    "Finnish": rows("klo;ajon/15 min", "{};{}", ("7.00", "7.15", "7.30")),
    "Japanese": rows("時刻,交通量(台/時)", "2024年3月5日 {},{}", ("7時00分", "7時15分", "7時30分"), HOURLY),
    "American": rows(
        "Date,Time,vph", '3/15/2024,{} a.m.,"{}"', ("7:00", "7:15", "7:30"), ("1,000.0", "1,200", "1,100")
    ),
    "ISO": rows("timestamp,flow_veh_h,occupancy", "2024-03-05T{}:00.000-05:00,{},0.125", values=HOURLY),
    "month's name": rows("time;veh", "March 5, 2024 {};{}"),
    "date only once": "date,time,veh¶2024-03-05,07:00,250¶,07:15,300¶,07:30,275",
    "ranges": rows("period,veh", "{},{}", ("07:00\u201307:15", "07:15 - 07:30", "7:30-7:45")),
    "ranges to the last minute": rows("period,veh", "{},{}", ("07:00-07:14", "07:15-07:29", "07:30-07:44")),
    "ends": rows("interval end,veh", "{},{}", ("07:15", "07:30", "07:45")),
    "last minutes": rows("time,veh", "{},{}", ("07:14", "07:29", "07:44")),
    "a late logger": rows("time,veh", "{},{}", ("07:00:02", "07:14:59", "07:30:01")),
    "no colon": rows("time,veh", "{},{}", ("0700", "0715", "0730")),
    "a column for each field": rows("year,month,day,hour,minute,veh", "2024,3,5,7,{},{}", (0, 15, 30)),
    "compact dates": rows("timestamp,veh", "20240305{},{}", ("0700", "0715", "0730")),
    "Unix time": rows("timestamp,veh", "{},{}", (1709622000, 1709622900, 1709623800)),
    "seconds": rows("begin_s,end_s,veh", "{},{}", ("25200,26100", "26100,27000", "27000,27900")),
    "a row of units": "time,flow,speed¶hh:mm,veh/h,km/h¶07:00,1000,90¶07:15,1200,80¶07:30,1100,70",
    "across": "veh/h,07:00,07:15,07:30,Total¶A,1000,1200,1100,3300",
    "across, with speeds": "what,7:00,7:15,7:30¶flow (veh/h),1000,1200,1100¶speed (km/h),90,80,70",
    "R's row names": rows('"time"\t"veh"\t"speed"', '"r{1}"\t"{0}"\t{1}\t90'),
    "times in several forms": rows(
        "time,hour,time_s,veh", "{0[0]},7,{0[1]},{1}", (("7:00", 0), ("7:15", 900), ("7:30", 1800))
    ),
    "a travel time": rows("time,veh,travel time (mm:ss)", "{0},{1},{1}:10"),
    "count_date": rows("count_date,period start,veh", "20240305,{},{}", ("0700", "0715", "0730")),
    "ends across": "Interval end,07:15,07:30,07:45¶main (vehicles),250,300,275",
    "a date's midnight": rows("date,time,veh", "2024-03-05T00:00:00,{},{}"),
    "lanes": "time,lane,vehicles¶07:00,1,100¶07:00,2,150¶07:15,1,100¶07:15,2,200¶07:30,1,75¶07:30,2,200",
    "PeMS export": rows(
        "15 Minutes,Lane 1 Flow (Veh/15 Minutes),Lane 2 Flow (Veh/15 Minutes),Flow (Veh/15 Minutes),% Observed",
        "03/05/2024 {},1,2,{},100",
    ),
    "PeMS stations": rows("", "03/05/2024 {}:00,499001,4,101,N,ML,.45,20,100,{},.1,62,10,150,.105,63.3,1,,,,,0")[1:],
    "WebTRIS report": rows(
        "Site Name,Report Date,Time Period Ending,Time Interval,0 - 520 cm,0 - 10 mph,Avg mph,Total Volume",
        "M99/1234A,2024-03-05T00:00:00,{},28,200,,62,{}",
        ("07:14:00", "07:29:00", "07:44:00"),
    ),
    "WebTRIS site": "MIDAS ID, Legacy MIDAS ID, Site Name¶0A1B,30099999,MIDAS site at M99/1234A¶¶"
    + rows(
        "Local Date, Local Time, Day Type ID, Total Carriageway Flow, Total Flow vehicles less than 5.2m, Speed Value",
        "2024-03-05,{},1,{},200,99.78",
        ("07:14:00", "07:28:00", "07:44:59"),
    ),
    "dfrouter": rows("Detector;Time;qPKW;qLKW;vPKW;vLKW", "main_0;{};{};20;102;85", (420, 435, 450), (230, 280, 255)),
    "E1": rows(
        '<?xml version="1.0"?><detector>',
        '<interval begin="{0[0]}.00" end="{0[1]}.00" id="main_0" nVehContrib="{1}" flow="1.00"/>',
        ((25200, 26100), (26100, 27000), (27000, 27900)),
    )
    + "</detector>",
}


@pytest.mark.parametrize("form", SAME_MORNING)
def test_every_form_of_one_morning_reads_the_same(read, form):
    assert read(SAME_MORNING[form]) == MORNING


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Zählstelle Köln-Süd", "cp1252"),
        ("Łódź Północ, węzeł", "cp1250"),
        ("Главная дорога", "cp1251"),
        ("本線の交通量", "shift_jis"),
        ("主线流量", "gbk"),
        ("主線流量", "big5"),
        ("본선 교통량", "cp949"),
        ("Débit entrée", "cp1252"),
        ("Αθήνα", "cp1253"),
        ("Köln", "utf-16"),
        ("Köln", "utf-8-sig"),
        ("Köln", "cp850"),
    ],
)
def test_a_name_is_found_in_any_encoding(read, name, encoding):
    text = rows(f"t;{name};B", "{};{};1").replace("\n", "\r\n")
    assert read(text.encode(encoding), name, counts_unit="vehicles") == MORNING


def test_a_file_in_two_encodings_garbles_some_names_but_no_counts(read):
    text = rows("t;North;Zürich;Köln", "{};{};1;2").encode().replace("ö".encode(), b"\xf6")
    assert read(text, "North", counts_unit="vehicles") == MORNING


def test_packed_files_and_workbooks(read):
    archive, book, workbook = io.BytesIO(), openpyxl.Workbook(), io.BytesIO()
    with zipfile.ZipFile(archive, "w") as packing:
        packing.writestr("counts.csv", PLAIN)
    book.active.append(["Only notes are on this sheet."])
    sheet = book.create_sheet("counts")
    for row in (["time", "veh"], *([datetime.time(7, 15 * i), count] for i, count in enumerate((250, 300.0, 275)))):
        sheet.append(row)
    book.save(workbook)
    for data in (gzip.compress(PLAIN.encode()), bz2.compress(PLAIN.encode()), archive.getvalue(), workbook.getvalue()):
        assert read(data) == MORNING


STATIONS = "station,dir,time,veh¶" + "¶".join(
    f"{station},{way},{time},{count + more}"
    for station, way, more in ((401, "N", 0), (401, "S", 1), (402, "N", 2))
    for time, count in (("07:00", 250), ("07:15", 300), ("07:30", 275))
)
LANES = rows("time,main_0,main_1,ramp_0", "{},{},100,7", values=(150, 200, 175))


@pytest.mark.parametrize(
    ("text", "name"),
    [
        (STATIONS, "401/N"),
        (LANES, "main"),
        (rows("time,main_flow,main_speed,ramp_flow", "{},{},90,7"), "main"),
        (rows("pt;name;t;q;k", "51;A;{0};1;2.5¶52;B;{0};{1};2.5"), "52"),
        (
            rows("interval_begin;interval_id;interval_nVehContrib;interval_flow", "{};m;{};1", (25200, 26100, 27000)),
            "m",
        ),
        (LANES, "main_*"),
        (rows("time,H1,H2,H3,H4", "{},7,{},8,9"), "H2"),
        (rows("time,A,Ramp to I-5 S", "{},7,{}"), "Ramp"),
        ("time,A,,time,B¶06:30,1,,07:00,250¶06:45,2,,07:15,300¶,,,07:30,275", "B"),
        (LANES, "main_0+main_1"),
        (rows("time,Main (veh),Ramp (veh)", "{},{},7"), "main"),
        (rows("time,401,402", "{},7,{}"), "402"),
        (rows(",A,,B,¶time,flow,speed,flow,speed", "{},7,90,{},80"), "B"),
        (rows("time,A#1,B+C", "{},{},7"), "A#1"),
        (rows("time,A#1,B+C", "{},7,{}"), "B+C"),
        (",07:00,07:15,07:30¶401,1,2,3¶402,250,300,275", "402"),
    ],
)
def test_a_name_picks_a_station_a_column_or_a_row(read, text, name):
    assert read(text, name, counts_unit="vehicles") == MORNING


@pytest.mark.parametrize(
    "times",
    [
        ("23:45", "00:00", "00:15"),
        ("23:45", "24:00", "24:15"),
        ("11:45 PM", "12:00 AM", "12:15 AM"),
        ("11:45-12:00 AM", "12:00-12:15AM", "12:15-12:30AM"),
        ("31.12.2024 23:45", "01.01.2025 00:00", "01.01.2025 00:15"),
        ("03/05/2024 23:45", "03/06/2024 00:00", "03/06/2024 00:15"),
        ("05/03/2024 23:45", "06/03/2024 00:00", "06/03/2024 00:15"),
        ("2024-03-05 23:45", "2024-03-05 00:00", "2024-03-05 00:15"),
    ],
)
def test_a_peak_across_midnight(read, times):
    text = rows("time,veh", "{},{}", times)
    assert read(text) == ("23:45", 900, [1000, 1200, 1100])
    assert read(text, from_time="23:45", to_time="00:15")[2] == [1000, 1200]
    assert read(text, from_time="00:00")[::2] == ("00:00", [1200, 1100])


@pytest.mark.parametrize(
    ("day", "times"),
    [
        ("2024-03-31", "01:00 01:30 03:00 03:30 04:00 04:30"),
        ("2024-03-10", "01:00 01:30 03:00 03:30 04:00 04:30"),
        ("2024-10-27", "01:30 02:00 02:30 02:00 02:30 03:00"),
        ("2024-11-03", "00:30 01:00 01:30 01:00 01:30 02:00"),
        ("2024-10-27", "01:30+02:00 02:00+02:00 02:30+02:00 02:00+01:00 02:30+01:00 03:00+01:00"),
    ],
)
def test_a_change_of_the_clocks_neither_loses_nor_adds_an_hour(read, day, times):
    text = rows("time,veh/h", day + "T{},{}", times.split(), range(100, 700, 100))
    assert read(text) == (times[:5], 1800, [100, 200, 300, 400, 500, 600])
    assert "the clocks go" in read.notes[0]


def test_hours_of_a_day_need_no_unit(read):
    hours = rows("Zst;Datum;Stunde;KFZ_R1", "9;240305;{:02};{}", range(1, 25), range(100, 124))
    assert read(hours, from_time="07:00", to_time="09:00") == ("07:00", 3600, [107, 108])
    numbered = "id;date;" + ";".join(map(str, range(1, 25))) + "¶9;05.03.2024;" + ";".join(map(str, range(100, 124)))
    assert read(numbered, from_time="07:00", to_time="09:00") == ("07:00", 3600, [107, 108])
    days = "date,H00,H01,H02,H03¶13/03/2024,10,20,30,40¶14/03/2024,50,60,70,80"
    assert read(days, from_time="2024-03-14 01:00", to_time="03:00") == ("01:00", 3600, [60, 70])


TWO_DAYS = rows(
    "time,veh", "{},{}", [f"0{day}/02/2024 {time}" for day in (1, 2) for time in ("7:00", "7:15")], (1, 2, 3, 4)
)
GAP = rows("time,veh/h", "{},{}", ("07:00", "07:15", "07:45"), (1000, 1200, 1600))


@pytest.mark.parametrize(
    ("text", "message", "options", "flows"),
    [
        (PLAIN.replace("vehicles", "flow"), "--counts-unit", {"counts_unit": "veh/h"}, [250, 300, 275]),
        (PLAIN.replace("vehicles", "volume"), "--counts-unit", {"counts_unit": "vehicles"}, MORNING[2]),
        (TWO_DAYS, "--counts-dates", {"counts_dates": "day-first", "from_time": "2024-02-02 07:00"}, [12, 16]),
        (GAP, "no count from 07:30 to 07:45", {"counts_gaps": "interpolate"}, [1000, 1200, 1400, 1600]),
        (GAP, "not zero", {"to_time": "07:30"}, [1000, 1200]),
        (PLAIN.replace("250", ""), "line 2 has an empty cell", {"from_time": "07:15"}, [1200, 1100]),
        (PLAIN.replace("275", "-1"), "line 4 has -1", {"to_time": "07:30"}, [1000, 1200]),
        (PLAIN.replace("300", "n/a"), "line 3 has n/a", {"counts_gaps": "interpolate"}, [1000, 1050, 1100]),
        ("t;veh/h¶07:00;1.200¶07:15;1.300", "--counts-decimal comma", {"counts_decimal": "comma"}, [1200, 1300]),
        ("veh/h,0,1,2¶A,7,8,9", "--counts-interval", {"counts_interval": "5min"}, [7, 8, 9]),
        ("t,veh/h¶12:00,1¶12:30,2¶1:00,3", "12-hour clock", {"counts_start": "12:00"}, [1, 2, 3]),
        (PLAIN + "07:35,9", "07:35 in line 5", {"counts_interval": "15min", "to_time": "07:30"}, [1000, 1200]),
        ("utc,t,veh¶5:00,7:00,1¶5:15,7:15,2", "--counts-time-column", {"counts_time_column": "t"}, [4, 8]),
        ("t,A¶7:00,61.5¶8:00,42.3", "--counts-unit", {"counts_unit": "veh/h"}, [61.5, 42.3]),
        ("Speeds¶t,A¶7:00,61¶8:00,42", "--counts-unit", {"counts_unit": "veh/h"}, [61, 42]),
        ("date,t,veh¶240304,23:00,1¶240305,0:00,2", "--counts-dates", {"counts_dates": "year-first"}, [1, 2]),
        ("t,veh,% Observed¶7:00,1,100¶8:00,9,0¶9:00,3,100", "0% observed", {"counts_gaps": "interpolate"}, [1, 2, 3]),
        ("veh¶7¶8", "--counts-interval", {"counts_interval": "30s"}, [840, 960]),
        ("time,veh¶07:00,250", "--counts-interval", {"counts_interval": "15min"}, [1000]),
    ],
)
def test_what_is_unclear_names_the_option_that_settles_it(read, text, message, options, flows):
    with pytest.raises(InputError, match=message):
        read(text)
    assert read(text, **options)[2] == flows


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("", {}, "it is empty"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", {}, "neither a text nor a workbook"),
        (gzip.compress(PLAIN.encode())[:-9], {}, "cannot be read"),
        ("<routes/>", {}, "holds neither"),
        ("<detector><interval ", {}, "not the whole XML"),
        (STATIONS, {}, r"3 series of counts: '401/N/veh'"),
        (STATIONS, {"name": "401"}, "2 series of counts for '401'"),
        (STATIONS, {"name": "403"}, "no column, row or station '403'"),
        (rows("time,main,ramp,total", "{},{},1,2"), {}, "3 series"),
        (rows("time,speed (km/h),veh", "{},90,{}"), {"name": "speed"}, "holds no counts"),
        (rows("time,flow (veh/h/lane)", "{},{}"), {}, "a mean for one lane"),
        (rows("time,Lane 1 (veh),Lane 2 (veh)", "{},{},n/a"), {}, "line 2 has n/a"),
        ("veh,7:00,7:15¶Lane 1,5,6¶Lane 2,n/a,n/a", {"counts_unit": "vehicles"}, "line 3 has n/a"),
        ("t,lane,road,veh¶7:00,1,main,4¶7:00,2,ramp,1¶8:00,1,main,5¶8:00,2,ramp,2", {}, "2 series"),
        (PLAIN + "07:4o5,9", {}, "line 5 has counts"),
        (PLAIN + ",9", {}, "line 5 has counts"),
        (PLAIN + "#VALUE!,9", {}, "line 5 has counts"),
        (PLAIN + "noon,9¶Total,834", {}, "line 5 has counts"),
        (PLAIN.replace("07:00", "07:0o0"), {}, "line 2 has counts"),
        ("t,veh¶7:00,0¶7:15,4¶,4", {}, "line 4 has counts"),
        ("t,lane,veh¶7:00,1,4¶,2,5¶7:15,1,6¶,2,7", {}, "line 3 has counts"),
        ("site,t,veh¶Peak Rd,7:00,4¶Peak Rd,7:15,5¶Peak Rd,,6", {}, "line 4 has counts"),
        ("site,date,time,veh¶A,2024-03-05,7:00,250,5¶A,2024-03-05,7:15,300,5", {}, "line 2 has more cells"),
        ("t,veh¶7:00,1¶7:05,1¶7:10,1¶7:15,3¶7:30,3¶7:45,3", {"counts_gaps": "interpolate"}, "--counts-interval"),
        (SAME_MORNING["Unix time"], {"from_time": "07:15"}, "--counts-zone"),
        (SAME_MORNING["PeMS stations"], {"counts_times": "end"}, "leave out --counts-times"),
        (PLAIN, {"counts_zone": "Berlin"}, "must be a time zone"),
        (PLAIN + "07:30,9", {}, "two counts for 07:30, in lines 4 and 5"),
        (PLAIN.replace("300", "300,5"), {}, "line 3 has more cells"),
        (PLAIN.replace("300", "99999"), {}, "a code for a missing count"),
        (PLAIN, {"counts_unit": "veh/h"}, "leave out --counts-unit"),
        (PLAIN, {"from_time": "08:00"}, "run from 07:00 to 07:45"),
        (PLAIN, {"from_time": "07:30", "to_time": "07:15"}, "in this order"),
        (PLAIN, {"to_time": "late"}, "not a time"),
        (TWO_DAYS, {"counts_dates": "day-first", "from_time": "07:00", "to_time": "07:30"}, "Choose one day"),
        (rows("t,veh", "03/05/2024 {},{}"), {"from_time": "2024-03-05 07:00"}, "--counts-dates"),
        ("t,veh¶2024-03-30 01:30,1¶2024-03-30 01:45,1¶2024-03-30 03:00,1", {}, "no count from 2024-03-30 02:00"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 40 else "",
)
def test_a_bad_file_names_the_cause(read, text, options, message):
    with pytest.raises(InputError, match=message):
        read(text, **options)


def test_two_roads_are_laid_on_the_finer_of_their_intervals(tmp_path):
    (tmp_path / "main").write_text(PLAIN)
    (tmp_path / "ramp").write_text(rows("time,flow", "2024-03-05 {},{}", ("07:10", "07:15", "07:20"), (10, 20, 30)))
    found, notes = profile({"main_counts": tmp_path / "main", "ramp_counts": tmp_path / "ramp", "counts_unit": "veh/h"})
    assert list(found.values()) == [300, [1000, 1200, 1200], [10, 20, 30], "07:10"]
    assert "cover different times" in notes[0]


@pytest.mark.parametrize(
    ("main", "ramp", "option"),
    [
        ("2024-07-02T0{}:00Z", "2024-07-02T0{}:00+02:00", {"counts_zone": "Europe/Berlin"}),
        ("2024-07-02T0{}:00Z", "2024-07-02 0{}:00", {"counts_zone": "Europe/Berlin"}),
        ("2024-03-05T0{}:00", "2024-08-18 0{}:00", {"counts_match": "time-of-day"}),
        ("03/05/2024 0{}:00", "04/05/2024 0{}:00", {"counts_match": "time-of-day"}),
    ],
)
def test_two_roads_on_different_clocks_or_days_are_matched_only_as_the_user_says(tmp_path, main, ramp, option):
    files = {"main_counts": tmp_path / "main", "ramp_counts": tmp_path / "ramp"}
    for path, form in zip(files.values(), (main, ramp), strict=True):
        path.write_text(rows("time,veh", form + ",{}", (5, 6, 7) if "Z" in form else (7, 8, 9)))
    with pytest.raises(InputError, match=next(iter(option)).replace("_", "-")):
        profile(files)
    assert list(profile(files | option)[0].values()) == [3600, [250, 300, 275], [250, 300, 275], "07:00"]


def test_minutes_and_seconds_are_no_hours(read):
    assert read("time (mm:ss),vehicles¶59:30,20¶60:00,22") == (None, 30, [2400, 2640])


def test_a_workbooks_midnight_is_read_and_its_stray_cells_are_refused(read):
    def workbook(times, form, stray="D9"):
        book, data = openpyxl.Workbook(), io.BytesIO()
        book.active.append(["time", "veh"])
        for row, (time, count) in enumerate(zip(times, (250, 300, 275), strict=True), 2):
            book.active.append([time, count])
            book.active.cell(row, 1).number_format = form
        book.active[stray] = "x"
        book.save(data)
        return data.getvalue()

    for day, form in ((0, "h:mm"), (0, "[h]:mm"), (45356, "yyyy-mm-dd h:mm")):
        assert read(workbook([day + quarter / 96 for quarter in (95, 96, 97)], form)) == ("23:45", 900, MORNING[2])
    with pytest.raises(InputError, match="too large"):
        read(workbook([1.7e12] * 3, "[h]:mm"))
    with pytest.raises(InputError, match="row 1048576 and column XFD"):
        read(workbook([0.25, 0.5, 0.75], "h:mm", "XFD1048576"))


def written(dice, begins, step, counts):
    """Return a ramp's counts in a random layout, and the options that tell all about that layout."""
    form = dice.choice(["%H:%M", "%I:%M %p", "%Hh%M", "%Y-%m-%dT%H:%M:%S", "%d.%m.%Y %H:%M", "%m/%d/%Y %H:%M"])
    side, unit = dice.choice(["begin", "end", "range"]), dice.choice(["vehicles", "veh/h"])
    times = [(begin + step * (side == "end")).strftime(form) for begin in begins]
    if side == "range":
        times = [f"{begin:%H:%M}-{begin + step:%H:%M}" for begin in begins]
    factor, number = 3600 // step.seconds if unit == "veh/h" else 1, dice.choice(["{}", "{:.1f}", "{:,}"])
    ramp = [dice.choice(["ramp", f"Ramp to I-5 S ({unit})"]), *(number.format(factor * one) for one in counts)]
    roads = dice.sample([ramp, [f"main ({unit})", *(str(dice.randrange(900)) for _ in counts)]], 2)
    clock, layout = ["interval end" if side == "end" else "time", *times], dice.choice(["down", "across", "long", "R"])
    table = [clock, *roads] if layout == "across" else [list(row) for row in zip(clock, *roads, strict=True)]
    if layout == "long":
        table = [["station", clock[0], "flow"], *([r[0], clock[i], r[i]] for r in roads for i in range(1, len(clock)))]
    elif layout == "R":
        table = [table[0], *([str(line), *row] for line, row in enumerate(table[1:], 1))]
    elif layout == "down" and dice.random() < 0.5:
        table = [["Counts at the bridge"], [], table[0], *reversed(table[1:])]
    separator = dice.choice(",;\t|")
    text = "\r\n".join(separator.join(f'"{cell}"' if "," in cell else cell for cell in row) for row in table)
    options = {"counts_unit": unit, "counts_dates": "month-first", "counts_decimal": "point"}
    return text.encode(dice.choice(["utf-8", "utf-8-sig", "utf-16"])), options


def test_a_profile_in_any_layout_comes_back_or_the_option_that_brings_it_back_is_named(read):
    for seed in range(100):
        dice = random.Random(seed)
        step = datetime.timedelta(minutes=dice.choice([5, 15, 30, 60]))
        first = datetime.datetime(2024, dice.choice([1, 2, 6, 12]), dice.randint(1, 28), dice.randrange(24))
        counts = [dice.randrange(300) for _ in range(dice.randint(3, 12))]
        data, options = written(dice, [first + index * step for index in range(len(counts))], step, counts)
        known = f"{first:%H:%M}", step.seconds, [count * 3600 / step.seconds for count in counts]
        assert read(data, "ramp", **options) == known, seed
        try:
            found = read(data, "ramp")
        except InputError as error:
            found = known if any(name.replace("_", "-") in str(error) for name in options) else error
        assert found == known, seed


@needs_shared
def test_a_real_afternoon():
    found = cavmerge.counts(f"{SHARED}/counts/i210_ramp_flow_veh_h.csv#Onramp 2", counts_unit="veh/h", to_time="13:30")
    assert [(row["from"], row["vehicles"]) for row in found["intervals"]] == [("13:00", 205), ("13:15", 261)]


@given(st.integers(0, 1439), st.sampled_from(["%H:%M", "%I:%M %p", "%d.%m.%Y %H:%M:%S", "%Hh%M", "%d-%b-%y %H:%M"]))
def test_a_time_reads_back_as_python_writes_it(minute, form):
    assert (
        stamps.parse((datetime.datetime(2024, 3, 5) + datetime.timedelta(minutes=minute)).strftime(form)).time
        == 60 * minute
    )


@settings(max_examples=300)
@given(
    st.sampled_from(sorted(SAME_MORNING)),
    st.integers(0, 400),
    st.integers(0, 30),
    st.text('019:;,.-/"\n hT', max_size=6),
)
def test_a_damaged_file_is_read_or_refused_but_never_crashes(tmp_path_factory, form, start, length, insert):
    text, file = SAME_MORNING[form].replace("¶", "\n"), tmp_path_factory.getbasetemp() / "damaged"
    start %= len(text)
    file.write_text(text[:start] + insert + text[start + length :], "utf-8")
    with suppress(InputError):
        assert all(series["intervals"] >= series["missing"] for series in cavmerge.counts(file)["series"])
    with suppress(InputError):
        assert min(profile({"main_counts": file})[0]["demand.main_veh_h"]) >= 0
