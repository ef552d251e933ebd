"""The comparisons as Markdown, for the manual's verification page."""

from collections import Counter

from markdown.extensions.toc import slugify

from beambook.materials.tables import table
from tests.verification import irc, medeek, printouts
from tests.verification.examples import BY_KIND
from tests.verification.figure import decimals


def _table(head, align, rows):
    rule = [{"l": "---", "r": "--:"}[letter] for letter in align]
    return "\n".join(f"| {' | '.join(map(str, row))} |" for row in (head, rule, *rows))


def _ours(figure, value):
    """With one digit more than the source printed."""
    return value if isinstance(value, str) else f"{value:.{decimals(figure.published) + 1}f}"


def _difference(figure):
    if not isinstance(figure.ours, str) and not float(figure.published):
        return "–"
    if isinstance(figure.ours, str):
        return ""
    percent = round(100 * (figure.ours / float(figure.published) - 1), 2)
    return f"{percent:+.2f}%" if percent else "0"


def _outcome(figure):
    if figure.agrees:
        return "Agrees"
    return "Traced" if figure.is_traced else "Differs"


def _figures(figures):
    """A table, and under it each reason once."""
    reasons = list(dict.fromkeys(figure.reason for figure in figures if figure.reason))

    def result(figure):
        outcome = _outcome(figure) + (f", note {reasons.index(figure.reason) + 1}" if figure.reason else "")
        return outcome if figure.traced is None else f"{outcome}: {_ours(figure, figure.traced)}"

    rows = [(f.name, f.published, _ours(f, f.ours), _difference(f), result(f)) for f in figures]
    notes = "\n".join(f"{number}. {reason}" for number, reason in enumerate(reasons, 1))
    return f"{_table(('Figure', 'Published', 'Ours', 'Difference', 'Result'), 'lrrrl', rows)}\n\n{notes}".rstrip()


def _medeek(reports):
    names = {row["figure"]: ", ".join(filter(None, (row["label"], row["unit"]))) for row in medeek.ROWS}
    for name, figures in reports.items():
        result = medeek.design_of(name).result
        yield f"### {result.beam.title}\n\n{result.section}. Inputs: [its page](beams/reference/{name}.md)."
        yield _figures([figure._replace(name=names[figure.name]) for figure in figures])


def _examples(examples):
    for example in examples:
        yield f"### {example.title}\n\nSource: {example.source}.\n\nInputs: {example.inputs}"
        yield _figures(example.figures)


def _joists(spans):
    rows = [
        (
            f"{cell['species']} {cell['grade']} {cell['size']}",
            *(cell[key] for key in ("spacing_in", "dead_psf", "max_span_in")),
            f"{span:.1f}",
            f"{span - int(cell['max_span_in']):+.1f}",
            check,
        )
        for cell, (span, check) in zip(irc.CELLS, spans, strict=True)
    ]
    return _table(("Joist", "Spacing, in", "Dead, psf", "IRC, in", "Ours, in", "Difference", "Set by"), "lrrrrrl", rows)


def _catalog():
    groups = {
        "Dimension lumber, Table 4A": [row for row in table("sawn") if row["table"] == "4A"],
        "Southern Pine, Table 4B": [row for row in table("sawn") if row["table"] == "4B"],
        "Timbers, Table 4D": [row for row in table("sawn") if row["table"] == "4D"],
        "Machine-graded lumber, Table 4C": table("machine_graded"),
        "Glulam, Table 5A": table("glulam"),
        "Column glulam, Table 5B": table("glulam_axial"),
        "LVL, PSL and LSL": table("composite"),
        "LVL, PSL and LSL as posts": table("composite_axial"),
        "I-joists": table("i_joists"),
    }
    rows = []
    for name, listed in groups.items():
        counts = Counter(min(len(row["sources"].split()), 3) for row in listed)
        rows.append((name, len(listed), counts[3], counts[2], counts[1]))
    return _table(("Values", "Rows", "Three or more sources", "Two", "One"), "lrrrr", rows)


def _counts(name, cases, outcomes):
    count = Counter(outcomes)
    return name, cases, count.total(), count["Agrees"], count["Traced"], count["Differs"]


def _summary(reports, groups, spans):
    """Each name is that of a heading on the page."""
    joists = (abs(span - int(cell["max_span_in"])) <= 0.6 for cell, (span, _) in zip(irc.CELLS, spans, strict=True))
    rows = [
        *(_counts(name, len(cases), (_outcome(f) for c in cases for f in c.figures)) for name, cases in groups.items()),
        _counts("Medeek reports", len(reports), (_outcome(f) for figures in reports.values() for f in figures)),
        _counts("IRC floor joist spans", 1, ("Agrees" if near else "Differs" for near in joists)),
    ]
    totals = [sum(row[column] for row in rows) for column in range(1, 6)]
    linked = [(f"[{name}](#{slugify(name, '-')})", *counts) for name, *counts in rows]
    head = ("Compared", "Cases", "Figures", "Agree", "Traced", "Differ")
    return _table(head, "lrrrrr", [*linked, ("**All**", *totals)])


def sections():
    """The text for each marker of the page."""
    reports = {name: medeek.figures(name) for name in medeek.BEAMS}
    kinds = {kind: [example() for example in examples] for kind, examples in BY_KIND.items()}
    others = [example() for example in printouts.EXAMPLES]
    spans = [irc.longest_span(cell) for cell in irc.CELLS]
    return {
        "summary": _summary(reports, kinds | {"Printouts of other programs": others}, spans),
        "catalog": _catalog(),
        "joists": _joists(spans),
        "examples": "\n\n".join(part for kind, cases in kinds.items() for part in (f"## {kind}", *_examples(cases))),
        "printouts": "\n\n".join(_examples(others)),
        "medeek": "\n\n".join(_medeek(reports)),
    }
