"""lark's complaints, reworded for a rule's author."""

import re

from lark import UnexpectedCharacters, UnexpectedInput, UnexpectedToken

from ..errors import Fault, nearest
from .layout import Block
from .source import Source, Span

_FIRST_WORDS = (
    "publication kind covers clause input action override parameter default derived scenario check limit gap refuse "
    "show remove adopt picture require also valid confirm warn assume needs where either route waive"
).split()
_HABITS = {
    "**": "write a power with ^.",
    "=<": "write <=.",
    "=>": "write >=.",
    "<>": "write !=.",
    "≤": "write <=.",
    "≥": "write >=.",
    "−": "write a minus as -.",
    "×": "multiply with *.",
    "·": "multiply with *.",
    "²": "write ^2.",
    "'": 'put text in "double quotes".',
    "“": 'put text in straight "double quotes".',
    ";": "give each statement a line of its own.",
    "&": "write and.",
}


def syntax_fault(error: UnexpectedInput, block: Block, source: Source) -> Fault:
    text = block.text
    if isinstance(error, UnexpectedToken) and error.token.type == "$END":
        end = block.start + len(text)
        unclosed = text.count("(") > text.count(")")
        fix = "close the bracket." if unclosed else "finish it; a line that carries on is indented deeper."
        return Span(source, end, end + 1).fault("this statement ends too soon", _first_word_fix(text) or fix)
    position = error.pos_in_stream or 0
    found = str(error.token) if isinstance(error, UnexpectedToken) else text[position]
    expected = error.allowed if isinstance(error, UnexpectedCharacters) else getattr(error, "expected", set())
    span = Span(source, block.start + position, block.start + position + len(found))
    shown = found if found.isprintable() else "this"
    return span.fault(f"{shown} is not expected here", _fix(text, position, set(expected or ())))


def _first_word_fix(text: str) -> str:
    first = re.match(r'([a-z]{3,}) +[\w"]', text)
    word = nearest(first[1], _FIRST_WORDS) if first and first[1] not in _FIRST_WORDS else None
    return f"did you mean {word}?" if word else ""


def _fix(text: str, position: int, expected: set[str]) -> str:
    before, after = text[:position].rstrip(), text[position:]
    for habit, fix in _HABITS.items():
        if habit in text[max(position - 1, 0) : position + len(habit)]:
            return fix
    if fix := _first_word_fix(text):
        return fix
    if before[-1:].isdigit() and re.match(r",\d", after):
        return "write decimals with a point."
    if after[0] == "=" and "COMPARE" in expected:
        return "compare with ==."
    if after[0] == ")" and before.count("(") <= before.count(")"):
        return "remove it, or open a bracket for it."
    if "STAR" in expected and re.match(r"[\w(]", after):
        return "put an operator such as * before it."
    if "NUMBER" in expected:
        return "a number, a name or a bracket must come here."
    if "STRING" in expected:
        return 'a text in "double quotes" can come here; see the language reference.'
    return "compare the line with the language reference."
