package org.wallcheck.engine.internal.path.share;

import java.util.List;
import org.wallcheck.engine.internal.path.parts.Transfer;

/**
 * What one piece of a solved floor hands to its supports.
 *
 * @param own the floor's load, and that of what stands on it
 * @param shifted the load of the walls above that it takes off some supports and puts on others; over the floor, nothing
 */
public record Handover(List<Transfer> own, List<Transfer> shifted, Shared shared) {}
