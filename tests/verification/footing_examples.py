"""Published pad footings."""

from dataclasses import replace

from beambook.calc.expression import Term
from beambook.standards.aci import details, materials
from tests.members.footing.pads import checked, working
from tests.verification.figure import Example, Figure

_KIP_FT = 12_000  # in-lb
_KN = 224.808943  # lb
_METER = 1 / 0.0254  # in


def _with_bars(result):
    """The figures of each check with the bars, whether or not they count, and the limits that the bars must meet."""
    figures = {
        (name, found.place): working(replace(result, findings={name: [found]}), name, found.place)
        for name, found in result.bars.findings()
    }
    return figures, {rule.title: rule for rule in result.bars.rules}


def wight_square_footing():
    keys = {"post": (18, 18), "fc": 3000, "bars": (11, 8), "soil": 6000, "aci": 14}
    loads = {"dead": 400_000, "live": 270_000}
    result = checked(loads, size=(134, 134, 32), cover=12, **keys)
    deeper = checked(loads, size=(134, 134, 32.5), **keys)
    bending, shear, punching = (working(result, name) for name in ("bending", "shear", "punching"))
    mean = "The book takes the mean depth of the two layers, 28 in. We take the upper layer's, 27.5 in."
    soil, at_mean = working(result, "soil")["q"], working(deeper, "punching")
    return Example(
        "Square footing, reinforced",
        "Wight, Reinforced Concrete Mechanics and Design, 7th edition, Example 15-2, as worked at "
        "app.clearcalcs.com/docs/calculations/us_based_calculations/spread_footing_to_aci_318_14___validation_examples",
        "134 x 134 x 32 in under 12 in of cover, (11) #8 each way, 3000 psi, an 18 in column, D 400 and L 270 kips, "
        "ACI 318-14. The figures for the upper layer are ClearCalcs'.",
        [
            Figure(
                "Soil pressure, ksf",
                "5.91",
                soil / 1000,
                "The cover weighs 135 pcf there, and 110 here.",
                (soil + 25) / 1000,
            ),
            Figure("Pu, kips", "912", bending["P_u"] / 1000),
            Figure("qu, ksf", "7.31", bending["q_u"] * 0.144),
            Figure("Mu, kip-ft", "954", bending["M_u"] / _KIP_FT),
            Figure("φMn, upper layer, 1000 kip-ft", "1.05", bending["φM_n"] / _KIP_FT / 1000),
            Figure("Least steel, in²", "7.72", _with_bars(result)[1]["Least steel"].low.value),
            Figure("One-way Vu, upper layer, kips", "208", shear["V_u"] / 1000),
            Figure("One-way φVc, upper layer, kips", "303", shear["φV_n"] / 1000),
            Figure("One-way Vu, kips", "204", shear["V_u"] / 1000, mean, working(deeper, "shear")["V_u"] / 1000),
            Figure("One-way φVc, kips", "308", shear["φV_n"] / 1000, mean, working(deeper, "shear")["φV_n"] / 1000),
            Figure("Punching Vu, kips", "805", punching["V_u"] / 1000, mean, at_mean["V_u"] / 1000),
            Figure("Punching φvc, psi", "164", punching["φv_c"]),
            Figure("Bearing φBn, 1000 kips", "1.07", working(result, "bearing")["φB_n"] / 1e6),
        ],
    )


def aci_square_footing():
    def figures(factored):
        keys = {"size": (144, 144, 30), "post": (24, 24), "fc": 4000, "bars": (13, 8), "soil": 6000, "aci": 14}
        result = checked({"dead": factored / 1.4}, **keys)
        bending, shear, punching = (working(result, name) for name in ("bending", "shear", "punching"))
        return bending["M_u"] / _KIP_FT, shear["V_u"] / 1000, punching["V_u"] / 1000, punching

    (moment, shear, around, punching), traced = figures(960_000), figures(6700 * 144)
    rounded = "The source rounds qu from 6.667 to 6.7 ksf."
    return Example(
        "Square footing of a seven-story building",
        "ACI, Footings Example 1, in a public copy",
        "144 in square, d = 25.5 in, 4000 psi, a 24 in column, Pu = 960 kips, ACI 318-14. The thickness and the bars "
        "are chosen to give that depth.",
        [
            Figure("Mu, kip-ft", "1005", moment, rounded, traced[0]),
            Figure("One-way Vu, kips", "231", shear),
            Figure("bo, in", "198", punching["b_o"]),
            Figure("Punching Vu, kips", "851", around, rounded, traced[2]),
            Figure("Punching φVc, kips", "958", punching["φV_n"] / 1000),
        ],
    )


def house_pad():
    keys = {"size": (28, 28, 12), "fc": 3000, "bars": (4, 4), "cover": 12, "aci": 14}
    result = checked({"dead": 709, "snow": 5202, "asce7": "ASCE 7-10"}, **keys)
    figures, soil = _with_bars(result)[0], working(result, "soil")
    bending, shear, punching = (figures[name, ""] for name in ("bending", "shear", "punching"))
    steel = 4 * 0.19635 * 60_000
    ballast = result.checks["uplift"].check.capacity.value
    lighter = "The sheet's soil weighs 100 pcf, and ours 110."
    return Example(
        "House pad with bars",
        "A residential engineer's sheet, scribd.com/document/388431553",
        "28 x 28 x 12 in under 12 in of soil, (4) #4 each way, 3000 psi, a 3.5 in post, D 709 and S 5202 lb. The "
        "figures are those with the bars. Beambook does not count these bars, which reach 9.25 in beyond the post and "
        "need 13.1 in, and passes the pad as plain concrete.",
        [
            Figure("Service load, lb", "5911", soil["P_a"]),
            Figure("Pressure from the post, psf", "1086", soil["q"] - soil["q_w"]),
            Figure("Weight of pad and soil, psf", "250", soil["q_w"], lighter, soil["q_w"] - 10),
            Figure("Pu, lb", "9174", bending["P_u"]),
            Figure("qu, psf", "1685", bending["q_u"] * 144),
            Figure("d, in", "8.250", bending["d"]),
            Figure("Mu, in-lb", "24583", bending["M_u"]),
            Figure(
                "φMn, in-lb",
                "335899",
                bending["φM_n"],
                "The sheet takes a #4 as 0.196 in², not the nominal 0.20.",
                0.9 * steel * (bending["d"] - bending["a"] * 0.19635 / 0.2 / 2),
            ),
            Figure("One-way Vu, lb", "1311", shear["V_u"]),
            Figure("One-way φVc, lb", "18979", shear["φV_n"]),
            Figure("bo, in", "47.0", punching["b_o"]),
            Figure("Punching Vu, lb", "7558", punching["V_u"]),
            Figure("Bearing φBn, lb", "40609", figures["bearing", ""]["φB_n"]),
            Figure(
                "Weight against uplift, lb",
                "902",
                0.6 * (ballast - 709),
                f"{lighter} It divides the weight by 1.5, where ASCE 7 takes 0.6 of it.",
                (ballast - 709 - 10 * (28**2 - 3.5**2) / 144) / 1.5,
            ),
        ],
    )


def footing_under_an_oblong_column():
    side, post = 2.25 * _METER, (0.30 * _METER, 0.25 * _METER)
    size = (side, side, 0.52 * _METER + 3 + 1.5 * 0.625)
    result = checked({"dead": 1400 * _KN / 1.4}, size=size, post=post, fc=3626, bars=(13, 5), soil=6000, aci=14)
    figures = _with_bars(result)[0]
    punching, moments = figures["punching", ""], [figures["bending", f"along {way}"]["M_u"] for way in "BL"]
    strength = punching["φV_n"] / _KN
    return Example(
        "Square footing under an oblong column",
        "INTI-CIRSOC, Ejemplos de Aplicación del Reglamento CIRSOC 201-2005, Ejemplo 7.I, in a public copy",
        "2.25 m square, d = 0.52 m, 25 MPa, a 0.30 x 0.25 m column, Pu = 1400 kN. The code follows ACI 318.",
        [
            Figure("qu, kPa", "276.54", punching["q_u"] / _KN * _METER**2),
            Figure("Mu one way, kN-m", "295.75", moments[0] / _KN / _METER),
            Figure("Mu the other way, kN-m", "311.11", moments[1] / _KN / _METER),
            Figure("bo, m", "3.18", punching["b_o"] / _METER),
            Figure("Punching Vu, kN", "1225", punching["V_u"] / _KN),
            Figure(
                "Punching φVc, kN",
                "2067",
                strength,
                "The metric rule is √f'c/3, and 4√f'c in psi is 0.3321√f'c.",
                strength / 3 / 0.33214,
            ),
        ],
    )


def plain_footing():
    result = checked({"dead": 12_000, "live": 6000}, size=(12, 66, 24), post=(12, 12), fc=3000, soil=4000, cover=36)
    bending, weight = working(result, "bending", "along L"), working(result, "soil")["q_w"]
    return Example(
        "Plain footing",
        "McCormac, Design of Reinforced Concrete, Example 12.10, at "
        "what-when-how.com/Tutorial/topic-1556pk5dri/Design-of-Reinforced-Concrete-397.html",
        "One foot of a wall footing, 66 in wide and 24 in thick under 36 in of soil, 3000 psi, a 12 in wall, D 12 and "
        "L 6 kips.",
        [
            Figure(
                "Weight of footing and soil, psf",
                "590",
                weight,
                "The book takes 145 and 100 pcf, and we take 150 and 110.",
                weight - 2 * 5 - 3 * 10,
            ),
            Figure("qu, ksf", "4.36", bending["q_u"] * 0.144),
            Figure("Thickness that counts, in", "22", bending["h_e"]),
            Figure("Mu, kip-ft", "11.04", bending["M_u"] / _KIP_FT),
            Figure(
                "φMn, in-lb",
                "145804",
                bending["φM_n"],
                "The book's older code has φ = 0.55, and today's 0.60.",
                bending["φM_n"] * 0.55 / 0.6,
            ),
        ],
    )


def development_of_a_bar():
    diameter = Term(materials.BARS[7].diameter)
    length = details.development_length(
        materials.YIELD_STRENGTH, Term(3000), details.size_factor(7), diameter, Term(3.5)
    )
    return Example(
        "Development of a footing's bars",
        "McCormac and Brown, Design of Reinforced Concrete, the wall footing that ends on page 357",
        "#7 bars, 3000 psi, 3.5 in to the bar's center.",
        [Figure("ℓd in bar diameters", "32.86", length.value / diameter.value)],
    )


EXAMPLES = (
    wight_square_footing,
    aci_square_footing,
    house_pad,
    footing_under_an_oblong_column,
    plain_footing,
    development_of_a_bar,
)
