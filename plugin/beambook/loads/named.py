"""The loads that the project file names, so that each figure is typed once."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from beambook.inputs import fields
from beambook.inputs.fields import Field, Log, name_form
from beambook.inputs.geometry.pitch import PITCH, Pitch
from beambook.inputs.problems import Refusal, plain, quoted, suggestion
from beambook.inputs.quantities import units
from beambook.inputs.quantities.units import Measure, Quantity
from beambook.inputs.quantities.worked import Reading
from beambook.inputs.tree import Items, Node, Pairs
from beambook.loads.figures import FIGURE, TYPE_FIELDS, Figure, Figures, figures_in
from beambook.standards.asce7.load_types import LoadType

MAX_NAMED = 200
MAX_ITEMS = 50
PITCH_WITHOUT_DEAD_LOAD = "`pitch` puts a dead load in psf or plf on plan, and this load has none. Remove it."


class NamedLoad(NamedTuple):
    """`take_off` holds the items whose sum is the dead load. `pitch` is that of the roof that it lies on.

    One that has an error has no `figures`.
    """

    name: str
    figures: Figures
    take_off: tuple[tuple[str, Figure], ...] = ()
    pitch: Pitch | None = None
    line: int = 1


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
    if not figures:
        raise Refusal(f"This named load has no load. Give one of: {', '.join(LoadType)}.")
    if "pitch" in given and not lies_on_a_slope(figures):
        raise Refusal(PITCH_WITHOUT_DEAD_LOAD, "pitch")
    return NamedLoad("", figures, take_off.items if take_off else (), given.get("pitch"))


_DEAD_SCHEMA = {"description": "One figure, or a take-off.", "anyOf": [TYPE_FIELDS["dead"].schema, _ITEMS.schema]}
_FIELDS = TYPE_FIELDS | {
    "dead": TYPE_FIELDS["dead"]._replace(read=_dead, schema=_DEAD_SCHEMA),
    "pitch": PITCH.described("The slope of the roof that the dead load lies on."),
}


def _is_a_load_of_its_own(name: str, node: Node) -> bool:
    """Anything else may be a line of the load above it that has lost its indent."""
    return isinstance(node, Pairs) and fields.key_form(name) not in (*_TYPES, "dead", "d")


_BY_NAME = fields.named(
    fields.group(_FIELDS, _named_load), MAX_NAMED, "floor: {dead: 12 psf, live: 40 psf}", _is_a_load_of_its_own
)


def _named_loads(node: Node, key: str, log: Log) -> tuple[NamedLoad, ...]:
    return tuple(
        (load or NamedLoad("", ()))._replace(name=name, line=line) for name, load, line in _BY_NAME.read(node, key, log)
    )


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
