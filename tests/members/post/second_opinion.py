"""The checks of a wood post in plain arithmetic, with figures typed from the tables. It imports nothing of ours."""

from math import inf, sqrt
from typing import NamedTuple


class Piece(NamedTuple):
    """One ply. `fb`, `fc` and `ft` have their size factors, and the second `fb` its flat use factor too."""

    keys: dict
    b: float
    d: float
    fb: tuple
    fc: float
    ft: float
    fv: tuple
    e: tuple
    e_min: tuple
    wet: tuple | None  # on Fb, Fc, Ft, Fv and E
    c: float = 0.8
    wall_stud_factor: float = 1.0


def _sawn(species, grade, size):
    return {"material": "sawn", "species": species, "grade": grade, "size": size}


def _made(material, grade, size):
    return {"material": material, "species": None, "grade": grade, "size": size}


def _both(value):
    return value, value


_FIR, _WET, _WET_TIMBER = "Douglas Fir-Larch", (0.85, 0.8, 1, 0.97, 0.9), (1, 0.91, 1, 1, 1)
_NO_2 = _both(180), _both(1.6e6), _both(580e3)
_WET_GLULAM = (0.8, 0.73, 0.8, 0.875, 0.833)
# fmt: off
PIECES = {
    "2x4": Piece(_sawn(_FIR, "No.2", "2x4"), 1.5, 3.5, (1350, 1350 * 1.1), 1350 * 1.15, 575 * 1.5, *_NO_2, _WET,
                 wall_stud_factor=1.5),
    "2x6": Piece(_sawn(_FIR, "No.2", "2x6"), 1.5, 5.5, (1170, 1170 * 1.15), 1350 * 1.1, 575 * 1.3, *_NO_2, _WET,
                 wall_stud_factor=1.35),
    "2x10": Piece(_sawn(_FIR, "No.2", "2x10"), 1.5, 9.25, (990, 990 * 1.2), 1350, 575 * 1.1, *_NO_2, (1, *_WET[1:]),
                  wall_stud_factor=1.2),
    "4x6": Piece(_sawn(_FIR, "No.2", "4x6"), 3.5, 5.5, (1170, 1170 * 1.05), 1350 * 1.1, 575 * 1.3, *_NO_2, _WET),
    "6x6": Piece(_sawn(_FIR, "No.1", "6x6"), 5.5, 5.5, _both(1200), 1000, 825, _both(170), _both(1.6e6), _both(580e3),
                 _WET_TIMBER),
    "6x10": Piece(_sawn(_FIR, "No.1", "6x10"), 5.5, 9.5, (1350, 1350 * 0.74), 925, 675, _both(170),
                  (1.6e6, 1.6e6 * 0.9), (580e3, 580e3 * 0.9), _WET_TIMBER),
    "glulam": Piece(_made("glulam", "Combination 2", "5.125x7.5"), 5.125, 7.5, (1700, 1800 * (12 / 5.125) ** (1 / 9)),
                    1950, 1250, (265, 230), _both(1.6e6), _both(850e3), _WET_GLULAM, 0.9),
    "three laminations": Piece(_made("glulam", "Combination 3", "3.125x4.5"), 3.125, 4.5,
                               (2000, 1850 * (12 / 3.125) ** (1 / 9)), 1900, 1450, (265, 230 * 0.95), _both(1.9e6),
                               _both(1e6), _WET_GLULAM, 0.9),
    "psl": Piece(_made("psl", "Parallam 1.8E", "3.5x7"), 3.5, 7, (2400 * (12 / 7) ** 0.111, 2400 * (12 / 3.5) ** 0.111),
                 2500, 1755, _both(190), _both(1.8e6), _both(914_880), None, 0.9),
}
# fmt: on


class Post(NamedTuple):
    """Inches and pounds. A `weak` length of 0 is sheathed. `side` has the lb/in of each type, about each axis.

    `offsets` lists the pairs of eccentricities that are tried. `plate` is an Fc⊥.
    """

    piece: Piece
    height: float
    axial: dict
    offsets: list
    side: tuple = ({}, {})
    plies: int = 1
    fastening: str = ""
    strong: float | None = None
    weak: float | None = None
    ke: float = 1.0
    wet: bool = False
    hot: bool = False
    incised: bool = False
    is_stud: bool = False
    wall_stud_factor: bool = False
    plate: float | None = None


_DURATIONS = {"dead": 0.9, "live": 1.0, "snow": 1.15, "wind_up": 1.6, "wind": 1.6}
_COMBINATIONS = (
    {"dead": 1},
    {"dead": 1, "live": 1},
    {"dead": 1, "snow": 1},
    {"dead": 1, "live": 0.75, "snow": 0.75},
    *(
        gravity | dict.fromkeys(winds, factor)
        for winds in (["wind"], ["wind", "wind_up"])
        for gravity, factor in (
            ({"dead": 1}, 0.6),
            ({"dead": 0.6}, 0.6),
            ({"dead": 1, "live": 0.75}, 0.45),
            ({"dead": 1, "live": 0.75, "snow": 0.75}, 0.45),
        )
    ),
)


def _stability(critical, value, c):
    half = (1 + critical / value) / (2 * c)
    return 1.0 if critical == inf else half - sqrt(half**2 - critical / value / c)


def ratios(post):
    """The worst ratio of each check. `combined` is infinite for a post that has buckled."""
    present = {"dead", *post.axial, *post.side[0], *post.side[1]}
    worst = {}
    for factors in _COMBINATIONS:
        acting = {kind: factor for kind, factor in factors.items() if kind in present}
        if len(acting) > 2 or acting.get("dead") == 1 or acting.keys() & {"wind", "wind_up"}:
            for name, ratio in _in_one_combination(post, acting):
                worst[name] = max(ratio, worst.get(name, 0))
    return {name: ratio for name, ratio in worst.items() if ratio or name == "compression"}


def _in_one_combination(post, factors):
    piece, n, h = post.piece, post.plies, post.height
    b, d, area = piece.b, piece.d, post.plies * piece.b * piece.d
    on_fb, on_fc, on_ft, on_fv, on_e = piece.wet if post.wet else (1,) * 5
    heat, slight = ((0.5 if post.wet else 0.7), 0.9) if post.hot else (1, 1)
    cut, cut_e = (0.8, 0.95) if post.incised else (1, 1)
    duration = max(_DURATIONS[kind] for kind in factors)
    e_min = [value * on_e * slight * cut_e for value in piece.e_min]
    fc_star = piece.fc * duration * on_fc * heat * cut

    lengths = [post.ke * h if unbraced is None else max(post.ke, 1) * unbraced for unbraced in (post.strong, post.weak)]
    k_f = {"nailed": 0.6, "bolted": 0.75}.get(post.fastening, 1) if lengths[1] else 1
    stack = n * b if post.fastening else b
    yield "slenderness", max(lengths[0] / d, lengths[1] / stack) / 50
    f_ce = [0.822 * e * (side / le) ** 2 if le else inf for e, side, le in zip(e_min, (d, stack), lengths, strict=True)]
    across = k_f * _stability(f_ce[1], fc_star, piece.c)
    if k_f < 1 and lengths[1] / b <= 50:
        across = max(across, _stability(f_ce[1] / n**2, fc_star, piece.c))
    fc_allowed = fc_star * min(_stability(f_ce[0], fc_star, piece.c), across)

    def total(loads, kinds):
        return sum(factors[kind] * loads.get(kind, 0) for kind in factors if kind in kinds)

    fc = max(total(post.axial, _DURATIONS), 0) / area
    ft = max(-total(post.axial, _DURATIONS.keys() - {"live"}), 0) / area
    ft_allowed = piece.ft * duration * on_ft * slight * cut
    yield "compression", fc / fc_allowed
    yield "tension", ft / ft_allowed
    if post.plate:
        by_length = (n * b + 0.375) / (n * b) if post.is_stud and n * b < 6 else 1
        yield "plate", fc / (post.plate * (0.67 if post.wet else 1) * heat * by_length)

    shares = 1.15 if post.is_stud else 1
    if post.wall_stud_factor and "wind" in factors:
        shares = piece.wall_stud_factor
    fb_star = [value * duration * on_fb * heat * cut * by for value, by in zip(piece.fb, (shares, 1), strict=True)]
    f_be = inf
    if lengths[1] and d > stack:
        lu = max(post.ke, 1) * (post.weak or h)
        if lu / d < 7:
            le = 2.06 * lu
        else:
            le = 1.84 * lu if lu / d > 14.3 and any(e[0] for e in post.offsets) else 1.63 * lu + 3 * d
        f_be = 1.2 * e_min[1] * stack**2 / (le * d)
    fb_allowed = (fb_star[0] * _stability(f_be, fb_star[0], 0.95), fb_star[1])
    w = [total(loads, _DURATIONS) for loads in post.side]
    fb = [load * h**2 / 8 / (area * side / 6) for load, side in zip(w, (d, b), strict=True)]
    for axis, side in enumerate((d, b)):
        yield "bending", fb[axis] / fb_allowed[axis]
        yield "shear", 1.5 * w[axis] * h / 2 / area / (piece.fv[axis] * duration * on_fv * heat * cut)
        e, load = piece.e[axis] * on_e * slight * cut_e, 0.42 * post.side[axis].get("wind", 0)
        by_shear = 1.2 * load * h**2 / (8 * area * e / 16) if piece.keys["material"] == "psl" else 0
        stiffer = piece.wall_stud_factor if post.wall_stud_factor and axis == 0 else 1
        yield "deflection_live", (5 * load * h**4 / (384 * stiffer * e * area * side**2 / 12) + by_shear) / (h / 360)

    for e1, e2 in post.offsets:
        m1, m2 = 6 * fc * e1 / d, 6 * fc * e2 / b
        r1, r2, t = fc / f_ce[0], fc / (k_f * f_ce[1]), ((fb[0] + m1) / f_be) ** 2
        if all(fb) or (fc and (any(fb) or e1 or e2)):
            if r1 >= 1 or r2 + t >= 1:
                yield "combined", inf
            else:
                edgewise = (fb[0] + m1 * (1 + 0.234 * r1)) / (fb_allowed[0] * (1 - r1))
                flatwise = (fb[1] + m2 * (1 + 0.234 * r2 + 0.234 * t)) / (fb_allowed[1] * (1 - r2 - t))
                yield "combined", (fc / fc_allowed) ** 2 + edgewise + flatwise
        one, two = fb[0] + 6 * ft * e1 / d, fb[1] + 6 * ft * e2 / b
        if ft and (one or two):
            yield "combined", ft / ft_allowed + one / fb_star[0] + two / fb_star[1]
            yield "combined", (one - ft) / fb_allowed[0] + two / fb_allowed[1]


def allowable(post):
    """The most live load that passes, by bisection."""
    low, high = 0.0, 1e6
    for _ in range(60):
        middle = (low + high) / 2
        passes = max(ratios(post._replace(axial={"live": middle})).values()) <= 1
        low, high = (middle, high) if passes else (low, middle)
    return low
