"""Beams for tests, written as a user would write them."""

from pathlib import Path

import yaml

import beambook
from beambook.book.reading.layers import read_layer
from beambook.book.reading.member import read_member
from beambook.members.beam.design import BeamDesign

REPOSITORY = Path(__file__).parents[2]
BASE = {
    "material": "sawn",
    "species": "Douglas Fir-Larch",
    "grade": "No.2",
    "size": "4x12",
    "span": "12 ft",
    "bearing": "3 in",
    "lateral_support": "braced",
    "self_weight": False,
    "loads": [{"dead": "100 plf", "live": "200 plf"}],
}
GLULAM = {"material": "glulam", "species": None, "grade": "24F-V4 DF/DF", "size": "5.125x15"}
LVL = {"material": "lvl", "species": None, "grade": "Microllam 2.0E-2600Fb", "size": "1.75x11.875"}


def text(**keys):
    """The base beam with `keys` changed; None removes a key."""
    given = {key: value for key, value in (BASE | keys).items() if value is not None}
    return yaml.safe_dump(given, sort_keys=False, allow_unicode=True, width=10_000)


def checked(**keys):
    return beambook.check_text(text(**keys))


def designed(**keys):
    return BeamDesign(read_member("beam", read_layer(text(**keys).encode(), "beam.yaml")))


def write(folder, files):
    """`files` maps a path to its bytes, its text, or the keys of a beam."""
    for name, content in files.items():
        content = text(**content) if isinstance(content, dict) else content
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder


def by_id(result):
    return {beam["id"]: beam for beam in result["beams"]}
