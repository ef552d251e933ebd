"""`beambook check`."""

import csv
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from beambook.publish import terminal
from tests.book.books import carrying
from tests.commands.tables import rows
from tests.support.beams import write

FAILING, INVALID = {"size": "2x6"}, {"span": "12 lb"}


def test_the_table(run):
    write(Path("beams"), {"a.yaml": {}, "roof/b.yaml": {"size": "4x10", "bearing": "3 ft"}, "roof/c.yaml": INVALID})
    done = run("check")
    # M = 300 x 12² / 8 ft-lb: 878 psi against 900 x 1.1 in a 4x12, and 1298 against 900 x 1.2 in a 4x10.
    assert rows(done.stdout) == [
        ["Beam", "Result", "Ratio", "Governs", "Spans", "Member"],
        ["a", "OK", "0.89", "bending", "12'-0\"", "4x12 Douglas Fir-Larch No.2"],
        ["roof/b", "NG", "1.20", "bending", "12'-0\"", "4x10 Douglas Fir-Larch No.2"],
        ["roof/c", "Invalid"],
        ["Beam", "Requires"],
        ["a", "top braced"],
        ["roof/b: It fails in bending (1.20)."],
        ["- Use 4x12: write `size: 4x12` (bending 0.89)."],
        ["- Use Select Structural: write `grade: Select Structural` (bending 0.72)."],
        ["1 OK, 1 NG, 1 invalid"],
    ]
    warning, error = done.stderr.splitlines()
    assert warning.startswith(f"warning: {Path('beams/roof/b.yaml')}: A bearing 3 ft long")
    assert error.startswith(f"error: {Path('beams/roof/c.yaml')}:5: `span`: `12 lb` is a point load")


def test_the_table_fits_a_narrow_terminal(run, monkeypatch):
    write(Path("beams"), {"second-floor/stair-header.yaml": {"grade": "Select Structural"}})
    monkeypatch.setattr(terminal, "_room", lambda: 79)
    output = run("check").stdout
    assert max(map(len, output.splitlines())) <= 79
    assert "4x12 Douglas Fir-Larch Select Structural" in " ".join(output.split())


@pytest.mark.parametrize("form", ["table", "json", "csv"])
@pytest.mark.parametrize(
    ("beams", "code"), [([{}], 0), ([{}, FAILING], 1), ([{}, INVALID], 2), ([FAILING, INVALID], 2), ([], 2)]
)
def test_exit_codes(run, form, beams, code):
    write(Path("beams"), {"notes.txt": ""} | {f"b{number}.yaml": keys for number, keys in enumerate(beams)})
    done = run("check", "--format", form)
    assert done.exit_code == code
    if form == "json":
        result = json.loads(done.stdout)
        assert (result["ok"], bool(result["errors"]), done.stderr) == (code == 0, code == 2, "")
    elif form == "csv":
        assert len(list(csv.DictReader(done.stdout.splitlines()))) == len(beams)


def test_a_warning_is_no_failure_and_stays_out_of_the_csv(run):
    write(Path("beams"), {"a.yaml": {"bearing": "3 ft"}})
    done = run("check", "--format", "csv")
    assert (done.exit_code, len(done.stdout.splitlines())) == (0, 2)
    assert done.stderr.startswith("warning: ")


@pytest.mark.parametrize(
    ("paths", "words"), [((), "`beambook new DIR`"), (("gone.yaml",), "gone.yaml: There is no such")]
)
def test_nothing_to_check(run, paths, words):
    done = run("check", *paths)
    assert (done.exit_code, done.stdout) == (2, "")
    assert words in done.stderr
    assert json.loads(run("check", *paths, "--format", "json").stdout)["errors"]


def test_several_paths_in_several_projects(run):
    write(Path(), {"one/beams/a.yaml": {}, "one/beams/b.yaml": FAILING, "two/beams/roof/c.yaml": {}})
    done = run("check", "one/beams/a.yaml", "two/beams", "two/beams/roof/c.yaml", "--format", "json")
    assert [beam["id"] for beam in json.loads(done.stdout)["beams"]] == ["a", "roof/c"]
    assert done.exit_code == 0


def test_the_json(run):
    write(Path("beams"), {"roof/ridge.yaml": {"mark": "B1", "lateral_support": None}, "roof/hip.yaml": INVALID})
    result = json.loads(run("check", "--format", "json").stdout)
    (beam,), (error,) = result.pop("beams"), result.pop("errors")
    checks, values, supports = (beam.pop(key) for key in ("checks", "values", "supports"))
    assert [list(each) for each in result.pop("open_reactions")] == [["id", "support", "max", "min"]] * 2
    assert result == {
        "format": 1,
        "ok": False,
        "posts": [],
        "footings": [],
        "wall_lines": [],
        "diaphragms": [],
        "calculations": [],
    }
    assert (list(error), error["file"], error["line"]) == (["file", "line", "message"], "roof/hip.yaml", 5)
    assert beam == {"id": "roof/ridge", "title": "Ridge", "mark": "B1", "ok": True, "size": "4x12", "plies": 1} | {
        "warnings": [],
        "cures": [],
        "fixes": [],
        "requirements": [],
    }

    b, d, span, w, e = 3.5, 11.25, 144, 300 / 12, 1.6e6
    density = 62.4 * 0.5 / (1 + 0.009 * 0.5 * 19) * 1.19
    assert values.pop("spans") == [span]
    assert values == pytest.approx(
        {
            "A": b * d,
            "Sx": b * d**2 / 6,
            "Sy": d * b**2 / 6,
            "Ix": b * d**3 / 12,
            "Iy": d * b**3 / 12,
            "density": density,
            "self_weight": density * b * d / 144,
            "weight": density * b * d * (span + 3) / 1728,
            "E_adjusted": e,
            "M_max": w * span**2 / 8,
            "M_min": 0,
            "V_max": w * span / 2,
            "V_reduced": w * (span / 2 - d),
        }
    )

    sag = 5 * w * span**4 / (384 * e * values["Ix"])
    assert {name: check["demand"] for name, check in checks.items()} == pytest.approx(
        {
            "bending": values["M_max"] / values["Sx"],
            "shear": 1.5 * values["V_reduced"] / values["A"],
            "bearing": w * (span + 3) / 2 / (b * 3),
            "deflection_live": sag * 2 / 3,
            "deflection_total": sag,
            "slenderness": ((1.63 * span + 3 * d) * d / b**2) ** 0.5,
        }
    )
    for check in checks.values():
        assert list(check) == ["demand", "capacity", "unit", "ratio", "ok", "combination", "factors"]
        assert check["ratio"] == pytest.approx(check["demand"] / check["capacity"])
    assert checks["bending"]["combination"] == "D + L"
    assert set(checks["bending"]["factors"]) == {"CD", "CM", "Ct", "CL", "CF", "Ci", "Cr"}

    for support in supports:
        assert list(support) == ["max", "min", "by_type"]
        assert (support["max"], support["min"]) == pytest.approx((1837.5, 612.5))
        assert support["by_type"] == {
            "dead": pytest.approx({"max": 612.5, "min": 612.5}),
            "live": pytest.approx({"max": 1225, "min": 0}),
        }


def test_the_extreme_forces_are_over_all_combinations_and_not_those_that_govern(run):
    # Dead load alone governs, at 0.9. The 20 plf of snow adds less than its factor of 1.15 does.
    write(Path("beams"), {"a.yaml": {"loads": [{"dead": "220 plf", "snow": "20 plf"}]}})
    (beam,) = json.loads(run("check", "--format", "json").stdout)["beams"]
    assert beam["checks"]["shear"]["combination"] == "D"
    forces = [beam["values"][name] for name in ("M_max", "V_max", "V_reduced")]
    assert forces == pytest.approx([20 * 144**2 / 8, 20 * 72, 20 * (72 - 11.25)])


def test_a_check_that_does_not_apply_is_absent(run):
    write(Path("beams"), {"a.yaml": {"loads": [{"dead": "100 plf"}]}})
    (beam,) = json.loads(run("check", "--format", "json").stdout)["beams"]
    assert set(beam["checks"]) == {"bending", "shear", "bearing", "deflection_total"}


def in_a_process(folder, program, **environment):
    command = [sys.executable, "-c", program]
    return subprocess.run(
        command, cwd=folder, env=os.environ | environment, capture_output=True, timeout=60, check=True
    )


@pytest.mark.parametrize(
    "locale", [{"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}, {"PYTHONIOENCODING": "cp1252"}]
)
def test_any_system_locale(tmp_path, locale):
    write(tmp_path, {"beams/a.yaml": {"title": "Träger → 梁", "span": "11′-6½″"}})
    done = in_a_process(tmp_path, "from beambook.cli import main; main(['check', '--format', 'csv'])", **locale)
    assert "Träger → 梁" in done.stdout.decode()


def test_checking_loads_nothing_heavy(tmp_path):
    write(tmp_path, {"beams/a.yaml": {}})
    program = (
        "import atexit, sys, beambook.cli; atexit.register(lambda: print(*sys.modules)); beambook.cli.main(['check'])"
    )
    loaded = set(in_a_process(tmp_path, program).stdout.decode().split())
    assert "beambook.members.beam.checks.bending" in loaded
    assert not loaded & {"mkdocs", "markdown", "plotly", "typst", "pypdf", "beambook.members.beam.page"}


def test_the_members_under_an_error_share_a_line(run, tmp_path):
    files = {"a.yaml": {"span": "x"}, "b.yaml": carrying("a"), "c.yaml": carrying("b"), "d.yaml": carrying("c")}
    cause, rest = run("check", str(write(tmp_path / "beams", files))).stderr.splitlines()
    assert "a.yaml" in cause
    assert rest.endswith(": b, c, d.")
