package org.wallcheck.check.internal.render;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A clipping plane, in world coordinates.
 *
 * @param away a unit vector into the half that is removed, as BCF has it
 */
public record Cut(Vector3D point, Vector3D away) {
    /** Returns how far a point lies inside the removed half; negative where it is kept. */
    double depth(double x, double y, double z) {
        return (x - point.getX()) * away.getX() + (y - point.getY()) * away.getY() + (z - point.getZ()) * away.getZ();
    }

    double depth(Vector3D other) {
        return depth(other.getX(), other.getY(), other.getZ());
    }

    /** Returns the least depth of a box: if that is positive, all of it is removed. */
    double leastDepth(double[] box) {
        return depth(box[away.getX() > 0 ? 0 : 3], box[away.getY() > 0 ? 1 : 4], box[away.getZ() > 0 ? 2 : 5]);
    }

    /** Returns whether no one of the cuts removes all of a box. */
    static boolean spare(double[] box, Cut[] cuts) {
        for (Cut cut : cuts) {
            if (cut.leastDepth(box) > 0) {
                return false;
            }
        }
        return true;
    }

    double greatestDepth(double[] box) {
        return depth(box[away.getX() > 0 ? 3 : 0], box[away.getY() > 0 ? 4 : 1], box[away.getZ() > 0 ? 5 : 2]);
    }
}
