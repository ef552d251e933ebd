"""Worked examples of sawn lumber from other publishers."""

from beambook.calc.expression import Given, Term
from beambook.sheets.findings import worst
from beambook.standards.asce7.load_types import LoadType
from beambook.standards.nds import bending as stability
from beambook.standards.nds.bending import bending_stress
from beambook.standards.nds.shear import shear_stress
from beambook.statics.curves import Effect
from tests.support.beams import designed
from tests.verification.figure import Example, Figure
from tests.verification.working import OUTER_HALF, allowed_moment, allowed_shear, working

AWC = "AWC, 2015/2018 Structural Wood Design Examples"


def awc_unbraced_4x16():
    beam = {"grade": "Select Structural", "size": "4x16", "span": 20, "bearing": 3.5, "lateral_support": "unbraced"}
    point = {"live": "2831 lb", "at": 10}
    result = designed(**beam, loads=[point], self_weight=True).result
    weightless = designed(**beam, loads=[point]).result
    heavier = designed(**beam, loads=[point, {"dead": "13.9 plf"}]).result
    bending, deflection = working(result, "bending"), working(result, "deflection_total")

    def allowed_load(plf):
        return (allowed_moment(result) - plf * 20**2 / 8) * 4 / 20

    weight = "The source's figures imply a self-weight of 13.9 plf. Ours follows from the specific gravity."
    left_out = "The source leaves self-weight out of shear and bearing."
    return Example(
        "Unbraced 4x16 with a load at midspan",
        f"{AWC}, E1.2a, as quoted in the tests of github.com/xcfem/xc",
        "Douglas Fir-Larch Select Structural, 20 ft, 2831 lb live at midspan, self-weight, 3.5 in bearings.",
        [
            Figure("ℓu/d", "15.7", bending["ℓ_u"] / result.section.depth.value),
            Figure("ℓe, in", "375", bending["ℓ_e"]),
            Figure("RB", "21.6", bending["R_B"]),
            Figure("FbE, psi", "1776", bending["F_bE"]),
            Figure("CL", "0.876", bending["C_L"]),
            Figure("Fb′, psi", "1313", bending["capacity"]),
            Figure("Allowed moment, ft-lb", "14849", allowed_moment(result)),
            Figure(
                "Allowed load, lb", "2831", allowed_load(result.section.self_weight.value), weight, allowed_load(13.9)
            ),
            Figure(
                "fv, psi", "40", working(result, "shear")["demand"], left_out, working(weightless, "shear")["demand"]
            ),
            Figure(
                "fc⊥, psi",
                "116",
                working(result, "bearing")["demand"],
                left_out,
                working(weightless, "bearing")["demand"],
            ),
            Figure("Total deflection, in", "0.44", deflection["demand"]),
            Figure("Span over deflection", "545", deflection["N"], weight, working(heavier, "deflection_total")["N"]),
        ],
    )


def forte_overhang():
    beam = {"size": "4x10", "span": "87.25 in", "overhang": {"right": "12 in"}, "bearing": [4, 3.5]}
    loads = [
        {"dead": "8.2 plf"},
        {"dead": "39.0 plf", "roof_live": "51.8 plf", "wind_up": "53.3 plf"},
        {"dead": "77.3 plf", "roof_live": "99.0 plf", "wind_up": "101.3 plf"},
    ]
    result = designed(**beam, loads=loads).result
    # The source's pattern: roof live in full on the span and half on the overhang, as dead load so that it stays put.
    roof = [{"dead": "150.8 plf", "to": "87.25 in"}, {"dead": "75.4 plf", "from": "87.25 in"}]
    half_roof, half = (designed(**beam, loads=both).result for both in (roof, [*roof, {"dead": "124.5 plf"}]))
    shear = result.loaded.forces.envelope(Effect.SHEAR, 0)
    at_face = -shear.peak(result.checks["shear"].combination.factors, -1, end=87.25 - 1.75 - 9.25).value
    left, right = result.supports
    pattern = "The source keeps half the roof live load on the overhang (inferred). We take it all off."
    face = "The source takes shear at d from the bearing's face. We measure from its center."
    live, total = (
        worst(f for f in result.findings(name) if f.place.startswith("span")).check.demand.value
        for name in ("deflection_live", "deflection_total")
    )
    return Example(
        "4x10 with an overhang",
        "A ForteWEB report (IBC 2021) in a "
        "[permit file](https://publicdocs.santa-ana.org/BuildingWeblink/0/doc/540500/Page138.aspx)",
        "Douglas Fir-Larch No.2, 87.25 in plus a 12 in overhang (all inferred); dead 124.5 plf with self-weight, "
        "roof live 150.8 plf, wind up 154.6 plf. The left bearing is entered as 4 in, to reach the beam's end.",
        [
            Figure("R1 dead, lb", "464", left.by_type[LoadType.DEAD].most),
            Figure("R2 dead, lb", "585", right.by_type[LoadType.DEAD].most),
            Figure(
                "R1 roof live, lb", "568", left.by_type[LoadType.ROOF_LIVE].most, pattern, half_roof.supports[0].most
            ),
            Figure("R2 roof live, lb", "709", right.by_type[LoadType.ROOF_LIVE].most),
            Figure("R1, lb", "1032", left.most, pattern, half.supports[0].most),
            Figure("R2, lb", "1295", right.most),
            Figure("V, lb", "767", working(result, "shear")["effect"], face, at_face),
            Figure("Allowed shear, lb", "4856", allowed_shear(result)),
            Figure(
                "M, ft-lb",
                "1769",
                working(result, "bending")["effect"] / 12,
                pattern,
                working(half, "bending")["effect"] / 12,
            ),
            Figure("Place of M from the beam's end, in", "45", result.checks["bending"].x + 2),
            Figure("Allowed moment, ft-lb", "5615", allowed_moment(result)),
            Figure("Live deflection, in", "0.025", live),
            Figure("Total deflection, in", "0.045", total),
        ],
    )


def strucalc_header():
    dead, snow = 10 * 6.25 * (1 + (4 / 12) ** 2) ** 0.5 + 7, 25 * 6.25
    loads = [{"dead": f"{dead:.4f} plf"}, {"snow": "25 psf", "width": 4.25}, {"snow": "25 psf", "width": 2}]
    result = designed(size="4x10", span=5, bearing=1.5, loads=loads).result
    support, ratio = result.supports[0], working(result, "bending")["ratio"]

    def reaction(name, published, ours, plf):
        return Figure(name, published, ours, OUTER_HALF, ours - plf / 12 * 0.75)

    return Example(
        "4x10 roof header",
        "A StruCalc 7.01.14 report (NDS 2005) in a "
        "[permit file](https://lfportal.everettwa.gov/WebLink/0/doc/695233/Page69.aspx)",
        "Douglas Fir-Larch No.2, 5 ft, 6.25 ft of roof at 25 psf as snow; dead 72.88 plf, with the 4:12 slope and "
        "self-weight. The source gives no bearing: 1.5 in is entered.",
        [
            reaction("R live, lb", "391", support.by_type[LoadType.SNOW].most, snow),
            reaction("R dead, lb", "182", support.by_type[LoadType.DEAD].most, dead),
            reaction("R, lb", "573", support.most, dead + snow),
            Figure("Span over live deflection", "10087", working(result, "deflection_live")["N"]),
            Figure("Span over total deflection", "6878", working(result, "deflection_total")["N"]),
            Figure("Bearing required, in", "0.26", working(result, "bearing")["ℓ_req"]),
            Figure("Margin in bending, %", "621.4", 100 * (1 / ratio - 1)),
            Figure("Depth required, in", "3.44", 9.25 * ratio**0.5),
        ],
    )


def hud_joist():
    values = {"Fb": 975, "Fv": 150, "Fc_perp": 405, "E": 1_500_000, "Emin": 550_000, "G": 0.43}
    loads = [{"dead": "10 psf", "live": "30 psf", "width": "16 in"}]
    keys = {"species": None, "grade": None, "size": "2x8", "bearing": 2, "repetitive": True, "shear_reduction": False}
    result = designed(**keys, values=values, span=14, loads=loads).result
    bending, shear, bearing, live = (working(result, n) for n in ("bending", "shear", "bearing", "deflection_live"))
    overall = (14 + 2 / 12) / bearing["ratio"]
    return Example(
        "Longest spans of a 2x8 joist",
        "Residential Structural Design Guide, 2nd edition (2017), Example 5.1, as quoted in the tests of "
        "github.com/xcfem/xc",
        "The source's own values (Fb 975, Fv 150, Fc⊥ 405, E 1,500,000 psi), 16 in apart, dead 10 and live 30 psf, "
        "no shear reduction. Each span is scaled from our ratio at 14 ft.",
        [
            Figure("S, in³", "13.14", result.section.modulus.value),
            Figure("I, in⁴", "47.63", result.section.inertia.value),
            Figure("Fb′, psi", "1345", bending["capacity"]),
            Figure("Span by bending, ft", "14.865", 14 / bending["ratio"] ** (1 / 2)),
            Figure("Span by shear, ft", "40.8", 14 / shear["ratio"]),
            Figure("Span by bearing, ft", "45.6", overall - 2 / 12, OUTER_HALF, overall),
            Figure("Span by deflection, ft", "13.8", 14 / live["ratio"] ** (1 / 3)),
        ],
    )


def woodworks_negative_moment():
    result = designed(size="2x4", span=[12.69, 12.69], repetitive=True, loads=[{"snow": "20 plf"}]).result
    member, negative = result.section, working(result, "bending")
    positive = worst(f for f in result.findings("bending") if f.place.endswith("positive moment")).check
    slenderness = stability.slenderness_ratio(Term(19.19 * 12), member.depth, member.b)
    critical = stability.critical_buckling_value(member.e_min, slenderness)
    lateral = stability.stability_factor(critical, Term(negative["F_b*"])).value
    length = "The source takes ℓe as 19.19 ft. We take footnote 1 of Table 3.3.3 for a continuous beam: 1.84 ℓu."
    return Example(
        "Continuous 2x4 with an unbraced bottom edge",
        "A WoodWorks Sizer report (NDS 2018) in a "
        "[permit file](https://lfportal.everettwa.gov/WebLink/0/doc/2021580/Page7.aspx)",
        "Repetitive Douglas Fir-Larch No.2 2x4 (inferred) under snow, its bottom unbraced over 12.69 ft. The page with "
        "the loads was not seen, so the stresses come from the source's moments and shear.",
        [
            Figure("CL, positive moment", "1.000", next(f.value for f in positive.factors if f.symbol == "C_L")),
            Figure("Fb′, positive moment, psi", "1785", positive.capacity.value),
            Figure("RB, negative moment", "18.9", negative["R_B"], length, slenderness.value),
            Figure("CL, negative moment", "0.849", negative["C_L"], length, lateral),
            Figure("Fb′, negative moment, psi", "1516", negative["capacity"], length, negative["F_b*"] * lateral),
            Figure("fb at 372 ft-lb, psi", "1458", bending_stress(Given("M", 372 * 12), member.modulus).value),
            Figure("fb at −385 ft-lb, psi", "1508", bending_stress(Given("M", -385 * 12), member.modulus).value),
            Figure("fv at 275 lb, psi", "78", shear_stress(Term(275), member.area, result.beam.code).value),
            Figure("Fv′, psi", "207", working(result, "shear")["capacity"]),
        ],
    )


def awc_unbraced_2x4():
    loads = [{"wind_down": "200 lb", "at": "18 in"}]
    result = designed(species="Southern Pine", size="2x4", span=3, lateral_support="unbraced", loads=loads).result
    bending = working(result, "bending")
    return Example(
        "Unbraced Southern Pine 2x4 under wind",
        f"{AWC}, E1.8 (bending about the strong axis), as quoted in a public test file",
        "No.2, 3 ft, with wind at midspan.",
        [
            Figure("RB", "9.65", bending["R_B"]),
            Figure("FbE, psi", "6577", bending["F_bE"]),
            Figure("CL", "0.982", bending["C_L"]),
            Figure("Fb′, psi", "1729", bending["capacity"]),
        ],
    )


def awc_braced_2x6():
    loads = [{"live": "25 psf", "width": 4}]
    result = designed(species="Southern Pine", grade="No.1", size="2x6", span=9, load_duration=1.6, loads=loads).result
    bending = working(result, "bending")
    return Example(
        "Braced Southern Pine 2x6 under wind",
        f"{AWC}, E1.7 (bending), as quoted in a public test file",
        "No.1, 9 ft, 25 psf over 4 ft. The source's wind takes no factor of 0.6, so it is entered as live at CD 1.6.",
        [
            Figure("M, in-lb", "12150", bending["effect"]),
            Figure("fb, psi", "1607", bending["demand"]),
            Figure("Fb′, psi", "2160", bending["capacity"]),
        ],
    )


def course_header():
    loads = [{"dead": "888 plf", "live": "1240 plf", "roof_live": "350 plf", "snow": "613 plf"}]
    result = designed(grade="No.1", size="6x16", span=8, bearing=3, loads=loads).result
    bending, bearing = working(result, "bending"), working(result, "bearing")
    return Example(
        "Header under four types of load",
        "A problem from the notes of an exam-review course, as quoted in a public test file",
        "5.5 in wide, 8 ft; dead 888, live 1240, roof live 350 and snow 613 plf. A 6x16 on 3 in bearings is entered.",
        [
            Figure("Combination for bending", "D + L", result.checks["bending"].combination.name),
            Figure("Its load, plf", "2128", bending["effect"] / 12 * 8 / 8**2),
            Figure("CD", "1.0", bending["C_D"]),
            Figure("M, kip-ft", "17.02", bending["effect"] / 12_000),
            Figure("Combination for bearing", "D + 0.75L + 0.75S", result.checks["bearing"].combination.name),
            Figure("Its load, plf", "2278", bearing["effect"] * 2 / 8.25),
            Figure("Bearing required, in", "2.65", bearing["ℓ_req"], OUTER_HALF, bearing["ℓ_req"] * 8 / 8.25),
        ],
    )


EXAMPLES = (
    awc_unbraced_4x16,
    awc_unbraced_2x4,
    awc_braced_2x6,
    forte_overhang,
    woodworks_negative_moment,
    strucalc_header,
    hud_joist,
    course_header,
)
