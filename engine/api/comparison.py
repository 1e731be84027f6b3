"""Rulebooks side by side: on the same members, or on their own."""

from collections.abc import Iterable

from ..audit.comparison import Comparison, comparison, labelled
from ..audit.difference import Difference, difference
from ..audit.recording import build_record
from ..errors import ClauseworkError, Fault
from ..inputs.governing import govern
from ..rulebook.plan import Book
from .arguments import AnyMembers, AnyRulebook, Names, book_of, books_of, known_values, rows_under
from .rulebook import known_checks, trace


def compare(
    members: AnyMembers, rulebooks: Iterable[AnyRulebook], *, checks: Names = None, show: Names = None
) -> Comparison:
    """Check the same members under several rulebooks, and say why their results differ."""
    books = books_of(rulebooks)
    if len(books) < 2:
        raise ClauseworkError(Fault("", "there is nothing to compare one rulebook with", "name a second rulebook."))
    asked, shown, labels = known_checks(checks, *books), known_values(show, books), labelled(books)
    read = {label: rows_under(members, book, books) for label, book in labels.items()}
    # A row that governs under one rulebook is traced under all, so that like is set against like.
    traced = sorted({row for rows in read.values() for row in govern(rows, asked).rows()})
    records = {}
    for label, rows in read.items():
        book = labels[label]
        also_shown = _main_elsewhere(book, books, rows.schedule.kinds)
        records[label] = build_record(trace(book, rows.members(traced), asked), [*shown, *also_shown], rows.size)
    return comparison(labels, records, shown)


def _main_elsewhere(book: Book, books: list[Book], kinds: Iterable[str]) -> list[str]:
    """What one rulebook marks as a main result is wanted from the others too."""
    pairs = ((book.plans[kind], other.plans[kind]) for kind in kinds for other in books if kind in other.plans)
    return [name for own, other in pairs for name in other.shown if name not in own.shown]


def diff(before: AnyRulebook, after: AnyRulebook, *, checks: Names = None) -> Difference:
    """What differs between two rulebooks. `checks` keeps only the changes that reach them."""
    books = book_of(before), book_of(after)
    return difference(*books, known_checks(checks, *books))
