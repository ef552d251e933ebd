"""Everyday ways to type a thing read the same as the clean one."""

import pytest

from beambook import check_text
from beambook.materials.demands import UNBRACED
from beambook.sheets.reading.deflection_limits import Limit
from beambook.standards.asce7.load_types import LoadType
from tests.inputs.reading import OWN_VALUES, VALUES, meaning, read, typed, with_load
from tests.support.beams import GLULAM, LVL, designed

POUNDS_PER_KN = 224.808943
FEET_PER_M = 3.28083990


@pytest.mark.parametrize(
    ("inches", "spellings"),
    [
        (144, ["12 ft", "12'", "12", "012", "12.", "12FT", "12 ft.", "12 Feet", "12’", "12′", "12'-0\"", "144 in"]),
        (150, ["12'-6\"", "12'6\"", "12' 6''", "12'6", "12 ft 6 in", "12 feet, 6 inches", "12′–6″", "12½ ft"]),
        (150, ["12 1/2'", "12-1/2 ft", "12.5", "“12.5 ft”", "'12.5 ft'", "12 ft. 6 in.", "12' - 6\""]),
        (150.5, ["12' 6 1/2\"", "12'-6-1/2\"", "12’-6½”", "12'-6.5\"", "12 ft 6 1⁄2 in", "12'-6 1/2"]),
        (144.5, ["12'-1/2\"", "12'-0 1/2\""]),
        (3600 / 25.4, ["3600 mm", "3,600 mm", "3.6 m", "3.6m", "360 cm", "3.6 metres"]),
    ],
)
def test_lengths(inches, spellings):
    for spelling in spellings:
        assert read(typed(span=spelling)).spans == pytest.approx((inches,)), spelling


@pytest.mark.parametrize("spelling", ["3.5 in", '3-1/2"', '3½"', "3 ½ inches", "3.5", "3 1/2", "88.9 mm", "0'-3.5\""])
def test_inches(spelling):
    assert read(typed(bearing=spelling)).bearings == pytest.approx((3.5, 3.5))


def test_bare_numbers_are_feet_or_inches_by_their_key():
    entries = (
        "{dead: 1 psf, width: 6, from: 1, to: 4}",
        "{dead: 9 lb, at: 5}",
        "{reaction: a, support: 1, spacing: 16}",
    )
    beam = read(with_load(*entries, span=12, bearing=3, overhang="{right: 2}", lateral_support=4))
    area, point, row = beam.loads
    assert (beam.spans, beam.overhang, beam.lateral_support.top) == ((144,), (0, 24), 48)
    assert (area.width, area.start, area.end, point.start) == (72, 12, 48, 60)
    assert (beam.bearings, row.link.spacing) == ((3, 3), 16)


@pytest.mark.parametrize(
    ("more", "amount", "spellings"),
    [
        ("label: a", 100, ["1200 plf", "1,200 PLF", "1200 lb/ft", "1200 lbs / ft", "1.2 klf", "1.2 k/ft", "1200#/ft"]),
        ("label: a", 100, ["1200 pounds per linear foot", "1200 lb/lf", "100 lb/in", "1.2e3plf", "1200 p.l.f."]),
        ("label: a", POUNDS_PER_KN / FEET_PER_M / 12, ["1 kN/m", "1 N/mm", "1 kilonewton per metre"]),
        ("width: 6 ft", 20, ["40 psf", "40 lb/ft²", "40 lb/ft^2", "40 lbs per sq. ft.", "40 lb/sf", ".04 ksf"]),
        ("width: 6 ft", POUNDS_PER_KN / FEET_PER_M**2 / 2, ["1 kPa", "1 kN/m2", "1000 Pa"]),
        ("at: 5 ft", 1200, ["1200 lb", "1,200 lbs", "1200#", "1.2 kip", "1.2k", "1.2 Kips", "+1200 pounds"]),
        ("at: 5 ft", -1200, ["-1200 lb", "−1200 lb", "–1.2 k"]),
        ("at: 5 ft", POUNDS_PER_KN, ["1 kN", "1000 N"]),
    ],
)
def test_loads(more, amount, spellings):
    for spelling in spellings:
        (load,) = read(with_load(f"dead: {spelling}\n    {more}")).loads
        assert load.amounts[0].first == pytest.approx(amount), spelling


@pytest.mark.parametrize("spelling", ["1.9e6", "1.9E+6 psi", "1900000", "'1,900,000 psi'", "1900 ksi", "13100.04 MPa"])
def test_stresses(spelling):
    values = f"{{{VALUES.replace('1.6e6', spelling)}, G: 0.5}}"
    assert read(typed(**OWN_VALUES | {"values": values})).material.wood.values.e == pytest.approx(1.9e6)


@pytest.mark.parametrize("spelling", ["122", "122 F", "122°F", "122 deg F", "50 C", "50 degrees Celsius"])
def test_temperatures(spelling):
    assert read(typed(temperature=spelling)).material.service.temperature == pytest.approx(122)


def test_keys_and_words_in_any_case_with_any_word_break():
    clean = with_load(
        "{roof_live: 20 plf, wind_up: 9 plf}",
        lateral_support="braced",
        self_weight="false",
        exposure="wet",
        code="NDS 2024",
    )
    loose = """
        Material: SAWN
        SPECIES: douglas fir larch
        Grade: NO. 2
        Size: 4 X 12
        Span: 12 FT
        Bearing : 3 In
        Loads:
        - Roof Live: 20 PLF
          WIND-UP: 9 plf
        Lateral Support: Braced
        Self-Weight: No
        Exposure: WET
        Code: nds-2024
    """
    assert check_text(loose) == check_text(clean)


def test_anchors_and_merges():
    short = with_load("&post {dead: &w 800 lb, at: 2 ft}", "{<<: *post, at: 9 ft}", "{at: 4 ft, live: *w, <<: [*post]}")
    full = with_load("{dead: 800 lb, at: 2 ft}", "{dead: 800 lb, at: 9 ft}", "{dead: 800 lb, live: 800 lb, at: 4 ft}")
    assert meaning(short) == meaning(full)


@pytest.mark.parametrize(
    ("key", "trade", "proper"),
    [
        *(("species", name, "Douglas Fir-Larch") for name in ("DF", "DF-L", "Doug Fir", "doug. fir")),
        *(("species", name, "Southern Pine") for name in ("SYP", "Southern Yellow Pine")),
        *(("species", name, "Spruce-Pine-Fir") for name in ("SPF", "S-P-F")),
        *(("grade", name, "Select Structural") for name in ("SS", "Sel Str")),
        *(("grade", name, "No.2") for name in ("No 2", "no2", "#2", 2)),
        *(("size", name, "2x10") for name in ("2 x 10", "2×10", '2"x10"', "2 by 10")),
    ],
)
def test_trade_names(key, trade, proper):
    assert str(designed(**{key: trade}).result.section) == str(designed(**{key: proper}).result.section)
    assert proper in str(designed(**{key: trade}).result.section)


@pytest.mark.parametrize("size", ["(3) 2x12", "(3)2x12", "3-2x12", "3-ply 2x12", "(3)-2 X 12"])
def test_plies_in_the_size(size):
    assert meaning(typed(size=size)) == meaning(typed(size="2x12", plies=3))


@pytest.mark.parametrize(
    ("material", "size", "section"),
    [
        (GLULAM, "5-1/8 x 15", (1, 5.125, 15)),
        (GLULAM, '5⅛" × 13½"', (1, 5.125, 13.5)),
        (GLULAM, "2-1/2x9", (1, 2.5, 9)),
        (GLULAM, "130 x 381 mm", (1, 130 / 25.4, 15)),
        (LVL, "(2) 1-3/4 x 11-7/8", (2, 1.75, 11.875)),
    ],
)
def test_actual_sizes(material, size, section):
    beam = read(typed(**material | {"size": size}))
    assert (beam.plies, beam.size.width, beam.size.depth) == pytest.approx(section)


@pytest.mark.parametrize("text", ["NO", "off", "0123", "1e3", "1.10", "null", "2026-01-02", "12:30", "B#2"])
def test_text_stays_as_typed(text):
    beam = read(typed(mark=text, title=text, notes=text))
    assert (beam.mark, beam.title, beam.notes) == (text, text, text)


def test_comments_stay_comments():
    assert meaning(typed(title="Ridge # 2nd floor", span="12 ft # 12'-4\" before")) == meaning(typed(title="Ridge"))


def test_text_in_quotes_may_go_on_over_an_indented_line():
    assert read(typed(notes='"See sheet S2.\n  Note: typical."')).notes == "See sheet S2. Note: typical."


@pytest.mark.parametrize("spelling", ["[12 ft, 14 ft]", "[12,14]", "[12', 14']", "\n  - 12\n  - 14"])
def test_lists(spelling):
    assert read(typed(span=spelling)).spans == (144, 168)


@pytest.mark.parametrize(
    ("spelling", "limits"),
    [
        ("480|360", (Limit(480), Limit(360))),
        ("L/480 | l / 360", (Limit(480), Limit(360))),
        ("{live: L/480, total: 360}", (Limit(480), Limit(360))),
        ('{live: 1/2", total: none}', (Limit(length=0.5), None)),
        ("{total: L/180}", (Limit(360), Limit(180))),
        ("none", (None, None)),
    ],
)
def test_deflection_limits(spelling, limits):
    assert read(typed(deflection=spelling)).deflection[:2] == limits


@pytest.mark.parametrize(
    ("spelling", "edges"),
    [
        ("braced", (0, UNBRACED)),
        ("unbraced", (UNBRACED, UNBRACED)),
        ("2 ft", (24, UNBRACED)),
        ("{top: braced, bottom: 4 ft}", (0, 48)),
        ("{bottom: braced}", (UNBRACED, 0)),
    ],
)
def test_lateral_support(spelling, edges):
    assert read(typed(lateral_support=spelling)).lateral_support == edges


def test_a_single_load_duration_is_that_of_live_load():
    assert read(typed(load_duration=1.15)).load_duration == ((LoadType.LIVE, 1.15),)
    assert read(typed(load_duration="{snow: 1.0}")).load_duration == ((LoadType.SNOW, 1.0),)
