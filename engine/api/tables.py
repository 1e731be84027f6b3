"""Members in a frame, checked into a frame."""

import os
import warnings
from pathlib import Path
from typing import Any

import polars as pl

from ..inputs.frames import frame_members
from ..inputs.governing import govern
from ..inputs.names import Names
from ..inputs.schedule import Rows
from ..inputs.validation import validate
from ..report.result_table import result_table
from ..rulebook.plan import Book


def check_table(book: Book, frame: Any, checks: tuple[str, ...] | None, forces: Any) -> pl.DataFrame:
    rows = table_rows(book, frame, checks, forces)
    result = result_table(govern(rows, checks)).frame()
    if remarks := [*rows.notes, *(f"member {who}: {text}" for who, text in rows.schedule.warnings())]:
        warnings.warn("\n".join(remarks), stacklevel=3)
    return result


def table_rows(book: Book, frame: Any, checks: tuple[str, ...] | None = None, forces: Any = None) -> Rows:
    names = Names(book)
    typed, faults = frame_members(frame, names)
    schedule = validate(typed, names, faults)
    if forces is None:
        return schedule
    from ..inputs.join import Joined
    from .forces import read_forces

    forces = read_forces(Path(forces)) if isinstance(forces, str | os.PathLike) else forces
    return Joined(schedule, forces, all_checks=checks is None)
