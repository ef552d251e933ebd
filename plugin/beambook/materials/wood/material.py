"""One grade of wood in service: how it is read, and which sizes a search tries. Each family adds its own rules."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Self

from beambook.calc.expression import Given
from beambook.calc.rounding import PCF, fixed
from beambook.inputs.keys import Keys
from beambook.inputs.problems import Refusal
from beambook.materials.demands import AUTO
from beambook.materials.family import Bounds, Piece, Service, Specified
from beambook.materials.wood.reference import Reference, Values
from beambook.materials.wood.size import WoodSize, is_too_thin, same
from beambook.standards.asce7.load_types import LoadType
from beambook.standards.editions import Code
from beambook.standards.nds import supplement

if TYPE_CHECKING:
    from beambook.materials.wood.section import WoodSection

REPETITIVE_SPACING = 24.1  # 610 mm counts as 24 in
_MOST_PLIES_OF_A_FIX = 4
_USUAL_VALUES = {"Fb": 3500, "Fv": 600, "Fc_perp": 1200, "E": 3e6, "Fb_neg": 3500}


@dataclass(frozen=True)
class Wood(ABC):
    """`name` is the value of `material`. `always_repetitive` is for a member whose own file says that it is."""

    name: str
    words: str
    species: str = ""
    grade: str = ""
    values: Values | None = None
    code: Code = Code.NDS_2018
    service: Service = Service()  # noqa: RUF009 (a tuple)
    load_duration: tuple[tuple[LoadType, float], ...] = ()
    flat: bool = False
    incised: bool = False
    treated: bool = False
    repetitive: bool = False
    always_repetitive: bool = False
    plies_act_together: bool = False
    creep: bool | float = False

    @abstractmethod
    def reference(self, size: WoodSize) -> Reference:
        """Raises a Refusal, which lists what does exist, for a species, grade or size that does not."""

    @abstractmethod
    def size_of(self, width: float, depth: float) -> WoodSize:
        """The size that two typed sides mean."""

    @abstractmethod
    def sizes(self, width: float | None) -> Sequence[WoodSize]:
        """Those that yards keep. If a `width` is asked for, it may add others."""

    @abstractmethod
    def section(self, size: WoodSize, plies: int, is_girder: bool = False) -> "WoodSection": ...

    @abstractmethod
    def contradictions(self) -> Iterator[tuple[str, str]]:
        """Each key whose value the family cannot take, with the reason."""

    @property
    def moisture(self) -> float:
        """In percent, for its weight."""
        return 28 if self.service.wet else 16

    def missing(self) -> Sequence[str]:
        """The keys that it needs to find its values, and lacks."""
        if self.values and not (self.values.gravity or self.values.density):
            raise Refusal("`values` needs `G` or `density`, for the member's weight.", "values")
        return () if self.values or self.grade else ("grade",)

    def density(self, reference: Reference) -> Given:
        if reference.density:
            return Given("ρ", reference.density, PCF, "Density")
        if reference.gravity is None:
            raise ValueError("the material has neither a density nor a specific gravity")
        return _density(reference.gravity, self.moisture)

    @classmethod
    def read(cls, name: str, words: str, keys: Keys) -> Specified | None:
        given = keys.given
        wood = cls(
            name,
            words,
            service=Service(given.get("exposure", False), **keys.picked("temperature")),
            flat=given.get("orientation", False),
            repetitive=cls._is_repetitive(keys),
            always_repetitive=keys.is_own("repetitive") and given.get("repetitive", False),
            **keys.picked("species", "grade", "values", "code", "load_duration", "incised", "creep"),
            **keys.picked("plies_act_together", "treated"),
        )
        for key, reason in wood.contradictions():
            keys.refuse(key, reason)
        bounds = read_bounds(keys)
        if not keys.readable("size", optional=("species", "grade", "values", "auto")):
            return None
        for key in (missing := wood.missing()):
            fix = f"Choose one from `beambook materials {name}`, and add it to `size` or as `{key}`. Or give `values`."
            keys.refuse(key, f"`{key}` is missing. {fix}")
        return None if missing else wood._specified(keys, bounds)

    @classmethod
    def _is_repetitive(cls, keys: Keys) -> bool:
        """A close `spacing` implies it, and a wide one passes a default over."""
        spacing, said = keys.given.get("spacing"), keys.given.get("repetitive")
        if spacing is None or said is False:
            return bool(said)
        if spacing > REPETITIVE_SPACING and said and keys.is_own("repetitive"):
            keys.refuse("repetitive", "`repetitive` is for members at most 24 in apart. Remove it.")
        return spacing <= REPETITIVE_SPACING and (bool(said) or "repetitive" not in keys.given["material"].passes_over)

    def _specified(self: Self, keys: Keys, bounds: Bounds) -> Specified:
        plies = keys.given.get("plies", 1)
        if keys.given["size"] == AUTO:
            self.stock(bounds, plies)
            return Specified(self, None, plies, bounds)
        counted, width, depth = keys.given["size"]
        if counted and "plies" in keys.given and keys.in_one_file("plies", "size") and plies != counted:
            raise Refusal(f"`size` has {counted} plies, but `plies` is {plies}. Keep one.", "plies")
        if width > depth:
            raise Refusal("Write the narrow side first. For a member laid flat, add `orientation: flat`.", "size")
        size = self.size_of(width, depth)
        self.reference(size)
        return Specified(self, size, plies if "plies" in keys else counted or 1, bounds)

    def stock(self, bounds: Bounds, plies: int) -> Sequence[Piece]:
        return _stock(self, bounds, plies)

    def similar(self, size: WoodSize, plies: int) -> Iterator[Sequence[Piece]]:
        """Deeper at the same width, and then more plies of the same piece."""
        yield self._any_stock(Bounds(width=size.width), plies)
        if size.width < 2:
            yield [(size, count) for count in range(plies + 1, _MOST_PLIES_OF_A_FIX + 1)]

    def others(self, size: WoodSize, plies: int) -> Iterator[Sequence[Piece]]:
        """With as many plies, and then with more. The engineer's own values are graded for one class of size."""
        bounds = Bounds(width=size.width if self.values and size.is_timber else None)
        yield self._any_stock(bounds, plies)
        yield self._any_stock(bounds._replace(max_plies=max(_MOST_PLIES_OF_A_FIX, plies)), plies)

    def _any_stock(self, bounds: Bounds, plies: int) -> Sequence[Piece]:
        try:
            return self.stock(bounds, plies)
        except Refusal:
            return ()  # the grade is made in no such size that yards keep

    def doubts(self, size: WoodSize | None, plies: int, keys: Keys) -> Iterator[str]:
        if size and is_too_thin(size, plies, self.flat):
            yield f"A single ply {fixed(size.width, 3)} in thick is seldom allowed over 14 in deep. Use two plies."
        if size:
            yield from self.doubts_of_size(size)
        if self.treated and (unsaid := [key for key in self.unsaid_of_treatment() if key not in keys]):
            asked = {"incised": "Is it incised? That takes 20% off its strength.", "exposure": "Is it wet?"}
            yield (
                f"It is treated, which changes no value by itself. {' '.join(map(asked.__getitem__, unsaid))} "
                f"Give {' and '.join(f'`{key}`' for key in unsaid)}."
            )
        if values := self.values:
            typed = (values.fb, values.fv, values.fc_perp, values.e, values.fb_neg or 0, values.e_min)
            for (name, most), value in zip((_USUAL_VALUES | {"Emin": 0.6 * values.e}).items(), typed, strict=True):
                if value > most:
                    yield f"{name} of {fixed(value)} psi is unusually high for wood."
            if self.species or self.grade:
                yield "With `values`, the species and grade are labels only: they choose no value and no factor."
        if (file := keys.default_from("plies")) and plies > 1 and size and size.width > 2:
            yield f"{file} makes it {plies} plies of {size}. Give `plies` in its own file."
        if file := keys.default_from("values"):
            above = list(keys.layers.values())[: list(keys.layers).index(file) + 1]
            if not any("material" in layer for layer in above):
                yield f"It takes `values` from {file}, which names no `material`. Are they for {self.words}?"
            if size and size.is_timber and keys.default_from("size") != file:
                yield f"It takes `values` from {file}. Confirm that they are for timbers, which are graded apart."

    def unsaid_of_treatment(self) -> Sequence[str]:
        """The keys that a treated member should give, as its values may depend on them."""
        return ("exposure",)

    def doubts_of_size(self, size: WoodSize) -> Iterator[str]:
        return iter(())

    def not_standard(self, size: WoodSize, widths: Sequence[float], depths: Sequence[float]) -> Iterator[str]:
        """For a product in actual inches: a nominal size, taken for an actual one, would make it too strong."""
        if not any(same(size.width, made) for made in widths):
            yield f"{fixed(size.width, 3)} in is not a standard width of {self.words}. It is taken as the actual width."
        if not any(same(size.depth, made) for made in depths):
            yield f"{fixed(size.depth, 3)} in is not a standard depth of {self.words}. Confirm that it is made."

    def is_not_for(self, key: str, users: str) -> str:
        return f"`{key}` is for {users}, not {self.words}. Remove it."


_density = cache(supplement.density)


def read_bounds(keys: Keys) -> Bounds:
    bounds: Bounds = keys.given.get("auto", Bounds())
    if "auto" in keys and keys.given.get("size", AUTO) != AUTO:
        keys.refuse("auto", "`auto` bounds the search of `size: auto`, but the size is given. Remove it.")
    if bounds.max_plies and "plies" in keys:
        if keys.in_one_file("plies", "auto"):
            keys.refuse("plies", "`plies` contradicts `max_plies`. Remove it.")
        return bounds._replace(max_plies=None)  # `plies` is the nearer
    return bounds


@lru_cache(maxsize=256)
def _stock(wood: Wood, bounds: Bounds, plies: int) -> Sequence[Piece]:
    """Of equal weights, the fewest plies come first, and then the shallowest."""
    densities, refusals = {}, []
    for size in wood.sizes(bounds.width):
        fits = bounds.width is None or same(size.width, bounds.width) or (size.nominal or (0,))[0] == bounds.width
        too_deep = bounds.max_depth is not None and (size.width if wood.flat else size.depth) > bounds.max_depth + 1e-6
        if fits and not too_deep:
            try:
                densities[size] = wood.density(wood.reference(size)).value
            except Refusal as refusal:
                refusals.append(refusal)
    counts = range(1, bounds.max_plies + 1) if bounds.max_plies else [plies]
    pieces = [(size, count) for size in densities for count in counts if not is_too_thin(size, count, wood.flat)]
    if not pieces:
        raise refusals[0] if refusals else Refusal("No standard size fits the bounds in `auto`. Widen them.", "auto")

    def order(piece: tuple[WoodSize, int]) -> tuple[float, int, float]:
        size, count = piece
        return round(densities[size] * size.width * size.depth * count, 6), count, size.depth

    return sorted(pieces, key=order)
