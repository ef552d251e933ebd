"""Generated books: half simple spans and half continuous beams with mixed loads, twenty to a folder."""

import random

from tests.support.beams import GLULAM, LVL
from tests.support.sites import project


def continuous(spans, **keys):
    """Dead, live and snow on a glulam."""
    loads = [{"dead": "120 plf", "live": "320 plf", "snow": "150 plf"}]
    return (
        GLULAM
        | {"span": [12 + 2 * (i % 3) for i in range(spans)], "bearing": 5.5, "loads": loads, "self_weight": True}
        | keys
    )


def _beam(number, rng):
    keys = {"title": f"Beam number {number}", "mark": f"B{number}", "self_weight": True}
    if number % 2 == 0:
        material = rng.choice([{"size": "4x12"}, {"size": "(3) 2x12"}, GLULAM, LVL | {"plies": 2}])
        loads = [{"dead": "15 psf", "live": "40 psf", "width": round(rng.uniform(2, 6), 1)}]
        return material | keys | {"span": round(rng.uniform(8, 14), 1), "loads": loads}
    beam = continuous(rng.randint(2, 4), **keys, overhang=rng.choice([None, {"right": 2.5}]))
    beam["loads"] += [
        {"dead": f"{rng.randint(200, 900)} lb", "snow": f"{rng.randint(300, 1500)} lb", "at": rng.randint(2, 22)},
        {"live": ["0 plf", f"{rng.randint(50, 200)} plf"], "from": rng.randint(0, 8), "to": rng.randint(10, 24)},
    ]
    return beam


def book(folder, count):
    rng = random.Random(count)
    return project(folder, {f"area-{n // 20}/beam-{n}.yaml": _beam(n, rng) for n in range(count)})


def empty_pages(folder, count):
    project(folder, {}, plugins=["search"], theme={"name": "material", "font": False})
    for number in range(count):
        page = folder / f"docs/area-{number // 20}/beam-{number}.md"
        page.parent.mkdir(exist_ok=True)
        page.write_text(f"# Beam number {number}\n")
    return folder
