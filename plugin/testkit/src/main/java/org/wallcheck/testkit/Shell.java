package org.wallcheck.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;

/**
 * The watertight boundary of a prism less its cuts. The outlines divide its plane into cells, each solid over one range
 * of the sweep, and a side face stands wherever a cell is solid and its neighbour is not.
 */
final class Shell {
    private static final PrecisionModel GRID = new PrecisionModel(1e9);
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** The outer loop, anticlockwise seen from outside, and then the holes. */
    record Face(List<List<Vec>> loops) {}

    private record Cell(Polygon area, double from, double to) {}

    private Shell() {}

    static List<Face> of(Prism body, List<Cut> cuts, boolean triangles) {
        List<Cell> cells = cells(body, cuts);
        Map<LineSegment, Cell> owners = new LinkedHashMap<>();
        TreeSet<Double> levels = new TreeSet<>();
        List<Face> faces = new ArrayList<>();
        for (Cell cell : cells) {
            levels.add(cell.from);
            levels.add(cell.to);
            for (List<Coordinate> ring : rings(cell.area)) {
                for (int i = 0; i < ring.size(); i++) {
                    owners.put(new LineSegment(ring.get(i), ring.get((i + 1) % ring.size())), cell);
                }
            }
            Geometry caps = triangles ? ConstrainedDelaunayTriangulator.triangulate(cell.area) : cell.area;
            for (int i = 0; i < caps.getNumGeometries(); i++) {
                Polygon cap = (Polygon) caps.getGeometryN(i);
                faces.add(cap(body, cap, cell.to, false));
                faces.add(cap(body, cap, cell.from, true));
            }
        }
        owners.forEach((edge, cell) -> {
            Cell neighbour = owners.get(new LineSegment(edge.p1, edge.p0));
            double low = cell.from;
            for (double high : levels.subSet(cell.from, false, cell.to, true)) {
                if (neighbour == null || low < neighbour.from || high > neighbour.to) {
                    faces.addAll(side(body, edge, low, high, triangles));
                }
                low = high;
            }
        });
        return faces;
    }

    private static List<Cell> cells(Prism body, List<Cut> cuts) {
        Polygon outline = polygon(body);
        List<Polygon> cutters = cuts.stream().map(cut -> polygon(cut.prism())).toList();
        Geometry edges = FACTORY.buildGeometry(
                cutters.stream().map(Polygon::getExteriorRing).toList());
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(OverlayNG.overlay(
                outline.getExteriorRing(), edges.isEmpty() ? outline.getExteriorRing() : edges, OverlayNG.UNION, GRID));
        List<Cell> cells = new ArrayList<>();
        for (Object found : polygonizer.getPolygons()) {
            Polygon area = (Polygon) found;
            Geometry inside = area.getInteriorPoint();
            double from = body.from();
            double to = body.to();
            for (int i = 0; i < cuts.size(); i++) {
                Prism cutter = cuts.get(i).prism();
                if (cutters.get(i).contains(inside)) {
                    if (cutter.from() < body.from()) {
                        from = Math.max(from, cutter.to());
                    } else {
                        to = Math.min(to, cutter.from());
                    }
                }
            }
            if (from < to && outline.contains(inside)) {
                cells.add(new Cell(area, from, to));
            }
        }
        return cells;
    }

    private static Face cap(Prism body, Polygon area, double level, boolean reversed) {
        List<List<Vec>> loops = new ArrayList<>();
        for (List<Coordinate> ring : rings(area)) {
            if (reversed) {
                Collections.reverse(ring);
            }
            loops.add(ring.stream()
                    .map(corner -> body.at(corner.x, corner.y, level))
                    .toList());
        }
        return new Face(loops);
    }

    private static List<Face> side(Prism body, LineSegment edge, double low, double high, boolean triangles) {
        Vec a = body.at(edge.p0.x, edge.p0.y, low);
        Vec b = body.at(edge.p1.x, edge.p1.y, low);
        Vec c = body.at(edge.p1.x, edge.p1.y, high);
        Vec d = body.at(edge.p0.x, edge.p0.y, high);
        return triangles
                ? List.of(new Face(List.of(List.of(a, b, c))), new Face(List.of(List.of(a, c, d))))
                : List.of(new Face(List.of(List.of(a, b, c, d))));
    }

    /** The rings, open and with the inside on their left. */
    private static List<List<Coordinate>> rings(Polygon area) {
        Geometry boundary = ((Polygon) area.norm()).reverse().getBoundary();
        List<List<Coordinate>> rings = new ArrayList<>();
        for (int i = 0; i < boundary.getNumGeometries(); i++) {
            List<Coordinate> closed = Arrays.asList(boundary.getGeometryN(i).getCoordinates());
            rings.add(new ArrayList<>(closed.subList(1, closed.size())));
        }
        return rings;
    }

    private static Polygon polygon(Prism prism) {
        double[] outline = prism.outline();
        Coordinate[] ring = new Coordinate[outline.length / 2 + 1];
        Arrays.setAll(
                ring, i -> new Coordinate(outline[2 * i % outline.length], outline[(2 * i + 1) % outline.length]));
        return FACTORY.createPolygon(ring);
    }
}
