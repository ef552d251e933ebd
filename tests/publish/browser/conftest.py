import pytest

from tests.benchmark import books, house
from tests.support import sites

LINKED = {
    "floor/joist.yaml": {"mark": "F1", "title": "Floor joist"},
    "floor/girder.yaml": {"mark": "F4", "title": "Main girder", "loads": [{"reaction": "F1", "support": 1, "at": 4}]},
}


@pytest.fixture
def sample(tmp_path):
    """Makes a project of a girder and the joist that it carries, with the given settings."""
    return lambda **config: sites.project(tmp_path / "job", LINKED, **config)


@pytest.fixture(scope="session")
def book(chromium, tmp_path_factory):
    """The address, under a subpath, of the schedule of a house that has every kind of member."""
    top = tmp_path_factory.mktemp("host")
    sites.build(books.job(top / "job", house.MEMBERS))
    with sites.static_host(top) as url:
        yield f"{url}job/site/beams/"
