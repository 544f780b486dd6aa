package org.wallcheck.check.internal.idealise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.SlabShape.Plate;

/** Divides a slab into plane plates: one for a floor, one for each pitch of a roof and each level of a stepped slab. */
final class Plates {
    /** Faces steeper than about 80 degrees are edges. */
    private static final double LEAST_UP = 0.17;
    /** Faces within some 8 degrees of each other are one pitch, which takes in falls and the facets of a vault. */
    private static final double SAME_PITCH = 0.99;
    /** Levels further apart than this, in m, are separate plates. */
    private static final double STEP = 0.6;

    private final Faces faces;
    private final List<Plate> plates = new ArrayList<>();

    private Plates(Faces faces) {
        this.faces = faces;
    }

    static List<Plate> of(Faces faces) {
        Plates found = new Plates(faces);
        List<List<Integer>> pitches = found.pitches();
        double largest = pitches.isEmpty() ? 0 : faces.planArea(pitches.get(0));
        for (List<Integer> pitch : pitches) {
            if (faces.planArea(pitch) > 0.02 * largest) {
                found.addPitch(pitch);
            }
        }
        if (found.plates.isEmpty()) {
            throw new DegenerateBody(ShapeCause.NO_PLAN_AREA);
        }
        return List.copyOf(found.plates);
    }

    /** Returns the upward faces by pitch, the largest pitch first. */
    private List<List<Integer>> pitches() {
        List<Integer> upward = new ArrayList<>();
        for (int face = 0; face < faces.count; face++) {
            if (faces.up(face) > LEAST_UP) {
                upward.add(face);
            }
        }
        upward.sort(Comparator.comparingDouble(face -> -faces.area(face)));
        List<List<Integer>> pitches = new ArrayList<>();
        for (int face : upward) {
            int pitch = 0;
            while (pitch < pitches.size() && alignment(pitches.get(pitch).get(0), face) < SAME_PITCH) {
                pitch++;
            }
            if (pitch == pitches.size()) {
                pitches.add(new ArrayList<>());
            }
            pitches.get(pitch).add(face);
        }
        pitches.sort(Comparator.comparingDouble(pitch -> -faces.planArea(pitch)));
        return pitches;
    }

    private void addPitch(List<Integer> pitch) {
        Point slope = slope(pitch);
        List<Integer> rising = new ArrayList<>(pitch);
        rising.sort(Comparator.comparingDouble(face -> level(face, slope)));
        int first = 0;
        for (int i = 1; i <= rising.size(); i++) {
            if (i == rising.size() || level(rising.get(i), slope) - level(rising.get(i - 1), slope) > STEP) {
                addLevel(rising.subList(first, i), slope);
                first = i;
            }
        }
    }

    /** Returns the slope of the underside where it lies under these faces: a top laid to falls has a level one. */
    private Point slope(List<Integer> pitch) {
        int chosen = pitch.get(0);
        double largest = 0.2 * faces.area(chosen);
        for (int face = 0; face < faces.count; face++) {
            if (alignment(pitch.get(0), face) < -SAME_PITCH && faces.up(face) < -0.1 && faces.area(face) > largest) {
                chosen = face;
                largest = faces.area(face);
            }
        }
        Point slope = faces.slope(chosen);
        return slope.length() < 1e-4 ? new Point(0, 0) : slope;
    }

    private void addLevel(List<Integer> level, Point slope) {
        Tally tops = new Tally(0.01);
        for (int face : level) {
            tops.add(level(face, slope), faces.area(face));
        }
        double top = tops.greatest(0.5);
        double bottom = underside(level.get(0), slope, top);
        for (Polygon local : Outline.of(faces, level)) {
            Polygon plan = (Polygon) AffineTransformation.translationInstance(faces.origin.x(), faces.origin.y())
                    .transform(local);
            Plate plate = new Plate(plan, faces.origin, bottom, slope, top - bottom);
            if (!isHidden(plate)) {
                plates.add(plate);
            }
        }
    }

    private double underside(int sample, Point slope, double top) {
        Tally near = new Tally(0.01);
        Tally any = new Tally(0.01);
        for (int face = 0; face < faces.count; face++) {
            double depth = top - level(face, slope);
            if (faces.up(face) < -0.1 && depth > 1e-4) {
                any.add(depth, faces.area(face));
                if (alignment(sample, face) < -SAME_PITCH && depth < 2 * STEP) {
                    near.add(depth, faces.area(face));
                }
            }
        }
        return top - (!near.isEmpty() ? near.greatest(0.5) : any.isEmpty() ? 0.001 : any.heaviest());
    }

    /** The floors of hollow cores and of flutes face upwards too, but lie inside a plate that was found before. */
    private boolean isHidden(Plate plate) {
        Envelope box = plate.plan().getEnvelopeInternal();
        Point point = new Point(box.centre().x, box.centre().y);
        double enough = 0.7 * plate.plan().getArea();
        List<Plate> near = new ArrayList<>();
        double atMost = 0;
        for (Plate other : plates) {
            Envelope around = other.plan().getEnvelopeInternal();
            if (Math.abs(other.topAt(point) - plate.topAt(point)) < other.depth() + STEP && around.intersects(box)) {
                near.add(other);
                atMost += around.intersection(box).getArea();
            }
        }
        double covered = 0;
        for (int i = 0; i < near.size() && atMost > enough && covered <= enough; i++) {
            covered += OverlayNGRobust.overlay(near.get(i).plan(), plate.plan(), OverlayNG.INTERSECTION)
                    .getArea();
        }
        return covered > enough;
    }

    private double level(int face, Point slope) {
        return faces.centreZ(face) - slope.dot(faces.centre(face));
    }

    private double alignment(int a, int b) {
        return faces.facing(a).dot(faces.facing(b)) + faces.up(a) * faces.up(b);
    }
}
