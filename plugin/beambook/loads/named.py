"""The loads that the project file names, so that each figure is typed once."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from beambook.inputs import fields
from beambook.inputs.fields import Field, Log, name_form
from beambook.inputs.geometry.pitch import PITCH, Pitch
from beambook.inputs.problems import Refusal, plain, quoted, suggestion
from beambook.inputs.quantities import units
from beambook.inputs.quantities.units import Measure, Quantity
from beambook.inputs.tree import Node, Pairs
from beambook.loads.figures import FIGURE, TYPE_FIELDS, Figure, Figures, figures_in
from beambook.standards.asce7.load_types import LoadType

MAX_NAMED = 200
MAX_ITEMS = 50
PITCH_WITHOUT_DEAD_LOAD = "`pitch` puts a dead load in psf or plf on plan, and this load has none. Remove it."


class NamedLoad(NamedTuple):
    """`take_off` holds the items whose sum is the dead load. `pitch` is that of the roof that it lies on."""

    name: str
    figures: Figures
    take_off: tuple[tuple[str, Figure], ...] = ()
    pitch: Pitch | None = None
    line: int = 1


class _Breakdown(NamedTuple):
    items: tuple[tuple[str, Figure], ...]
    total: Figure


_ITEMS = fields.named(FIGURE, MAX_ITEMS, "{Shingles: 3 psf, Framing: 4 psf}")


def _dead(node: Node, key: str, log: Log) -> Any:
    if not isinstance(node, Pairs):
        return TYPE_FIELDS["dead"].read(node, key, log)
    items = _ITEMS.read(node, key, log)
    first, kind = items[0][0], items[0][1].kind
    for name, figure, line in items:
        if plain(name) in ("total", "subtotal", "sum", "use", "totaldead", "totaldl", "totaldeadload"):
            raise log.add(line, f"{quoted(name)} would be added to the items above it. Leave it out: they are summed.")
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
    if not figures:
        raise Refusal(f"This named load has no load. Give one of: {', '.join(TYPE_FIELDS)}.")
    if "pitch" in given and not lies_on_a_slope(figures):
        raise Refusal(PITCH_WITHOUT_DEAD_LOAD, "pitch")
    return NamedLoad("", figures, take_off.items if take_off else (), given.get("pitch"))


_DEAD_SCHEMA = {"description": "One figure, or a take-off.", "anyOf": [TYPE_FIELDS["dead"].schema, _ITEMS.schema]}
_FIELDS = TYPE_FIELDS | {
    "dead": TYPE_FIELDS["dead"]._replace(read=_dead, schema=_DEAD_SCHEMA),
    "pitch": PITCH.described("The slope of the roof that the dead load lies on."),
}
_BY_NAME = fields.named(fields.group(_FIELDS, _named_load), MAX_NAMED, "floor: {dead: 12 psf, live: 40 psf}")


def _named_loads(node: Node, key: str, log: Log) -> tuple[NamedLoad, ...]:
    return tuple(load._replace(name=name, line=line) for name, load, line in _BY_NAME.read(node, key, log))


NAMED_LOADS = Field(_named_loads, _BY_NAME.schema).described("Loads that members take by name, like `load: floor`.")


def find(name: str, loads: Sequence[NamedLoad] | None) -> NamedLoad:
    """`loads` is None if they could not be read."""
    if loads is None:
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
