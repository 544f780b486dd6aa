package org.wallcheck.ifc;

import java.util.List;

/**
 * What was read from one file.
 *
 * @param schema IFC2X3, IFC4 or IFC4X3
 * @param storeys from the lowest up
 * @param elements in the order of their GlobalIds
 * @param appender writes the file again with property sets added
 * @param terrain the surfaces of the site, which need not be closed
 * @param products every other product that has a body
 */
public record IfcModel(
        IfcSource source,
        String schema,
        String projectGuid,
        String projectName,
        List<IfcStorey> storeys,
        List<IfcElement> elements,
        List<IfcProblem> problems,
        PropertyAppender appender,
        List<Mesh> terrain,
        List<IfcProduct> products) {

    public IfcModel(
            IfcSource source,
            String schema,
            String projectGuid,
            String projectName,
            List<IfcStorey> storeys,
            List<IfcElement> elements,
            List<IfcProblem> problems,
            PropertyAppender appender,
            List<Mesh> terrain) {
        this(source, schema, projectGuid, projectName, storeys, elements, problems, appender, terrain, List.of());
    }

    public IfcModel(
            IfcSource source,
            String schema,
            String projectGuid,
            String projectName,
            List<IfcStorey> storeys,
            List<IfcElement> elements,
            List<IfcProblem> problems,
            PropertyAppender appender) {
        this(source, schema, projectGuid, projectName, storeys, elements, problems, appender, List.of());
    }
}
