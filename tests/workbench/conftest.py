import contextlib

import pytest

from tests.support import sites
from tests.support.beams import write
from tests.workbench import clients


@pytest.fixture(autouse=True)
def own_home(tmp_path, monkeypatch):
    """Unsaved text and recent jobs are kept for the test alone, by its own process and by those that it starts."""
    monkeypatch.setenv("BEAMBOOK_HOME", str(tmp_path / "home"))
    monkeypatch.setitem(sites.QUIET, "BEAMBOOK_HOME", str(tmp_path / "home"))


@pytest.fixture
def beams(tmp_path):
    """A joist on a girder, on a post and a footing."""
    write(tmp_path / "job/beams", clients.JOB)
    return tmp_path / "job/beams"


@pytest.fixture
def start(beams):
    """Starts a server on the job. A second call stands for a restart."""
    with contextlib.ExitStack() as servers:
        yield lambda: servers.enter_context(clients.served(beams))


@pytest.fixture
def bench(start):
    return start()
