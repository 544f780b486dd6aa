package org.wallcheck.engine.internal.system.precast;

import static org.wallcheck.engine.internal.system.Defaults.anyPier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wallcheck.engine.internal.code.HeadJoint;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.code.PlainConcrete;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.SlabDemand;
import org.wallcheck.engine.internal.system.BoughtLintel;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Defaults;
import org.wallcheck.engine.internal.system.Design;
import org.wallcheck.engine.internal.system.FixCause;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.internal.system.LateralMoment;
import org.wallcheck.engine.internal.system.Remedies;
import org.wallcheck.engine.internal.system.Remedy;
import org.wallcheck.engine.internal.system.Review;
import org.wallcheck.engine.internal.system.ShearSection;
import org.wallcheck.engine.internal.system.Slivers;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.Unknown;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.internal.system.concrete.CastConcrete;
import org.wallcheck.engine.internal.system.concrete.ConcreteBearings;
import org.wallcheck.engine.internal.system.concrete.ConcretePier;
import org.wallcheck.engine.internal.system.concrete.ConcreteShear;
import org.wallcheck.engine.internal.system.concrete.Mix;
import org.wallcheck.engine.internal.system.concrete.PlainWall;
import org.wallcheck.engine.internal.system.concrete.ReinforcedWall;
import org.wallcheck.engine.internal.system.concrete.Reinforcement;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/** The system {@code precast-panel}. */
public final class PrecastPanel implements WallSystem {
    static final String ID = "precast-panel";
    private static final String WEAKEST = "C16/20";
    private static final String SECTION_12 = "section-12";
    static final String NOTES = "Precast floors and walls (2014)";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String title() {
        return "Precast concrete panels, BN-79/8812-01 (withdrawn) and EN 1992-1-1 section 12";
    }

    @Override
    public List<OptionKey> keys() {
        return PanelKeys.ALL;
    }

    @Override
    public boolean needsGrade(Options options) {
        return !options.has(PanelKeys.CONCRETE);
    }

    @Override
    public List<Material.Grade> strengths() {
        return CastConcrete.STRENGTHS;
    }

    @Override
    public List<Unknown> unknowns(Subject subject) {
        List<Unknown> unknowns = new ArrayList<>();
        if (subject.options()
                .flag(
                        PanelKeys.REINFORCED,
                        anyPier(pier -> madeWithBars(subject, pier)).test(subject))) {
            unknowns.add(Reinforcement.mayHaveBars(subject));
        }
        if (anyPier(pier -> Heads.inDoubt(subject, pier)).test(subject)) {
            unknowns.add(Heads.MAY_BE_HELD);
        }
        unknowns.addAll(Heads.restraints(subject));
        return unknowns;
    }

    @Override
    public List<Formula> materialValues(Subject subject) {
        PanelConcrete concrete = concrete(subject);
        List<Formula> lines = new ArrayList<>();
        if (!Double.isNaN(concrete.characteristic() + concrete.elasticity())) {
            lines.add(new Formula(
                    "Class " + concrete.name() + " of 4.2.1 has R_bk = {1} MPa and α_k = {0}",
                    concrete.characteristic(),
                    concrete.elasticity()));
        }
        lines.addAll(concrete.mix(subject.design().national()).values());
        return lines;
    }

    @Override
    public Calculation pier(Subject subject, Pier drawn) {
        Pier pier = Heads.restrained(subject, drawn);
        PanelConcrete concrete = concrete(subject);
        Mix mix = concrete.mix(subject.design().national());
        // Planks are simply supported, so the wall's modulus plays no part.
        HeadJoint head = new HeadJoint(
                pier,
                new HeadJoint.Detail(
                        subject.thickness(),
                        subject.wall().core().thickness(),
                        1,
                        subject.options().number(PanelKeys.FLOOR_BEARING, Double.NaN),
                        PanelKeys.USUAL_BEARING,
                        true));
        PanelResistance panel = new PanelResistance(subject, pier, concrete, head);
        ConcretePier wall =
                new ConcretePier(subject, pier, head, mix, cross -> PanelResistance.holds(subject, pier, cross));
        PlainWall plain = new PlainWall(wall);
        List<Check> checks = new ArrayList<>();
        // The notes' method is for panels that carry floors between held ends. Others go by EN 1992-1-1 alone.
        if (Heads.held(subject, pier) && (subject.demand().bearing() || !Heads.lightlyLoaded(pier))) {
            checks.add(asAnyWeaker(panel.check(), subject, pier, head));
        }
        checks.add(plain.vertical(SECTION_12, "Vertical load as plain concrete"));
        if (!pier.concentrated().isEmpty()) {
            checks.add(ConcreteBearings.points(subject, pier, mix, false));
        }
        if (LateralMoment.acts(pier)) {
            checks.add(plain.lateral());
        }
        Calculation judged = ReinforcedWall.unlessPlain(wall, checks, SECTION_12);
        List<Figure> figures = new ArrayList<>(List.of(panel.jointFigure()));
        figures.addAll(judged.figures());
        return new Calculation(Slivers.excuse(subject, pier, judged.checks()), List.copyOf(figures));
    }

    /**
     * A stronger class has a lower α_k, and so a lower φ, but is no worse than a weaker one that holds. Off the table that
     * reaches no further down than the weakest ordinary class.
     */
    private static Check asAnyWeaker(Check own, Subject subject, Pier pier, HeadJoint head) {
        PanelConcrete weaker =
                own.status() == Status.PASS ? null : concrete(subject).weaker();
        List<Material.Grade> grades = subject.wall().material().grades();
        String ordinary = grades.isEmpty() ? WEAKEST : grades.get(0).options().text(PanelKeys.CONCRETE, WEAKEST);
        double lowest =
                own.status() == Status.FAIL ? 0 : PanelConcrete.of(ordinary, 0).fck();
        for (; weaker != null && weaker.fck() >= lowest; weaker = weaker.weaker()) {
            Check check = new PanelResistance(subject, pier, weaker, head).check();
            if (check.status() == Status.PASS) {
                return check;
            }
        }
        return own;
    }

    /** Nobody makes a panel without bars that is very slender, stands free, retains soil or holds a balcony. */
    private static boolean madeWithBars(Subject subject, Pier pier) {
        return Limits.above(pier.height() / subject.thickness(), PlainConcrete.GREATEST_SLENDERNESS)
                || !Heads.held(subject, pier)
                || pier.backfill() > 0
                || pier.hanging() != null;
    }

    @Override
    public ShearSection shearSection(Subject subject, Pier pier) {
        return ConcreteShear.solid(
                subject,
                Heads.restrained(subject, pier),
                concrete(subject).mix(subject.design().national()),
                true);
    }

    @Override
    public Calculation lintel(Subject subject, Lintel lintel) {
        List<Check> checks = new ArrayList<>(ConcreteBearings.lintel(
                subject, lintel, concrete(subject).mix(subject.design().national())));
        if (lintel.cantilever()) {
            checks.add(BoughtLintel.cantilever("EN 1992-1-1 6.7"));
        }
        return new Calculation(
                Slivers.excuse(subject, lintel, checks), List.of(BoughtLintel.designLoad(subject, lintel)));
    }

    @Override
    public Calculation wall(Subject subject) {
        if (!subject.demand().bearing()) {
            return Calculation.NONE;
        }
        boolean present = !subject.options().text(PanelKeys.RING_BEAM, "").equals("none");
        Check check = Checks.limit(
                "ring-beam",
                "Ring beam at each floor",
                NOTES + ", 1.0",
                1,
                present ? 1 : 0,
                "",
                List.of(
                        new Formula("n = {0} (ring beams at each floor)", present ? 1 : 0),
                        new Formula("n_min = 1 (1.0)")));
        if (!present) {
            check = Checks.as(
                    Status.FAIL,
                    PrecastCause.NO_RING_BEAM
                            .cause()
                            .resolvedBy(Resolution.by(Resolution.Way.WALL_SETTING, PanelKeys.RING_BEAM)),
                    check);
        }
        return new Calculation(List.of(check), List.of(tie(subject)));
    }

    @Override
    public List<Remedy> remedies(Subject subject, Pier pier) {
        List<Remedy> remedies = new ArrayList<>();
        if (subject.options().text(PanelKeys.ERECTION, "other").equals("other")) {
            remedies.add(Remedies.setting(subject, FixCause.SURVEYED, PanelKeys.ERECTION, "surveyed"));
        }
        remedies.add(Remedies.setting(subject, FixCause.PRESSURE_GROUT, PanelKeys.JOINT, Joint.PRESSURE_GROUTED.id()));
        remedies.addAll(stronger(subject));
        remedies.addAll(Reinforcement.moreBars(subject));
        remedies.addAll(Remedies.largerSections(subject, pier));
        remedies.addAll(Heads.remedies(subject, pier));
        remedies.addAll(Heads.restraining(subject, pier));
        return remedies;
    }

    @Override
    public List<Remedy> remedies(Subject subject, Lintel lintel) {
        return BoughtLintel.remedies(subject, lintel, stronger(subject));
    }

    @Override
    public List<Remedy> remedies(Subject subject) {
        return List.of(Remedies.setting(subject, FixCause.CAST_RING_BEAM, PanelKeys.RING_BEAM, "monolithic"));
    }

    @Override
    public boolean reviewsEveryBuilding() {
        return true;
    }

    @Override
    public Review review(List<Subject> walls, Design design) {
        Set<Integer> panels = walls.stream().map(wall -> wall.wall().id().key()).collect(Collectors.toSet());
        List<SlabDemand> slabs = design.path().slabs().stream()
                .filter(slab -> Planks.applies(slab, panels))
                .toList();
        Map<Integer, List<Figure>> figures = new TreeMap<>();
        Map<Integer, Double> widths = new HashMap<>();
        if (!slabs.isEmpty()) {
            design.path()
                    .walls()
                    .forEach(wall -> widths.put(
                            wall.wall().id().key(), wall.wall().core().thickness()));
        }
        for (SlabDemand slab : slabs) {
            double support = slab.loads().tributaries().stream()
                    .mapToDouble(part -> widths.getOrDefault(part.support().key(), 0.0))
                    .min()
                    .orElse(0);
            figures.put(slab.slab().id().key(), Planks.figures(slab, support, design.combinations()));
        }
        List<Assumption> assumptions = new ArrayList<>(defaults(walls));
        assumptions.addAll(Planks.defaults(slabs));
        return new Review(Map.of(), figures, List.of(), assumptions);
    }

    private static List<Assumption> defaults(List<Subject> walls) {
        Defaults defaults = new Defaults(walls);
        Predicate<Subject> all = wall -> true;
        defaults.addEach(PanelKeys.DENSITY, wall -> null, PrecastCause.ORDINARY_CONCRETE.cause(), all);
        defaults.add(
                PanelKeys.REINFORCED,
                false,
                PrecastCause.PLAIN_ASSUMED.cause(),
                wall -> !wall.options().has(Reinforcement.BARS));
        Reinforcement.addDefaults(defaults);
        defaults.add(PanelKeys.ERECTION, "other", PrecastCause.ERECTION_ASSUMED.cause(), all);
        defaults.add(PanelKeys.CAST_UPRIGHT, false, PrecastCause.CASTING_ASSUMED.cause(), all);
        defaults.addEach(PanelKeys.JOINT, wall -> null, PrecastCause.JOINT_ASSUMED.cause(), all);
        defaults.add(
                PanelKeys.VERTICAL_JOINT,
                "flat",
                PrecastCause.VERTICAL_JOINT_ASSUMED.cause(),
                anyPier(pier -> !pier.crossWalls().isEmpty()));
        defaults.add(
                PanelKeys.RING_BEAM,
                "monolithic",
                PrecastCause.RING_BEAM_ASSUMED.cause(),
                wall -> wall.demand().bearing());
        defaults.addEach(
                PanelKeys.FLOOR_BEARING,
                wall -> anyPier(HeadJoint::bearingDrawn).test(wall) ? null : PanelKeys.USUAL_BEARING,
                PrecastCause.FLOOR_BEARING_ASSUMED.cause(),
                anyPier(HeadJoint::bearingUndrawn));
        BoughtLintel.addDefaults(defaults, "panels");
        return defaults.assumptions();
    }

    /** The notes give no force for a ring beam, so it is that of a peripheral tie. */
    private static Figure tie(Subject subject) {
        double span = 0;
        for (Pier pier : subject.demand().piers()) {
            for (Side side : Side.values()) {
                Floor floor = pier.floor(side);
                span = Math.max(span, floor == null ? 0 : floor.span());
            }
        }
        double force = Math.max(70, 10 * span);
        Formula formula = new Formula("A_s = max(10·l_i, 70)/f_yk = max(10·{2}, 70)/0.5 = {0} mm²", span, 2 * force);
        return new Figure(
                "ring-beam-steel",
                "Least steel in the ring beam",
                "EN 1992-1-1 9.10.2.2",
                2 * force,
                "mm²",
                List.of(formula));
    }

    private static PanelConcrete concrete(Subject subject) {
        return PanelConcrete.of(
                subject.options().text(PanelKeys.CONCRETE, ""),
                subject.options().number(PanelKeys.DENSITY, 0));
    }

    private static List<Remedy> stronger(Subject subject) {
        return CastConcrete.stronger(subject, concrete(subject).fck());
    }
}
