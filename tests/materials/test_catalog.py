"""The catalog's rows, and finding the right one."""

import math

import pytest
from pytest import approx

from beambook import InputError
from beambook.materials import families
from beambook.materials.tables import table
from beambook.materials.wood.listing import COLUMNS
from tests.support.beams import GLULAM, LVL, checked, designed

SP = {"species": "Southern Pine"}


def read(callout):
    return designed(size=callout, material=None, species=None, grade=None)


def e_min(e, variation, adjustment):
    """The 5% exclusion value of a shear-free E, over a factor of safety of 1.66."""
    return float(e) * (1 - 1.645 * variation) * adjustment / 1.66


def test_emin_of_sawn_lumber_follows_from_e():
    for row in table("sawn"):
        assert float(row["Emin"]) == approx(e_min(row["E"], 0.25, 1.03), abs=5000), row


def test_emin_of_glulam_follows_from_e():
    for row in table("glulam"):
        for e, least in (("Ex", "Exmin"), ("Ey", "Eymin"), ("Ex_over_15_laminations", "Exmin_over_15_laminations")):
            assert not row[e] or float(row[least]) == approx(e_min(row[e], 0.10, 1.05), abs=5000), row
        assert int(row["Fbx_neg"]) <= int(row["Fbx_pos"]) == 100 * int(row["grade"][:2]), row


def test_emin_of_composite_lumber_follows_from_e():
    """Versa-Lam's comes from an apparent E, 100,000 psi less. The others share one variation, inferred as 0.095."""
    for row in (row for row in table("composite") if "ESR" in row["report"]):
        apparent = row["product"] == "Versa-Lam"
        expected = e_min(float(row["E"]) - 100_000, 0.10, 1.03) if apparent else e_min(row["E"], 0.095, 1)
        assert float(row["Emin"]) == approx(expected, abs=1000), row
    for row in table("composite"):
        assert not row["Emin"] or 0.48 <= float(row["Emin"]) / float(row["E"]) <= 0.51, row
        assert f"{float(row['E']) / 1e6}E" in row["grade"], row


def test_emin_of_machine_graded_lumber_follows_from_e():
    for row in table("machine_graded"):
        variation = {"MSR": 0.11, "MEL": 0.15}[row["system"]]
        assert float(row["Emin"]) == approx(e_min(row["E"], variation, 1.03), abs=5000), row


@pytest.mark.parametrize(("material", "grade"), [("lvl", "2.0E"), ("lsl", "1.55E")])
def test_a_grade_without_a_maker_is_no_stronger_than_any_makers(material, grade):
    names = [
        f"{r['product']} {r['grade']}" for r in table("composite") if r["material"] == material and grade in r["grade"]
    ]
    assert len(names) > 2
    for depth in (3.5, 5.5, 9.5, 14, 26):
        sections = {name: read(f"3.5x{depth} {name} {material}").result.section for name in names}
        least = sections[f"{material.upper()} {grade}"]
        for section in sections.values():
            assert least.reference.fb * least.depth_factor.value <= section.reference.fb * section.depth_factor.value
            for value in ("fv", "fc_perp", "fc", "e", "e_min"):
                assert getattr(least.reference, value) <= (getattr(section.reference, value) or math.inf)


def test_a_better_grade_of_sawn_lumber_is_no_weaker():
    ranks = ("Select Structural", "No.1 & Btr", "No.1", "No.1/No.2", "No.2", "No.3", "No.3 and Stud")
    families = {}
    for row in table("sawn"):
        if row["grade"] in ranks:
            families.setdefault((row["table"], row["species"], row["class"], row["min_width"]), []).append(row)
    for rows in families.values():
        rows.sort(key=lambda row: ranks.index(row["grade"]))
        for column in ("Fb", "Fv", "E"):
            values = [int(row[column]) for row in rows]
            assert values == sorted(values, reverse=True), rows


def sample_beams(name):
    """For each row, the keys of a beam that uses it, and the columns of Fb, Fv, Fc_perp, E and Emin."""
    for row in table(name):
        columns = ("Fb", "Fv", "Fc_perp", "E", "Emin")
        if name == "sawn":
            size = {"stringer": "6x12", "post": "6x6"}.get(row["class"], "6x8") if row["table"] == "4D" else None
            keys = {"species": row["species"], "grade": row["grade"], "size": size or f"2x{row['max_width'] or 6}"}
        elif name == "glulam":
            keys = GLULAM | {"grade": f"{row['grade']} {row['species']}"}
            columns = ("Fbx_pos", "Fvx", "Fc_perp_x", "Ex", "Eymin")
        else:
            keys = LVL | {"material": row["material"], "grade": f"{row['product']} {row['grade']}", "size": "3.5x14"}
        yield keys, [float(row[column]) if row[column] else None for column in columns]


@pytest.mark.parametrize(("name", "rows"), [("sawn", 579), ("glulam", 62), ("composite", 25)])
def test_every_row_is_found_by_its_name_and_checks_a_beam(name, rows):
    samples = list(sample_beams(name))
    assert len(samples) == rows
    for keys, values in samples:
        result = designed(
            **keys, span=8, lateral_support="unbraced" if values[-1] else "braced", self_weight=True
        ).result
        found = result.section.reference
        assert [found.fb, found.fv, found.fc_perp, found.e, found.e_min] == values, keys
        assert all(finding.ratio > 0 for finding in result.checks.values()), keys


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"grade": "Stud", "size": "2x6"}, {"fb": 700}),
        ({"grade": "Stud", "size": "2x8"}, {"fb": 525}),
        ({"species": "Spruce-Pine-Fir", "grade": "No.1"}, {"fb": 875, "e": 1_400_000}),
        ({"grade": "No.1", "size": "6x8"}, {"fb": 1200}),
        ({"grade": "No.1", "size": "6x10"}, {"fb": 1350}),
        (SP | {"size": "2x5"}, {"fb": 1000}),
        (SP | {"size": "2x16"}, {"fb": 750}),
        (GLULAM | {"grade": "24F-V4 SP/SP"}, {"fv": 210, "fb_neg": 1650}),
        (GLULAM | {"grade": "28F-2.1E", "size": "5x20.625"}, {"e": 2_100_000}),
        (GLULAM | {"grade": "28F-2.1E", "size": "5x22"}, {"e": 2_000_000}),
        ({"grade": "2400f-2.0E", "size": "2x6"}, {"fb": 2400, "fv": 180, "fc_perp": 670, "gravity": 0.51}),
        ({"species": "SPF", "grade": "MSR 2100Fb-1.8E", "size": "2x6"}, {"fv": 160, "fc_perp": 525, "e": 1.8e6}),
        (SP | {"grade": "M-23", "size": "2x6"}, {"fb": 2400, "fv": 175, "fc_perp": 565, "e_min": 840_000}),
        ({"species": "SPF-S", "grade": "2100f-1.8E", "size": "2x6"}, {"fv": 150, "fc_perp": 465}),
        (LVL | {"grade": "Versa-Lam 1.7 2650"}, {"fb": 2650, "e": 1_800_000}),
        (LVL | {"grade": "RigidLam 2.0E"}, {"fb": 3100, "e": 2_100_000}),
        (LVL | {"grade": "Microllam 2.0E"}, {"fb": 2600}),
        (LVL | {"size": "1.75x24"}, {"fv": 285}),
        (LVL | {"size": "1.75x26"}, {"fv": 260}),
        (LVL | {"material": "psl", "grade": "Parallam 2.0E"}, {"fb": 2900 * 0.93}),
    ],
)
def test_the_size_picks_the_row_and_its_footnotes(keys, expected):
    reference = designed(**keys).result.section.reference
    assert {name: getattr(reference, name) for name in expected} == approx(expected)


@pytest.mark.parametrize(
    ("size", "actual"), [("2x6", (1.5, 5.5)), ("2x8", (1.5, 7.25)), ("4x16", (3.5, 15.25)), ("6x12", (5.5, 11.5))]
)
def test_dressed_sizes(size, actual):
    assert designed(size=size).result.section.size[:2] == actual


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"species": "Balsa"}, "Choose from: .*Hem-Fir"),
        ({"grade": "No.4"}, "Choose from: Select Structural, No.1 & Btr, No.1, No.2"),
        ({"grade": "Construction", "size": "2x6"}, "not a grade of Douglas Fir-Larch in 2x6"),
        ({"grade": "No.3", "size": "6x12"}, "not a grade of Douglas Fir-Larch in 6x12"),
        ({"size": "2x9"}, "Choose from: .*2x8, 2x10"),
        ({"size": "1.5x9.25"}, "Did you mean `2x10`"),
        ({"size": "12x4"}, "orientation: flat"),
        ({"species": "Hem-Fir (North)"}, "superseded.*`values`"),
        ({"grade": "2400f-2.0E"}, "2 in thick, not a 4x12"),
        ({"grade": "2300f-2.0E", "size": "2x8"}, "not a listed machine grade.*2400f-2.0E"),
        ({"species": "Redwood", "grade": "2400f-2.0E", "size": "2x8"}, "not machine graded.*Hem-Fir"),
        ({"species": "SPF", "grade": "900f-1.0E", "size": "2x8"}, "start at 1.2E"),
        ({"species": "HF-N", "grade": "1650f-1.5E", "size": "2x8"}, "superseded"),
        (GLULAM | {"grade": "16F-E7 HF/HF"}, "no source agrees.*`values`"),
        (GLULAM | {"grade": "24F-V4"}, "several species"),
        (GLULAM | SP, "does not go with the species"),
        (GLULAM | {"grade": "24F-V4 2.0E DF/DF"}, "does not go with"),
        (GLULAM | {"size": "3.125x4.5"}, "four laminations"),
        (GLULAM | {"size": "6x12"}, "not a nominal size"),
        (GLULAM | {"grade": "30F-E2", "size": "6.75x22"}, "nominal width of 6"),
        (LVL | {"grade": "LP SolidStart 2900Fb-2.0E", "lateral_support": "4 ft"}, "No Emin.*`braced`.*`values`"),
        (LVL | {"grade": "Versa-Lam 2.1E"}, "fits several grades.*2800.*3100"),
        (LVL | {"grade": "1.9E"}, "does not name the product.*Microllam 1.9E"),
        (LVL | {"grade": "Parallam 2.0E"}, "Choose from: Microllam"),
        (LVL | {"exposure": "wet"}, "dry service"),
        (LVL | {"orientation": "flat"}, "on edge"),
    ],
)
def test_what_does_not_exist_is_refused_with_what_does(keys, words):
    with pytest.raises(InputError, match=words):
        checked(**keys)


def listing(words=""):
    return [row for head, rows in families.listing(words) if head == COLUMNS for row in rows]


def test_the_listing_has_every_row_and_finds_by_word_or_trade_name():
    assert len(listing()) == 579 + 71 + 62 + 25
    (row,) = listing("parallam 2.2E")
    assert dict(zip(COLUMNS, row, strict=True))["E"] == "2200000"
    assert {row[1] for row in listing("SYP")} == {"Southern Pine", "Mixed Southern Pine", ""}


def parallam(grade, size):
    checks = checked(**LVL | {"material": "psl", "grade": f"Parallam {grade}", "size": size})["checks"]
    return checks["bending"]["capacity"] / checks["bending"]["factors"]["CV"], checks["shear"]["capacity"]


def test_parallam_1_8e_has_its_edgewise_values():
    assert parallam("1.8E", "3.5x9.5") == approx((2500, 230))


@pytest.mark.parametrize(("width", "fb"), [("2-11/16", 2900), ("2.69", 2900), ("1.75", 0.93 * 2900)])
def test_only_parallam_thinner_than_2_11_16_in_loses_bending_strength(width, fb):
    assert parallam("2.0E", f"{width} x 11.875")[0] == approx(fb)


@pytest.mark.parametrize(("grade", "density"), [("1.3E", 42), ("1.55E", 45)])
def test_timberstrand_weighs_what_its_maker_prints(grade, density):
    beam = checked(**LVL | {"material": "lsl", "grade": f"TimberStrand {grade}", "size": "3.5x9.5"})
    assert beam["values"]["density"] == density


@pytest.mark.parametrize(
    ("words", "grades"),
    [
        ("(2) 1-3/4x14 VERSA-LAM 2.0 3100 SP", {"Versa-Lam 2.1E 3100"}),
        ("2x10 SYP Sel Str", {"Select Structural", "Dense Select Structural", "Non-Dense Select Structural"}),
        ("spf 1650f-1.5E", {"1650f-1.5E MSR"}),
    ],
)
def test_the_listing_takes_a_callout(words, grades):
    assert {row[2] for row in listing(words)} == grades


def test_machine_graded_lumber_takes_no_size_factor():
    factors = designed(grade="1650f-1.5E", size="2x4", repetitive=True).result.checks["bending"].check
    assert factors.capacity.value == approx(1650 * 1.15)


@pytest.mark.parametrize(
    ("callout", "moment", "shear"),
    [
        ("(2) 1.75x11.875 LP 2900Fb-2.0E", 19_902, 7_897),  # LP's Wood-E printouts, Tigard permit records
        ("(3) 1.75x18 LP 2900Fb-2.0E", 64_657, 17_955),
        ("1.75x24 GP Lam 2.0E", 37_591, 7_980),  # Georgia-Pacific's guide of December 2013
    ],
)
def test_a_row_without_emin_gives_its_makers_capacities_when_braced(callout, moment, shear):
    design = read(callout)
    capacity = {name: design.checks[name].check.capacity.value for name in ("bending", "shear")}
    assert capacity["bending"] * design.result.section.modulus.value / 12 == approx(moment, rel=2e-4)
    assert capacity["shear"] * design.result.section.area.value / 1.5 == approx(shear, rel=2e-4)


def test_a_row_without_emin_may_be_unbraced_where_it_cannot_buckle_and_its_cures_are_checkable():
    keys = LVL | {"grade": "GP Lam 2.0E", "size": "(4) 1.75x5.5", "plies_act_together": True}
    design = designed(**keys, lateral_support="unbraced")
    assert not design.ok and design.fix_sentences()


def test_an_apparent_e_takes_no_shear_deflection():
    values = {"Fb": 2800, "Fv": 285, "Fc_perp": 750, "Emin": 1e6}
    own = LVL | {"grade": None, "size": "3.5x12"}
    bending = 5 * (200 / 12) * 144**4 / (384 * 2e6 * 3.5 * 12**3 / 12)
    apparent, true = (designed(**own, values=values | {key: 2e6}) for key in ("E_apparent", "E"))
    assert apparent.checks["deflection_live"].check.demand.value == approx(bending)
    assert true.checks["deflection_live"].check.demand.value > 1.05 * bending
