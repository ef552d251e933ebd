"""The post and the hold-down at a wall's ends: choosing them, and their checks."""

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from beambook.calc.check import Check
from beambook.calc.expression import Given, Step, greater
from beambook.calc.rounding import IN2, INCH, POUND, PSI, fixed
from beambook.inputs.problems import Refusal
from beambook.inputs.quantities.units import FOOT
from beambook.materials.column import Axis, Column, Length, Standing
from beambook.materials.hardware.holdowns import Device, Place, devices
from beambook.materials.wood.framing import Lumber, dressed
from beambook.materials.wood.reference import Reference
from beambook.members.lateral.checks.ends import EndForces, Pull
from beambook.members.lateral.model import Lateral, LineStory
from beambook.members.lateral.walls import Construction, EndPost, Studs
from beambook.sheets.findings import Finding
from beambook.standards.asce7.load_types import LoadType
from beambook.standards.editions import Code
from beambook.standards.sdpws.capacity import Hazard

ROD_OFFSET = 1.9
"""From the face of the post to the rod, in inches. It is the most of any hold-down in the catalog."""
BRIEF_LOAD = frozenset({LoadType.WIND_UP})
_SHORTEST_STRAPPED = 4.0  # ft
_PLATES, _USUAL_FLOOR = 4.5, 12.0  # in: what a strap crosses beside the floor, and the floor if its depth is not given


class Post(NamedTuple):
    """An end post as it stands in its wall. `thickness` runs along the wall and `depth` across it, in inches."""

    piece: EndPost
    thickness: float
    depth: float
    column: Column
    reference: Reference

    @property
    def area(self) -> Given:
        return Given("A", self.thickness * self.depth, IN2, f"Area of the end post, {self.piece}")


class Anchorage(NamedTuple):
    """Both ends of a wall, or a post under an end above. `plate` is the bearing value under the post."""

    post: Post
    device: Device | None
    place: Place
    ends: Sequence[EndForces]
    plate: Given
    findings: Sequence[tuple[str, Finding]]

    @property
    def ratio(self) -> float:
        return max(finding.ratio for _, finding in self.findings)

    @property
    def offsets(self) -> tuple[Given, Given]:
        return end_offsets(self.post, self.device is None or self.device.has_rod)


def end_offsets(post: Post, has_rod: bool) -> tuple[Given, Given]:
    """Gives the distances from the wall's ends to the pull and to the push."""
    middle = post.thickness / 2
    to_pull = Given("e_T", post.thickness + ROD_OFFSET if has_rod else middle, INCH, "From the end to the hold-down")
    return to_pull, Given("e_C", middle, INCH, "From the end to the center of the post")


@lru_cache(maxsize=256)
def _post(piece: EndPost, studs: Studs, height: float, code: Code) -> Post:
    """The sheathing braces it in the plane of the wall. A solid post may be turned to fit."""
    size, lumber = piece.size, piece.lumber.completed_by(studs.lumber)
    if not piece.lumber.grade and size.width > studs.size.width and lumber.grade not in ("No.1", "Select Structural"):
        lumber = Lumber(lumber.species, "No.2")
    is_turned = size.depth > studs.size.depth and piece.plies == 1
    depth, thickness = (size.width, size.depth) if is_turned else (size.depth, piece.plies * size.width)
    if depth > studs.size.depth:
        raise Refusal(f"a {piece} post does not fit in a wall of {studs.size} studs.")
    standing = Standing(height * FOOT, {Axis.WEAK if is_turned else Axis.STRONG: Length(height * FOOT, 1.0)})
    column = lumber.column(size, piece.plies, standing, code)
    return Post(piece._replace(lumber=lumber), thickness, depth, column, lumber.reference(size, code))


def _posts(built: Construction, height: float, code: Code) -> Iterator[Post]:
    """Yields the one that is typed, or else those that a search tries, from the thinnest."""
    studs, stud = built.studs, built.studs.size
    if built.post:
        yield _post(built.post, studs, height, code)
        return
    across = (stud.nominal or (0, 0))[1]
    solid = [EndPost(dressed(*sorted((side, min(across, 6)))), 1, Lumber()) for side in (4, 6, 8)]
    for piece in (EndPost(stud, 2, Lumber()), solid[0], EndPost(stud, 3, Lumber()), *solid[1:]):
        with suppress(Refusal):  # the grade is not made in that size
            yield _post(piece, studs, height, code)


def plate_value(braced: LineStory, built: Construction, code: Code) -> Given:
    """A sill of other lumber lies under the wall's own plate, or takes its place. The weaker of the two counts."""
    lumbers = [
        built.studs.lumber,
        *([built.sill.lumber.completed_by(built.studs.lumber)] if braced.is_on_concrete else []),
    ]
    value = min(lumber.reference(built.studs.size, code).fc_perp for lumber in lumbers)
    return Given("F_c⊥", value, PSI, "Bearing value of the plate", "NDS Supplement")


def allowable_pull(device: Device, hazard: Hazard, lateral: Lateral) -> Given:
    is_high = hazard is Hazard.SEISMIC and lateral.category >= "C"
    value = device.in_high_seismic if is_high else device.allowable
    return Given("T_all", value, POUND, f"Allowable load of the {device.name}", device.source)


class Anchoring(NamedTuple):
    """One place to anchor. `ends` gives the forces there for a post and whether its device has a rod.

    A search keeps to the `preferred` models where one of them serves.
    """

    lateral: Lateral
    braced: LineStory
    built: Construction
    place: Place
    height: float
    ends: Callable[[Post, bool], Sequence[EndForces]]
    where: str
    preferred: Collection[str] = ()

    def chosen(self) -> Anchorage:
        """Gives the first that passes, or else the closest."""
        with self.built.blaming("post", self.where):
            posts = list(_posts(self.built, self.height, self.lateral.code))
        tried = []
        with self.built.blaming("holdown", self.where):
            among = (self.preferred, ()) if self.preferred else ((),)
            for anchorage in (each for models in among for post in posts for each in self._with(post, models)):
                if anchorage.ratio <= 1:
                    return anchorage
                tried.append(anchorage)
            if not tried:
                raise Refusal(
                    f"`{self.built.holdown.name}` needs a larger post than a {posts[-1].piece}. Change one of them."
                )
        return min(tried, key=lambda anchorage: anchorage.ratio)

    def _with(self, post: Post, models: Collection[str]) -> Iterator[Anchorage]:
        choice, forces = self.built.holdown, {True: self.ends(post, True)}
        if choice.is_chosen and not any(end.tension for end in forces[True]):
            yield self._checked(post, None, forces[True])
            return
        below = self.lateral.building.below(self.braced.story)
        crossed = ((below.floor_depth * FOOT if below else 0) or _USUAL_FLOOR) + _PLATES
        listed = devices(choice, self.place, post.reference.gravity or 0, self.lateral.hardware, crossed)
        if self.place is Place.WALL and below and below.height - below.floor_depth < _SHORTEST_STRAPPED:
            if listed and not any(each.has_rod for each in listed):
                raise Refusal("the wall below is too short for a strap's nails. Name a hold-down, or write `auto`.")
            listed = tuple(each for each in listed if each.has_rod)
        if not listed:
            yield self._checked(post, None, forces[True])
        fitting = [each for each in listed if each.thickness <= post.thickness and each.width <= post.depth]
        weak = []
        for device in (each for each in fitting if each.name in models or not models):
            if device.has_rod not in forces:
                forces[device.has_rod] = self.ends(post, device.has_rod)
            if max(end.tension for end in forces[device.has_rod]) <= device.allowable:
                yield self._checked(post, device, forces[device.has_rod])
            else:
                weak.append(device)
        if weak:
            strongest = max(weak, key=lambda device: device.allowable)
            yield self._checked(post, strongest, forces[strongest.has_rod])

    def _checked(self, post: Post, device: Device | None, ends: Sequence[EndForces]) -> Anchorage:
        plate = plate_value(self.braced, self.built, self.lateral.code)
        findings = [pair for end in ends for pair in self._findings(post, device, end, plate)]
        return Anchorage(post, device, self.place, ends, plate, findings)

    def _findings(
        self, post: Post, device: Device | None, end: EndForces, plate: Given
    ) -> Iterator[tuple[str, Finding]]:
        place, column = f"{self.braced.story.name}, at {fixed(end.x, 2)} ft", post.column
        for hazard, pull in end.pulls.items():
            if pull.lifting.value:
                yield (
                    "holdown",
                    Finding(
                        self._holding(device, pull, hazard), pull.combination, place + ", none used" * (not device)
                    ),
                )
            if pull.net > 0:
                yield "post", Finding(column.tension(pull.tension, BRIEF_LOAD), pull.combination, place)
        unit = Given("C", 1)
        capacities = {
            acting: column.compression(unit, acting).capacity.value for acting in {a for _, a, _ in end.pushes}
        }
        _, acting, combination = max(end.pushes, key=lambda push: push[0] / capacities[push[1]])
        yield "post", Finding(column.compression(end.push(combination), acting), combination, place)
        yield from (("post", Finding(check, place=place)) for check in column.slenderness().values() if not check.ok)
        combination = max(end.pushes, key=lambda push: push[0])[2]
        stress = Step("f_c⊥", end.push(combination) / post.area, PSI, "Bearing stress on the plate", "3.10.2")
        yield "plate", Finding(Check(stress, plate), combination, place)

    def _holding(self, device: Device | None, pull: Pull, hazard: Hazard) -> Check:
        if device:
            tension = (
                pull.tension if pull.net > 0 else Step("T", greater(pull.tension.formula, 0), POUND, "Pull at the end")
            )
            return Check(tension, allowable_pull(device, hazard, self.lateral))
        holding = Step("R", greater(pull.holding, 1), POUND, "Weight that holds the end down, with no hold-down")
        return Check(Step("U", pull.lifting, POUND, "Uplift at the end"), holding)
