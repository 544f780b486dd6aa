package org.wallcheck.check.internal.mapping;

import org.wallcheck.ifc.IfcElement;

/**
 * An element as one file has it.
 *
 * @param file its place in the list of models
 */
public record Occurrence(int file, IfcElement element) {}
