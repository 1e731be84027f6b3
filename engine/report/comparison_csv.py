"""The table of `check`, under one rulebook after another."""

from collections.abc import Collection, Iterator, Mapping

import numpy as np

from ..evaluate.columns import NAN
from ..inputs.cells import Coded
from ..inputs.governing import Governing
from .result_table import ResultTable, result_table


def comparison_csv(governing: Mapping[str, Governing], show: Collection[str]) -> Iterator[str]:
    tables = {label: result_table(found, show) for label, found in governing.items()}
    # A value that one rulebook lacks is a blank there.
    blank = dict.fromkeys((name for table in tables.values() for name in table.columns), NAN)
    for position, (label, table) in enumerate(tables.items()):
        columns = {"rulebook": Coded(np.int32(0), [label])} | blank | table.columns
        yield from ResultTable(table.size, columns).csv(heading=not position)
