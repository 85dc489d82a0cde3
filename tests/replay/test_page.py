"""The replay in real Chromium: what it draws, checked against the tracks, and what the mouse and the keys do."""

import io
import math
import re
import shutil
from itertools import combinations
from urllib.parse import quote

import pytest
from PIL import Image, ImageColor
from playwright.sync_api import expect

import cavmerge
from cavmerge.results.reports.replay import samples
from cavmerge.results.storage import scene
from recordings import MARKUP

HUMAN, CONTROLLED, ASPHALT = "#d9dce0", "#3aa7f0", "#484d55"


@pytest.fixture
def show(browser):
    """Return a function that opens a file offline. A script error, or any other request, fails the test."""
    context, problems = browser.new_context(viewport={"width": 1300, "height": 800}, offline=True), []

    def open_page(path, link=""):
        page = context.new_page()
        page.on("pageerror", problems.append)
        page.on("console", lambda message: problems.append(message.text))
        page.on("request", lambda request: request.url.startswith(("file:", "blob:")) or problems.append(request.url))
        page.goto(f"{path.as_uri()}#{link}")
        page.wait_for_selector("body.ready")
        return page

    yield open_page
    context.close()
    assert not problems


@pytest.fixture(scope="module")
def pair(crash, filtered, tmp_path_factory):
    return cavmerge.replay([crash.folder, filtered.folder], tmp_path_factory.mktemp("page") / "pair.html")


def settle(page):
    page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")


def pixel_of(page, pane, row, behind=0.0):
    """Return where the point lies that is some metres behind a vehicle's front bumper."""
    angle = math.radians(row.angle_deg)
    point = [pane, row.x_m - behind * math.sin(angle), row.y_m - behind * math.cos(angle)]
    return tuple(page.evaluate("(point) => pixelOf(...point)", point))


def photograph(page):
    settle(page)
    return Image.open(io.BytesIO(page.screenshot())).convert("RGB")


def has_colour(picture, point, colour):
    found = picture.getpixel(tuple(map(int, point)))
    return max(abs(one - other) for one, other in zip(found, ImageColor.getrgb(colour), strict=True)) < 40


def at_the_merge(result):
    """Return the rows of the step at which the most vehicles are beside the acceleration lane."""
    frame = result.to_pandas("tracks")
    beside = frame[frame.x_m.between(20, 230)]
    return beside[beside.time_s == beside.time_s.mode()[0]]


def time_shown(page):
    settle(page)
    return float(page.get_by_role("slider").get_attribute("aria-valuenow"))


def test_vehicles_are_drawn_to_scale_where_the_tracks_have_them(show, pair, filtered):
    rows = at_the_merge(filtered)
    page = show(pair, f"t={rows.time_s.iloc[0]}")
    picture = photograph(page)
    assert len(rows) > 4 and rows["mode"].isna().any() and rows["mode"].notna().any()
    for row in rows.itertuples():
        colour = CONTROLLED if isinstance(row.mode, str) else HUMAN
        for behind, expected in ((-1, ASPHALT), (0.7, colour), (row.length_m - 1, colour), (row.length_m + 1, ASPHALT)):
            assert has_colour(picture, pixel_of(page, 1, row, behind), expected), (row.vehicle, behind)


def test_a_click_selects_a_vehicle_in_every_run_and_says_why_it_braked(show, pair, filtered):
    frame = filtered.to_pandas("tracks")
    row = next(frame[frame.other.notna() & frame.x_m.between(0, 200)].sort_values("accel_mps2").itertuples())
    other = next(frame[(frame.time_s == row.time_s) & (frame.vehicle == row.other)].itertuples())
    page = show(pair, f"t={row.time_s}")
    page.mouse.click(*pixel_of(page, 1, row, 2))
    cards = page.locator(".card")
    expect(cards.locator("h2")).to_contain_text([f"{row.vehicle} under", f"{row.vehicle} under"])
    facts = dict(zip(*(cards.last.locator(tag).all_inner_texts() for tag in ("dt", "dd")), strict=True))
    for name, value in (("Wanted", row.wanted_mps2), ("Got", row.accel_mps2), ("Speed", row.speed_mps)):
        assert float(facts[name].split()[0].replace("\N{MINUS SIGN}", "-")) == pytest.approx(value, abs=0.06)
    assert f"{row.limited_by}, because of {row.other}" in " ".join(facts["Limited by"].split())

    colour = cards.last.locator(".swatch").evaluate("(swatch) => getComputedStyle(swatch).backgroundColor")
    ends = [pixel_of(page, 1, one, one.length_m / 2) for one in (row, other)]
    assert has_colour(photograph(page), [sum(axis) / 2 for axis in zip(*ends, strict=True)], colour)
    page.select_option("#scheme", "limit")
    expect(page.locator("#legend")).to_contain_text(row.limited_by)
    assert has_colour(photograph(page), pixel_of(page, 1, row, row.length_m - 1), colour)
    page.wait_for_url(f"**/pair.html#t={row.time_s:g}&v={quote(row.vehicle)}&c=limit&p=0,0&z=*")


def test_the_mouse_and_the_keys_move_the_time_and_the_view(show, pair, crash, filtered):
    page, end = show(pair, "t=20"), max(scene.read_scene(run.folder).end for run in (crash, filtered))
    for key, time in (("ArrowRight", 20.5), ("Shift+ArrowLeft", 10.5), ("End", end), ("Home", 0)):
        page.keyboard.press(key)
        assert time_shown(page) == time
    page.keyboard.press("Space")
    expect(page.locator("#clock")).not_to_have_text("0.0 s")
    page.get_by_role("button", name="Pause").click()
    assert time_shown(page) == time_shown(page) and time_shown(page) % 0.5 == 0

    bar = page.get_by_role("slider").bounding_box()
    drag(page, (bar["x"] + 5, bar["y"] + 30), (bar["x"] + 0.75 * bar["width"], bar["y"] - 50))
    assert time_shown(page) == pytest.approx(0.75 * end, abs=0.5)

    def ends():
        return [page.evaluate("(x) => pixelOf(1, x, 0)", x) for x in (0, 100)]

    (x, y), (far, _) = ends()
    drag(page, (300, 150), (420, 170))  # In the upper run, which the lower one follows.
    assert ends()[0] == pytest.approx([x + 120, y + 20], abs=1)
    page.mouse.move(x + 120, y + 20)
    page.mouse.wheel(0, -300)
    settle(page)
    (zoomed, _), (zoomed_far, _) = ends()
    assert zoomed == pytest.approx(x + 120, abs=2) and zoomed_far - zoomed > 1.5 * (far - x)
    page.keyboard.press("m")
    assert ends()[0] == pytest.approx([x, y])


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=3)
    page.mouse.up()


def test_a_collisions_mark_opens_just_before_it_and_follows_the_vehicle(show, pair, crash):
    hit = next(event for event in scene.read_events(crash.folder) if event.kind == scene.COLLISION)
    page = show(pair)
    page.get_by_title(f"{hit.vehicle} ran into human driver {hit.other}").dispatch_event("click")
    assert hit.time_s - 5 <= time_shown(page) < hit.time_s
    page.keyboard.press("ArrowRight")
    frame, road = crash.to_pandas("tracks"), page.locator(".road").first.bounding_box()
    row = next(frame[(frame.time_s == time_shown(page)) & (frame.vehicle == hit.vehicle)].itertuples())
    middle = (road["x"] + road["width"] / 2, road["y"] + road["height"] / 2)
    assert pixel_of(page, 0, row, row.length_m / 2) == pytest.approx(middle, abs=1)


# The texts of a canvas are not in the page, so they are noted as they are drawn.
NOTE_LABELS = """() => {
  const context = CanvasRenderingContext2D.prototype, draw = context.fillText;
  window.labels = [];
  context.fillText = function (text, ...place) { labels.push(text); draw.call(this, text, ...place); };
}"""


def labels_after(page, action):
    settle(page)
    page.evaluate(NOTE_LABELS)
    action()
    settle(page)
    return page.evaluate("labels")


def test_on_a_phone_marks_lie_apart_and_a_collision_shows_both_vehicles(show, pair, crash):
    hit = next(event for event in scene.read_events(crash.folder) if event.kind == scene.COLLISION)
    page = show(pair)
    page.set_viewport_size({"width": 390, "height": 600})
    settle(page)
    boxes = [mark.bounding_box() for mark in page.locator(".mark").all()]
    assert len(boxes) > 8
    for one, other in combinations(boxes, 2):
        assert max(abs(one["x"] - other["x"]), abs(one["y"] - other["y"])) >= 24
    entry = page.locator("#events button", has_text=re.compile(rf"{hit.vehicle} ran into \D+ {hit.other}\."))
    entry.scroll_into_view_if_needed()
    expect(page.locator(".road").first).not_to_be_in_viewport()
    assert {f"{hit.vehicle} will hit {hit.other}", f"{hit.other} will be hit"} <= set(labels_after(page, entry.click))
    expect(page.locator(".road").first).to_be_in_viewport(ratio=0.99)
    expect(page.locator(".event").first).to_contain_text("ran into")


def test_the_opening_view_leads_to_the_meter_and_a_link_keeps_the_place(show, metered, tmp_path):
    red = next(event for event in scene.read_events(metered.folder) if event.kind == "red")
    line = next(lane.shape[-1] for lane in scene.read_scene(metered.folder).lanes if lane.id == red.lane)
    page = show(path := cavmerge.replay(metered.folder, tmp_path / "page.html", at=red.time_s + 3))
    assert any(label.startswith("← meter: red") for label in labels_after(page, lambda: page.keyboard.press("c")))
    page.get_by_role("button", name="To meter").click()
    page.keyboard.press("+")
    where = page.evaluate("(point) => pixelOf(0, ...point)", line)
    assert has_colour(photograph(page), where, "#ff6a5c")
    page.wait_for_url("**/*p=-*z=4.8")
    again = show(path, page.url.partition("#")[2])
    settle(again)
    assert again.evaluate("(point) => pixelOf(0, ...point)", line) == pytest.approx(where, abs=1)


def test_a_link_keeps_the_merge(show, filtered, tmp_path):
    road = scene.read_scene(folder := shutil.copytree(filtered.folder, tmp_path / "run"))
    road.merges.append(scene.MergePlace("far&away", 700, 0, 1.0))
    scene.write_scene(folder, road)
    page = show(path := cavmerge.replay(folder, tmp_path / "page.html"))
    page.select_option("#merge", "far&away")
    page.wait_for_url("**/*m=far*")
    expect(show(path, page.url.partition("#")[2]).locator("#merge")).to_have_value("far&away")
    expect(show(path, "m=nowhere").get_by_role("status").first).to_contain_text("no merge “nowhere”")


def test_the_running_losses_end_at_the_summarys(show, pair, crash, filtered):
    page = show(pair, "t=1e9&v=nobody")
    expect(page.get_by_role("status").first).to_contain_text("no vehicle “nobody”")
    settle(page)
    shown = [float(text.split()[0]) for text in page.locator(".loss b").all_inner_texts()]
    assert shown == pytest.approx([run.summary["trip_loss_s"] for run in (crash, filtered)], abs=0.06)


def test_names_with_markup_stay_text_also_in_a_narrow_window(show, hostile, tmp_path):
    page = show(cavmerge.replay(hostile.folder, tmp_path / "page.html", at=20, vehicle=MARKUP))
    page.set_viewport_size({"width": 360, "height": 700})
    page.keyboard.press("c")
    page.keyboard.press("c")
    expect(page.locator(".card h2")).to_contain_text(MARKUP)
    expect(page.locator(".card b")).to_have_text(MARKUP)
    expect(page.locator(".card dt code")).to_have_text(["cost", MARKUP])
    expect(page.locator(".card dt:has(code) + dd")).to_contain_text(["1.5", MARKUP])
    expect(page.locator("#legend")).to_contain_text(MARKUP)
    assert time_shown(page) == 20 and page.locator("img").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_a_thinned_window_shows_the_same_places(show, filtered, tmp_path, monkeypatch):
    rows = at_the_merge(filtered)
    time = rows.time_s.iloc[0]
    monkeypatch.setattr(samples, "MAX_SAMPLES", 300)
    page = show(cavmerge.replay(filtered.folder, tmp_path / "page.html", begin=time - 10, end=time + 10, at=time))
    expect(page.locator(".note").last).to_contain_text("one frame every")
    picture = photograph(page)
    assert not any(has_colour(picture, pixel_of(page, 0, row, 0.7), ASPHALT) for row in rows.itertuples())
    page.keyboard.press("Home")
    assert time_shown(page) == time - 10
