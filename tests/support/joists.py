"""I-joists for tests. The base is an 11-7/8 TJI 210 over 16 ft on 3-1/2 in bearings, under 20 + 60 plf."""

import beambook
from tests.support import beams

JOIST = {
    "material": "i-joist",
    "species": None,
    "grade": "TJI 210",
    "size": 11.875,
    "span": "16 ft",
    "bearing": "3.5 in",
    "loads": [{"dead": "20 plf", "live": "60 plf"}],
}
VALUES = {
    "M": "3795 ft-lb",
    "V": "1655 lb",
    "EI": "315e6",
    "K": "5.34375e6",
    "weight": "2.8 plf",
    "flange_width": "2.0625 in",
    "end": [
        {"bearing": "1.75 in", "reaction": "1005 lb", "stiffened": "1365 lb"},
        {"bearing": "3.5 in", "reaction": "1460 lb", "stiffened": "1655 lb"},
    ],
    "intermediate": [
        {"bearing": "3.5 in", "reaction": "2145 lb", "stiffened": "2505 lb"},
        {"bearing": "5.25 in", "reaction": "2565 lb", "stiffened": "2925 lb"},
    ],
}
"""Those of the base joist, as an engineer would type them."""


def callout(size):
    """The keys that give a joist by its `size` alone."""
    return {"material": None, "grade": None, "size": size}


def checked(**keys):
    return beams.checked(**JOIST | keys)


def result(**keys):
    return beams.designed(**JOIST | keys).result


def called(**keys):
    return str(result(**keys).section)


def refusal(**keys):
    try:
        checked(**keys)
    except beambook.InputError as error:
        return str(error)
    raise AssertionError(f"These keys were not refused: {keys}")
