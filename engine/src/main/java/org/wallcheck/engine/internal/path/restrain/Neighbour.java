package org.wallcheck.engine.internal.path.restrain;

import org.wallcheck.engine.internal.path.parts.Panel;

/**
 * A pier of another wall that is bonded to a panel's end.
 *
 * @param run its place among its own panel's runs
 * @param station on its own panel, where the two meet
 */
public record Neighbour(Panel panel, int run, double station, boolean inLine) {}
