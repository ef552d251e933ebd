"""A callout such as `7/16 OSB 8d @ 4`: the panel, its nails and their spacing."""

import re
from fractions import Fraction
from typing import NamedTuple

from beambook.inputs.callout import LONGEST
from beambook.inputs.geometry.spacing import ON_CENTER
from beambook.inputs.problems import Refusal, quoted
from beambook.inputs.quantities import units

OSB, PLYWOOD, GYPSUM = "OSB", "plywood", "gypsum"
_SHAPE = "Write it like `7/16 OSB 8d`, or `15/32 Structural I plywood 10d @ 4`."
_INCHES = r"(?: ?(?:\"|in\b\.?|inch(?:es)?\b))?"
_SPACING = r"(?:2[- ]1/2|\d+(?:\.\d+)?)"
_PANELS = {
    OSB: r"\bosb\b",
    PLYWOOD: r"\b(?:cdx plywood|plywood|plywd|ply|cdx)\b",
    GYPSUM: r"\b(?:gypsum|gyp|gwb|drywall)\b\.?(?: (?:wall)?board\b)?",
}
_NOT_COVERED = (
    (r"staple|\d+ ?ga\b", "Stapled sheathing is not covered. Use nails."),
    (
        r"fiberboard|particleboard|stucco|plaster|lath|diagonal|lumber|boards\b",
        "Only wood structural panels and gypsum wallboard are covered.",
    ),
    (r"\bover\b", "Panels over gypsum are not covered: they have a table of their own."),
    (r"(?<!galvanized )(?<!galv )(?<!galv\. )\bbox\b|sinker", "The tables are for common or galvanized box nails."),
    (r"both (?:sides|faces)|each (?:side|face)|[12] sides?", "Give the faces that are sheathed as `sides: 2`."),
    (
        r"topping|concrete|gypcrete",
        "A topping is dead load. One over 1.5 in makes a rigid floor, which is not covered.",
    ),
    (r"high.load|rows", "High-load diaphragms, with several rows of nails, are not covered."),
)
_REMARKS = r"\b(?:apa|rated|sheathing|t ?& ?g|subfloor|common|galv(?:anized)?\.? box|cooler|nails?|with|edges?)\b|w/|,"


class SheathingCallout(NamedTuple):
    """`thickness` is in inches. `spacings` are those that follow the `@`, in inches, from the closest.

    `blocked` is None if the callout does not say. `rest` has the words that only a wall or a diaphragm may add.
    """

    thickness: Fraction
    panel: str
    is_structural_i: bool
    nail: str
    spacings: tuple[float, ...]
    blocked: bool | None
    rest: str

    @property
    def grade(self) -> str:
        """As the tables name it."""
        return "Structural I" if self.is_structural_i else "Sheathing"

    @property
    def words(self) -> str:
        """The panel and its nail, as they would be typed."""
        whole, part = divmod(self.thickness, 1)
        thickness = "-".join(str(figure) for figure in (whole, part) if figure)
        return f"{thickness} {'Structural I ' * self.is_structural_i}{self.panel} {self.nail}"


def read_sheathing(typed: str) -> SheathingCallout:
    if len(typed) > LONGEST:
        raise Refusal(f"{quoted(typed)} is longer than the limit of {LONGEST} characters for a callout.")
    text = units.tidy(typed, LONGEST)
    for pattern, reason in _NOT_COVERED:
        if re.search(pattern, text):
            raise Refusal(f"{quoted(typed)} cannot be used. {reason}")

    def taken(pattern: str, what: str) -> list[str]:
        nonlocal text
        found = [match[match.lastindex or 0] for match in re.finditer(pattern, text)]
        if len(found) > 1:
            raise Refusal(f"{quoted(typed)} gives {what} twice. Keep one.")
        text = re.sub(pattern, " ", text)
        return found

    spaced = taken(
        rf"(?:@|\bat\b) ?({_SPACING}{_INCHES}(?: ?[/:] ?{_SPACING}{_INCHES})*)(?: ?{ON_CENTER})?", "the nail spacing"
    )
    thickness = taken(rf"(?<!as )(?<![\d/])((?:1[- ])?\d+/(?:2|4|8|16|32))(?![\d/]){_INCHES}", "the thickness")
    structural = taken(r"\b(?:str(?:uct(?:ural)?)?\.?[- ]?(?:i|1))\b", "the grade")
    nails = taken(r"\b(\d{1,2}d|screws?)\b", "the nail")
    blocked = taken(r"\b(?:un|not )?blocked\b", "the blocking")
    panels = [panel for panel, pattern in _PANELS.items() if taken(pattern, "the panel")]
    for found, what in ((thickness, "thickness"), (panels, "panel, such as OSB or plywood"), (nails, "nail")):
        if not found:
            raise Refusal(f"{quoted(typed)} has no {what}. {_SHAPE}")
    if len(panels) > 1:
        raise Refusal(f"{quoted(typed)} names two kinds of panel. A wall line has one construction in each story.")
    return SheathingCallout(
        sum(map(Fraction, re.split("[- ]", thickness[0])), Fraction()),
        panels[0],
        bool(structural),
        "screws" if nails[0].startswith("screw") else nails[0],
        tuple(map(float, re.findall(r"\d+(?:\.\d+)?", re.sub(r"2[- ]1/2", "2.5", spaced[0])))) if spaced else (),
        blocked[0] == "blocked" if blocked else None,
        " ".join(re.sub(_REMARKS, " ", text).split()),
    )


def refuse_the_rest(typed: str, rest: str) -> None:
    """Refuses any words that are left once a wall or a diaphragm has read its own."""
    if rest.strip():
        raise Refusal(f"{quoted(rest.strip())} in {quoted(typed)} is not understood. {_SHAPE}")
