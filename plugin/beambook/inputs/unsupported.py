"""What Beambook does not do, so that asking for it is never taken for a misspelling."""

import re

from beambook.inputs.problems import plain

_SEISMIC = (
    "Give a seismic force as `seismic` in an entry of `loads`, and the site's values under `site` in the project."
)
_NOT_DONE = (
    (r"seismic.*|earthquake.*|eq|eh|ev", _SEISMIC),
    (r".*lrfd.*|designmethod|loadfactors?", "Beambook checks wood and steel by allowable stress design, not LRFD."),
    (
        r"(web)?(holes?|openings?|penetrations?)",
        "Beambook does not check holes. Follow the maker's or the code's limits.",
    ),
    (r".*flitch.*", "Beambook does not check flitch plates. Check a steel shape or a wood member alone."),
    (r"(applied|end)?moments?|torsion|torque", "Beambook does not take an applied moment or torsion."),
    (r"rain(load)?|ponding|ice|flood", "Beambook has no rain, ice or flood load, and does not check ponding."),
    (r"fire(rating|resistance)?|char(depth)?", "Beambook does not check fire resistance."),
    (r"vibrations?", "Beambook does not check vibration. A tighter `deflection` limit is the usual stand-in."),
    (r"(semi)?rigid(diaphragms?)?", "Beambook takes flexible diaphragms, and makes no rigid analysis."),
    (r"camber", "Beambook takes no credit for camber. State it under `notes`."),
    (r"fixed(ends?)?|fixity", "Beambook's supports are pinned: it does not check a fixed end."),
    (r"taper(ed)?(cut)?|curved", "Beambook does not check a tapered or curved member."),
    (r"connections?|bolts|nails|screws|welds?", "Beambook does not design connections. State them under `notes`."),
    (r"clt|masonry|cmu|alumin[iu]+m|coldformed(steel)?|cfs", "Beambook does not check members of this material."),
)
_AMONG_LOADS = (
    (r"el?", _SEISMIC),
    (r"wl?", "It may mean wind, or a uniform load. Write `wind`, `dead`, `live` or `snow`."),
    (r"p|tl|total(load)?|point|uniform|udl", "Give each load by its type, like `dead: 100 plf, live: 200 plf`."),
)


def not_done(typed: str, among_loads: bool = False) -> str:
    """Why a key or a word is refused, or nothing if it names no such thing."""
    word = plain(typed[:80])
    reasons = (*_AMONG_LOADS, *_NOT_DONE) if among_loads else _NOT_DONE
    return next((reason for pattern, reason in reasons if re.fullmatch(pattern, word)), "")
