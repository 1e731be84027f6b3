"""Rulebooks side by side: on the same members, or on their own."""

from collections.abc import Iterable

from ..audit.comparison import Comparison, comparison, labelled
from ..audit.difference import Difference, difference
from ..audit.recording import build_record
from ..errors import ClauseworkError, Fault
from .arguments import AnyMembers, AnyRulebook, Names, book_of, books_of, known_values, members_under
from .rulebook import known_checks, trace


def compare(
    members: AnyMembers, rulebooks: Iterable[AnyRulebook], *, checks: Names = None, show: Names = None
) -> Comparison:
    """Check the same members under several rulebooks, and say why their results differ."""
    books = books_of(rulebooks)
    if len(books) < 2:
        raise ClauseworkError(Fault("", "there is nothing to compare one rulebook with", "name a second rulebook."))
    asked, shown, labels = known_checks(checks, *books), known_values(show, books), labelled(books)
    records = {
        label: build_record(trace(book, members_under(members, book, books), asked), shown)
        for label, book in labels.items()
    }
    return comparison(labels, records)


def diff(before: AnyRulebook, after: AnyRulebook, *, checks: Names = None) -> Difference:
    """What differs between two rulebooks. `checks` keeps only the changes that reach them."""
    books = book_of(before), book_of(after)
    return difference(*books, known_checks(checks, *books))
