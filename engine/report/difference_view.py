"""The differences between two rulebooks, by clause."""

import re
from collections import Counter
from collections.abc import Iterator
from difflib import SequenceMatcher

from rich.console import Console

from ..audit.difference import Change, Difference, Version
from .listing import Listing
from .wording import count_text

NOUNS = {"gap": "known gap", "refusal": "input error", "remark": "warning or assumption"}
_LINE_WORDS = ("valid ", 'out_of_scope "', 'confirm "', 'gap "', 'warn "', 'assume "')
_SHORT_FORMULA = 30
_STYLES = {"-": "red", "+": "green", " ": "dim"}


def print_difference(difference: Difference, console: Console) -> None:
    page, before, after = Listing(console), difference.before, difference.after
    page.line(f"- {before.id}: {before.title}", style="bold")
    page.line(f"+ {after.id}: {after.title}", style="bold")
    if difference.checks_asked:
        page.line(f"Only what reaches: {', '.join(difference.checks_asked)}")
    publication, heading = None, None
    for change in difference.changes:
        version = change.after or change.before
        assert version is not None
        if change.category != "kind" and publication != (current := _publication(change, version, before.id)):
            page.blank()
            page.line(publication := current, style="bold underline")
        if heading != (clause := (publication, f"{version.clause} {version.title}".strip())):
            page.blank()
            page.line((heading := clause)[1], style="bold")
        _change(page, change, version)
    page.blank()
    counts = Counter(change.change for change in difference.changes)
    told = ", ".join(f"{counts[word]} {word}" for word in ("changed", "added", "removed") if counts[word])
    page.line(f"{count_text(len(difference.changes), 'difference')}: {told}" if told else "No differences.")
    page.print()


def _publication(change: Change, version: Version, first: str) -> str:
    source = version.publication or "Inputs, shared rules and manifests"
    return source if change.after else f"Only in {first}: {source}"


def _change(page: Listing, change: Change, version: Version) -> None:
    is_line = version.text.startswith(_LINE_WORDS) and change.category != "check"
    name = f"on {change.name}" if change.name and is_line else change.name
    subject = " ".join(filter(None, (change.change, NOUNS.get(change.category, change.category), name)))
    meaning = f' "{version.meaning}"' if version.meaning else ""
    was = change.before.clause if change.before and change.after else version.clause
    page.line(subject + meaning + (f" [was {was}]" if was and was != version.clause else ""), 2, hanging=4)
    for sign, line in _marked(before := _lines(change.before), _with_base(_lines(change.after), before)):
        indent = len(line) - len(line.lstrip())
        page.line(f"{sign} {line}", 4, _STYLES[sign], hanging=indent + 4)
    facts = [] if change.category == "kind" else [f"for {', '.join(change.kinds)}"]
    if change.reaches and change.category not in ("check", "gap"):
        facts.append(f"reaches {', '.join(change.reaches)}")
    page.line("; ".join(facts), 4, "dim")


def _with_base(after: list[str], before: list[str]) -> list[str]:
    """A long formula that the new one holds whole is not spelt out again."""
    if len(before) != 1 or len(before[0]) < _SHORT_FORMULA:
        return after
    whole = re.compile(rf"(?:(?<=\()|(?<=, )|(?<= else )){re.escape(before[0])}(?=[,)]|$)")
    return [whole.sub("<as before>", line) for line in after]


def _lines(version: Version | None) -> list[str]:
    return [*filter(None, (version.declaration, *version.text.split("\n")))] if version else []


def _marked(before: list[str], after: list[str]) -> Iterator[tuple[str, str]]:
    """Lines that have only moved in or out are kept as context."""
    matcher = SequenceMatcher(None, [line.strip() for line in before], [line.strip() for line in after], False)
    edits = matcher.get_opcodes()
    if before != after and all(edit[0] == "equal" for edit in edits):
        edits = [("replace", 0, len(before), 0, len(after))]
    for edit, start, end, new_start, new_end in edits:
        if edit == "equal":
            yield from ((" ", line) for line in after[new_start:new_end])
        else:
            yield from (("-", line) for line in before[start:end])
            yield from (("+", line) for line in after[new_start:new_end])
