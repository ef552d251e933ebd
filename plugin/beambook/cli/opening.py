"""The command that opens a job in the browser."""

import socket
import sys
import threading
import time
from contextlib import closing, suppress
from pathlib import Path

import click

from beambook.book.source.configuration import DEFAULT_FOLDER, configuration_in, configured
from beambook.book.source.locate import Place, locate
from beambook.book.source.names import role_of
from beambook.cli.common import INVALID
from beambook.inputs.problems import Refusal

_HOST = "127.0.0.1"
_USUAL_PORT = 8347
"""It is tried first, so that a tab which was left open finds its job again."""


@click.command("open")
@click.argument("folder", metavar="[DIR]", required=False, type=click.Path(exists=True, path_type=Path))
@click.option("--port", type=click.IntRange(1, 65535), help="The port to serve on. By default, a free one.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def open_job(folder: Path | None, port: int | None, no_browser: bool) -> None:
    """Edit a job in the browser. With no job, choose a recent one or a template there."""
    from beambook.plugin.opening import serve
    from beambook.workbench import choosing, state
    from beambook.workbench.web import PREFIX

    place, port = job_in(folder or Path()), _free_port(port)
    click.echo(f"Beambook is at http://{_HOST}:{port}{PREFIX}\nKeep this window open while you work. Ctrl+C ends it.")
    if not no_browser:
        threading.Thread(target=_open_browser, args=(port, PREFIX), daemon=True).start()
    if place is None:
        chosen = choosing.choose_job(_HOST, port, folder.resolve() if folder else choosing.usual_parent())
        place = job_in(chosen) or Place(chosen, chosen)
    state.remember_job(place.project)
    try:
        serve(place, f"{_HOST}:{port}")
    except Refusal as refusal:
        click.echo(f"error: {refusal}", err=True)
        sys.exit(INVALID)


def job_in(path: Path) -> Place | None:
    """Gives the job that a folder or a file belongs to. A folder of jobs is none."""
    folder = (path if path.is_dir() else path.parent).resolve()
    for outer in (folder, *folder.parents):
        if configuration_in(outer) and (found := configured(outer)):
            return Place(*found)
    if (folder / DEFAULT_FOLDER).is_dir():
        folder /= DEFAULT_FOLDER
    place = locate([folder])[0]._replace(chosen=())
    has_members = any(role_of(child.name) for child in place.root.iterdir())
    return place if has_members or place.root != place.project else None


def _free_port(asked: int | None) -> int:
    for port in [asked] if asked else [_USUAL_PORT, 0]:
        with socket.socket() as probe, suppress(OSError):
            if sys.platform != "win32":  # there, this option would take a port that is in use
                probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            probe.bind((_HOST, port))
            return int(probe.getsockname()[1])
    raise click.UsageError(f"Port {asked} is in use. Leave `--port` out, and a free one is chosen.")


def _open_browser(port: int, workbench: str) -> None:
    """Waits for the first build. A site with `workbench: false` opens at its home page."""
    import http.client
    import webbrowser

    while True:
        with suppress(OSError, http.client.HTTPException), closing(http.client.HTTPConnection(_HOST, port)) as server:
            server.request("GET", workbench)
            webbrowser.open(f"http://{_HOST}:{port}{workbench if server.getresponse().status == 200 else '/'}")
            return
        time.sleep(0.1)
