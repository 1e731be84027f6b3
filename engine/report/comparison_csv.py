"""Results as CSV that a spreadsheet opens safely."""

import csv
import io
from collections.abc import Iterable, Sequence

from ..audit.comparison import Comparison


def csv_text(heading: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([map(_cell, row) for row in (heading, *rows)])
    return text.getvalue()


def _cell(value: object) -> object:
    """A spreadsheet would run text that starts like a formula."""
    return f"'{value}" if isinstance(value, str) and value.lstrip()[:1] in tuple("=+-@") else value


def comparison_csv(comparison: Comparison) -> str:
    rows = (
        (member.id, x.case, x.x, check.name, label, x.status, x.utilisation, x.clause)
        for member in comparison.members
        for check in member.checks
        for label, x in check.results.items()
        if x
    )
    return csv_text(("member", "case", "x [m]", "check", "rulebook", "status", "utilisation", "clause"), rows)
