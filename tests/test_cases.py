"""Every shipped worked case, under its own rulebook."""

from pathlib import Path

import pint
import pytest
import yaml

import clausework

RULES = Path(__file__).parents[1] / "rules"
CASES = [case for path in sorted(RULES.glob("*/*.yaml")) for case in yaml.safe_load(path.read_text("utf-8"))]


def agrees(found, exact):
    if isinstance(found, bool | str):
        return found == exact
    if isinstance(found, pint.Quantity):
        number, unit = str(exact).split(maxsplit=1)
        found, exact = found.to(unit).magnitude, number
    return found == pytest.approx(float(exact), rel=1e-4, abs=1e-12)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_case(case):
    book = clausework.load_rulebook(case["rulebook"])
    result = book.check({"id": case["id"], "kind": case["kind"], **case["inputs"]})
    wrong = {
        name: (str(result[name]), expected["exact"])
        for name, expected in case.get("expect", {}).items()
        if not agrees(result[name], expected["exact"])
    }
    for name, expected in case.get("verdicts", {}).items():
        check = result.checks[name]
        if check.status != expected and (check.status, expected) != ("confirm", "pass"):
            wrong[name] = (check, expected)
    assert not wrong
