"""What the project file says once for all the members of a job."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from beambook.inputs import fields
from beambook.inputs.fields import Entry
from beambook.inputs.problems import Problem, Refusal
from beambook.loads import named as named_loads
from beambook.loads.keys import Draft
from beambook.loads.named import NAMED_LOADS, NamedLoad
from beambook.materials.callouts import row_named
from beambook.sheets.member import MEMBER_KEYS


class Job(NamedTuple):
    """A field is None if the project file has an error that may touch it. `confirmed` names rows of the catalog."""

    loads: tuple[NamedLoad, ...] | None = ()
    confirmed: tuple[str, ...] | None = ()


NO_JOB = Job()
JOB_KEYS = {
    "loads": NAMED_LOADS,
    "confirmed": fields.listed(fields.scalar(row_named, "24F-V8 DF/DF", is_text=True), 100).described(
        "Rows of the catalog that you have checked against the printed table."
    ),
}
"""Each key fills the field of `Job` that has its name."""
JOB_DEFAULTS = {key: MEMBER_KEYS[key] for key in ("code", "snow_level")}
"""A member's keys that the project file may give, as the farthest of its defaults."""


def _drafts(entry: Entry) -> tuple[Draft, ...]:
    is_loads = isinstance(entry.value, tuple) and all(isinstance(item, Draft) for item in entry.value)
    return entry.value if is_loads else ()


def names_taken(entries: Iterable[Entry]) -> Iterator[str]:
    """The named loads that these keys ask for, as typed."""
    return (draft.name for entry in entries for draft in _drafts(entry) if draft.name)


def with_named_loads(entries: Mapping[str, Entry], job: Job) -> tuple[dict[str, Entry], list[Problem]]:
    """The keys with the figures of each named load filled in. An entry with an unknown name is left out."""
    filled, problems = dict(entries), []
    for key, entry in entries.items():
        drafts = []
        for draft in _drafts(entry):
            try:
                drafts.append(_filled(draft, named_loads.find(draft.name, job.loads)) if draft.name else draft)
            except Refusal as refusal:
                problems.append(Problem(entry.file, draft.line_of("load"), str(refusal)))
        if _drafts(entry):
            filled[key] = entry._replace(value=tuple(drafts))
    return filled, problems


def _filled(draft: Draft, named: NamedLoad) -> Draft:
    pitch = draft.pitch if "pitch" in draft.entries else named.pitch
    return draft._replace(name=named.name, figures=named.figures, pitch=pitch)
