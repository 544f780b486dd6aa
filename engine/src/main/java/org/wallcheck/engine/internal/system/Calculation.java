package org.wallcheck.engine.internal.system;

import java.util.List;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;

/** What a system has to say of one member or wall. */
public record Calculation(List<Check> checks, List<Figure> figures) {
    public static final Calculation NONE = new Calculation(List.of(), List.of());
}
