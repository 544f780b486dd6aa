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
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.SlabDemand;
import org.wallcheck.engine.internal.system.BoughtLintel;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Defaults;
import org.wallcheck.engine.internal.system.Design;
import org.wallcheck.engine.internal.system.Remedies;
import org.wallcheck.engine.internal.system.Remedy;
import org.wallcheck.engine.internal.system.Review;
import org.wallcheck.engine.internal.system.Slivers;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.internal.system.concrete.CastConcrete;
import org.wallcheck.engine.internal.system.concrete.PlainWall;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/** The system {@code precast-panel}. */
public final class PrecastPanel implements WallSystem {
    static final String ID = "precast-panel";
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
    public Calculation pier(Subject subject, Pier pier) {
        PanelConcrete concrete = concrete(subject);
        Options national = subject.design().national();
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
        PlainWall plain = new PlainWall(
                subject,
                pier,
                head,
                concrete.fcd(national),
                concrete.fctd(national),
                wall -> PanelResistance.holds(subject, pier, wall));

        List<Check> checks = new ArrayList<>();
        checks.add(panel.check());
        checks.add(plain.vertical("section-12", "Vertical load as plain concrete"));
        // Nobody makes so slender a panel without bars.
        boolean reinforced =
                subject.options().flag(PanelKeys.REINFORCED, plain.slenderness().status() == Status.FAIL);
        if (!pier.points().isEmpty()) {
            checks.add(PlainWall.points(subject, pier, concrete.fcd(national)));
        }
        if (PlainWall.hasLateralLoad(pier)) {
            checks.add(plain.lateral("lateral", "Wind and soil with vertical load"));
        }
        boolean loose = pier.head() == Pier.Head.FREE && !subject.options().has(PlainWall.HEAD_HELD);
        checks.replaceAll(check -> loose
                ? Checks.excused(check, "It does not hold with a free head (set head_held if it is held).")
                : CastConcrete.unlessReinforced(reinforced, check));
        if (reinforced || loose) {
            checks.addAll(CastConcrete.crushing(subject, pier, concrete.fck()));
        }
        return new Calculation(Slivers.excuse(subject, pier, checks), List.of(panel.jointFigure()));
    }

    @Override
    public Calculation lintel(Subject subject, Lintel lintel) {
        List<Check> checks = new ArrayList<>(CastConcrete.bearing(
                subject, lintel, concrete(subject).fcd(subject.design().national())));
        checks.replaceAll(
                check -> CastConcrete.unlessReinforced(subject.options().flag(PanelKeys.REINFORCED, false), check));
        if (lintel.cantilever()) {
            checks.add(BoughtLintel.cantilever("EN 1992-1-1 6.7"));
        }
        return new Calculation(
                Slivers.excuse(subject, lintel, checks), List.of(BoughtLintel.designLoad(subject, lintel)));
    }

    @Override
    public Calculation wall(Subject subject) {
        boolean present = !subject.options().text(PanelKeys.RING_BEAM, "").equals("none");
        Check check = Checks.limit(
                "ring-beam",
                "Ring beam at each floor",
                NOTES + ", 1.0",
                1,
                present ? 1 : 0,
                "",
                List.of(new Formula("ring beams at each floor = {0} ≥ 1", present ? 1 : 0)));
        if (!present) {
            check = Checks.as(
                    Status.FAIL,
                    "Every bearing wall needs a ring beam at each floor: add a monolithic or a hidden one.",
                    check);
        }
        return new Calculation(List.of(check), List.of(tie(subject)));
    }

    @Override
    public List<Remedy> remedies(Subject subject, Pier pier) {
        List<Remedy> remedies = new ArrayList<>();
        if (subject.options().text(PanelKeys.ERECTION, "other").equals("other")) {
            remedies.add(Remedies.setting(subject, "set the panels out by survey", PanelKeys.ERECTION, "surveyed"));
        }
        remedies.add(Remedies.setting(
                subject, "grout the joints under pressure", PanelKeys.JOINT, Joint.PRESSURE_GROUTED.id()));
        remedies.addAll(stronger(subject));
        remedies.addAll(Remedies.largerSections(subject, pier));
        return remedies;
    }

    @Override
    public List<Remedy> remedies(Subject subject, Lintel lintel) {
        return BoughtLintel.remedies(subject, lintel, stronger(subject));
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
        defaults.add(
                PanelKeys.DENSITY, 1600.0, "Concrete of panels", "ordinary, not lightweight", NOTES + ", 4.2.1", all);
        defaults.add(PanelKeys.REINFORCED, true, "Reinforcement of panels", "none", NOTES + ", 4.2.1", all);
        defaults.add(
                PanelKeys.ERECTION,
                "surveyed",
                "Placing of panels",
                "to 16 mm, the least exact",
                NOTES + ", 4.2.3",
                all);
        defaults.add(PanelKeys.CAST_UPRIGHT, true, "Casting of panels", "precast lying down", NOTES + ", 4.2.3", all);
        defaults.add(
                PanelKeys.JOINT,
                "closed",
                "Horizontal joints of panels",
                "in mortar, closed or open by the floors' bearings",
                NOTES + ", 2.1",
                all);
        defaults.add(
                PanelKeys.VERTICAL_JOINT,
                "none",
                "Vertical joints of panels",
                "flat, holding the edge",
                NOTES + ", 2.2 and 4.2.2",
                anyPier(pier -> !pier.crossWalls().isEmpty()));
        defaults.add(
                PanelKeys.RING_BEAM,
                "hidden",
                "Ring beams on panels",
                "monolithic, at each floor",
                NOTES + ", 1.0, asks for them; the model is not searched",
                all);
        defaults.add(
                PanelKeys.FLOOR_BEARING,
                0.07,
                "Bearing of floors on panels",
                "60 mm",
                "The model stops the floor at the wall's face",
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
