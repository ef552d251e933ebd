"""Posts for tests, written as a user would write them."""

import yaml

import beambook
from beambook.book.reading.layers import read_layer
from beambook.book.reading.member import read_member
from beambook.calc.expression import steps_behind
from beambook.members.post.design import PostDesign

BASE = {
    "type": "post",
    "material": "sawn",
    "species": "Douglas Fir-Larch",
    "grade": "No.1",
    "size": "4x4",
    "height": "8 ft",
    "self_weight": False,
    "loads": [{"dead": "1000 lb", "live": "2000 lb"}],
}
STUDS = {"size": "2x6", "grade": "No.2", "spacing": "16 in", "bracing": {"weak": "sheathed"}}
PSL = {"material": "psl", "species": None, "grade": "Parallam 1.8E", "size": "3.5x3.5"}
GLULAM = {"material": "glulam", "species": None, "grade": "Combination 2 DF", "size": "5.125x6"}
STEEL = {"material": None, "species": None, "grade": None, "size": "Pipe3STD"}


def text(**keys):
    """The base post with `keys` changed; None removes a key."""
    given = {key: value for key, value in (BASE | keys).items() if value is not None}
    return yaml.safe_dump(given, sort_keys=False, allow_unicode=True, width=10_000)


def checked(**keys):
    return beambook.check_text(text(**keys))


def designed(**keys):
    return PostDesign(read_member("post", read_layer(text(**keys).encode(), "post.yaml")))


def working(design, name, combination=None):
    """The figures of a check's worst case, in one combination or in all, by symbol; with `ratio` and `capacity`."""
    findings = [f for f in design.result.findings[name] if f.combination.name == combination]
    finding = max(findings, key=lambda f: f.ratio) if combination else design.checks[name]
    check = finding.check
    givens = [*check.factors, *steps_behind([*finding.before, check.demand, check.capacity])]
    return {given.symbol: given.value for given in givens} | {
        "ratio": check.value,
        "demand": check.demand.value,
        "capacity": check.capacity.value,
    }


def allowable(**keys):
    """The most live load, in pounds, under which the post passes."""
    return designed(**keys | {"loads": [{"live": "100 lb"}]}).values()["P_allowable"]
