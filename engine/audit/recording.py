"""A traced evaluation, as a whole record."""

from collections.abc import Collection

from ..version import VERSION
from .member_record import member_record
from .record import Record, RulebookRecord
from .trace import Traced


def build_record(traced: Traced, show: Collection[str] = (), rows_checked: int | None = None) -> Record:
    """`rows_checked` is the size of the whole run, where `traced` holds only the rows that govern."""
    book, checks, rows = traced.evaluation.book, traced.evaluation.checks, traced.members.rows
    return Record(
        engine=VERSION,
        rulebook=RulebookRecord(id=book.id, title=book.title, sha256=book.sha256),
        project=traced.members.project,
        checks_asked=None if checks is None else list(checks),
        rows_checked=rows_checked or len(rows),
        members=[member_record(traced, index, show) for index in range(len(rows))],
    )
