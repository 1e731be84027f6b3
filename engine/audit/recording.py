"""A traced evaluation, as a whole record."""

import datetime
import hashlib
import json
from collections.abc import Collection

from ..language.source import Source
from ..rulebook.plan import Book
from ..version import VERSION
from .member_record import member_record
from .pictures import Illustrator
from .record import FileRecord, LayerRecord, MemberRecord, Record, RulebookRecord
from .trace import Traced


def build_record(
    traced: Traced,
    show: Collection[str] = (),
    rows_checked: int | None = None,
    *,
    pictures: bool = True,
    only: int | None = None,
) -> Record:
    """`rows_checked` is the size of the whole run, where `traced` holds only the rows that govern.

    With `only`, the record holds that one row.
    """
    checks, illustrator = traced.evaluation.checks, Illustrator(traced)
    entries = []
    for index in range(len(traced.members.rows)) if only is None else [only]:
        entries.append(entry := member_record(traced, index, show))
        if pictures:
            entry.pictures = illustrator.pictures(entry, traced.members.positions[index])
    record = Record(
        engine=VERSION,
        date=datetime.date.today().isoformat(),
        rulebook=rulebook_record(traced.evaluation.book),
        project=traced.members.project,
        checks_asked=None if checks is None else list(checks),
        values_asked=list(show),
        pictured=pictures,
        rows_checked=rows_checked or len(entries),
        members=entries,
    )
    record.given_sha256 = given_digest(record)
    return record


def rulebook_record(book: Book) -> RulebookRecord:
    layers = [
        LayerRecord(
            id=layer.id,
            title=layer.title,
            basis=layer.basis,
            extends=list(layer.extends),
            manifest=_file_record(layer.manifest),
            files=list(map(_file_record, layer.files)),
        )
        for layer in book.layers
    ]
    return RulebookRecord(id=book.id, title=book.title, sha256=book.sha256, layers=layers)


def _file_record(source: Source) -> FileRecord:
    return FileRecord(name=source.name, sha256=text_digest(source.text), text=source.text)


def text_digest(text: str) -> str:
    return hashlib.sha256(text.encode("utf-8")).hexdigest()


def given_digest(record: Record) -> str:
    """Shows an edit that changes no result, such as a member taken out. Part of format 1, so it never changes."""
    run = [record.engine, record.project, record.checks_asked, record.values_asked, record.pictured]
    return text_digest(json.dumps([run, record.rows_checked, *map(_given, record.members)], sort_keys=True))


def _given(entry: MemberRecord) -> list[object]:
    inputs = {name: [given.typed, given.exact, given.place] for name, given in entry.inputs.items()}
    row = [entry.id, entry.kind, entry.case, None if entry.x is None else float(entry.x), entry.place, entry.imported]
    return [*row, entry.marks, inputs, entry.confirmed, entry.unused, entry.labels, entry.input_warnings]
