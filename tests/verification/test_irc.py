import pytest

from tests.verification.irc import CELLS, joist, longest_span


@pytest.mark.parametrize("cell", CELLS, ids=lambda cell: " ".join(cell.values()))
def test_a_joist_passes_just_short_of_the_tabled_span_and_fails_just_beyond(cell):
    span = int(cell["max_span_in"])
    assert joist(cell, span - 0.6)["ok"]
    assert not joist(cell, span + 0.6)["ok"]
    assert longest_span(cell)[0] == pytest.approx(span, abs=0.6)
