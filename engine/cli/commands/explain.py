from typing import Annotated

import typer

from ..options import MemberFile, RulebookOption
from ..output import has_unicode, print_lines


def command(
    file: MemberFile,
    name: Annotated[str, typer.Argument(metavar="NAME", help="A value or a check.")],
    rulebook: RulebookOption,
    member: Annotated[str, typer.Option(metavar="ID", help="The member's id.")],
) -> None:
    """Show how one value or check came about, down to the inputs."""
    from ...api.result import Result
    from ...api.rulebook import trace
    from ...errors import ClauseworkError, Fault, suggest
    from ...inputs.member_files import read_member_file
    from ...rulebook.load import load_book

    book = load_book(rulebook)
    members = read_member_file(file, book)
    ids = [row.id for row in members.rows]
    if member not in ids:
        raise ClauseworkError(Fault(str(file), f"there is no member {member}", suggest(member, ids)))
    print_lines(Result(trace(book, members), ids.index(member))._explanation(name, boxes=has_unicode()))
