"""Arguments that several commands take."""

from pathlib import Path
from typing import Annotated

import typer

MemberFile = Annotated[Path, typer.Argument(metavar="FILE", help="Members: TOML, YAML, JSON or a table.")]
RulebookOption = Annotated[
    str, typer.Option("--rulebook", "-r", metavar="BOOK", help="A shipped id, or a manifest's path.")
]
RulebookOptions = Annotated[
    list[str], typer.Option("--rulebook", "-r", metavar="BOOK", help="A shipped id, or a manifest's path; repeat it.")
]
Checks = Annotated[str | None, typer.Option(metavar="NAME,...", help="Run these checks only, and insist on them.")]
Show = Annotated[str | None, typer.Option(metavar="NAME,...", help="Print these values too.")]


def names(listed: str | None) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, (listed or "").split(","))))
