"""Reads the net volume and world bounds of every wall and slab with IfcOpenShell.

It uses the kernel's iterator on every core, which is its fastest way.
"""

import os
import sys
from typing import Any

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.util.element
import numpy as np


def main(path: str) -> None:
    model: Any = ifcopenshell.open(path)
    bodies: list[Any] = []
    for element in model.by_type("IfcWall") + model.by_type("IfcSlab"):
        drawn = element.Representation is not None
        bodies += [element] if drawn else ifcopenshell.util.element.get_parts(element)
    settings = ifcopenshell.geom.settings()  # type: ignore[no-untyped-call]
    settings.set("use-world-coords", True)
    shapes: Any = ifcopenshell.geom.iterate(
        settings, model, os.cpu_count() or 1, include=bodies
    )
    for shape in shapes:
        points = np.frombuffer(shape.geometry.verts_buffer, "d").reshape(-1, 3)
        triangles = np.frombuffer(shape.geometry.faces_buffer, "i").reshape(-1, 3)
        if len(triangles):
            volume = abs(np.linalg.det(points[triangles] - points[0]).sum()) / 6
            figures = [volume, *points.min(axis=0), *points.max(axis=0)]
            print(shape.guid, *(f"{figure:.4f}" for figure in figures), sep="\t")


if __name__ == "__main__":
    main(sys.argv[1])
