"""`beambook size`."""

from pathlib import Path

import pytest

from tests.book.books import carrying
from tests.commands.tables import rows
from tests.support.beams import GLULAM, checked, write


@pytest.fixture
def size(run):
    def size(*options, **keys):
        write(Path("beams"), {"a.yaml": keys})
        return run("size", "beams/a.yaml", *options)

    return size


def listed(done):
    return [row for row in rows(done.stdout)[2:] if len(row) == 4]


def test_the_sections_that_pass_lightest_first(size):
    done = size(size="auto", auto={"width": 4})
    # M = 300 x 12² / 8 ft-lb on 73.83, 102.41 and 135.66 in³, against 900 psi times 1.1, 1.0 and 1.0.
    assert rows(done.stdout) == [
        ["A: Douglas Fir-Larch No.2"],
        ["Size", "Weight, plf", "Ratio", "Governs"],
        ["4x12", "9.4", "0.89", "bending"],
        ["4x14", "11.0", "0.70", "bending"],
        ["4x16", "12.7", "0.53", "bending"],
    ]
    assert done.exit_code == 0


def test_each_section_offered_for_a_failing_beam_passes(size):
    options = listed(size(size="2x6", self_weight=True))
    weights = [float(weight) for _, weight, *_ in options]
    assert len(options) == 15
    assert weights == sorted(weights)
    assert all(checked(size=section, self_weight=True)["ok"] for section, *_ in options)


def test_a_long_list_is_cut_unless_all_are_asked_for(size):
    cut, whole = size(**GLULAM), size("--all", **GLULAM)
    assert listed(cut) == listed(whole)[:15] != listed(whole)
    assert "--all" in cut.stdout
    assert "--all" not in whole.stdout


def test_the_load_of_a_carried_beam_counts(size):
    write(Path("beams"), {"joist.yaml": {"loads": [{"dead": "25 plf", "live": "50 plf"}]}})
    # 75 plf over 6.125 ft, on each 18.375 in, is 300 plf.
    assert listed(size(**carrying("joist", spacing="18.375 in"))) == listed(size()) != []


def test_no_section_passes(size):
    done = size(size="auto", auto={"max_depth": "4 in"})
    assert done.exit_code == 1
    assert "No standard section" in done.stdout


def test_suspect_input_is_warned_of(size):
    assert "Were inches meant?" in size(bearing="3 ft").stderr


def test_invalid_input(size, run):
    done = size(span="long")
    assert (done.exit_code, done.stdout) == (2, "")
    assert "a.yaml:5: " in done.stderr
    assert run("size", "gone.yaml").exit_code == run("size", "beams").exit_code == 2
