package org.wallcheck.engine.internal.system;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.Combinations;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Formula;

/** A lintel that others design: it is given its design load, and the wall under its ends is checked. Lengths are in m. */
public final class BoughtLintel {
    public static final String BEARING = "lintel_bearing";
    public static final OptionKey BEARING_KEY = OptionKey.number(
            BEARING,
            0.05,
            1,
            "how far lintels rest on the wall, in m; by default 0.15, 0.2 over 1.5 m and 0.25 over 2.5 m");

    /** A lintel may rest on the wall for longer than usual. */
    public static final Unknown LONG_BEARING =
            Unknown.rising(BEARING, List.of(0.25, 0.3, 0.4, 0.5), SystemCause.LONG_BEARING);

    private BoughtLintel() {}

    /**
     * One end of a lintel.
     *
     * @param room the length of wall there, with that of walls which continue or cross it
     * @param reaction the design value in kN
     * @param line its working
     */
    public record End(double room, double reaction, Formula line) {}

    public static double bearing(Subject subject, Lintel lintel) {
        double usual = Limits.atMost(lintel.span(), 1.5) ? 0.15 : Limits.atMost(lintel.span(), 2.5) ? 0.2 : 0.25;
        return subject.options().number(BEARING, usual);
    }

    /** Returns the ends that have something to rest on. */
    public static List<End> ends(Subject subject, Lintel lintel) {
        List<Combination> combinations = subject.design().combinations();
        List<End> ends = new ArrayList<>(2);
        if (lintel.startBearing() > 0) {
            double room = room(subject, lintel.startPier(), lintel.startBearing());
            ends.add(end(room, combinations, lintel.startReaction()));
        }
        if (lintel.endBearing() > 0) {
            double room = room(subject, lintel.endPier(), lintel.endBearing());
            ends.add(end(room, combinations, lintel.endReaction()));
        }
        return ends;
    }

    public static Figure designLoad(Subject subject, Lintel lintel) {
        Actions load = lintel.load().sum().plus(Actions.ofPermanent(lintel.selfWeight()));
        Combination combination = Combinations.governing(subject.design().combinations(), load);
        double design = combination.of(load);
        Formula formula = DesignLoad.of("q_Ed", combination, load);
        return new Figure(
                "lintel-load", "Design load on the lintel", "EN 1990 6.4.3.2", design, "kN/m", List.of(formula));
    }

    public static Check cantilever(String clause) {
        return Checks.notChecked(
                "lintel-cantilever", "Lintel with a free end", clause, SystemCause.LINTEL_CANTILEVER.cause());
    }

    /** Returns longer bearings, then the system's stronger materials, then thicker walls. */
    public static List<Remedy> remedies(Subject subject, Lintel lintel, List<Remedy> stronger) {
        List<Remedy> remedies = new ArrayList<>();
        for (double bearing : new double[] {0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5}) {
            if (bearing > bearing(subject, lintel)) {

                remedies.add(Remedies.setting(subject, FixCause.LINTEL_BEARING.of(bearing), BEARING, bearing));
            }
        }
        remedies.addAll(stronger);
        remedies.addAll(Remedies.thicker(subject));
        return remedies;
    }

    public static void addDefaults(Defaults defaults, String walls) {
        defaults.addEach(
                BEARING,
                BoughtLintel::commonBearing,
                SystemCause.USUAL_LINTEL_BEARING.cause().with("walls", walls),
                wall -> !wall.demand().lintels().isEmpty());
    }

    private static End end(double room, List<Combination> combinations, Actions reaction) {
        Formula line = DesignLoad.force(Combinations.governing(combinations, reaction), reaction);
        return new End(room, line.result(), line);
    }

    /** Returns the bearing of all a wall's lintels, or null if they differ. */
    private static @Nullable Double commonBearing(Subject wall) {
        List<Double> bearings = wall.demand().lintels().stream()
                .map(lintel -> bearing(wall, lintel))
                .distinct()
                .toList();
        return bearings.size() == 1 ? bearings.get(0) : null;
    }

    private static double room(Subject subject, @Nullable String pierId, double drawn) {
        for (Pier pier : subject.demand().piers()) {
            if (pier.id().equals(pierId)) {
                double room = Math.max(drawn, pier.joinedLength());
                for (CrossWall wall : pier.crossWalls()) {
                    boolean beyond = wall.station() < pier.extent().from()
                            || wall.station() > pier.extent().to();
                    if (beyond && wall.bearing()) {
                        return room + wall.wall().core().thickness();
                    }
                }
                return room;
            }
        }
        return drawn;
    }
}
