"""The sheathing of a roof or a floor: the SDPWS tables of blocked and unblocked wood panel diaphragms."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from beambook.calc.expression import Given, Step
from beambook.calc.rounding import NONE, fixed
from beambook.inputs import fields
from beambook.inputs.problems import Refusal, quoted
from beambook.materials.sheathing import rows
from beambook.materials.sheathing.callouts import GYPSUM, SheathingCallout, read_sheathing, refuse_the_rest
from beambook.materials.tables import Row
from beambook.materials.wood.framing import Lumber, read_lumber
from beambook.standards.sdpws import capacity, diaphragms
from beambook.standards.sdpws.capacity import Hazard, SdpwsEdition

_OTHER_EDGES = {6.0: 6.0, 4.0: 6.0, 2.5: 4.0, 2.0: 3.0}
"""The spacing of the nails at a blocked panel's other edges, by that at the boundary."""
_FIELD = 12.0


@dataclass(frozen=True)
class DiaphragmSheathing:
    """`boundary` is the spacing of the boundary nails in inches, or None if that is to be chosen.

    `framing` is the nominal thickness of what it is nailed to, and `lumber` the wood of that, if the callout names it.
    `case_1` is the direction of force, "x" or "y", for which an unblocked layout is Case 1, if one is claimed.
    """

    callout: SheathingCallout
    boundary: float | None
    is_blocked: bool
    framing: int = 2
    lumber: Lumber | None = None
    case_1: str = ""

    def __str__(self) -> str:
        words = (
            self.callout.words,
            f"@ {fixed(self.boundary, 1)}" if self.boundary else "",
            "blocked" if self.is_blocked else "unblocked",
            f"case 1 along {self.case_1}" if self.case_1 else "",
            "on" if self.framing > 2 or self.lumber else "",
            "3x" if self.framing > 2 else "",
            str(self.lumber or ""),
        )
        return " ".join(filter(None, words))

    def nailings(self) -> Sequence["DiaphragmSheathing"]:
        """Itself at each boundary spacing that it may have, from the widest."""
        spacings = [self.boundary] if self.boundary else list(_OTHER_EDGES) if self.is_blocked else [6.0]
        return [replace(self, boundary=spacing) for spacing in spacings]

    @property
    def other_edges(self) -> float:
        return _OTHER_EDGES[self.boundary or 6.0]

    @property
    def nailing(self) -> str:
        """Its spacings in words."""
        boundary, others = fixed(self.boundary or 6.0, 1), fixed(self.other_edges)
        edges = (
            f"{others} in on edges"
            if boundary == others
            else f"{boundary} in on boundaries, {others} in on other edges"
        )
        return f"{edges} and {_FIELD:g} in elsewhere"

    @property
    def needs_thick_framing(self) -> bool:
        return diaphragms.needs_thick_framing(self.callout.nail, self.boundary or 6.0, self.other_edges)

    @property
    def _table(self) -> str:
        return "SDPWS Table 4.2A" if self.is_blocked else "SDPWS Table 4.2C"

    def row(self, direction: str) -> Row:
        """Its row of the table for force along x or y, once it has a boundary spacing."""
        case = "all" if self.is_blocked else "1" if direction == self.case_1 else "2-6"
        callout = self.callout
        return next(
            row
            for row in rows.rows_for("diaphragms", callout.grade, callout.nail, callout.thickness)
            if (row["case"], int(row["framing"]), float(row["boundary"])) == (case, self.framing, self.boundary)
        )

    def allowable(self, direction: str, gravity: float, edition: SdpwsEdition, hazard: Hazard) -> Step:
        """`gravity` is the specific gravity of the framing."""
        nominal = rows.nominal_shear(self.row(direction), edition, hazard, self._table)
        factor = capacity.specific_gravity_factor(Given("G", gravity, NONE, "Specific gravity"))
        return capacity.allowable_unit_shear(nominal, [factor], edition, hazard)

    def stiffness(self, direction: str) -> Given:
        return rows.apparent_stiffness(self.row(direction), self.callout.panel, self._table)


def read_diaphragm_sheathing(typed: str) -> DiaphragmSheathing:
    framed = re.search(r"(?i)\bon (?!center)(?:([23])x\b)?(.*)$", typed)
    callout = read_sheathing(typed[: framed.start()] if framed else typed)
    case = re.search(r"\bcase 1 along ([xy])\b", callout.rest)
    if "case" in callout.rest and (not case or callout.blocked):
        raise Refusal(
            "An unblocked layout is Case 1 for one direction of force only. "
            "Write `case 1 along x` or `case 1 along y`. "
            "A blocked diaphragm takes no case."
        )
    refuse_the_rest(typed, callout.rest.replace(case[0], "") if case else callout.rest)
    if callout.panel == GYPSUM:
        raise Refusal("A diaphragm of gypsum is not covered. Use OSB or plywood.")
    rows.refuse_if_unlisted("diaphragms", callout)
    boundary, *others = callout.spacings or (None,)
    if not callout.blocked and boundary not in (None, 6):
        raise Refusal("An unblocked diaphragm is listed with edge nails at 6 in only. Add `blocked`, or write `@ 6`.")
    if boundary is not None and boundary not in _OTHER_EDGES:
        raise Refusal(f"In {quoted(typed)} the boundary nails must be at 6, 4, 2.5 or 2 in.")
    if boundary and others not in ([], [_FIELD], [_OTHER_EDGES[boundary]], [_OTHER_EDGES[boundary], _FIELD]):
        listed = f"{fixed(boundary, 1)}/{fixed(_OTHER_EDGES[boundary], 1)}/12"
        raise Refusal(f"The table's spacings at the boundary, the other edges and the field are `@ {listed}`.")
    return DiaphragmSheathing(
        callout._replace(spacings=(), rest="", blocked=None),
        boundary,
        bool(callout.blocked),
        int(framed[1] or 2) if framed else 2,
        read_lumber(framed[2]) if framed and framed[2].strip() else None,
        case[1] if case else "",
    )


DIAPHRAGM = fields.scalar(read_diaphragm_sheathing, "15/32 OSB 8d", "23/32 plywood 10d blocked")
