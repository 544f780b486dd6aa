package org.wallcheck.engine.internal.system.concrete;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.wallcheck.engine.internal.code.ConcreteClass;
import org.wallcheck.engine.internal.code.HeadJoint;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.BoughtLintel;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Defaults;
import org.wallcheck.engine.internal.system.Design;
import org.wallcheck.engine.internal.system.FixCause;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.internal.system.LateralMoment;
import org.wallcheck.engine.internal.system.Nib;
import org.wallcheck.engine.internal.system.Remedies;
import org.wallcheck.engine.internal.system.Remedy;
import org.wallcheck.engine.internal.system.Review;
import org.wallcheck.engine.internal.system.ShearSection;
import org.wallcheck.engine.internal.system.ShearWallChecks;
import org.wallcheck.engine.internal.system.Slivers;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.Unknown;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;

/** The system {@code concrete}: plain where that holds, and else with the bars that the settings give. */
public final class CastConcrete implements WallSystem {
    public static final String CONCRETE = "concrete";
    public static final List<Material.Grade> STRENGTHS = ConcreteClass.NAMES.stream()
            .map(name -> new Material.Grade(name, Options.NONE.with(CONCRETE, name)))
            .toList();

    private static final String ID = "concrete";
    private static final String LINTELS_DESIGNED = "lintels_designed";
    /** Of a plain wall in m, 12.9.1. */
    private static final double LEAST_THICKNESS = 0.12;
    /** A lintel too shallow for any bars may act with the floor or hide a steel section. Its bearings then count. */
    private static final Unknown MAY_BE_DESIGNED =
            Unknown.of(LINTELS_DESIGNED, true, ConcreteCause.LINTELS_DESIGNED).twoEdged();

    private static final List<OptionKey> KEYS = List.of(
            OptionKey.choice(CONCRETE, ConcreteClass.NAMES, "strength class of the concrete"),
            OptionKey.flag(
                    Reinforcement.REINFORCED, "true if the wall has at least the least bars, false if it has none"),
            Reinforcement.BARS_KEY,
            Reinforcement.LINTEL_BARS_KEY,
            Reinforcement.LINKS_KEY,
            Reinforcement.COVER_KEY,
            OptionKey.flag(
                    LINTELS_DESIGNED, "whether the bars over openings are designed elsewhere for the load given"),
            ShearWallChecks.TIE_KEY,
            Heads.HELD_KEY,
            Heads.RING_BEAMS_KEY,
            Heads.TIED_BACK_KEY);

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String title() {
        return "Concrete cast in place, plain or reinforced, EN 1992-1-1";
    }

    @Override
    public List<OptionKey> keys() {
        return KEYS;
    }

    @Override
    public boolean needsGrade(Options options) {
        return !options.has(CONCRETE);
    }

    @Override
    public List<Material.Grade> strengths() {
        return STRENGTHS;
    }

    @Override
    public List<Unknown> unknowns(Subject subject) {
        List<Unknown> unknowns = new ArrayList<>();
        boolean namedPlain = subject.wall().material().family().equals("plain-concrete");
        if (subject.options().flag(Reinforcement.REINFORCED, !namedPlain)) {
            unknowns.add(Reinforcement.mayHaveBars(subject));
            if (!subject.demand().lintels().isEmpty()) {
                unknowns.add(Reinforcement.MAY_HAVE_LINTEL_BARS);
                unknowns.add(Reinforcement.MAY_HAVE_LINKS);
                if (Reinforcement.MAY_HAVE_LINTEL_BARS.open(subject.options())) {
                    unknowns.add(MAY_BE_DESIGNED);
                }
            }
        }
        if (Defaults.anyPier(pier -> Heads.inDoubt(subject, pier)).test(subject)) {
            unknowns.add(Heads.MAY_BE_HELD);
        }
        unknowns.addAll(Heads.restraints(subject));
        return unknowns;
    }

    @Override
    public List<Formula> materialValues(Subject subject) {
        return mix(subject).values();
    }

    @Override
    public Calculation pier(Subject subject, Pier drawn) {
        Pier pier = Heads.restrained(subject, drawn);
        Mix mix = mix(subject);
        double t = subject.thickness();
        // Walls and floors are taken to be of one concrete, so that the moment does not grow with the wall's class.
        HeadJoint joint = new HeadJoint(
                pier,
                new HeadJoint.Detail(
                        t, subject.wall().core().thickness(), HeadJoint.FLOOR_MODULUS, Double.NaN, t, false));
        ConcretePier wall = new ConcretePier(subject, pier, joint, mix, CastConcrete::joined);
        PlainWall plain = new PlainWall(wall);
        List<Check> checks = new ArrayList<>();
        checks.add(plain.vertical("vertical", "Vertical load"));
        checks.add(plain.slenderness());
        checks.add(Checks.limit(
                "least-thickness",
                "Least thickness",
                "EN 1992-1-1 12.9.1",
                1000 * LEAST_THICKNESS,
                1000 * t,
                "mm",
                List.of(new Formula("h_w = {0} mm (as drawn)", 1000 * t), new Formula("h_min = 120 mm (12.9.1)"))));
        if (LateralMoment.acts(pier)) {
            checks.add(plain.lateral());
        }
        if (!pier.concentrated().isEmpty()) {
            checks.add(ConcreteBearings.points(subject, pier, mix, false));
        }
        Calculation alone = ReinforcedWall.unlessPlain(wall, checks, "vertical");
        Nib nib = Checks.anyFails(alone.checks())
                ? Nib.of(
                        subject,
                        pier,
                        cross -> joined(cross) && ID.equals(cross.wall().system()))
                : null;
        Calculation joined = nib == null ? null : asNib(nib, mix);
        if (joined != null && (!Checks.anyFails(joined.checks()) || Slivers.is(subject, pier))) {
            return joined;
        }
        return new Calculation(Slivers.excuse(subject, pier, alone.checks()), alone.figures());
    }

    @Override
    public ShearSection shearSection(Subject subject, Pier pier) {
        return ConcreteShear.solid(subject, Heads.restrained(subject, pier), mix(subject), false);
    }

    @Override
    public Calculation lintel(Subject subject, Lintel lintel) {
        if (subject.options().flag(LINTELS_DESIGNED, false)) {
            return new Calculation(
                    ConcreteBearings.lintel(subject, lintel, mix(subject)),
                    List.of(BoughtLintel.designLoad(subject, lintel)));
        }
        return new CastLintel(subject, lintel, mix(subject)).check();
    }

    @Override
    public List<Remedy> remedies(Subject subject, Pier pier) {
        List<Remedy> remedies = stronger(subject, concrete(subject).fck());
        remedies.addAll(Reinforcement.moreBars(subject));
        remedies.addAll(Remedies.largerSections(subject, pier));
        remedies.addAll(Heads.remedies(subject, pier));
        remedies.addAll(Heads.restraining(subject, pier));
        return remedies;
    }

    @Override
    public List<Remedy> remedies(Subject subject, Lintel lintel) {
        List<Remedy> remedies = stronger(subject, concrete(subject).fck());
        remedies.addAll(Reinforcement.moreInLintels(subject));
        for (double growth = 0.125; growth <= Math.min(0.5, lintel.openingHeight() / 2); growth += 0.125) {

            remedies.add(
                    new Remedy(FixCause.DEEPER.of(lintel.depth() + growth), Options.NONE, subject.thickness(), growth));
        }
        remedies.add(Remedies.setting(subject, FixCause.LINTELS_DESIGNED, LINTELS_DESIGNED, true));
        return remedies;
    }

    /** Returns each class above an f_ck as a remedy, up to the strongest ordinary one of the wall's material. */
    public static List<Remedy> stronger(Subject subject, double fck) {
        List<Material.Grade> grades = subject.wall().material().grades();
        String strongest =
                grades.isEmpty() ? "" : grades.get(grades.size() - 1).options().text(CONCRETE, "");
        int last = ConcreteClass.NAMES.indexOf(strongest);
        List<Remedy> remedies = new ArrayList<>();
        for (ConcreteClass concrete : last < 0 ? ConcreteClass.ALL : ConcreteClass.ALL.subList(0, last + 1)) {
            if (concrete.fck() > fck) {
                remedies.add(Remedies.setting(subject, FixCause.CONCRETE_CLASS, CONCRETE, concrete.name()));
            }
        }
        return remedies;
    }

    @Override
    public Review review(List<Subject> walls, Design design) {
        Defaults defaults = new Defaults(walls);
        Predicate<Subject> lintels = wall -> !wall.demand().lintels().isEmpty()
                && !wall.options().flag(LINTELS_DESIGNED, false)
                && Reinforcement.inLintel(wall, 1) != null;
        defaults.addEach(
                Reinforcement.REINFORCED,
                wall -> null,
                ConcreteCause.PLAIN_ASSUMED.cause(),
                wall -> !wall.options().has(Reinforcement.BARS));
        Reinforcement.addDefaults(defaults);
        defaults.addEach(
                Reinforcement.LINTEL_BARS, wall -> null, ConcreteCause.LEAST_LINTEL_BARS_ASSUMED.cause(), lintels);
        defaults.addEach(Reinforcement.LINTEL_LINKS, wall -> null, ConcreteCause.LEAST_LINKS_ASSUMED.cause(), lintels);
        defaults.add(ConcreteCause.JOINTS_ASSUMED.cause(), wall -> true);
        defaults.add(
                Heads.HELD,
                false,
                ConcreteCause.FREE_HEAD_ASSUMED.cause(),
                Defaults.anyPier(pier -> pier.head() == Pier.Head.FREE));
        return new Review(Map.of(), Map.of(), List.of(), defaults.assumptions());
    }

    /** A cross wall with no class set is like the nib if that has none either, and else of the weakest ordinary class. */
    private static Calculation asNib(Nib nib, Mix own) {
        Subject cross = nib.crossWall();
        Mix other = cross.options().has(CONCRETE)
                ? mix(cross)
                : nib.wall().wall().options().has(CONCRETE)
                        ? mix(cross.with(Options.NONE.with(CONCRETE, "C12/15")))
                        : own;
        Mix weaker = other.plain() < own.plain() ? other : own;
        List<Check> checks = new ArrayList<>();
        checks.add(nib.check("EN 1992-1-1 12.6.1", weaker.plain(), List.of(weaker.plainLine())));
        if (!nib.pier().concentrated().isEmpty()) {
            checks.add(ConcreteBearings.points(nib.wall(), nib.pier(), own, Reinforcement.upright(nib.wall()) != null));
        }
        return new Calculation(List.copyOf(checks), List.of());
    }

    private static boolean joined(CrossWall cross) {
        return cross.bearing() && cross.wall().material().kind() == Material.Kind.CONCRETE;
    }

    private static ConcreteClass concrete(Subject subject) {
        return ConcreteClass.of(subject.options().text(CONCRETE, ""));
    }

    private static Mix mix(Subject subject) {
        return Mix.of(concrete(subject), subject.design().national());
    }
}
