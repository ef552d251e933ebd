"""Builds the zip for Windows, on any system: a portable Python, Beambook's wheel and `Beambook.cmd`.

It needs `micromamba` and `uv` on the PATH, and reaches conda-forge and the package index.
"""

import argparse
import json
import shutil
import subprocess
import tempfile
from pathlib import Path

PYTHON = "3.12"
REPOSITORY = Path(__file__).resolve().parent.parent
_UNUSED = ("conda-meta", "include", "libs", "Scripts", "Tools", "bin", "lib", "share", "Library/include", "Library/lib")
_UNUSED += ("Lib/test", "Lib/idlelib", "Lib/ensurepip", "Lib/tkinter", "Lib/site-packages/bin", "etc")
_LAUNCHER = r"""@echo off
rem A double click opens the recent jobs and the templates. A folder that is dropped on this file opens that job.
rem In a terminal it takes any command, as in: Beambook.cmd check
setlocal
set "PATH=%~dp0python;%~dp0python\Library\bin;%PATH%"
if "%~1"=="" goto open
if exist "%~1" goto open
"%~dp0python\python.exe" -I -m beambook %*
exit /b %errorlevel%

:open
title Beambook
if not exist "%~dp0python\python.exe" echo Extract the whole zip first, and then start Beambook.cmd from its folder.
"%~dp0python\python.exe" -I -m beambook open %*
if errorlevel 1 pause
"""


def _run(*command: str | Path) -> None:
    subprocess.run(command, check=True)


def _install_python(folder: Path, scratch: Path) -> None:
    channel = ("--override-channels", "--channel", "conda-forge", "--root-prefix", str(scratch / "mamba"))
    _run("micromamba", "create", "-qy", "--platform", "win-64", *channel, "--prefix", folder, f"python={PYTHON}")
    for record in (json.loads(path.read_text("utf-8")) for path in (folder / "conda-meta").glob("*.json")):
        if (licenses := Path(record["extracted_package_dir"], "info/licenses")).is_dir():
            shutil.copytree(licenses, folder / "licenses" / record["name"])


def _install_beambook(folder: Path, scratch: Path) -> None:
    _run("uv", "build", "--quiet", "--wheel", "--out-dir", scratch, REPOSITORY)
    target = ("--python-platform", "windows", "--python-version", PYTHON, "--only-binary", ":all:")
    _run("uv", "pip", "install", "--quiet", *target, "--target", folder / "Lib/site-packages", *scratch.glob("*.whl"))
    for origin in folder.glob("Lib/site-packages/*.dist-info/direct_url.json"):  # it has a path of this machine
        origin.unlink()


def build(output: Path) -> None:
    with tempfile.TemporaryDirectory() as temporary:
        scratch = Path(temporary)
        top = scratch / "Beambook"
        python = top / "python"
        _install_python(python, scratch)
        _install_beambook(python, scratch)
        spelled = {path.relative_to(python).as_posix(): path for path in python.rglob("*")}  # `lib` is not `Lib`
        for name, path in spelled.items():
            if name in _UNUSED or path.name == "__pycache__":
                shutil.rmtree(path, ignore_errors=True)
            elif path.suffix == ".pdb":
                path.unlink(missing_ok=True)
        (top / "Beambook.cmd").write_text(_LAUNCHER, "ascii", newline="\r\n")
        shutil.copy(REPOSITORY / "LICENSE", top / "LICENSE.txt")
        output.parent.mkdir(parents=True, exist_ok=True)
        shutil.move(shutil.make_archive(str(scratch / "packed"), "zip", scratch, top.name), output)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("output", nargs="?", type=Path, default=REPOSITORY / "dist/Beambook-windows.zip")
    build(zip_file := parser.parse_args().output)
    print(f"Wrote {zip_file}, of {zip_file.stat().st_size // 1_000_000} MB.")
