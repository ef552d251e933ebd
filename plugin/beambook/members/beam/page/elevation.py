"""The beam seen from the side, with its supports, dimensions and loads."""

from beambook.calc.dimensions import feet_and_inches
from beambook.document.drawing import (
    GRAY,
    LOAD,
    Arrowhead,
    Elevation,
    Hint,
    Label,
    Path,
    extent,
    kept_inside,
    overlap,
)
from beambook.loads.model import Load
from beambook.members.beam.model import Beam
from beambook.members.beam.page.profile import Profile
from beambook.members.beam.phrases import applied, position
from beambook.statics.structure import regions_of

_DIMENSION = 18
_LANE, _ARROW = 31, 14
_MOST_LANES = 9


def elevation(beam: Beam, left: float, right: float) -> Elevation:
    drawing = Elevation(0, [], [], [], [])
    profile = Profile(beam, left, right)
    profile.draw(drawing)
    _dimension_line(beam, drawing, left, right)
    numbered = [(number, load) for number, load in enumerate(beam.loads, 1) if load.amounts]
    numbered.sort(key=lambda item: (item[1].is_point, item[1].start - item[1].end))
    # Each load is labeled in full if there is room, else by its number, else not at all.
    for texts in ([_caption(n, load, beam) for n, load in numbered], [str(n) for n, _ in numbered], None):
        labels = [_over(load, texts[i] if texts else "", left, right) for i, (_, load) in enumerate(numbered)]
        loads = [load for _, load in numbered]
        lanes = _lanes(loads, labels, left, right) if texts else [int(load.is_point) for load in loads]
        if max(lanes, default=0) < _MOST_LANES:
            break
    for (number, load), label, lane in zip(numbered, labels, lanes, strict=True):
        foot = profile.top + 2 + lane * _LANE
        _load(load, foot, right - left, drawing)
        if label.text:
            drawing.labels.append(label._replace(y=foot + _ARROW))
        about = " ".join(filter(None, (f"Load {number}", load.label[:60])))
        drawing.hints.append(Hint(label.x, foot + _ARROW / 2, f"{about}: {applied(load)}, {position(load, beam)}"))
    return drawing._replace(height=profile.top + 4 + (max(lanes, default=-1) + 1) * _LANE)


def _over(load: Load, text: str, left: float, right: float) -> Label:
    """Centered on the load, or else flush with its end that is nearer the edge."""
    label = kept_inside(Label((load.start + load.end) / 24, 0, text, True), left, right)
    return label._replace(x={"left": load.start / 12, "right": load.end / 12}.get(label.side, label.x))


def _caption(number: int, load: Load, beam: Beam) -> str:
    return f"{number}: {applied(load, brief=True)}{f' {position(load, beam)}' if load.is_point else ''}"


def _dimension_line(beam: Beam, drawing: Elevation, left: float, right: float) -> None:
    drawing.paths.append(Path([(0, _DIMENSION - 3), (beam.length / 12, _DIMENSION - 3)], GRAY))
    for x in {0, *beam.supports, beam.length}:
        drawing.paths.append(Path([(x / 12, _DIMENSION - 7), (x / 12, _DIMENSION - 1)], GRAY))
    drawing.labels.extend(_dimensions(beam, left, right))


def _dimensions(beam: Beam, left: float, right: float) -> list[Label]:
    """The length of each span and overhang that there is room for, the longest first."""
    labels: list[Label] = []
    for region in sorted(regions_of(beam.supports, beam.length), key=lambda region: -region.length):
        label = Label((region.start + region.end) / 24, _DIMENSION - 4, feet_and_inches(region.length), False)
        if not any(overlap(extent(label, left, right), extent(other, left, right)) for other in labels):
            labels.append(label)
    return labels


def _lanes(loads: list[Load], labels: list[Label], left: float, right: float) -> list[int]:
    """The lowest row above the beam in which each load and its label touch no other."""
    rows: list[list[tuple[float, float]]] = []
    lanes = []
    for load, label in zip(loads, labels, strict=True):
        start, end = extent(label, left, right)
        room = (min(start, load.start / 12), max(end, load.end / 12))
        lane = next((i for i, row in enumerate(rows) if not any(overlap(room, other) for other in row)), len(rows))
        if lane == len(rows):
            rows.append([])
        rows[lane].append(room)
        lanes.append(lane)
    return lanes


def _load(load: Load, foot: float, width: float, drawing: Elevation) -> None:
    start, end = load.start / 12, load.end / 12
    up = all(min(amount.first, amount.last) < 0 for amount in load.amounts)
    first, last = (sum(abs(getattr(amount, side)) for amount in load.amounts) for side in ("first", "last"))
    tallest = max(first, last)
    first, last = (_ARROW * size / tallest if tallest else _ARROW for size in (first, last))
    count = 0 if load.is_point else max(1, round(20 * (end - start) / width))
    if count:
        drawing.paths.append(Path([(start, foot), (end, foot), (end, foot + last), (start, foot + first)], LOAD, 0.14))
    for i in range(count + 1):
        along = i / count if count else 0
        x, height = start + along * (end - start), first + along * (last - first)
        if height > 6:
            size = 6 if count else 9
            drawing.paths.append(Path([(x, foot), (x, foot + height)], LOAD))
            drawing.arrowheads.append(Arrowhead(x, foot + (height - size / 2 if up else size / 2), up, LOAD, size))
