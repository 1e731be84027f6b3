"""A frame of forces, from `read_forces` or from the caller, as checked columns."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from ..errors import ClauseworkError, Fault, suggest
from ..evaluate.columns import NAN, Array, Mask
from ..rulebook.types import Type
from ..units import Unit, UnknownUnitError
from .cells import BLANK, NOTHING, Coded, Typed, shortened
from .faults import Faults, UnreadableError
from .frames import frame_columns
from .keys import STATION_TYPE
from .names import CASE, STATION, Names
from .quantities import YES, DecimalMark, read_value, unit_for
from .series_cells import SeriesCells
from .spellings import read_unit, split_header

MEMBER = "member"
ENVELOPE, END_ROWS_ONLY, HAS_GAPS = _MARKS = ("envelope", "end_rows_only", "has_gaps")
_PLACES = ("source", "row", "node")
# What read_forces gives, though no rulebook may declare it.
_MINOR_SHEAR = "V_Ed_b"
_NAME = "forces"


class Numbers(NamedTuple):
    """A column in `unit`. It stays in polars, which holds blanks without a copy."""

    series: pl.Series
    unit: Unit

    def on(self, rows: Array) -> Array:
        """In base units, with NaN for a blank."""
        return self.unit.to_base(self.series.gather(rows).to_numpy())


@dataclass
class ForceColumns:
    size: int
    members: Coded
    cases: Coded
    stations: Numbers | None
    actions: dict[str, Numbers]
    marks: dict[str, Mask]
    places: dict[str, SeriesCells]

    def place(self, row: int) -> str:
        if "source" in self.places and "row" in self.places:
            return f"{self.places['source'].typed(row)}, row {self.places['row'].typed(row)}"
        return f"{_NAME}, row {row + 1}"

    def typed(self, name: str, row: int) -> str:
        number = self.actions[name].series[row] if name in self.actions else None
        if number is None:
            return ""
        return f"{number:.15g} {self.actions[name].unit.text}"


def force_columns(frame: Any, names: Names) -> ForceColumns:
    columns, size = frame_columns(frame, _NAME)
    faults = Faults(Typed(_NAME, size, [], lambda row: f"{_NAME}, row {row + 1}", DecimalMark()))
    found: dict[str, SeriesCells] = {}
    for cells in columns:
        word, unit = split_header(cells.heading)
        cells.name, cells.unit = word.lower() if word.lower() in (MEMBER, CASE, STATION) else word, unit or ""
        if found.setdefault(cells.name, cells) is not cells:
            faults.add(Fault(cells.heading_place(), f"{word} has two columns", "keep one."))
    if MEMBER not in found or not size:
        problem = "the forces have no column member" if size else "the forces have no rows"
        raise ClauseworkError(Fault(_NAME, problem, "give member, case, x [m] and actions such as V_Ed [kN]."))
    members = faults.ids = found.pop(MEMBER).texts()
    nameless = np.flatnonzero(members.spread(size) == BLANK)
    faults.on_rows(nameless, None, lambda _: ("the row names no member", "give the member's id."))
    cases = found.pop(CASE).texts() if CASE in found else NOTHING
    stations = _numbers(found.pop(STATION), STATION_TYPE, faults) if STATION in found else None
    marks = {name: _truths(found.pop(name), size) for name in _MARKS if name in found}
    places = {name: found.pop(name) for name in _PLACES if name in found}
    actions = {}
    for name, cells in found.items():
        if (wanted := _action_type(cells, names, faults)) and (numbers := _numbers(cells, wanted, faults)):
            actions[name] = numbers
    faults.raise_if_any()
    if not actions:
        raise ClauseworkError(Fault(_NAME, "there are no forces", "give a column such as V_Ed [kN]."))
    return ForceColumns(size, members, cases, stations, actions, marks, places)


def _action_type(cells: SeriesCells, names: Names, faults: Faults) -> Type | None:
    """None for a column that is not read: one of labels, or one at fault."""
    declared = names.declared.get(cells.name)
    if declared and declared.is_action:
        return declared.type
    if not declared and (cells.name in names.inputs or cells.name == _MINOR_SHEAR):
        try:
            return Type("number", read_unit(cells.unit))
        except UnknownUnitError:
            faults.add(Fault(cells.heading_place(), f"{shortened(cells.unit)} is not a unit", "write one such as kN."))
    elif declared or cells.unit or names.resembles(cells.name, ["?"]):
        known = [name for name, value in names.declared.items() if value.is_action]
        fix = "give it with the members." if declared else suggest(cells.name[:100], known)
        faults.add(Fault(cells.heading_place(), f"{shortened(cells.name)} is not an action", fix))
    return None


def _truths(cells: SeriesCells, size: int) -> Mask:
    found = cells.texts()
    truths = np.array([*(text.lower() in YES for text in found.distinct), False])
    return truths[:-1] if found.codes is None else np.broadcast_to(truths[found.codes], size)


def _numbers(cells: SeriesCells, wanted: Type, faults: Faults) -> Numbers | None:
    """None if the column is blank, or at fault."""
    if not np.any(cells.filled()):
        return None
    decimal = DecimalMark(None, cells.proven_marks)
    try:
        if not cells.unit:
            raise UnreadableError("the column has no unit", f"head it {cells.name} [{wanted.unit.text or 'kN'}].")
        unit = unit_for(cells.unit, wanted)
    except UnreadableError as error:
        faults.add(Fault(cells.heading_place(), error.problem, error.fix))
        return None
    if (series := cells.finite_series()) is not None:
        return Numbers(series, unit)
    numbers, others = cells.numbers(decimal)
    assert numbers is not None
    read, errors = np.full(len(others.distinct) + 1, NAN), dict[int, tuple[str, str]]()
    for code, typed in enumerate(others.distinct):
        try:
            read[code] = unit.from_base(read_value(typed, wanted, cells.unit, decimal))
        except UnreadableError as error:
            errors[code] = (error.problem, error.fix)
    codes = others.spread(len(numbers))
    faults.on_rows(np.flatnonzero(np.isin(codes, list(errors))), cells, lambda row: errors[codes[row]])
    return Numbers(pl.Series(np.where(codes == BLANK, numbers, read[codes]), nan_to_null=True), unit)
