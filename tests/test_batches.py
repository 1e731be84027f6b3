"""A row's results do not depend on the company that it is checked in."""

from pathlib import Path

import pytest
import yaml

from clausework.api.rulebook import trace
from clausework.audit.member_record import member_record
from clausework.inputs.members import Members
from clausework.inputs.validation import read_members
from clausework.rulebook.load import load_book

RULES = Path(__file__).parents[1] / "rules"


def members_of(folder, rulebook):
    cases = yaml.safe_load((RULES / folder / "cases.yaml").read_text("utf-8"))
    return [{"id": c["id"], "kind": c["kind"], **c["inputs"]} for c in cases if c["rulebook"] == rulebook]


def rounded(data):
    """Without the last digits, which a processor's vector instructions may change."""
    if isinstance(data, dict):
        return {key: rounded(value) for key, value in data.items()}
    if isinstance(data, list):
        return list(map(rounded, data))
    return float(f"{data:.8g}") if isinstance(data, float) else data


@pytest.mark.parametrize(("folder", "rulebook"), [("ec2_2004", "ec2-2004"), ("nb38_2019", "nb38-2019")])
def test_a_members_record_is_the_same_alone_and_in_a_batch(folder, rulebook):
    book = load_book(rulebook)
    members = read_members(members_of(folder, rulebook), book)
    together = trace(book, members)
    assert len(members.rows) > 40
    for index, row in enumerate(members.rows):
        alone = member_record(trace(book, Members([row], book)), 0)
        assert rounded(member_record(together, index).model_dump()) == rounded(alone.model_dump()), row.id
