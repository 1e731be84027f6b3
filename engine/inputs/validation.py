"""Members as people write them, checked against a rulebook's inputs."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any

from ..errors import ClauseworkError, Fault, suggest
from ..evaluate.evaluation import Evaluation
from ..rulebook.bounds import bound_text, within
from ..rulebook.load import shipped_vocabulary
from ..rulebook.plan import Book, Value
from ..units import UnknownUnitError, parse_unit
from .members import Members, Read, Reading, Row

_QUANTITY = re.compile(r"\s*([-+]?[\d.]+(?:[eE][-+]?\d+)?)\s*(\S*)\s*")


def read_members(members: Sequence[Mapping[str, Any]], book: Book) -> Members:
    faults: list[Fault] = []
    rows = [_row(member, book, faults) for member in members]
    if faults:
        raise ClauseworkError(*faults)
    read = Members(rows, book)
    evaluation = Evaluation(book, read.batches)
    for row, position in zip(read.rows, read.positions, strict=True):
        for refusal in book.plans[row.kind].refusals:
            holding = evaluation.holding(row.kind, refusal)
            if holding[position] if holding.size > 1 else holding.any():
                faults.append(Fault(f"member {row.id}", refusal.text))
    if faults:
        raise ClauseworkError(*faults)
    return read


def _row(member: Mapping[str, Any], book: Book, faults: list[Fault]) -> Row:
    name, kind = str(member.get("id", "member")), str(member.get("kind"))
    if kind not in book.plans:
        raise ClauseworkError(Fault(f"member {name}", f"{kind} is not a kind", suggest(kind, book.plans)))
    inputs, readings, unused = book.plans[kind].inputs, {}, {}
    for key, typed in member.items():
        try:
            if key in inputs:
                readings[key] = Reading(str(typed), _read(typed, inputs[key]))
            elif key in shipped_vocabulary():
                unused[key] = str(typed)
            elif key not in ("id", "kind", "confirmed"):
                raise ValueError(f"is not an input: {suggest(key, inputs)}")
        except ValueError as error:
            faults.append(Fault(f"member {name}, {key}", str(error)))
    return Row(name, kind, readings, confirmed=dict(member.get("confirmed", {})), unused=unused)


def _read(typed: Any, wanted: Value) -> Read:
    form = wanted.type.form
    if form == "list":
        return tuple(_number(item, wanted) for item in typed)
    if form == "number":
        return _number(typed, wanted)
    if form == "boolean" and isinstance(typed, bool):
        return typed
    if form == "member" or str(typed) in wanted.type.symbols:
        return str(typed)
    raise ValueError(f"{typed} is not {wanted.type}")


def _number(typed: Any, wanted: Value) -> float:
    found = _QUANTITY.fullmatch(str(typed))
    try:
        if not found or (unit := parse_unit(found[2])).dimension != wanted.type.dimension:
            raise UnknownUnitError
    except UnknownUnitError:
        raise ValueError(f"{typed} is not {wanted.type}") from None
    number = float(unit.to_base(float(found[1])))
    if not math.isfinite(number):
        raise ValueError("is not finite")
    for bound in wanted.meaning.bounds:
        if not within(bound, number):
            raise ValueError(f"must be {bound_text(bound)}")
    return number
