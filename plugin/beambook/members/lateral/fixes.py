"""The changes that may mend a wall line or a diaphragm. Each is made only in the stories that fail."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import product
from typing import Any

from beambook.calc.rounding import fixed
from beambook.inputs.editing import Edit, as_text
from beambook.materials.sheathing.callouts import GYPSUM, OSB, SheathingCallout
from beambook.members.lateral.checks.building import LineResult
from beambook.members.lateral.checks.diaphragm import DiaphragmResult
from beambook.members.lateral.checks.story import StoryResult
from beambook.members.lateral.model import Diaphragm, Lateral
from beambook.members.lateral.names import ALIASES
from beambook.members.lateral.walls import Said
from beambook.sheets.fixes.change import Change
from beambook.sheets.fixes.trials import Fix, Trials

_STRONG_PANEL = Fraction(15, 32)
_FREED = {
    "holdown": ({"holdown", "drift"}, "auto", "let the hold-down be chosen"),
    "post": ({"holdown", "post", "plate", "drift"}, "auto", "let the end posts be chosen"),
    "anchor_bolts": ({"sill_bolts"}, "auto", "let the sill bolts be chosen"),
    "strap": ({"collector", "strap"}, "auto", "strap the top plate's splices"),
}
"""For each setting: the checks that it may mend, the value that does so, and the words for that."""


def _by_story(values: Mapping[str, str], own: Mapping[str, Said], stories: Sequence[str]) -> str:
    """Gives a setting's new text. The stories that are not in `values` keep what they have."""
    merged = {
        name: values.get(name) or (said.text if (said := own.get(name) or own.get("")) else "") for name in stories
    }
    if len(set(merged.values())) == 1:
        return merged[stories[0]]
    return (
        "{" + ", ".join(f"{as_text(name, True)}: {as_text(text, True)}" for name, text in merged.items() if text) + "}"
    )


def lengths_needed(result: LineResult) -> Iterator[str]:
    for name, story in result.stories.items():
        ratio = max(shear.check.value for wall in story.walls for shear in wall.shears.values())
        if ratio > 1:
            length = sum(each.wall.along.length for each in story.walls)
            yield (
                f"As it is sheathed, {name} needs about {fixed(length * ratio + 0.05, 1)} ft of wall, and has "
                f"{fixed(length, 1)} ft."
            )


class _LineChanges:
    def __init__(self, result: LineResult) -> None:
        self._line = result.line
        self._stories = result.stories

    def setting(self, words: str, key: str, values: Mapping[str, str]) -> list[Change]:
        stories = [
            name for name, story in self._stories.items() if key != "anchor_bolts" or story.braced.is_on_concrete
        ]
        if not values:
            return []
        text = _by_story(values, self._line.settings.get(key, {}), stories)
        edit = Edit(("lines", self._line.label, key), text, ALIASES.get(key, ()))
        return [Change(words, (edit,))]

    def failing(self, checks: set[str]) -> dict[str, StoryResult]:
        return {name: story for name, story in self._stories.items() if story.failing & checks}

    def freed(self) -> Iterator[list[Change]]:
        """Yields a change for each setting that was typed too weak, or that is needed and left out."""
        for key, (checks, value, words) in _FREED.items():
            held = {name: _typed(story, key) for name, story in self.failing(checks).items()}
            values = {name: value for name, text in held.items() if text != value and (text or key == "strap")}
            if changes := self.setting(words, key, values):
                yield changes
        for name, story in self.failing({"strap"}).items():
            within = (name,) if name in self._line.settings["walls"] else ()
            weak = (
                n for n, each in enumerate(story.walls) if each.wall.strap and each.strap and not each.strap.check.ok
            )
            if edits := tuple(Edit(("lines", self._line.label, "walls", *within, n, "strap"), "auto") for n in weak):
                yield [Change("let the straps at the openings be chosen", edits)]

    def sheathings(self) -> Iterator[list[Change]]:
        """Yields stronger sheathing, from the cheapest."""
        faces = {
            name: story.wall_type.sheathed
            for name, story in self.failing({"shear", "drift"}).items()
            if story.has_sheathing
        }
        plain = {name: _of_wood(each.sheathing.callout) for name, each in faces.items()}
        thick = {
            name: each._replace(thickness=max(each.thickness, _STRONG_PANEL), nail="10d")
            for name, each in plain.items()
        }
        steps = (
            (
                "block it, and let the nailing be chosen"
                if any(not f.sheathing.is_blocked for f in faces.values())
                else "let the nailing be chosen",
                plain,
            ),
            ("use a thicker panel with 10d nails", thick),
            (
                "use Structural I panels with 10d nails",
                {n: each._replace(is_structural_i=True) for n, each in thick.items()},
            ),
        )
        both = self.setting(
            "sheathe both faces", "sides", {name: "2" for name, each in faces.items() if each.sides == 1}
        )
        for more, (words, callouts) in product(([], both) if both else ([],), steps):
            changed = {
                n: each.words for n, each in callouts.items() if each.words != _typed(self._stories[n], "sheathing")
            }
            if changes := [*self.setting(words, "sheathing", changed), *more]:
                yield changes


def _typed(story: StoryResult, key: str) -> str:
    built = story.braced.construction
    return built.said[key].text if built and key in built.said else ""


def _of_wood(callout: SheathingCallout) -> SheathingCallout:
    return callout._replace(thickness=Fraction(7, 16), panel=OSB, nail="8d") if callout.panel == GYPSUM else callout


def of_a_line(result: LineResult, trials: Trials[Any]) -> Iterator[Fix | None]:
    """Gives the cheapest that works on one face, and the cheapest that works on both."""
    changes = _LineChanges(result)
    freed = list(changes.freed())
    helps: list[list[Change]] = [[], *freed, *([[change for each in freed for change in each]] if freed[1:] else [])]
    yield trials.first(helps[1:])
    sheathings = list(changes.sheathings())
    for is_doubled in (False, True):
        some = (each for each in sheathings if any(e.path[-1] == "sides" for c in each for e in c.edits) == is_doubled)
        yield trials.first([*each, *more] for each in some for more in (helps[0], *helps[1:][-1:]))


def of_a_diaphragm(
    lateral: Lateral, member: Diaphragm, result: DiaphragmResult, trials: Trials[Any]
) -> Iterable[Fix | None]:
    name, stories = member.story.name, [story.name for story in lateral.building.stories]

    def setting(words: str, key: str, text: str) -> Change:
        return Change(words, (Edit((key,), _by_story({name: text}, member.typed[key], stories)),))

    failing = {check for check, finding in result.findings if not finding.check.ok}
    strapped = [setting("strap the chords' splices", "strap", "auto")] if failing & {"chord", "strap"} else []
    if member.sheathing is None or not failing & {"shear", "aspect"}:
        return [trials.fix(*strapped)] if strapped else []
    blocked = replace(member.sheathing, is_blocked=True, boundary=None, case_1="")
    thick = replace(
        blocked,
        callout=blocked.callout._replace(thickness=max(blocked.callout.thickness, Fraction(19, 32)), nail="10d"),
    )
    steps = (
        ("let the nailing be chosen" if member.sheathing.is_blocked else "block the panel edges", blocked),
        ("use blocked panels of at least 19/32 in with 10d nails", thick),
        ("use blocked panels with 10d nails on 3x framing", replace(thick, framing=3)),
    )
    return [trials.first([setting(words, "diaphragms", str(each)), *strapped] for words, each in steps)]
