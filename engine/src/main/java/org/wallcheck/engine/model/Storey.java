package org.wallcheck.engine.model;

/** A storey and the world z of its floor level, in m. */
public record Storey(String name, double level) {}
