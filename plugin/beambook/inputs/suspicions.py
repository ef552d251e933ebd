"""Inputs that are possible, but likelier to be a slip."""

from collections.abc import Iterator

from beambook.calc.figures import feet, fixed
from beambook.materials.sizes import is_standard_glulam
from beambook.model.beam import Beam, Material, Values
from beambook.model.loads import Load, LoadType

_LONG_SPAN = 60 * 12
_LONG_BEARING = 24


def suspicions(beam: Beam) -> Iterator[str]:
    for length in dict.fromkeys((*beam.spans, *beam.overhang)):
        if length > _LONG_SPAN:
            yield f"A span of {feet(length)} is very long for wood. A bare number is feet: were inches meant?"
    for length in dict.fromkeys(beam.bearings):
        if length >= _LONG_BEARING:
            yield f"A bearing {feet(length)} long is unusual. Were inches meant?"
    if not beam.loads:
        yield "The beam has no loads."
    for number, load in enumerate(beam.loads, 1):
        yield from (f"Load {number} {remark}" for remark in _of_load(load, beam))
    for name, limit in beam.deflection._asdict().items():
        if limit and (limit.divisor < 90 if limit.divisor else limit.length > max(beam.spans) / 90):
            yield f"The {name} deflection limit of {limit} is unusually loose."
    for kind, factor in beam.load_duration:
        if kind is LoadType.DEAD and factor > 0.9:
            yield f"Dead load is permanent, with a load duration factor of 0.9, but {factor:g} is given."
        elif factor > 1.6:
            yield f"A load duration factor of {factor:g} is for impact, and not for treated wood."
    if beam.size and beam.material is Material.GLULAM and not is_standard_glulam(beam.size):
        yield f"{fixed(beam.size.depth, 3)} in is not a standard depth of glulam. Confirm that it is made."
    if beam.values:
        yield from _of_values(beam.values, beam)


def _of_load(load: Load, beam: Beam) -> Iterator[str]:
    for amount in load.amounts:
        if amount.type is not LoadType.WIND_UP and min(amount.first, amount.last) < 0:
            yield f"has a negative {amount.type.words} load, which acts upward."
        if load.is_point and 0 < abs(amount.first) < 10:
            yield f"has a {amount.type.words} load under 10 lb. Were kips meant?"
    if load.width and load.width < 3:
        yield f"has a tributary width of only {fixed(load.width, 2)} in. Were feet meant?"
    if (
        load.width
        and load.width > 24.1
        and beam.repetitive
        and beam.plies < 3
        and not (beam.size and beam.size.is_timber)
    ):
        yield f"is {feet(load.width)} wide, but repetitive members are at most 24 in apart."
    if load.link and load.link.spacing and not 6 <= load.link.spacing <= 12 * 12:
        yield f"has a spacing of {fixed(load.link.spacing, 2)} in. Check its unit: a bare number is inches."


def _of_values(values: Values, beam: Beam) -> Iterator[str]:
    usual = (("Fb", values.fb, 3500), ("Fv", values.fv, 600), ("Fc_perp", values.fc_perp, 1200), ("E", values.e, 3e6))
    for name, value, most in (*usual, ("Fb_neg", values.fb_neg or 0, 3500), ("Emin", values.e_min, 0.6 * values.e)):
        if value > most:
            yield f"{name} of {fixed(value)} psi is unusually high for wood."
    if beam.species or beam.grade:
        yield "With `values`, the species and grade are labels only: they choose no value and no factor."
