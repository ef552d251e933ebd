"""A fix is an edit of the file's text, and the edited file passes."""

import re

import pytest

import beambook
from beambook.members.kinds import KINDS
from tests.book.books import designs_of, in_memory
from tests.members.shorthand import random_file
from tests.support.seeds import counts


@pytest.mark.parametrize("count", counts(400, quick=40))
def test_every_fix_of_random_failing_members_passes_and_keeps_the_comments(count):
    failing, unfixed, kinds = 0, 0, set()
    for text, remarks in map(random_file, range(10 * count)):
        design = next(iter(in_memory({"m.yaml": text}).designs), None)  # some are refused, as an unbraced I-joist is
        if not design or design.ok:
            continue
        failing, unfixed = failing + 1, unfixed + (not design.advice.fixes)
        kinds.add(design.member.kind)
        for fix in design.advice.fixes:
            (fixed,) = designs_of({"m.yaml": fix.file}).values()
            assert fixed.ok, (text, fix)
            assert fixed.ratio == pytest.approx(float(re.search(r"([\d.]+)\)\.$", fix.text)[1]), abs=0.01)
            assert all(remark in fix.file for remark in remarks), fix
            assert fix.file.count("\r") == fix.file.count("\n") * ("\r" in text)
        if failing == count:
            break
    assert (failing, kinds) == (count, {"beam", "post", "footing"})
    assert unfixed <= count / 20


@pytest.mark.parametrize("kind", KINDS)
def test_the_text_that_starts_each_kind_passes(kind):
    assert beambook.check_text(KINDS[kind].starter)["ok"]


def fixes_of(text, defaults=None):
    files = {"m.yaml": text} | ({"_defaults.yaml": defaults} if defaults else {})
    return designs_of(files)["m"].advice.fixes


JOIST = "span: 18 ft\nbearing: 3.5 in\nlateral_support: braced\ndeflection: {live: L/480}\n"


@pytest.mark.parametrize("size", ['(2) 9-1/2 TJI 210 @ 24" o.c.', "DBL 2x10 DF-L No.2 at 24 in o.c."])
def test_a_closer_spacing_keeps_the_plies(size):
    closer = fixes_of(f"size: {size}\n{JOIST}loads: [{{dead: 12 psf, live: 40 psf}}]\n")[0]
    assert re.match(r"size: (\(2\) 9-1/2 TJI 210 @ 16|DBL 2x10 DF-L No.2 at 16) in o.c.\n", closer.file)


@pytest.mark.parametrize("key", ["f'c", "f′c", "Concrete"])
def test_a_fix_uses_the_files_own_word_for_a_key_and_the_dearest_comes_last(key):
    pad = f"type: footing\nsize: 36x36x12\n{key}: 2500 psi\nsoil: 2500 psf\npost: 4x4\n"
    *_, last = fixes_of(f"{pad}loads: [{{dead: 7 kip, live: 11 kip}}]\n")
    assert f"write `{key}: 3000 psi`" in last.text
    assert f"\n{key}: 3000 psi\n" in last.file


def test_a_post_that_needs_a_larger_section_and_no_plate_is_told_both():
    post = "type: post\nsize: 3.5x3.5 Parallam 1.8E\nheight: 10 ft\nloads: [{dead: 8 kip, live: 15 kip}]\n"
    texts = [fix.text for fix in fixes_of(post, "plate: Hem-Fir")]
    assert any("`size: 5-1/4 x 7 Parallam 1.8E` and `plate: none`" in text for text in texts), texts


GIRDER = "span: 18 ft\nbearing: 5.5 in\nlateral_support: braced\nloads: [{dead: 250 plf, live: 560 plf}]\n"


def test_another_material_is_offered_in_place_of_lumber_that_no_yard_keeps():
    texts = " ".join(fix.text for fix in fixes_of(f"size: (2) 2x12 DF-L No.2\n{GIRDER}"))
    assert "Microllam" in texts and "24F-V4" in texts
    assert not re.search(r"[23]x1[46]|[468]x1[68]", texts)


def test_a_steel_shape_is_offered_where_no_wood_fits_the_depth():
    first = fixes_of(f"size: auto DF-L No.2\nauto: {{max_depth: 9 in}}\n{GIRDER}")[0]
    assert re.search(r"`size: W8x\d+`", first.text)
