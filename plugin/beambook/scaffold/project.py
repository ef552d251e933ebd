"""Copying the template. Its `dot-` names become hidden ones, which packaging and git would otherwise act on."""

import json
import os
import re
from contextlib import ExitStack
from importlib import metadata
from pathlib import Path
from urllib.parse import urlsplit

from beambook.book.reading.vocabulary import schema
from beambook.book.source.project import schema as project_schema
from beambook.inputs.problems import InputError, Problem, not_one_of
from beambook.publish.replacing import naming
from beambook.scaffold import TEMPLATES

_TEMPLATE = Path(__file__).parent / "template"
_JOBS = Path(__file__).parent / "jobs"
SITE_SETTINGS = _TEMPLATE / "mkdocs.yml"
UNKNOWN_SOURCE = "git+https://example.com/replace-with-the-address-of/beambook.git"


def source() -> str:
    """The public git address that this copy was installed from, for a workflow to install it from."""
    try:
        origin = json.loads(metadata.distribution("mkdocs-beambook").read_text("direct_url.json") or "{}")
    except metadata.PackageNotFoundError:
        return UNKNOWN_SOURCE
    address = urlsplit(origin.get("url", ""))
    if "vcs_info" in origin and address.scheme == "https" and "@" not in address.netloc and not address.query:
        return f"git+{address.geturl()}@{origin['vcs_info']['commit_id']}"
    return UNKNOWN_SOURCE


def start_project(folder: Path, template: str | None = None) -> None:
    """Write a project with two sample beams, or with the job that `template` names in `TEMPLATES`.

    Nothing is written if any of its files is there already, and nothing is left if one cannot be written.
    """
    files = _files(template)
    folders = sorted({folder / parent for name in files for parent in Path(name).parents})
    taken = [path for path in folders if os.path.lexists(path) and not path.is_dir()]
    taken += [folder / name for name in files if os.path.lexists(folder / name)]
    if taken:
        raise InputError(Problem(str(path), 1, "This file is there already. Choose another folder.") for path in taken)
    with ExitStack() as undo:
        for path in (*reversed(folder.parents), *folders):
            if not path.is_dir():
                path.mkdir()
                undo.callback(path.rmdir)
        for name, text in files.items():
            with naming(folder / name), (folder / name).open("x", encoding="utf-8") as file:
                undo.callback((folder / name).unlink)
                file.write(text)
        undo.pop_all()


def _files(template: str | None) -> dict[str, str]:
    files = {re.sub(r"^dot-", ".", name): text for name, text in _texts_in(_TEMPLATE).items()}
    if template is not None:
        if template not in TEMPLATES:
            raise InputError([Problem("template", 1, not_one_of(template, "a template", TEMPLATES))])
        files = {name: text for name, text in files.items() if not name.startswith("beams/")}
        files |= {f"beams/{name}": text for name, text in _texts_in(_JOBS / template).items()}
    files["requirements.txt"] += f"mkdocs-beambook @ {source()}\n"
    files["beam.schema.json"] = json.dumps(schema(), indent=2) + "\n"
    files["project.schema.json"] = json.dumps(project_schema(), indent=2) + "\n"
    return files


def _texts_in(folder: Path) -> dict[str, str]:
    paths = filter(Path.is_file, sorted(folder.rglob("*")))
    return {path.relative_to(folder).as_posix(): path.read_text(encoding="utf-8") for path in paths}
