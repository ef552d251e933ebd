"""The commands, flags, Python names, options and schemas that each release offered."""

import json
from pathlib import Path

import jsonschema
import pytest
import yaml

import beambook
from tests.release import interface
from tests.release.frozen import HERE, MEMBERS, RELEASES, folder_of, job_of, record, today
from tests.release.interface import run

JOBS = HERE / "0341e7a" / "jobs"
SCHEMAS = [file.relative_to(HERE).as_posix() for file in sorted(HERE.glob("*/*schema.json"))]


@pytest.mark.parametrize("release", RELEASES)
def test_commands_keep_their_flags_and_choices(release):
    now = interface.names()["commands"]
    for command, flags in record(f"{release}/names.json")["commands"].items():
        for flag, choices in flags.items():
            assert set(now[command][flag]) >= set(choices), (command, flag)


@pytest.mark.parametrize("release", RELEASES)
def test_python_names_keep_their_arguments(release):
    now = interface.names()["python"]
    for name, arguments in record(f"{release}/names.json")["python"].items():
        assert now[name][: len(arguments)] == arguments, name


@pytest.mark.parametrize("release", RELEASES)
def test_plugin_options_keep_their_defaults(release):
    assert interface.names()["plugin_options"].items() >= record(f"{release}/names.json")["plugin_options"].items()


def test_exit_codes():
    assert [run("check", JOBS / job).exit_code for job in ("new-job", "shear-face", "absent")] == [0, 1, 2]
    assert run("size", JOBS / "new-job/joist.yaml", "--all").exit_code == 0
    assert [run("materials", word).exit_code for word in ("fir", "granite")] == [0, 1]
    assert [run(flag).exit_code for flag in ("--version", "-h", "--help")] == [0, 0, 0]


def test_the_command_and_the_function_give_the_results_that_are_compared():
    result, schedule = today("76657bf/new-job")
    folder = folder_of("76657bf/new-job")
    assert json.loads(run("check", folder, "--format", "json").stdout) == beambook.check(folder) == result
    assert run("check", folder, "--format", "csv").stdout == schedule


def test_python_calls():
    assert beambook.check_beam(path=JOBS / "new-job/joist.yaml")["id"] == "joist"
    assert beambook.check_text(text=(JOBS / "plate/lvl-on-plate.yaml").read_text("utf-8"))["id"] == "beam"
    with pytest.raises(beambook.InputError) as caught:
        beambook.check_text("span: 12 lb")
    file, line, message = problem = caught.value.problems[0]
    assert (problem.file, problem.line, problem.message) == (file, line, message)


def schema_today(name):
    return json.loads(run("schema", *["--project"] * name.endswith("project-schema.json")).stdout)


def keys_in(schema):
    """Returns the name of every key that a schema describes, at any depth."""
    if isinstance(schema, list):
        return {key for part in schema for key in keys_in(part)}
    if isinstance(schema, dict):
        return set(schema.get("properties", {})) | keys_in(list(schema.values()))
    return set()


@pytest.mark.parametrize("name", SCHEMAS)
def test_a_schema_keeps_every_key(name):
    old, new = record(name), schema_today(name)
    assert old["properties"].keys() - new["properties"].keys() == set()
    assert keys_in(old) - keys_in(new) == set()


@pytest.mark.slow
@pytest.mark.parametrize("name", SCHEMAS)
def test_a_schema_accepts_the_files_that_it_did(name):
    release, schema_file = name.split("/")
    if schema_file == "schema.json":
        members = [member for member in MEMBERS if member.startswith(release)]
        files = [folder_of(job_of(member)) / f"{MEMBERS[member]['id']}.yaml" for member in members]
    else:
        files = (HERE / release).glob("jobs/*/_project.yaml")
    schemas = (record(name), schema_today(name))
    old, new = (jsonschema.validators.validator_for(schema)(schema) for schema in schemas)
    keys = {file: yaml.safe_load(file.read_bytes()) for file in filter(Path.exists, files)}
    accepted = [file for file in keys if old.is_valid(keys[file])]
    assert accepted
    assert [file for file in accepted if not new.is_valid(keys[file])] == []
