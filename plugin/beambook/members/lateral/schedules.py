"""The rows that a lateral system adds to the schedules for the drawings."""

from collections.abc import Iterator, Mapping

from beambook.calc.dimensions import inches
from beambook.calc.rounding import fixed
from beambook.materials.hardware.holdowns import Place
from beambook.members.lateral.checks.anchorage import allowable_pull
from beambook.members.lateral.checks.building import LineResult
from beambook.members.lateral.checks.diaphragm import DiaphragmResult
from beambook.members.lateral.checks.fastening import WallType, clips_for
from beambook.members.lateral.model import Lateral
from beambook.sheets.sheet import Schedule, ScheduleRow
from beambook.standards.sdpws.capacity import Hazard

SHEAR_WALLS = Schedule(
    "Shear wall schedule",
    ("Mark", "Sheathing, edge/field nails", "Framing", "Bottom plate", "Sill bolts", "Top plate", "ASD plf"),
    "lwwllll",
    "Nails are common or galvanized box. Panel edges are blocked unless noted. The bottom plate's nails go through at "
    "most 3/4 in of subfloor into a rim or blocking of the studs' species or denser. "
    "Sill bolts are 7 in deep, 1-3/4 in "
    "from the edge and 15 diameters from the end of the concrete, with two to a piece, and with 0.229 x 3 x 3 in plate "
    "washers that reach to within 1/2 in of the sheathing. The capacity is for wind (W) and seismic load (E).",
)
HOLDOWNS = Schedule(
    "Hold-down schedule",
    ("Model", "Place", "Post", "Fasteners", "Rod, in", "ASD lb", "Source"),
    "lllwlrl",
    "The plies of a post are fastened to act as one, and have edge nailing. Anchorage in concrete is not checked.",
    is_counted=True,
)
DIAPHRAGMS = Schedule("Diaphragm schedule", ("Sheathing", "Nails", "Panel edges"), "lwl")


def type_row(wall_type: WallType, mark: str, lateral: Lateral) -> tuple[str, ...]:
    sheathed, face = wall_type.sheathed, wall_type.sheathed.sheathing
    is_thick = sheathed.needs_thick_framing(lateral.is_high_seismic)
    is_crowded = sheathed.sides > 1 and (face.edge or 6) < 6
    edges = (
        ", 3x at abutting edges with staggered nails" if is_thick else ", joints offset or on 3x" if is_crowded else ""
    )
    nailing = f"{fixed(face.edge or 0)}/{fixed(face.field_spacing(sheathed.stud_spacing))}"
    notes = ", both sides" * (sheathed.sides > 1) + ", unblocked" * (not face.is_blocked)
    return (
        mark,
        f"{face.callout.words} @ {nailing}{notes}",
        f"{wall_type.studs}{edges}",
        f"16d {wall_type.nail_row}",
        f"{inches(wall_type.bolts.diameter)} in {wall_type.bolt_row}, {wall_type.sill} sill",
        clips_for(wall_type.capacity, sheathed.gravity) or "Not checked",
        ", ".join(f"{fixed(value)} {hazard.letter}" for hazard, value in wall_type.capacities.items()),
    )


def of_a_line(lateral: Lateral, result: LineResult, marks: Mapping[WallType, str]) -> Iterator[ScheduleRow]:
    for story in result.stories.values():
        if story.has_sheathing:
            yield ScheduleRow(SHEAR_WALLS, type_row(story.wall_type, marks[story.wall_type], lateral))
        for held in story.anchorages:
            if device := held.device:
                allowable = min(allowable_pull(device, hazard, lateral).value for hazard in Hazard)
                post = f"{held.post.piece} {held.post.piece.lumber}"
                rod = inches(device.anchor) if device.anchor else "–"
                cells = (
                    device.name,
                    held.place.capitalize(),
                    post,
                    device.fasteners or "–",
                    rod,
                    fixed(allowable),
                    device.source,
                )
                yield ScheduleRow(
                    HOLDOWNS, cells, len(held.ends) * (2 if device.has_rod and held.place is Place.WALL else 1)
                )


def of_a_diaphragm(result: DiaphragmResult) -> Iterator[ScheduleRow]:
    for each in result.nailed.values():
        edges = ("Blocked" if each.is_blocked else "Unblocked") + ", on 3x" * (
            each.needs_thick_framing or each.framing > 2
        )
        yield ScheduleRow(DIAPHRAGMS, (each.callout.words, each.nailing, edges))
