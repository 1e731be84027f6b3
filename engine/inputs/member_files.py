"""A file of members."""

from pathlib import Path

import yaml

from ..rulebook.plan import Book
from .members import Members
from .validation import read_members


def read_member_file(path: Path, book: Book) -> Members:
    document = yaml.safe_load(path.read_text(encoding="utf-8-sig"))
    return read_members([document.get("defaults", {}) | member for member in document["members"]], book)
