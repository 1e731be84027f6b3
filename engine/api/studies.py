"""One input varied: where the verdict turns, and how it runs."""

import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from ..audit.comparison import labelled
from ..errors import ClauseworkError, Fault, suggest
from ..inputs.members import Members
from ..report.atomic import check_output_path, write_whole
from ..report.sweep_plot import check_plot_size, sweep_svg
from ..rulebook.plan import Book, Value
from ..studies import limits, sweeping
from ..studies.limits import Solution
from ..studies.sweeping import Sweep
from ..studies.trial import Subject, Trial
from ..studies.variable import check_range, declared_variable
from .arguments import (
    AnyMembers,
    AnyRulebook,
    Names,
    book_of,
    books_of,
    known_values,
    members_under,
    number_for,
    subjects_of,
)
from .rulebook import known_checks


def solve(
    members: AnyMembers,
    rulebook: AnyRulebook,
    name: str,
    *,
    member: str | None = None,
    checks: Names = None,
    between: tuple[Any, Any] | None = None,
    step: Any = None,
) -> list[Solution]:
    """For each member, the values of the input `name` at which its verdict turns. `load-factor` scales all actions."""
    book = book_of(rulebook)
    asked, read = known_checks(checks, book), members_under(members, book)
    subjects = _chosen(read, member)
    variable = declared_variable(name, ((book, subject.kind) for subject in subjects))
    ends, size = None if between is None else _range(variable, between), _step(variable, step)
    trials = _trials(book, read, subjects, variable, asked)
    solved = {found.member: found for trial in trials for found in limits.solve(trial, book.id, ends, size)}
    return [solved[subject.id] for subject in subjects]


def sweep(
    members: AnyMembers,
    rulebooks: AnyRulebook | Iterable[AnyRulebook],
    name: str,
    low: Any,
    high: Any,
    *,
    member: str | None = None,
    checks: Names = None,
    show: Names = None,
    step: Any = None,
    plot: str | os.PathLike[str] | None = None,
) -> Sweep:
    """Verdicts, utilisations and the values in `show`, as the input `name` runs from `low` to `high`."""
    books = books_of(rulebooks)
    inputs = [members] if isinstance(members, str | os.PathLike) else []
    if plot is not None:
        _check_plot_path(Path(plot), inputs)
    asked, shown, labels = known_checks(checks, *books), known_values(show, books), labelled(books)
    read = {label: members_under(members, book, books) for label, book in labels.items()}
    subjects = {label: _chosen(found, member) for label, found in read.items()}
    order = {subject.id: index for listed in subjects.values() for index, subject in enumerate(listed)}
    studied = ((book, subject.kind) for label, book in labels.items() for subject in subjects[label])
    variable = declared_variable(name, studied)
    table = sweeping.table_values(variable, *_range(variable, (low, high)), _step(variable, step))

    def swept(values: Any) -> Sweep:
        series = [
            found
            for label, book in labels.items()
            for trial in _trials(book, read[label], subjects[label], variable, asked)
            for found in sweeping.sweep(trial, label, values, shown)
        ]
        return Sweep(
            input=name,
            unit=variable.type.unit.text,
            meaning=variable.meaning.text,
            checks_asked=None if asked is None else list(asked),
            series=sorted(series, key=lambda found: order[found.member]),
        )

    if plot is not None:
        check_plot_size(len(order))
        write_whole(Path(plot), sweep_svg(swept(sweeping.plot_values(variable, table))).encode("utf-8"), inputs)
    return swept(table)


def _check_plot_path(path: Path, inputs: Sequence[str | os.PathLike[str]]) -> None:
    if path.suffix.lower() != ".svg":
        raise ClauseworkError(Fault(str(path), "a plot is written as SVG", "end the name in .svg."))
    check_output_path(path, inputs)


def _chosen(members: Members, member: str | None) -> list[Subject]:
    subjects = subjects_of(members)
    if member is None:
        return subjects
    if chosen := [subject for subject in subjects if subject.id == str(member)]:
        return chosen
    fix = suggest(str(member), [subject.id for subject in subjects], "see the ids in the member file.")
    raise ClauseworkError(Fault("", f"there is no member {member}", fix))


def _trials(
    book: Book, members: Members, subjects: list[Subject], variable: Value, checks: tuple[str, ...] | None
) -> Iterator[Trial]:
    for kind in dict.fromkeys(subject.kind for subject in subjects):
        yield Trial(book, members.batches, [subject for subject in subjects if subject.kind == kind], variable, checks)


def _range(variable: Value, ends: Any) -> tuple[float, float]:
    if not isinstance(ends, tuple | list) or len(ends) != 2:
        raise ClauseworkError(Fault(variable.name, "a range has two ends", "give them as (low, high)."))
    unit = variable.type.unit
    low, high = (float(f"{unit.from_base(number_for(variable, end, 'range')):.14g}") for end in ends)
    check_range(variable, low, high)
    return low, high


def _step(variable: Value, step: Any) -> float | None:
    if step is None:
        return None
    size = float(f"{number_for(variable, step, 'step', is_difference=True) / variable.type.unit.factor:.14g}")
    if not size > 1e-100 or (variable.meaning.whole and not size.is_integer()):
        wanted = "a whole number above zero" if variable.meaning.whole else "more than zero"
        raise ClauseworkError(Fault(f"the step of {variable.name}", f"it must be {wanted}", "take a larger step."))
    return size
