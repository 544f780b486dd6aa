package org.wallcheck.ifc.internal.solid;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.wallcheck.ifc.internal.step.Unreadable;

/** Solids that join a row of sections point to point, as every sweep does. */
public final class Lofts {
    private Lofts() {}

    /** Extrudes a region of the plane z = 0 and puts it in place. */
    public static Solid prism(Region profile, Vector3D run, AffineTransformMatrix3D place) {
        Region base = profile.moved(place);
        Region top = base.moved(AffineTransformMatrix3D.createTranslation(place.applyVector(run)));
        boolean forward = (Rings.area(profile.rings().get(0))[2] * run.getZ() > 0) == place.preservesOrientation();
        return join(forward ? List.of(base, top) : List.of(top, base), true);
    }

    public static Solid box(Bounds box, AffineTransformMatrix3D place) {
        double[] base = {
            box.x0(), box.y0(), box.z0(), box.x1(), box.y0(), box.z0(),
            box.x1(), box.y1(), box.z0(), box.x0(), box.y1(), box.z0()
        };
        return prism(new Region(List.of(base)), Vector3D.of(0, 0, box.z1() - box.z0()), place);
    }

    /** Joins sections that have like rings. Without caps, the last section must be the first again. */
    public static Solid through(List<Region> sections, boolean capped) {
        return join(sections, capped).outward();
    }

    private static Solid join(List<Region> sections, boolean capped) {
        List<Face> faces = new ArrayList<>();
        if (capped) {
            sections.get(0).reversed().addFaces(faces);
            sections.get(sections.size() - 1).addFaces(faces);
        }
        for (int i = 1; i < sections.size(); i++) {
            List<double[]> from = sections.get(i - 1).rings();
            List<double[]> to = sections.get(i).rings();
            for (int ring = 0; ring < from.size(); ring++) {
                if (from.size() != to.size() || from.get(ring).length != to.get(ring).length) {
                    throw Unreadable.shape("the profiles at its two ends do not match");
                }
                addSides(from.get(ring), to.get(ring), faces);
            }
        }
        return new Solid(faces);
    }

    private static void addSides(double[] from, double[] to, List<Face> faces) {
        for (int a = 0; a < from.length; a += 3) {
            int b = (a + 3) % from.length;
            double[] side = {
                from[a], from[a + 1], from[a + 2], from[b], from[b + 1], from[b + 2],
                to[b], to[b + 1], to[b + 2], to[a], to[a + 1], to[a + 2]
            };
            Face.add(Rings.distinct(side), faces);
        }
    }
}
