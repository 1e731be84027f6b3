from enum import StrEnum
from typing import Annotated

import typer

from ..options import Checks, MemberFile, RulebookOption, Show, names
from ..output import console, exit_status, print_data


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"


def command(
    file: MemberFile,
    rulebook: RulebookOption,
    checks: Checks = None,
    show: Show = None,
    output_format: Annotated[Format, typer.Option("--format")] = Format.TEXT,
) -> None:
    """Check members against a rulebook.

    Exits 0 if every member passes, 1 if one fails, 3 if one is undecided, and 2 for unusable input.
    """
    from ...api.rulebook import known_checks, trace
    from ...audit.recording import build_record
    from ...inputs.member_files import read_member_file
    from ...report.terminal import print_record
    from ...rulebook.load import load_book

    book = load_book(rulebook)
    record = build_record(trace(book, read_member_file(file, book), known_checks(checks, book)), names(show))
    if output_format is Format.JSON:
        print_data(record.model_dump_json(indent=1) + "\n")
    else:
        print_record(record, console())
    raise typer.Exit(exit_status(member.status for member in record.members))
