package org.wallcheck.check.internal.idealise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.SlabShape;

/** Finds a stair's steps and landings: its level, upward faces, level by level. */
final class Treads {
    private static final double LEVEL = 0.9999;
    /** Faces within this height, in m, are one tread. */
    private static final double SAME_TREAD = 0.06;
    /** A smaller face, in m², is the top of a post or a stringer. */
    private static final double LEAST_AREA = 0.08;

    private Treads() {}

    /** Returns them from the lowest up. */
    static List<SlabShape.Tread> of(Faces faces) {
        List<Integer> level = new ArrayList<>();
        for (int face = 0; face < faces.count; face++) {
            if (faces.up(face) > LEVEL) {
                level.add(face);
            }
        }
        level.sort(Comparator.comparingDouble(faces::centreZ));
        List<SlabShape.Tread> treads = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= level.size(); i++) {
            if (i == level.size() || faces.centreZ(level.get(i)) - faces.centreZ(level.get(first)) > SAME_TREAD) {
                List<Integer> tread = level.subList(first, i);
                if (faces.planArea(tread) >= LEAST_AREA) {
                    treads.add(new SlabShape.Tread(outline(faces, tread), faces.centreZ(level.get(i - 1))));
                }
                first = i;
            }
        }
        return List.copyOf(treads);
    }

    private static Polygon outline(Faces faces, List<Integer> tread) {
        Coordinate[] corners = new Coordinate[3 * tread.size()];
        for (int i = 0; i < corners.length; i++) {
            Point corner = faces.plan(tread.get(i / 3), i % 3).plus(faces.origin);
            corners[i] = new Coordinate(corner.x(), corner.y());
        }
        return (Polygon) new ConvexHull(corners, Outline.FACTORY).getConvexHull();
    }
}
