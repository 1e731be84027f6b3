"""Options that a table or a list of cases leaves out."""

from collections.abc import Iterator

from ..errors import Fault
from ..language import expressions as e
from ..language.source import Span
from ..rulebook.plan import Plan, Step, Value
from .survey import spelt_out

# A condition, and how it is known to come out at some place in a formula.
Known = tuple[tuple[e.Expr, bool], ...]


def missed_options(plan: Plan) -> Iterator[tuple[Span, Fault]]:
    for value in plan.values.values():
        scope = tuple(fact for note in value.notes for fact in _scope(note, plan))
        yield from _tables(value.formula, scope, plan)
        yield from _cases(value, scope, plan)
    for check in plan.checks.values():
        yield from _in_steps(check.steps, ((spelt_out(check.trigger, plan), True),), plan)


def _scope(step: Step, plan: Plan) -> Known:
    if step.word == "valid" and step.test and not step.condition:
        return ((spelt_out(step.test, plan), True),)
    if step.word in ("out_of_scope", "fail") and step.condition:
        return ((spelt_out(step.condition, plan), False),)
    return ()


def _in_steps(steps: tuple[Step, ...], known: Known, plan: Plan) -> Iterator[tuple[Span, Fault]]:
    for step in steps:
        inside = (*known, (spelt_out(step.condition, plan), True)) if step.condition else known
        yield from _tables(step.test, inside, plan) if step.test else ()
        yield from _in_steps(step.steps, inside, plan)
        known += _scope(step, plan)


def _tables(node: e.Node, known: Known, plan: Plan) -> Iterator[tuple[Span, Fault]]:
    if isinstance(node, e.Conditional | e.Guarded):
        condition = spelt_out(node.condition, plan)
        yield from _tables(node.condition, known, plan)
        yield from _tables(node.value, (*known, (condition, True)), plan)
        yield from (
            _tables(node.otherwise, (*known, (condition, False)), plan) if isinstance(node, e.Conditional) else ()
        )
        return
    if isinstance(node, e.Table):
        keys = {entry.key.name for entry in node.entries if isinstance(entry.key, e.Symbol)}
        if missed := [option for option in _possible(node.axis, known, plan) if option not in keys]:
            fix = "add it. Where there is no value, write - in a grid, or out_of_scope and the reason."
            yield node.axis.span, node.axis.span.fault(f"the table has nothing for {', '.join(missed)}", fix)
    for child in e.children(node):
        yield from _tables(child, known, plan)


def _cases(value: Value, known: Known, plan: Plan) -> Iterator[tuple[Span, Fault]]:
    formula = value.formula.formula if isinstance(value.formula, e.Empirical) else value.formula
    conditions = []
    while isinstance(formula, e.Conditional):
        conditions.append(spelt_out(formula.condition, plan))
        formula = formula.otherwise
    # The loader ends an open list of cases itself, and places that ending at the value's name.
    span = formula.span
    is_open = isinstance(formula, e.NoValue) and span.source.text[span.start : span.end] == value.name
    if not is_open or value.role != "rule":
        return
    for subject in (node.operand for x in conditions for node in e.walk(x) if isinstance(node, e.Membership)):
        options = _possible(subject, known, plan)
        if missed := [x for x in options if all(_truth(case, subject, x) is False for case in conditions)]:
            fix = 'add a case, or end with: = out_of_scope "why" otherwise'
            yield span, span.fault(f"no case of {value.name} holds for {', '.join(missed)}", fix)


def _possible(subject: e.Expr, known: Known, plan: Plan) -> list[str]:
    options: tuple[str, ...] = ()
    if isinstance(subject, e.Name | e.Call) and subject.key:
        options = plan.values[subject.key].type.symbols
    elif isinstance(subject, e.Argument):
        options = subject.declared.symbols
    return [x for x in options if all(_truth(condition, subject, x) in (holds, None) for condition, holds in known)]


def _truth(condition: e.Expr, subject: e.Expr, option: str) -> bool | None:
    """The condition if the subject has that option; None if that does not settle it."""
    match condition:
        case e.Truth():
            return condition.holds
        case e.Membership() if condition.operand == subject:
            return option in condition.symbols
        case e.Not():
            return None if (holds := _truth(condition.operand, subject, option)) is None else not holds
        case e.Logic():
            sides = {_truth(side, subject, option) for side in (condition.left, condition.right)}
            settling = condition.operator == "or"
            return settling if settling in sides else None if None in sides else not settling
    return None
