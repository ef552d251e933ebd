"""With no job to open: a page that offers the recent jobs and the templates."""

import threading
from collections.abc import Callable, Iterable
from pathlib import Path
from socketserver import ThreadingMixIn
from typing import Any
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer, make_server

from beambook.book.source.names import refuse_unsafe_name
from beambook.inputs.problems import Refusal
from beambook.scaffold import TEMPLATES
from beambook.scaffold.project import start_project
from beambook.workbench.state import recent_jobs
from beambook.workbench.web import PREFIX, Environ, Json, Routes


class _Server(ThreadingMixIn, WSGIServer):
    daemon_threads = True


class _Silent(WSGIRequestHandler):
    def log_message(self, format: str, *args: Any) -> None:
        """Requests are not logged."""


def usual_parent() -> Path:
    """The folder in which a new job's own is made."""
    documents = Path.home() / "Documents"
    return (documents if documents.is_dir() else Path.home()) / "Beambook"


def choose_job(host: str, port: int, parent: Path) -> Path:
    """Serves the page until a job is chosen or is started in `parent`, and gives its folder. The port is then free."""
    chosen: list[Path] = []
    told = threading.Event()

    def session() -> Json:
        recent = [{"key": key, "name": path.name, "folder": str(path)} for key, path in recent_jobs().items()]
        return {"job": "", "recent": recent, "templates": TEMPLATES, "parent": str(parent)}

    def reopen(key: str) -> Json:
        if (folder := recent_jobs().get(key)) is None:
            raise Refusal("That job is no longer there.")
        chosen.append(folder)
        return {}

    def start(name: str, template: str) -> Json:
        refuse_unsafe_name(name := name.strip())
        if (parent / name).exists():
            raise Refusal(f"{parent / name} is there already. Choose another name.")
        start_project(parent / name, template or None)
        chosen.append(parent / name)
        return {}

    routes = Routes("start.html", session, [reopen, start])

    def application(environ: Environ, start_response: Callable[..., Any]) -> Iterable[bytes]:
        if not environ["PATH_INFO"].startswith(PREFIX):
            start_response("302 Found", [("Location", PREFIX)])
            return
        yield from routes(environ, start_response)
        if chosen:  # only now has the page had its answer
            told.set()

    with make_server(host, port, application, _Server, _Silent) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            while not told.wait(0.2):  # on Windows, a wait without an end would not see Ctrl+C
                pass
        finally:
            server.shutdown()
    return chosen[0]
