"""What an engineer should know of a result, beyond its verdict."""

from collections.abc import Iterator

from beambook.calc.rounding import feet
from beambook.members.beam.checks.deflection import rising_tips
from beambook.members.beam.checks.result import BeamResult
from beambook.members.beam.model import Beam
from beambook.members.beam.reading.doubtful_defaults import allowed_over
from beambook.members.beam.requirements import hold_downs
from beambook.sheets.reading.load_doubts import of_snow_level
from beambook.standards.asce7.load_types import LoadType
from beambook.standards.nds.design_values import DURATIONS
from beambook.statics.curves import Effect

_HEAVIEST_JOIST_LOAD = 250 / 12  # lb/in: 125 psf at 24 in


def cautions(result: BeamResult) -> Iterator[str]:
    beam = result.beam
    yield from (requirement.text for requirement in hold_downs(result))
    for span in dict.fromkeys(beam.spans):
        if span < 2 * result.section.depth.value:
            yield f"A span of {feet(span)} is shorter than twice the depth, so beam theory is doubtful. Check its unit."
    yield from _of_durations(result)
    yield from of_snow_level(beam)
    yield from _of_floor_limits(result)
    yield from _of_repetitive_use(result)
    yield from _of_slope(beam)
    yield from rising_tips(result.loaded)
    yield from result.section.cautions(result.findings)


def _of_durations(result: BeamResult) -> Iterator[str]:
    beam, present = result.beam, result.loaded.loading.present
    file = beam.keys.default_from("load_duration")
    if not beam.has_bare_duration:
        for kind, factor in beam.load_duration or ():
            if kind not in present and not file:
                yield f"`load_duration` gives {factor:g} for {kind.words} load, but it has none: it has no effect."
            elif file and kind in present and kind is not LoadType.DEAD and factor > DURATIONS[kind]:
                yield f"{file} raises the duration factor of {kind.words} load to {factor:g}. Confirm it in this file."
        return
    ((_, factor),) = beam.load_duration or ()
    typed = f"`load_duration: {factor:g}`{f' in {file}' if file else ''}"
    others = [kind for kind in (LoadType.SNOW, LoadType.ROOF_LIVE) if kind in present and DURATIONS[kind] != factor]
    if LoadType.LIVE in present and factor > 1:
        yield (
            f"{typed} raises the factor of floor live load from 1 to {factor:g}. To mean that, write "
            f"`load_duration: {{live: {factor:g}}}`. `snow` and `roof_live` have factors of their own."
        )
    for kind in others:
        yield (
            f"{typed} is for live load only, and leaves {kind.words} load at {DURATIONS[kind]:g}. "
            f"To change that, write `load_duration: {{{kind}: {factor:g}}}`."
        )
    if LoadType.LIVE not in present and not others and not file:
        yield f"{typed} is for live load only, but the beam has none: it has no effect."


def _of_slope(beam: Beam) -> Iterator[str]:
    if beam.pitch.rise > 12:
        yield f"At {beam.pitch} it is steeper than 12:12, and the axial force that is left out may matter. Check it."
    drafts = beam.keys.given["loads"] if beam.spacing and "pitch" not in beam.keys else ()
    if roof := next((d for d in drafts if d.pitch and d.pitch.rise and d.at is None and not d.widths), None):
        yield (
            f"It is one of a row under a {roof.pitch} roof, but is checked as level. For a rafter, write "
            f"`pitch: {roof.pitch.rise:g}/12`. If it is level, write `pitch: 0`."
        )


def _of_floor_limits(result: BeamResult) -> Iterator[str]:
    """A roof's limits, in a defaults file, on a member that floor load alone would bend past a floor's limit."""
    beam, loaded = result.beam, result.loaded
    limit, file = beam.deflection.live, beam.keys.default_from("deflection")
    if not file or LoadType.LIVE not in loaded.loading.present:
        return
    for index, region in enumerate(loaded.regions):
        sag = (
            loaded.deflections.envelope(Effect.DEFLECTION, index).peak(((LoadType.LIVE, 1),), 1).value
            / loaded.stiffness
        )
        if not region.is_overhang and region.length / 360 < sag <= allowed_over(region.length, limit):
            yield f"Floor live load bends it more than L/360, which {file} allows. Give `deflection` in its own file."
            return


def _of_repetitive_use(result: BeamResult) -> Iterator[str]:
    if result.section.is_repetitive and result.section.plies < 3 and (sign := _sign_of_a_lone_member(result.beam)):
        yield (
            f"It takes the repetitive member factor, but {sign}. The factor is for three or more members at most "
            "24 in apart. For a lone member of under three plies, write `repetitive: false`."
        )


def _sign_of_a_lone_member(beam: Beam) -> str:
    if beam.spacing:
        return ""
    if beam.carries_others:
        return "carries a row of members or more than 24 in of width"
    if (beam.auto.max_plies or 0) > 1:
        return "the search chose fewer than three plies"
    if beam.keys.is_own("repetitive"):
        return ""
    if any(load.link for load in beam.loads):
        return "carries another beam"
    if beam.loads and all(load.is_point for load in beam.loads):
        return "carries point loads only"
    # A load with a joist's width is a joist's, however heavy. A point load bends it as twice as much does when spread.
    spread = sum(
        max(amount.first, amount.last, 0) * (2 if load.is_point else load.end - load.start)
        for load in beam.loads
        if not load.width
        for amount in load.amounts
    )
    return "carries more than a joist does" if spread / beam.length > _HEAVIEST_JOIST_LOAD else ""
