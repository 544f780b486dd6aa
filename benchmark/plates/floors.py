"""The buildings that the plate benchmark takes down, in m and kN."""

from dataclasses import dataclass
from itertools import pairwise

import shapely  # type: ignore[import-untyped]

DEPTH = 0.2
PERMANENT = 6.5
IMPOSED = 2.0
# For each m of a 200 mm masonry wall, 2.8 m high.
WALL_WEIGHT = 18 * 0.2 * 2.8
WALL_STIFFNESS = 5e6 * 0.2 / 2.8

Wall = tuple[float, float, float, float]


@dataclass(frozen=True)
class Floors:
    """So many like floors, each on the same walls."""

    name: str
    count: int
    slab: shapely.Polygon
    walls: list[Wall]

    def text(self) -> str:
        """Returns what PlateTimer reads."""
        head = (self.count, PERMANENT, IMPOSED, WALL_WEIGHT, DEPTH, WALL_STIFFNESS)
        figures = [" ".join(map(str, row)) for row in [head, *self.walls]]
        return "\n".join([figures[0], self.slab.wkt, *figures[1:]])


def house() -> Floors:
    """Returns an L with a balcony, a stair well and a wall that ends free."""
    outline = [(0, 0), (14, 0), (14, 6), (9, 6), (9, 11), (0, 11), (0, 0)]
    walls: list[Wall] = [(*start, *end) for start, end in pairwise(outline)]
    walls += [(0, 6, 9, 6), (4.5, 0, 4.5, 6), (9, 0, 9, 3.5), (4.5, 6, 4.5, 11)]
    slab = shapely.Polygon(outline).buffer(0.1, join_style="mitre")
    slab = slab.union(shapely.box(5, -1.6, 9, 0)) - shapely.box(1, 7, 3, 10)
    return Floors("house, 2 slabs", 2, slab, walls)


def block(along: int, across: int) -> Floors:
    """Returns ten floors of 5.75 m bays, with a wall on each side of each bay."""
    xs = [5.75 * i for i in range(along + 1)]
    ys = [5.75 * i for i in range(across + 1)]
    walls: list[Wall] = [(a, y, b, y) for y in ys for a, b in pairwise(xs)]
    walls += [(x, a, x, b) for x in xs for a, b in pairwise(ys)]
    slab = shapely.box(-0.1, -0.1, xs[-1] + 0.1, ys[-1] + 0.1)
    return Floors(f"10 slabs of {xs[-1]:.0f} x {ys[-1]:.0f} m", 10, slab, walls)
