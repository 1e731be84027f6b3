"""Members and rulebooks, in the forms in which the Python functions take them."""

import os
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import ClauseworkError, Fault, suggest
from ..inputs.member_files import read_member_file
from ..inputs.members import Members
from ..inputs.numbers import NumberError, read_number, shown, split_quantity
from ..inputs.spellings import read_unit
from ..inputs.validation import read_members
from ..rulebook.load import load_book
from ..rulebook.plan import Book, Value
from ..studies.trial import Subject
from ..units import BARE, UnknownUnitError
from .rulebook import Rulebook

AnyRulebook = Rulebook | str | os.PathLike[str]
AnyMembers = str | os.PathLike[str] | Mapping[str, Any] | Sequence[Mapping[str, Any]]
Names = Iterable[str] | None


def book_of(rulebook: AnyRulebook) -> Book:
    if isinstance(rulebook, Rulebook):
        return rulebook._book
    if isinstance(rulebook, str | os.PathLike):
        return load_book(rulebook)
    fix = "give a shipped id, a manifest's path or what load_rulebook returns."
    raise ClauseworkError(Fault("", f"a {type(rulebook).__name__} is not a rulebook", fix))


def books_of(rulebooks: AnyRulebook | Iterable[AnyRulebook]) -> list[Book]:
    if isinstance(rulebooks, str | os.PathLike) or not isinstance(rulebooks, Iterable):
        return [book_of(rulebooks)]
    if books := list(map(book_of, rulebooks)):
        return books
    raise ClauseworkError(Fault("", "the list of rulebooks is empty", "name one."))


def members_under(members: AnyMembers, book: Book, others: Sequence[Book] = ()) -> Members:
    if isinstance(members, str | os.PathLike):
        return read_member_file(Path(members), book)
    listed = [members] if isinstance(members, Mapping) else members
    if not isinstance(listed, Sequence) or not listed or not all(isinstance(member, Mapping) for member in listed):
        raise ClauseworkError(Fault("", "these are not members", "give a file's path, a dict or a list of dicts."))
    return read_members(listed, book)


def known_values(names: Names, books: Sequence[Book]) -> tuple[str, ...]:
    """The values to show, each of which one of the rulebooks must have."""
    listed = names.split(",") if isinstance(names, str) else names or ()
    wanted = tuple(dict.fromkeys(filter(None, (str(name).strip() for name in listed))))
    plans = (plan for book in books for plan in book.plans.values())
    known = {value.name for plan in plans for value in plan.values.values() if not value.parameters}
    ids = " or ".join(dict.fromkeys(book.id for book in books))
    fix = "see the rulebook's reference for its names."
    if faults := [Fault("", f"{ids} has no value {x}", suggest(x, known, fix)) for x in wanted if x not in known]:
        raise ClauseworkError(*faults)
    return wanted


def subjects_of(members: Members) -> list[Subject]:
    positions: dict[tuple[str, str], list[int]] = {}
    for row, position in zip(members.rows, members.positions, strict=True):
        positions.setdefault((row.id, row.kind), []).append(position)

    def locate(kind: str, position: int) -> tuple[str, float | None]:
        row = members.by_kind[kind][position]
        return row.case, row.x

    return [Subject(name, kind, np.array(rows), partial(locate, kind)) for (name, kind), rows in positions.items()]


def number_for(wanted: Value, typed: Any, what: str, *, is_difference: bool = False) -> float:
    """A quantity of the same sort as `wanted`, in base units. A zero needs no unit."""
    place, own = f"the {what} of {wanted.name}", wanted.type.unit
    is_pint = hasattr(typed, "magnitude")
    digits, unit_text = split_quantity(f"{typed:~C}" if is_pint else str(typed))
    try:
        number = read_number(digits, None if isinstance(typed, str) else ".")
        unit = read_unit(unit_text) if unit_text else own if number == 0 and not own.offset else BARE
    except NumberError as error:
        raise ClauseworkError(Fault(place, error.problem, "write it with no separator for thousands.")) from None
    except UnknownUnitError:
        number, unit = None, BARE
    if number is None or unit.dimension != own.dimension or unit.is_angle != own.is_angle:
        example = f"{digits or 1} {own.text}".strip()
        raise ClauseworkError(Fault(place, f"{shown(str(typed))} is not {wanted.type}", f'write it like "{example}".'))
    return float(number * unit.factor if is_difference else unit.to_base(number))
