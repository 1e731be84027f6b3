"""Every shipped worked case, under its own rulebook."""

from functools import cache

import pytest

from clausework.authoring.case_files import manifest_cases
from clausework.authoring.cases import run_manifest
from clausework.rulebook.manifest import shipped_manifests, shipped_rules

NAMED = {book: manifest_cases(book) for book in shipped_manifests()}
CASES = [case for book, cases in NAMED.items() for case in cases if case.rulebook == book]
run = cache(run_manifest)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.id)
def test_case(case):
    (result,) = (result for result in run(case.rulebook).results if result.case.id == case.id)
    assert not result.problems, "\n".join((case.place, *result.problems))


def test_every_file_of_cases_is_named_by_a_manifest():
    files = {path.relative_to(shipped_rules()).as_posix() for path in shipped_rules().glob("*/*.yaml")}
    assert files == {case.place.rpartition(":")[0] for case in CASES}


def test_every_case_is_run_by_the_rulebook_that_it_names():
    assert {case.place for cases in NAMED.values() for case in cases} == {case.place for case in CASES}
