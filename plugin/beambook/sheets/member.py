"""What every kind of member has, as its file and its defaults describe it."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar, NamedTuple, Self

from beambook.inputs.fields import choice, choose, scalar, text
from beambook.inputs.keys import Keys
from beambook.inputs.problems import Refusal
from beambook.loads.model import Load, ReactionLink
from beambook.standards.asce7.combinations import Shaking
from beambook.standards.asce7.load_types import LoadType, SnowLevel
from beambook.standards.editions import Code

_OTHER_CODE_NAMES = {
    **{code.nds[4:]: Code(code.nds) for code in Code},
    **{" ".join(reversed(code.split())): code for code in Code},
}


def _code(typed: str) -> Code:
    try:
        return Code(choose(typed, {str(code): code for code in Code}, _OTHER_CODE_NAMES))
    except Refusal as refusal:
        local = "For a state's or a city's code, give the one that it is based on, and name it as `local_code`"
        raise Refusal(f"{refusal} {local} in `_project.yaml`.") from None


NOT_IN_A_NAME = frozenset('/\\:*?"<>|')
LIKE_A_MARK = re.compile(r"[A-Za-z]{1,4}-?\d{1,3}[A-Za-z]?")
MEMBER_KEYS = {
    "title": text().described("The member's name. By default, the file's."),
    "mark": text("B1", longest=60).described("The label on the plans. By default, a file's name such as RB1."),
    "notes": text(lines=True).described("Plain text for the report."),
    "report": choice({"full": "full", "brief": "brief"}).described("Its sheets in the PDF. By default, full."),
    "code": scalar(_code, *map(str, Code)).described("The building code, or the edition of the NDS."),
    "snow_level": choice({str(level): level for level in SnowLevel}).described(
        "The level of the snow that is typed here. Strength-level snow takes 0.7. By default, that of the edition."
    ),
}


class Origin(NamedTuple):
    """Where a member was typed. `text` is its whole file as saved, and `within` leads to its own keys there.

    `read` gives the member that an edited text describes, with the same reactions on it. It may raise an InputError.
    """

    text: str
    within: tuple[str, ...]
    read: Callable[[str], "Member"]

    def then(self, step: Callable[["Member"], "Member"]) -> "Origin":
        """Gives the origin of a member that takes one more step after it is read."""
        return self._replace(read=lambda text: step(self.read(text)))


@dataclass(frozen=True, kw_only=True)
class Member:
    """The book gives it its `origin` and `site_shaking`, fills in the amounts of each of its `linked_loads`, and adds
    to `warnings`.

    A kind with `has_span` places its loads along its length. One that `is_upright` stands on a single base.
    `load_duration` has the factors that the file changes. It is None for a material that takes no such factor.
    One that `only_reads_links` takes figures from other members, and leaves their reactions for others to carry.
    The open reactions of one that `must_be_carried` always get a warning.
    With a `spacing`, the member is one of a row. `confirmed` names the catalog's rows that the engineer has checked.
    """

    kind: ClassVar[str]
    has_span: ClassVar[bool] = False
    is_upright: ClassVar[bool] = False
    is_on_soil: ClassVar[bool] = False
    only_reads_links: ClassVar[bool] = False
    must_be_carried: ClassVar[bool] = False
    id: str
    title: str
    keys: Keys = field(compare=False, repr=False)
    origin: Origin = field(default=None, compare=False, repr=False)  # type: ignore[assignment]
    mark: str = ""
    notes: str = ""
    report: str = "full"
    spacing: float | None = None
    treated: bool = False
    confirmed: tuple[str, ...] = ()
    loads: tuple[Load, ...] = ()
    code: Code = Code.NDS_2018
    snow_level: SnowLevel | None = None
    load_duration: tuple[tuple[LoadType, float], ...] | None = None
    warnings: tuple[str, ...] = ()
    site_shaking: Shaking | None = None

    @property
    def shaking(self) -> Shaking | None:
        """What its seismic combinations take. One load with overstrength gives it to them all."""
        has_overstrength = any(load.has_overstrength for load in self.all_loads)
        return self.site_shaking and self.site_shaking._replace(has_overstrength=has_overstrength)

    @property
    def all_loads(self) -> Sequence[Load]:
        """A kind with loads outside `loads` adds them here."""
        return self.loads

    @property
    def name(self) -> str:
        is_titled = self.mark.casefold() != self.title.casefold()
        return " · ".join(filter(None, (self.mark, self.title if is_titled else "")))

    @property
    def linked_loads(self) -> Sequence[Load]:
        """The members that these name are solved first. A kind with links outside `loads` adds them here."""
        return [load for load in self.loads if load.link]

    @property
    def support_count(self) -> int:
        """How many reactions it will have."""
        return 0

    def supports_named(self, link: ReactionLink) -> tuple[int, ...]:
        """Gives the numbers of the supports that a link to it takes. Raises a Refusal if the link does not fit."""
        if link.wall:
            raise Refusal("`story`, `wall` and `end` are for a wall line, like `reaction: lateral/A`. Use `support`.")
        return link.numbers(self.support_count)

    def support_name(self, number: int) -> str:
        """Gives a support's name, if it is not known by its number."""
        return ""

    def position_of_far_end(self, x: float) -> float:
        """Gives where the second end of a wall lands on it, `x` inches along. Raises a Refusal if that is nowhere."""
        raise Refusal(f"a {self.kind} takes one end of a wall. Add `end: first` or `end: last`.")

    @property
    def parts(self) -> Sequence["Member"]:
        """The members of its sheet's parts, as far as they can be linked to."""
        return ()

    @property
    def more_names_taken(self) -> Collection[str]:
        """The named loads that it takes outside its lists of loads."""
        return ()

    @property
    def takes_the_building(self) -> bool:
        """Whether it uses the project's `building`."""
        return False

    @property
    def needs_no_plate(self) -> bool:
        """Whether what it carries bears on it directly, so that a default `plate` is not meant for that joint."""
        return False

    @property
    def is_a_column(self) -> bool:
        """Whether it is a single post or a pad, which stands under one reaction."""
        return not self.has_span and not self.spacing

    def rests_on(self, support: int, is_carried: bool) -> str:
        """Gives what its file says is under a support. One text for all leaves out those that members carry."""
        said = self.keys.given.get("rests_on", "")
        return str(said[support - 1] if isinstance(said, tuple) else "" if is_carried else said)

    def off_the_plate(self, supports: Collection[int]) -> Self:
        """Gives the member without its default `plate` at these supports, which rest on members that need none."""
        return self

    def with_reactions(self, filled: Callable[[Load], Iterable[Load]]) -> Self:
        """Gives the member with each of its `linked_loads` replaced by what `filled` makes of it."""
        return replace(self, loads=tuple(new for load in self.loads for new in (filled(load) if load.link else [load])))

    @property
    def snow(self) -> SnowLevel:
        """The level of its snow: as given, or else that of its edition."""
        return level_of_snow(self.snow_level, self.code)


def level_of_snow(given: SnowLevel | None, code: Code | None) -> SnowLevel:
    return given or (SnowLevel.STRENGTH if code and code.has_strength_level_snow else SnowLevel.SERVICE)


def common_fields(member_id: str, keys: Keys) -> dict[str, Any]:
    """The fields of `Member` that every kind reads in the same way."""
    file_name = member_id.rpartition("/")[2]
    name = file_name.replace("-", " ").replace("_", " ").strip() or member_id
    return {
        "id": member_id,
        "title": keys.given.get("title") or name[0].upper() + name[1:],
        "mark": file_name if file_name.isupper() and LIKE_A_MARK.fullmatch(file_name) else "",
        "keys": keys,
        "load_duration": keys.given.get("load_duration", ()) if "load_duration" in keys.known else None,
        **keys.picked("mark", "notes", "report", "spacing", "treated", "code", "snow_level"),
    }


def keys_in_text(member: Member) -> Iterator[str]:
    """A warning for each text that seems to have swallowed a key."""
    pattern = rf"\b({'|'.join(member.keys.known)}):|\b({'|'.join(LoadType)}): ?[-\[.\d]"
    for words in (member.title, member.mark, member.notes, *(load.label for load in member.loads)):
        if ":" in words and (key := re.search(pattern, words)):
            yield f"`{key[1] or key[2]}:` stands inside a text, so it is not read. Check the quotes, commas and indent."
