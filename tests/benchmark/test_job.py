"""The benchmark's job is what the performance page says that it is."""

import beambook
from beambook.book.book import read_books
from tests.benchmark import books, house


def test_every_gravity_kind_with_a_fifth_failing_and_a_fifth_on_auto(tmp_path):
    (book,) = read_books([books.job(tmp_path, 100)])
    assert book.problems == () and len(book.designs) == 100
    assert {design.member.kind for design in book.designs} == {"beam", "post", "footing"}
    assert sum(not design.ok for design in book.designs) == 20
    assert sum("size: auto" in path.read_text() for path in tmp_path.rglob("*.yaml")) == 20
    assert book.entries[house.SAVED].verdict == "OK"


def test_the_roofs_load_reaches_half_of_the_members(tmp_path):
    def results():
        result = beambook.check(str(tmp_path))
        return [*result["beams"], *result["posts"], *result["footings"]]

    books.job(tmp_path, house.MEMBERS)
    before = results()
    project = tmp_path / "beams/_project.yaml"
    project.write_text(project.read_text().replace("snow: 25", "snow: 25.1"))
    assert sum(old != new for old, new in zip(before, results(), strict=True)) == house.MEMBERS / 2


def test_the_one_member_book_has_no_mistake(tmp_path):
    (book,) = read_books([books.one_member(tmp_path)])
    assert book.problems == () and [design.ok for design in book.designs] == [True]
