package org.wallcheck.engine.internal.system.lammi;

import java.util.List;
import org.wallcheck.engine.internal.code.ReinforcedSection;

/** The upright bars in each leaf that the guide has values for, from the least up, with the head of table 8. */
enum Bars {
    NONE("none", 0, "", 0, 0, 0, Starters.D8_600),
    D8_400("8@400", 126, "8@400", 6.7, 8.0, 15.0, Starters.D8_600),
    D8_340("8@340", 148, "8@400", 7.5, 8.8, 16.0, Starters.D10_600),
    D8_200("8@200", 252, "8@200", 11.2, 12.3, 19.0, Starters.D10_600),
    D10_250("10@250", 314, "8@200", 13.0, 13.9, 20.0, Starters.D10_500),
    D10_200("10@200", 393, "10@200", 15.3, 16.1, 21.6, Starters.D10_400),
    D12_200("12@200", 565, "12@200", 18.9, 18.7, 24.0, Starters.D12_400);

    static final List<Bars> ALL = List.of(values());
    static final List<String> LABELS = ALL.stream().map(bars -> bars.label).toList();

    /** Diameter and spacing in mm, as settings name them. */
    final String label;

    /** A_s in mm²/m. */
    final double area;

    /** ΣM_Rd in kNm/m of both leaves under 50 kN/m. */
    final double momentAt50;

    /** The same under 100 kN/m. */
    final double momentAt100;

    /** ΣV_Rd in kN/m. */
    final double shear;

    final Starters starters;
    private final String withoutWind;
    private final String withWind;

    /** Tables 6 and 7 lack two of table 8's patterns, which take the next lighter one's values. */
    Bars(String label, double area, String tabled, double at50, double at100, double shear, Starters starters) {
        this.label = label;
        this.area = area;
        this.momentAt50 = at50;
        this.momentAt100 = at100;
        this.shear = shear;
        this.starters = starters;
        withoutWind = "6 " + tabled;
        withWind = "7 " + tabled;
    }

    static Bars of(String label) {
        return ALL.get(Settings.indexOf(Settings.BARS, label, LABELS));
    }

    /** Returns the heaviest pattern that an area in mm²/m provides, to the tables' rounding. */
    static Bars within(double area) {
        Bars found = NONE;
        for (Bars bars : ALL) {
            found = bars.area <= area + 1 ? bars : found;
        }
        return found;
    }

    /** Returns N_Rd in kN/m from table 6, for lengths in m; 0 off its end. */
    double resistance(double effectiveLength, double eccentricity) {
        int column = stepsOver10(eccentricity, 0.005);
        return column > 6 ? 0 : Table.named(withoutWind).atLeast(effectiveLength, column);
    }

    /** Returns the same from table 7, with the eccentricity on the side that adds to the wind. */
    double resistanceInWind(double effectiveLength, double eccentricity) {
        int column = eccentricity <= Core.EXACT ? 4 : 5 + stepsOver10(eccentricity, 0.010);
        return column > 8 ? 0 : Table.named(withWind).atLeast(effectiveLength, column);
    }

    /** Returns the greatest effective length in m: that of 7.1 without bars, else where table 6 ends. */
    double greatestLength() {
        return this == NONE
                ? Core.GREATEST_PLAIN_LENGTH
                : Table.named(withoutWind).longest(0);
    }

    /** Returns the greatest backfill in m from table 8, under a load of up to 100 kN/m; 0 where it has none. */
    double backfill(double height, double load) {
        int column = ALL.indexOf(this);
        double light = Table.named("8 50").atLeast(height, column);
        double heavy = Table.named("8 100").atLeast(height, column);
        if (load <= 50 + 1e-6) {
            return light;
        }
        return load > 100 + 1e-6 || heavy == 0 ? 0 : light + (heavy - light) * (load - 50) / 50;
    }

    private static int stepsOver10(double eccentricity, double step) {
        return (int) Math.min(100, Math.max(0, Math.ceil((eccentricity - 0.010 - Core.EXACT) / step)));
    }

    /** The starter bars of table 8, from the least up. */
    enum Starters {
        D8_600(8, 600),
        D10_600(10, 600),
        D10_500(10, 500),
        D10_400(10, 400),
        D12_400(12, 400);

        static final List<Starters> ALL = List.of(values());
        static final List<String> LABELS = ALL.stream().map(bars -> bars.label).toList();

        final String label;

        /** A_s in mm²/m. */
        final double area;

        Starters(int diameter, int spacing) {
            label = diameter + "@" + spacing;
            area = ReinforcedSection.barArea(diameter) * 1000 / spacing;
        }
    }
}
