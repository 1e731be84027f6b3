"""Files of worked cases."""

import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from ..errors import ClauseworkError, Fault, suggest
from ..evaluate.verdicts import STATUSES
from ..rulebook.manifest import find_manifest, matching_files, parse_manifest, read_source

_KEYS = ("id", "source", "rulebook", "kind", "inputs", "expect", "verdicts")
_EXAMPLES = {
    "id": "id: shear-1",
    "source": 'source: "the publication", or source: constructed',
    "rulebook": "rulebook: my-annex",
    "kind": "kind: beam",
    "inputs": "inputs: {b_w: 300 mm, d: 450 mm}",
    "expect": "expect: {V_Rd: {exact: 68.2134 kN}}",
    "verdicts": "verdicts: {shear: pass}",
}
_EXPANDED_NODES = 1_000_000
# A number stays as it was typed, since its last digit says how closely it must agree.
Figure = str | bool | list[str]


@dataclass(frozen=True)
class Expected:
    exact: Figure
    printed: Figure | None = None
    erratum: str = ""


@dataclass(frozen=True)
class Case:
    id: str
    source: str
    rulebook: str
    kind: str
    inputs: dict[str, Any]
    expect: dict[str, Expected]
    verdicts: dict[str, str]
    place: str


def manifest_cases(reference: str | os.PathLike[str]) -> list[Case]:
    """Every case in the files that a manifest names, some of which may be for another rulebook."""
    path = find_manifest(reference)
    manifest = parse_manifest(read_source(path, path.name))
    files: dict[Path, str] = {}
    for pattern in manifest.cases:
        if not (found := matching_files(pattern, path)):
            fix = "give its path from the manifest's folder."
            raise ClauseworkError(Fault(path.name, f"no file of cases matches {pattern}", fix))
        files |= {file.resolve(): name for file, name in found}
    faults: list[Fault] = []
    cases: dict[tuple[str, str], Case] = {}
    for file, name in files.items():
        for place, entry in _entries(file, name):
            if found_faults := list(_faults(entry, place)):
                faults += found_faults
                continue
            case = _case(entry, place, manifest.id)
            if (earlier := cases.setdefault((case.rulebook, case.id), case)) is not case:
                faults.append(Fault(place, f"the case at {earlier.place} has the id {case.id} too", "rename one."))
    if faults:
        raise ClauseworkError(*faults)
    return list(cases.values())


class _Loader(yaml.SafeLoader):
    """Keeps numbers and dates as text, and refuses a key that stands twice."""

    def compose_mapping_node(self, anchor: Any) -> yaml.MappingNode:
        node, seen = super().compose_mapping_node(anchor), set()
        for key in (key for key, _ in node.value if isinstance(key, yaml.ScalarNode)):
            if key.value in seen:
                raise yaml.MarkedYAMLError(problem=f"{key.value} stands twice", problem_mark=key.start_mark)
            seen.add(key.value)
        return node


_Loader.yaml_constructors = {
    None: yaml.SafeLoader.construct_undefined,
    **{f"tag:yaml.org,2002:{tag}": yaml.SafeLoader.construct_yaml_str for tag in ("int", "float", "timestamp")},
    **{
        (tag := f"tag:yaml.org,2002:{name}"): yaml.SafeLoader.yaml_constructors[tag]
        for name in ("null", "bool", "str", "seq", "map")
    },
}


def _entries(path: Path, name: str) -> list[tuple[str, Any]]:
    text = read_source(path, name).text
    try:
        loader = _Loader(text)
        root = loader.get_single_node()
        if not isinstance(root, yaml.SequenceNode):
            raise ClauseworkError(Fault(name, "this is not a list of cases", "start each case with - id: NAME"))
        _refuse_expansion(root, name)
        places = [f"{name}:{node.start_mark.line + 1}" for node in root.value]
        return list(zip(places, loader.construct_document(root), strict=True))
    except yaml.MarkedYAMLError as error:
        place, problem = f"{name}:{error.problem_mark.line + 1}" if error.problem_mark else name, error.problem
    except (yaml.YAMLError, RecursionError, KeyError):
        place, problem = name, "it cannot be read"
    fix = "check the indentation and the brackets. Text with a colon or a comma goes in quotes."
    raise ClauseworkError(Fault(place, f"this is not valid YAML: {problem}", fix))


def _refuse_expansion(root: yaml.Node, name: str) -> None:
    pending, count = [root], 0
    while pending:
        node = pending.pop()
        if isinstance(node, yaml.CollectionNode):
            inner = [x for pair in node.value for x in pair] if isinstance(node, yaml.MappingNode) else node.value
            pending, count = pending + inner, count + len(inner)
        if count > _EXPANDED_NODES:
            raise ClauseworkError(Fault(name, f"its aliases expand past {_EXPANDED_NODES:,} entries", "use fewer."))


def _faults(entry: Any, place: str) -> Iterator[Fault]:
    if not isinstance(entry, dict):
        yield Fault(place, "this is not a case", "start each case with - id: NAME")
        return
    for key, value in entry.items():
        is_table = isinstance(value, dict) and all(isinstance(name, str) for name in value)
        if key not in _KEYS:
            yield Fault(place, f"{key} is not a key of a case", suggest(str(key), _KEYS))
        elif not (is_table if key in ("inputs", "expect", "verdicts") else isinstance(value, str) and value.strip()):
            yield Fault(place, f"{key} is not in the right form", f"write {_EXAMPLES[key]}")
        elif key == "expect":
            yield from (fault for name, item in value.items() for fault in _expectation_faults(name, item, place))
        elif key == "verdicts":
            for name, status in value.items():
                if status not in STATUSES:
                    yield Fault(place, f"{status} is not a verdict for {name}", suggest(str(status), STATUSES))
        elif key == "inputs":
            for name in value.keys() & {"id", "kind"}:
                yield Fault(place, f"{name} stands among the inputs", "move it up, beside source.")
    for key in ("id", "source", "kind", "inputs"):
        if key not in entry:
            yield Fault(place, f"the case has no {key}", f"add {_EXAMPLES[key]}")
    if not (entry.get("expect") or entry.get("verdicts")):
        yield Fault(place, "the case expects nothing", f"add {_EXAMPLES['expect']} or {_EXAMPLES['verdicts']}")


def _expectation_faults(name: str, item: Any, place: str) -> Iterator[Fault]:
    if not isinstance(item, dict) or "exact" not in item:
        yield Fault(place, f"{name} has no exact value", f"write {name}: {{exact: VALUE}}")
        return
    for key, figure in item.items():
        is_list = isinstance(figure, list) and all(isinstance(x, str) for x in figure)
        if key not in ("exact", "printed", "erratum"):
            yield Fault(
                place, f"{key} is not expected under {name}", suggest(str(key), ("exact", "printed", "erratum"))
            )
        elif not (isinstance(figure, str) or (key != "erratum" and (is_list or isinstance(figure, bool)))):
            yield Fault(place, f"{key} of {name} is not in the right form", "write a value, or a text in quotes.")
    if "erratum" in item and "printed" not in item:
        yield Fault(place, f"{name} has an erratum, but no printed value", "add the source's figure as printed.")


def _case(entry: dict[str, Any], place: str, rulebook: str) -> Case:
    return Case(
        id=entry["id"],
        source=entry["source"],
        rulebook=entry.get("rulebook", rulebook),
        kind=entry["kind"],
        inputs=entry["inputs"],
        expect={name: Expected(**item) for name, item in entry.get("expect", {}).items()},
        verdicts=entry.get("verdicts", {}),
        place=place,
    )
