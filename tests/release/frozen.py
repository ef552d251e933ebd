"""The records of each release, and how today's results differ from them.

A release is a folder here, named for its commit. It read the files in its `jobs/` and gave the rest. Neither is ever
edited or made again. A job is named like `76657bf/house`, and a member like `76657bf/house/floor/girder`.
"""

import csv
import io
import json
import math
from functools import cache
from pathlib import Path

from beambook.book.book import read_books
from beambook.publish.data import result_json, schedule_csv

HERE = Path(__file__).parent
RELEASES = ("0341e7a", "76657bf")
KINDS = ("beams", "posts", "footings")
SENTENCES = ("warnings", "cures", "requirements")
REFUSED = "refused"
"""The only difference of a member that had a verdict and now has none."""


def record(path):
    return json.loads((HERE / path).read_text("utf-8"))


def folder_of(job):
    release, name = job.split("/")
    return HERE / release / "jobs" / name


def job_of(member):
    return "/".join(member.split("/")[:2])


def _members(job, result, schedule):
    """Returns each member's JSON by its name, with its row of the CSV under `csv` and its list under `listed_in`."""
    rows = {row["id"]: row for row in csv.DictReader(io.StringIO(schedule))}
    return {
        f"{job}/{member['id']}": member | {"csv": rows[member["id"]], "listed_in": kind}
        for kind in KINDS
        for member in result.get(kind, [])
    }


def _frozen(job):
    release, name = job.split("/")
    result = record(f"{release}/results/{name}.json")
    schedule = (HERE / release / "results" / f"{name}.csv").read_text("utf-8")
    return result, schedule


FROZEN = {
    job: _frozen(job)
    for release in RELEASES
    for job in sorted(f"{release}/{file.stem}" for file in (HERE / release / "results").glob("*.json"))
}
"""Each job's JSON and CSV, as its release gave them."""
MEMBERS = {name: member for job, outputs in FROZEN.items() for name, member in _members(job, *outputs).items()}


@cache
def today(job):
    """Returns a job's JSON and CSV as they are now. It is checked once for both."""
    (book,) = read_books([folder_of(job)])
    return result_json([book]), schedule_csv([book])


@cache
def members_today(job):
    return _members(job, *today(job))


def differences(old, new, path=""):
    """Returns what `new` lacks or changes of `old`, as a description by path. A field that was added is no change."""
    if path in SENTENCES:  # their wording and their number are not promised
        return {} if all(isinstance(sentence, str) for sentence in new) else {path: "no longer sentences"}
    if path == "csv.requirements":
        return {}
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        old, new = dict(enumerate(old)), dict(enumerate(new))
    if isinstance(old, dict) and isinstance(new, dict):
        found = {}
        for key, value in old.items():
            where = f"{path}.{key}".lstrip(".")
            found |= differences(value, new[key], where) if key in new else {f"missing {where}": "gone"}
        return found
    if isinstance(old, float) and isinstance(new, int | float):
        is_same = math.isclose(old, new, rel_tol=1e-9, abs_tol=1e-7)
    else:
        is_same = old == new
    return {} if is_same else {path: f"{old!r} is now {new!r}"}


def changes(member):
    """Returns how a frozen member's result differs today."""
    now = members_today(job_of(member)).get(member)
    return {REFUSED: "it has no verdict now"} if now is None else differences(MEMBERS[member], now)
