package org.wallcheck.ifc;

/**
 * The STEP text of a model, unzipped but otherwise as it came.
 *
 * @param fileName without folders
 */
public record IfcSource(String fileName, byte[] bytes) {}
