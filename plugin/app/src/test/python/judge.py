"""Reads Wallcheck's files with tools that share no code with it.

Each command prints tab-separated rows, which the Java tests assert on.
"""

import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.util.unit
import ifcopenshell.validate

Rows = Iterator[tuple[object, ...]]


def model_at(path: str) -> Any:
    return ifcopenshell.open(path)


def validate(*paths: str) -> Rows:
    """Each fault against the schema and its rules: file, message."""
    for path in paths:
        log = ifcopenshell.validate.json_logger()  # type: ignore[no-untyped-call]
        ifcopenshell.validate.validate(path, log, express_rules=True)
        for fault in log.statements:
            yield Path(path).name, fault["message"], fault.get("instance")


def properties(path: str) -> Rows:
    """Each result: GlobalId, name, type, value. Measures are in m and N."""
    model = model_at(path)
    for relation in model.by_type("IfcRelDefinesByProperties"):
        results = relation.RelatingPropertyDefinition
        if results.Name != "Wallcheck_Result":
            continue
        for result in results.HasProperties:
            value = result.NominalValue.wrappedValue
            if unit := ifcopenshell.util.unit.get_property_unit(result, model):
                value *= ifcopenshell.util.unit.get_unit_scale(unit)
            for element in relation.RelatedObjects:
                yield element.GlobalId, result.Name, result.NominalValue.is_a(), value


def topics(issues: str, path: str) -> Rows:
    """Each selected element: BCF version, title, its GlobalId, the snapshot's size."""
    from bcf.bcfxml import load

    model = model_at(path)
    archive = load(Path(issues))
    assert archive is not None
    for topic in archive.topics.values():
        for view in topic.viewpoints.values():
            for guid in view.get_selected_guids() or []:
                yield (
                    archive.version.version_id,
                    topic.topic.title,
                    model.by_guid(guid).GlobalId,
                    len(view.snapshot or b""),
                )


def audit(ids: str, *paths: str) -> Rows:
    """Each specification: file, name, whether it holds, how many it applies to."""
    import ifctester.ids  # type: ignore[import-untyped]

    for path in paths:
        document = ifctester.ids.open(ids, validate=True)
        document.validate(model_at(path))
        for rule in document.specifications:
            yield Path(path).name, rule.name, rule.status, len(rule.applicable_entities)


def main(command: str, *arguments: str) -> None:
    commands: list[Callable[..., Rows]] = [validate, properties, topics, audit]
    judge = next(known for known in commands if known.__name__ == command)
    for row in judge(*arguments):
        print("\t".join(" ".join(str(cell).split()) for cell in row))


if __name__ == "__main__":
    main(*sys.argv[1:])
