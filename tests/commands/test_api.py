"""The Python API."""

import json
import pickle
from pathlib import Path

import pytest

import beambook
from tests.book.books import carrying
from tests.support.beams import text, write


def test_the_public_names(run):
    assert sorted(beambook.__all__) == ["InputError", "__version__", "check", "check_beam", "check_text"]
    assert run("--version").stdout == f"beambook, version {beambook.__version__}\n"


def test_check_gives_what_the_command_prints(run):
    write(Path("beams"), {"a.yaml": {}, "b.yaml": carrying("a"), "bad.yaml": {"span": "long"}})
    printed = json.loads(run("check", "--format", "json").stdout)
    assert (len(printed["beams"]), len(printed["errors"])) == (2, 1)
    assert beambook.check() == beambook.check("beams") == beambook.check(Path("beams").resolve()) == printed


def test_check_beam_and_check_text_give_one_of_its_beams(tmp_path):
    write(tmp_path, {"beam.yaml": {"size": "2x6"}})
    (beam,) = beambook.check(tmp_path)["beams"]
    assert not beam["ok"]
    assert beambook.check_beam(tmp_path / "beam.yaml") == beambook.check_text(text(size="2x6")) == beam


@pytest.mark.parametrize(
    ("name", "words"), [("bad.yaml", "bad.yaml:5: "), ("gone.yaml", "no such file"), (".", "folder")]
)
def test_check_beam_raises_for_bad_input(tmp_path, name, words):
    write(tmp_path, {"bad.yaml": {"span": "long"}})
    with pytest.raises(beambook.InputError, match=words):
        beambook.check_beam(tmp_path / name)


def test_an_input_error_has_every_problem_and_survives_a_process_pool():
    with pytest.raises(beambook.InputError) as raised:
        beambook.check_text(text(span="long", bearing="wide"))
    error = pickle.loads(pickle.dumps(raised.value))
    assert [(problem.file, problem.line) for problem in error.problems] == [("beam.yaml", 5), ("beam.yaml", 6)]
    assert str(error).splitlines() == [f"{p.file}:{p.line}: {p.message}" for p in raised.value.problems]


@pytest.mark.parametrize(("given", "words"), [(text(**carrying("a")), "needs a beams folder"), ("a: \ud800", "UTF-8")])
def test_what_text_cannot_hold(given, words):
    with pytest.raises(beambook.InputError, match=words):
        beambook.check_text(given)
