package org.wallcheck.engine.internal.system.concrete;

import static org.wallcheck.engine.internal.system.Defaults.anyPier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.ConcreteClass;
import org.wallcheck.engine.internal.code.HeadJoint;
import org.wallcheck.engine.internal.code.NationalChoices;
import org.wallcheck.engine.internal.code.PlainConcrete;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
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
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Formula;

/** The system {@code concrete}. A model does not show bars, so a wall that needs them is not checked. */
public final class CastConcrete implements WallSystem {
    public static final String CONCRETE = "concrete";
    public static final String REINFORCED = "reinforced";

    private static final String LINTELS_DESIGNED = "lintels_designed";
    /** Of a plain wall in m, 12.9.1. */
    private static final double LEAST_THICKNESS = 0.12;
    /** What the greatest reinforcement of 9.6.2 adds, in MPa of the section: 4 % at f_yd = 435 MPa. */
    private static final double GREATEST_STEEL = 0.04 * 435;

    private static final String NEEDS_BARS =
            "It does not hold as plain concrete and needs its reinforcement, which must be" + " designed elsewhere.";

    private static final String LINTEL_NEEDS_BARS =
            "The lintel needs its reinforcement: design it for the load given, and set lintels_designed.";

    public static final List<Material.Grade> STRENGTHS = ConcreteClass.NAMES.stream()
            .map(name -> new Material.Grade(name, Options.NONE.with(CONCRETE, name)))
            .toList();

    private static final List<OptionKey> KEYS = List.of(
            OptionKey.choice(CONCRETE, ConcreteClass.NAMES, "strength class of the concrete"),
            OptionKey.flag(
                    REINFORCED, "false if the wall has no bars, so that it fails where plain concrete does not hold"),
            OptionKey.flag(
                    LINTELS_DESIGNED, "whether the bars over openings are designed elsewhere for the load given"),
            PlainWall.HEAD_HELD_KEY);

    @Override
    public String id() {
        return "concrete";
    }

    @Override
    public String title() {
        return "Concrete cast in place, EN 1992-1-1 section 12";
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
    public Calculation pier(Subject subject, Pier pier) {
        ConcreteClass concrete = concrete(subject);
        Options national = subject.design().national();
        double fcd = PlainConcrete.fcd(concrete, national);
        double t = subject.thickness();
        HeadJoint joint = new HeadJoint(
                pier, new HeadJoint.Detail(t, subject.wall().core().thickness(), concrete.ecm(), t, t, false));
        PlainWall wall = new PlainWall(
                subject,
                pier,
                joint,
                fcd,
                PlainConcrete.fctd(concrete, national),
                cross -> cross.bearing() && cross.wall().material().kind() == Material.Kind.CONCRETE);

        List<Check> checks = new ArrayList<>();
        checks.add(wall.vertical("vertical", "Vertical load"));
        checks.add(wall.slenderness());
        checks.add(Checks.limit(
                "least-thickness",
                "Least thickness",
                "EN 1992-1-1 12.9.1",
                1000 * LEAST_THICKNESS,
                1000 * t,
                "mm",
                List.of(new Formula("h_w = {0} mm ≥ 120 mm", 1000 * t))));
        if (PlainWall.hasLateralLoad(pier)) {
            checks.add(wall.lateral("lateral", "Wind and soil with vertical load"));
        }
        if (!pier.points().isEmpty()) {
            checks.add(PlainWall.points(subject, pier, fcd));
        }
        checks.replaceAll(check -> unlessReinforced(hasBars(subject), check));
        checks.addAll(crushing(subject, pier, concrete.fck()));
        return new Calculation(Slivers.excuse(subject, pier, checks), List.of());
    }

    @Override
    public Calculation lintel(Subject subject, Lintel lintel) {
        ConcreteClass concrete = concrete(subject);
        Figure load = BoughtLintel.designLoad(subject, lintel);
        List<Check> checks = new ArrayList<>();
        if (subject.options().flag(LINTELS_DESIGNED, false)) {
            checks.addAll(bearing(
                    subject,
                    lintel,
                    PlainConcrete.fcd(concrete, subject.design().national())));
        } else {
            checks.add(plainLintel(
                    subject,
                    lintel,
                    load.value(),
                    PlainConcrete.fctd(concrete, subject.design().national())));
        }
        checks.replaceAll(check -> check.id().equals("lintel") && hasBars(subject)
                ? Checks.excused(check, LINTEL_NEEDS_BARS)
                : unlessReinforced(hasBars(subject), check));
        return new Calculation(List.copyOf(checks), List.of(load));
    }

    /** Returns the check of the concrete under the worse end of a lintel that others design, if it has an end. */
    public static List<Check> bearing(Subject subject, Lintel lintel, double fcd) {
        double usual = BoughtLintel.bearing(subject, lintel);
        ToDoubleFunction<BoughtLintel.End> area = end -> Math.min(usual, end.room()) * subject.thickness();
        return BoughtLintel.ends(subject, lintel).stream()
                .max(Comparator.comparingDouble(end -> end.reaction() / area.applyAsDouble(end)))
                .map(end -> PlainWall.bearing(
                        "lintel-bearing", "Bearing of the lintel", end.reaction(), area.applyAsDouble(end), fcd))
                .stream()
                .toList();
    }

    @Override
    public List<Remedy> remedies(Subject subject, Pier pier) {
        List<Remedy> remedies = stronger(subject, concrete(subject).fck());
        remedies.addAll(Remedies.largerSections(subject, pier));
        return remedies;
    }

    @Override
    public List<Remedy> remedies(Subject subject, Lintel lintel) {
        List<Remedy> remedies = stronger(subject, concrete(subject).fck());
        for (double growth = 0.125; growth <= Math.min(0.5, lintel.openingHeight() / 2); growth += 0.125) {
            String description = "deepen the lintel to " + Remedies.millimetres(lintel.depth() + growth);
            remedies.add(new Remedy(description, Options.NONE, subject.thickness(), growth));
        }
        remedies.add(Remedies.setting(subject, "reinforce the lintel for its design load", LINTELS_DESIGNED, true));
        return remedies;
    }

    /** Returns each class above an f_ck as a remedy. */
    public static List<Remedy> stronger(Subject subject, double fck) {
        List<Remedy> remedies = new ArrayList<>();
        for (ConcreteClass concrete : ConcreteClass.ALL) {
            if (concrete.fck() > fck) {
                remedies.add(Remedies.setting(subject, "use concrete " + concrete.name(), CONCRETE, concrete.name()));
            }
        }
        return remedies;
    }

    @Override
    public Review review(List<Subject> walls, Design design) {
        Defaults defaults = new Defaults(walls);
        defaults.add(
                REINFORCED,
                false,
                "Reinforcement of concrete walls",
                "not counted; floors rest on the whole thickness and bearing cross walls of concrete are joined",
                "The model shows no bars, so EN 1992-1-1 section 12 applies",
                wall -> true);
        defaults.add(
                PlainWall.HEAD_HELD,
                true,
                "Free heads of concrete walls",
                "not held",
                "No floor or roof reaches them",
                anyPier(pier -> pier.head() == Pier.Head.FREE));
        return new Review(Map.of(), Map.of(), List.of(), defaults.assumptions());
    }

    private static ConcreteClass concrete(Subject subject) {
        return ConcreteClass.of(subject.options().text(CONCRETE, ""));
    }

    private static boolean hasBars(Subject subject) {
        boolean namedPlain = subject.wall().material().family().equals("plain-concrete");
        return subject.options().flag(REINFORCED, !namedPlain);
    }

    /** Returns a check of plain concrete, as NOT_CHECKED if it fails and the wall has bars. */
    public static Check unlessReinforced(boolean reinforced, Check check) {
        return reinforced ? Checks.excused(check, NEEDS_BARS) : check;
    }

    /** Returns a failing check if the section is crushed even with the most steel that it may have, and else none. */
    public static List<Check> crushing(Subject subject, Pier pier, double fck) {
        double load = 0;
        for (Combination combination : subject.design().combinations()) {
            load = Math.max(load, combination.of(pier, 1));
        }
        double fcd = fck / NationalChoices.number(subject.design().national(), NationalChoices.GAMMA_C);
        double t = 1000 * subject.thickness();
        double resistance = t * (fcd + GREATEST_STEEL);
        Formula formula =
                new Formula("N_Rd ≤ h_w·(f_cd + 0.04·f_yd) = {0}·({1} + 17.4) = {0} kN/m", t, fcd, resistance);
        if (load <= resistance) {
            return List.of();
        }
        return List.of(Checks.strength(
                "crushing",
                "Crushing, however reinforced",
                "EN 1992-1-1 6.1, 9.6.2",
                load,
                resistance,
                "kN/m",
                List.of(formula)));
    }

    /** A simple span or a cantilever, uncracked in bending and shear, and counted no deeper than it is long. */
    private static Check plainLintel(Subject subject, Lintel lintel, double load, double fctd) {
        double span = lintel.span();
        double depth = Math.min(lintel.depth(), span);
        double moment = 1000 * fctd * subject.thickness() * depth * depth / 6;
        double shear = 1000 * fctd * subject.thickness() * depth / 1.5;
        double resistance = lintel.cantilever()
                ? Math.min(2 * moment / (span * span), shear / span)
                : Math.min(8 * moment / (span * span), 2 * shear / span);
        List<Formula> formulas = List.of(
                new Formula(
                        "M_Rd = f_ctd,pl·b·h²/6 = {0}·{3}·{2}²/6 = {2} kNm",
                        1000 * fctd, subject.thickness(), depth, moment),
                new Formula("V_Rd = f_ctd,pl·b·h/1.5 = {1} kN", shear),
                new Formula("q_Rd = {1} kN/m over {2} m", resistance, span));
        return Checks.strength(
                "lintel", "Plain lintel", "EN 1992-1-1 12.3.1, 12.6.3", load, resistance, "kN/m", formulas);
    }
}
