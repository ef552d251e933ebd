"""From an entry of `loads` to a load on one member: across a beam, or along the axis of a post."""

from collections.abc import Sequence
from dataclasses import replace

from beambook.calc.dimensions import feet_and_inches
from beambook.calc.rounding import feet, fixed
from beambook.inputs.geometry.pitch import Pitch
from beambook.inputs.geometry.positions import ANYWHERE, Position
from beambook.inputs.problems import Refusal
from beambook.inputs.quantities.units import FOOT, Measure
from beambook.inputs.quantities.worked import Worked
from beambook.loads import named as named_loads
from beambook.loads.figures import Figure, Figures, asked_for
from beambook.loads.keys import Draft
from beambook.loads.model import Amount, Load, Travel
from beambook.loads.of_the_site import Exposed
from beambook.standards.asce7.load_types import LoadType

SNAP = 0.01  # inches: a position this close to a support or an end is on it, as 10.333 ft is on 10'-4"


def figured(draft: Draft, member: Exposed) -> Draft:
    """Gives the entry with the figures that it asks of the site."""
    return draft.from_site.figured(draft, member) if draft.from_site else draft


def place(draft: Draft, supports: Sequence[float], length: float, spacing: float | None) -> Load:
    """A load across a member, in lb or lb/in. `spacing` is the member's own, if it is one of a row."""
    is_point = draft.at is not None
    _check_kind(draft, is_point, spacing)
    load = _load(draft, is_point, spacing)

    def position(key: str, typed: Position | None, otherwise: float) -> float:
        try:
            x = typed.along(supports, length, is_point) if typed else otherwise
        except Refusal as refusal:
            raise Refusal(f"`{key}`: {refusal}", key) from None
        if x > length + SNAP:
            origin = "the tip of the left overhang" if supports[0] else "the center of the first bearing"
            raise Refusal(
                f"The load is off the beam at {fixed(x / 12, 3)} ft. Positions run from 0 at {origin} to "
                f"{fixed(length / 12, 4)} ft. To reach the end of the beam, leave out `to`."
            )
        x = next((mark for mark in (*supports, 0.0, length) if abs(x - mark) <= SNAP), x)
        if typed and (typed.name or isinstance(typed.offset, Worked)):
            told.append(f"{key} {typed.typed} = {feet(x)}")
        return x

    told = [load.typed] if load.typed else []
    instead = _acts_instead(draft)
    if LoadType.SEISMIC in dict(draft.figures) and (instead or draft.at == ANYWHERE):
        raise Refusal("A seismic load has one place, and adds to the rest. Give its position, like `at: 4 ft`.", "at")
    if draft.at == ANYWHERE:
        start, end = position("from", draft.start, 0.0), position("to", draft.end, length)
        if end < start:
            raise Refusal(f"`from` ({fixed(start / 12, 3)} ft) must be less than `to` ({fixed(end / 12, 3)} ft).")
        load = replace(load, travel=Travel(start, end, instead=instead))
        start = end = (start + end) / 2
    elif is_point:
        start = end = position("at", draft.at, 0.0)
        load = replace(load, travel=Travel(start, end, instead=True) if instead else None)
    else:
        start, end = position("from", draft.start, 0.0), position("to", draft.end, length)
        if end - start < SNAP:
            raise Refusal(f"`from` ({fixed(start / 12, 3)} ft) must be less than `to` ({fixed(end / 12, 3)} ft).")
    return replace(load, start=start, end=end, typed=", ".join(told))


def _acts_instead(draft: Draft) -> bool:
    if not draft.value_of("instead"):
        return False
    if draft.at is None or draft.link or LoadType.DEAD in dict(draft.figures):
        fix = "Write it like `{live: 300 lb, at: anywhere, instead: true}`."
        raise Refusal(f"`instead` is for a typed point load with no dead load. {fix}", "instead")
    return True


def refuse_keys(draft: Draft, reason: str, *keys: str) -> None:
    """Raises a Refusal if the entry has one of the keys. `reason` has `{key}` in the place of its name."""
    for key in keys:
        if key in draft.entries:
            raise Refusal(f"{reason.format(key=f'`{key}`')} Remove it.", key)


def axial(draft: Draft, spacing: float | None) -> Load:
    """A load along the axis of a post or on a footing, in lb. On a row of studs, a line load is per foot of wall."""
    refuse_keys(draft, "This load acts along the axis, so it has no {key}.", "at", "from", "to")
    refuse_keys(draft, "{key} is for a load across a beam.", "instead", "stiffeners")
    draft = figured(draft, Exposed(spacing=spacing))
    if not _is_force(draft) and spacing is None:
        fix = "Give it in lb, or give an area load its tributary `area`, like `area: 8 ft * 10 ft`."
        raise Refusal(f"This load is spread along a line, but the member is not one of a row of studs. {fix}")
    return _load(draft, True, spacing)


def _kinds(figures: Figures) -> set[Measure | None]:
    return {figure.kind for _, pair in figures for figure in pair}


def _is_force(draft: Draft) -> bool:
    """Whether the entry may stand for a load in lb. A reaction without a `spacing` may also be that of a row."""
    return draft.link.spacing is None if draft.link else Measure.FORCE in _kinds(draft.figures) or bool(draft.area)


def _check_kind(draft: Draft, is_point: bool, spacing: float | None) -> None:
    extent = next((key for key in ("from", "to") if key in draft.entries), "")
    if is_point and not _is_force(draft) and spacing is None:
        other = "remove `spacing`" if draft.link else "give a point load in lb"
        raise Refusal(
            f"`at` places a point load, but this load is distributed. Use `from` and `to`, or {other}. "
            "For a wall across a row of joists, give the joist its `spacing`.",
            "at",
        )
    other = "add `spacing` for a row of such beams" if draft.link else "give a line load in plf"
    if is_point and extent and draft.at != ANYWHERE:
        raise Refusal(f"A point load has no `{extent}`. Keep `at` alone, or {other}.", extent)
    if not is_point and _is_force(draft) and not draft.link:
        raise Refusal(f"A point load needs its position, like `at: 5 ft`. Or {other}.")


def _load(draft: Draft, is_point: bool, spacing: float | None) -> Load:
    """The load without its position. At a point of a row, each member takes one spacing of a line load."""
    if asked_for(draft.figures):
        raise Refusal("This member takes no figure from the site here. Type it in psf.")
    if "overstrength" in draft.entries and not (draft.link or LoadType.SEISMIC in dict(draft.figures)):
        refuse_keys(draft, "{key} goes with a seismic load or a link, and this entry has neither.", "overstrength")
    kinds = _kinds(draft.figures)
    across = spacing if is_point and (draft.link or not _is_force(draft)) else None
    widths, widths_told = _widths(draft, is_point, spacing)
    slope = _slope(draft)
    count = draft.value_of("count", 1)
    amounts = tuple(
        _amount(
            kind, pair, widths, count * (across or 1) * (slope.slope_factor if slope and kind is LoadType.DEAD else 1)
        )
        for kind, pair in draft.figures
    )
    if is_point and any(amount.first != amount.last for amount in amounts):
        raise Refusal("A load at one point cannot vary. Give one figure for each type, and one width.")
    figures = ", ".join(
        f"{kind.words} {' to '.join(figure.typed for figure in pair)}"
        + (f" on a {slope} slope (× {fixed(slope.slope_factor, 3)})" if slope and kind is LoadType.DEAD else "")
        for kind, pair in draft.figures
    )
    told = [f"{draft.name}: {figures}" if draft.name else figures, widths_told]
    if draft.value_of("overstrength"):
        told.append("with overstrength")
    if count > 1 and not draft.link:
        told.append(f"{count} alike")
    if across and (kinds or (draft.link and draft.link.spacing)):
        told.append(f"across the row, {fixed(across, 2)} in to each member")
    return Load(
        amounts,
        0.0,
        0.0,
        label=draft.label,
        typed=", ".join(filter(None, told)),
        line=draft.line,
        link=draft.link._replace(is_point=is_point, across=across) if draft.link else None,
        width=max(widths) if widths and not draft.area else None,
        name=draft.name,
        figures=figures,
        has_stiffeners=draft.value_of("stiffeners", False),
        bearing_plate=draft.value_of("bearing_plate"),
        has_overstrength=draft.value_of("overstrength", False),
        from_site=tuple(kind for kind, pair in draft.figures if pair[0].is_from_site),
    )


def _width(length: float) -> str:
    return feet_and_inches(length) if length % FOOT else f"{fixed(length / FOOT)} ft"


def _widths(draft: Draft, is_point: bool, spacing: float | None) -> tuple[tuple[float, ...], str]:
    """What an area load is multiplied by, and the words for it."""
    kinds = _kinds(draft.figures)
    if entry := draft.entries.get("width") or draft.entries.get("area"):
        if Measure.PRESSURE not in kinds or (draft.area and len(kinds) > 1):
            fix = f"Remove it: {draft.name} is not in psf." if draft.name else "Remove it, or change the load's unit."
            raise Refusal(f"`{entry.key}` goes only with an area load (psf). {fix}", "area" if draft.area else "width")
        worked = iter(entry.readings)
        if draft.area:
            return (draft.area,), f"over an area of {next(worked, f'{fixed(draft.area / FOOT**2, 3)} sq ft')}"
        each = [str(next(worked)) if isinstance(w, Worked) else _width(w) for w in draft.widths]
        return draft.widths, f"over a {'height' if entry.key in ('height', 'ht') else 'width'} of {' to '.join(each)}"
    if Measure.PRESSURE not in kinds:
        return (), ""
    if is_point:
        raise Refusal("An area load (psf) at one point needs a wall's `height`, a tributary `width` or an `area`.")
    if spacing is None:
        raise Refusal(
            "An area load (psf) needs its tributary `width`, like `width: 6 ft`. "
            "Or give the load in plf, or give a joist its `spacing`."
        )
    return (spacing,), f"over the spacing of {fixed(spacing, 2)} in"


def _slope(draft: Draft) -> Pitch | None:
    if "pitch" in draft.entries and not named_loads.lies_on_a_slope(draft.figures):
        raise Refusal(named_loads.PITCH_WITHOUT_DEAD_LOAD, "pitch")
    return draft.pitch if draft.pitch and draft.pitch.rise else None


def _amount(kind: LoadType, pair: tuple[Figure, ...], widths: tuple[float, ...], factor: float) -> Amount:
    if len(set(widths)) > 1 and len({figure.value for figure in pair}) > 1:
        raise Refusal(f"Both `{kind}` and the width vary, so the load would be curved. Let one of them vary.", kind)
    first, last = (pair[end].value * (widths[end] if pair[end].kind is Measure.PRESSURE else 1) for end in (0, -1))
    return Amount(kind, first, last, sure=pair[0].sure).times(kind.sign * factor)
