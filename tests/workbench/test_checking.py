"""What follows a keystroke: the page, the errors, the members beneath, and what a click can do."""

import html
import re

import pytest

from beambook.book.book import read_book, read_books
from beambook.book.pages.member import member_document, subjects
from beambook.book.source.locate import Place
from beambook.members.kinds import KINDS
from beambook.publish.site.markdown import to_markdown
from beambook.scaffold import TEMPLATES
from beambook.scaffold.project import start_project
from tests.workbench import clients


def verdict(checked):
    return re.search(r"bb-banner.*?bb-verdict[^>]*>(\w+)", checked["page"]["html"])[1]


def figures(text):
    return re.findall(r"\d[\d,.]*", html.unescape(re.sub(r"<[^>]*>|\]\([^)]*\)", " ", text)))


@pytest.mark.parametrize("template", TEMPLATES)
def test_each_page_has_the_figures_of_the_books_own(tmp_path, template):
    start_project(tmp_path / "new", template)
    (book,) = read_books([tmp_path / "new"])
    with clients.served(book.place.root) as bench:
        for subject in subjects(book):
            name = subject.entry.id
            page = to_markdown(member_document(subject), f"{name}.md")
            shown = bench("check", name=name)["page"]["html"] + bench("page", name=name)["html"]
            assert figures(shown) == figures(page.filled(page.text)), name
            assert bench("check", name=name, alone=True)["page"] == bench("check", name=name)["page"]


def test_a_member_checked_alone_takes_the_unsaved_text_of_those_above_and_below_it(bench):
    bench.edit("check", "below/P1", "4x4", "2x2")
    bench.edit("check", "_project", "live: 40", "live: 45")
    opened = bench("open", name="floor/B1")
    typed = {"name": "floor/B1", "text": opened["saved"].replace("9 ft", "14 ft"), "base": opened["version"]}
    alone = bench("check", **typed, alone=True)
    assert (alone["page"], alone["effects"], verdict(alone)) == (bench("check", **typed)["page"], None, "NG")


def test_the_strip_has_the_members_beneath_whose_verdict_or_size_would_change(bench):
    assert bench("check", name="floor/J1")["effects"] == []
    checked = bench.edit("check", "floor/J1", "{load: floor}", "{load: floor}, {dead: 900 lb, at: 6 in}")
    found = {each["id"]: (each["before"], each["after"]) for each in checked["effects"]}
    assert [state["verdict"] for state in found["floor/B1"]] == ["OK", "NG"]
    assert len({state["size"] for state in found["below/F1"]}) == 2
    assert "floor/J1" not in found
    assert list(found)[-1] == "below/F1"  # those that fail come first


def test_the_project_and_defaults_files_show_the_schedule(bench):
    checked = bench.edit("check", "_project", "live: 40", "live: 140")
    assert "schedule" in checked["page"]["html"]
    assert {"floor/J1", "floor/B1"} <= {each["id"] for each in checked["effects"] if each["after"]["verdict"] == "NG"}
    assert 'href="#floor/B1"' in bench("page", name="_defaults")["html"]


def test_a_slip_is_marked_at_its_line_and_gives_no_page(bench):
    checked = bench.edit("check", "floor/B1", "span:", "spam:")
    assert (checked["page"], checked["effects"]) == (None, [])
    assert any(
        (each["id"], each["line"]) == ("floor/B1", 3) and "`span`" in each["text"] for each in checked["problems"]
    )
    beneath = bench("check", name="below/F1")
    assert beneath["page"] is None
    assert "Fix floor/B1.yaml first" in beneath["problems"][0]["text"]


def test_an_error_in_the_defaults_is_shown_with_its_own_file(bench):
    assert bench.edit("check", "_defaults", "braced", "brased")["page"] is None
    assert [(each["id"], each["line"]) for each in bench("check", name="floor/J1")["problems"]] == [("_defaults", 3)]


def test_a_save_by_another_program_is_seen(bench, beams):
    reads = bench("watch")["reads"]
    bench.edit("check", "floor/B1", "The girder", "A girder")
    assert (bench("watch")["reads"], verdict(bench("check", name="floor/B1"))) == (reads, "OK")
    (beams / "_project.yaml").write_text("loads:\n  floor: {dead: 12 psf, live: 400 psf}\n")
    assert bench("watch")["reads"] != reads
    assert verdict(bench("check", name="floor/B1")) == "NG"


def test_the_users_words_are_never_html(bench):
    checked = bench.edit("check", "floor/B1", "span:", 'title: <img src=x>\nmark: B1\nnotes: "</li><img>"\nspan:')
    pages = [checked["page"]["html"], *(bench("page", name=name)["html"] for name in ("floor/B1", "_project"))]
    assert all("&lt;img" in page and "<img" not in page for page in pages)


def test_each_fix_has_a_button_and_a_text_that_passes_with_its_comments(bench):
    page, base = bench.edit("check", "floor/B1", "9 ft", "14 ft")["page"], bench("open", name="floor/B1")["version"]
    assert re.findall(r'data-fix="(\d+)"', page["html"]) == [str(n) for n in range(len(page["fixes"]))] != []
    for text in page["fixes"]:
        assert all(comment in text for comment in ("# The girder", "# as drawn", "# from the joists", "14 ft"))
        assert verdict(bench("check", name="floor/B1", text=text, base=base)) == "OK"


@pytest.mark.parametrize("template", TEMPLATES)
def test_every_size_that_passes_can_be_clicked(tmp_path, template):
    start_project(tmp_path / "new", template)
    (book,) = read_books([tmp_path / "new"])
    with clients.served(book.place.root) as bench:
        for entry in (entry for entry in book.entries.values() if entry.design and entry.design.passing()):
            offered, options = bench("offers", name=entry.id)["sizes"], list(entry.design.passing())[:5]
            assert len(offered) == len(options) > 0, entry.id
            place = Place(*book.place[:2], (book.place.root / entry.file,), {entry.file: offered[-1]["text"].encode()})
            design = read_book(place).entries[entry.id].design
            assert design.ok
            assert design.ratio == pytest.approx(options[-1].ratio), entry.id


def test_an_open_reaction_takes_a_post_and_then_a_footing_already_linked(bench, beams):
    (reaction,) = bench("offers", name="floor/B1")["reactions"]
    assert (reaction["support"], reaction["kinds"][0]) == (2, "post")
    bench("new", kind="post", name="below/P2", under="floor/B1", support=2)
    assert bench("offers", name="floor/B1")["reactions"] == []
    assert "footing" in bench("offers", name="below/P2")["reactions"][0]["kinds"]
    bench("new", kind="footing", name="below/F2", under="below/P2", support=1)
    (book,) = read_books([beams])
    assert book.ok
    assert [(each.id, each.support) for each in book.open_reactions] == [("floor/J1", 2)]


def test_every_kind_has_a_starter_that_passes_in_the_job(bench):
    names = bench("job")["kinds"]
    assert names.keys() == KINDS.keys()
    for kind in names:
        made = bench("new", kind=kind, name=f"FLOOR/{bench('job')['kinds'][kind]}")["id"]
        assert made.startswith("floor/")
        assert verdict(bench("check", name=made)) == "OK"


def test_a_new_defaults_file_is_not_saved_while_it_is_empty(bench, beams):
    name = bench("new", kind="_defaults", name="floor/_defaults")["id"]
    assert not (beams / "floor/_defaults.yaml").exists()
    bench.edit("save", name, "wins.\n", "wins.\ngrade: No.3\n")
    assert verdict(bench("check", name="floor/J1")) == "NG"


def test_a_file_of_several_members_shows_the_one_that_is_asked_for(bench, beams):
    (beams / "headers.yaml").write_text(
        "bearing: 3 in\nmembers:\n"
        "  H1: {size: 4x8, span: 4 ft, loads: [{dead: 300 plf}]}\n  H2:\n    size: 2x4\n    span: "
        "9 ft\n    loads: [{dead: 300 plf}]\n"
    )
    assert bench("open", name="headers/H2")["id"] == "headers"
    first, second = (bench("check", name=name) for name in ("headers", "headers/H2"))
    assert (verdict(first), verdict(second)) == ("OK", "NG")
    assert first["members"] == [{"id": "headers/H1", "line": 3}, {"id": "headers/H2", "line": 4}]
    assert (
        "H1: {size: 4x8, span: 4 ft, loads: [{dead: 300 plf}]}"
        in bench("offers", name="headers/H2")["sizes"][0]["text"]
    )
