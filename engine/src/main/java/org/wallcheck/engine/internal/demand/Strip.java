package org.wallcheck.engine.internal.demand;

/** An even load in kN/m on a lintel, between two stations of its wall. */
public record Strip(double from, double to, HeadLoad load) {}
