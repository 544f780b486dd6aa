package org.wallcheck.check.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.ifc.IfcElement;

/** Places the camera and the cuts so that a member can be seen. Lengths are in m. */
public final class Framing {
    /** What is kept in front of a wall if nothing hides it: a viewer also shows furniture and terrain. */
    private static final double FOREGROUND = 1.6;

    /** What is kept behind the subject, which bounds the work in a large building. */
    private static final double BACKGROUND = 18;

    private static final double SURROUNDINGS = 1.5;
    private static final double OVERHEAD = 1.5;
    private static final double PLAN_RADIUS = 22;
    private static final double LIFT_OFF = 0.004;
    private static final double YAW = Math.toRadians(24);
    private static final double WALL_PITCH = Math.toRadians(11);
    private static final double PLAN_PITCH = Math.toRadians(48);
    private static final int SAMPLES_ALONG = 5;
    private static final int CURVE_STEPS = 8;
    private static final int SAMPLES_UP = 3;

    private final Scene scene;

    public Framing(Scene scene) {
        this.scene = scene;
    }

    /** Returns a view of a member from its open side, or of any other element from above. */
    public View closeUp(Spot spot) {
        WallShape shape = spot.shape();
        if (shape == null) {
            double[] box = scene.bounds(spot.key());
            List<Cut> cuts = List.of(level(box[5] + LIFT_OFF, 1), level(box[2] - BACKGROUND / 2, -1));
            return fromAbove(spot, Scene.grown(box, SURROUNDINGS), new Point(1, 0), Math.toRadians(32), cuts);
        }
        Extent member = spot.member() != null ? spot.member() : wholeOf(shape);
        List<Integer> neighbours = scene.touching(Scene.grown(scene.bounds(spot.key()), 2 * FOREGROUND));
        neighbours.removeIf(key -> key == spot.key() || !scene.hasBody(key));
        Side first = spot.outside() != null ? spot.outside() : Side.RIGHT;
        Sight best = look(shape, member, first, YAW, neighbours);
        best = better(best, look(shape, member, first, -YAW, neighbours));
        if (spot.outside() == null || !best.view().hidden().isEmpty()) {
            best = better(best, look(shape, member, first.opposite(), YAW, neighbours));
            best = better(best, look(shape, member, first.opposite(), -YAW, neighbours));
        }
        return best.view();
    }

    /** Returns a view into the storey around a spot, cut through its walls. */
    public View storey(Spot chief) {
        double[] box = scene.bounds(chief.key());
        Extent member = chief.member();
        double top = member == null ? box[5] : member.top();
        double floor = Math.max(box[2], member == null ? box[2] : Math.min(member.bottom(), top - 3));
        double height = chief.shape() == null ? top + LIFT_OFF : Math.max((floor + top) / 2, ceiling(box, top) - 0.03);
        List<Cut> cuts = List.of(level(height, 1), level(floor - 0.5, -1));
        double[] near = Scene.grown(box, PLAN_RADIUS);
        near[2] = height - 0.5;
        near[5] = height;
        double[] frame = box;
        for (int key : scene.touching(near)) {
            if (scene.kind(key) == IfcElement.Kind.WALL || scene.kind(key) == scene.kind(chief.key())) {
                frame = Scene.union(frame, scene.bounds(key));
            }
        }
        frame = Scene.grown(frame, 0.03 * (frame[3] - frame[0] + frame[4] - frame[1]));
        frame[2] = floor - 0.5;
        frame[5] = height;
        Point along =
                chief.shape() == null ? new Point(1, 0) : chief.shape().axis().directionAt(0);
        boolean wide = frame[3] - frame[0] >= frame[4] - frame[1];
        if (wide != Math.abs(along.x()) >= Math.abs(along.y())) {
            along = along.left();
        }
        Vector3D outwards = Scene.centre(box).subtract(Scene.centre(frame));
        boolean behind = along.left().dot(new Point(outwards.getX(), outwards.getY())) > 0;
        return fromAbove(chief, frame, behind ? along.times(-1) : along, PLAN_PITCH, cuts);
    }

    /** Returns {@link #storey} without what lies overhead: a level cut leaves a pitched roof on a tall wall's neighbours. */
    public View uncoveredStorey(Spot chief) {
        View view = storey(chief);
        double[] box = scene.bounds(chief.key());
        List<Integer> hidden = new ArrayList<>(view.hidden());
        for (int key : scene.touching(Scene.grown(box, PLAN_RADIUS))) {
            if (chief.shape() != null
                    && scene.kind(key) != IfcElement.Kind.WALL
                    && scene.bounds(key)[5] > box[2] + OVERHEAD) {
                hidden.add(key);
            }
        }
        return new View(view.camera(), view.cuts(), hidden, view.outline());
    }

    /** Returns the underside of the slab that a wall runs up to or into, or else the wall's top. */
    private double ceiling(double[] wall, double top) {
        double ceiling = top;
        for (int key : scene.touching(Scene.grown(wall, SURROUNDINGS))) {
            double underside = scene.bounds(key)[2];
            if (scene.kind(key) == IfcElement.Kind.SLAB && underside > top - 0.6) {
                ceiling = Math.min(ceiling, underside);
            }
        }
        return ceiling;
    }

    private View fromAbove(Spot subject, double[] box, Point across, double pitch, List<Cut> cuts) {
        Camera camera = Camera.filling(looking(across.left(), YAW, pitch), Scene.corners(box));
        // A cut just over a slab leaves a film of the finishes that lie on it.
        double[] top = scene.bounds(subject.key()).clone();
        top[2] = top[5];
        List<Integer> hidden = subject.shape() == null ? scene.touching(Scene.grown(top, LIFT_OFF)) : new ArrayList<>();
        hidden.removeIf(key -> key == subject.key() || scene.bounds(key)[2] < top[5] - 0.02);
        return new View(camera, cuts, hidden, List.of());
    }

    /** A view, and how far from the wall's face its lines of sight stay free. */
    private record Sight(View view, double clearance) {
        double merit() {
            return clearance - view.hidden().size() * FOREGROUND;
        }
    }

    private static Sight better(Sight one, Sight other) {
        return other.merit() > one.merit() + 0.05 ? other : one;
    }

    private Sight look(WallShape shape, Extent member, Side side, double yaw, List<Integer> neighbours) {
        Axis axis = shape.axis();
        Point out = axis.directionAt(member.middle()).left().times(side.sign());
        Vector3D normal = Spot.lift(out, 0);
        Vector3D centre = onFace(shape, side, member.middle(), (member.bottom() + member.top()) / 2);
        Camera camera = Camera.framing(centre, looking(out.times(-1), yaw, WALL_PITCH), frame(shape, side, member));

        List<Vector3D> samples = new ArrayList<>();
        double bulge = 0;
        for (int i = 0; i < SAMPLES_ALONG; i++) {
            for (int j = 0; j < SAMPLES_UP; j++) {
                double station = member.from() + member.length() * (i + 0.5) / SAMPLES_ALONG;
                Vector3D sample =
                        onFace(shape, side, station, member.bottom() + member.height() * (j + 0.5) / SAMPLES_UP);
                samples.add(sample);
                bulge = Math.max(bulge, sample.subtract(centre).dot(normal));
            }
        }
        List<Integer> hidden = new ArrayList<>();
        double clearance = clearance(samples, normal, camera.eye(), neighbours, hidden);
        List<Cut> cuts = new ArrayList<>(List.of(new Cut(centre.add(bulge + 0.85 * clearance, normal), normal)));
        Cut back = new Cut(centre.add(-BACKGROUND, normal), normal.negate());
        if (back.greatestDepth(scene.whole()) > 0) {
            cuts.add(back);
        }
        return new Sight(new View(camera, cuts, hidden, outline(shape, side, member)), clearance);
    }

    private static List<Vector3D> outline(WallShape shape, Side side, Extent member) {
        int steps = shape.axis().points().size() == 2 ? 1 : CURVE_STEPS;
        List<Vector3D> outline = new ArrayList<>();
        for (int i = 0; i <= steps; i++) {
            double station = member.from() + member.length() * i / steps;
            outline.add(i, onFace(shape, side, station, member.bottom()));
            outline.add(i + 1, onFace(shape, side, station, member.top()));
        }
        return outline;
    }

    /** Returns the free depth in front of most of the samples, once the elements that lie on the face are hidden. */
    private double clearance(
            List<Vector3D> samples, Vector3D normal, Vector3D eye, List<Integer> neighbours, List<Integer> hidden) {
        int count = samples.size();
        Ray[] rays = new Ray[count];
        double[] slant = new double[count];
        for (int i = 0; i < count; i++) {
            Vector3D unit = samples.get(i).directionTo(eye);
            slant[i] = Math.max(0.3, unit.dot(normal));
            rays[i] = new Ray(samples.get(i), unit, FOREGROUND / slant[i]);
        }
        double[] free = new double[count];
        Arrays.fill(free, FOREGROUND);
        double[] depths = new double[count];
        for (int key : neighbours) {
            int covered = 0;
            for (int i = 0; i < count; i++) {
                depths[i] = rays[i].reach(scene, key) * slant[i];
                covered += depths[i] < 2 * LIFT_OFF ? 1 : 0;
            }
            if (covered > count / 3) {
                hidden.add(key);
                continue;
            }
            for (int i = 0; i < count; i++) {
                // A sample inside a slab or a cross wall cannot be uncovered by any cut.
                free[i] = depths[i] == 0 ? free[i] : Math.min(free[i], depths[i]);
            }
        }
        Arrays.sort(free);
        return free[0];
    }

    /** Returns the corners of the member with enough of the wall around it to tell where it is. */
    private static List<Vector3D> frame(WallShape shape, Side side, Extent member) {
        double above = Math.max(SURROUNDINGS, 2.7 - member.height() / 2);
        List<Vector3D> corners = new ArrayList<>();
        for (double station :
                new double[] {member.from() - SURROUNDINGS, member.middle(), member.to() + SURROUNDINGS}) {
            corners.add(onFace(shape, side, station, member.bottom() - above));
            corners.add(onFace(shape, side, station, member.top() + above));
        }
        return corners;
    }

    private static Vector3D onFace(WallShape shape, Side side, double station, double z) {
        Point across = shape.axis().directionAt(station).left();
        double offset = side.sign() * (shape.thickness() / 2 + LIFT_OFF);
        return Spot.lift(shape.axis().pointAt(station).plus(across.times(offset)), z);
    }

    private static Extent wholeOf(WallShape shape) {
        return new Extent(
                0, shape.axis().length(), shape.bounds().minZ(), shape.bounds().maxZ());
    }

    private static Vector3D looking(Point ahead, double yaw, double pitch) {
        Point turned = ahead.times(Math.cos(yaw)).plus(ahead.left().times(Math.sin(yaw)));
        return Spot.lift(turned.times(Math.cos(pitch)), -Math.sin(pitch));
    }

    private static Cut level(double z, int away) {
        return new Cut(Vector3D.of(0, 0, z), Vector3D.of(0, 0, away));
    }
}
