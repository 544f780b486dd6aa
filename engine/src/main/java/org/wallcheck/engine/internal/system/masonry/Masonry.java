package org.wallcheck.engine.internal.system.masonry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.Annex;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.BoughtLintel;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Design;
import org.wallcheck.engine.internal.system.FixCause;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.internal.system.Nib;
import org.wallcheck.engine.internal.system.Remedies;
import org.wallcheck.engine.internal.system.Remedy;
import org.wallcheck.engine.internal.system.Review;
import org.wallcheck.engine.internal.system.ShearSection;
import org.wallcheck.engine.internal.system.Slivers;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.Unknown;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;

/** The system {@code masonry}. */
public final class Masonry implements WallSystem {
    private static final String ID = "masonry";

    /** f_k in MPa. */
    private static final double[] STEPS = {1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9, 10, 12, 14, 16, 20};
    /** No remedy goes beyond this f_k, nor beyond the strongest ordinary grade of the wall's material. */
    private static final double STRONGEST_REMEDY = 14;
    /** The least bearing of a lintel in m, EN 1996-1-1 8.1.6. */
    private static final double LEAST_BEARING = 0.09;

    private static final List<Material.Grade> STRENGTHS = DoubleStream.of(STEPS)
            .mapToObj(
                    fk -> new Material.Grade("f_k = " + Formula.number(fk, 1) + " MPa", Options.NONE.with(Keys.FK, fk)))
            .toList();

    private static final Map<Material.Grade, Cause> WORDS = STRENGTHS.stream()
            .collect(Collectors.toMap(
                    grade -> grade,
                    grade -> MasonryCause.STRENGTH
                            .cause()
                            .with("fk", grade.options().number(Keys.FK, 0))));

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
        return ID;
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
    public List<Material.Grade> grades(Subject subject, Material.Grade recommended, Material.Grade strongest) {
        Material.Grade weakest = national(subject, recommended);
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
    public Cause words(Material.Grade grade) {
        Cause words = WORDS.get(grade);
        return words != null ? words : WallSystem.super.words(grade);
    }

    @Override
    public List<Unknown> unknowns(Subject subject) {
        return MasonryUnknowns.of(subject);
    }

    @Override
    public List<Formula> materialValues(Subject subject) {
        Strength strength = Strength.of(subject);
        if (Double.isNaN(strength.fk())) {
            return List.of();
        }
        List<Formula> lines = new ArrayList<>();
        List<Material.Grade> grades = subject.wall().material().grades();
        if (strength.origin() != null) {
            lines.add(strength.origin().line());
        } else if (needsGrade(subject.wall().options())
                && !grades.isEmpty()
                && strength.fk() < grades.get(0).options().number(Keys.FK, 0)) {
            double share = Strength.nationalShare(
                    subject.options(), Annex.of(subject.design().path().basis().annex()));
            lines.add(new Formula(
                    "With the annex's lower K, the weakest f_k = {3}·{1} = {2} MPa",
                    share, grades.get(0).options().number(Keys.FK, 0), strength.fk()));
        }
        double stiffness = Band.of(strength.fk()).stiffness();
        lines.add(new Formula(
                stiffness > strength.fk() + 0.005
                        ? "E = K_E·f_k = {0}·{2} = {0} MPa, with f_k rounded up, as a stiffer wall takes more moment"
                        : "E = K_E·f_k = {0}·{2} = {0} MPa",
                strength.kE(),
                stiffness,
                strength.kE() * stiffness));
        lines.addAll(
                new MasonryShear(subject.options(), subject.thickness(), strength).values(subject.options(), strength));
        return lines;
    }

    @Override
    public Calculation pier(Subject subject, Pier pier) {
        Strength strength = Strength.of(subject);
        if (Double.isNaN(strength.fk())) {
            return NO_STRENGTH;
        }
        MasonryPier masonry = new MasonryPier(subject, pier, strength);
        List<Check> checks = asAnyWeaker(masonry, pier);
        Nib nib = Checks.anyFails(checks) ? nib(subject, pier) : null;
        if (nib != null) {
            Strength cross = crossStrength(nib, strength);
            double fd = Math.min(strength.fd(), cross.fd());
            Formula line = new Formula("f_d = {3} MPa (the lesser f_k/γ_M of the two walls)", fd);
            checks = new ArrayList<>(List.of(nib.check("EN 1996-1-1 6.1.2, 6.1.3", fd, List.of(line))));
        }
        checks.replaceAll(check -> unlessLoadIsMissing(pier, check));
        if (!pier.concentrated().isEmpty()) {
            checks.add(Bearings.points(subject, pier, strength));
        }
        if (masonry.free() && nib == null && Slivers.is(subject, pier)) {
            checks.add(Checks.notChecked("least-area", "Least section", "EN 1996-1-1 1.1.1", Slivers.REASON));
        }
        return new Calculation(nib != null ? List.copyOf(checks) : Slivers.excuse(subject, pier, checks), List.of());
    }

    @Override
    public @Nullable ShearSection shearSection(Subject subject, Pier pier) {
        Strength strength = Strength.of(subject);
        return Double.isNaN(strength.fk())
                ? null
                : MasonryShear.section(subject, Heads.restrained(subject, pier), strength);
    }

    @Override
    public Calculation lintel(Subject subject, Lintel lintel) {
        Strength strength = Strength.of(subject);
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
                    List.of(
                            new Formula("a = {0} mm (the bearing)", 1000 * bearing),
                            new Formula("a_min = 90 mm (8.1.6)"))));
        }
        if (lintel.cantilever()) {
            checks.add(BoughtLintel.cantilever(Bearings.CLAUSE));
        }
        return new Calculation(
                Slivers.excuse(subject, lintel, checks, pier -> nib(subject, pier) != null),
                List.of(BoughtLintel.designLoad(subject, lintel)));
    }

    @Override
    public List<Remedy> remedies(Subject subject, Pier pier) {
        List<Remedy> remedies = new ArrayList<>();
        if (!pier.concentrated().isEmpty()) {
            for (double length : new double[] {0.3, 0.45, 0.6, 0.9}) {

                remedies.add(Remedies.setting(subject, FixCause.PADSTONE.of(length), Keys.PADSTONE, length));
            }
        }
        if (pier.head() == Pier.Head.CONCRETE) {
            remedies.add(Remedies.setting(subject, FixCause.CENTRING_STRIP, Keys.FLOOR_JOINT, "pinned"));
        }
        if (subject.demand().bracing().containsKey(pier.id())
                && !subject.options().flag(Keys.FILLED_PERPENDS, false)) {
            remedies.add(Remedies.setting(subject, FixCause.FILLED_PERPENDS, Keys.FILLED_PERPENDS, true));
        }
        remedies.addAll(stronger(subject));
        remedies.addAll(Remedies.largerSections(subject, pier));
        remedies.addAll(Heads.remedies(subject, pier));
        remedies.addAll(Heads.restraining(subject, pier));
        if (pier.wind() > 0 && pier.gathering() > 1 && !subject.options().flag(Keys.WIND_POSTS, false)) {
            remedies.add(Remedies.setting(subject, FixCause.WIND_POSTS, Keys.WIND_POSTS, true));
        }
        return remedies;
    }

    @Override
    public List<Remedy> remedies(Subject subject, Lintel lintel) {
        return BoughtLintel.remedies(subject, lintel, stronger(subject));
    }

    @Override
    public Review review(List<Subject> walls, Design design) {
        return new Review(
                Map.of(),
                Map.of(),
                List.of(),
                MasonryDefaults.of(walls, design.path().basis()));
    }

    /** Returns the checks of the pier's own masonry or, if one fails, of the strongest {@link Band} in which none does. */
    private static List<Check> asAnyWeaker(MasonryPier masonry, Pier drawn) {
        List<Check> own = checks(masonry);
        if (!Checks.anyFails(own) || !masonry.joint.clamped()) {
            return own;
        }
        Function<Band, List<Check>> counted =
                band -> checks(new MasonryPier(masonry.subject, drawn, masonry.strength, band));
        // Each band that is left has no more strength than this one, and no less stiffness than the softest.
        Band band = Band.of(masonry.strength.fk()).weaker();
        while (band != null && !Checks.anyFails(counted.apply(band.softest()))) {
            List<Check> weaker = counted.apply(band);
            if (!Checks.anyFails(weaker)) {
                return weaker;
            }
            band = band.weaker();
        }
        return own;
    }

    private static List<Check> checks(MasonryPier masonry) {
        List<Check> checks = new ArrayList<>();
        checks.add(VerticalLoad.resistance(masonry));
        checks.add(Slenderness.check(masonry));
        checks.addAll(VerticalLoad.leastEccentricity(masonry));
        if (LateralLoad.applies(masonry.pier)) {
            checks.add(LateralLoad.check(masonry));
        }
        if (Basement.applies(masonry.pier)) {
            checks.addAll(Basement.checks(masonry));
        }
        return checks;
    }

    private static @Nullable Nib nib(Subject subject, Pier pier) {
        return Nib.of(subject, pier, cross -> ID.equals(cross.wall().system()) && MasonryPier.bonded(subject, cross));
    }

    /** A cross wall with no strength set is like the nib if it is of the same material, and else the weakest of its own. */
    private Strength crossStrength(Nib nib, Strength own) {
        Subject cross = nib.crossWall();
        Material material = cross.wall().material();
        if (!needsGrade(cross.options())) {
            return Strength.of(cross);
        }
        if (material.name().equals(nib.wall().wall().material().name())
                && needsGrade(nib.wall().wall().options())) {
            return own;
        }
        Material.Grade weakest = material.grades().stream()
                .filter(grade -> !needsGrade(grade.options()))
                .findFirst()
                .orElse(STRENGTHS.get(0));
        return Strength.of(cross.with(national(cross, weakest).options()));
    }

    /** A material's grades are worked out with the recommended K, so an annex with a lower one lowers the weakest. */
    private static Material.Grade national(Subject subject, Material.Grade grade) {
        Annex annex = Annex.of(subject.design().path().basis().annex());
        if (annex.code().equals(Annex.RECOMMENDED) || !grade.options().has(Keys.FK)) {
            return grade;
        }
        double share = Strength.nationalShare(subject.options(), annex);
        double fk = Math.floor(100 * share * grade.options().number(Keys.FK, 0)) / 100;
        return share < 1 ? new Material.Grade(grade.name(), grade.options().with(Keys.FK, fk)) : grade;
    }

    /** Vertical load helps against lateral load, so a failure is not certain while some of it may be missing. */
    private static Check unlessLoadIsMissing(Pier pier, Check check) {
        boolean lateral = check.id().equals(LateralLoad.ID) || check.id().startsWith(Basement.ID);
        return pier.doubt() == null || !lateral ? check : Checks.excused(check, pier.doubt());
    }

    private static List<Remedy> stronger(Subject subject) {
        double present = Strength.of(subject).fk();
        double strongest = subject.wall().material().grades().stream()
                .mapToDouble(grade -> grade.options().number(Keys.FK, STRONGEST_REMEDY))
                .max()
                .orElse(STRONGEST_REMEDY);
        double last = Math.min(strongest, STRONGEST_REMEDY);
        List<Remedy> remedies = new ArrayList<>();
        for (double fk : DoubleStream.concat(DoubleStream.of(STEPS).filter(step -> step < last), DoubleStream.of(last))
                .toArray()) {
            if (fk > present) {
                remedies.add(Remedies.setting(subject, FixCause.MASONRY_STRENGTH, Keys.FK, fk));
            }
        }
        return remedies;
    }
}
