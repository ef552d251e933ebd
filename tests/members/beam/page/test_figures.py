"""The diagrams. The base beam has EI = 1,600,000 × 415.28 and spans 12 ft."""

from itertools import combinations
from xml.etree import ElementTree

import pytest

from beambook.book.pages.schedule_page import schedule_document
from beambook.document.drawing import WIDTH, Chart, Picture, extent, overlap
from beambook.document.svg import chart_svg, ticks
from tests.support.beams import GLULAM
from tests.support.documents import HOSTILE, book_of, of_type, page

EI = 1.6e6 * 3.5 * 11.25**3 / 12


def _chart(folder, **keys):
    return of_type(page(folder, **keys).blocks, Chart)[0]


def _texts(svg):
    return list(ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text"))


def _peaks(view):
    return sorted((round(label.x, 3), label.text) for label in view.labels)


def test_shear_jumps_straight_down_at_a_point_load(tmp_path):
    chart = _chart(tmp_path, loads=[{"dead": "1200 lb", "at": 3.7}])
    at_load = [shear for x, shear in zip(chart.xs, chart.plots[0].upper, strict=True) if x == pytest.approx(3.7)]
    assert at_load == pytest.approx([830, -370])
    assert chart.xs == sorted(chart.xs)


def test_peaks_are_labeled_with_their_closed_form_values(tmp_path):
    shear, moment, deflection = _chart(tmp_path, loads=[{"dead": ["0 plf", "600 plf"]}]).plots  # W = 3600 lb
    assert _peaks(shear.view) == [(0, "1200"), (12, "-2400")]
    assert _peaks(moment.view) == [(round(12 / 3**0.5, 3), f"{2 * 3600 * 12 / (9 * 3**0.5):.0f}")]
    assert _peaks(deflection.view) == [
        (round(12 * (1 - (8 / 15) ** 0.5) ** 0.5, 3), f"{-0.01304 * 3600 * 144**3 / EI:.3f}")
    ]
    assert max(moment.upper) == pytest.approx(2 * 3600 * 12 / (9 * 3**0.5))  # the curve reaches its label


def test_the_envelope_covers_the_patterns_and_each_combination_can_be_picked(tmp_path):
    chart = _chart(tmp_path, span=[12, 12], loads=[{"dead": "100 plf", "live": "200 plf"}])
    moment = chart.plots[1]
    assert min(moment.lower) == pytest.approx(-300 * 144 / 8)
    assert max(moment.upper) == pytest.approx((3 / 8 * 100 * 12 + 7 / 16 * 200 * 12) ** 2 / (2 * 300))
    assert [pick.name for pick in chart.picks] == ["D", "D + L"]
    sag = f"{9 / 128 * 100 * 144:.0f}"
    assert _peaks(chart.picks[0].views[1])[1] == (12, "-1800")
    assert [x for x, text in _peaks(chart.picks[0].views[1]) if abs(int(text) - int(sag)) <= 1] == [4.5, 19.5]


def test_the_elevation_shows_supports_dimensions_and_loads(tmp_path):
    loads = [{"dead": "80 plf"}, {"wind_up": "500 lb", "at": 5}]
    drawing = _chart(tmp_path, overhang={"left": 2}, loads=loads).elevation
    places = {label.text: label.x for label in drawing.labels}
    assert places == {"R1": 2, "R2": 14, "2'-0\"": 1, "12'-0\"": 8, "1: D 80 plf": 7, "2: W(up) -500 lb at 5'-0\"": 5}
    assert {head.x for head in drawing.arrowheads if head.up} == {2, 14, 5}


@pytest.mark.parametrize(
    "keys",
    [
        {"span": [10.25] * 12},
        {"span": [14, 18, 16, 15], "loads": [{"dead": "800 lb", "live": "1200 lb", "at": 5 * n} for n in range(12)]},
        {"loads": [{"dead": "10 lb", "at": 5 + n / 100} for n in range(40)]},
    ],
)
def test_labels_stay_on_the_drawing_and_apart(tmp_path, keys):
    chart = _chart(tmp_path, **GLULAM | keys)
    room = {"left": chart.left, "right": chart.right}
    pairs = [(a, b) for a, b in combinations(chart.elevation.labels, 2) if a.y == b.y]
    pairs += [(a, b) for plot in chart.plots for a, b in combinations(plot.view.labels, 2) if a.above == b.above]
    assert pairs
    assert not [(a, b) for a, b in pairs if overlap(extent(a, **room), extent(b, **room))]
    for text in _texts(chart_svg(chart)):
        assert 0 <= float(text.get("x")) < WIDTH
        assert 0 < float(text.get("y")) < chart.height


def test_every_one_of_twelve_spans_has_its_dimension(tmp_path):
    labels = _chart(tmp_path, span=[10.25] * 12).elevation.labels
    assert sum(label.text.startswith("10'-3") for label in labels) == 12


def test_a_beam_with_nothing_to_draw_still_has_a_chart(tmp_path):
    chart = _chart(tmp_path, loads=[{"dead": "100 lb", "at": 0}])
    assert "Moment (ft-lb)" in [text.text for text in _texts(chart_svg(chart))]
    assert not chart.plots[1].view.labels


def test_users_text_stays_text_in_the_pictures(tmp_path):
    title = '</text><g a="&'
    files = {
        "a.yaml": {"title": title},
        "b.yaml": {"loads": [{"label": HOSTILE, "reaction": "a", "support": 1, "at": 3}]},
    }
    (picture,) = of_type(schedule_document(book_of(tmp_path, files), []).blocks, Picture)
    assert [text.text for text in _texts(picture.svg)] == [title, "OK · 4x12", "on B", "B", "OK · 4x12"]


def test_ticks_are_round_figures():
    assert ticks(-130, 870, 5) == [0, 200, 400, 600, 800]
    assert ticks(-0.34, 0.06, 5) == pytest.approx([-0.3, -0.2, -0.1, 0])
