"""The site with its building: all that the project file says of where the job stands."""

from dataclasses import dataclass, replace
from functools import cached_property

from beambook.inputs.geometry.pitch import LEVEL, Pitch
from beambook.inputs.problems import Refusal
from beambook.loads.named import NamedLoad
from beambook.site_loads.building import Building
from beambook.site_loads.seismic import Earthquake, SeismicLoads, earthquake_at, seismic_on
from beambook.site_loads.site import Site
from beambook.site_loads.site_keys import by_field
from beambook.site_loads.snow import RoofSnow, snow_on
from beambook.site_loads.surcharges import Ramp, profile
from beambook.site_loads.weights import names_in
from beambook.site_loads.wind import WindLoads, wind_on
from beambook.standards.asce7.combinations import Shaking


@dataclass(frozen=True)
class JobSite:
    """The building's dead loads are filled in. `review.py` has shown that each property can be worked out."""

    site: Site
    building: Building | None

    @cached_property
    def wind(self) -> WindLoads | None:
        return wind_on(self.site, self.building) if self.building else None

    @cached_property
    def earthquake(self) -> Earthquake | None:
        return earthquake_at(self.site)

    @cached_property
    def seismic(self) -> SeismicLoads | None:
        return seismic_on(self.site, self.building) if self.building else None

    @property
    def shaking(self) -> Shaking | None:
        quake = self.earthquake
        return quake and Shaking(
            quake.edition, quake.sds.value, quake.rho.value, quake.omega.value, quake.site.increase
        )

    @property
    def is_bare(self) -> bool:
        """Whether it gives no load."""
        return not (self.site.snow or self.site.wind or self.site.seismic)

    @property
    def names_taken(self) -> set[str]:
        """The named loads that the building weighs."""
        return names_in(self.building) if self.building else set()

    @property
    def pitch(self) -> Pitch:
        return self.building.roof.pitch if self.building else LEVEL

    def snow(self, pitch: Pitch, load: NamedLoad | None = None) -> RoofSnow:
        """A named `load` may have its own exposure, warmth and surface."""
        if self.site.snow is None:
            raise Refusal(
                "The site has no snow. Add it to `site` in `_project.yaml`, like `snow: {ground: 30 psf, Ct: 1}`."
            )
        own = replace(self.site.snow, **by_field(dict(load.roof))) if load and load.roof else self.site.snow
        return snow_on(replace(self.site, snow=own), pitch, self.building.eave_to_ridge if self.building else None)

    def surcharge(self, load: NamedLoad) -> list[Ramp]:
        """The load describes the lower roof. The upper one is as the site says."""
        lower, upper = self.snow(load.pitch or LEVEL, load), self.snow(self.pitch)
        return profile(lower, upper, load.surcharge) if load.surcharge else []
