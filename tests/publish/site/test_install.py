"""The package as a user gets it, in a clean environment outside the checkout. Needs a package index."""

import os
import shutil
import subprocess
import sys
import tomllib

import pytest
from uv import find_uv_bin

from tests.support import sites
from tests.support.beams import REPOSITORY

pytestmark = pytest.mark.slow
DEPENDENCIES = tomllib.loads((REPOSITORY / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
CLEAN = {name: value for name, value in sites.QUIET.items() if name not in ("VIRTUAL_ENV", "PYTHONPATH")}


def call(folder, *command):
    done = subprocess.run(command, cwd=folder, env=CLEAN, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def wheel(folder):
    call(REPOSITORY, find_uv_bin(), "build", "--wheel", "--out-dir", folder)
    return next(folder.glob("*.whl"))


def git_url(folder):
    """The work tree as git would commit it, so that a file which git ignores is missed here too."""
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(REPOSITORY / name, folder)
    shutil.copytree(REPOSITORY / "plugin", folder / "plugin")
    call(folder, "git", "init")
    call(folder, "git", "add", ".")
    call(
        folder, "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "--no-gpg-sign", "-mTest"
    )
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize(("source", "versions"), [(wheel, "highest"), (git_url, "lowest-direct")])
def test_a_new_job_builds(tmp_path, source, versions):
    """With the newest versions of our dependencies, and with the oldest that we allow."""
    (tmp_path / "source").mkdir()
    programs = tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    call(tmp_path, find_uv_bin(), "venv", "--python", sys.executable, "env")
    wanted = [source(tmp_path / "source"), *(DEPENDENCIES if versions == "lowest-direct" else ())]
    call(tmp_path, find_uv_bin(), "pip", "install", "--python", "env", "--resolution", versions, *wanted)
    call(tmp_path, programs / "beambook", "new", "job")
    call(tmp_path / "job", programs / "mkdocs", "build", "--strict")
    site = tmp_path / "job/site"
    assert "Every check passes" in (site / "beams/girder/index.html").read_text("utf-8")
    assert (site / "beams/calculations.pdf").read_bytes().startswith(b"%PDF")
    assert len(list((site / "assets/beambook").iterdir())) == 5
    licenses = (site / "assets/beambook/licenses.txt").read_text("utf-8")
    assert "Apache License" in licenses and "Plotly" in licenses and licenses.count("Permission is hereby granted") == 2
