"""A building's lateral system as its file describes it. Lengths are in feet."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple, Self

from beambook.calc.rounding import fixed
from beambook.document.blocks import listed
from beambook.inputs.fields import name_form
from beambook.inputs.problems import Refusal, quoted
from beambook.loads.model import Load, ReactionLink
from beambook.materials.hardware.holdowns import DeviceChoice
from beambook.materials.hardware.office import Product
from beambook.materials.sheathing.diaphragms import DiaphragmSheathing
from beambook.members.lateral.walls import Construction, Method, Said, Studs, Wall
from beambook.sheets.member import Member
from beambook.site_loads.building import Building, Story
from beambook.site_loads.job_site import JobSite
from beambook.site_loads.plan import Axis, other_axis
from beambook.site_loads.weights import names_in
from beambook.standards.sdpws.capacity import Hazard, SdpwsEdition

ALIGNED = 0.251
"""Wall ends that are no more than 3 in apart stand on one post."""
FOUNDATION, WALL_BELOW = "the foundation", "the wall below"
ENDS = ("first", "last")


class Bracing(StrEnum):
    """What a line has in one story."""

    WALLS = "walls"
    FOUNDATION = "foundation"
    BY_OTHERS = "by others"


class LineStory(NamedTuple):
    """It has a `construction` if it has walls."""

    story: Story
    bracing: Bracing
    walls: tuple[Wall, ...] = ()
    construction: Construction | None = None
    is_on_concrete: bool = False


class WallEnd(NamedTuple):
    """`number` counts the walls of a story from 1, as typed. `end` is one of `ENDS`."""

    story: str
    number: int
    end: str
    x: float
    rests_on: str


@dataclass(frozen=True, kw_only=True)
class WallLine(Member):
    """It runs along `axis`, at `coordinate` on the other. `stories` has those that it braces, from the top.

    `load_stories` names the story of each of its `loads`, whose positions are the plan's, in inches.
    `settings` has those that the line itself gives, by key and then by story, for its fixes.
    """

    kind = "wall line"
    has_span = True
    must_be_carried = True
    only_reads_links = True
    label: str
    axis: Axis
    coordinate: float
    stories: tuple[LineStory, ...]
    building: Building
    load_stories: tuple[str, ...] = ()
    stands_on: str = ""
    settings: Mapping[str, Mapping[str, Said]] = field(default_factory=dict, compare=False)

    @property
    def located(self) -> str:
        return f"{other_axis(self.axis)} = {fixed(self.coordinate, 2)} ft"

    def in_story(self, story: Story | None) -> LineStory | None:
        return next((each for each in self.stories if story and each.story.name == story.name), None)

    def loads_down_to(self, story: Story) -> tuple[list[Load], list[Load]]:
        """Gives the loads that a story adds, and those of all the stories above it."""
        names = [each.name for each in self.building.stories]
        by_story = list(zip(self.load_stories, self.loads, strict=True))
        higher = names[: names.index(story.name)]
        return [load for name, load in by_story if name == story.name], [ld for name, ld in by_story if name in higher]

    def landing(self, braced: LineStory, x: float) -> str:
        """Says what takes a force at the foot of a story. It is empty if that is open.

        A force that lands inside a wall goes on down a post of its own, and must land again.
        """
        if braced.is_on_concrete:
            return FOUNDATION
        below = self.in_story(self.building.below(braced.story))
        walls = [wall for wall in below.walls if wall.method is not Method.PANEL] if below else []
        if any(abs(x - end) <= ALIGNED for wall in walls for end in wall.along):
            return WALL_BELOW
        if below and has_pier_at(walls, x) and self.landing(below, x):
            return WALL_BELOW
        return ""

    @cached_property
    def ends(self) -> list[WallEnd]:
        """Its supports, in order."""
        return [
            WallEnd(braced.story.name, number, end, x, self.landing(braced, x) or wall.rests_on or self.stands_on)
            for braced in self.stories
            for number, wall in enumerate(braced.walls, 1)
            for end, x in zip(ENDS, wall.along, strict=True)
        ]

    @property
    def support_count(self) -> int:
        return len(self.ends)

    def rests_on(self, support: int, is_carried: bool) -> str:
        return "" if is_carried else self.ends[support - 1].rests_on

    def support_name(self, number: int) -> str:
        end = self.ends[number - 1]
        return f"the {end.end} end of wall {end.number} in {end.story}"

    def supports_named(self, link: ReactionLink) -> tuple[int, ...]:
        if link.supports:
            return link.numbers(self.support_count)
        stories = {name_form(each.story.name): each for each in self.stories if each.walls}
        names = listed(f"`{each.story.name}`" for each in stories.values())
        if link.wall is None:
            raise Refusal(f"name the wall, like `story: {self.ends[0].story}, wall: 1`.")
        if not link.wall.story and len(stories) > 1:
            raise Refusal(f"the line has walls in {names}. Give the wall's `story`.")
        braced = stories.get(name_form(link.wall.story)) if link.wall.story else next(iter(stories.values()))
        if braced is None:
            raise Refusal(f"the line has no wall in {quoted(link.wall.story)}. It has walls in {names}.")
        if link.wall.number > len(braced.walls) or (not link.wall.number and braced.walls[1:]):
            raise Refusal(f"give the `wall`, from 1 to {len(braced.walls)}, as those of {braced.story.name} are typed.")
        wanted = (braced.story.name, link.wall.number or 1)
        return tuple(n for n, end in enumerate(self.ends, 1) if end[:2] == wanted and link.wall.end in ("", end.end))

    def with_reactions(self, filled: Callable[[Load], Iterable[Load]]) -> Self:
        by_story = zip(self.load_stories, self.loads, strict=True)
        pairs = [(name, new) for name, load in by_story for new in (filled(load) if load.link else [load])]
        return replace(self, load_stories=tuple(name for name, _ in pairs), loads=tuple(load for _, load in pairs))


def has_pier_at(walls: Iterable[Wall], x: float) -> bool:
    return any(p.start - 1e-6 <= x <= p.end + 1e-6 for w in walls if w.method is not Method.PANEL for p in w.piers)


@dataclass(frozen=True, kw_only=True)
class Diaphragm(Member):
    """The roof or floor on top of a story. `plates` are those of the walls under it, which are its chords.

    With no `sheathing`, each rectangle of the plan has its own. `typed` has the file's callout for each story.
    """

    kind = "diaphragm"
    story: Story
    sheathing: DiaphragmSheathing | None
    plates: tuple[Studs, ...]
    strap: DeviceChoice | None
    typed: Mapping[str, Mapping[str, Said]] = field(default_factory=dict, compare=False)


class TypedForce(NamedTuple):
    """In pounds, at strength level and before ρ."""

    story: str
    hazard: Hazard
    axis: Axis
    force: float


@dataclass(frozen=True, kw_only=True)
class Lateral(Member):
    """`site` is the project's, with this file's building. `drift_limit` is a share of the height.

    `of_which` follows the names of its parts, to tell them from another building's. It is empty for `lateral.yaml`.
    """

    kind = "lateral"
    has_span = True
    only_reads_links = True
    site: JobSite
    building: Building
    has_own_building: bool
    of_which: str
    lines: tuple[WallLine, ...]
    diaphragms: tuple[Diaphragm, ...]
    forces: tuple[TypedForce, ...]
    hardware: tuple[Product, ...] | None
    irregular: bool | None = None
    drift_limit: float = 0.02

    @property
    def edition(self) -> SdpwsEdition:
        return SdpwsEdition.of(self.code)

    @property
    def category(self) -> str:
        """The seismic design category. It is empty if the site has no seismic values."""
        return self.site.earthquake.category if self.site.earthquake else ""

    @property
    def is_high_seismic(self) -> bool:
        return self.category >= "D"

    @property
    def is_irregular(self) -> bool:
        return self.is_high_seismic if self.irregular is None else self.irregular

    @property
    def parts(self) -> Sequence[Member]:
        return self.lines

    @property
    def linked_loads(self) -> Sequence[Load]:
        return [load for line in self.lines for load in line.linked_loads]

    @property
    def more_names_taken(self) -> Collection[str]:
        return {load.name for line in self.lines for load in line.loads} | names_in(self.building)

    @property
    def takes_the_building(self) -> bool:
        return not self.has_own_building

    def with_reactions(self, filled: Callable[[Load], Iterable[Load]]) -> Self:
        return replace(self, lines=tuple(line.with_reactions(filled) for line in self.lines))
