"""The manual's examples run, and its tables are complete.

A YAML example starts with its file's path in a comment. Those of one page make one project.
"""

import re
import shlex
from pathlib import Path

import pytest

import beambook
from beambook.book.reading.vocabulary import schema
from beambook.cli import main
from beambook.document.project import Firm, Project
from beambook.inputs.quantities import units
from tests.support.attachments import pdf_of, png_of
from tests.support.beams import REPOSITORY, write

PAGES = {
    name: (REPOSITORY / "docs" / f"{name}.md").read_text(encoding="utf-8")
    for name in ("beam-file", "project", "load-paths", "slopes", "supports", "posts", "commands")
}
NAMED_FILES = {"logo.png": png_of(9, 9), "notes.md": "Notes", "plan.pdf": pdf_of("Plan")}
MANUAL = "\n".join(page.read_text(encoding="utf-8") for page in (REPOSITORY / "docs").glob("*.md"))


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```$", PAGES[page], re.MULTILINE | re.DOTALL)


def write_examples(page):
    files = {re.match(r"# (beams/\S+\.yaml)\n", block)[1]: block for block in blocks(page, "yaml")}
    assert len(files) == PAGES[page].count("```yaml")
    write(Path(), files | {f"beams/{name}": data for name, data in NAMED_FILES.items()})
    return [name for name in files if "/_" not in name]


def named(page):
    return set(re.findall(r"`([\w-]+)`", PAGES[page]))


@pytest.mark.parametrize("page", PAGES)
def test_the_examples_pass_without_a_warning_and_print_what_is_shown(run, page):
    beams = write_examples(page)
    done = run("check")
    assert (done.exit_code, done.stderr) == (0, "")
    in_one_file = len(re.findall(r"(?m)^  H\d: ", PAGES[page]))
    assert done.stdout.endswith(f"\n{len(beams) + max(in_one_file - 1, 0)} OK, 0 NG, 0 invalid\n")
    for block in blocks(page, "console"):
        command, _, output = block.partition("\n")
        assert run(*shlex.split(command.removeprefix("$ beambook "))).stdout == output


@pytest.mark.usefixtures("run")
def test_the_python_example(capsys):
    write_examples("commands")
    (program,) = blocks("commands", "python")
    exec(program)
    book, ratio, problem, *_ = capsys.readouterr().out.splitlines()
    assert book == "True []"
    assert 0 < float(ratio) < 1
    assert problem.startswith("beam.yaml 1 ")


def test_the_examples_of_units_are_read():
    table = PAGES["beam-file"].partition("## Units")[2].partition("| Temperature")[0]
    examples = re.findall(r"`(\d[^`]*)`", table)
    assert len(examples) > 20
    assert all(units.quantity(example).value > 0 for example in examples)


def objects_in(data):
    if isinstance(data, dict):
        yield data
    for child in data.values() if isinstance(data, dict) else data if isinstance(data, list) else ():
        yield from objects_in(child)


def test_every_key_is_in_the_manual():
    keys = {key for group in objects_in(schema()) for key in group.get("properties", ())}
    named = {*re.findall(r"`([\w'-]+)`", MANUAL), *re.findall(r"[{ ](\w+): ", MANUAL)}
    assert keys - named == {"runs", "f′c"}, "only other spellings of a key may be left out"
    in_example = set(re.findall(r"(\w+):", blocks("project", "yaml")[-1]))
    assert {*Project._fields, *Firm._fields} - in_example == {"named_files"}


def test_every_command_option_field_and_public_name_is_in_the_manual(run):
    write_examples("commands")
    result = beambook.check()
    for beam in result["beams"]:
        for group in (*beam["checks"].values(), *beam["supports"]):
            group.update({key: None for key in ("factors", "by_type") if key in group})
    columns = run("check", "--format", "csv").stdout.splitlines()[0].split(",")
    assert {*columns, *(key for group in objects_in(result) for key in group)} - named("commands") == set()
    options = [option.opts[0] for command in main.commands.values() for option in command.params]
    names = [*(f"`beambook {name}" for name in main.commands), *(f"`{name}" for name in beambook.__all__)]
    assert [name for name in (*names, *(o for o in options if o[0] == "-")) if name not in PAGES["commands"]] == []
