"""Structural composite lumber (LVL, PSL and LSL), from its makers' evaluation reports."""

from functools import lru_cache

from beambook.inputs.problems import Refusal
from beambook.materials.tables import cautions_of
from beambook.materials.wood.composite.names import find, name_of
from beambook.materials.wood.reference import Reference
from beambook.materials.wood.size import WoodSize

DENSITY = {"lvl": 42.0, "psl": 45.0, "lsl": 45.0}
"""Typical makers' figures in lb/ft³, unconfirmed."""


_THIN = 2.67  # the report's 2.69 is 2-11/16 in, rounded, and so is 68 mm


@lru_cache(maxsize=4096)
def lookup(material: str, grade: str, size: WoodSize) -> Reference:
    row = find(grade, {material})
    if row["max_width"] and size.width > float(row["max_width"]):
        raise Refusal(f"{row['product']} is listed up to {row['max_width']} in wide. Use narrower plies.", "size")
    fb, fv, remarks = float(row["Fb"]), float(row["Fv"]), [row["remark"]] if row["remark"] else []
    if size.depth > 24 and row["Fv_deeper_than_24"]:
        fv = float(row["Fv_deeper_than_24"])
        remarks.append("Deeper than 24 in, this product takes a lower shear value.")
    if size.width < _THIN and (thin := row["Fb_factor_if_thin"]):
        fb *= float(thin)
        remarks.append(f"Thinner than 2-11/16 in, this product takes {thin} of its listed {row['Fb']} psi in bending.")
    if not row["density"]:
        remarks.append("The density is a typical figure, not one from the report.")
    return Reference(
        "",
        name_of(row),
        row["report"],
        fb=fb,
        fv=fv,
        fc_perp=float(row["Fc_perp"]),
        e=float(row["E"]),
        e_min=float(row["Emin"]) if row["Emin"] else None,
        fc=float(row["Fc"]),
        density=float(row["density"] or DENSITY[material]),
        depth_exponent=float((size.depth < 12 and row["exponent_shallower"]) or row["exponent"]),
        depth_factor_cap=float(row["CV_max"]) if row["CV_max"] else None,
        remarks=tuple(remarks),
        cautions=cautions_of(row, name_of(row)),
    )
