package org.wallcheck.check.internal.mapping;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.strtree.STRtree;
import org.wallcheck.ifc.Mesh;

/** The height of the site's surfaces. */
final class Terrain {
    private final STRtree triangles = new STRtree();

    Terrain(List<Mesh> surfaces) {
        for (Mesh mesh : surfaces) {
            for (int at = 0; at < mesh.triangles().length; at += 3) {
                Coordinate[] corners = new Coordinate[3];
                Envelope box = new Envelope();
                for (int i = 0; i < 3; i++) {
                    int vertex = 3 * mesh.triangles()[at + i];
                    corners[i] =
                            new Coordinate(mesh.points()[vertex], mesh.points()[vertex + 1], mesh.points()[vertex + 2]);
                    box.expandToInclude(corners[i]);
                }
                if (Triangle.area(corners[0], corners[1], corners[2]) > 1e-6) {
                    triangles.insert(box, corners);
                }
            }
        }
    }

    /** Returns world z of the highest surface at a point, or NaN if there is none. */
    double levelAt(Coordinate point) {
        double highest = Double.NaN;
        for (Object found : triangles.query(new Envelope(point))) {
            Coordinate[] corners = (Coordinate[]) found;
            if (Triangle.intersects(corners[0], corners[1], corners[2], point)) {
                double level = Triangle.interpolateZ(point, corners[0], corners[1], corners[2]);
                highest = highest > level ? highest : level;
            }
        }
        return highest;
    }
}
