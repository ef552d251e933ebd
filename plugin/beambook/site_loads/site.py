"""The site, as `site` describes it: the mapped values and the engineer's choices."""

from dataclasses import dataclass, field

from beambook.standards.asce7.edition import Asce7
from beambook.standards.asce7.load_types import SnowLevel
from beambook.standards.asce7.wind import Exposure


@dataclass(frozen=True)
class SiteSnow:
    """`ground` is at the edition's own level, and the local `minimum` at service level. Both are in psf.

    It has either a `thermal` factor, or the `r_value` of an unventilated roof from which ASCE 7-22 finds one.
    """

    ground: float
    exposure: float = 1.0
    thermal: float | None = None
    r_value: float | None = None
    minimum: float = 0.0
    winter_wind: float | None = None
    is_slippery: bool = False
    has_eave_ice: bool = True
    line: int = field(default=1, compare=False)


@dataclass(frozen=True)
class SiteWind:
    """`speed` is the mapped one, in mph."""

    speed: float
    exposure: Exposure
    topography: float = 1.0
    line: int = field(default=1, compare=False)


@dataclass(frozen=True)
class SiteSeismic:
    """It has either `ss`, or both `sds` and `sd1`. `site_class` is empty where none is given, and `rho` None.

    `increase` takes the code's 1.2 on allowable stresses under overstrength. `is_capped` claims 12.8.1.3.
    """

    s1: float
    ss: float | None = None
    sds: float | None = None
    sd1: float | None = None
    site_class: str = ""
    has_soils_report: bool = False
    r: float = 6.5
    omega: float = 3.0
    cd: float = 4.0
    rho: float | None = None
    increase: bool = False
    is_capped: bool = False
    line: int = field(default=1, compare=False)


@dataclass(frozen=True)
class Site:
    """`edition` is that of the project's `code`. `elevation` is in feet."""

    edition: Asce7 = Asce7.E16
    elevation: float = 0.0
    snow: SiteSnow | None = None
    wind: SiteWind | None = None
    seismic: SiteSeismic | None = None
    line: int = field(default=1, compare=False)

    @property
    def snow_level(self) -> SnowLevel:
        return SnowLevel.STRENGTH if self.edition is Asce7.E22 else SnowLevel.SERVICE
