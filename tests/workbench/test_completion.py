"""What is offered at the cursor, which `|` marks."""

import pytest

from beambook.book.reading.vocabulary import every_keys_of
from beambook.members.kinds import KINDS


def offered(bench, text, name="floor/B1"):
    """Gives the text that each offer would leave before the cursor, with its help."""
    before, after = text.split("|")
    offers = bench("complete", name=name, before=before, after=after)["offers"]
    return {before[: len(before) - offer["replaces"]] + offer["text"]: offer["help"] for offer in offers}


@pytest.mark.parametrize(
    ("text", "rest"),
    [
        ("sp|", "an: "),
        ("size: 4x8\nloads:\n  - {dead: 10 psf}\nbear|", "ing: "),
        ("loads:\n  - {dead: 10 psf, tr|", "ib: "),
        ("loads:\n- dead: 10 psf\n  tr|", "ib: "),
        ("loads: [{dead: [1, 2]}, {li|}]", "ve: "),
        ("loads: [\n  {dead: 1},\n  {sn|", "ow: "),
        ("size: 2x8 HF #2  # it's {odd\nbearing: [3 in, {len|", "gth: "),
        ("lateral_support:\n  top: braced\n\n  # a note\n  bot|", "tom: "),
        ("lateral_support: br|", "aced"),
        ("type: p|", "ost"),
        ("hei|\ntype: column", "ght: "),
        ("loads:\n  - {load: f|", "loor"),
        ("loads: [f|", "loor"),
        ("loads:\n  - {reaction: J|", "1"),
        ("loads:\n  - {reaction: J1, support: l|", "eft"),
        ("members:\n  H1: {size: 4x8, sp|", "an: "),
        ("members:\n  H1:\n    loads:\n      - reaction: |", "J1"),
        ("grade: Sel|", "ect Structural"),
        ("species: Hem|", "-Fir"),
        ("size: 4x12 Doug|", "las Fir-Larch No.1"),
        ("size: (2) 1-3/4x9-1/4 Micro|", "llam 2.0E-2600Fb"),
        ("size: GLB 5-1/8x12 24F|", "-V4 DF/DF"),
        ("size: 11-7/8 TJI|", " 210"),
    ],
)
def test_it_offers(bench, text, rest):
    assert offered(bench, text)[text.partition("|")[0] + rest]


def test_a_short_name_of_a_species_finds_its_grades(bench):
    assert "Fb 900 psi" in offered(bench, "size: 2x10 DF-L No.2|")["size: 2x10 Douglas Fir-Larch No.2"]


@pytest.mark.parametrize("text", ["# sp|", "span: 9 ft  # sp|", "span: |", "title: sp|", "members:\n  H|", "odd: {sp|"])
def test_it_offers_nothing(bench, text):
    assert offered(bench, text) == {}


def test_a_member_is_offered_no_key_of_another_kind_and_never_itself(bench):
    assert "height: " not in offered(bench, "|")
    assert {"height: ", "span: ", "soil: "} <= offered(bench, "|", "_defaults").keys()
    assert offered(bench, "loads: [{reaction: |").keys() == {"loads: [{reaction: J1", "loads: [{reaction: P1"}


def test_a_mark_that_two_members_share_is_offered_as_their_ids(bench):
    bench("duplicate", name="floor/J1", to="roof/J1")
    assert {"floor/J1", "roof/J1"} < {text.split()[-1] for text in offered(bench, "loads: [{reaction: |")}


@pytest.mark.parametrize("kind", KINDS)
def test_every_key_of_a_kind_is_offered_with_a_line_of_help(bench, kind):
    found = offered(bench, f"type: {kind}\n|")
    assert all(found[f"type: {kind}\n{key}: "] for keys in every_keys_of(KINDS[kind]) for key in keys)


def test_the_project_file_has_keys_of_its_own(bench):
    assert all((found := offered(bench, "|", "_project")).values())
    assert {"engineer: ", "load_path: ", "code: "} <= found.keys()
    assert "loads:\n  roof: {snow: " in offered(bench, "loads:\n  roof: {sn|", "_project")
