"""How one value or check came about, as a tree of plain text."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from ..audit.record import CheckRecord, Cited, MemberRecord, StepRecord, ValueRecord, Working
from ..audit.values import value_text
from .wording import comparison_text, utilisation_text

_ANSWERS = {True: "yes", False: "no", None: "cannot be told"}
_GUIDES = {False: ("|- ", "`- ", "|  "), True: ("├─ ", "└─ ", "│  ")}
_STEP_NAMES = {
    "require": "Require",
    "also": "Require",
    "valid": "Scope",
    "needs": "Needs",
    "confirm": "To confirm",
    "gap": "Known gap",
    "out_of_scope": "Out of scope",
    "fail": "Fails",
}


@dataclass
class _Node:
    heading: str
    details: list[str] = field(default_factory=list)
    children: list["_Node"] = field(default_factory=list)


def explain_value(values: dict[str, ValueRecord], key: str, *, boxes: bool = False) -> str:
    return "\n".join(_lines(_Explainer(values).value(key), _GUIDES[boxes]))


def explain_check(member: MemberRecord, check: CheckRecord, *, boxes: bool = False) -> str:
    return "\n".join(_lines(_Explainer(member.values).check(check), _GUIDES[boxes]))


def _lines(node: _Node, guides: tuple[str, str, str]) -> list[str]:
    fork, corner, trunk = guides
    lines = [node.heading, *((trunk if node.children else "   ") + detail for detail in node.details)]
    for child in node.children:
        first, *rest = _lines(child, guides)
        is_last = child is node.children[-1]
        lines += [
            (corner if is_last else fork) + first,
            *(("   " if is_last else trunk) + line for line in rest),
        ]
    return lines


def _citation(cited: Cited) -> str:
    ref = f"({cited.ref})" if cited.ref[:1].isdigit() else cited.ref
    standing = f"{cited.standing}: {cited.standing_reason}" if cited.standing_reason else cited.standing
    where = f"{cited.rulebook}, {cited.source}" if cited.rulebook else cited.source
    return "; ".join(filter(None, (f"{cited.clause} {ref}".strip(), standing, where)))


def _branches(working: Working) -> list[str]:
    return [
        f"{branch.condition}? {_ANSWERS[branch.holds]}"
        + (f" ({branch.substituted})" if branch.substituted not in ("", branch.condition, "true", "false") else "")
        for branch in working.branches
    ]


class _Explainer:
    def __init__(self, values: dict[str, ValueRecord]) -> None:
        self._values = values
        self._seen: set[str] = set()

    def check(self, check: CheckRecord) -> _Node:
        figure = (
            f", utilisation {utilisation_text(check.utilisation, check.status)}"
            if check.utilisation is not None
            else ""
        )
        details = [f"{check.title} [{_citation(check)}]"]
        details += [f"carried by the route: {check.route}"] if check.route else []
        details += [f"missing: {', '.join(check.missing)}"] if check.missing else []
        details += [f"{reason.status}: {reason.text} ({reason.clause})" for reason in check.reasons]
        details += [f"confirmed by: {check.confirmation}"] if check.confirmation else []
        details += [f"give {' or '.join(check.called_by)} to call for it"] if check.called_by else []
        # The comparisons come first, so that each value is explained where it matters most.
        steps = sorted(check.steps, key=lambda step: not (step.applied and step.word in ("require", "also")))
        return _Node(f"{check.name}: {check.status}{figure}", details, [self._step(step) for step in steps])

    def value(self, key: str) -> _Node:
        record = self._values[key]
        heading = f"{key} = {value_text(record.value, record.unit, 6 if record.origin == 'input' else 4)}"
        if record.origin == "input":
            origin = "given by the member, a departure from the rulebook" if record.departure else "given"
            return _Node(f"{heading}  [{origin}]")
        if key in self._seen:
            return _Node(f"{heading}  [see above]")
        self._seen.add(key)
        origin = "" if record.origin == "rule" else f"{record.origin}: "
        details = _branches(record)
        if record.applied != record.substituted:
            details += [f"= {record.applied}", f"= {record.substituted}"]
        elif record.applied and not heading.endswith(f"= {record.applied}"):
            details.append(f"= {record.applied}")
        details += [f"governed by {term}" for term in record.governing]
        children = self._uses([*record.balances, *record.uses], record.absent) + list(map(self._step, record.limits))
        return _Node(f"{heading}  [{origin}{_citation(record)}]", details, children)

    def _uses(self, keys: Iterable[str], absent: list[str]) -> list[_Node]:
        nodes = list(map(self.value, keys))
        return [*nodes, _Node(f"not given: {', '.join(absent)}")] if absent else nodes

    def _step(self, step: StepRecord) -> _Node:
        route = f"[{step.route}] " if step.route else ""
        if step.word == "when":
            heading, details = f"Called for when {step.applied}: {_ANSWERS[step.holds]}", []
        elif step.word == "route":
            heading, details = (
                f"Route {step.text}: {'carries' if step.holds else 'does not carry'} the check",
                _branches(step),
            )
        elif step.applied:
            outcome = {True: "holds", False: "does not hold", None: "cannot be decided"}[step.holds]
            heading = f"{_STEP_NAMES[step.word]} {step.applied}: {outcome}  [{step.ref or step.clause}; {step.source}]"
            numbers = comparison_text(step) or step.substituted
            details = [
                *_branches(step),
                *([numbers] if numbers not in (step.applied, "true", "false") else []),
            ]
        elif step.word == "where" or step.holds is not False:
            subject = step.formula or step.text
            heading = f"Does not apply: {subject}" if subject and step.holds else "Case"
            details = _branches(step)
        else:
            heading, details = (
                f"{_STEP_NAMES[step.word]}: {step.text}  [{step.clause}; {step.source}]",
                _branches(step),
            )
        return _Node(route + heading, details, self._uses(step.uses, step.absent))
