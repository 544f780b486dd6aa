package org.wallcheck.engine.internal.system.masonry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.BoughtLintel;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Design;
import org.wallcheck.engine.internal.system.Remedies;
import org.wallcheck.engine.internal.system.Remedy;
import org.wallcheck.engine.internal.system.Review;
import org.wallcheck.engine.internal.system.Slivers;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.Unknown;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;

/** The system {@code masonry}. */
public final class Masonry implements WallSystem {
    /** f_k in MPa. */
    private static final double[] STEPS = {1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9, 10, 12, 14, 16, 20};
    /** No remedy goes beyond this f_k, which is about the most that ordinary units give. */
    private static final double STRONGEST_REMEDY = 14;
    /** The least bearing of a lintel in m, EN 1996-1-1 8.1.6. */
    private static final double LEAST_BEARING = 0.09;

    private static final String LIGHTLY_LOADED = "It is more slender than 27, the limit for walls under mainly vertical"
            + " load, but carries less than its own weight: check it as a panel to EN 1996-1-1 annex F.";

    private static final List<Material.Grade> STRENGTHS = DoubleStream.of(STEPS)
            .mapToObj(
                    fk -> new Material.Grade("f_k = " + Formula.number(fk, 1) + " MPa", Options.NONE.with(Keys.FK, fk)))
            .toList();

    private static final Calculation NO_STRENGTH = new Calculation(
            List.of(Checks.notChecked(
                    "strength",
                    "Strength of the masonry",
                    "EN 1996-1-1 3.6.1.2",
                    MasonryCause.NO_CONSTANT
                            .cause()
                            .resolvedBy(Resolution.by(Resolution.Way.STRENGTH, Keys.FK, Keys.CONSTANT)))),
            List.of());

    @Override
    public String id() {
        return "masonry";
    }

    @Override
    public String title() {
        return "Unreinforced masonry, EN 1996-1-1";
    }

    @Override
    public List<OptionKey> keys() {
        return Keys.ALL;
    }

    @Override
    public boolean needsGrade(Options options) {
        return !options.has(Keys.FK) && !options.has(Keys.FB);
    }

    @Override
    public List<Material.Grade> strengths() {
        return STRENGTHS;
    }

    @Override
    public List<Material.Grade> grades(Subject subject, Material.Grade weakest, Material.Grade strongest) {
        List<Material.Grade> grades = new ArrayList<>(List.of(weakest));
        for (Material.Grade grade : STRENGTHS) {
            double fk = grade.options().number(Keys.FK, 0);
            if (fk > weakest.options().number(Keys.FK, 0)
                    && fk < strongest.options().number(Keys.FK, 0)) {
                grades.add(grade);
            }
        }
        grades.add(strongest);
        return grades;
    }

    @Override
    public List<Unknown> unknowns(Subject subject) {
        return MasonryUnknowns.of(subject);
    }

    @Override
    public Calculation pier(Subject subject, Pier pier) {
        Strength strength = strength(subject);
        if (Double.isNaN(strength.fk())) {
            return NO_STRENGTH;
        }
        MasonryPier cautious = new MasonryPier(subject, pier, strength);
        List<Check> checks = new ArrayList<>();
        checks.add(VerticalLoad.resistance(cautious));
        Check slenderness = VerticalLoad.slenderness(cautious);
        checks.add(
                pier.heaviest().sum().total() < pier.selfWeight()
                        ? Checks.excused(slenderness, LIGHTLY_LOADED)
                        : slenderness);
        if (LateralLoad.applies(pier)) {
            checks.add(unlessLoadIsMissing(pier, LateralLoad.check(cautious)));
        }
        if (Basement.applies(pier)) {
            checks.add(unlessLoadIsMissing(pier, Basement.check(cautious)));
        }
        if (!pier.points().isEmpty()) {
            checks.add(Bearings.points(subject, pier, strength));
        }
        if (cautious.free() && Slivers.is(subject, pier)) {
            checks.add(Checks.notChecked("least-area", "Least section", "EN 1996-1-1 1.1.1", Slivers.REASON));
        }
        return new Calculation(Slivers.excuse(subject, pier, checks), List.of());
    }

    @Override
    public Calculation lintel(Subject subject, Lintel lintel) {
        Strength strength = strength(subject);
        if (Double.isNaN(strength.fk())) {
            return NO_STRENGTH;
        }
        List<Check> checks = new ArrayList<>();
        List<BoughtLintel.End> ends = BoughtLintel.ends(subject, lintel);
        if (!ends.isEmpty()) {
            checks.add(Bearings.lintel(subject, lintel, strength));
            double room =
                    ends.stream().mapToDouble(BoughtLintel.End::room).min().orElseThrow();
            double bearing = Math.min(room, BoughtLintel.bearing(subject, lintel));
            checks.add(Checks.limit(
                    "lintel-bearing-length",
                    "Least bearing of the lintel",
                    "EN 1996-1-1 8.1.6",
                    1000 * LEAST_BEARING,
                    1000 * bearing,
                    "mm",
                    List.of(new Formula("bearing = {0} mm ≥ 90 mm", 1000 * bearing))));
        }
        if (lintel.cantilever()) {
            checks.add(BoughtLintel.cantilever(Bearings.CLAUSE));
        }
        return new Calculation(
                Slivers.excuse(subject, lintel, checks), List.of(BoughtLintel.designLoad(subject, lintel)));
    }

    @Override
    public List<Remedy> remedies(Subject subject, Pier pier) {
        List<Remedy> remedies = new ArrayList<>();
        if (!pier.points().isEmpty()) {
            for (double length : new double[] {0.3, 0.45, 0.6, 0.9}) {
                String description =
                        "put a padstone " + Remedies.millimetres(length) + " long under the beam or column";
                remedies.add(Remedies.setting(subject, description, Keys.PADSTONE, length));
            }
        }
        if (pier.head() == Pier.Head.CONCRETE) {
            remedies.add(Remedies.setting(subject, "lay the floor on a centring strip", Keys.FLOOR_JOINT, "pinned"));
        }
        remedies.addAll(stronger(subject));
        remedies.addAll(Remedies.largerSections(subject, pier));
        return remedies;
    }

    @Override
    public List<Remedy> remedies(Subject subject, Lintel lintel) {
        return BoughtLintel.remedies(subject, lintel, stronger(subject));
    }

    @Override
    public Review review(List<Subject> walls, Design design) {
        return new Review(Map.of(), Map.of(), List.of(), MasonryDefaults.of(walls));
    }

    private static Strength strength(Subject subject) {
        return Strength.of(subject.options(), subject.design().national());
    }

    /** Vertical load helps against lateral load, so a failure is not certain while some of it may be missing. */
    private static Check unlessLoadIsMissing(Pier pier, Check check) {
        return pier.doubt() == null ? check : Checks.excused(check, pier.doubt());
    }

    private static List<Remedy> stronger(Subject subject) {
        double present = strength(subject).fk();
        List<Remedy> remedies = new ArrayList<>();
        for (double fk : STEPS) {
            if (fk > present && fk <= STRONGEST_REMEDY) {
                remedies.add(Remedies.setting(
                        subject, "use masonry with f_k = " + Formula.number(fk, 1) + " MPa", Keys.FK, fk));
            }
        }
        return remedies;
    }
}
