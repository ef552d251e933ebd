"""A callout in `size`, beside a file's other keys and under its defaults."""

import re

import pytest

import beambook
from beambook.book.reading.layers import read_layer
from beambook.book.reading.member import read_member
from beambook.materials.callouts import row_named
from beambook.materials.tables import table
from tests.book.books import book_of, errors_of, result_of
from tests.inputs.reading import assert_refused, meaning
from tests.support.beams import REPOSITORY, designed

REST = "span: 12\nbearing: 3\nlateral_support: braced\nloads: [{dead: 50 plf}]\n"
LUMBER = "material: sawn\nspecies: DF-L\ngrade: No.1\n"


def member(own, defaults=""):
    above = [read_layer(defaults.encode(), "_defaults.yaml", is_defaults=True)] if defaults else []
    return read_member("beam", read_layer(f"{own}\n{REST}".encode(), "beam.yaml"), above)


def printed(beam):
    spacing = f" @ {beam.spacing:g}" if beam.spacing else ""
    return f"{beam.material.section(beam.size, beam.plies)}{spacing}"


@pytest.mark.parametrize(
    ("own", "defaults", "expected"),
    [
        ("size: 2x10 HF #2", LUMBER, "2x10 Hem-Fir No.2"),
        ('size: 2x10 HF #2 @ 16" o.c.  # at the stair', "", "2x10 Hem-Fir No.2 @ 16"),
        ("size: 2x10 #2 @ 24 oc", LUMBER, "2x10 Douglas Fir-Larch No.2 @ 24"),
        ("size: 2x10 HF # 2 of these", LUMBER, "2x10 Hem-Fir No.1"),
        ("size: 2x10 # 2 were sistered", LUMBER, "2x10 Douglas Fir-Larch No.1"),
        ("size: 2x10\ngrade: #2", LUMBER, "2x10 Douglas Fir-Larch No.2"),
        ("size: DF 2-2x10", LUMBER, "(2) 2x10 Douglas Fir-Larch No.1"),
        ("size: (N) 4x12 DF-N No.2 HDR", "", "4x12 Douglas Fir-Larch (North) No.2"),
        ("size: 2x6 DF Stud", "", "2x6 Douglas Fir-Larch Stud"),
        ("size: 2x6 SPF SS", "", "2x6 Spruce-Pine-Fir Select Structural"),
        ("size: 2x6 SP N2", "", "2x6 Southern Pine No.2"),
        ("size: 2x10's F.J. @ 16\" o.c. max. (typ.)", LUMBER, "2x10 Douglas Fir-Larch No.1 @ 16"),
        ('size: 2x10 HF #2 floor joists @ 8" o.c.', "", "2x10 Hem-Fir No.2 @ 8"),
        ("size: 2 2x10 SYP #2 Prime KD19", "", "(2) 2x10 Southern Pine No.2"),
        ("size: two-ply 2x10 SYP DSS", "", "(2) 2x10 Southern Pine Dense Select Structural"),
        ("size: 2x10 SP No.2 ND", "", "2x10 Southern Pine No.2 Non-Dense"),
        ("size: 2x6 PTDF Grade 2 flatwise", "", "2x6 Douglas Fir-Larch No.2, flat"),
        ("size: 5.5x12 20F-V12 AYC", "", "5.5x12 20F-V12 AC/AC glulam"),
        ("size: P.T. 6x10", LUMBER, "6x10 Douglas Fir-Larch No.1"),
        ("size: 2x10 HF No.2", f"{LUMBER}plies: 2", "2x10 Hem-Fir No.2"),
        ("size: 2x10 HF No.2\nplies: 3\nspecies: Hem-Fir\nmaterial: sawn", "", "(3) 2x10 Hem-Fir No.2"),
        ("size: GLB 5-1/8x12 24F-V4", LUMBER, "5.125x12 24F-V4 DF/DF glulam"),
        ("size: GLB 5-1/8x11 24F-V4", "species: SYP", "5.125x11 24F-V4 SP/SP glulam"),
        ("size: GLB 5-1/8x11 24F-1.8E", "species: SYP", "5.125x11 24F-1.8E glulam"),
        ("size: 5-1/8x12 24F-V4 DF/DF", "material: glulam\nspecies: SP", "5.125x12 24F-V4 DF/DF glulam"),
        ("size: 1-3/4x14 LVL (2)\ngrade: Microllam 2.2E", LUMBER, "(2) 1.75x14 Microllam 2.2E LVL"),
        ("size: 2-1-3/4x14\ngrade: LVL 2.0E", "", "(2) 1.75x14 LVL 2.0E"),
        ("size: 1.75x14\ngrade: Microllam 2.2E", f"{LUMBER}plies: 2", "1.75x14 Microllam 2.2E LVL"),
        ("size: 11.875\ngrade: TJI 210", LUMBER, "11-7/8 TJI 210"),
        ("size: 2x8", "size: (2) 2x10 HF #2", "2x8 Hem-Fir No.2"),
        ("", "size: (2) 2x10 HF #2", "(2) 2x10 Hem-Fir No.2"),
    ],
)
def test_what_is_understood(own, defaults, expected):
    assert printed(member(own, defaults)) == expected


@pytest.mark.parametrize(
    ("own", "line", "words"),
    [
        ("size: 2x10 HF #2\ngrade: No.1", 2, "`grade` is `No.1`, but the callout `2x10 HF #2` says `No.2`"),
        ("size: 2x10 HF No.2\nspecies: SPF", 2, "says `Hem-Fir`"),
        ("size: 1.75x14 Microllam 2.0E\nmaterial: psl", 2, "says `lvl`"),
        ("size: 2x10 HF No.2 @ 16\nspacing: 24", 2, "says `16 in`"),
        ("size: (2) 2x10 HF No.2\nplies: 3", 2, "has 2 plies"),
        ("size: 2x10 HF No.2 #1", 1, "comment"),
        ("size: GLB 5-1/8x12 24F-V4", 1, "24F-V4 SP/SP, 24F-V4 DF/DF"),
        ("size: GLB 6x12 24F-V4 DF", 1, "not a nominal size"),
        ("size: 2x10 HF 2", 1, "a grade or a count of plies"),
        ("size: 2x10 Hem-Fur No.2", 1, "Did you mean `Hem-Fir`?"),
        ("size: 2x10 DF No.7", 1, "`no.7` is not a grade"),
        ("size: 4x12 DF No.1 rough", 1, "dressed sizes"),
        ("size: 4x12 FRT DF No.1", 1, "treater's reductions"),
        ("size: 4x12 DF #1 see plan", 1, "`see plan` is no part"),
        ("size: 4x12 DF #1 or better", 1, "`No.1` or `No.1 & Btr`"),
        ("size: 4x12 DF #1 @ 8 o.c.", 1, "in inches or in feet"),
        ("size: 4x12 DF #1\nspacing: 8", 2, "in inches or in feet"),
        ("size: 4x12 DF #1 incised\nincised: no", 2, "says `true`"),
        ("size: 3.5x14 LVL PSL 2.0E", 1, "both LVL and PSL"),
        (f"size: 4x12{'m' * 60} DF", 1, "is not a grade"),  # takes years if `mm` can match in two ways
        ("size: DF No.1", 1, "has no size"),
        ("size: 3.5x14 Parallam Plus 2.0E", 1, "not a listed PSL grade"),
        ("size: P.T. 3.5x14 Parallam 2.0E", 1, "untreated"),
        ("size: 1.75x14 PWT 2.0E LVL", 1, "not a listed LVL grade"),
        ("size: 1.75x14 LVL 2900Fb-2.0E", 1, "makers' values differ"),
        ("size: 2x10 HF No.2 @ 48\nrepetitive: true", 2, "at most 24 in"),
    ],
)
def test_refused(own, line, words):
    with pytest.raises(beambook.InputError) as refused:
        member(own)
    assert [p.line for p in refused.value.problems if words in p.message] == [line], refused.value


def test_a_size_and_a_number_alone_may_be_a_remark():
    assert_refused(f"size: 4x12 #1\n{LUMBER}{REST}", 1, '`size: "4x12 #1"`')


@pytest.mark.parametrize("defaults", ["spacing: 16", "size: 2x10 HF #2 @ 16"])
def test_a_spacing_is_never_a_default(tmp_path, defaults):
    (error,) = errors_of(result_of(tmp_path, {"_defaults.yaml": defaults, "girder.yaml": {}}))
    assert error.startswith("_defaults.yaml:1:") and "reach the girders" in error


def test_no_1_or_better_as_a_grade_is_the_stronger_one_with_a_warning():
    beam = member("size: 2x10\ngrade: No.1 or better", LUMBER)
    assert printed(beam) == "2x10 Douglas Fir-Larch No.1 & Btr"
    assert any("taken as the stronger" in warning for warning in beam.warnings)


def test_treated_wood_is_asked_about_until_the_file_answers():
    (warning,) = member("size: P.T. 2x10 HF No.2").warnings
    assert "`incised` and `exposure`" in warning
    assert member("size: P.T. 2x10 HF No.2\nincised: no", "wet: yes").warnings == ()


@pytest.mark.parametrize(
    "callout", ["2x6 HF #2 @ 16", "PT (2) 2x4 SS incised", "GLB 3.125x6 24F-V4", "1.75x5.5 LVL 2.0E"]
)
def test_a_cure_keeps_the_rest_of_the_callout(tmp_path, callout):
    def checked(size):
        files = {"_defaults.yaml": LUMBER, "a.yaml": f"size: {size}\n{REST.replace('50 plf', '250 plf')}"}
        return book_of(tmp_path, files).designs[0]

    failing = checked(callout)
    cured = checked(re.search(r"write `size: ([^`]*)` \(", " ".join(failing.fix_sentences()))[1])
    assert cured.ok and not failing.ok
    assert cured.product == failing.product
    assert (cured.member.spacing, cured.member.treated) == (failing.member.spacing, failing.member.treated)


def rows():
    """The long keys of a beam in each row of the catalog."""
    for row in table("sawn"):
        size = {"stringer": "6x12", "post": "6x6"}.get(row["class"], "6x8") if row["table"] == "4D" else None
        yield "sawn", row["species"], row["grade"], size or f"2x{row['max_width'] or 6}"
    for row in table("machine_graded"):
        yield "sawn", "Douglas Fir-Larch", row["grade"], "(2) 2x8"
    for row in table("machine_graded_species"):
        grade = next(grade for grade in table("machine_graded") if grade["E"] == row["E_from"])
        yield "sawn", row["species"], grade["grade"], "2x8"
    for row in table("glulam"):
        for species in [row["species"]] if row["species"] else ["", "Southern Pine", "Western Species"]:
            yield "glulam", species, row["grade"], "5.125x13.5"
    for row in table("composite"):
        yield row["material"], "", f"{row['product']} {row['grade']}", "(3) 1.75x11.875"


@pytest.mark.slow
def test_every_rows_printed_callout_reads_back_as_that_row():
    for material, species, grade, size in rows():
        keys = {"material": material, "species": species or None, "grade": grade, "size": size, "spacing": 16}
        design = designed(**keys)
        section, again = design.result.section, member(f"size: {design.called_out}")
        assert (again.size, again.plies, again.spacing) == (section.size, section.plies, 16), keys
        assert again.material.reference(again.size) == section.reference, keys
        for name in re.findall(r"confirmed: \[(.*)\]", " ".join(design.warnings)):
            assert row_named(name) == name


def manual_callouts():
    """Each row of the manual's table: a callout, and its long keys."""
    text = (REPOSITORY / "docs/shorthand.md").read_text("utf-8").partition("## Callouts")[2].partition("\n- ")[0]
    return [re.findall(r"`(.*?)`", line) for line in text.splitlines() if line.startswith("| `")]


@pytest.mark.parametrize("row", manual_callouts(), ids=lambda row: row[0])
def test_the_manuals_callouts_are_their_long_forms(row):
    callout, *keys = row
    assert meaning(f"size: {callout}\n{REST}") == meaning("\n".join([*keys, REST]))
