from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from ..options import Checks, MemberFile, RulebookOptions, Show
from ..output import console, exit_status, print_data


class Format(StrEnum):
    TEXT = "text"
    CSV = "csv"
    JSON = "json"


def command(
    file: MemberFile,
    rulebooks: RulebookOptions,
    checks: Checks = None,
    show: Show = None,
    output_format: Annotated[Format, typer.Option("--format")] = Format.TEXT,
    report: Annotated[Path | None, typer.Option(metavar="OUT", help="Write a report too.")] = None,
) -> None:
    """Check the same members under several rulebooks, and say why the results differ.

    Exits as check does, over all the rulebooks.
    """
    from ...api.comparison import compare
    from ...report.comparison_csv import comparison_csv
    from ...report.comparison_view import print_comparison
    from ...report.files import check_report_path, record_json, write_comparison_report

    inputs = [file, *map(Path, rulebooks)]
    if report:
        check_report_path(report, inputs)
    comparison = compare(file, rulebooks, checks=checks, show=show)
    if report:
        write_comparison_report(comparison, report, inputs)
    if output_format is Format.TEXT:
        print_comparison(comparison, console())
    else:
        print_data(record_json(comparison) if output_format is Format.JSON else comparison_csv(comparison))
    raise typer.Exit(exit_status(status for member in comparison.members for status in member.statuses.values()))
