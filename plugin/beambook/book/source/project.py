"""The project file: the title block, and all else that is said once for the whole job."""

import re
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from beambook.book.reading.job import JOB_DEFAULTS, JOB_KEYS, NO_JOB, SITE_KEYS, Job, site_keys
from beambook.book.reading.layers import Layer, read_layer
from beambook.book.source.files import Files, NamedFiles
from beambook.book.source.listing import Listing
from beambook.book.source.names import PROJECT, id_key, id_of
from beambook.book.source.own_pages import image_of, own_page
from beambook.document.own_pages import OwnPage
from beambook.document.project import Criterion, Firm, Project, Revision
from beambook.inputs import fields, tree
from beambook.inputs.decoding import MAX_BYTES
from beambook.inputs.fields import Entry, Field, Log, Schema
from beambook.inputs.problems import InputError, Problem, Refusal, not_one_of, quoted
from beambook.inputs.tree import Items, Node, Pairs, Scalar
from beambook.sheets.member import level_of_snow

MAX_LOGO_BYTES = 5_000_000
_TITLE_BLOCK = {
    "name": "The project's name",
    "client": "The client",
    "location": "The site's town or county",
    "address": "The site's address",
    "job": "The job number",
    "engineer": "The engineer of record",
    "license": "The engineer's license number",
    "checker": "Who checked the calculations",
    "date": "The date",
    "revision": "The revision",
}
_MOST_ENTRIES = 50


class ProjectFile(NamedTuple):
    """`defaults` are the members' keys in it. `doubts` are warnings about how a figure was read."""

    project: Project
    job: Job
    defaults: Layer
    problems: list[Problem]
    doubts: tuple[Problem, ...] = ()


def project_in(top: Listing, files: Files) -> ProjectFile:
    """`top` lists the beams folder. A key that has a problem is left out of the project, and the others stay."""
    file, problems = top.settings.get(PROJECT), top.problems[PROJECT]
    if file is None:
        return ProjectFile(Project(), NO_JOB, Layer("", {}, tuple(problems)), problems)
    log, named = Log(file), NamedFiles(files)
    try:
        data = files.read(files.root / file, MAX_BYTES)
        keys = project_keys(files, named) | JOB_KEYS | SITE_KEYS | JOB_DEFAULTS
        entries = fields.entries(keys, tree.parse(data, file), "the project file", log)
    except Refusal as refusal:
        return _unread(file, [*problems, Problem(file, 1, f"The file cannot be read. {refusal}")])
    except InputError as error:
        return _unread(file, [*problems, *error.problems])
    except fields.Invalid:
        return _unread(file, [*problems, *log.problems])
    inside = list(_keys_inside(entries))
    reaches_all = bool(log.has_stray_key or problems or (inside and log.problems))
    job = Job(**{key: entries.pop(key).value for key in JOB_KEYS if key in entries})
    defaults = {key: entries.pop(key) for key in JOB_DEFAULTS if key in entries}
    job, about_the_site = _with_site(job, entries, defaults, log)
    reaches_all = reaches_all or None in [entry.value for entry in defaults.values()]
    layer = Layer(file, defaults, (*problems, *log.problems) if reaches_all else ())
    given = {key: entry.value for key, entry in entries.items() if entry.value is not None}
    if given.get("revisions"):
        latest = given["revisions"][-1]
        if given.get("revision", latest.revision) != latest.revision:
            message = f"`revision` is {quoted(given['revision'])}, but `revisions` ends with {quoted(latest.revision)}."
            log.add(entries["revision"].line, f"{message} Remove `revision`: the last of the list is printed.")
        given = {"revision": latest.revision, "date": latest.date} | given
    doubts = tuple(Problem(file, reading.line, reading.doubt) for reading in log.readings if reading.doubt)
    project = Project(**given, named_files=(*named.paths, *named.missing))
    return ProjectFile(project, job, layer, [*problems, *log.problems], (*doubts, *inside, *about_the_site))


def _with_site(
    job: Job, entries: dict[str, Entry], defaults: Mapping[str, Entry], log: Log
) -> tuple[Job, list[Problem]]:
    """Takes the site's keys out of `entries`. Gives the job with its site, and the warnings about that."""
    typed = {key: entries.pop(key).value for key in SITE_KEYS if key in entries}
    given = {key: entry.value for key, entry in defaults.items()}
    if not typed or None in (*typed.values(), *given.values()):
        return job._replace(has_site_error=bool(typed)), []
    from beambook.site_loads import review
    from beambook.site_loads.scope import RefusalAt

    try:
        site = review.job_site(typed.get("site"), typed.get("building"), given.get("code"), job.loads)
    except RefusalAt as refusal:
        log.add(refusal.line, str(refusal))
        return job._replace(has_site_error=True), []
    doubts = list(review.doubts(site, job.loads or (), level_of_snow(given.get("snow_level"), given.get("code"))))
    if criteria := entries.get("criteria"):
        doubts += [(criteria.line, text) for text in review.said_twice(site, (c.name for c in criteria.value or ()))]
    loads = job.loads and tuple(review.as_listed(site, load) for load in job.loads)
    return job._replace(site=site, loads=loads), [Problem(log.file, line, text) for line, text in doubts]


def _unread(file: str, problems: list[Problem]) -> ProjectFile:
    """It may name the code of every member, so none has a verdict."""
    return ProjectFile(Project(), Job(loads=None, has_site_error=True), Layer(file, {}, tuple(problems)), problems)


def _keys_inside(entries: Mapping[str, Entry]) -> Iterator[Problem]:
    """Yields a warning for each key that changes results, but stands where any name or text may."""
    weighty = {fields.key_form(key) for key in (*JOB_KEYS, *JOB_DEFAULTS)}
    for entry in entries.values():
        names = [(name.line, name.text) for name, _ in entry.node.pairs] if isinstance(entry.node, Pairs) else []
        if isinstance(entry.node, Scalar):
            names = [(entry.line, name) for name in re.findall(r"(?m)^\s*(\w+):", entry.node.text)]
        for line, name in names:
            if name.islower() and fields.key_form(name) in weighty:
                yield Problem(
                    entry.file,
                    line,
                    f"`{name}` stands inside `{entry.key}`, so it changes no member. Check its indent.",
                )


def project_keys(files: Files, named: NamedFiles) -> dict[str, Field]:
    """Each key fills the field of `Project` that has its name."""
    logo = fields.scalar(lambda name: image_of(named.read(name, MAX_LOGO_BYTES), name, MAX_LOGO_BYTES), "logo.png")
    firm = dict.fromkeys(Firm._fields, fields.text()) | {"logo": logo}
    revision = fields.group(dict.fromkeys(Revision._fields, fields.text()), _revision)
    title_block = {
        key: fields.text().described(f"{words}, for the title block.") for key, words in _TITLE_BLOCK.items()
    }
    return title_block | {
        "disclaimer": fields.text(lines=True).described("Small print at the end of each member's page."),
        "local_code": fields.text("2022 OSSC").described(
            "The state's or the city's code, which is printed with `code`."
        ),
        "firm": fields.group(firm, lambda given, _: Firm(**given)).described("Your firm, for the title block."),
        "criteria": Field(_criteria, {"type": "object"}).described("Lines of text for the design criteria, by name."),
        "order": _each_once(fields.scalar(lambda typed: _folder(typed, files), "roof"), str).described(
            "The folders, in the order of the book."
        ),
        "pages": _each_once(_page(named), lambda page: page.file).described("Your own pages, pictures and PDFs."),
        "revisions": _oldest_first(_each_once(revision, lambda row: row.revision)).described(
            "The table of revisions, the oldest first."
        ),
    }


def schema() -> Schema:
    """For editors. No file is read in making it."""
    files = Files(Path(), Path())
    keys = project_keys(files, NamedFiles(files)) | JOB_KEYS | site_keys() | JOB_DEFAULTS
    return fields.file_schema("Beambook project", keys)


def _each_once(item: Field, name_of: Callable[[Any], str]) -> Field:
    listed = fields.listed(item, _MOST_ENTRIES)

    def read(node: Node, key: str, log: Log) -> Any:
        values = listed.read(node, key, log)
        names = list(map(name_of, values))
        for index, name in enumerate(names):
            if name in names[:index] and isinstance(node, Items):
                raise log.add(node.items[index].line, f"`{key}` lists {quoted(name)} twice. Keep one.")
        return values

    return Field(read, listed.schema)


def _folder(typed: str, files: Files) -> str:
    """A folder's path as it is spelled on disk."""
    path = ""
    for part in typed.strip().replace("\\", "/").strip("/").split("/"):
        listing = Listing(files, path)
        lists = {key: [id_of(same[0])] for key, same in listing.beams.items() if key == id_key(part)}
        inside = {
            key: same for key, same in lists.items() if _has_members(listing.beams[key][0], files)
        } | listing.folders
        if id_key(part) not in inside:
            choices = [folder for same in inside.values() for folder in same]
            if not choices:
                raise Refusal(f"{quoted(typed)} is not a folder of the beams folder. Remove it from the list.")
            raise Refusal(not_one_of(typed, "a folder of the beams folder", choices))
        path = inside[id_key(part)][0]
    return path


def _has_members(file: str, files: Files) -> bool:
    """A file that cannot be read may have them, and has an error of its own."""
    layer = read_layer(files.read(files.root / file, MAX_BYTES), file)
    return layer.members is not None or layer.entries is None


def _page(named: NamedFiles) -> Field:
    def build(given: dict[str, Any], node: Node) -> OwnPage:
        if not given.get("file"):
            raise Refusal("A page needs its `file`, like `{file: plan.pdf, title: Key plan}`.")
        return own_page(given["file"], given.get("title", ""), node.line, named)

    def read_name(node: Node, key: str, log: Log) -> Any:
        return fields.scalar(lambda name: build({"file": name.strip()}, node), "notes.md").read(node, key, log)

    name = fields.scalar(str.strip, "plan.pdf")
    return fields.either(Field(read_name, name.schema), fields.group({"file": name, "title": fields.text()}, build))


def _revision(given: dict[str, Any], _: Pairs) -> Revision:
    if not given.get("revision"):
        raise Refusal("Each of `revisions` needs its `revision`, like `{revision: B, date: 2026-03-04}`.")
    return Revision(**given)


def _day(text: str) -> tuple[int, ...] | None:
    """The year, month and day of a date that is written as 2026-03-04 or 3/4/2026."""
    found = re.fullmatch(r"(?P<y>\d{4})-(?P<m>\d\d?)-(?P<d>\d\d?)", text)
    found = found or re.fullmatch(r"(?P<m>\d\d?)/(?P<d>\d\d?)/(?P<y>\d{4})", text)
    return tuple(map(int, found.group("y", "m", "d"))) if found else None


def _oldest_first(revisions: Field) -> Field:
    """The last revision goes into every title block, so a list in the other order would print the wrong one."""

    def read(node: Node, key: str, log: Log) -> Any:
        rows = revisions.read(node, key, log)
        days = [day for row in rows if (day := _day(row.date))]
        if days and days[-1] < days[0]:
            raise log.add(node.line, "The last of `revisions` is dated before the first. List the oldest first.")
        return rows

    return Field(read, revisions.schema)


def _labeled(node: Node, key: str, log: Log) -> list[tuple[Scalar, Node]]:
    """A group whose keys are the user's own words."""
    if not isinstance(node, Pairs):
        raise log.add(node.line, f"`{key}` takes `name: text` pairs, like `Wind: 110 mph, exposure B`.")
    names = [name.text for name, _ in node.pairs]
    for index, (name, value) in enumerate(node.pairs):
        if name.text in names[:index]:
            raise log.add(name.line, f"{quoted(name.text)} is repeated in `{key}`. Keep one.")
        if isinstance(value, Scalar) and not value.text.strip():
            fix = "Put text that starts with `#`, or that has a comma inside brackets, in quotes."
            raise log.add(name.line, f"{quoted(name.text)} in `{key}` has no text. {fix}")
    return node.pairs


def _criteria(node: Node, key: str, log: Log) -> tuple[Criterion, ...]:
    text = fields.text(longest=2000)

    def parts(name: str, value: Node) -> list[tuple[str, str]]:
        if isinstance(value, Pairs):
            return [(label.text, text.read(part, label.text, log)) for label, part in _labeled(value, name, log)]
        if isinstance(value, Items):
            return [("", line) for line in fields.listed(text, _MOST_ENTRIES).read(value, name, log)]
        return [("", text.read(value, name, log))]

    return tuple(Criterion(name.text, tuple(parts(name.text, value))) for name, value in _labeled(node, key, log))
