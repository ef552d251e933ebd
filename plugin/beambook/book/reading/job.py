"""What the project file says once for all the members of a job."""

from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from beambook.inputs import fields
from beambook.inputs.fields import Entry, Field, Log
from beambook.inputs.problems import Problem, Refusal, plain
from beambook.inputs.tree import Node, Scalar
from beambook.loads import named as named_loads
from beambook.loads.figures import SURCHARGE, asked_for
from beambook.loads.keys import SIDES, Draft, reads_as_a_load
from beambook.loads.named import NAMED_LOADS, NamedLoad
from beambook.loads.placing import refuse_keys
from beambook.materials.callouts import row_named
from beambook.materials.hardware.office import HARDWARE, Product
from beambook.materials.tables import GYPSUM_TABLE
from beambook.sheets.member import MEMBER_KEYS, level_of_snow
from beambook.standards.asce7.load_types import LoadType

if TYPE_CHECKING:
    from beambook.site_loads.job_site import JobSite


class Job(NamedTuple):
    """A field is None if the project file has an error that may touch it. `confirmed` names rows of the catalog."""

    loads: tuple[NamedLoad, ...] | None = ()
    confirmed: tuple[str, ...] | None = ()
    load_path: str | None = None
    site: "JobSite | None" = None
    has_site_error: bool = False
    hardware: tuple[Product, ...] | None = ()

    def with_named_loads(self, entries: Mapping[str, Entry]) -> tuple[dict[str, Entry], list[Problem]]:
        """Gives the keys with the figures of each named load filled in. An entry with an unknown name is left out."""
        filled, problems = dict(entries), []
        for key, entry in entries.items():
            drafts = []
            for draft in _drafts(entry):
                try:
                    named = named_loads.find(draft.name, self.loads) if draft.name else None
                    drafts.append(_with_site(_filled(draft, named, entry) if named else draft, named, self, entries))
                except Refusal as refusal:
                    problems.append(Problem(entry.file, draft.line_of(refusal.key or "load"), str(refusal)))
            if _drafts(entry):
                filled[key] = entry._replace(value=tuple(drafts))
        return filled, problems


def _row_named(typed: str) -> str:
    from beambook.materials.hardware.catalog import model_named

    return GYPSUM_TABLE if plain(typed) == plain(GYPSUM_TABLE) else model_named(typed) or row_named(typed)


NO_JOB = Job()
COMPLETE = "complete"
JOB_KEYS = {
    "loads": NAMED_LOADS,
    "load_path": fields.choice({COMPLETE: COMPLETE, "open": "open"}).described(
        "With `complete`, a reaction that rests on nothing fails the job."
    ),
    "confirmed": fields.listed(fields.scalar(_row_named, "24F-V8 DF/DF", is_text=True), 100).described(
        "Rows of the catalog that you have checked against the printed table."
    ),
    "hardware": HARDWARE,
}
"""Each key fills the field of `Job` that has its name."""
JOB_DEFAULTS = {key: MEMBER_KEYS[key] for key in ("code", "snow_level")}
"""A member's keys that the project file may give, as the farthest of its defaults."""


def site_keys() -> dict[str, Field]:
    """The site's code is imported only where it is used, so that a job with no site does not wait for it."""
    from beambook.site_loads.building_keys import BUILDING
    from beambook.site_loads.site_keys import SITE

    return {"site": SITE, "building": BUILDING}


def _read_site_key(name: str, node: Node, key: str, log: Log) -> Any:
    return site_keys()[name].read(node, key, log)


SITE_KEYS = {name: Field(partial(_read_site_key, name), {}) for name in ("site", "building")}
"""They read as `site_keys` do, and have no schema."""


def _drafts(entry: Entry) -> tuple[Draft, ...]:
    is_loads = isinstance(entry.value, tuple) and all(isinstance(item, Draft) for item in entry.value)
    return entry.value if is_loads else ()


def names_taken(entries: Iterable[Entry]) -> Iterator[str]:
    """The named loads that these keys ask for, as typed."""
    return (draft.name for entry in entries for draft in _drafts(entry) if draft.name)


def _filled(draft: Draft, named: NamedLoad, whole: Entry) -> Draft:
    pitch = draft.pitch if "pitch" in draft.entries else named.pitch
    draft = draft._replace(name=named.name, figures=named.figures, pitch=pitch)
    if not named.entries:
        return draft
    given = named_loads.combined(named, {key: entry.value for key, entry in draft.entries.items()})
    brought = {key: Entry(given[key], whole.node, whole.file, draft.line, key=key) for key, _ in named.entries}
    return draft._replace(entries=draft.entries | brought, widths=given.get("width", ()), area=given.get("area"))


def _with_site(draft: Draft, named: NamedLoad | None, job: Job, entries: Mapping[str, Entry]) -> Draft:
    asked, is_seismic = asked_for(draft.figures), LoadType.SEISMIC in dict(draft.figures)
    if LoadType.WIND_UP not in asked:
        refuse_keys(draft, "{key} goes with `wind: site`.", "zone")
    if SURCHARGE not in asked.values():
        refuse_keys(draft, "{key} goes with a named `drift` or `sliding`.", "distance")
    if draft.start and draft.start.name in SIDES and (SURCHARGE not in asked.values() or "distance" in draft.entries):
        fix = "Write a length, `start`, `end`, `tip`, `mid`, `50%` or `support 2`."
        raise Refusal(f"`from`: `{draft.start.name}` is not a position. {fix}", "from")
    if (asked or is_seismic) and job.has_site_error:
        raise Refusal("The site's loads are not known, because `_project.yaml` has an error. Fix it first.")
    if is_seismic and not (job.site and job.site.shaking):
        example = "`site: {seismic: {SDS: 0.66, SD1: 0.52, S1: 0.39}}`"
        raise Refusal(
            f"A seismic load needs the site's values. Add them to `_project.yaml`, like {example}.", "seismic"
        )
    if not asked:
        return draft
    if job.site is None:
        raise Refusal(
            "This load is to come from the site, but `_project.yaml` has no `site`. Add it, or type the figure."
        )
    from beambook.site_loads.on_members import SiteFigures

    level, code = (entries[key].value if key in entries else None for key in ("snow_level", "code"))
    return draft._replace(from_site=SiteFigures(job.site, named, level_of_snow(level, code)))


def swallowed_loads(entries: Mapping[str, Entry], job: Job) -> Iterator[Problem]:
    """Yields an error for each text that has run on over a line that would be a load, had it stood in its list."""
    labels = (
        draft.entries["label"] for entry in entries.values() for draft in _drafts(entry) if "label" in draft.entries
    )
    names = {fields.name_form(load.name) for load in job.loads or ()}
    for entry in (*entries.values(), *labels):
        lines = entry.node.swallowed if isinstance(entry.node, Scalar) and entry.value is not None else ()
        if any(fields.name_form(line) in names or reads_as_a_load(line) for line in lines):
            yield entry.problem(fields.joined_line(entry.key))
