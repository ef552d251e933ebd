"""Records what the installed release gives: `python -m tests.release.freeze FOLDER JOB...`.

FOLDER holds `jobs/` and the `mkdocs.yml` that `beambook new` writes. Each JOB that is named also has its site built,
for its addresses. This is run once, at the release's commit.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.release import interface

SENTENCES = ("warnings", "cures", "requirements")


def results_text(job):
    """Returns a job's JSON with a member to a line. Figures keep 11 digits, and sentences are left out."""
    printed = interface.run("check", job, "--format", "json").stdout
    result = json.loads(printed, parse_float=lambda figure: float(f"{float(figure):.11g}"))
    fields = []
    for name, value in result.items():
        if isinstance(value, list) and value:
            rows = [row | {key: [] for key in SENTENCES if key in row} for row in value]
            fields.append(f'"{name}":[\n' + ",\n".join(map(_compact, rows)) + "\n]")
        else:
            fields.append(f'"{name}":{_compact(value)}')
    return "{" + ",".join(fields) + "}\n"


def site_addresses(folder, job):
    with tempfile.TemporaryDirectory() as temporary:
        project = interface.project(folder, job, Path(temporary))
        subprocess.run([sys.executable, "-m", "mkdocs", "build", "-q"], cwd=project, check=True)
        return interface.addresses(project / "site")


def freeze(folder, published_jobs):
    files = {}
    for job in sorted((folder / "jobs").iterdir()):
        files[f"results/{job.name}.json"] = results_text(job)
        files[f"results/{job.name}.csv"] = interface.run("check", job, "--format", "csv").stdout
    for name, flags in {"schema.json": [], "project-schema.json": ["--project"]}.items():
        if schema := interface.run("schema", *flags).stdout:
            files[name] = _compact(json.loads(schema)) + "\n"
    files["names.json"] = _by_line(interface.names())
    for job in published_jobs:
        files[f"addresses/{job}.json"] = _by_line(site_addresses(folder, job))
    for name, text in files.items():
        if not (folder / name).exists():  # a record is never made again
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_text(text, "utf-8")


def _compact(value):
    return json.dumps(value, separators=(",", ":"), ensure_ascii=False)


def _by_line(mapping):
    return "{\n" + ",\n".join(f"{_compact(key)}:{_compact(value)}" for key, value in mapping.items()) + "\n}\n"


if __name__ == "__main__":
    freeze(Path(sys.argv[1]).resolve(), sys.argv[2:])
