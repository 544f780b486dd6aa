package org.wallcheck.engine.internal.path.restrain;

/**
 * Columns of one pier that are held alike, from the first up to but not including the last.
 *
 * @param span that of its tallest column
 */
public record Stretch(int first, int last, Span span) {}
