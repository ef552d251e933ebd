"""`_project.yaml` and its logo."""

import pytest

from tests.book.books import book_of
from tests.support.beams import write

PNG = b"\x89PNG\r\n\x1a\n"


def with_project(folder, text):
    return book_of(folder, {"_project.yaml": text, "a.yaml": {}})


def test_the_title_block_is_as_typed(tmp_path):
    text = """
        Name: "Lot #4"
        client: NO
        location: 12 Main St
        job: 0123
        engineer: E
        checker: C
        date: 2026-1-2
        revision: 1.10
        disclaimer: |
          One.
          Two.
        firm: {name: F, address: A, phone: 555-0100, website: example.com}
    """
    project = with_project(tmp_path, text.encode("utf-16")).project
    assert [text for _, text in project.facts] == ["Lot #4", "NO", "12 Main St", "0123", "E", "C", "2026-1-2", "1.10"]
    assert project.disclaimer == "One.\nTwo."
    assert (project.firm.name, project.firm.contact) == ("F", ["A", "555-0100", "example.com"])


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("enginer: E", "Did you mean `engineer`?"),
        ("job: #123", "comment"),
        ("firm: Acme", "name, address"),
        ("firm: {logo: gone.png}", "no such file"),
        ("firm: {logo: a.yaml}", "not a PNG"),
    ],
)
def test_refused(tmp_path, line, words):
    book = with_project(tmp_path, f"name: Job\n{line}\n")
    (problem,) = book.problems
    assert not book.ok
    assert str(problem).startswith("_project.yaml:2: ")
    assert words in problem.message


@pytest.mark.parametrize(
    ("file", "typed"),
    [("beams/art/l.png", "art\\l.png"), ("docs/l.png", "docs/l.png"), ("docs/l.png", "../docs/l.png")],
)
def test_a_logo_in_the_project(tmp_path, file, typed):
    write(tmp_path, {file: PNG})
    assert with_project(tmp_path, f"firm:\n  logo: {typed}").project.firm.logo == (".png", PNG)


@pytest.mark.parametrize("typed", ["../../secret.png", "{outside}", "link.png", "../link/secret.png"])
def test_a_logo_outside_the_project_is_not_read(tmp_path, typed):
    write(tmp_path, {"secret.png": PNG, "job/beams/a.yaml": {}})
    (tmp_path / "job/beams/link.png").symlink_to(tmp_path / "secret.png")
    (tmp_path / "job/link").symlink_to(tmp_path)
    book = with_project(tmp_path / "job", f"firm:\n  logo: {typed.format(outside=tmp_path / 'secret.png')}")
    (problem,) = book.problems
    assert book.project.firm.logo is None
    assert "outside the project" in problem.message


def test_a_logo_over_the_limit(tmp_path):
    write(tmp_path, {"beams/l.png": PNG + bytes(5_000_000)})
    assert "at most 5 MB" in with_project(tmp_path, "firm: {logo: l.png}").problems[0].message
