"""I-joists in service: how they are read, and which a search tries."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from beambook.inputs.keys import Keys
from beambook.inputs.problems import Refusal
from beambook.materials.demands import AUTO
from beambook.materials.family import Bounds, Piece, Specified
from beambook.materials.i_joist import catalog, names
from beambook.materials.i_joist.description import JoistDescription
from beambook.materials.i_joist.joist import Joist, JoistGrade
from beambook.materials.i_joist.section import JoistSection
from beambook.materials.seat import Seat
from beambook.materials.service import Service
from beambook.materials.wood.reading import read_bounds
from beambook.materials.wood.size import same

_USUAL_MAKER = "TJI"
_MOST_PLIES_OF_A_FIX = 2
_UNLIKELY = 1.5  # times the catalog's best


@dataclass(frozen=True)
class IJoists:
    """A `Material`. `may_stiffen` is False if the file rules out web stiffeners at a support."""

    given: JoistGrade
    may_stiffen: bool

    words = "an I-joist"

    @property
    def service(self) -> Service:
        return self.given.service

    def section(self, size: Joist, plies: int, is_girder: bool = False) -> JoistSection:
        return JoistSection(self.given, size, plies, is_girder, JoistDescription)

    def _joists_of(self, name: str) -> list[Joist]:
        return [joist for joist in catalog.joists_of(name) if self.may_stiffen or not joist.needs_stiffeners]

    def stock(self, bounds: Bounds, plies: int) -> Sequence[Piece]:
        fitting = [
            joist
            for joist in self._joists_of(self.given.grade)
            if joist.depth <= (bounds.max_depth or joist.depth) + 1e-6
            and same(joist.width, bounds.width or joist.width)
        ]
        if not fitting:
            raise Refusal(f"No {self.given.grade} fits the bounds in `auto`. Widen them.", "auto")
        return _lightest_first(fitting, range(1, bounds.max_plies + 1) if bounds.max_plies else [plies])

    def similar(self, size: Joist, plies: int) -> Iterator[Sequence[Piece]]:
        """Another series of the same depth, another depth of the same series, and then two joists together."""
        if not self.given.values:
            yield _lightest_first([j for j in self._joists_of(size.maker) if j.depth == size.depth], [plies])
            yield _lightest_first(self._joists_of(size.series), [plies])
        yield _lightest_first([size], range(plies + 1, _MOST_PLIES_OF_A_FIX + 1))

    def others(self, size: Joist, plies: int) -> Iterator[Sequence[Piece]]:
        """Of the same maker. The engineer's own values are those of one joist."""
        joists = [size] if self.given.values else self._joists_of(size.maker)
        yield _lightest_first(joists, [plies])
        yield _lightest_first(joists, range(plies + 1, _MOST_PLIES_OF_A_FIX + 1))

    def doubts(self, size: Joist | None, plies: int, keys: Keys) -> Iterator[str]:
        if file := keys.default_from("plies") if plies > 1 else "":
            yield f"{file} makes it {plies} joists side by side. Give `plies` in its own file."
        if size and self.given.values:
            yield from _unlikely_values(size)
            if (file := keys.default_from("values")) and keys.default_from("size") != file:
                yield f"It takes `values` from {file}, but not its depth. Confirm that they are for this depth."


def _lightest_first(joists: Iterable[Joist], counts: Sequence[int]) -> list[Piece]:
    """Of equal weights, the fewest plies come first, then the shallowest, and then the weakest."""

    def order(piece: tuple[Joist, int]) -> tuple[float, ...]:
        joist, count = piece
        return round(joist.values.weight * count, 6), count, joist.depth, joist.values.moment

    return [*sorted(((joist, count) for joist in joists for count in counts), key=order)]


def _unlikely_values(own: Joist) -> Iterator[str]:
    """Each value against the catalog's best, scaled to the same depth."""

    def scaled(joist: Joist) -> dict[str, float]:
        values, depth = joist.values, joist.depth
        end, intermediate = (
            max((bearing.reaction(has_stiffeners=True) for bearing in bearings), default=0.0)
            for bearings in (values.end, values.intermediate)
        )
        by_depth = {"M": values.moment / depth, "V": values.shear / depth, "K": values.k / depth}
        return by_depth | {"EI": values.ei / depth**2, "end": end, "intermediate": intermediate}

    listed = list(map(scaled, catalog.joists()))
    for key, value in scaled(own).items():
        if value > _UNLIKELY * max(joist[key] for joist in listed):
            yield f"`{key}` in `values` is unusually high for an I-joist of this depth. Check the number and its unit."


def _may_stiffen(keys: Keys) -> bool:
    typed = keys.given.get("bearing", ())
    return all(seat.stiffeners is not False for seat in ([typed] if isinstance(typed, Seat) else typed))


def read(keys: Keys) -> Specified | None:
    given = keys.given
    if given.get("exposure"):
        keys.refuse("exposure", "An I-joist has design values for dry service only. Use sawn lumber or glulam.")
    if given.get("treated"):
        keys.refuse("treated", "An I-joist has no design values for treated wood. Use sawn lumber or glulam.")
    bounds = read_bounds(keys)
    if not keys.readable("size", optional=("grade", "values", "auto")):
        return None
    size, values = given["size"], given.get("values")
    if values and size == AUTO:
        raise Refusal("An I-joist's `values` are those of one depth, so there is nothing to search. Give that depth.")
    if not values and not given.get("grade") and size != AUTO:
        raise Refusal("`grade` is missing. Add the series, like `grade: TJI 210`, or give `values`.", "grade")
    grade = given.get("grade", "") if values else names.series_named(given.get("grade") or _USUAL_MAKER)
    service = Service(**keys.picked("temperature"))
    material = IJoists(JoistGrade(grade, values, service, **keys.picked("code", "load_duration")), _may_stiffen(keys))
    plies = given.get("plies", 1)
    if size == AUTO:
        material.stock(bounds, plies)
        joist = None
    else:
        joist = Joist("", size.inches, values) if values else catalog.lookup(grade, size.inches)
        if joist.needs_stiffeners and not material.may_stiffen:
            cause = "This joist has no listed reaction without web stiffeners"
            raise Refusal(f"{cause}. Remove `stiffeners: false`, or choose another.", "bearing")
    return Specified(material, joist, plies, bounds, unsaid_edge=AUTO)
