"""The zip for Windows, built by its own command and run under Wine."""

import contextlib
import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from tests.support import sites
from tests.support.beams import REPOSITORY
from tests.workbench.clients import Client, Refused

pytestmark = pytest.mark.wine
_COMPILER = "x86_64-w64-mingw32-gcc"


class Windows:
    """A Wine prefix of its own, with the zip unpacked in a folder whose name has a space."""

    def __init__(self, top):
        self.environment = {"PATH": os.environ["PATH"], "HOME": str(top), "LANG": "C.UTF-8"}
        self.environment |= {"WINEPREFIX": str(top / "wine"), "WINEDEBUG": "-all"}
        self.drive = top / "wine/drive_c"

    @contextlib.contextmanager
    def start(self, folder, *arguments):
        """Wine gives a program no standard streams unless they are pipes or a console."""
        call = ["call"] if any(" " in argument for argument in arguments) else []  # or cmd drops two of the quotes
        command = ["wine", "cmd", "/c", *call, r"C:\My Tools\Beambook\Beambook.cmd", *arguments]
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        with subprocess.Popen(command, cwd=folder, env=self.environment, encoding="utf-8", **pipes) as process:
            try:
                yield process
            finally:
                subprocess.run(["wineserver", "--kill"], env=self.environment)  # only what runs in this prefix

    def beambook(self, folder, *arguments):
        with self.start(folder, *arguments) as process:
            said, errors = process.communicate()
        assert "Traceback" not in errors
        return process.returncode, said


@pytest.fixture(scope="module")
def windows(tmp_path_factory):
    lacking = [program for program in ("wine", "micromamba", "uv", _COMPILER) if not shutil.which(program)]
    assert not lacking, "see the page on contributing for what this test needs"
    windows = Windows(top := tmp_path_factory.mktemp("windows"))
    subprocess.run([sys.executable, REPOSITORY / "tools/windows_zip.py", top / "Beambook.zip"], check=True)
    subprocess.run(["wine", "winecfg", "/v", "win10"], env=windows.environment, check=True, capture_output=True)
    with zipfile.ZipFile(top / "Beambook.zip") as archive:
        assert max(map(len, archive.namelist())) < 180  # Windows allows 260 characters, with the user's own folders
        archive.extractall(windows.drive / "My Tools")
    library, source = (
        windows.drive / "windows/system32/bcryptprimitives.dll",
        Path(__file__).with_name("random_bytes.c"),
    )
    if not library.exists():
        subprocess.run([_COMPILER, "-shared", "-o", library, source, "-ladvapi32"], check=True)
    return windows


def test_new_and_check_give_what_they_give_here(windows):
    assert windows.beambook(windows.drive, "new", "house", "--template", "house")[0] == 0
    code, there = windows.beambook(windows.drive / "house", "check", "--format", "csv")
    assert (code, there) == (0, sites.beambook(windows.drive / "house", "check", "--format", "csv").stdout)
    (windows.drive / "house/beams/main/B1.yaml").write_text("span: 9 ft\n")
    assert windows.beambook(windows.drive / "house", "check")[0] == 2


def test_a_dropped_folder_is_edited_issued_and_resubmitted(windows):
    (jobs := windows.drive / "My Jobs").mkdir()
    url, job = f"http://127.0.0.1:{(port := sites.free_port())}/", jobs / "Café St"
    with windows.start(windows.drive, r"C:\My Jobs", "--no-browser", "--port", str(port)):
        sites.wait_for(f"{url}_workbench/session", bool)
        Client(url)("start", name=job.name, template="remodel")
        sites.wait_for(f"{url}_workbench/session", lambda text: "addresses" in text)
        bench = Client(url)
        assert all(sites.fetch(f"{url}_workbench/{name}") for name in ("", "ace.js", "theme.css", "main.js"))
        assert bench.printed("issue", revision="A", description="For permit", brief=True)[1].startswith(b"%PDF")

        before = (job / "beams/new/B1.yaml").read_bytes()
        assert "bb-banner" in bench.edit("check", "new/B1", "span: 14 ft", "span: 13 ft")["page"]["html"]
        bench.edit("save", "new/B1", "Flush beam", "Kitchen beam")
        after = before.replace(b"span: 14 ft", b"span: 13 ft").replace(b"Flush beam", b"Kitchen beam")
        assert (b"\r\n" in before, (job / "beams/new/B1.yaml").read_bytes()) == (True, after)
        sites.wait_for(f"{url}beams/new/B1/", lambda page: "Kitchen beam" in page)
        assert "changed since A" in bench.printed("pdf", brief=True, since="A")[0]["told"][0]

        assert bench("rename", name="new/B1", to="new/B2")["relinked"] == ["new/P1"]
        bench("rename", name="new/H1", to="new/h1")
        assert "h1.yaml" in [path.name for path in (job / "beams/new").iterdir()]
        with pytest.raises(Refused, match="already"):
            bench("new", kind="beam", name="NEW/b2")
        bench("restore", key=bench("delete", name="new/B2", base=bench("open", name="new/B2")["version"])["key"])
    assert json.loads(sites.beambook(job, "check", "--format", "json").stdout)["ok"]
    assert "new/P1" in sites.beambook(job, "diff", "A").stdout
