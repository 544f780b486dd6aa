package org.wallcheck.engine.internal.system.lammi;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.model.Options;

/** The lintels of section 9, from the simplest up, with the heads of their tables. */
enum LintelType {
    PLAIN("plain", "9.2", "11a", "11b"),
    STIRRUPS("stirrups", "9.3", "12a", "12b"),
    COMPOSITE("composite", "9.4", "13", null);

    static final List<LintelType> ALL = List.of(values());
    static final List<String> LABELS = ALL.stream().map(type -> type.label).toList();

    /** M_Rd in kNm of one leaf, by type and courses. */
    private static final double[][] MOMENTS = {{9.3, 22.9, 36.6}, {9.3, 31.2, 50.9}, {7.8, 30.8, 49.8}};

    /** V_Rd in kN, likewise. */
    private static final double[][] SHEARS = {{8.1, 11.6, 14.2}, {33, 70, 108}, {17, 34, 46.5}};

    /** What a course of one leaf weighs at its design value, in kN/m, which the tables take off. */
    private static final double COURSE_WEIGHT = 0.75;

    final String label;
    final String section;
    private final String beam;
    private final @Nullable String cantilever;

    LintelType(String label, String section, String beam, @Nullable String cantilever) {
        this.label = label;
        this.section = section;
        this.beam = beam;
        this.cantilever = cantilever;
    }

    static LintelType of(Options options) {
        return ALL.get(Settings.indexOf(Settings.LINTEL, options.text(Settings.LINTEL, PLAIN.label), LABELS));
    }

    /** Returns the type of one lintel. The guide has no composite cantilever, so that is plain unless it is set. */
    static LintelType of(Options options, Lintel lintel) {
        LintelType usual = of(options);
        if (!lintel.cantilever()) {
            return usual;
        }
        String label = options.text(Settings.CANTILEVER_LINTEL, usual == COMPOSITE ? PLAIN.label : usual.label);
        return ALL.get(Settings.indexOf(Settings.CANTILEVER_LINTEL, label, List.of(PLAIN.label, STIRRUPS.label)));
    }

    Table table(boolean isCantilever) {
        return Table.named(isCantilever ? Objects.requireNonNull(cantilever) : beam);
    }

    double moment(int courses) {
        return MOMENTS[ALL.indexOf(this)][courses - 1];
    }

    double shear(int courses) {
        return SHEARS[ALL.indexOf(this)][courses - 1];
    }

    /** Returns the load in kN/m that M_Rd and V_Rd allow on a clear span in m, whatever the reaction. */
    double sectionResistance(double span, int courses) {
        double effective = span + 0.05;
        double shearSpan = effective / 2 - (courses * Core.COURSE - 0.03);
        double byShear = shearSpan > 0 ? shear(courses) / shearSpan : Double.POSITIVE_INFINITY;
        return Math.min(byShear, 8 * moment(courses) / (effective * effective)) - courses * COURSE_WEIGHT;
    }
}
