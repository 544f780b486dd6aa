package org.wallcheck.engine.internal.system.lammi;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.code.ConcreteClass;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.BlockPiers;
import org.wallcheck.engine.internal.system.FixCause;
import org.wallcheck.engine.internal.system.Remedies;
import org.wallcheck.engine.internal.system.Remedy;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.model.Options;

/** The changes to try on a failing Lammi member, smallest first: bars and detailing before the architect's geometry. */
final class LammiRemedies {
    private LammiRemedies() {}

    static List<Remedy> of(Subject subject, Pier pier) {
        Options options = subject.options();
        List<Remedy> changes = new ArrayList<>();
        if (Settings.retains(pier) && options.has(Settings.STARTER_BARS)) {
            String needed = Settings.bars(options, pier).starters.label;
            changes.add(Remedies.setting(subject, FixCause.STARTER_BARS, Settings.STARTER_BARS, needed));
        }
        Remedy heaviest = null;
        for (Bars bars : Bars.ALL) {
            if (bars.area > Settings.bars(options, pier).area) {
                heaviest = bars(subject, bars);
                changes.add(heaviest);
            }
        }
        if (Settings.retains(pier)) {
            for (Remedy twoWay : twoWay(subject)) {
                changes.add(twoWay);
                if (heaviest != null) {
                    changes.add(BlockPiers.both(heaviest, twoWay));
                }
            }
        }
        for (ConcreteClass concrete : Settings.concrete(options).stronger()) {
            if (concrete.fck() <= 40) {
                changes.add(Remedies.setting(subject, FixCause.CAST_IN, Settings.CONCRETE, concrete.name()));
            }
        }
        List<Remedy> wider = BlockPiers.widened(subject, pier, Core.COURSE);
        changes.addAll(wider);
        for (int i = 0; heaviest != null && i < wider.size(); i++) {
            changes.add(BlockPiers.both(heaviest, wider.get(i)));
        }
        return changes;
    }

    static List<Remedy> of(Subject subject, Lintel lintel) {
        List<Remedy> types = types(subject, lintel);
        List<Remedy> details = new ArrayList<>(types);
        if (!Settings.is(subject.options(), Settings.LINTEL_SUPPORT, Settings.STRENGTHENED)) {
            Remedy supports = Remedies.setting(
                    subject, FixCause.STRONGER_SUPPORTS, Settings.LINTEL_SUPPORT, Settings.STRENGTHENED);
            details.add(0, supports);
            types.forEach(type -> details.add(BlockPiers.both(type, supports)));
        }
        List<Remedy> changes = new ArrayList<>(details);
        double depth = lintel.depth();
        for (int courses = LammiLintel.courses(depth) + 1; courses <= LammiLintel.MOST_COURSES; courses++) {
            Remedy deeper = new Remedy(
                    FixCause.DEEPER.of(courses * Core.COURSE),
                    Options.NONE,
                    subject.thickness(),
                    courses * Core.COURSE - depth);
            changes.add(deeper);
            details.forEach(detail -> changes.add(BlockPiers.both(deeper, detail)));
        }
        return changes;
    }

    /** Returns the least that the guide asks of any wall. */
    static List<Remedy> of(Subject subject) {
        String bars = Settings.HORIZONTAL.get(1);
        return List.of(
                Remedies.setting(subject, FixCause.HORIZONTAL_BARS, Settings.HORIZONTAL_BARS, bars),
                Remedies.setting(subject, FixCause.CAST_IN, Settings.CONCRETE, Settings.LEAST_CONCRETE));
    }

    private static Remedy bars(Subject subject, Bars bars) {
        Options options = Options.NONE.with(Settings.BARS, bars.label);
        if (subject.options().has(Settings.STARTER_BARS)) {
            options = options.with(Settings.STARTER_BARS, bars.starters.label);
        }
        return new Remedy(FixCause.LEAF_BARS.to(bars.label), options, subject.thickness(), 0);
    }

    /** Returns spanning both ways, 8.3, with the horizontal bars that it has and then with each heavier pattern. */
    private static List<Remedy> twoWay(Subject subject) {
        Options both = Options.NONE.with(Settings.EARTH_SPAN, Settings.TWO_WAY);
        List<Remedy> changes = new ArrayList<>();
        if (!Settings.is(subject.options(), Settings.EARTH_SPAN, Settings.TWO_WAY)) {
            changes.add(new Remedy(FixCause.TWO_WAY.cause(), both, subject.thickness(), 0));
        }
        for (int i = Settings.horizontalBars(subject.options()) + 1; i < Settings.HORIZONTAL.size(); i++) {
            String label = Settings.HORIZONTAL.get(i);
            changes.add(new Remedy(
                    FixCause.TWO_WAY_WITH_BARS.to(label),
                    both.with(Settings.HORIZONTAL_BARS, label),
                    subject.thickness(),
                    0));
        }
        return changes;
    }

    /** Returns the other types. A cantilever cannot be composite, so it keeps its type when the others change. */
    private static List<Remedy> types(Subject subject, Lintel lintel) {
        Options options = subject.options();
        LintelType usual = LintelType.of(options);
        List<Remedy> types = new ArrayList<>();
        if (LintelType.of(options, lintel) != LintelType.STIRRUPS) {
            boolean apart =
                    lintel.cantilever() && (usual != LintelType.PLAIN || options.has(Settings.CANTILEVER_LINTEL));
            String key = apart ? Settings.CANTILEVER_LINTEL : Settings.LINTEL;
            types.add(Remedies.setting(subject, FixCause.STIRRUPS, key, LintelType.STIRRUPS.label));
        }
        if (!lintel.cantilever() && usual != LintelType.COMPOSITE) {
            Options composite = Options.NONE.with(Settings.LINTEL, LintelType.COMPOSITE.label);
            for (Lintel other : subject.demand().lintels()) {
                if (other.cantilever()) {
                    composite = composite.with(Settings.CANTILEVER_LINTEL, LintelType.of(options, other).label);
                }
            }
            types.add(new Remedy(FixCause.COMPOSITE.cause(), composite, subject.thickness(), 0));
        }
        return types;
    }
}
