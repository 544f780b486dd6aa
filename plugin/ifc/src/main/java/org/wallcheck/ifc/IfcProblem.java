package org.wallcheck.ifc;

import java.util.List;

/**
 * A fault in a file that cost no more than the elements named.
 *
 * @param rule such as broken-entity or duplicate-guid
 */
public record IfcProblem(String rule, String message, List<String> guids) {}
