"""The measures of calls inside one process. An installed environment runs this module, with a measure's name."""

import random
import sys
from dataclasses import replace
from functools import partial
from pathlib import Path

from beambook.book.book import read_books
from beambook.document.project import Project
from beambook.members.beam.design import BeamDesign
from beambook.members.beam.model import Beam
from beambook.members.beam.page.beam import beam_document
from beambook.members.lateral.design import LateralSheet
from beambook.publish.data import member_json
from beambook.publish.site.markdown import to_markdown
from beambook.sheets.kind import Context
from tests.benchmark import books
from tests.benchmark.timing import cpu_seconds, in_a_row, medians, row
from tests.support.beams import designed


def _full_check(beam):
    """All that the JSON gives of a beam, except its cures."""
    design = BeamDesign(beam)
    design.advice = None
    member_json(design)


def check(_):
    from tests.support import pynite

    lines = [(case, 0, 504, w, w) for case, w in (("D", 10), ("L", 27), ("S", 12))]
    combinations = {f"C{i}": {"D": 1, "L": i % 3 / 2, "S": i // 3 / 2} for i in range(8)}

    def analysis():
        frame, _ = pynite.model((0, 144, 312, 504), 504, 2.6e9, lines, [], combinations)
        return cpu_seconds(frame.analyze_linear)

    ours = [partial(cpu_seconds, _full_check, designed(**books.continuous(spans)).member) for spans in (3, 12)]
    three, twelve, theirs = medians(21, *map(in_a_row, (*ours, analysis)))
    row("Full check of a 3-span beam", three, "Pynite's analysis alone", theirs, "10 times faster", faster=True)
    row("The same with 12 spans", twelve, "3 spans", three, "at most 16")


def lateral(_):
    """The house has an L plan, three levels and seven lines. Its sheets' requirements and JSON are counted."""
    (book,) = read_books([Path(__file__).parents[1] / "members" / "lateral" / "ell_house"])
    house, beam = book.entries["lateral"].sheet.member, designed(**books.continuous(3)).member

    def whole_house():
        return [member_json(part) for part in LateralSheet(house).parts]

    ours, one = medians(21, *(in_a_row(partial(cpu_seconds, *call)) for call in ((whole_house,), (_full_check, beam))))
    row("Lateral check of a whole house", ours, "A 3-span beam", one, "at most 50")


def _sizing(design):
    """The search and the full check of what it finds, beside that check alone."""
    chosen = replace(design.member, size=design.result.section.size, plies=design.plies)
    return medians(5, *(partial(cpu_seconds, _full_check, beam) for beam in (design.member, chosen)))


def _curing(design):
    """The search for cures of a beam that has been checked, beside its full check."""
    beam = design.member
    return medians(5, lambda: cpu_seconds(BeamDesign(beam).fix_sentences), partial(cpu_seconds, _full_check, beam))


def search(folder):
    (book,) = read_books([books.job(folder, 100)])
    beams = [design for design in book.designs if isinstance(design.member, Beam)]
    for words, pairs in (
        ("Sizing a beam", [_sizing(design) for design in beams if design.member.size is None]),
        ("Finding a beam's cures", [_curing(design) for design in beams if not design.ok]),
    ):
        ours, checking = (sum(column) / len(pairs) for column in zip(*pairs, strict=True))
        row(f"{words}, mean of {len(pairs)}", ours, "One full check of it", checking, "at most 5")
        ours, checking = max(pairs, key=lambda pair: pair[0] / pair[1])
        row("The worst of them", ours, "One full check of it", checking, "at most 5")


def page(_):
    from efficalc import Calculation, Input
    from efficalc.report_builder import ReportBuilder

    def sixty_equations():
        w, span, modulus = Input("w", 50, "lb/in"), Input("L", 180, "in"), Input("S", 192, "in^3")
        for number in range(60):
            Calculation(f"f_{number}", w * span**2 / (8 * modulus) + number, "psi")

    def write(design):
        written = to_markdown(beam_document(design, Context(Project(), "beam.yaml", (), ()), False), "beam.md")
        written.filled(written.text)

    def ours():
        spans = [round(random.uniform(10, 16), 2) for _ in range(3)]  # another beam each time, so that no cache helps
        return cpu_seconds(write, designed(**books.continuous(3, span=spans)))

    def theirs():
        return cpu_seconds(lambda: ReportBuilder(sixty_equations).get_html_as_str())

    mine, efficalc = medians(7, in_a_row(ours), in_a_row(theirs))
    row("A 3-span beam's page as Markdown", mine, "efficalc, 60 equations", efficalc, "30 times faster", faster=True)


if __name__ == "__main__":
    {"check": check, "lateral": lateral, "search": search, "page": page}[sys.argv[1]](Path(sys.argv[2]))
