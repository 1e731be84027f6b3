"""The bounds that an input or parameter declares."""

import operator
from collections.abc import Callable
from typing import Any

from ..language.expressions import Number
from ..language.printer import formula_text
from ..language.statements import Bound
from .plan import Value

_HOLDS: dict[str, Callable[[Any, Any], Any]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "!=": operator.ne,
}
_WORDS = {"<": "less than", "<=": "at most", ">": "more than", ">=": "at least", "!=": "other than"}


def in_base_units(number: Number) -> float:
    return float(number.unit.to_base(number.magnitude))


def within(bound: Bound, numbers: Any) -> Any:
    """Whether a number, or each of a column, keeps to the bound. Numbers are in base units."""
    return _HOLDS[bound.operator](numbers, in_base_units(bound.limit))


def bound_text(bound: Bound) -> str:
    return f"{_WORDS[bound.operator]} {formula_text(bound.limit)}"


def check_bounds(value: Value) -> None:
    meaning = value.meaning
    for limit in (*(bound.limit for bound in meaning.bounds), *(meaning.usual or ())):
        is_plain_zero = limit.magnitude == 0 and not limit.unit.text
        if not value.type.is_numeric or not (is_plain_zero or limit.unit.dimension == value.type.dimension):
            raise limit.span.error(f"{value.name} is {value.type}, and this bound is not", "write the bound's unit.")
    for bound in meaning.bounds:
        if isinstance(value.formula, Number) and not within(bound, in_base_units(value.formula)):
            raise value.formula.span.error(f"{value.name} must be {bound_text(bound)}", "correct the value.")
