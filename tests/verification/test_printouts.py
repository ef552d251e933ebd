import pytest

from tests.support.fixes import applied
from tests.verification.printouts import EXAMPLES, PRINTOUTS, checked

TITLES = [printout["title"] for printout in PRINTOUTS]


@pytest.mark.parametrize("example", EXAMPLES, ids=TITLES)
def test_each_figure_agrees_or_its_difference_is_accounted_for(example):
    for figure in example().figures:
        assert figure.agrees != bool(figure.reason), figure
        assert figure.agrees or figure.is_traced or figure.ours == pytest.approx(figure.by_formula, rel=1e-5), figure


@pytest.mark.parametrize("printout", PRINTOUTS, ids=TITLES)
def test_a_beam_that_another_program_passes_needs_bracing_at_most(printout):
    ours = checked(printout["beam"])
    if not ours["ok"]:
        cured = applied(printout["beam"], ours["cures"][0])
        assert [key for key in cured if cured[key] != printout["beam"].get(key)] == ["lateral_support"]
        assert checked(cured)["ok"]


def test_real_input_sets_off_no_doubt_about_its_units():
    """But for a whole entry of 1 plf, which is as likely to be 1 klf."""
    warnings = [warning for printout in PRINTOUTS for warning in checked(printout["beam"])["warnings"]]
    assert [w for w in warnings if "meant?" in w or "unit" in w] == [
        "Load 2 has a dead load under 2 plf. Check its unit."
    ]
