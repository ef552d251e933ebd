"""Published examples of shear walls, diaphragms and collectors, run through the lateral system's own code."""

from pathlib import Path
from types import SimpleNamespace

import yaml

from beambook.calc.expression import Given
from beambook.loads.reactions import Range
from beambook.materials.sheathing.walls import SheathedWall, read_wall_sheathing
from beambook.members.lateral.checks import ends, shear
from beambook.members.lateral.checks.fastening import bolt_value
from beambook.members.lateral.forces.spans import collector_forces, spans_under
from beambook.members.lateral.walls import Method, Opening, Wall
from beambook.site_loads.plan import Extent
from beambook.standards.asce7 import seismic
from beambook.standards.asce7.combinations import Shaking
from beambook.standards.asce7.edition import Asce7
from beambook.standards.asce7.load_types import LoadType, SnowLevel
from beambook.standards.nds import dowels
from beambook.standards.sdpws import diaphragms, force_transfer, perforated, shear_walls
from beambook.standards.sdpws.capacity import Hazard, SdpwsEdition
from beambook.statics.strips import Strip
from tests.verification.figure import Example, Figure

EDITION = SdpwsEdition.OF_2021


def given(*values):
    return [Given("x", value) for value in values]


def numbered(**lists):
    return {
        f"{name}{n}": getattr(each, "value", each) for name, some in lists.items() for n, each in enumerate(some, 1)
    }


def _wall(method, h, piers, openings, sill=None):
    x, placed = piers[0], []
    for (width, height), pier in zip(openings, piers[1:], strict=True):
        placed.append(Opening(Extent(x, x + width), height, sill))
        x += width + pier
    return Wall(Extent(0, x), h, method, tuple(placed))


def _transfer(V, h, piers, openings, ho):
    return shear.transfer_forces_of(_wall(Method.FORCE_TRANSFER, h, piers, [(w, ho) for w in openings], 1), *given(V))


def ftao(V, h, piers, openings, ho):
    forces = _transfer(V, h, piers, openings, ho)
    return {
        "H": forces.couple.value,
        "va": forces.over_openings.value,
        "Fmax": max(f.value for f in forces.straps),
    } | numbered(
        O=[forces.over_openings.value * width for width in openings],
        F=forces.straps,
        v=forces.piers,
        R=[unit.value * pier for unit, pier in zip(forces.piers, piers, strict=True)],
        vc=forces.corners,
    )


def ftao_deflection(V, h, piers, openings, ho, sill, EA, Ga, allowable, at_allowable):
    def stretch(pull):
        return shear_walls.device_elongation(pull, *given(allowable, at_allowable))

    units = _transfer(V, h, piers, openings, ho).piers
    return {
        "total": force_transfer.wall_deflection(units, given(*piers), *given(h, h - sill), given(EA, Ga), stretch).value
    }


def wall_capacity(grade, thickness, nail, edge, edition, load, inside_holdown=True):
    callout = f"{thickness} {grade} OSB {nail} @ {edge}"
    wall = SheathedWall(read_wall_sheathing(callout), 1, 16, 0.5, SdpwsEdition(edition))
    allowable = wall.allowable(Hazard(load)).value
    return {"nominal": wall.nominal(Hazard(load)).value, "allowable": allowable, "Ga": wall.stiffness.value}


def stack(b, stories, load="asd", SDS=0, dead_arm="half", has_its_arm=False):
    """Forces that are at ASD level already are entered as wind. `has_its_arm` takes w b² / 2 over the chords' arm."""
    hazard, factor = (Hazard.WIND, 0.6) if load == "asd" else (Hazard.SEISMIC, 1)
    SDS = (0.6 - round(0.6 - 0.14 * SDS, 2)) / 0.14 if has_its_arm else SDS
    site = SimpleNamespace(shaking=Shaking(Asce7.E10, SDS, 1, 3))
    lateral, above, found = SimpleNamespace(snow=SnowLevel.SERVICE, site=site), [], {"v": [], "M": [], "T": []}
    force = moment = dead = 0
    for story in stories:
        arm, force, dead = story.get("arm", b), force + story["F"] / factor, dead + story.get("dead", 0)
        own = shear_walls.overturning_force(*given(force, story["h"], arm))
        moment += force * story["h"]
        weight = dead * b / 2 * (b / arm if has_its_arm else 1)
        couple = given(moment / arm)[0] if has_its_arm else ends.stacked(own, hazard, 0, above)
        above = [ends.EndForces(0, 0, {hazard: couple}, {LoadType.DEAD: Range(weight, weight)}, lateral)]
        for name, value in (("v", 0.7 * force / b), ("M", moment), ("T", above[0].tension)):
            found[name].append(value)
    return numbered(**found)


def deflection(v, h, b, EA, Ga, da=0):
    terms = {
        "bending": shear_walls.bending_deflection(*given(v, h, b, EA)),
        "shear": shear_walls.shear_deflection(*given(v, h, Ga)),
        "rocking": shear_walls.rocking_deflection(*given(h, da, b)),
    }
    return {name: term.value for name, term in terms.items()} | {
        "total": shear_walls.wall_deflection(*terms.values()).value
    }


def line(V, h, lengths, allowable, decimals=9):
    factors = (
        int(shear_walls.sharing_factor(*given(h, b), EDITION).value * 10**decimals) / 10**decimals for b in lengths
    )
    capacities = [allowable * b * factor for b, factor in zip(lengths, factors, strict=True)]
    return {"capacity": sum(capacities)} | numbered(
        capacities=capacities,
        v=[
            shear_walls.unit_shear(*given(V * each / sum(capacities), b))
            for each, b in zip(capacities, lengths, strict=True)
        ],
        wsp_factor=[shear_walls.aspect_ratio_factor(*given(h, b), EDITION) for b in lengths],
    )


def perforated_wall(V, h, piers, openings, above=0):
    factor, segments = shear.perforated_of(_wall(Method.PERFORATED, h, piers, openings), EDITION)
    return {
        "Co": factor.value,
        "vmax": perforated.greatest_unit_shear(*given(V), factor, segments).value,
        "T": perforated.end_force(*given(V, h), factor, segments).value + above,
    }


def distribute(lines, loads):
    spans = spans_under([Strip(start, end, w, w) for start, end, w in loads], lines, (lines[0], lines[-1]))
    return numbered(design=[sum(span.shear_at(index) for span in spans) for index in range(len(lines))])


def diaphragm(w, L, depth, overhang=0, has_relief=False):
    back, *beyond = spans_under([Strip(0, L + overhang, w, w)], [0, L], (0, L + overhang))
    near = back.near - (beyond[0].moment / L if has_relief else 0)
    shears = [near, back.far, *(span.near for span in beyond)]
    units = [diaphragms.unit_shear(*given(each, depth)) for each in shears]
    return {"chord": diaphragms.chord_force(*given(back.moment, depth)).value} | numbered(
        R=[near, sum(shears[1:])], v=units
    )


def collector(V, length, walls):
    unit = V / sum(end - start for start, end in walls)
    forces = dict(
        collector_forces([Strip(0, length, V / length, V / length)], [Strip(*wall, unit, unit) for wall in walls])
    )
    return {"max": max(map(abs, forces.values()))} | numbered(F=[forces[x] for wall in walls for x in wall])


def splice(M, depth, Z):
    force = diaphragms.chord_force(*given(M, depth))
    needed, nails = diaphragms.splice_nails(force, *given(1.6 * Z))
    return {"T": force.value, "nails": str(nails), "needed": needed.value}


def diaphragm_deflection(v, L, W, EA, Ga, splices, cantilever):
    terms = diaphragms.deflection_terms(*given(v, L, W, EA, Ga), [given(*each) for each in splices], cantilever)
    return {"total": diaphragms.diaphragm_deflection(terms).value} | numbered(terms=terms)


def drift(elastic, h):
    found, allowed = seismic.story_drift(*given(elastic, 4)).value, seismic.allowable_drift(0.025, *given(h)).value
    return {"drift": found, "allowed": allowed, "ratio": found / allowed}


def anchorage(T, allowable, at_allowable):
    return {"device": shear_walls.device_elongation(*given(T, allowable, at_allowable)).value}


def dowel(D, side, main, G, concrete=False, Fyb=45000):
    """The table of bolts is rounded to 10 lb."""
    if concrete:
        return {"Z": round(bolt_value(D, side, G).value / 1.6, -1)}
    strength = dowels.bearing_strength("F_e", G, D)
    return {"Z": dowels.lateral_value(dowels.DowelJoint(*given(D, Fyb, side), strength, *given(main), strength)).value}


_CALLS = {
    call.__name__: call
    for call in (
        *(ftao, ftao_deflection, wall_capacity, stack, deflection, line, distribute, diaphragm, collector, splice),
        *(diaphragm_deflection, drift, anchorage, dowel),
    )
} | {"perforated": perforated_wall}
_OTHER_METHODS = {
    "line": ("The example rounds 2b/h from 0.575 down to 0.57.", {"decimals": 2}),
    "stack": (
        "The source takes the dead load's moment, and the whole overturning moment, over each story's own arm, and "
        "rounds the factor on dead load to 0.43. "
        "Beambook takes half of the dead load at each end, and adds each story's force.",
        {"has_its_arm": True},
    ),
    "diaphragm": ("Beambook gives the far line no relief from an overhang.", {"has_relief": True}),
}


def _cause(call, name, inputs, ours):
    if name == "T5":
        stories = inputs["stories"]
        couple = sum(
            sum(above["F"] for above in stories[: n + 1]) * each["h"] / each["arm"] for n, each in enumerate(stories)
        )
        dead = (0.6 - 0.14 * inputs["SDS"]) * sum(each["dead"] for each in stories) * inputs["b"] / 2
        reason = "The source's method, as above, gives 25,763 lb. The last 5 lb were not traced: its arm is rounded."
        return {"reason": reason, "by_formula": 0.7 * couple - dead}
    if call in _OTHER_METHODS and name != "chord":
        reason, options = _OTHER_METHODS[call]
        return {"reason": reason, "traced": _CALLS[call](**inputs, **options)[name]}
    if name == "chord":
        return {"reason": "The source prints it to ten pounds.", "traced": round(ours[name], -1)}
    if call == "wall_capacity" and inputs.get("inside_holdown") is False:
        reason = "Beambook takes 0.92 on 10d nails in SDPWS 2021, as for a hold-down on the post's inside face."
        return {"reason": reason, "traced": ours[name] / 0.92}
    if call == "collector":
        exact = inputs["V"] / 34 - inputs["V"] / inputs["length"]
        reason = "The source cuts the net shear in the second wall from 19.118 to 19.11 plf."
        return {"reason": reason, "traced": ours[name] - 12 * (exact - 19.11)}
    if call == "splice":
        return {"reason": "The source rounds the nails down.", "traced": str(int(ours["needed"]))}
    if call == "perforated":
        moment = 8000 * 10 + inputs["V"] * inputs["h"]
        reason = "The source divides both stories' moment by the lower wall's length. The standard adds their forces."
        return {"reason": reason, "traced": round(moment / (ours["Co"] * sum(inputs["piers"])), -2)}
    return {}


def _figures(example):
    for number, run in enumerate(example["runs"], 1):
        ours = _CALLS[run["call"]](**run["inputs"])
        for name, printed in run["printed"].items():
            figure = Figure(f"{number}: {name}" if example["runs"][1:] else name, printed, ours[name])
            yield figure if figure.agrees else figure._replace(**_cause(run["call"], name, run["inputs"], ours))


def _later(example):
    def worked_out():
        runs = (", ".join(f"{key} {value}" for key, value in run["inputs"].items()) for run in example["runs"])
        inputs = ". ".join(f"Run {n}: {run}" for n, run in enumerate(runs, 1))
        inferred = f". Inferred: {example['inferred']}" if "inferred" in example else ""
        source = f"{example['origin']}, read {example['read']} at {example['source'][0]}"
        title = example["id"].replace("-", " ").capitalize()
        return Example(title, source, inputs + inferred, list(_figures(example)))

    worked_out.__name__ = example["id"]
    return worked_out


EXAMPLES = [_later(example) for example in yaml.safe_load(Path(__file__).with_name("lateral.yaml").read_text("utf-8"))]
