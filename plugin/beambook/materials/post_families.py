"""Every family of material that a post may be made of."""

from beambook.materials.steel.post.family import STEEL
from beambook.materials.wood.column.families import GLULAM, LSL, LVL, PSL, SAWN

POST_FAMILIES = (
    SAWN,
    GLULAM,
    LVL,
    PSL,
    LSL,
    STEEL,
)
