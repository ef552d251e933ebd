"""One grade of wood in service, as beams and posts share it. Each family adds its own rules."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Protocol

from beambook.calc.expression import Given
from beambook.calc.rounding import PCF, fixed
from beambook.inputs.keys import Keys
from beambook.inputs.problems import Refusal
from beambook.materials.family import Bounds, Piece
from beambook.materials.service import Service
from beambook.materials.wood.reference import Reference, Values
from beambook.materials.wood.size import WoodSize, is_too_thin, same
from beambook.standards.asce7.load_types import LoadType
from beambook.standards.editions import Code
from beambook.standards.nds import supplement

REPETITIVE_SPACING = 24.1  # 610 mm counts as 24 in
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
    incising_factor: bool = True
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
        """Return the sizes that yards keep. If a `width` is asked for, it may add others."""

    @abstractmethod
    def contradictions(self) -> Iterator[tuple[str, str]]:
        """Each key whose value the family cannot take, with the reason."""

    @property
    def moisture(self) -> float:
        """The moisture content that its weight is figured at, in percent."""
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

    def doubts(self, size: WoodSize | None, plies: int, keys: Keys, of_size: Iterable[str]) -> Iterator[str]:
        """Warn of likely slips. `of_size` are the warnings of a size that is not made, for a beam or for a post."""
        if keys.is_own("incising_factor") and not (self.incised and getattr(size, "is_timber", True)):
            yield "`incising_factor` is for an incised sawn timber: here it has no effect."
        if size and is_too_thin(size, plies, self.flat):
            yield f"A single ply {fixed(size.width, 3)} in thick is seldom allowed over 14 in deep. Use two plies."
        yield from of_size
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


class WoodUse(Hashable, Protocol):
    """A wood that is used as a beam or as a post. The two uses differ in their values and in their usual sizes."""

    @property
    def wood(self) -> Wood: ...

    def reference(self, size: WoodSize) -> Reference: ...

    def sizes(self, width: float | None) -> Sequence[WoodSize]: ...


@lru_cache(maxsize=256)
def lightest_first(use: WoodUse, bounds: Bounds, plies: int) -> Sequence[Piece]:
    """List the pieces within the bounds. Of equal weights, the fewest plies come first, and then the shallowest."""
    wood, densities, refusals = use.wood, {}, []
    for size in use.sizes(bounds.width):
        fits = bounds.width is None or same(size.width, bounds.width) or (size.nominal or (0,))[0] == bounds.width
        too_deep = bounds.max_depth is not None and (size.width if wood.flat else size.depth) > bounds.max_depth + 1e-6
        if fits and not too_deep:
            try:
                densities[size] = wood.density(use.reference(size)).value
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
