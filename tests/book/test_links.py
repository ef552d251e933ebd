"""Beams that carry the reactions of others."""

import pytest

import beambook
from beambook.book.book import read_books
from beambook.standards.asce7.load_types import LoadType
from tests.book.books import book_of, carrying, errors_of, result_of, verdicts_of
from tests.support.beams import REPOSITORY, by_id, checked, text

# Each load runs 1.5 in past each bearing's center, so a reaction is w (12 + 0.25) / 2 = 6.125 w.
RAFTER = {"loads": [{"dead": "40 plf", "live": "16 plf", "snow": "80 plf", "wind_up": "24 plf"}]}
REACTIONS = {"dead": 245, "live": 98, "snow": 490, "wind_up": 147}
LOAD_LINE = 10


def leaves(data, path=""):
    if not isinstance(data, dict | list):
        return {path: data}
    children = data.items() if isinstance(data, dict) else enumerate(data)
    return {
        name: leaf for key, child in children if key != "file" for name, leaf in leaves(child, f"{path}/{key}").items()
    }


@pytest.mark.parametrize(
    "geometry", [{}, {"span": ["10 ft", "8 ft"], "overhang": {"right": "2 ft"}, "lateral_support": None}]
)
@pytest.mark.parametrize(
    ("linked", "typed", "unit", "scale"),
    [
        ({"at": "5 ft"}, {"at": "5 ft"}, "lb", 1),
        ({"spacing": "16 in"}, {}, "plf", 12 / 16),
        ({"spacing": "2 ft", "from": "1 ft", "to": "11 ft"}, {"from": "1 ft", "to": "11 ft"}, "plf", 1 / 2),
    ],
)
def test_a_link_gives_what_its_reactions_give_when_typed_in(tmp_path, geometry, linked, typed, unit, scale):
    result = result_of(tmp_path, {"rafter.yaml": RAFTER, "beam.yaml": geometry | carrying("rafter", **linked)})
    typed_in = checked(**geometry, loads=[{kind: f"{r * scale} {unit}" for kind, r in REACTIONS.items()} | typed])
    expected = {
        name: pytest.approx(x, 1e-9, 1e-9) if isinstance(x, float) else x for name, x in leaves(typed_in).items()
    }
    found = leaves(by_id(result)["beam"])
    assert {name: leaf for name, leaf in found.items() if not name.startswith("/checks/crushing")} == expected


def test_the_support_that_is_named_is_the_one_carried(tmp_path):
    post = {"loads": [{"dead": "1200 lb", "at": "3 ft"}]}
    files = {"a.yaml": post, "left.yaml": carrying("a"), "right.yaml": carrying("a", support=2, at="6 ft")}
    beams = by_id(result_of(tmp_path, files))
    assert [beams[side]["supports"][0]["max"] for side in ("left", "right")] == pytest.approx([900 / 2, 300 / 2])


def test_each_effect_takes_the_worse_end_of_a_patterned_reaction(tmp_path):
    # 1000 lb on a 3 ft overhang lifts the far end of a 12 ft span by 250 lb; 1000 lb at midspan presses it by 500 lb.
    joist = {"overhang": {"right": 3}, "loads": [{"live": "1000 lb", "at": 15}, {"live": "1000 lb", "at": 6}]}
    beam = by_id(result_of(tmp_path, {"joist.yaml": joist, "beam.yaml": carrying("joist")}))["beam"]
    assert beam["supports"][0]["by_type"]["live"] == pytest.approx({"max": 250, "min": -125})
    assert (beam["values"]["M_max"], beam["values"]["M_min"]) == pytest.approx((500 * 144 / 4, -250 * 144 / 4))


def test_the_dead_load_of_a_house_of_beams_all_reaches_the_ground():
    """A row of members, or a post that is carried twice, stands for that many copies of its beam."""
    (book,) = read_books([REPOSITORY / "tests/release/0341e7a/jobs/house"])
    designs = {design.result.beam.id: design.result for design in book.designs}
    assert len(designs) == len(book.entries)

    def put_in(result):
        beam, member = result.beam, result.section
        total = member.density.value * member.plies * member.size.width * member.size.depth * beam.total_length / 1728
        total *= beam.self_weight
        for load in (load for load in beam.loads if not load.link):
            for amount in (amount for amount in load.amounts if amount.type is LoadType.DEAD):
                total += amount.first if load.is_point else (amount.first + amount.last) / 2 * (load.end - load.start)
                total += over_the_bearings(beam, load, amount.first, amount.last)
        return total

    def over_the_bearings(beam, load, first, last):
        left, right = (0, 0) if load.is_point else beam.outer_bearings
        return first * left * (load.start == 0) + last * right * (load.end == beam.length)

    def copies(beam, load):
        return (load.end - load.start + over_the_bearings(beam, load, 1, 1)) / load.link.spacing

    # How many times each support is carried. Its reaction reaches the ground once, less that many times.
    carried = {}
    for beam in (result.beam for result in designs.values()):
        for load in (load for load in beam.loads if load.link):
            support = (load.link.beam, load.link.supports[0])
            carried[support] = carried.get(support, 0) + (1 if load.is_point else copies(beam, load))
    assert len(carried) >= 8
    taken_out = sum(
        support.by_type[LoadType.DEAD].most * (1 - carried.get((beam_id, number), 0))
        for beam_id, result in designs.items()
        for number, support in enumerate(result.supports, 1)
    )
    assert taken_out == pytest.approx(sum(map(put_in, designs.values())), rel=1e-9)


@pytest.mark.slow
def test_a_chain_of_a_thousand_beams(tmp_path):
    # Each beam takes the load on its own first support, and so hands all of it on. The first file needs all the rest.
    files = {f"b{n}.yaml": carrying(f"b{n + 1}", at=0) for n in range(999)}
    book = book_of(tmp_path, files | {"b999.yaml": {"loads": [{"dead": "700 lb", "at": 0}]}})
    assert (len(book.designs), book.problems) == (1000, ())
    assert book.entries["b0"].design.result.supports[0].most == pytest.approx(700)


@pytest.mark.parametrize("name", ["roof/ridge", "Roof/RIDGE", "roof\\ridge", "roof/ridge.yaml"])
def test_an_id_in_any_case_and_with_either_slash(tmp_path, name):
    book = book_of(tmp_path, {"roof/ridge.yml": {}, "floor/beam.yaml": carrying(name)})
    assert book.entries["floor/beam"].design.result.beam.loads[0].link.beam == "roof/ridge"


def test_a_loop_names_its_chain(tmp_path):
    files = {"a.yaml": carrying("b"), "b.yaml": carrying("c"), "c.yaml": carrying("a"), "free.yaml": {}}
    book = book_of(tmp_path, files)
    assert verdicts_of(book) == {"a": "Invalid", "b": "Invalid", "c": "Invalid", "free": "OK"}
    assert f"c.yaml:{LOAD_LINE}: The members carry each other in a loop: c → a → b → c." in str(book.problems[0])


def test_a_beam_that_carries_itself(tmp_path):
    (error,) = errors_of(result_of(tmp_path, {"a.yaml": carrying("a")}))
    assert "loop: a → a" in error


@pytest.mark.parametrize("name", ["roof/rigde", "rigde"])
def test_a_missing_beam_names_the_chain_and_the_nearest_id(tmp_path, name):
    (error,) = errors_of(result_of(tmp_path, {"roof/ridge.yaml": {}, "roof/header.yaml": carrying(name)}))
    assert error.startswith(f"roof/header.yaml:{LOAD_LINE}: roof/header → {name}: there is no member")
    assert "Some are: roof/ridge." in error


def test_an_id_that_a_neighbor_answers_to_as_well_is_warned_of(tmp_path):
    result = result_of(tmp_path, {"joist.yaml": {}, "deck/joist.yaml": {}, "deck/beam.yaml": carrying("joist")})
    (warning,) = by_id(result)["deck/beam"]["warnings"]
    assert "Was deck/joist meant?" in warning


def test_a_missing_support_names_the_chain(tmp_path):
    (error,) = errors_of(result_of(tmp_path, {"a.yaml": {}, "b.yaml": carrying("a", support=3, at=2)}))
    assert error == f"b.yaml:{LOAD_LINE}: b → a: there is no support 3. Choose from 1 to 2."


def test_a_beam_that_carries_an_invalid_one_has_no_verdict(tmp_path):
    result = result_of(tmp_path, {"a.yaml": carrying("b"), "b.yaml": carrying("c"), "c.yaml": {"span": "long"}})
    assert (result["ok"], result["beams"]) == (False, [])
    assert [error["file"] for error in result["errors"]] == ["c.yaml", "a.yaml", "b.yaml"]
    assert "a → b → c. Fix c.yaml first." in result["errors"][1]["message"]


def test_a_beam_that_carries_a_failing_one_says_so(tmp_path):
    beams = by_id(result_of(tmp_path, {"a.yaml": {"size": "2x4"}, "b.yaml": carrying("a")}))
    assert (beams["a"]["ok"], beams["b"]["ok"]) == (False, True)
    assert beams["b"]["warnings"] == ["It carries a, which fails (NG)."]


def test_the_carrier_keeps_its_own_duration_and_code_and_warns_of_the_difference(tmp_path):
    files = {"a.yaml": {"load_duration": 1.25, "code": "NDS 2015"}, "b.yaml": carrying("a")}
    beam = by_id(result_of(tmp_path, files))["b"]
    assert beam["checks"]["bending"]["factors"]["CD"] == 1
    code, duration = beam["warnings"]
    assert "NDS 2015" in code
    assert "live load is 1, but that of a is 1.25" in duration


@pytest.mark.parametrize(("spacing", "warned"), [("16 in", False), ("400 mm", False), ("24 in", True)])
def test_a_spacing_unlike_the_carried_beams_width_is_warned_of(tmp_path, spacing, warned):
    files = {"a.yaml": {"loads": [{"dead": "20 psf", "width": "16 in"}]}, "b.yaml": carrying("a", spacing=spacing)}
    warning = "It carries a at a `spacing` of 24 in, but that beam's `width` is 16 in."
    assert by_id(result_of(tmp_path, files))["b"]["warnings"] == [warning] * warned


def test_one_file_is_checked_with_what_it_carries_and_nothing_else(tmp_path):
    files = {"roof/a.yaml": RAFTER, "floor/b.yaml": carrying("roof/a"), "floor/broken.yaml": "span: ["}
    whole = by_id(result_of(tmp_path, files))
    assert beambook.check_beam(tmp_path / "beams/floor/b.yaml") == whole["floor/b"]


@pytest.mark.parametrize(("dead", "is_warned"), [("100 plf", False), ("10 plf", True)])
def test_snow_on_an_overhang_needs_a_tie_only_if_it_lifts_the_far_end(tmp_path, dead, is_warned):
    """The snow lifts support 1 by 600 x 3 / 12 = 150 lb, of which half is counted on."""
    joist = {"overhang": {"right": 3}, "loads": [{"dead": dead}, {"snow": "600 lb", "at": "tip"}]}
    warnings = by_id(result_of(tmp_path, {"joist.yaml": joist, "girder.yaml": carrying("joist")}))["girder"]["warnings"]
    assert any("lifts it by 75 lb of snow" in warning for warning in warnings) == is_warned


@pytest.mark.parametrize(
    ("joist", "post", "words"),
    [
        ("spacing: 16", "", "one member of the row joist"),
        ("", "spacing: 16", "Every stud takes the whole reaction of joist"),
        ("spacing: 16", "spacing: 24", None),
        ("", "", None),
    ],
)
def test_a_post_is_warned_where_one_member_may_stand_for_a_row(tmp_path, joist, post, words):
    stud = f"type: post\nsize: 2x6 DF No.2\nheight: 4\nloads: [{{reaction: joist, support: 1}}]\n{post}"
    (found,) = result_of(tmp_path, {"joist.yaml": text() + joist, "post.yaml": stud})["posts"]
    assert [words in warning for warning in found["warnings"] if "row" in warning] == ([True] if words else [])


@pytest.mark.parametrize(
    ("where", "spacing", "is_warned"), [("at", None, True), ("at", 24, False), ("from", None, False)]
)
def test_a_beam_under_one_stud_of_a_wall_is_warned(tmp_path, where, spacing, is_warned):
    wall = "type: stud\nsize: 2x6 DF No.2 @ 16\nheight: 4\nloads: [{dead: 100 plf}]"
    beam = {"spacing": spacing, "loads": [{"reaction": "wall", where: 3}]}
    warnings = by_id(result_of(tmp_path, {"wall.yaml": wall, "beam.yaml": beam}))["beam"]["warnings"]
    assert any("one stud of the wall" in warning for warning in warnings) == is_warned
