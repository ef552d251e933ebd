"""The keys of a lateral file, of its lines, and of their walls."""

import re
from itertools import pairwise
from typing import Any, NamedTuple

from beambook.inputs import fields, measures
from beambook.inputs.fields import FLAG, Field, Log
from beambook.inputs.problems import Refusal, plain, quoted
from beambook.inputs.quantities import units
from beambook.inputs.tree import Items, Node, Pairs, Scalar
from beambook.loads.figures import FIGURE
from beambook.loads.keys import LOADS, MOST_WALLS
from beambook.materials.hardware.holdowns import read_choice
from beambook.materials.sheathing.diaphragms import DIAPHRAGM
from beambook.materials.sheathing.walls import read_wall_sheathing
from beambook.members.lateral.model import Bracing
from beambook.members.lateral.names import ALIASES
from beambook.members.lateral.reading import callouts
from beambook.members.lateral.walls import Method, Opening, Said, Wall
from beambook.site_loads.building_keys import BUILDING, feet, read_extent, require
from beambook.site_loads.plan import AXES, Extent
from beambook.site_loads.scope import within_scope

_MOST_LINES, _MOST_STORIES, _MOST_OPENINGS = 40, 4, 10
_COORDINATE = feet(-1000, 1000, "0 ft")
_NOT_COVERED = (
    (r"skew(ed)?|angle|rotation", "A skewed line is not covered: each runs along x or along y."),
    (r"stepped|steps?", "A stepped cripple wall is not covered. Give that story `by others`."),
    (r"semirigid|topping", "Only flexible diaphragms are covered, with at most 1.5 in of topping."),
    (
        r"rods?(system)?|ats|tiedowns?",
        "A continuous rod system is not covered. Name a `holdown`, or write `by others`.",
    ),
    (r"(steel|moment)?frame|portal", "Give a frame as `by others`, or as a `panel` with its capacity in `hardware`."),
    (r"concrete|masonry|cmu", "Wood that braces concrete or masonry is not covered."),
    (r"uplift", "Sheathing that takes wind uplift as well as shear is not covered. Put the uplift in `loads`."),
    (r"openings|holes?|notch(es)?", "An opening belongs to a wall. One in a diaphragm is not covered."),
)


class ByStory(NamedTuple):
    """A setting, after the name of each story that has it. Said once, its name is empty."""

    said: tuple[tuple[str, Said], ...]


def by_story(field: Field, example: str) -> Field:
    def one(node: Node, key: str, log: Log) -> Said:
        text = (node.text + (f" {cut}" if (cut := fields.cut_grade(node)) else "")) if isinstance(node, Scalar) else ""
        return Said(field.read(node, key, log), text, log.file, node.line)

    def read(node: Node, key: str, log: Log) -> ByStory:
        if not isinstance(node, Pairs):
            return ByStory((("", one(node, key, log)),))
        of_a_story = Field(lambda inner, _, log: one(inner, key, log), field.schema)
        each = fields.named(of_a_story, _MOST_STORIES, f"upper: {example}").read(node, key, log)
        return ByStory(tuple((name, said) for name, said, _ in each))

    of_each = field.schema | {"type": "array"} if "items" in field.schema else field.schema
    several = {"type": "object", "additionalProperties": of_each}
    return Field(read, {"anyOf": [field.schema, several]})


def _setting(convert: Any, help_line: str, *examples: str) -> Field:
    return by_story(fields.scalar(convert, *examples), examples[0]).described(help_line)


def _inches(most: float) -> Any:
    return measures.bounded(lambda typed: measures.read_length(typed, 1, zero=True), 0, most, "in")


def _dead(node: Node, key: str, log: Log) -> Any:
    return LOADS.read(Items(node.line, [Pairs(node.line, [(Scalar(node.line, "dead"), node)])]), key, log)


def _settings() -> dict[str, Field]:
    """They may be said for the file or for a line, and in either for each story."""
    return {
        "studs": _setting(callouts.read_studs, "The studs, whose lumber the plates have too.", "2x6 DF-L No.2 @ 16 in"),
        "sheathing": _setting(
            read_wall_sheathing,
            "Panel and nail. The edge spacing is chosen, unless given.",
            "7/16 OSB 8d",
            "15/32 plywood 10d @ 4",
        ),
        "sides": by_story(measures.count(2), "2").described("The faces that are sheathed."),
        "holdown": _setting(
            read_choice, "`auto`, a family, a model or `none`.", "auto", "HDUE", "HDUE5", "STHD14", "MSTC40", "none"
        ).also(*ALIASES["holdown"]),
        "post": _setting(
            callouts.read_post, "The end post of a shear wall. By default it is chosen.", "(2) 2x6", "4x6", "auto"
        ),
        "sill": _setting(
            callouts.read_sill, "The plate on concrete. By default, a 2x of the studs' lumber.", "2x HF", "3x DF-L"
        ),
        "anchor_bolts": _setting(
            callouts.read_anchor_bolts, "The sill's bolts. The spacing is chosen, unless given.", "5/8", "1/2 @ 32 in"
        ),
        "strap": _setting(
            callouts.read_strap, "A strap at the splices of collectors and chords.", "auto", "MSTC40", "CS16"
        ),
        "elongation": _setting(
            _inches(1), "A hold-down's stretch at its allowable load, if the catalog has none.", "0.1 in"
        ),
        "shrinkage": _setting(
            _inches(2), "Shrinkage and slack at a hold-down, for drift. By default, 1/8 in.", "1/4 in"
        ),
        "loads": by_story(LOADS, "[{dead: 150 plf}]").described("What a story adds along a wall line."),
        "dead": by_story(Field(_dead, FIGURE.schema), "150 plf").described(
            "Short for that one load along a wall line."
        ),
    }


def _along(given: dict[str, Any], what: str) -> Extent:
    require(given, what, **{"from": "0", "to": "8"})
    along = Extent(given.pop("from"), given.pop("to"))
    if along.length <= 0:
        raise Refusal("`from` must be less than `to`.", "to")
    return along


def _opening(given: dict[str, Any], _: Pairs) -> Opening:
    require(given, "An opening", height="4 ft")
    return Opening(_along(given, "An opening"), given["height"], given.get("sill"))


_ENDS = {
    "from": _COORDINATE.described("Where it starts, in the plan's coordinates."),
    "to": _COORDINATE.described("Where it stops."),
}
_OPENING = fields.group(
    {
        **_ENDS,
        "sill": feet(0, 30, "3 ft").described("The height of its sill above the wall's foot."),
        "height": feet(0.5, 30, "4 ft").described("Its clear height."),
    },
    _opening,
)


def _wall(given: dict[str, Any], node: Pairs) -> Wall:
    along, openings = _along(given, "A wall"), tuple(sorted(given.pop("openings", ()), key=lambda each: each.along))
    method = given.pop("method", Method.PANEL if "panel" in given else Method.SEGMENTED)
    if "panel" in given and (method is not Method.PANEL or openings):
        raise Refusal("A `panel` has the capacity that `hardware` gives it, and takes no method or opening.", "panel")
    if openings and method is Method.SEGMENTED:
        raise Refusal(
            "A wall with openings needs `method: perforated` or `method: ftao`. Or list its piers.", "openings"
        )
    if not openings and method in (Method.PERFORATED, Method.FORCE_TRANSFER):
        raise Refusal("This `method` is for a wall with `openings`. List them, or remove it.", "method")
    if "strap" in given and (method is not Method.FORCE_TRANSFER or not given["strap"]):
        raise Refusal("A wall's own `strap` names that at its openings, with `method: ftao`.", "strap")
    if any(first.along.end > second.along.start + 1e-9 for first, second in pairwise(openings)):
        raise Refusal("Two openings overlap. Give them as one.", "openings")
    if openings and (openings[0].along.start <= along.start or openings[-1].along.end >= along.end):
        raise Refusal("Openings are in the plan's coordinates, and leave a pier at each end of the wall.", "openings")
    return Wall(along, method=method, openings=openings, panel_name=given.pop("panel", ""), **given, line=node.line)


_RESTS_ON = fields.text("steel beam by others", longest=120).described("What takes a wall end that is over no wall.")
_METHODS = {"segmented": Method.SEGMENTED, "perforated": Method.PERFORATED, "ftao": Method.FORCE_TRANSFER}
_PLAIN_WALL = fields.scalar(read_extent, "0 to 8")
_WALL_KEYS = fields.group(
    {
        **_ENDS,
        "height": feet(1, 30, "8 ft").described("Its own height, without the floor. By default, the story's."),
        "method": fields.choice(_METHODS, {"force transfer": Method.FORCE_TRANSFER}).described(
            "How a wall with openings works: `perforated`, or `ftao` for force transfer around them."
        ),
        "openings": fields.listed(_OPENING, _MOST_OPENINGS).described("Its windows and doors."),
        "panel": fields.text("PFH16", longest=60).described("A portal or a maker's panel, by its name in `hardware`."),
        "strap": fields.scalar(callouts.read_strap, "CS16").described("At the openings. By default it is chosen."),
        "rests_on": _RESTS_ON,
    },
    _wall,
)
_FULL_WALL = within_scope(_WALL_KEYS, _NOT_COVERED)


def _read_wall(node: Node, key: str, log: Log) -> Wall:
    if not isinstance(node, Scalar):
        wall: Wall = _FULL_WALL.read(node, key, log)
        return wall
    if not re.search(r"(?i)\sto\s", node.text):
        raise log.add(node.line, f"{quoted(node.text)} does not say where the wall is. Write it like `0 to 8`.")
    return Wall(_PLAIN_WALL.read(node, key, log), line=node.line)


_WALL = Field(_read_wall, {"anyOf": [_PLAIN_WALL.schema, _FULL_WALL.schema]})
_IN_PLACE_OF_WALLS = {plain(each): each for each in (Bracing.FOUNDATION, Bracing.BY_OTHERS)}


def _read_walls(node: Node, key: str, log: Log) -> Bracing | tuple[Wall, ...]:
    if isinstance(node, Scalar) and plain(node.text) in _IN_PLACE_OF_WALLS:
        return _IN_PLACE_OF_WALLS[plain(node.text)]
    walls: tuple[Wall, ...] = fields.listed(_WALL, MOST_WALLS).read(
        node if isinstance(node, Items) else Items(node.line, [node]), key, log
    )
    if not walls:
        raise log.add(node.line, "`walls` is empty. Leave out a story in which the line has none.")
    return walls


_WALLS = Field(
    _read_walls,
    {"anyOf": [{"type": "array", "items": _WALL.schema}, {"type": "string", "examples": ["foundation", "by others"]}]},
)


def _line(given: dict[str, Any], _: Pairs) -> dict[str, Any]:
    if len(given.keys() & set(AXES)) != 1:
        raise Refusal("A line needs either its `y`, and then runs along x, or its `x`. A skewed one is not covered.")
    require(given, "A line", walls="[0 to 8, 30 to 40]")
    return given


_FORCE = fields.scalar(measures.bounded(measures.read_pounds, 1, 1e6, "lb"), "3.9 kip")
_BY_AXIS = fields.either(
    _FORCE, fields.group({axis: _FORCE.described(f"The force along {axis}.") for axis in AXES}, lambda given, _: given)
)
_STORY_FORCES = fields.group(
    {
        "wind": _BY_AXIS.described("At strength level: one force, or one along `x` and one along `y`."),
        "seismic": _BY_AXIS.described("At strength level and before ρ."),
    },
    lambda given, _: given,
)


def _drift_limit(typed: str) -> float:
    return measures.bounded(units.number, 0.005, 0.025)(re.sub(r"(?i) ?h(sx)?$", "", typed))


def _file_keys() -> dict[str, Field]:
    settings = _settings()
    line = {
        "x": _COORDINATE.described("Where a line that runs along y stands."),
        "y": _COORDINATE.described("Where a line that runs along x stands."),
        "walls": by_story(_WALLS, "[0 to 8]").described("Its shear walls, `foundation` or `by others`."),
        "rests_on": _RESTS_ON,
        **settings,
    }
    return {
        "lines": fields.named(
            within_scope(fields.group(line, _line), _NOT_COVERED), _MOST_LINES, "A: {y: 0 ft, walls: [0 to 8]}"
        ).described("The wall lines, by name."),
        "diaphragms": by_story(DIAPHRAGM, "15/32 OSB 8d")
        .described("The sheathing over each story. It is unblocked unless it says `blocked`.")
        .also(*ALIASES["diaphragms"]),
        "building": BUILDING.described("A building of its own, in place of the project's."),
        "forces": fields.named(_STORY_FORCES, _MOST_STORIES, "main: {wind: 3 kip}").described(
            "The force that is added at the top of each story, in place of the site's."
        ),
        "irregular": FLAG.described("Raises seismic forces in collectors and diaphragm connections by a quarter."),
        "drift_limit": fields.scalar(_drift_limit, "0.025").described("A share of the height. By default, 0.020."),
        **settings,
    }


KEYS = _file_keys()
