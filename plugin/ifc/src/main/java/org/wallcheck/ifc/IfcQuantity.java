package org.wallcheck.ifc;

/**
 * A value of Wallcheck_Input that names its own unit.
 *
 * @param value in m, N, kg and rad
 * @param unitType such as PLANARFORCEUNIT; empty if the unit cannot be read
 */
public record IfcQuantity(double value, String unitType) {}
