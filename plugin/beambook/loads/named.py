"""The loads that the project file names, so that each figure is typed once."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from beambook.calc.rounding import feet, fixed
from beambook.inputs import fields
from beambook.inputs.fields import Field, Log, name_form
from beambook.inputs.geometry.pitch import PITCH, Pitch
from beambook.inputs.problems import Refusal, plain, quoted, suggestion
from beambook.inputs.quantities import units
from beambook.inputs.quantities.units import Measure, Quantity
from beambook.inputs.quantities.worked import Reading
from beambook.inputs.tree import Items, Node, Pairs
from beambook.loads.figures import FIGURE, SURCHARGE, TYPE_FIELDS, Figure, Figures, asked_for, asking, figures_in
from beambook.loads.keys import ENTRY_KEYS
from beambook.loads.of_the_site import ROOF_KEYS, SURCHARGES, Drift, Sliding
from beambook.standards.asce7.load_types import LoadType

MAX_NAMED = 200
MAX_ITEMS = 50
PITCH_WITHOUT_DEAD_LOAD = "`pitch` puts a dead load in psf or plf on plan, and this load has none. Remove it."


class NamedLoad(NamedTuple):
    """`take_off` holds the items whose sum is the dead load. `pitch` is that of the roof that it lies on.

    One that has an error has no `figures`. One that is built on a `base` takes that load's. `entries` has its `width`,
    `area`, `count` and `zone`, which an entry that names it takes as its own. `roof` has its own Ce, Ct and surface.
    """

    name: str
    figures: Figures
    take_off: tuple[tuple[str, Figure], ...] = ()
    pitch: Pitch | None = None
    line: int = 1
    base: str = ""
    entries: tuple[tuple[str, Any], ...] = ()
    roof: tuple[tuple[str, float], ...] = ()
    surcharge: Drift | Sliding | None = None

    @property
    def extent(self) -> str:
        """What it is taken over, in words."""
        given = dict(self.entries)
        told = [f"{given['count']} alike"] if "count" in given else []
        told += [f"over {fixed(given['area'] / units.FOOT**2, 1)} sq ft"] if "area" in given else []
        told += [f"over {' to '.join(map(feet, given['width']))}"] if "width" in given else []
        return ", ".join([*told, *([f"zone {given['zone']}"] if "zone" in given else [])])


class _Breakdown(NamedTuple):
    items: tuple[tuple[str, Figure], ...]
    total: Figure


_TYPES = {
    fields.key_form(spelling)
    for name, field in TYPE_FIELDS.items()
    for spelling in (name, f"{name} load", *(alias for alias in field.aliases if len(alias) > 1))
    if name != LoadType.DEAD
}
_ITEMS = fields.named(FIGURE, MAX_ITEMS, "{Shingles: 3 psf, Framing: 4 psf}")


def _dead(node: Node, key: str, log: Log) -> Any:
    if isinstance(node, Items) and len(node.items) == 2:
        doubt = (
            f"`{key}` has two figures, so it varies from one to the other along a member. To add them up, name each, "
            "like `{Roofing: 10 psf, Framing: 8 psf}`."
        )
        log.readings.append(Reading(key, node.line, "", "", doubt))
    if not isinstance(node, Pairs):
        return TYPE_FIELDS["dead"].read(node, key, log)
    items = _ITEMS.read(node, key, log)
    first, kind = items[0][0], items[0][1].kind
    for name, figure, line in items:
        if plain(name) in ("total", "subtotal", "sum", "use", "totaldead", "totaldl", "totaldeadload"):
            raise log.add(line, f"{quoted(name)} would be added to the items above it. Leave it out: they are summed.")
        if fields.key_form(name) in _TYPES:
            raise log.add(
                line, f"{quoted(name)} would be summed as dead load. Indent it as far as `{key}`, no farther."
            )
        if figure.kind is not kind:
            raise log.add(
                line, f"{quoted(name)} is {figure.kind}, but {quoted(first)} is {kind}. Give all in one kind."
            )
    total = sum(figure.value for _, figure, _ in items)
    pairs = tuple((name, figure) for name, figure, _ in items)
    return _Breakdown(pairs, Figure(total, kind, units.written(Quantity(total, kind))))


def lies_on_a_slope(figures: Figures) -> bool:
    """Whether there is a load that a `pitch` would change."""
    return any(kind is LoadType.DEAD and pair[0].kind is not Measure.FORCE for kind, pair in figures)


def _named_load(given: dict[str, Any], _: Pairs) -> NamedLoad:
    take_off = given["dead"] if isinstance(given.get("dead"), _Breakdown) else None
    figures = figures_in(given | {"dead": take_off.total} if take_off else given)
    surcharges = [given[key] for key in SURCHARGES if key in given]
    if len(surcharges) + bool(figures) + ("load" in given) > 1:
        raise Refusal("A named load has figures, another `load`, a `drift` or `sliding`. Give each a name of its own.")
    figures = ((LoadType.SNOW, (asking(SURCHARGE),)),) if surcharges else figures
    if not figures and not given.get("load"):
        raise Refusal(f"This named load has no load. Give one of: {', '.join(LoadType)}.")
    asked = asked_for(figures)
    if "pitch" in given and not lies_on_a_slope(figures) and not asked:
        raise Refusal(PITCH_WITHOUT_DEAD_LOAD, "pitch")
    if (idle := next((key for key in ROOF_KEYS if key in given), "")) and LoadType.SNOW not in asked:
        raise Refusal(f"`{idle}` goes with `snow: site`, a `drift` or `sliding`. Remove it.", idle)
    if "width" in given and "area" in given:
        raise Refusal("`width` and `area` both give what the load acts on. Keep one.", "area")
    if (idle := next((key for key in _AS_IN_AN_ENTRY if key in given and key != "zone"), "")) and "load" not in given:
        raise Refusal(f"`{idle}` goes in a member's entry, or in a load that is built on another `load`.", idle)
    return NamedLoad(
        "",
        figures,
        take_off.items if take_off else (),
        given.get("pitch"),
        base=given.get("load", ""),
        entries=tuple((key, given[key]) for key in _AS_IN_AN_ENTRY if key in given),
        roof=tuple((key, given[key]) for key in ROOF_KEYS if key in given),
        surcharge=next(iter(surcharges), None),
    )


_AS_IN_AN_ENTRY = {key: ENTRY_KEYS[key] for key in ("width", "area", "count", "zone")}
_DEAD_SCHEMA = {"description": "One figure, or a take-off.", "anyOf": [TYPE_FIELDS["dead"].schema, _ITEMS.schema]}
_FIELDS = TYPE_FIELDS | {
    "dead": TYPE_FIELDS["dead"]._replace(read=_dead, schema=_DEAD_SCHEMA),
    "pitch": PITCH.described("The slope of the roof that the dead load lies on."),
    "load": fields.text("roof").described("Another named load, which this one takes over a `width` or an `area`."),
    **_AS_IN_AN_ENTRY,
    **ROOF_KEYS,
    **SURCHARGES,
}


def _is_a_load_of_its_own(name: str, node: Node) -> bool:
    """Anything else may be a line of the load above it that has lost its indent."""
    return isinstance(node, Pairs) and fields.key_form(name) not in (*_TYPES, "dead", "d")


_BY_NAME = fields.named(
    fields.group(_FIELDS, _named_load), MAX_NAMED, "floor: {dead: 12 psf, live: 40 psf}", _is_a_load_of_its_own
)


def _named_loads(node: Node, key: str, log: Log) -> tuple[NamedLoad, ...]:
    loads: list[NamedLoad] = []
    for name, typed, line in _BY_NAME.read(node, key, log):
        load = (typed or NamedLoad("", ()))._replace(name=name, line=line)
        try:
            loads.append(_built(load, loads) if load.base else load)
        except Refusal as refusal:
            log.add(line, str(refusal))
            loads.append(load)
    return tuple(loads)


def _built(load: NamedLoad, above: Sequence[NamedLoad]) -> NamedLoad:
    """A load is built on one that stands above it, so there can be no loop."""
    if name_form(load.base) not in (name_form(other.name) for other in above):
        raise Refusal(f"{quoted(load.base)} is not named above {quoted(load.name)}. Name it there first.")
    base = find(load.base, above)
    entries = combined(base, dict(load.entries))
    return base._replace(name=load.name, line=load.line, base=base.name, entries=tuple(entries.items()), take_off=())


def combined(load: NamedLoad, own: Mapping[str, Any]) -> dict[str, Any]:
    """Gives a named load's `entries` with those of one that takes it. Counts multiply, and a nearer zone wins."""
    theirs = dict(load.entries)
    if {"width", "area"} & theirs.keys() and {"width", "area"} & own.keys():
        raise Refusal(f"{quoted(load.name)} has its own width or area. Remove this one, or take {quoted(load.base)}.")
    counts = {"count": theirs["count"] * own["count"]} if "count" in theirs and "count" in own else {}
    return {**theirs, **own, **counts}


NAMED_LOADS = Field(_named_loads, _BY_NAME.schema).described("Loads that members take by name, like `load: floor`.")


def find(name: str, loads: Sequence[NamedLoad] | None) -> NamedLoad:
    """`loads` is None if they could not be read."""
    if loads is None or any(name_form(load.name) == name_form(name) and not load.figures for load in loads):
        raise Refusal(
            f"The load {quoted(name)} is not known, because `_project.yaml` has an error. Fix it first.", "load"
        )
    for load in loads:
        if name_form(load.name) == name_form(name):
            return load
    names = [load.name for load in loads]
    if not names:
        raise Refusal(f"There is no load named {quoted(name)}. Name it under `loads` in `_project.yaml`.", "load")
    listed = ", ".join(names)
    raise Refusal(f"There is no load named {quoted(name)}.{suggestion(name, names)} The names are: {listed}.", "load")
