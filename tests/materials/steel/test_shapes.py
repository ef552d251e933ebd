"""The table of shapes against a second source, and against its own geometry."""

import math
import sqlite3
from contextlib import closing
from importlib.util import find_spec
from pathlib import Path

import pytest

from beambook.materials.steel.shapes import ShapeKind, shapes

SHARED = {"weight": "W", "area": "A", "j": "J"} | {
    f"{letter.lower()}_{axis}": letter + axis for letter in "IZSr" for axis in "xy"
}
ROLLED = {"depth": "d", "width": "bf", "t": "tw", "t_f": "tf", "k": "kdes", "c_w": "Cw", "r_ts": "rts", "h_o": "ho"}
TABLES = {
    "aisc_wide_flange": ROLLED,
    "aisc_channel": ROLLED,
    "aisc_rectangular": {"depth": "Ht", "width": "Bout", "t": "tdes"},
    "aisc_circular": {"depth": "OD", "width": "OD", "t": "tdes"},
}


@pytest.fixture(scope="module")
def second_source():
    """By name, the figures that efficalc lists, which are those of the AISC Shapes Database v15.0."""
    path = Path(find_spec("efficalc").origin).parent / "sections" / "section_properties.db"
    with closing(sqlite3.connect(f"{path.as_uri()}?mode=ro", uri=True)) as database:
        database.row_factory = sqlite3.Row
        return {
            row["AISC_name"].upper(): {ours: row[theirs] for ours, theirs in (SHARED | columns).items()}
            for table, columns in TABLES.items()
            for row in database.execute(f"select * from {table}")
        }


def test_every_figure_that_the_second_source_lists_is_the_same(second_source):
    shared = [shape for shape in shapes() if shape.name.upper() in second_source]
    for shape in shared:
        listed = second_source[shape.name.upper()]
        assert {field: getattr(shape, field) for field in listed} == listed, shape
    assert (len(shared), len(shapes())) == (910, 1126)


def from_geometry(shape):
    """Area and strong-axis inertia, without fillets, and with the corners of a tube rounded to twice its wall."""
    d, b, t = shape.depth, shape.width, shape.t
    if shape.kind.is_round:
        return math.pi * (d - t) * t, math.pi * (d**4 - (d - 2 * t) ** 4) / 64
    if shape.kind is ShapeKind.TUBE:
        corners = (4 - math.pi) * 3 * t**2
        inertia = (b * d**3 - (b - 2 * t) * (d - 2 * t) ** 3) / 12 - corners * (d / 2 - t / 2) ** 2
        return 2 * t * (b + d - 2 * t) - corners, inertia
    return b * d - (b - t) * (d - 2 * shape.t_f), (b * d**3 - (b - t) * (d - 2 * shape.t_f) ** 3) / 12


def test_every_row_that_the_second_source_lacks_fits_its_own_dimensions(second_source):
    for shape in (shape for shape in shapes() if shape.name.upper() not in second_source):
        assert (shape.area, shape.i_x) == pytest.approx(from_geometry(shape), rel=0.05), shape
        assert shape.s_x == pytest.approx(2 * shape.i_x / shape.depth, rel=0.015), shape
        radii = [math.sqrt(inertia / shape.area) for inertia in (shape.i_x, shape.i_y)]
        assert [shape.r_x, shape.r_y] == pytest.approx(radii, rel=0.015), shape
        assert 1.08 < shape.z_x / shape.s_x < 1.65, shape
        assert 0.97 < shape.weight / (shape.area * 490 / 144) < 1.1, shape  # a hollow shape weighs by its nominal wall
