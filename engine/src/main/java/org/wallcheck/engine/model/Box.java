package org.wallcheck.engine.model;

/** Bounds along the world axes, in m. */
public record Box(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {}
