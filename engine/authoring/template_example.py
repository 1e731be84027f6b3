"""The example in a template: an ordinary member, or one of the rulebook's worked cases."""

import contextlib
import tomllib
from collections.abc import Iterator
from typing import Any, NamedTuple

from ..errors import ClauseworkError
from ..evaluate.columns import at
from ..evaluate.verdicts import STATUSES, Status, member_status, seriousness
from ..rulebook.manifest import shipped_manifests, shipped_rules
from ..rulebook.plan import Book
from .case_files import Case, manifest_cases
from .cases import run_cases
from .needs import Need, Needs

_ORDINARY = "ordinary"


class Example(NamedTuple):
    inputs: dict[str, Any]
    # None for a kind that gives values only.
    status: Status | None


def find_example(book: Book, reference: str, kind: str, needs: Needs) -> Example | None:
    """The best verdict wins; then a member that uses what this rulebook adds to its base; then the plainest."""
    plan = book.plans[kind]
    added = {
        item.value.name
        for item in needs.inputs
        if item.need in (Need.REQUIRED, Need.CALLS) and item.value.citation.rulebook != book.layers[0].id
    }
    run = run_cases(book, list(_candidates(book, reference, kind)))
    ranked = []
    for result in run.results:
        if result.row is None:
            continue
        case = result.case
        statuses = [STATUSES[at(outcome.status, result.row)] for outcome in run.evaluation.outcomes(kind).values()]
        status = member_status(statuses) if plan.checks else None
        rank = (
            seriousness(status) if status else 0,
            added.isdisjoint(case.inputs),
            any(plan.inputs[name].role == "parameter" for name in case.inputs),
            case.source != _ORDINARY,
            sum(item.need is Need.REQUIRED and item.value.name not in case.inputs for item in needs.inputs),
            -statuses.count(Status.PASS),
            len(case.inputs),
        )
        ranked.append((rank, Example(case.inputs, status)))
    return min(ranked, key=lambda pair: pair[0])[1] if ranked else None


def _candidates(book: Book, reference: str, kind: str) -> Iterator[Case]:
    ordinary = tomllib.loads((shipped_rules() / "common" / "examples.toml").read_text(encoding="utf-8"))
    found = [(_ORDINARY, ordinary[kind])] if kind in ordinary else []
    for manifest in (reference, *(x.id for x in reversed(book.layers[:-1]) if x.id in shipped_manifests())):
        # Faulty cases are for `clausework test` to report.
        with contextlib.suppress(ClauseworkError):
            found += [(case.id, case.inputs) for case in manifest_cases(manifest) if case.kind == kind]
    declared = book.plans[kind].inputs
    for number, (source, inputs) in enumerate(found):
        usable = {name: typed for name, typed in inputs.items() if name in declared}
        yield Case(str(number), source, book.id, kind, usable, {}, {}, "")
