"""A file of members, of any sort."""

import codecs
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..errors import ClauseworkError, Fault
from ..rulebook.plan import Book
from . import limits
from .cells import Typed
from .documents import document_members
from .members import Members
from .names import Names
from .schedule import Schedule
from .validation import validate

_LANGUAGES = {".toml": "TOML", ".yaml": "YAML", ".yml": "YAML", ".json": "JSON"}
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}


@dataclass(frozen=True)
class ReadingOptions:
    """What settles a file that could be read in two ways."""

    sheet: str | None = None
    decimal: str | None = None
    encoding: str | None = None


def read_member_file(
    path: Path, book: Book, options: ReadingOptions | None = None, also: Sequence[Book] = ()
) -> Members:
    """Every row, ready to be traced."""
    return read_schedule(path, book, options, also).members()


def read_schedule(path: Path, book: Book, options: ReadingOptions | None = None, also: Sequence[Book] = ()) -> Schedule:
    """`also` are other rulebooks that the file is meant for: their names are unused here, not unknown."""
    names = Names(book, also)
    typed, faults = _typed(path, names, options or ReadingOptions())
    return validate(typed, names, faults)


def _typed(path: Path, names: Names, options: ReadingOptions) -> tuple[Typed, list[Fault]]:
    if language := _LANGUAGES.get(path.suffix.lower()):
        if options.sheet is not None:
            raise ClauseworkError(Fault(str(path), f"a {language} file has no sheets", "leave out --sheet."))
        text, notes = _decoded(_document_bytes(path), str(path), options.encoding)
        typed, faults = document_members(text, str(path), language, options.decimal)
        typed.notes += notes
        return typed, faults
    # polars is slow to import.
    from .frames import frame_members, read_parquet
    from .sheets import is_parquet
    from .tables import table_members

    if is_parquet(path):
        return frame_members(read_parquet(path), names, str(path), options.decimal)
    return table_members(path, names, options.sheet, options.decimal, options.encoding)


def _document_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limits.DOCUMENT_BYTES + 1)
    except FileNotFoundError:
        raise ClauseworkError(Fault(str(path), "there is no such file", "check the name and the folder.")) from None
    except (OSError, ValueError) as error:
        problem = f"cannot be read: {getattr(error, 'strerror', error)}"
        raise ClauseworkError(Fault(str(path), problem, "check the name, and close it in other programs.")) from None
    if len(data) > limits.DOCUMENT_BYTES:
        problem = f"the file is larger than {limits.DOCUMENT_BYTES // 10**6} MB"
        raise ClauseworkError(Fault(str(path), problem, "give this many members as a table."))
    return data


def _decoded(data: bytes, name: str, option: str | None) -> tuple[str, list[str]]:
    """What the file marks, else the option, else UTF-16 or UTF-8 if it is that, else Western European."""
    marked = next((encoding for mark, encoding in _BYTE_ORDER_MARKS.items() if data.startswith(mark)), option)
    unmarked = ["utf-16-be" if data[:1] == b"\0" else "utf-16-le"] if b"\0" in data[:2] else ["utf-8", "cp1252"]
    for encoding in [marked] if marked else unmarked:
        try:
            text = data.decode(encoding).replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
        except (LookupError, ValueError):
            continue
        note = f"{name} is not UTF-8, and was read as Western European ({encoding}); --encoding names another."
        return text if text.strip() else "", [note] if encoding == "cp1252" and not marked else []
    fix = "save the file as UTF-8, or name its encoding, as in --encoding cp1250."
    raise ClauseworkError(Fault(name, f"this is not {marked or 'UTF-8'} text", fix))
