"""The sawn lumber that a wall is framed with: studs, plates and end posts, each read from one callout."""

from functools import lru_cache
from typing import NamedTuple

from beambook.inputs.callout import read_callout
from beambook.inputs.problems import Refusal, quoted
from beambook.materials.column import Column, Standing
from beambook.materials.wood import callouts
from beambook.materials.wood.column.material import PostWood
from beambook.materials.wood.column.sawn import SawnPost
from beambook.materials.wood.reference import Reference
from beambook.materials.wood.sawn.family import Sawn
from beambook.materials.wood.size import WoodSize
from beambook.standards.editions import Code

_USUAL_GRADE = "No.2"


class Lumber(NamedTuple):
    """A species and a grade of the catalog. Either is empty if the callout left it out."""

    species: str = ""
    grade: str = ""

    def __str__(self) -> str:
        return f"{self.species} {self.grade}".strip()

    def completed_by(self, other: "Lumber") -> "Lumber":
        """With the other's species if it has none. A species that is named without a grade is No.2."""
        return Lumber(self.species or other.species, self.grade or (_USUAL_GRADE if self.species else other.grade))

    def reference(self, size: WoodSize, code: Code) -> Reference:
        """Raises a Refusal if the grade is not made in that size."""
        return _wood(self, code).rules.reference(size)

    def gravity(self, size: WoodSize, code: Code) -> float:
        return self.reference(size, code).gravity or 0.0

    def column(self, size: WoodSize, plies: int, standing: Standing, code: Code) -> Column:
        return _wood(self, code).column(size, plies, standing)


class Framing(NamedTuple):
    """What a callout such as `2x6 DF-L No.2 @ 16 in` says. It may leave out any part."""

    size: WoodSize | None
    plies: int | None
    lumber: Lumber
    spacing: float | None
    treated: bool


@lru_cache(maxsize=64)
def _wood(lumber: Lumber, code: Code) -> PostWood:
    return PostWood(SawnPost(Sawn("sawn", "sawn lumber", lumber.species, lumber.grade or _USUAL_GRADE, code=code)))


def dressed(thickness: float, width: float) -> WoodSize:
    """Gives the actual size of a nominal one. Raises a Refusal if there is no such size."""
    return _wood(Lumber(), Code.NDS_2018).rules.wood.size_of(thickness, width)


def read_lumber(words: str) -> Lumber:
    keys = callouts.called_out(words.casefold())
    if keys.get("material", "sawn") != "sawn":
        raise Refusal(f"{quoted(words)} is not sawn lumber. Give a species and a grade, like `DF-L No.2`.")
    return Lumber(keys.get("species", ""), keys.get("grade", ""))


def read_framing(typed: str) -> Framing:
    callout = read_callout(typed)
    sides, words = callout.sides()
    lumber = read_lumber(words)
    size = dressed(*sorted(sides)) if sides else None
    return Framing(size, callout.plies, lumber, callout.spacing, callout.treated)
