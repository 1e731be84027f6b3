"""Figures and phrases that every kind of report shares."""

import math

from ..audit.record import StepRecord
from ..language.printer import number_text, quantity_text


def utilisation_text(utilisation: float | None, status: str) -> str:
    """Two decimals, but never 1.00 beside a failure."""
    if utilisation is None:
        return ""
    if status == "fail" and utilisation < 1.01:
        return f"{max(math.ceil(utilisation * 100), 101) / 100:.2f}"
    return f"{utilisation:.2f}" if utilisation < 1000 else number_text(utilisation, 3)


def comparison_text(step: StepRecord) -> str:
    """Both sides as they are, with enough digits to tell them apart: `501.5 kN > 433.2 kN`."""
    left, right = step.left, step.right
    if left is None or right is None:
        return ""
    digits = 4
    while (
        step.holds is False
        and digits < 15
        and left != right
        and number_text(left, digits) == number_text(right, digits)
    ):
        digits += 1
    sides = quantity_text(left, step.unit, digits), quantity_text(right, step.unit, digits)
    sign = "=" if sides[0] == sides[1] else "<" if left < right else ">"
    return f"{sides[0]} {sign} {sides[1]}"
