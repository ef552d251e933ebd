"""The shear strength of a section: which part of chapter G applies to it."""

from beambook.calc.expression import Given, Step
from beambook.materials.steel.section import AboutAxis, SteelSection
from beambook.materials.steel.shapes import ShapeKind
from beambook.standards.aisc import g_shear
from beambook.standards.aisc.b_design import allowable_strength


def allowable_shear(section: SteelSection, axis: AboutAxis) -> tuple[Step, Given]:
    """With its safety factor, under bending about `axis`, which for a rolled shape is x."""
    f_y, safety = section.f_y, g_shear.SAFETY
    if section.kind.is_round:
        nominal = g_shear.round_strength(g_shear.round_critical_stress(section.wall.ratio, f_y), section.area)
    elif section.kind is ShapeKind.TUBE:
        area = g_shear.tube_web_area(section.flats(axis)[1], section.t)
        nominal = g_shear.tube_strength(f_y, area, g_shear.tube_coefficient(section.web(axis).ratio, f_y))
    else:
        ratio = section.web(axis).ratio
        if section.kind is ShapeKind.W and g_shear.is_stocky(ratio, f_y):
            coefficient, safety = g_shear.STOCKY_COEFFICIENT, g_shear.STOCKY_SAFETY
        else:
            coefficient = g_shear.web_coefficient(ratio, f_y)
        nominal = g_shear.web_strength(f_y, g_shear.web_area(section.depth, section.t), coefficient)
    return allowable_strength("V_c", nominal, safety, "Allowable shear"), safety
