"""Load paths that are open or counted twice, and the keys that close them."""

import random

import pytest
from pytest import approx

from beambook.book.pages.member import member_document, subjects
from beambook.book.pages.schedule_page import schedule_document
from beambook.publish.data import result_json
from beambook.standards.asce7.load_types import LoadType
from tests.book.books import designs_of, in_memory, verdicts_of
from tests.cases.jobs import errors, job, ratio, warnings
from tests.support.seeds import seeds

BEAM = "size: 6x14 DF-L No.1\nspan: 12 ft\nbearing: 5.5 in\nlateral_support: braced\n"
POST = "type: post\nsize: 6x6 DF-L No.1\nheight: 8 ft\n"


def test_a_reaction_on_nothing_beside_one_on_a_post():
    book = job("dangling-load")
    assert "Support 2, 9123 lb, rests on nothing" in warnings(book, "B1")
    assert [(each["id"], each["support"], round(each["max"])) for each in result_json([book])["open_reactions"]] == [
        ("B1", 2, 9123)
    ]
    assert book.ok


@pytest.mark.parametrize("supports", ["each", "[1, 2]", "[right, left]"])
def test_a_typical_post_takes_the_worst_support(supports):
    book = job("dangling-load", ("P1.yaml", "left", supports))
    assert (verdicts_of(book)["P1"], book.open_reactions, warnings(book, "B1")) == ("NG", (), "")


def test_the_worst_is_taken_type_by_type():
    beam = BEAM + "self_weight: false\nloads: [{live: 1200 lb, at: 3 ft}, {snow: 2400 lb, at: 9 ft}]"
    by_type = (
        designs_of({"B1.yaml": beam, "P1.yaml": POST + "loads: [{reaction: B1, support: each}]"})["P1"]
        .supports[0]
        .by_type
    )
    assert (by_type[LoadType.LIVE].most, by_type[LoadType.SNOW].most) == approx((900, 1800))


@pytest.mark.parametrize("said", ["the old wall", "[none, the old wall]"])
def test_rests_on_closes_a_reaction_and_is_printed(said):
    book = job("dangling-load", ("B1.yaml", "span", f"rests_on: {said}\nspan"), _project="load_path: complete")
    assert (book.ok, warnings(book, "B1")) == (True, "")
    assert repr(member_document(next(subjects(book)))).count("the old wall") == 1


def test_a_list_of_what_it_rests_on_must_fit_its_supports():
    assert "lists 1, but the supports number 2" in errors(
        job("dangling-load", ("B1.yaml", "span", "rests_on: [wall]\nspan"))
    )


def test_a_job_that_must_be_complete_fails_though_each_member_passes():
    book = job("dangling-load", _project="load_path: complete")
    assert (book.ok, set(verdicts_of(book).values())) == (False, {"OK"})
    assert schedule_document(book).blocks[0] == (
        "NG",
        "3 OK, 0 NG. The load path is not complete: 1 reaction rests on nothing.",
    )


def test_a_post_with_an_error_does_not_make_its_beam_seem_unsupported():
    book = job("two-posts-one-support", ("right.yaml", "height", "hieght"))
    assert (verdicts_of(book)["right"], warnings(book, "beam")) == ("Invalid", "")


def test_lone_beams_are_listed_and_not_warned_of():
    book = in_memory({"a.yaml": BEAM + "loads: [{live: 90 plf}]", "b.yaml": BEAM + "loads: [{live: 200 plf}]"})
    assert [reaction.id for reaction in book.open_reactions] == ["b", "b", "a", "a"]
    assert not any(sheet.warnings for sheet in book.sheets)


def test_a_post_on_nothing_is_warned_of_only_in_a_job_with_footings():
    post = POST + "loads: [{dead: 900 lb}]"
    assert warnings(in_memory({"P2.yaml": post}), "P2") == ""
    assert "Its base" in warnings(job("dangling-load", P2=post), "P2")


def test_two_members_on_one_support_and_none_on_the_other():
    assert "while left and right take support 1" in warnings(job("two-posts-one-support"), "beam")
    assert warnings(job("two-posts-one-support", ("right.yaml", "support: 1", "support: 2")), "beam") == ""


@pytest.mark.parametrize("other", ["{reaction: beam, support: 1}", "{reaction: twin}"])
def test_a_reaction_by_two_routes_names_both(other):
    twin = POST + "loads: [{reaction: beam, support: 1}]"
    book = job("reaction-counted-twice", ("footing.yaml", "{reaction: beam, support: 1}", other), twin=twin)
    route = "directly" if "beam" in other else "through twin"
    assert f"Support 1 of beam reaches it twice: through post, and {route}." in warnings(book, "footing")


def test_two_beams_on_one_support_and_none_on_the_other():
    girder = BEAM + "loads: [{reaction: beam, support: right, at: 3 ft}]"
    book = job("two-posts-one-support", left=girder, right=girder)
    assert "while left and right take support 2" in warnings(book, "beam")


def test_a_name_that_fits_two_of_several_members_in_files():
    joist = f"joist: {{{BEAM.strip().replace(chr(10), ', ')}, loads: [{{live: 90 plf}}]}}"
    girder = joist.replace("joist", "girder").replace("live: 90 plf", "reaction: joist, support: 1, at: 3")
    book = in_memory({"deck.yaml": f"members:\n  {joist}\n  {girder}", "loft.yaml": f"members:\n  {joist}"})
    assert "`joist` is taken to be deck/joist, but loft/joist" in warnings(book, "deck/girder")


def test_a_name_that_fits_two_files():
    assert "`joist` is taken to be deck/joist, but loft/joist" in warnings(
        job("two-files-one-name"), "deck/loft-girder"
    )
    settled = job("two-files-one-name", ("deck/loft-girder.yaml", "reaction: joist", "reaction: loft/joist"))
    assert warnings(settled, "deck/loft-girder") == ""


@pytest.mark.parametrize("kind", ["snow", "live"])
def test_typed_loads_of_one_type_act_together_on_every_kind(kind):
    book = job("opposed-loads", ("pad.yaml", "snow", kind), ("post.yaml", "snow", kind))
    assert book.entries["pad"].design.values()["by_type"][kind]["max"] == approx(1000)
    assert book.entries["post"].design.supports[0].by_type[kind].most == approx(1000)


@pytest.mark.parametrize("entry", ["reaction: beam, support: 1, at: 3 ft", "dead: 90 plf", "live: 300 lb, at: 3 ft"])
def test_count_is_the_entry_repeated(entry):
    twice, counted = f"{BEAM}loads: [{{{entry}}}, {{{entry}}}]", f"{BEAM}loads: [{{{entry}, count: 2}}]"
    designs = job("two-posts-one-support", twice=twice, counted=counted)
    for check in designs.entries["twice"].design.checks:
        assert ratio(designs, "counted", check) == approx(ratio(designs, "twice", check))


def test_a_local_code_is_printed_and_an_unknown_code_is_sent_there():
    book = job("dangling-load", _project="code: IBC 2021\nlocal_code: 2022 OSSC")
    assert "2022 OSSC, based on " in repr(schedule_document(book))
    assert "`local_code`" in errors(job("dangling-load", _project="code: 2022 OSSC"))


@pytest.mark.parametrize(
    ("size", "product"),
    [
        ("GLB 5-1/8x12", "24F-V8 DF/DF"),
        ("GLB 5-1/8x12 24F-V4 DF/DF", "24F-V4"),
        ("3.5x14 LSL", "1.55E"),
        ("4x12 sawn", "Hem-Fir No.1"),
    ],
)
def test_grades_fill_in_a_callout_that_names_only_its_material(size, product):
    defaults = "grades: {glulam: 24F-V8 DF/DF, lsl: TimberStrand 1.55E, sawn: HF No.1}"
    beam = BEAM.replace("6x14 DF-L No.1", size) + "loads: [{live: 90 plf}]"
    assert product in designs_of({"_defaults.yaml": defaults, "b.yaml": beam})["b"].product


def test_a_grade_of_another_material_is_refused():
    assert "not a grade of glulam" in errors(job("dangling-load", _defaults="grades: {glulam: Microllam 2.0E}"))


def _random_job(rng):
    """Returns the files, and the dead load that is typed in them. Each support is taken once, or not at all."""
    files, free, typed = {}, [], 0.0
    for number in range(rng.randint(4, 14)):
        kind, name = rng.choice(["beam", "beam", "post", "footing"]), f"M{number}"
        taken = [free.pop(rng.randrange(len(free))) for _ in range(min(len(free), rng.randint(0, 3)))]
        spans = [rng.randint(6, 14) for _ in range(rng.randint(1, 3))]
        tail, pounds, plf = rng.choice([0, 2]), rng.randint(100, 900), rng.randint(10, 90)

        def at(kind=kind, length=sum(spans) + tail):  # noqa: B008
            return f", at: {rng.uniform(0, length):.2f} ft" * (kind == "beam")

        loads = [f"{{dead: {pounds} lb, live: 500 lb{at()}}}"]
        loads += [f"{{reaction: {other}, support: {support}{at()}}}" for other, support in taken]
        typed += pounds
        if kind == "beam":
            loads.append(f"{{dead: {plf} plf, from: 1 ft, to: 5 ft}}")
            typed += 4 * plf
            keys = f"size: 6x14 DF-L No.1\nbearing: 4 in\nspan: {spans}\noverhang: {{right: {tail} ft}}\n"
            free += [(name, support) for support in range(1, len(spans) + 2)]
        elif kind == "post":
            keys = POST
            free.append((name, 1))
        else:
            keys = "type: footing\nsize: 36x36x12\npost: 6x6\n"
        files[f"{name}.yaml"] = f"{keys}loads: [{', '.join(loads)}]"
    return files, typed


@pytest.mark.parametrize("seed", seeds(200, quick=25))
def test_the_dead_load_put_in_reaches_the_footings_or_an_open_reaction(seed):
    files, typed = _random_job(random.Random(seed))
    result = result_json([in_memory(files)])
    above = {member["id"]: member for member in (*result["beams"], *result["posts"])}
    assert not result["errors"]
    on_soil = sum(footing["values"]["by_type"]["dead"]["max"] for footing in result["footings"])
    left = sum(
        above[each["id"]]["supports"][each["support"] - 1]["by_type"]["dead"]["max"]
        for each in result["open_reactions"]
    )
    assert on_soil + left == approx(typed + sum(member["values"]["weight"] for member in above.values()))
