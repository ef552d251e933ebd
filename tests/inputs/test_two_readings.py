"""Text that an engineer may mean in another way than it would be read."""

import pytest

from tests.inputs.reading import assert_refused, meaning, read, typed, with_load


@pytest.mark.parametrize("key", ["w", "W", "wL"])
def test_the_letter_of_a_uniform_load_is_not_taken_for_wind(key):
    assert_refused(with_load(f"{{{key}: 100 plf}}"), 8, "wind, or a uniform load")


def test_a_total_load_is_refused_by_name():
    assert_refused(with_load("{TL: 100 plf}"), 8, "by its type")


def test_a_sum_of_spans_may_be_a_continuous_beam():
    assert_refused(typed(span="12 + 14 ft"), 5, "`[12, 14 ft]`", "`(12 + 14 ft)`")
    assert read(typed(span="(12 + 14 ft)")).spans == (312,)
    assert read(typed(span="12 ft + 3 in")).spans == (147,)


@pytest.mark.parametrize("span", ["20 ft\n  - 8 ft", "\n  - 20 ft\n    - 8 ft"])
def test_a_list_entry_at_the_wrong_indent_is_no_subtraction(span):
    assert_refused(typed(span=span), 6 if span[0] == "\n" else 5, "Check its indent")


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ("{dead: 12/40 psf, width: 10}", "read as a division, 0.3 psf"),
        ("{live: 40/10 psf, width: 10}", "read as a division, 4 psf"),
        ("{dead: 500 lb, at: 1/2}", "from the start"),
    ],
)
def test_a_slash_that_may_not_divide_is_warned_of(entry, words):
    assert any(words in warning for warning in read(with_load(entry)).warnings)


@pytest.mark.parametrize(
    ("keys", "line", "words"),
    [
        ({"overhang": "2 ft"}, 9, "which end"),
        ({"overhang": "2 ft left 3 ft right"}, 9, "which end"),
        ({"bearing": "CCQ46"}, 6, "not known as a hanger"),
        ({"bearing": "2x6 wall"}, 6, "how much of it"),
        ({"bearing": "22x6 trimmers"}, 6, "Give one length"),
        ({"lateral_support": "24 o.c."}, 9, "inches or in feet"),
        ({"trib": "6"}, 9, "in an entry of `loads`"),
        ({"size": "2x10 DF#2 sistered"}, 4, "`sistered` is no part"),
        ({"bearing": "W8x18"}, 6, "not known as a hanger"),
        ({"deflection": "L/180, L/240"}, 9, "which limit"),
        ({"deflection": "L/480 LL, L/240"}, 9, "which limit"),
        ({"deflection": "L/480 LL, L/240 LL"}, 9, "which limit"),
        ({"loads": "[90 plf DL + 40 plf DL]"}, 7, "repeated"),
        ({"loads": "[90 plf DL + 40 plf]"}, 7, "takes `key: value` pairs"),
        ({"loads": "[{reaction: a, support: 1, sides: 2}]"}, 7, "write `count`"),
    ],
)
def test_what_has_two_readings_is_refused(keys, line, words):
    assert_refused(typed(**keys), line, words)


def test_a_post_is_sheathed_about_its_weak_axis():
    wall = "size: 2x6 DF Stud @ 16\nheight: 9\nloads: 500 plf DL\n"
    short, long = "type: stud wall\nbracing: sheathed", "type: post\nbracing: {weak: sheathed}"
    assert meaning(wall + short) == meaning(wall + long)
    assert_refused(f"{wall}type: post\nbracing: braced", 5, "does not name an axis")


def test_a_pipe_as_plans_call_it():
    post = "type: post\nheight: 9\nloads: [{dead: 9 kip}]\nsize: "
    assert meaning(f'{post}3"Ø STD. PIPE COL.') == meaning(f"{post}Pipe3STD")


def test_a_pound_sign_that_starts_a_comment_is_named():
    assert_refused(with_load("{dead: 120 #/ft}"), 8, "`#` after a space")


@pytest.mark.parametrize(
    ("short", "long"),
    [
        ({"span": "3 @ 8'-6\""}, {"span": "[8.5, 8.5, 8.5]"}),
        ({"cantilever": "2' each end"}, {"overhang": "{left: 2, right: 2}"}),
        ({"cantilever": "2'-6\" right"}, {"overhang": "{right: 2.5}"}),
        ({"overhang": "18 in at left end"}, {"overhang": "{left: 1.5}"}),
        ({"overhang": "Left 2"}, {"overhang": "{left: 2}"}),
        ({"slope": "6:12"}, {"pitch": "6/12"}),
        ({"bearing": "[LUS210, IUS2.06/11.88]"}, {"bearing": "[{hanger: LUS210}, {hanger: IUS2.06/11.88}]"}),
        ({"bearing": "[3, GLT5 hanger]"}, {"bearing": "[3, {hanger: GLT5}]"}),
        ({"deflection": "L/240, L/180"}, {"deflection": "{live: L/240, total: L/180}"}),
        ({"deflection": "L/180 TL, L/240 LL"}, {"deflection": "{live: L/240, total: L/180}"}),
        ({"deflection": "L/480 (live)"}, {"deflection": "{live: L/480}"}),
        ({"loads": "90 plf DL + 1,200 plf LL"}, {"loads": "[{dead: 90 plf, live: 1200 plf}]"}),
        ({"loads": "\n  - 9 plf + 8 plf D, 20 plf roof live"}, {"loads": "[{dead: 17 plf, roof_live: 20 plf}]"}),
        ({"bearing": "[double trimmers, (3) 2x6 trimmers]"}, {"bearing": "[3, 4.5]"}),
        ({"bearing": '[joist hanger, 3.5" min.]'}, {"bearing": "[hanger, 3.5]"}),
        ({"lateral_support": '{top: sheathed, bottom: 48" o.c.}'}, {"lateral_support": "{top: braced, bottom: 4}"}),
        ({"plate": "steel"}, {"plate": "none"}),
        ({"size": "2x12 stringers at 16 in. centers"}, {"size": "2x12", "spacing": "16"}),
        ({"code": "2021 IBC", "type": "header"}, {"code": "IBC 2021"}),
        (
            {"loads": "[{D: 9 psf, tw: 4}, {D: 8 psf, ht: 9}]"},
            {"loads": "[{D: 9 psf, width: 4}, {D: 8 psf, width: 9}]"},
        ),
        ({"loads": "[{reaction: a, support: R, at: 2}]"}, {"loads": "[{reaction: a, support: right, at: 2}]"}),
    ],
)
def test_what_has_one_reading_is_read(short, long):
    assert meaning(typed(**short)) == meaning(typed(**long))
