"""Random members of every kind, typed as people type them: callouts, long keys, other names, comments and styles."""

import random

_BEAMS = [
    ("2x8", "HF #2", {"material": "sawn", "species": "Hem-Fir", "grade": "No.2"}),
    ("2x10", "DF-L No.1", {"material": "sawn", "species": "DF-L", "grade": "No.1"}),
    ("4x10", "SPF No.2", {"material": "sawn", "species": "SPF", "grade": "No.1/No.2"}),
    ("6x10", "DF#1", {"species": "Douglas Fir-Larch", "grade": "No.1", "material": "sawn"}),
    ("1-3/4 x 9-1/2", "LVL 2.0E", {"material": "lvl", "grade": "Microllam 2.0E"}),
    ("3.5x9", "GLB 24F-V4 DF/DF", {"material": "glulam", "grade": "24F-V4 DF/DF"}),
    ("9-1/2", "TJI 210", {"material": "i-joist", "grade": "TJI 210"}),
    ("W8x10", "", {"material": "steel"}),
]
_POSTS = [
    ("4x4", "HF #2", {"material": "sawn", "species": "Hem-Fir", "grade": "No.2"}),
    ("2x4", "DF No.2", {"material": "sawn", "species": "DF-L", "grade": "No.2"}),
    ("3.5x3.5", "Parallam 1.8E", {"material": "psl", "grade": "Parallam 1.8E"}),
    ("HSS3x3x1/4", "", {"material": "steel"}),
]


def _made_of(rng, choices, spacing):
    size, words, long = rng.choice(choices)
    plies = rng.choice([1, 2, 2, 3]) if size[:2] in ("2x", "1-", "9-") else 1
    spacing = spacing if size[:2] in ("2x", "9-") else None
    row = {"spacing": f"{spacing} in"} if spacing else {}
    if rng.random() < 0.4:
        return long | {"size": size} | ({"plies": plies} if plies > 1 else {}) | row
    count = rng.choice([f"({plies}) ", f"{plies}-ply ", f"({plies})"]) if plies > 1 else ""
    if spacing and rng.random() < 0.6:
        return {"size": f"{count}{size} {words} " + rng.choice([f'@ {spacing}" o.c.', f"at {spacing} in oc"])}
    return {"size": f"{count}{size} {words}".strip()} | row


def _beam(rng):
    keys = _made_of(rng, _BEAMS, rng.choice([None, 24]))
    keys[rng.choice(["span", "clear span", "Span"])] = rng.choice([4, "9'-6\"", "13 ft", "16'", "[8, 10]"])
    keys["bearing"] = rng.choice(["1.5 in", "3-1/2", "2 trimmers", "{length: 2 in}"])
    keys["lateral_support"] = rng.choice(["braced", "braced", "unbraced", "{top: braced}"])
    if rng.random() < 0.2:
        keys["plate"] = "Hem-Fir"
    return keys | {"loads": f"[{{dead: {rng.randint(30, 300)} plf, live: {rng.randint(60, 700)} plf}}]"}


def _post(rng):
    keys = {"type": "post", **_made_of(rng, _POSTS, rng.choice([None, 24])), "height": rng.choice([8, "10 ft", "12'"])}
    if rng.random() < 0.3 and not keys["size"].startswith("HSS"):
        keys["plate"] = "Hem-Fir"
    return keys | {"loads": f"[{{dead: {rng.randint(1, 9)} kip, live: {rng.randint(1, 16)} kip}}]"}


def _footing(rng):
    size = f"{(side := rng.choice([16, 24, 36]))}x{side}x{rng.choice([8, 10, 12])}"
    keys = {"type": "footing", "size": size + rng.choice(["", "", " w/ (3) #4 EW"]), "post": rng.choice(["4x4", "6x6"])}
    keys[rng.choice(["concrete", "f'c"])] = "2500 psi"
    keys[rng.choice(["soil", "qa", "soil pressure"])] = rng.choice(["1500 psf", "2.5 ksf"])
    return keys | {"loads": f"[{{dead: {rng.randint(1, 9)} kip, live: {rng.randint(1, 14)} kip}}]"}


def random_file(seed):
    """Gives the text of a file, and the remarks in it. The member may stand alone, or among `members`."""
    rng = random.Random(seed)
    keys = list(rng.choice([_beam, _beam, _post, _footing])(rng).items())
    rng.shuffle(keys)
    remarks = [f"# remark {number}" for number in range(len(keys))]
    style = rng.choice(["block", "block", "flow", "members"])
    if style == "flow":
        pairs = (f"{key}: {value!r}" if "#" in str(value) else f"{key}: {value}" for key, value in keys)
        return f"{remarks[0]}\n{{{', '.join(pairs)}}}\n", remarks[:1]
    indent = "    " if style == "members" else ""
    lines = [f"{indent}{key}: {value}  {remark}" for (key, value), remark in zip(keys, remarks, strict=True)]
    text = "\n".join([*(["members:", "  M1:"] if indent else []), *lines, ""])
    return text.replace("\n", rng.choice(["\n", "\r\n"])), remarks
