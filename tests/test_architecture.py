"""The layout that docs/architecture.md describes."""

import ast
import re
import tomllib
from pathlib import Path

import clausework
from clausework.rulebook.manifest import shipped_manifests

ROOT = Path(__file__).parents[1]
ENGINE = ROOT / "engine"
ORDER = ["language", "rulebook", "evaluate", "inputs", "audit", "studies", "report", "authoring", "api", "cli"]


def imported_folders(path):
    package = path.relative_to(ENGINE).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            target = (*package[: len(package) - node.level + 1], *(node.module or "").split("."))
            yield from [target[0]] if target[0] else (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.module.split(".")[0] != "clausework", f"{path} must import relatively"


def test_a_folder_imports_only_from_those_before_it():
    backwards = []
    for path in set(ENGINE.rglob("*.py")) - {ENGINE / "__init__.py", ENGINE / "__main__.py"}:
        folder = path.relative_to(ENGINE).parts[0]
        allowed = ORDER[: ORDER.index(folder) + 1] if folder in ORDER else []
        backwards += [(str(path), other) for other in imported_folders(path) if other in ORDER and other not in allowed]
    assert not backwards


def test_the_diagram_matches_the_folders():
    diagram = (ROOT / "docs" / "architecture.md").read_text("utf-8").split("```")[1]
    assert re.findall(r"(?m)^.{12} ([a-z]+)  ", diagram) == ORDER
    assert {path.parent.name for path in ENGINE.glob("*/__init__.py")} == set(ORDER)


def test_every_package_is_installed():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["tool"]["setuptools"]["packages"]
    found = {".".join(("clausework", *path.relative_to(ENGINE).parts[:-1])) for path in ENGINE.rglob("__init__.py")}
    assert found <= set(listed)


def test_the_engine_names_no_rulebook_and_runs_no_text():
    for path in ENGINE.rglob("*.py"):
        text = path.read_text("utf-8")
        assert not [book for book in shipped_manifests() if book in text], path
        assert not re.search(r"(?<![\w.])(eval|exec)\(", text), path


def test_the_public_names():
    assert sorted(clausework.__all__) == sorted(
        "ClauseworkError Result Rulebook compare diff load_rulebook read_forces solve sweep".split()
    )
    assert all(callable(getattr(clausework, name)) for name in clausework.__all__)
