"""The top of a beam's page, and how a size was chosen. The base beam carries 300 plf over 12 ft: M is 64,800 in-lb."""

from beambook.document import blocks as doc
from tests.support.documents import book_of, facts, of_type, page, pages_of, rows, section, sentences


def _banner(document):
    return of_type(document.blocks, doc.Banner)[0]


def _top(document):
    return sentences(section(document, None))


def test_the_verdict_has_a_row_for_each_check(tmp_path):
    document = page(tmp_path)
    table = rows(section(document, None))
    assert _banner(document) == doc.Banner("OK", ["Every check passes. Bending governs, at a ratio of 0.89."])
    assert [row["Check"] for row in table] == ["Bending", "Shear", "Live deflection", "Total deflection", "Bearing"]
    # 64,800 / 73.828 against 900 × 1.1
    assert list(table[0].values()) == ["Bending", "OK", "0.89", "878 psi (5400 ft-lb)", "990 psi", "D + L"]
    # 5 × 16.67 × 144⁴ / (384 × 1,600,000 × 415.28) = 0.1404
    assert (table[2]["Demand"], table[2]["Capacity"]) == ("0.14 in (L/1025)", "0.4 in (L/360)")


def test_the_reactions_give_the_bearing_needed_rounded_up(tmp_path):
    reaction = rows(section(page(tmp_path, bearing=3), None), 1)[0]  # 1837.5 / (3.5 × 625) = 0.84 in
    assert (reaction["Bearing, in"], reaction["Needed"]) == ("3", "7/8")
    on_a_plate = rows(section(page(tmp_path, bearing=3, plate="405 psi"), None), 1)[0]  # 1837.5 / (3.5 × 405) = 1.30
    assert on_a_plate["Needed"] == "1-3/8"


def test_a_failing_beam_names_the_lightest_cure(tmp_path):
    document = page(tmp_path, size="2x8")
    assert _banner(document).verdict == "NG"
    # 38.1 in² against the 39.4 of a 4x12, and 64,800 / 96.90 against 900 × 0.9
    assert "Use 4x12: write `size: 4x12` (bending 0.89)." in _top(document)
    assert _banner(document).text[0].startswith("It fails in bending (4.57), ")
    assert [row["Result"] for row in rows(section(document, None))] == ["NG", "NG", "NG", "NG", "OK"]
    assert [row["Bending"] for row in rows(section(document, "Ratios by combination"))] == ["1.69 NG", "4.57 NG"]


def test_a_hopeless_beam_says_that_no_section_passes(tmp_path):
    assert "No standard section" in _top(page(tmp_path, loads=[{"dead": "90 klf"}]))


def test_a_short_bearing_is_told_the_length_that_it_needs(tmp_path):
    keys = {"span": 4, "size": "4x16", "loads": [{"dead": "3000 lb", "at": 0}]}  # 3000 / (3.5 × 625) = 1.371 in
    assert "Lengthen the bearing to 1-1/2 in at support 1" in _top(page(tmp_path, bearing=1, **keys))
    assert [_banner(page(tmp_path, bearing=length, **keys)).verdict for length in (1.25, 1.5)] == ["NG", "OK"]


def test_a_bare_failure_never_reads_as_a_pass(tmp_path):
    document = page(tmp_path, loads=[{"live": "338.5 plf"}])  # 338.38 plf gives 990 psi
    bending = rows(section(document, None))[0]
    assert (_banner(document).verdict, bending["Result"], bending["Ratio"]) == ("NG", "NG", "1.001")


def test_uplift_is_a_warning_beside_the_verdict(tmp_path):
    document = page(tmp_path, span=10, overhang={"right": 2}, loads=[{"dead": "500 lb", "at": 12}])
    assert "Uplift at support 1: it needs a hold-down for 100 lb." in sentences(section(document, None))


def test_a_search_lists_what_it_rejected_and_why(tmp_path):
    document = page(tmp_path, size="auto", auto={"width": 4})
    blocks = section(document, "Choice of section")
    assert facts(document.blocks)["Size"] == "4x12 (3-1/2 x 11-1/4 in), chosen by search"
    assert "lightest standard section that passes, with width 4 in" in sentences(blocks)
    nearest = rows(blocks)[0]  # 64,800 / 49.911 against 900 × 1.2
    assert (nearest["Nearest rejected"], nearest["Rejected for"], nearest["Ratio"]) == ("4x10", "Bending", "1.20")


def test_a_search_that_finds_nothing_is_ng_even_if_the_closest_section_passes(tmp_path):
    document = page(tmp_path, size="auto", auto={"width": 4, "max_depth": 11.25, "max_ratio": 0.5})
    assert _banner(document).verdict == "NG"
    assert _banner(document).text[0] == "No section within the bounds has a ratio of 0.5 or less."
    assert "take out `auto`" in _top(document)
    assert "The closest standard section" in sentences(section(document, "Choice of section"))


def test_a_beam_tells_of_a_failing_beam_that_it_carries_and_has_no_verdict_under_an_invalid_one(tmp_path):
    files = {"weak.yaml": {"size": "2x6"}, "broken.yaml": {"span": "twelve"}}
    files |= {
        f"under-{name}.yaml": {"loads": [{"reaction": name, "support": 1, "at": 3}]} for name in ("weak", "broken")
    }
    pages = pages_of(book_of(tmp_path, files))
    assert "carries weak, which fails" in sentences(section(pages["under-weak"], None))
    for name in ("broken", "under-broken"):
        assert [type(block) for block in pages[name].blocks[:2]] == [doc.Banner, doc.Notice]
        assert _banner(pages[name]).verdict == "Invalid"
    assert "broken.yaml:5" in sentences(pages["broken"].blocks)
    assert "under-broken → broken" in sentences(pages["under-broken"].blocks)
