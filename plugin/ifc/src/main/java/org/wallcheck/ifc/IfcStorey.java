package org.wallcheck.ifc;

/**
 * A storey, in m.
 *
 * @param elevation its Elevation attribute, which is relative to the building
 * @param level world z of its floor level
 */
public record IfcStorey(String guid, String name, double elevation, double level) {}
