"""A workbench on loopback, and a client that asks it as its page does."""

import contextlib
import http.client
import json
import threading
import time
from urllib.parse import urlsplit
from wsgiref.simple_server import WSGIRequestHandler, make_server

from beambook.book.source.locate import Place
from beambook.workbench.mounting import Site, Workbench

JOB = {
    "_project.yaml": "# The job\nname: Test job\nloads:\n  floor: {dead: 12 psf, live: 40 psf}\n",
    "_defaults.yaml": "species: DF-L\ngrade: No.2\nlateral_support: braced\n",
    "floor/J1.yaml": "size: 2x10 @ 16 in\nspan: 12 ft\nbearing: 2 in\nloads: [{load: floor}]\n",
    "floor/B1.yaml": (
        "# The girder\nsize: 4x12   # as drawn\nspan: 9 ft\nbearing: 3 in\nloads:\n"
        "  - {reaction: J1, support: left}  # from the joists\n"
    ),
    "below/P1.yaml": "type: post\nsize: 4x4\nheight: 8 ft\nloads: [{reaction: B1, support: 1}]\n",
    "below/F1.yaml": "type: footing\nsize: auto\nloads: [{reaction: below/P1}]\n",
}


class Refused(Exception):
    pass


class Client:
    def __init__(self, url):
        self.address = urlsplit(url).netloc
        self.token = json.loads(self.send("GET", "session")[1])["token"]

    def send(self, method, name, body=None, **headers):
        """Gives the status and the body. A header that is None is left out."""
        usual = {"Origin": f"http://{self.address}", "X-Beambook-Token": getattr(self, "token", None)}
        given = usual | {key.replace("_", "-"): value for key, value in headers.items()}
        with contextlib.closing(http.client.HTTPConnection(self.address, timeout=120)) as server:
            server.request(method, f"/_workbench/{name}", body, {k: v for k, v in given.items() if v is not None})
            response = server.getresponse()
            return response.status, response.read()

    def __call__(self, action, /, **arguments):
        status, body = self.send("POST", action, json.dumps(arguments))
        assert status == 200, body
        answer = body if body.startswith(b"%PDF") else json.loads(body)
        if isinstance(answer, dict) and "refused" in answer:
            raise Refused(answer["refused"])
        return answer

    def edit(self, action, name, old, new):
        """Checks or saves a file's text with one part replaced."""
        opened = self("open", name=name)
        text, base = opened["draft"].values() if opened["draft"] else (opened["saved"], opened["version"])
        assert old in text
        return self(action, name=name, text=text.replace(old, new), base=base)

    def printed(self, action, **arguments):
        """Gives the last word on its progress, and the PDF."""
        self(action, **arguments)
        while not (progress := self("progress"))["isDone"]:
            time.sleep(0.05)
        return progress, self("download")


class _Silent(WSGIRequestHandler):
    def log_message(self, *_):
        """Requests are not logged."""


@contextlib.contextmanager
def served(root):
    site = Site(Place(root, root.parent), "/", {}, "indigo")
    with make_server("127.0.0.1", 0, Workbench(None, lambda: site), handler_class=_Silent) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield Client(f"http://127.0.0.1:{server.server_port}/")
        finally:
            server.shutdown()


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}
