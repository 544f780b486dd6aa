package org.wallcheck.engine.internal.system;

import java.util.List;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;

/**
 * What a system has to say of one member or wall.
 *
 * @param stretch for a pier that is checked in several stretches, the place of the one that holds its worst check
 */
public record Calculation(List<Check> checks, List<Figure> figures, int stretch) {
    public static final Calculation NONE = new Calculation(List.of(), List.of());

    public Calculation(List<Check> checks, List<Figure> figures) {
        this(checks, figures, 0);
    }
}
