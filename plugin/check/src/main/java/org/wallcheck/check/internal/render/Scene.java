package org.wallcheck.check.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.ifc.IfcBody;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.Mesh;

/** The bodies of a building with their bounds, by the key of each element. */
public final class Scene {
    /** The key that stands for the building as a whole. */
    public static final int EVERYTHING = -1;

    private static final int[] BOX_TRIANGLES = {
        0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5
    };
    private static final double MARKER = 0.15;

    private final List<IfcElement> elements;
    private final double[] @Nullable [] bounds;
    private final double[] whole;
    private final AtomicReferenceArray<@Nullable Body> bodies;

    public Scene(List<IfcElement> elements) {
        this.elements = elements;
        bodies = new AtomicReferenceArray<>(elements.size());
        bounds = new double[elements.size()][];
        double[] all = null;
        for (int key = 0; key < bounds.length; key++) {
            double[] box = boundsOf(elements.get(key).body());
            bounds[key] = box;
            if (box != null) {
                all = all == null ? box : union(all, box);
            }
        }
        whole = all == null ? new double[] {-1, -1, -1, 1, 1, 1} : all;
    }

    private static double @Nullable [] boundsOf(IfcBody body) {
        Mesh mesh = body.mesh();
        double[] near = body.near();
        double[] box = mesh != null ? mesh.bounds() : near == null ? null : grown(near, MARKER);
        return box != null && Double.isFinite(box[0] + box[1] + box[2] + box[3] + box[4] + box[5]) ? box : null;
    }

    /** Returns whether anything is known of where an element is. */
    public boolean locates(int key) {
        return key != EVERYTHING && bounds[key] != null;
    }

    /** Returns the middle of a member, or of a whole element. */
    public Vector3D centre(Spot spot) {
        WallShape shape = spot.shape();
        Extent member = spot.member();
        return shape == null || member == null
                ? centre(bounds(spot.key()))
                : Spot.lift(shape.axis().pointAt(member.middle()), (member.bottom() + member.top()) / 2);
    }

    static Vector3D centre(double[] box) {
        return Vector3D.of((box[0] + box[3]) / 2, (box[1] + box[4]) / 2, (box[2] + box[5]) / 2);
    }

    /** Returns an element's bounds, or the building's if its place is unknown. */
    double[] bounds(int key) {
        double[] box = key == EVERYTHING ? null : bounds[key];
        return box == null ? whole : box;
    }

    double[] whole() {
        return whole;
    }

    IfcElement.Kind kind(int key) {
        return elements.get(key).kind();
    }

    public boolean hasBody(int key) {
        return key != EVERYTHING && elements.get(key).body().mesh() != null;
    }

    /** Returns an element's body; an unread one is a box around what is known of it. */
    Body body(int key) {
        Body body = bodies.get(key);
        if (body == null) {
            Mesh mesh = elements.get(key).body().mesh();
            body = Body.of(mesh != null ? mesh : new Mesh(cornerPoints(bounds(key)), BOX_TRIANGLES));
            bodies.set(key, body);
        }
        return body;
    }

    /** Returns the elements of which the cuts leave something. One pass over the bounds is cheaper than an index. */
    List<Integer> within(Cut[] cuts) {
        List<Integer> keys = new ArrayList<>();
        for (int key = 0; key < bounds.length; key++) {
            double[] box = bounds[key];
            if (box != null && Cut.spare(box, cuts)) {
                keys.add(key);
            }
        }
        return keys;
    }

    /** Returns whether a cut removes any of the bodies. */
    public boolean losesPartTo(Cut cut) {
        for (int key = 0; key < bounds.length; key++) {
            double[] box = bounds[key];
            Mesh mesh = elements.get(key).body().mesh();
            if (box != null && mesh != null && cut.greatestDepth(box) > 0) {
                double[] points = mesh.points();
                for (int i = 0; i < points.length; i += 3) {
                    if (cut.depth(points[i], points[i + 1], points[i + 2]) > 0) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    List<Integer> touching(double[] box) {
        List<Integer> keys = new ArrayList<>();
        for (int key = 0; key < bounds.length; key++) {
            double[] other = bounds[key];
            boolean apart = other == null;
            for (int axis = 0; other != null && axis < 3 && !apart; axis++) {
                apart = other[axis] > box[axis + 3] || other[axis + 3] < box[axis];
            }
            if (!apart) {
                keys.add(key);
            }
        }
        return keys;
    }

    static double[] cornerPoints(double[] box) {
        double[] points = new double[24];
        for (int i = 0; i < points.length; i++) {
            int axis = i % 3;
            points[i] = box[axis + 3 * (((i / 3) >> axis) & 1)];
        }
        return points;
    }

    static List<Vector3D> corners(double[] box) {
        double[] points = cornerPoints(box);
        List<Vector3D> corners = new ArrayList<>();
        for (int i = 0; i < points.length; i += 3) {
            corners.add(Vector3D.of(points[i], points[i + 1], points[i + 2]));
        }
        return corners;
    }

    static double[] grown(double[] box, double by) {
        return new double[] {box[0] - by, box[1] - by, box[2] - by, box[3] + by, box[4] + by, box[5] + by};
    }

    static double[] union(double[] one, double[] other) {
        double[] both = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            both[axis] = Math.min(one[axis], other[axis]);
            both[axis + 3] = Math.max(one[axis + 3], other[axis + 3]);
        }
        return both;
    }
}
