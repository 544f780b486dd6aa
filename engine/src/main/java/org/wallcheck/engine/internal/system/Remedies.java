package org.wallcheck.engine.internal.system;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Options;

/** The changes of geometry that walls of any thickness share, in m, smallest first. */
public final class Remedies {
    private static final double[] THICKNESSES = {0.115, 0.15, 0.175, 0.2, 0.24, 0.3, 0.365, 0.425, 0.49, 0.6};
    private static final double[] GROWTHS = {0.125, 0.25, 0.375, 0.5, 0.75, 1, 1.5};

    private Remedies() {}

    /** Returns thicker walls and, beside an opening, wider piers, ordered by how much they add to the section. */
    public static List<Remedy> largerSections(Subject subject, Pier pier) {
        List<Remedy> remedies = new ArrayList<>(thicker(subject));
        // Each opening beside the pier must stay open by at least half.
        double room = pier.tributaryWidth() - pier.length();
        for (double growth : GROWTHS) {
            if (growth <= room && (pier.startsAtOpening() || pier.endsAtOpening())) {
                Cause wider = FixCause.WIDER_TO.of(growth).with("length", Math.round(1000 * (pier.length() + growth)));
                remedies.add(new Remedy(wider, Options.NONE, subject.thickness(), growth));
            }
        }
        remedies.sort(Comparator.comparingDouble(remedy -> remedy.thickness() * (pier.length() + remedy.growth())));
        return remedies;
    }

    public static List<Remedy> thicker(Subject subject) {
        List<Remedy> remedies = new ArrayList<>();
        for (double thickness : THICKNESSES) {
            if (thickness > subject.thickness() + 0.005) {
                remedies.add(new Remedy(FixCause.THICKER.of(thickness), Options.NONE, thickness, 0));
            }
        }
        return remedies;
    }

    /** Returns a change of one setting. */
    public static Remedy setting(Subject subject, FixCause change, String key, Object value) {
        return setting(subject, change.to(value), key, value);
    }

    /** Returns a change of one setting whose words need more than its value. */
    public static Remedy setting(Subject subject, Cause change, String key, Object value) {
        return new Remedy(change, Options.NONE.with(key, value), subject.thickness(), 0);
    }
}
