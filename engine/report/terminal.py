"""A record as an engineer scans it."""

from rich.console import Console

from ..audit.record import Record
from .plain import printable
from .wording import utilisation_text


def print_record(record: Record, console: Console) -> None:
    for member in record.members:
        console.print(printable(f"{member.id}: {member.status or 'values only'}"))
        for check in member.checks:
            figure = utilisation_text(check.utilisation, check.status)
            why = "; ".join([*check.missing, *(reason.text for reason in check.reasons)])
            console.print(printable(f"  {check.name} {check.status} {figure} {check.clause} {why}"))
