package org.wallcheck.check.internal.idealise;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.wallcheck.engine.model.BarShape;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.SlabShape;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.ifc.IfcOpening;
import org.wallcheck.ifc.Mesh;

/** Idealises bodies. Each method throws {@link DegenerateBody} for a degenerate one. */
public final class Shapes {
    private static final int MOST_TRACED = 500;

    private Shapes() {}

    public static WallShape wall(Mesh mesh, double volume, List<IfcOpening> openings) {
        return WallShapes.of(new Faces(mesh), volume, openings);
    }

    public static SlabShape slab(Mesh mesh, double volume) {
        Faces faces = new Faces(mesh);
        return new SlabShape(Plates.of(faces), faces.bounds, volume);
    }

    /** Returns a stair's shape with its treads, which tell where its ends are. */
    public static SlabShape withTreads(SlabShape stair, Mesh mesh) {
        return new SlabShape(stair.plates(), stair.bounds(), stair.volume(), Treads.of(new Faces(mesh)));
    }

    /** Returns a body's outline in plan or, of an intricate one, the narrowest rectangle around it. */
    public static Geometry footprint(Mesh mesh) {
        Faces faces = new Faces(mesh);
        List<Integer> upward = IntStream.range(0, faces.count)
                .filter(face -> faces.up(face) > 1e-3)
                .boxed()
                .toList();
        List<Polygon> outline = upward.size() > MOST_TRACED ? List.of() : Outline.of(faces, upward);
        if (outline.isEmpty()) {
            return plan(BarShapes.of(faces, 0));
        }
        return AffineTransformation.translationInstance(faces.origin.x(), faces.origin.y())
                .transform(Outline.FACTORY.createMultiPolygon(outline.toArray(new Polygon[0])));
    }

    public static Polygon plan(BarShape bar) {
        Point half = bar.end().minus(bar.start()).unit().left().times(Math.max(bar.width(), 0.001) / 2);
        return polygon(
                bar.start().minus(half),
                bar.end().minus(half),
                bar.end().plus(half),
                bar.start().plus(half));
    }

    public static Polygon polygon(Point... corners) {
        return Outline.FACTORY.createPolygon(IntStream.rangeClosed(0, corners.length)
                .mapToObj(i -> coordinate(corners[i % corners.length]))
                .toArray(Coordinate[]::new));
    }

    /** Returns a line through the points, or the point if there is one. */
    public static Geometry line(List<Point> points) {
        Coordinate[] all = points.stream().map(Shapes::coordinate).toArray(Coordinate[]::new);
        return all.length == 1 ? Outline.FACTORY.createPoint(all[0]) : Outline.FACTORY.createLineString(all);
    }

    /** Returns the polygons in the result of an overlay, without its slivers. */
    public static List<Polygon> polygons(Geometry plan) {
        List<Polygon> polygons = new ArrayList<>();
        for (int i = 0; i < plan.getNumGeometries(); i++) {
            if (plan.getGeometryN(i) instanceof Polygon polygon && polygon.getArea() > 0.01) {
                polygons.add(polygon);
            }
        }
        return polygons;
    }

    private static Coordinate coordinate(Point point) {
        return new Coordinate(point.x(), point.y());
    }

    public static BarShape bar(Mesh mesh, double volume) {
        return BarShapes.of(new Faces(mesh), volume);
    }
}
