package org.wallcheck.engine.model;

import java.util.List;

/**
 * The family of an element's structural material.
 *
 * @param family an id such as {@code calcium-silicate}
 * @param name what the model calls it
 * @param unitWeight kN/m³
 * @param grades ordinary grades from the weakest to the strongest; empty where we check none
 */
public record Material(String family, String name, Kind kind, double unitWeight, List<Grade> grades) {
    /** How a material behaves in the load path. BOARD is a stud wall's lining. */
    public enum Kind {
        MASONRY,
        CONCRETE,
        TIMBER,
        STEEL,
        GLASS,
        BOARD,
        INSULATION,
        FINISH,
        UNKNOWN
    }

    /** A grade as the wall options that it sets, such as {@code fk} or {@code concrete}. */
    public record Grade(String name, Options options) {}
}
