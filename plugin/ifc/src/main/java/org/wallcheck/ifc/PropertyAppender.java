package org.wallcheck.ifc;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes a model line for line, with property sets added. */
public interface PropertyAppender {
    /** Writes the model with one set of this name on each given entity, in place of those that an earlier call added. */
    void write(String setName, List<NewSet> sets, OutputStream out) throws IOException;

    /** The properties for the element or opening with this entity number. */
    record NewSet(int entity, List<NewProperty> properties) {}

    /** A String, Boolean or Double in m and kN, which is written in the file's own units. */
    record NewProperty(String name, Measure measure, Object value) {}

    /** The IFC type of a value. */
    enum Measure {
        LABEL,
        TEXT,
        BOOLEAN,
        RATIO,
        COUNT,
        LENGTH,
        AREA,
        VOLUME,
        FORCE,
        LINEAR_FORCE,
        PLANAR_FORCE,
        LINEAR_MOMENT
    }
}
