"""One span, or those of a continuous beam."""

import re
from typing import Any

from beambook.inputs import fields, measures
from beambook.inputs.fields import Field, Log
from beambook.inputs.problems import Refusal, quoted
from beambook.inputs.quantities.units import FOOT
from beambook.inputs.tree import Items, Node, Scalar

SPAN = measures.length(FOOT, "12 ft")
_SHORTEST_SPAN = 3 * FOOT


def _several(typed: str) -> list[str]:
    """The spans in `3 @ 8 ft`, or in `8, 8, 10`. Two figures need brackets, as they may be feet and inches."""
    if equal := re.fullmatch(r"\(?([1-9][0-9]?)\)? ?@ ?([^,@]+)", typed):
        return [equal[2]] * int(equal[1])
    parts = typed.split(", ")
    return parts if len(parts) > 2 and not re.search(r'"|in', typed) else []


def _may_be_several(typed: str) -> bool:
    """A schedule prints two spans as `12 + 14`."""
    try:
        return sum(measures.signed_length(term, FOOT) >= _SHORTEST_SPAN for term in typed.split("+")) > 1
    except Refusal:
        return False


def spans(most: int) -> Field:
    listed = fields.listed(SPAN, most)

    def read(node: Node, key: str, log: Log) -> Any:
        if not isinstance(node, Scalar):
            return listed.read(node, key, log)
        if parts := _several(node.text):
            return listed.read(Items(node.line, [node._replace(text=part) for part in parts]), key, log)
        span = SPAN.read(node, key, log)
        if _may_be_several(node.text):
            each = ", ".join(term.strip() for term in node.text.split("+"))
            fix = f"Write `[{each}]` for a continuous beam, or `({node.text})` for the sum."
            raise log.add(node.line, f"`{key}`: {quoted(node.text)} may be several spans, or one. {fix}")
        return span

    return Field(read, {"anyOf": [SPAN.schema, listed.schema]})
