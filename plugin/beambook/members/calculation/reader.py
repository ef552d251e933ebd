"""The keys of a calculation, and from them to its steps and checks."""

import re
from collections.abc import Iterator
from typing import Any

from beambook.inputs import fields
from beambook.inputs.fields import Field, Invalid, Log
from beambook.inputs.keys import Keys
from beambook.inputs.problems import Problem, Refusal, quoted
from beambook.inputs.tree import Node, Pairs
from beambook.loads.keys import ENTRY_KEYS, link_in
from beambook.loads.model import Load
from beambook.members.calculation.model import Calculation, TypedCheck, TypedStep
from beambook.members.calculation.parser import FUNCTIONS, NAME, read_comparison, read_formula, read_unit
from beambook.sheets.member import common_fields
from beambook.sheets.sheet import GREATEST, UPLIFT
from beambook.standards.asce7.load_types import LoadType

MOST_STEPS, _MOST_CHECKS, _LONGEST_NAME = 100, 30, 24
_LINK_KEYS = ("reaction", "support", "story", "wall", "end")
_FORMULA = fields.scalar(str, "R * 2 in / S")


def _step(given: dict[str, Any], _: Pairs) -> dict[str, Any]:
    if ("value" in given) == ("reaction" in given):
        raise Refusal("A step has either a `value` or a `reaction`.")
    if "value" in given and (key := next((key for key in (*_LINK_KEYS, "load") if key in given), "")):
        raise Refusal(f"`{key}` goes only with `reaction`. Remove it.", key)
    if "reaction" in given:
        given["link"] = link_in({key: given[key] for key in _LINK_KEYS if key in given}, has_figures=False)
    return given


_STEP = fields.either(
    _FORMULA,
    fields.group(
        {
            "value": _FORMULA.described("A figure with its unit, or a formula."),
            "unit": fields.scalar(read_unit, "ksi", "ft-lb").described("The unit to print it in."),
            "note": fields.text("Bending stress", longest=80).described("What it is."),
            "clause": fields.text("AISC F11", longest=40).described("Where the formula comes from."),
            **{key: ENTRY_KEYS[key] for key in _LINK_KEYS},
            "load": fields.scalar(lambda typed: "_".join(typed.lower().split()), UPLIFT, *LoadType, "shear").described(
                "Which force of the link. By default, the greatest ASD reaction."
            ),
        },
        _step,
    ),
)


def _read_steps(node: Node, key: str, log: Log) -> tuple[tuple[str, Any, int], ...]:
    """Letter case tells names apart, as it does f_b and F_b."""
    if not isinstance(node, Pairs) or not 0 < len(node.pairs) <= MOST_STEPS:
        raise log.add(node.line, f"`{key}` takes 1 to {MOST_STEPS} names, each with its value, like `t: 0.5 in`.")
    before, found = len(log.problems), {}
    for name, value in node.pairs:
        words = name.text.replace("′", "'").replace("’", "'")
        if not re.fullmatch(NAME, words) or len(words) > _LONGEST_NAME or words in (*FUNCTIONS, "pi", "π"):
            log.add(name.line, f"{quoted(words)} cannot name a step. Use a symbol, like `t`, `f_b` or `Vmax`.")
        elif words in found:
            log.add(name.line, f"{quoted(words)} is repeated. Give each step its own name.")
        else:
            found[words] = (words, fields.attempt(_STEP, value, words, log), name.line)
    if len(log.problems) > before:
        raise Invalid
    return tuple(found.values())


KEYS = {
    "steps": Field(_read_steps, {"type": "object", "additionalProperties": _STEP.schema}).described(
        "Each step by its symbol: a figure, a formula, or a member's reaction."
    ),
    "checks": fields.named(fields.scalar(str, "f_b <= 21.6 ksi"), _MOST_CHECKS, "bending: f_b <= 21.6 ksi").described(
        "Each check by its name. Without any, the calculation has no verdict."
    ),
}


def read_calculation(member_id: str, keys: Keys) -> Calculation:
    keys.require({"steps": "{t: 0.5 in}"})
    if keys.problems:
        raise keys.error()
    typed = keys.given["steps"]
    names = frozenset(name for name, _, _ in typed)
    steps, checks = tuple(_steps(keys, names)), tuple(_checks(keys, names))
    if keys.problems:
        raise keys.error()
    loads = tuple(
        Load(
            (), 0.0, 0.0, name, line=line, link=given["link"]._replace(is_point=True), asks=given.get("load", GREATEST)
        )
        for name, given, line in typed
        if isinstance(given, dict) and "link" in given
    )
    return Calculation(**common_fields(member_id, keys), steps=steps, checks=checks, loads=loads)


def _steps(keys: Keys, names: frozenset[str]) -> Iterator[TypedStep]:
    for name, typed, line in keys.given["steps"]:
        given = typed if isinstance(typed, dict) else {"value": typed}
        try:
            formula = read_formula(given["value"], names) if "value" in given else None
        except Refusal as refusal:
            keys.problems.append(Problem(keys.entries["steps"].file, line, f"`{name}`: {refusal}"))
        else:
            more = {key: given[key] for key in ("unit", "note", "clause") if key in given}
            yield TypedStep(name, line, formula, **more, is_short=given is not typed)


def _checks(keys: Keys, names: frozenset[str]) -> Iterator[TypedCheck]:
    for name, typed, line in keys.given.get("checks", ()):
        try:
            yield TypedCheck(name, line, *read_comparison(typed, names))
        except Refusal as refusal:
            keys.problems.append(Problem(keys.entries["checks"].file, line, f"`{name}`: {refusal}"))
