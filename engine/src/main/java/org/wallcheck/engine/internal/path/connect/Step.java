package org.wallcheck.engine.internal.path.connect;

import org.wallcheck.engine.internal.path.parts.Part;

/**
 * A part's turn to hand on its load. A panel has two turns, first its lintels' and then its piers', so that walls whose
 * lintels rest on one another form no ring.
 */
public record Step(Part part, boolean lintels) {}
