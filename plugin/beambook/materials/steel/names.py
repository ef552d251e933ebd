"""From a shape's name, as people write it, to its row of the table."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from beambook.inputs.problems import Refusal, quoted
from beambook.materials.steel.shapes import Shape, ShapeKind, shapes

_FIGURE = r"(?:\d{1,3}[- ]+\d{1,2}/\d{1,2}|\d{1,2}/\d{1,2}|\d{1,3}(?:\.\d{1,4})?|\.\d{1,4})"
_SIDE = rf'{_FIGURE}(?: ?(?:"|in\b\.?))?'
_WEIGHTS = {
    "STD": r"std\.?|standard",
    "XS": r"xs|x[- ]?strong|extra[- ]?strong",
    "XXS": r"xxs|xx[- ]?strong|double[- ]?extra[- ]?strong",
    "40": r"sch(?:edule|ed)?\.? ?40",
    "80": r"sch(?:edule|ed)?\.? ?80",
}
_WEIGHT = "|".join(_WEIGHTS.values())
_SCHEDULES = {"40": ("STD", 10), "80": ("XS", 8)}  # the same pipe, up to this nominal size
_SERIES = {"w": ShapeKind.W, "wf": ShapeKind.W, "c": ShapeKind.C, "mc": ShapeKind.MC}
_NOT_COVERED = {"s": "S shapes", "m": "M shapes", "hp": "HP shapes", "l": "Angles", "2l": "Angles"}
_NOT_COVERED |= dict.fromkeys(("wt", "mt", "st"), "Tees")
_PREFIX = "|".join(["hss", "ts", *_SERIES, *_NOT_COVERED])
_BY_SIDES = re.compile(rf"({_PREFIX})[- ]?({_SIDE}(?: ?x ?{_SIDE}){{1,2}})")
_PIPES = (
    re.compile(rf"pipe[- ]?(?P<size>{_SIDE})(?:[- ]?(?P<weight>{_WEIGHT}))?"),
    re.compile(rf"(?P<size>{_SIDE})(?: ?(?:dia\.?|ø))?(?: ?(?P<weight>{_WEIGHT}))?(?: steel)? ?pipe"),
    re.compile(rf"(?P<size>{_SIDE})(?: ?(?:dia\.?|ø))?(?: steel)? ?pipe,? ?(?P<weight>{_WEIGHT})"),
)
_START = re.compile(rf"(?:{_PREFIX})[- ]?\.?\d|.*pipe")
_GRADE = r"[-, ]*(?:grade|gr\.?)?[- ]?"
_BESIDE_SHAPE = {
    "Fy": re.compile(r"(?:\bfy ?=? ?|(?<![^ ,]))(\d\d(?:\.\d+)? ?ksi)\b"),
    "grade": re.compile(rf"\b(?:astm ?)?(a(?:53|500){_GRADE}[abc]|a(?:572|992){_GRADE}\d\d|a\d{{2,4}})(?![^ ,])"),
}
_MARKS = str.maketrans({"×": "x", "⁄": "/", "”": '"', "“": '"', "–": "-", "‑": "-", "‐": "-"})
_DEEPEST = 44  # in
_ROUNDING = 0.00101  # a wall of 5/16 in is listed as 0.312 or as 0.313


class _Name(NamedTuple):
    """`figures` are those of the name, in order. `weight` is a pipe's."""

    kind: ShapeKind
    figures: tuple[float, ...]
    weight: str = ""


def looks_like_shape(text: str) -> bool:
    """Whether `text` is meant as a steel shape, be it in the table or not."""
    return bool(_START.match(_tidy(text)))


@lru_cache(maxsize=256)
def shape_named(text: str) -> Shape:
    """Raises a Refusal, which offers the nearest shapes, for a name that is not in the table."""
    name = _read(text)
    for listed, shape in _index_of(name.kind):
        if _is_same(name, listed):
            return shape
    raise Refusal(f"{quoted(text)} is not in the table of steel shapes. {_advice(name)}", "size")


def called_out(text: str) -> dict[str, str] | None:
    """The keys that a callout such as `ASTM A992 W10x22` stands for. None if it names no steel shape."""
    keys, rest = {"material": "steel"}, _tidy(text)
    for key, pattern in _BESIDE_SHAPE.items():
        if match := pattern.search(rest):
            keys[key], rest = match[1].upper() if key == "grade" else match[1], pattern.sub(" ", rest, count=1)
    rest = " ".join(re.sub(r"\b(?:steel|beam|post|column)\b", " ", rest).split()).strip(" ,")
    rest = re.sub(rf"^({_SIDE}(?: ?x ?{_SIDE}){{1,2}}) ?(hss|ts)$", r"\2\1", rest)
    return keys | {"size": shape_named(rest).name} if looks_like_shape(rest) else None


def _tidy(text: str) -> str:
    spaced = re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", text)  # 3½ must not fold into 31/2
    return " ".join(unicodedata.normalize("NFKC", spaced.replace("″", '"')).casefold().translate(_MARKS).split())


def _figure(side: str) -> float:
    total = 0.0
    for part in re.findall(r"\.?\d[\d./]*", side):
        above, _, below = part.partition("/")
        if below and not 0 < int(above) < int(below):
            raise Refusal(f"{quoted(part)} is not a proper fraction. Write a mixed number like `3-1/2`.", "size")
        total += float(above) / int(below or 1)
    return total


def _read(text: str) -> _Name:
    tidy = _tidy(text)
    for pattern in _PIPES:
        if match := pattern.fullmatch(tidy):
            return _pipe(_figure(match["size"]), match["weight"] or "", text)
    if match := _BY_SIDES.fullmatch(tidy):
        prefix, sides = match[1], match[2].split("x")
        if prefix in _NOT_COVERED:
            raise Refusal(
                f"{_NOT_COVERED[prefix]} are not covered. Use a W shape, a channel, an HSS or a pipe.", "size"
            )
        figures = tuple(map(_figure, sides))
        if prefix in _SERIES:
            return _Name(_SERIES[prefix], figures)
        if len(sides) == 3:
            return _Name(ShapeKind.TUBE, figures)
        if prefix == "ts" or "/" in sides[1]:
            raise Refusal(
                f"{quoted(text)} could be square or round. Write both sides of a square one, like `HSS4x4x1/4`, "
                "or the wall of a round one as a decimal, like `HSS4.000x0.250`.",
                "size",
            )
        return _Name(ShapeKind.ROUND, figures)
    raise Refusal(
        f"{quoted(text)} is not the name of a steel shape. "
        "Write it like `W10x22`, `C8x11.5`, `HSS4x4x1/4`, `HSS4.000x0.250` or `Pipe3STD`.",
        "size",
    )


def _pipe(size: float, typed: str, text: str) -> _Name:
    weight = next((weight for weight, pattern in _WEIGHTS.items() if re.fullmatch(pattern, typed)), "")
    if weight in _SCHEDULES:
        weight, largest = _SCHEDULES[weight]
        if size > largest:
            raise Refusal(f"Over {largest} in, that schedule is not {weight} pipe. Name STD, XS or XXS.", "size")
    if not weight:
        raise Refusal(f"{quoted(text)} does not say how thick the pipe is. Add STD, XS or XXS: `Pipe3STD`.", "size")
    return _Name(ShapeKind.PIPE, (size,), weight)


@cache
def _index_of(kind: ShapeKind) -> list[tuple[_Name, Shape]]:
    return [(_read(shape.name), shape) for shape in shapes() if shape.kind is kind]


def _is_same(name: _Name, listed: _Name) -> bool:
    if (name.weight, len(name.figures)) != (listed.weight, len(listed.figures)):
        return False
    return all(abs(ours - theirs) <= _ROUNDING for ours, theirs in zip(name.figures, listed.figures, strict=True))


def _advice(name: _Name) -> str:
    if name.figures[0] > _DEEPEST:
        return "Metric names are not read. Write the name in inches, like `W8x18` for W200x27."
    if name.kind is ShapeKind.TUBE and name.figures[0] < name.figures[1]:
        narrow, wide, wall = name.figures
        for listed, shape in _index_of(name.kind):
            if _is_same(name._replace(figures=(wide, narrow, wall)), listed):
                return f"Write the longer side first: `{shape}`. A beam stands with that side upright."

    def distance(entry: tuple[_Name, Shape]) -> list[float]:
        return [abs(ours - theirs) for ours, theirs in zip(name.figures, entry[0].figures, strict=False)]

    nearest = sorted(_index_of(name.kind), key=distance)[:3]
    return f"The nearest are {', '.join(f'`{shape}`' for _, shape in nearest)}."
