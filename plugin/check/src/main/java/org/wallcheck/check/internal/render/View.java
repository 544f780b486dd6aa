package org.wallcheck.check.internal.render;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * What a viewpoint shows.
 *
 * @param hidden the keys of elements that cover the subject too closely to be cut away, such as a facing leaf
 * @param outline the corners of the member on the face that is seen; empty if the subject is not a wall
 */
public record View(Camera camera, List<Cut> cuts, List<Integer> hidden, List<Vector3D> outline) {
    /** How far apart two views' cameras and cuts may be, in m, for one to serve as the other. */
    private static final double EYE_SLACK = 0.25;

    private static final double CUT_SLACK = 0.01;

    /** Returns whether it shows all but the same as another. */
    public boolean isLike(View other) {
        boolean like = camera.eye().distance(other.camera.eye()) < EYE_SLACK
                && camera.direction().dot(other.camera.direction()) > 1 - 1e-6
                && hidden.equals(other.hidden)
                && outline.equals(other.outline)
                && cuts.size() == other.cuts.size();
        for (int i = 0; like && i < cuts.size(); i++) {
            like = cuts.get(i).point().distance(other.cuts.get(i).point()) < CUT_SLACK;
        }
        return like;
    }
}
