package org.wallcheck.ifc.internal.solid;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;

/** A polygon: its outline, then its holes, which run the other way. */
public record Region(List<double[]> rings) {
    /** A face that is warped by more than this, in m, would crack between its trapezoids. */
    private static final double WARP = 0.001;

    /** Takes the largest ring for the outline, whatever the file says, and turns the others against it. */
    public static Region of(List<double[]> rings) {
        if (rings.size() <= 1) {
            return new Region(rings);
        }
        int largest = 0;
        double[] normal = new double[3];
        for (int i = 0; i < rings.size(); i++) {
            double[] area = Rings.area(rings.get(i));
            if (Rings.dot(area, area) > Rings.dot(normal, normal)) {
                largest = i;
                normal = area;
            }
        }
        List<double[]> ordered = new ArrayList<>(List.of(rings.get(largest)));
        for (int i = 0; i < rings.size(); i++) {
            double[] ring = rings.get(i);
            if (i != largest && ring.length >= 9) {
                ordered.add(Rings.dot(Rings.area(ring), normal) > 0 ? Rings.reversed(ring) : ring);
            }
        }
        return new Region(ordered);
    }

    public Region moved(AffineTransformMatrix3D transform) {
        List<double[]> moved = new ArrayList<>(rings.size());
        for (double[] ring : rings) {
            moved.add(Rings.moved(ring, transform));
        }
        return new Region(moved);
    }

    public Region reversed() {
        List<double[]> reversed = new ArrayList<>(rings.size());
        for (double[] ring : rings) {
            reversed.add(Rings.reversed(ring));
        }
        return new Region(reversed);
    }

    /** Returns this region of the plane z = 0, or what it means if its rings cross or its holes overlap. */
    public List<Region> simple() {
        return Trapezoids.of(rings) != null ? List.of(this) : Outlines.repaired(this);
    }

    /** Adds faces that are bounded by exactly these rings. */
    public void addFaces(List<Face> faces) {
        List<Face> pieces = rings.isEmpty() || isWarped() ? null : Trapezoids.of(rings);
        if (pieces != null) {
            faces.addAll(pieces);
        } else {
            for (double[] ring : rings) {
                Face.addFan(ring, faces);
            }
        }
    }

    private boolean isWarped() {
        double[] outline = rings.get(0);
        if (outline.length <= 12) {
            return false;
        }
        Face plane = Face.of(outline);
        return plane != null && plane.warp(outline) > WARP;
    }
}
