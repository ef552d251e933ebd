"""An NG gives fixes, and the file that each leaves passes."""

import pytest

from tests.members.lateral.houses import TWO_STORIES, files_of, sheets_in

FTAO = {
    "from": 0,
    "to": 15,
    "method": "ftao",
    "strap": "CS22",
    "openings": [{"from": 4, "to": 10, "sill": 3, "height": 4}],
}


def wind(kips, stories=("main",)):
    return {name: {"wind": f"{kips} kip"} for name in stories}


@pytest.mark.parametrize(
    ("part", "keys", "told"),
    [
        ("A", {"sheathing": "7/16 OSB 8d @ 6", "forces": wind(14)}, "write `sheathing: 7/16 OSB 8d` in A"),
        ("A", {"sheathing": "1/2 gypsum 5d blocked", "forces": wind(8)}, "`sheathing: 7/16 OSB 8d`"),
        ("A", {"forces": wind(29)}, "10d"),
        ("A", {"forces": wind(36)}, "`sides: 2`"),
        ("A", {"holdown": "none"}, "`holdown: auto`"),
        ("A", {"holdown": "DTT2Z", "post": "2x6", "forces": wind(20)}, "`post: auto`"),
        ("A", {"anchor_bolts": "1/2 @ 72 in", "forces": wind(8)}, "`anchor_bolts: auto`"),
        ("A", {"strap": "CS22", "forces": wind(8)}, "`strap: auto`"),
        ("A", {"lines": {"A": {"y": 0, "walls": [FTAO]}}, "forces": wind(12)}, "`strap: auto`"),
        (
            "A",
            {"stories": TWO_STORIES, "sheathing": "7/16 OSB 8d @ 6", "forces": wind(7, TWO_STORIES)},
            "`sheathing: {main: 7/16 OSB 8d}`",
        ),
        ("diaphragm-main", {"forces": wind(20)}, "`diaphragms: 15/32 OSB 8d blocked`"),
        ("diaphragm-main", {"forces": wind(50)}, "`strap: auto`"),
    ],
)
def test_each_fix_was_run(part, keys, told):
    files = files_of(**keys)
    design = sheets_in(files)[part]
    assert not design.ok and any(told in fix.text for fix in design.advice.fixes), design.advice
    for fix in design.advice.fixes:
        assert sheets_in(files | {"lateral.yaml": fix.file})[part].ok


def test_a_line_that_no_sheathing_mends_says_how_much_wall_it_needs():
    advice = sheets_in(files_of(forces=wind(100)))["A"].advice
    assert not advice.fixes and "needs about 36.6 ft of wall, and has 10 ft" in advice.reason
