"""Random wood posts, each both as a file's keys and as the second opinion takes it."""

from random import Random

from tests.members.post.second_opinion import PIECES, Post


def random_post(seed):
    pick = Random(seed)
    name = pick.choice(list(PIECES))
    piece, is_thin = PIECES[name], PIECES[name].b < 2
    is_stud = is_thin and pick.random() < 0.5
    plies = pick.choice([1, 1, 2] if is_stud else [1, 2, 3, 4]) if is_thin else 1
    height = pick.choice([30, 48, 72, 96, 120, 168])
    scale = plies * piece.b * piece.d * pick.choice([40, 150, 400])
    axial = {kind: round(scale * pick.uniform(0.2, 1)) for kind in ("dead", "live", "snow") if pick.random() < 0.7}
    axial = axial or {"dead": round(scale)}
    if pick.random() < 0.3:
        axial["wind_up"] = -round(scale * pick.choice([0.5, 3, 9]))
    side = tuple(
        {kind: round(scale * pick.uniform(0.05, most) / height, 2) for kind, most in kinds if pick.random() < often}
        for kinds, often in (((("wind", 1.5), ("dead", 0.2)), 0.4), ((("wind", 0.5),), 0.2))
    )
    weak = pick.choice([0, 0, height / 2] if is_stud else [None, None, None, height / 2, 0])
    eccentricity, offsets = pick.choice(
        [
            (0, [(0, 0)]),
            ("1/6", [(piece.d / 6, 0), *[(0, piece.b / 6)] * (plies == 1 and not is_stud)]),
            ("0.5 in", [(0.5, 0), *[(0, 0.5)] * (not is_stud)]),
            ({"strong": "1 in", "weak": "0.25 in"}, [(1, 0.25)]),
        ]
    )
    post = Post(
        piece,
        height,
        axial,
        offsets,
        side,
        plies,
        fastening=pick.choice(["", "nailed", "bolted"]) if plies > 1 else "",
        strong=pick.choice([None, None, None, height / 2]),
        weak=weak,
        ke=pick.choice([1, 1, 0.8, 1 if any(side) else 2.1]),
        wet=bool(piece.wet) and pick.random() < 0.3,
        hot=pick.random() < 0.2,
        incised=piece.c == 0.8 and pick.random() < 0.3,
        is_stud=is_stud,
        wall_stud_factor=is_stud and weak == 0 and "wind" in side[0] and pick.random() < 0.7,
        plate=pick.choice([None, 405, 625]),
    )
    return keys_of(post) | {"eccentricity": eccentricity}, post


def keys_of(post):
    lengths = {"strong": post.strong, "weak": post.weak}
    bracing = {axis: f"{length} in" if length else "braced" for axis, length in lengths.items() if length is not None}
    side_loads = [
        {**{kind: f"{12 * load:.2f} plf" for kind, load in loads.items()}, "direction": axis}
        for axis, loads in zip(lengths, post.side, strict=True)
        if loads
    ]
    return post.piece.keys | {
        "plies": post.plies,
        "height": f"{post.height} in",
        "loads": [{kind: f"{abs(force)} lb" for kind, force in post.axial.items()}],
        "side_loads": side_loads or None,
        "fastening": post.fastening or None,
        "bracing": bracing or None,
        "Ke": post.ke,
        "exposure": "wet" if post.wet else None,
        "temperature": "140 F" if post.hot else None,
        "incised": post.incised or None,
        "spacing": "16 in" if post.is_stud else None,
        "wall_stud_factor": post.wall_stud_factor or None,
        "plate": f"{post.plate} psi" if post.plate else "none",
    }
