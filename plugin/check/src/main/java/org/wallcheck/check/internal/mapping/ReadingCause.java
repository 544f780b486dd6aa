package org.wallcheck.check.internal.mapping;

import java.util.List;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.ifc.IfcBody;
import org.wallcheck.ifc.IfcProblem;

/** What a file cost: a body that is missing, and the faults of {@link IfcProblem.Kind} under the same names. */
public enum ReadingCause implements Cause.Kind {
    MEMBERS_LISTED,
    COPY,
    NO_SHAPE,
    NO_VOLUME,
    BROKEN,
    BEYOND_READER,
    BEYOND_BOTH_READERS,
    BODY_LOST,
    TYPE_LOST,
    MATERIALS_LOST,
    MATERIAL_PROPERTIES_LOST,
    PROPERTIES_LOST,
    ELEMENT_LOST,
    LEVEL_LOST,
    UNIT_LOST,
    MALFORMED,
    DUPLICATE_GUID,
    LOOSE_OPENING,
    OPENING_WITHOUT_BODY,
    NO_LENGTH_UNIT,
    INTERNAL_ERROR,
    OTHER;

    @Override
    public String area() {
        return "reading";
    }

    @Override
    public Resolution resolution() {
        return switch (this) {
            case MEMBERS_LISTED, COPY, INTERNAL_ERROR -> Resolution.NONE;
            case BEYOND_READER -> Resolution.by(Resolution.Way.SECOND_READER);
            default -> Resolution.by(Resolution.Way.MODEL);
        };
    }

    /** Returns why a body has no mesh. */
    static Cause of(IfcBody body) {
        return valueOf(body.lack().name()).cause().with("detail", body.detail());
    }

    /** Returns a file's fault. The file is named only where there are several. */
    static Cause of(IfcProblem problem, String file) {
        if (problem.kind() == IfcProblem.Kind.INTERNAL_ERROR) {
            return MappingCause.INTERNAL_ERROR.cause().with("trace", problem.detail());
        }
        return valueOf(problem.kind().name())
                .cause()
                .with("detail", problem.detail())
                .with(
                        "file",
                        file.isEmpty()
                                ? List.of()
                                : MappingCause.IN_FILE.cause().with("file", file));
    }
}
