"""The workbench as an engineer uses it, in Chromium. After the server is started, no test touches a terminal."""

import contextlib
import json
import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.support import sites
from tests.workbench.clients import JOB

pytestmark = pytest.mark.slow
expect.set_options(timeout=60_000)


@pytest.fixture
def tab(any_tab):
    """A request may fail here, while one server gives way to another, but no script may."""
    errors = []
    any_tab.on("pageerror", lambda error: errors.append(error.stack))
    any_tab.on("console", lambda said: said.type == "error" and "net::" not in said.text and errors.append(said.text))
    yield any_tab
    assert [error for error in errors if "403" not in error] == []  # a token from before a restart is refused once


@contextlib.contextmanager
def opened(folder, port=None):
    port = port or sites.free_port()
    with sites.running(folder, "-m", "beambook", "open", ".", "--no-browser", "--port", str(port)):
        sites.wait_for(url := f"http://127.0.0.1:{port}/_workbench/", bool)
        yield url


class Desk:
    """The editor's page."""

    def __init__(self, page):
        self.page, self.banner = page, page.locator("#first .bb-banner .bb-verdict")

    @property
    def text(self):
        return self.page.evaluate("ace.edit('editor').getValue()")

    def shows(self, name):
        expect(self.page.locator("#name")).to_have_text(name)
        expect(self.page.locator("#first h1, #first .wb-why:not(:empty)").first).to_be_visible()

    def go_to(self, name):
        self.page.keyboard.press("Control+p")
        self.page.keyboard.type(f"{name}\n")
        self.shows(name)
        expect(self.page.locator("#editor textarea")).to_be_focused()

    def retype(self, old, new):
        assert self.page.evaluate("old => ace.edit('editor').find(old, {caseSensitive: true})", old)
        self.page.locator("#editor textarea").focus()
        self.page.keyboard.type(new)

    def press(self, words, within="body"):
        self.page.locator(within).get_by_role("button", name=words, exact=True).click()

    def save(self):
        self.page.keyboard.press("Control+s")
        expect(self.page.locator("#save")).to_be_disabled()

    def create(self, name):
        self.page.locator("dialog [name=name]").fill(name)
        self.page.keyboard.press("Enter")
        self.shows(name)

    def download(self, button):
        with self.page.expect_download() as download:
            self.press(button, "dialog")
        return " ".join(" ".join(page.extract_text() for page in PdfReader(download.value.path()).pages).split())


def test_from_a_template_to_a_resubmittal(tab, tmp_path):
    (tmp_path / "jobs").mkdir()
    job, desk = tmp_path / "jobs/Oak St", Desk(tab)
    with opened(tmp_path / "jobs") as url:
        tab.goto(url)
        tab.get_by_label("Remodel").check()
        tab.get_by_label("Name of the job").fill("Oak St")
        desk.press("Start")
        expect(desk.banner).to_have_text("OK")

        desk.press("New")
        desk.create("new/B2")
        desk.retype("10 ft", "16 ft  # clear of the stair")
        expect(desk.banner).to_have_text("NG")
        failing = desk.text
        tab.get_by_role("button", name="Apply").first.click()
        expect(desk.banner).to_have_text("OK")
        fixed = desk.text
        assert "# clear of the stair" in fixed
        tab.keyboard.press("Control+z")
        expect(desk.banner).to_have_text("NG")
        assert desk.text == failing
        tab.keyboard.press("Control+y")
        expect(desk.banner).to_have_text("OK")
        expect(tab.locator("#rest:not(.wb-old) .bb-live")).to_have_count(1)
        assert tab.locator("#rest .bb-set").count() > 20
        desk.save()

        tab.get_by_role("button", name="Add a post").first.click()
        desk.create("new/P5")
        desk.retype("support: 1", "support: each")
        desk.save()
        desk.press("Add a footing")
        desk.create("foundation/F2")
        expect(desk.banner).to_have_text("OK")
        assert (job / "beams/new/B2.yaml").read_text() == fixed

        desk.press("Issue revision")
        expect(tab.get_by_label("Revision", exact=True)).to_have_value("A")
        expect(tab.locator("dialog .wb-alert:visible")).to_have_count(0)
        tab.get_by_label("Description").fill("For permit")
        assert "For permit" in desk.download("Issue")
        results = json.loads((job / "issued/A/results.json").read_text())
        assert (results["ok"], results["open_reactions"]) == (True, [])

        desk.go_to("new/B2")
        desk.retype("live: 40 psf", "live: 140 psf")
        expect(tab.locator("#effects")).to_contain_text("F2")
        tab.locator("#offers:not([inert]) button").first.click()
        expect(desk.banner).to_have_text("OK")
        desk.save()
        desk.press("PDF")
        tab.get_by_label("Members").select_option(label="What changed since revision A")
        changes = desk.download("Download")
    assert "Members that changed or are new: 3 of 10" in changes
    assert all(words in changes for words in ("B2", "P5", "F2", "140 psf"))


def test_unsaved_text_survives_another_files_save_a_reload_and_a_restart(tab, beams):
    desk, port = Desk(tab), sites.free_port()
    with opened(beams, port) as url:
        tab.goto(url.replace("_workbench/", "beams/floor/B1/"))
        tab.get_by_role("link", name="Edit", exact=True).click()
        desk.shows("floor/B1")
        desk.retype("9 ft", "8 ft")
        desk.go_to("floor/J1")
        desk.retype("12 ft", "11 ft")
        desk.save()
        desk.go_to("floor/B1")
        desk.retype("3 in", "4 in")
        tab.reload()
        desk.shows("floor/B1")
        assert "span: 8 ft\nbearing: 4 in" in desk.text
        expect(desk.banner).to_have_text("OK")
    desk.retype("4 in", "5 in")
    expect(tab.locator("#offline")).to_contain_text("not answering")
    expect(tab.locator("#preview .bb-verdict")).to_have_count(0)
    with opened(beams, port):
        expect(desk.banner).to_have_text("OK")
        expect(tab.locator("#offline")).to_be_hidden()
    with opened(beams) as url:  # at another address, where the browser has kept nothing
        tab.goto(f"{url}#floor/B1")
        desk.shows("floor/B1")
        assert (beams / "floor/B1.yaml").read_text() == JOB["floor/B1.yaml"]
        desk.save()
    assert (beams / "floor/B1.yaml").read_text() == JOB["floor/B1.yaml"].replace("9 ft", "8 ft").replace("3 in", "5 in")


def test_a_tab_left_open_never_writes_to_another_job(tab, beams, tmp_path):
    desk, port, other = Desk(tab), sites.free_port(), sites.project(tmp_path / "other", JOB)
    with opened(beams, port) as url:
        tab.goto(f"{url}#floor/B1")
        desk.shows("floor/B1")
    with opened(other, port):
        desk.retype("9 ft", "8 ft")
        tab.keyboard.press("Control+s")
        expect(tab.locator("#offline")).to_contain_text("another job")
    assert (other / "beams/floor/B1.yaml").read_text() == JOB["floor/B1.yaml"]


def test_an_outside_edit_is_taken_or_shown_beside_the_unsaved_text(tab, beams):
    desk, file = Desk(tab), beams / "floor/B1.yaml"
    with opened(beams) as url:
        tab.goto(f"{url}#floor/B1")
        desk.shows("floor/B1")
        file.write_text(JOB["floor/B1.yaml"].replace("4x12", "2x4"))
        expect(desk.banner).to_have_text("NG")
        expect(tab.locator("#save")).to_be_disabled()
        desk.retype("2x4", "4x14")
        file.write_text(theirs := JOB["floor/B1.yaml"].replace("4x12", "6x12"))
        expect(tab.locator("#conflict")).to_be_visible()
        tab.keyboard.press("Control+s")
        expect(tab.locator("dialog mark")).to_have_text([re.compile("4x14"), re.compile("6x12")])
        tab.keyboard.press("Enter")  # the safe choice has the focus
        expect(tab.locator("dialog")).to_have_count(0)
        assert file.read_text() == theirs
        desk.press("Compare")
        desk.press("Take the file's text")
        expect(tab.locator("#save")).to_be_disabled()
        assert desk.text == file.read_text() == theirs


def test_a_slip_completion_rename_and_delete_by_the_keyboard_alone(tab, beams):
    desk, keys = Desk(tab), tab.keyboard

    def tab_to(name):
        keys.press("Escape")
        for _ in range(12):
            keys.press("Shift+Tab")
            if tab.evaluate("document.activeElement.id") == name:
                return keys.press("Enter")
        raise AssertionError(f"{name} is out of the keyboard's reach")

    with opened(beams) as url:
        tab.goto(url)
        expect(desk.banner).to_have_text("OK")
        desk.go_to("floor/J1")
        keys.press("Control+End")
        keys.type("lateral_s")
        expect(tab.locator("#problems")).to_contain_text("Line")
        expect(tab.locator(".ace_gutter-cell.ace_error")).to_have_count(1)
        expect(tab.locator("#preview .bb-verdict")).to_have_count(0)
        expect(tab.locator(".wb-stale #first h1")).to_have_text("J1")
        keys.press("ArrowDown")
        expect(tab.locator(".ace_tooltip:visible")).to_contain_text("How the top edge is held")
        keys.press("Enter")
        expect(tab.locator(".ace_autocomplete")).to_contain_text("unbraced")
        keys.type("bra")
        keys.press("Tab")
        expect(desk.banner).to_have_text("OK")
        assert desk.text.endswith("\nlateral_support: braced")
        desk.save()

        tab_to("rename")
        expect(tab.locator("dialog")).to_be_visible()
        keys.type("J4\n")
        desk.shows("floor/J4")
        assert "reaction: J4" in (beams / "floor/B1.yaml").read_text()
        desk.go_to("floor/B1")
        tab_to("delete")
        expect(tab.locator("dialog")).to_contain_text("These rest on it, and will lose that support: J4.")
        keys.press("Enter")
        expect(tab.get_by_role("button", name="Undo the delete")).to_be_focused()
        assert not (beams / "floor/B1.yaml").exists()
        keys.press("Enter")
        desk.shows("floor/B1")
        expect(desk.banner).to_have_text("OK")
        assert tab.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_the_page_follows_the_cursor_through_a_file_of_several_members(tab, beams):
    members = "members:\n  H1: {span: 3 ft, loads: [{dead: 50 plf}]}\n  H2: {span: 19 ft, loads: [{dead: 50 plf}]}\n"
    (beams / "short.yaml").write_text(f"size: 2x6\nbearing: 2 in\n{members}")
    with opened(beams) as url:
        tab.goto(f"{url}#short/H2")
        expect(Desk(tab).banner).to_have_text("NG")
        expect(tab.locator("#editor textarea")).to_be_focused()
        tab.keyboard.press("ArrowUp")
        expect(Desk(tab).banner).to_have_text("OK")
        Desk(tab).press("View in the book")
        expect(tab).to_have_url(re.compile("/beams/short/H1/$"))
