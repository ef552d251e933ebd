"""Pads and their loads, made without a file."""

import random

from beambook.calc.expression import steps_behind
from beambook.loads.model import Amount
from beambook.members.footing.checks.loading import FootingLoading
from beambook.members.footing.checks.result import check
from beambook.members.footing.pad import Bars, Pad, PadSize, Rectangle
from beambook.standards.asce7.load_types import LoadType, SnowLevel


def pad(size=(30, 30, 8), post=(3.5, 3.5), plate=None, bars=None, soil=1500, fc=2500, cover=0, aci=19, turns=False):
    plate, bars = plate and Rectangle(*plate), bars and Bars(*bars)
    return Pad(PadSize(*size), Rectangle(*post), plate, bars, soil, fc, cover, f"ACI 318-{aci}", turns)


def loading(asce7="ASCE 7-16", level="service", **loads):
    """Each load is in pounds, downward positive, or is a linked reaction's (least, most)."""
    ranges = {kind: force if isinstance(force, tuple) else (None, force) for kind, force in loads.items()}
    amounts = [Amount(LoadType(kind), most, most, least) for kind, (least, most) in ranges.items()]
    return FootingLoading(amounts, asce7, SnowLevel(level))


def checked(loads, **keys):
    return check(pad(**keys), loading(**loads))


def ratios(result):
    return {str(name): finding.ratio for name, finding in result.checks.items()}


def working(result, name, where=""):
    """The figures of one finding by symbol."""
    (found,) = (f.check for f in result.findings[name] if f.place == where)
    return {step.symbol: step.value for step in steps_behind([found.demand, found.capacity])}


def random_case(seed):
    """The keys of a pad and loads that bring it near to failing, in one check or another."""
    pick = random.Random(seed)
    width = pick.choice([12, 16, 24, 30, 36, 42, 48, 60, 72])
    length = pick.choice([width, width, width + 6, 2 * width])
    post = pick.choice([(3.5, 3.5), (5.5, 5.5), (3, 5.5), (3.5, 11.25), (7.5, 7.5)])
    keys = {
        "size": (width, length, pick.choice([8, 10, 10, 12, 12, 16, 24])),
        "post": post,
        "plate": pick.choice([None, None, (3, 3), (8, 12), (12, 12)]),
        "bars": pick.choice([None, (max(2, length // pick.choice([5, 7, 9, 12])), pick.choice([3, 4, 4, 5, 6]))]),
        "soil": pick.choice([1500, 2000, 3000, 8000]),
        "fc": pick.choice([2500, 3000, 5000]),
        "cover": pick.choice([0, 0, 18]),
        "aci": pick.choice([14, 19]),
    }
    total = keys["soil"] * width * length / 144 * pick.uniform(0.2, 0.9)
    loads = {"dead": total * pick.uniform(0.1, 0.6)}
    loads |= {kind: total * pick.uniform(0, 0.7) for kind in pick.sample(["live", "snow", "roof_live", "wind_down"], 2)}
    if pick.random() < 0.3:
        loads["wind_up"] = -total * pick.uniform(0, 0.8)
    return keys, loads
