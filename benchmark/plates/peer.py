"""The same floors by scikit-fem: Mindlin's plate on nine-node elements of 0.5 m."""

import math
from itertools import pairwise
from typing import Any

import numpy as np
import shapely  # type: ignore[import-untyped]
import skfem  # type: ignore[import-not-found]
from floors import DEPTH, IMPOSED, PERMANENT, WALL_STIFFNESS, WALL_WEIGHT, Floors
from scipy import sparse  # type: ignore
from scipy.sparse.linalg import splu  # type: ignore
from skfem.helpers import ddot, dot, grad, sym_grad, trace  # type: ignore

MODULUS = 30e6
POISSON = 0.2
RIGIDITY = MODULUS * DEPTH**3 / (12 * (1 - POISSON**2))
SHEAR = 5 / 6 * DEPTH * MODULUS / (2 * (1 + POISSON))
ELEMENT = 0.5
SPRING = 0.1


def lines(marks: list[float]) -> list[float]:
    """Returns mesh lines through the marks, no further apart than an element."""
    stops = sorted({round(mark, 4) for mark in marks})
    found = stops[:1]
    for start, end in pairwise(stops):
        parts = math.ceil((end - start) / ELEMENT)
        found += [start + (end - start) * (i + 1) / parts for i in range(parts)]
    return found


def energy(w: Any, turn: Any, v: Any, trial: Any, _: Any) -> Any:
    curvature, other = sym_grad(turn), sym_grad(trial)
    bending = (1 - POISSON) * ddot(curvature, other)
    bending += POISSON * trace(curvature) * trace(other)
    return RIGIDITY * bending + SHEAR * dot(grad(w) - turn, grad(v) - trial)


def take_down(floors: Floors) -> list[float]:
    """Returns the imposed kN under each of the lowest walls."""
    ends = np.reshape(floors.walls, (-1, 2))
    marks = np.vstack([shapely.get_coordinates(floors.slab), ends])
    mesh = skfem.MeshQuad.init_tensor(*(np.array(lines(list(m))) for m in marks.T))
    inside = mesh.elements_satisfying(lambda at: shapely.contains_xy(floors.slab, *at))
    element = skfem.ElementQuad2()
    basis = skfem.Basis(mesh.restrict(inside), element * skfem.ElementVector(element))
    bending = skfem.BilinearForm(energy).assemble(basis)
    even = skfem.LinearForm(lambda v, *_: v).assemble(basis)

    places, lengths, owners = [], [], []
    for number, wall in enumerate(floors.walls):
        length = math.dist(wall[:2], wall[2:])
        count = math.ceil(length / SPRING)
        places += list(np.linspace(wall[:2], wall[2:], 2 * count + 1)[1::2])
        lengths += [length / count] * count
        owners += [number] * count
    deflections = sparse.identity(basis.N, format="csr")[basis.split_indices()[0]]
    probes = basis.split_bases()[0].probes(np.transpose(places)) @ deflections

    feet = np.zeros((len(places), 2))
    springs = WALL_STIFFNESS * np.array(lengths)
    touching = np.zeros(len(places), bool)
    pressed = ~touching
    for _ in range(floors.count):
        loads = np.outer(even, [PERMANENT, IMPOSED]) + probes.T @ feet
        for _ in range(50):
            if (pressed != touching).any():
                touching = pressed
                bed = probes.T @ sparse.diags(springs * touching) @ probes
                matrix = (bending + bed).tocsc()
                factor = splu(matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0)
            sunk = probes @ factor.solve(loads)
            pressed = sunk.sum(axis=1) > 0
            if (pressed == touching).all():
                break
        feet = sunk * (springs * touching)[:, None]
        feet[:, 0] += WALL_WEIGHT * np.array(lengths)
    return [float(load) for load in np.bincount(owners, feet[:, 1])]
