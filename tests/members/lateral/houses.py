"""Small buildings for the tests of the lateral system."""

import json

import yaml

from tests.book.books import in_memory

SEISMIC = {"SDS": 1.0, "SD1": 0.6, "S1": 0.5}
ONE_STORY = {"main": {"height": "10 ft", "carries": "15 psf", "walls": "10 psf"}}
TWO_STORIES = {
    "upper": {"height": "8 ft", "carries": "15 psf", "walls": "10 psf"},
    "main": {"height": "10 ft", "floor_depth": "12 in", "carries": "12 psf", "walls": "10 psf"},
}
BOX = {
    "A": {"y": 0, "walls": ["0 to 10"]},
    "B": {"y": 20, "walls": ["0 to 40"]},
    "1": {"x": 0, "walls": ["0 to 20"]},
    "2": {"x": 40, "walls": ["0 to 20"]},
}


def files_of(lines=None, stories=ONE_STORY, plan=None, project=None, others=None, **keys):
    """A 40 by 20 ft box with 4,000 lb of wind at each level. `lines` add to its own, and None takes one away."""
    building = {"plan": plan or {"x": 40, "y": 20}, "roof": {"shape": "flat"}, "stories": stories}
    lateral = {
        "type": "lateral",
        "studs": "2x6 DF-L No.2 @ 16 in",
        "sheathing": "7/16 OSB 8d",
        "diaphragms": "15/32 OSB 8d",
        "forces": {name: {"wind": "4000 lb"} for name in stories},
        "lines": {name: line for name, line in (BOX | (lines or {})).items() if line},
    } | keys
    files = {
        "_project": {"code": "IBC 2021", "building": building} | (project or {}),
        "lateral": {key: value for key, value in lateral.items() if value is not None},
        **(others or {}),
    }
    return {  # by way of JSON, so that no value is written as an alias of another
        f"{name}.yaml": yaml.safe_dump(json.loads(json.dumps(each)), sort_keys=False, default_flow_style=None)
        for name, each in files.items()
    }


def shaken(force="4000 lb", stories=ONE_STORY, code="IBC 2021", project=None, **site):
    """Gives the keys for seismic load alone."""
    project = {"code": code, "site": {"seismic": SEISMIC | site}} | (project or {})
    return {"project": project, "stories": stories, "forces": {name: {"seismic": force} for name in stories}}


def sheets_in(files):
    book = in_memory(files)
    assert not book.problems
    return {name.removeprefix("lateral/"): entry.sheet for name, entry in book.entries.items()}


def sheets_of(lines=None, **keys):
    return sheets_in(files_of(lines, **keys))


def line_a(walls=("0 to 10",), own=None, **keys):
    typed = list(walls) if isinstance(walls, tuple) else walls
    return sheets_of({"A": {"y": 0, "walls": typed} | (own or {})}, **keys)["A"]


def story_of(line, story="main"):
    return line.values()["stories"][story]


def wall_of(line, story="main", number=1):
    return story_of(line, story)["walls"][number - 1]


def refusal_of(lines=None, **keys):
    problems = in_memory(files_of(lines, **keys)).problems
    assert problems
    return " ".join(map(str, problems))
