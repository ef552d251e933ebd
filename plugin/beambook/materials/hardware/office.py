"""The `hardware` of the project file: products that the office lists itself. They win over the catalog."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from beambook.inputs import fields, measures
from beambook.inputs.fields import Log
from beambook.inputs.problems import Refusal, plain
from beambook.inputs.tree import Node, Pairs

HOLDOWN, STRAP, PANEL = "holdown", "strap", "panel"
_MOST_PRODUCTS = 500


class Product(NamedTuple):
    """`figures` are its keys with their values, in pounds and inches. Each force is an allowable one."""

    name: str
    kind: str
    source: str
    figures: tuple[tuple[str, float], ...]

    def figure(self, key: str) -> float | None:
        return dict(self.figures).get(key)


class _Needs(NamedTuple):
    """A kind of product needs `one_of` some keys, and `may_have` others."""

    one_of: tuple[str, ...]
    may_have: tuple[str, ...] = ()


_KINDS = {
    HOLDOWN: _Needs(("tension",), ("deflection", "post", "anchor")),
    STRAP: _Needs(("tension",), ("deflection",)),
    PANEL: _Needs(("shear", "wind", "seismic"), ("deflection", "arm")),
}
_OTHER_NAMES = {"holddown": HOLDOWN, "portal": PANEL}
_FORCE = fields.scalar(measures.bounded(measures.read_pounds, 1, 200_000, "lb"), "2500 lb")


def _inches(least: float, most: float, example: str) -> fields.Field:
    return fields.scalar(measures.bounded(lambda typed: measures.signed_length(typed, 1), least, most, "in"), example)


def _product(given: dict[str, Any], _: Pairs) -> Product:
    if "kind" not in given:
        raise Refusal(f"A product needs its `kind`: {', '.join(_KINDS)}.")
    kind, source = given.pop("kind"), given.pop("source", "")
    needs = _KINDS[kind]
    for key in given:
        if key not in (*needs.one_of, *needs.may_have):
            its_own = ", ".join(f"`{each}`" for each in (*needs.one_of, *needs.may_have))
            raise Refusal(f"A {kind} has no `{key}`. Its keys are {its_own} and `source`.", key)
    if not given.keys() & set(needs.one_of):
        raise Refusal(f"A {kind} needs its allowable load, like `{needs.one_of[0]}: 2500 lb`.")
    if given.keys() >= {"shear", "wind", "seismic"}:
        raise Refusal("`wind` and `seismic` leave nothing for `shear` to give. Remove it.", "shear")
    return Product("", kind, source, tuple(given.items()))


_PRODUCT = fields.group(
    {
        "kind": fields.choice({kind: kind for kind in _KINDS}, _OTHER_NAMES).described("What the product is."),
        "source": fields.text("ESR-0000, Table 1").described("Where its values are published."),
        "tension": _FORCE.described("The allowable pull of a hold-down or a strap.").also("uplift", "allowable"),
        "shear": _FORCE.described("The allowable shear of a panel, for wind and seismic load alike."),
        "wind": _FORCE.described("The allowable shear of a panel under wind."),
        "seismic": _FORCE.described("The allowable shear of a panel under seismic load."),
        "deflection": _inches(0.001, 2, "0.12 in").described("How far it gives at its allowable load."),
        "post": _inches(1.5, 12, "3 in").described("The least thickness of a hold-down's post, along its screws."),
        "anchor": _inches(0.25, 2, "5/8 in").described("The diameter of a hold-down's rod."),
        "arm": _inches(3, 240, "18 in").described("From a panel's anchor to the center of its bearing."),
    },
    _product,
)
_BY_NAME = fields.named(_PRODUCT, _MOST_PRODUCTS, "PFH16: {kind: panel, shear: 850 lb}")


def _read(node: Node, key: str, log: Log) -> tuple[Product, ...]:
    return tuple(product._replace(name=name) for name, product, _ in _BY_NAME.read(node, key, log))


HARDWARE = _BY_NAME._replace(read=_read).described("The office's own products, by name. They win over the catalog.")


def own_product(name: str, hardware: Iterable[Product] | None, *kinds: str) -> Product | None:
    """Raises a Refusal if it is of another kind, or if the list is not known."""
    if hardware is None:
        raise Refusal("The office's `hardware` is not known, because `_project.yaml` has an error. Fix it first.")
    found = next((product for product in hardware if plain(product.name) == plain(name)), None)
    if found and found.kind not in kinds:
        raise Refusal(f"`{found.name}` is a {found.kind} in `hardware`, but a {kinds[0]} is needed here.")
    return found
