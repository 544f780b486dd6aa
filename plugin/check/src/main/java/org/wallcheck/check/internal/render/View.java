package org.wallcheck.check.internal.render;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * What a viewpoint shows.
 *
 * @param hidden the keys of elements that cover the subject too closely to be cut away, such as a facing leaf
 * @param outline the corners of the member on the face that is seen; empty if the subject is not a wall
 */
public record View(Camera camera, List<Cut> cuts, List<Integer> hidden, List<Vector3D> outline) {}
