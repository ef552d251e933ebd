"""The small jobs that the second release got wrong, as they are frozen with it, and variations on them."""

from pathlib import Path

from tests.book.books import in_memory
from tests.release.frozen import HERE


def files_of(case):
    """A job that the release refused has no result to freeze, and so is kept here."""
    folder = next(
        each / case for each in (HERE / "76657bf/jobs", Path(__file__).parent / "refused") if (each / case).is_dir()
    )
    paths = (path for path in sorted(folder.rglob("*")) if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_text("utf-8") for path in paths}


def job(case, *changes, **files):
    """Each change is (file, old, new). Each keyword gives the text of another .yaml file."""
    texts = files_of(case) | {f"{name}.yaml": text for name, text in files.items()}
    for file, old, new in changes:
        assert old in texts[file]
        texts[file] = texts[file].replace(old, new)
    return in_memory(texts)


def ratio(book, member, check):
    return book.entries[member].design.checks[check].check.value


def warnings(book, member):
    return " ".join(book.entries[member].sheet.warnings)


def needs(book, member):
    return " ".join(requirement.text for requirement in book.entries[member].sheet.requirements)


def errors(book):
    return " ".join(map(str, book.problems))


def after_the_first_fix(book, member):
    """Returns the fix's words, and the book of the edited file."""
    entry = book.entries[member]
    fix = entry.design.advice.fixes[0]
    return fix.text, in_memory(
        {name: data.decode() for name, data in book.place.unsaved.items()} | {entry.file: fix.file}
    )
