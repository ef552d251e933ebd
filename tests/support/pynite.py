"""The same beam in Pynite, an independent finite element solver."""

from itertools import pairwise

from Pynite import FEModel3D


def model(supports, length, stiffness, lines, points, combinations):
    """A member for each span and overhang, because Pynite loses part of a tapered load that crosses a support.

    `lines` are (case, start, end, first, last) and `points` are (case, at, force), downward positive.
    """
    frame = FEModel3D()
    frame.add_material("wood", stiffness, stiffness / 16, 0.3, 0)
    frame.add_section("section", 1, 1, 1, 1)
    nodes = sorted({0.0, *supports, length})
    for index, x in enumerate(nodes):
        frame.add_node(f"N{index}", x, 0, 0)
        frame.def_support(f"N{index}", True, x in supports, True, True, True, False)
    for index, (left, right) in enumerate(pairwise(nodes)):
        frame.add_member(f"M{index}", f"N{index}", f"N{index + 1}", "wood", "section")
        for case, start, end, first, last in lines:
            a, b = max(start, left), min(end, right)
            if a < b:
                w1, w2 = (-(first + (last - first) * (x - start) / (end - start)) for x in (a, b))
                frame.add_member_dist_load(f"M{index}", "Fy", w1, w2, a - left, b - left, case)
        for case, at, force in points:
            if left < at < right:
                frame.add_member_pt_load(f"M{index}", "Fy", -force, at - left, case)
    for case, at, force in points:
        if at in nodes:
            frame.add_node_load(f"N{nodes.index(at)}", "FY", -force, case)
    for name, factors in combinations.items():
        frame.add_load_combo(name, factors)
    return frame, nodes
