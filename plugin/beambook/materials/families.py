"""Every family of material."""

from beambook.inputs.fields import choice
from beambook.materials.callouts import catalog_words
from beambook.materials.family import Listed
from beambook.materials.i_joist.family import I_JOIST
from beambook.materials.post_families import POST_FAMILIES
from beambook.materials.steel.beam.family import STEEL
from beambook.materials.wood.composite.family import LSL, LVL, PSL
from beambook.materials.wood.glulam.family import GLULAM
from beambook.materials.wood.sawn.family import SAWN

FAMILIES = (
    SAWN,
    GLULAM,
    LVL,
    PSL,
    LSL,
    I_JOIST,
    STEEL,
)
MATERIAL = choice(
    {family.name: family for family in FAMILIES}, {name: family for family in FAMILIES for name in family.other_names}
).described("The kind of product.")


def listing(words: str = "") -> list[Listed]:
    """The rows of the catalogs that mention each of `words`. Families with the same columns share a table.

    If there are none, `words` are read as a callout.
    """
    found = _mentioning(words)
    return found if found or not (named := catalog_words(words)) else _mentioning(named)


def _mentioning(words: str) -> list[Listed]:
    tables: dict[tuple[str, ...], list[tuple[str, ...]]] = {}
    for listed in dict.fromkeys(family.listing for family in (*FAMILIES, *POST_FAMILIES)):
        head, rows = listed(words.split())
        tables.setdefault(head, []).extend(rows)
    return [Listed(head, rows) for head, rows in tables.items() if rows]
