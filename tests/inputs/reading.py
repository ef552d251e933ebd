"""Reading a beam from text that is typed line by line, so that no YAML writer tidies it."""

from dataclasses import replace

import pytest

from beambook import InputError
from beambook.book.reading.layers import read_layer
from beambook.book.reading.member import read_member
from tests.support.beams import BASE

LINES = {key: BASE[key] for key in ("material", "species", "grade", "size", "span", "bearing")}
LINES["loads"] = "\n  - {dead: 100 plf, live: 200 plf}"
VALUES = "Fb: 1200, Fv: 180, Fc_perp: 625, E: 1.6e6, Emin: 580000"
OWN_VALUES = {"species": None, "grade": None, "values": f"{{{VALUES}, G: 0.5}}"}


def typed(**keys):
    """The base beam with `keys` changed or added; None removes a key."""
    return "".join(f"{key}: {value}\n" for key, value in (LINES | keys).items() if value is not None)


def with_load(*entries, **keys):
    """The first of `entries` is on line 8."""
    return typed(loads="".join(f"\n  - {entry}" for entry in entries), **keys)


def read(content):
    return read_member("beam", read_layer(content.encode() if isinstance(content, str) else content, "beam.yaml"))


def meaning(content):
    """The beam, without what records how and where it was typed."""
    beam = read(content)
    return replace(beam, loads=tuple(replace(load, line=1, typed="", figures="") for load in beam.loads))


def problems(content):
    with pytest.raises(InputError) as refused:
        read(content)
    return refused.value.problems


def assert_refused(content, line, *words):
    """There is one problem, on `line`, and its message has each of `words`."""
    (problem,) = problems(content)
    assert (problem.file, problem.line) == ("beam.yaml", line), problem
    for word in words:
        assert word in problem.message, problem
