"""An entry of `loads`, as it is typed. `placing.py` makes it a load on one member."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple, Protocol

from beambook.inputs import fields, measures
from beambook.inputs.fields import FLAG, Entry, Field, Invalid, Log
from beambook.inputs.geometry.pitch import PITCH, Pitch
from beambook.inputs.geometry.positions import POINT, POSITION, Position, read_position
from beambook.inputs.geometry.spacing import CARRIED_SPACING
from beambook.inputs.problems import Refusal, plain, quoted
from beambook.inputs.quantities import units
from beambook.inputs.quantities.units import FOOT
from beambook.inputs.tree import Items, Node, Pairs, Scalar
from beambook.loads.figures import TYPE_FIELDS, Figures, figures_in
from beambook.loads.model import EACH, MIDDLE, MOST_SUPPORTS, RIGHT, ReactionLink, WallEnds
from beambook.loads.of_the_site import DISTANCE, ZONE, Exposed
from beambook.standards.asce7.load_types import LoadType

MAX_LOADS = 500
_MOST_ALIKE = 100
_LONGEST_PLATE = 48
MOST_WALLS = 20
_TYPE_AFTER_A_FIGURE = re.compile(r"(?i) (DL?|LL?|SL?|Lr|RLL|dead|roof live|live|snow|wind)(?: ?\+ ?|, |$)")


class Draft(NamedTuple):
    """An entry before its member is known. `name` is that of a named load, whose figures it takes.

    `widths` has one width, or two for one that varies. `entries` say where and how each key was typed.
    `from_site` gives the entry with the figures that the site works out for a member.
    """

    line: int
    entries: dict[str, Entry]
    label: str
    figures: Figures
    name: str
    link: ReactionLink | None
    widths: tuple[float, ...]
    area: float | None
    pitch: Pitch | None
    at: Position | None
    start: Position | None
    end: Position | None
    from_site: "FromSite | None" = None

    def value_of(self, key: str, otherwise: Any = None) -> Any:
        return self.entries[key].value if key in self.entries else otherwise

    def line_of(self, key: str) -> int:
        return self.entries[key].line if key in self.entries else self.line


def member_id(typed: str) -> str:
    name = re.sub(r"(?i)\.ya?ml$", "", typed.strip().replace("\\", "/"))
    if len(name) > 500 or {"", ".", ".."} & set(name.split("/")) or re.match(r"\w:/", name):
        fix = "Give its mark, or its path inside the beams folder, like `roof/ridge`."
        raise Refusal(f"{quoted(typed)} is not a member's id. {fix}")
    return name


def _support(typed: str) -> int:
    word = re.sub(r"^(?:support|r(?=\d))", "", plain(typed))
    if word in ("left", "l", "right", "r"):
        return 1 if word[0] == "l" else RIGHT
    if word in ("each", "all", "both", "every"):
        return EACH
    if word in ("middle", "mid", "center", "interior"):
        return MIDDLE
    if not re.search(r"\d", word):
        raise Refusal(
            f"{quoted(typed)} is not a support. Write `left`, `right`, `each`, or its number from 1 at the left."
        )
    return measures.read_count(word if word.isdigit() and word != plain(typed) else typed, MOST_SUPPORTS)


class FromSite(Protocol):
    def figured(self, draft: Draft, member: Exposed) -> Draft:
        """Gives the entry with every figure that it asks of the site. It may raise a Refusal."""

    def on_a_beam(
        self, draft: Draft, member: Exposed, supports: Sequence[float], length: float, is_rafter: bool
    ) -> Iterable[tuple[str, Draft]]:
        """Gives the entries that it stands for along a beam, each after the way in which its snow lies."""


def _plate_sides(typed: str) -> tuple[float, float]:
    """The longer side comes first."""
    plies, *sides = units.section(typed)
    if plies or not all(1 <= side <= _LONGEST_PLATE for side in sides):
        raise Refusal(f"{quoted(typed)} is not a plate. Give its two sides, from 1 to {_LONGEST_PLATE} in, like `5x8`.")
    return max(sides), min(sides)


def _widths(typed: str) -> tuple[float, ...]:
    """One width, or the two of `0 to 8 ft`."""
    parts = re.split(r"(?i)\s+to\s+", typed, maxsplit=1)
    if len(parts) == 1:
        return (measures.read_length(typed, FOOT),)
    if re.fullmatch(r"[\d.]*[1-9][\d.]*", parts[0]) and re.search(r"(?i)\d ?(\"|in|[mc]?m)", parts[1]):
        raise Refusal(f"In {quoted(typed)} the first figure may be in feet or in the unit of the second. Add its unit.")
    return tuple(measures.read_length(part, FOOT, zero=True) for part in parts)


def _start(typed: str) -> Position:
    word = typed.strip().lower()
    return Position(0.0, word, typed=word) if word in SIDES else read_position(typed)


SIDES = ("left", "right")
_START = fields.scalar(_start, *POSITION.schema["examples"])
_SUPPORT = fields.scalar(_support, "left", "right", "2", "each")
_WIDTHS = fields.either(
    fields.scalar(_widths, "6 ft", "14/2 + 2"), fields.listed(measures.length(FOOT, "6 ft", zero=True), 2)
)
ENTRY_KEYS = {
    **TYPE_FIELDS,
    "load": fields.text("roof").described("The name of a load in `_project.yaml`."),
    "label": fields.text().described("What the load is."),
    "width": _WIDTHS.described("Tributary width of an area load, or a wall's height. Two values vary linearly.").also(
        "trib", "tributary", "height", "ht", "tw", "trib_width", "tributary_width"
    ),
    "area": measures.AREA.described("Tributary area, which makes an area load a point load.").also("trib_area"),
    "pitch": PITCH.described("The slope of the roof that the dead load lies on. 0 means already on plan."),
    "at": POINT.described("Position of a point load, from the left. With `anywhere`, it is tried where it is worst."),
    "instead": FLAG.described("A point load replaces the other load of its type, as a code's concentrated load does."),
    "count": measures.count(_MOST_ALIKE).described("How many alike, as for the rafters on both sides of a ridge."),
    "stiffeners": FLAG.described("A steel beam has full-depth stiffeners under this point load."),
    "bearing_plate": fields.scalar(_plate_sides, "5x8").described(
        "The sides of a steel plate under the carried member."
    ),
    "overstrength": FLAG.described("A seismic load takes Ω₀ in place of ρ, here and in all that carries this member."),
    "zone": ZONE,
    "distance": DISTANCE,
    "from": _START.described("Where a line load starts. For a drift, the end that is at the step: `left` or `right`."),
    "to": POSITION.described("Where a line load stops."),
    "reaction": fields.scalar(member_id, "RB2", "roof/ridge", is_text=True).described(
        "A member that this one carries: its id, its mark, or its name in this folder."
    ),
    "support": fields.either(_SUPPORT, fields.listed(_SUPPORT, MOST_SUPPORTS)).described(
        "Which support of that beam: `left`, `right`, or counted from 1 at the left. With `each` or a list, the worst."
    ),
    "story": fields.text("upper").described("The story of a wall, in a link to a wall line."),
    "wall": measures.count(MOST_WALLS).described("Which wall of that line and story, counted as they are typed."),
    "end": fields.choice({"first": "first", "last": "last"}).described(
        "One end of that wall alone. The `first` is at the lower coordinate."
    ),
    "spacing": CARRIED_SPACING.described("Spacing of a row of such members. By default, their own."),
}


def _is_a_name(node: Node) -> bool:
    return isinstance(node, Scalar) and node.text[:1].isalpha() and ":" not in node.text


def _in_words(node: Node) -> Pairs | None:
    """The keys that `10 psf DL + 40 psf LL` stands for."""
    if not isinstance(node, Scalar) or node.swallowed or fields.cut_grade(node):
        return None
    *parts, rest = _TYPE_AFTER_A_FIGURE.split(node.text)
    if rest or not parts or not node.text[0].isdigit():
        return None
    keys, figures = ([Scalar(node.line, part) for part in parts[start::2]] for start in (1, 0))
    return Pairs(node.line, list(zip(keys, figures, strict=True)))


def reads_as_a_load(line: str) -> bool:
    return _in_words(Scalar(1, line)) is not None


def _read(keys: Mapping[str, Field], node: Node, key: str, log: Log) -> Draft:
    if _is_a_name(node):
        node = Pairs(node.line, [(Scalar(node.line, "load"), node)])
    node = _in_words(node) or node
    before = len(log.problems)
    entries = fields.entries(keys, node, f"`{key}`", log)
    if len(log.problems) > before:
        raise Invalid
    try:
        return _draft(entries, node.line)
    except Refusal as refusal:
        raise log.add(entries[refusal.key].line if refusal.key in entries else node.line, str(refusal)) from None


def _draft(entries: dict[str, Entry], line: int) -> Draft:
    given = {key: entry.value for key, entry in entries.items()}
    figures = figures_in(given)
    if "load" in given and not given["load"]:
        raise Refusal("`load` has no name. Give one from `_project.yaml`, like `load: floor`.", "load")
    if "load" in given and figures:
        raise Refusal(
            "This entry has a named `load` and figures of its own, which may add to it or replace it. "
            "Give each its own entry.",
            "load",
        )
    if "width" in given and not any(given["width"]):
        raise Refusal(f"`{entries['width'].key}` must be more than zero.", "width")
    if "width" in given and "area" in given:
        raise Refusal(f"`{entries['width'].key}` and `area` both give what the load acts on. Keep one.", "area")
    return Draft(
        line,
        entries,
        label=given.get("label", ""),
        figures=figures,
        name=given.get("load", ""),
        link=link_in(given, has_figures=bool(figures) or "load" in given),
        widths=given.get("width", ()),
        area=given.get("area"),
        pitch=given.get("pitch"),
        at=given.get("at"),
        start=given.get("from"),
        end=given.get("to"),
    )


def link_in(given: dict[str, Any], has_figures: bool) -> ReactionLink | None:
    if "reaction" in given:
        if has_figures:
            raise Refusal("This entry has both a `reaction` and loads of its own. Give each its own entry.", "reaction")
        if given.get("support") == ():
            raise Refusal("`support` is an empty list. Name the supports, or write `each`.", "support")
        supports = given.get("support", ())
        supports = supports if isinstance(supports, tuple) else (supports,)
        wall = WallEnds(given.get("story", ""), given.get("wall", 0), given.get("end", ""))
        if any(wall) and (other := next((key for key in ("support", "spacing") if key in given), "")):
            raise Refusal(f"A wall is named by `story`, `wall` and `end`, and has no `{other}`. Remove it.", other)
        link = ReactionLink(given["reaction"], supports, given.get("spacing"), alike=given.get("count", 1))
        return link._replace(wall=wall) if any(wall) else link
    for key in ("story", "wall", "end"):
        if key in given:
            raise Refusal(f"`{key}` goes only with a `reaction` from a wall line. A line load stops at `to`.", key)
    if "bearing_plate" in given:
        raise Refusal(
            "`bearing_plate` goes only with `reaction`: it lies under the member that is carried.", "bearing_plate"
        )
    for key in ("support", "spacing"):
        if key in given:
            raise Refusal(f"`{key}` goes only with `reaction`. For an area load, give the tributary `width`.", key)
    if not has_figures:
        raise Refusal(f"This entry has no load. Give a named `load`, a `reaction`, or one of: {', '.join(LoadType)}.")
    return None


def load_list(**more: Field) -> Field:
    """A list of entries that take `more` keys, whose values are in each draft's `entries`."""
    keys = ENTRY_KEYS | more
    name = {"type": "string", "pattern": "^[A-Za-z0-9][^:]*$"}
    entry = Field(partial(_read, keys), {"anyOf": [fields.object_schema(keys), name]})
    listed = fields.listed(entry, MAX_LOADS, independent=True)

    def read(node: Node, key: str, log: Log) -> Any:
        return listed.read(Items(node.line, [node]) if _is_a_name(node) or _in_words(node) else node, key, log)

    return Field(read, listed.schema | name | {"type": ["array", "string"]})


LOADS = load_list()
