package org.wallcheck.engine.result;

import java.util.List;

/** A value that is reported but not judged: a slab moment, a lintel's design load, a count of blocks. */
public record Figure(String id, String title, String clause, double value, String unit, List<Formula> formulas) {}
