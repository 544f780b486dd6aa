package org.wallcheck.engine.internal.system.lammi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.ConcreteClass;
import org.wallcheck.engine.internal.code.PlainConcrete;
import org.wallcheck.engine.internal.demand.Band;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.Section;
import org.wallcheck.engine.internal.system.BlockPiers;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Design;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.internal.system.Remedy;
import org.wallcheck.engine.internal.system.Review;
import org.wallcheck.engine.internal.system.ShearSection;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.Unknown;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.internal.system.concrete.ConcreteShear;
import org.wallcheck.engine.internal.system.concrete.Mix;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Formula;

/** A wall of Lammi blocks. The three blocks have the same leaves and differ only in the insulation between them. */
public final class LammiSystem implements WallSystem {
    static final String PREFIX = "lammi-";

    /** The three blocks. The guide names LL500 without data of its own, so its width is an assumption. */
    public static final List<LammiSystem> ALL =
            List.of(new LammiSystem("EMH350", 0.35), new LammiSystem("LL400", 0.4), new LammiSystem("LL500", 0.5));

    /** A wall drawn more than this thinner or thicker than its block, in m, is not just the block with its finishes. */
    static final double FINISHES = 0.06;

    /** Table 1's 550 kg/m², in kN/m². */
    private static final double WEIGHT = 550 * 9.81 / 1000;

    private static final double BLOCKS_PER_M2 = 8.33;
    private static final double CONCRETE_PER_M2 = 0.125;

    /** A_s in mm²/m, by {@link Settings#HORIZONTAL}. */
    private static final List<Double> HORIZONTAL_AREAS = List.of(0.0, 126.0, 252.0, 393.0, 565.0);

    private final String block;
    private final String id;
    private final double width;

    private LammiSystem(String block, double width) {
        this.block = block;
        this.id = PREFIX + block.toLowerCase(Locale.ROOT);
        this.width = width;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return "Lammi " + block + " insulated concrete blocks";
    }

    /** Returns the leaves in their places. A little more than the block's width is plaster; else they follow the faces. */
    @Override
    public Section section(Wall wall, @Nullable Side outside) {
        double drawn = wall.core().thickness();
        Band body = Band.around(0, drawn > width && drawn <= width + FINISHES ? width : drawn);
        // A wall drawn too thin for two leaves still has two, each in its own half.
        double half = 0.49 * body.width();
        double core = Math.min(Core.THICKNESS, half);
        double shell = Math.min(Core.SHELL, half - core);
        return new Section(
                body, body.inFrom(Side.LEFT, shell, shell + core), body.inFrom(Side.RIGHT, shell, shell + core), 0);
    }

    @Override
    public List<Unknown> unknowns(Subject subject) {
        return BlockPiers.unknowns(subject);
    }

    /** Returns the block's width in m. */
    double width() {
        return width;
    }

    @Override
    public List<OptionKey> keys() {
        return Settings.KEYS;
    }

    @Override
    public OptionalDouble weight(Options options) {
        return OptionalDouble.of(WEIGHT);
    }

    @Override
    public List<Formula> materialValues(Subject subject) {
        List<Formula> lines = new ArrayList<>();
        lines.add(new Formula("Weight = 550·9.81/1000 = {2} kN/m² (table 1), with two cores of 74 mm", WEIGHT));
        lines.addAll(mix(subject).values().subList(0, 3));
        lines.add(
                new Formula("Both α are lowered where C25/30 would have more than table 2's {1} MPa", Core.FCD_PLAIN));
        return lines;
    }

    @Override
    public Calculation pier(Subject subject, Pier pier) {
        return LammiPier.check(subject, Heads.restrained(subject, pier), section(subject.wall(), null));
    }

    @Override
    public ShearSection shearSection(Subject subject, Pier pier) {
        // The guide has no rule for it. An outer wall's floors rest on its inner leaf, which then braces alone.
        int leaves = subject.demand().outside() == null ? 2 : 1;

        double height = pier.height();
        double phi = Core.phi(Core.designEccentricity(0, height), height, Core.effectiveThickness(1, leaves - 1));
        return new ConcreteShear(mix(subject), leaves * Core.THICKNESS, 1, false).section(phi, 0);
    }

    @Override
    public Calculation lintel(Subject subject, Lintel lintel) {
        return LammiLintel.check(subject, lintel, section(subject.wall(), null));
    }

    @Override
    public Calculation wall(Subject subject) {
        List<Check> checks = new ArrayList<>();
        checks.add(Checks.limit(
                "horizontal-bars",
                "Least horizontal bars in each leaf",
                Core.GUIDE + "11",
                HORIZONTAL_AREAS.get(1),
                HORIZONTAL_AREAS.get(Settings.horizontalBars(subject.options())),
                "mm²/m",
                List.of(new Formula("Shrinkage needs 8@400, which is 126 mm²/m"))));
        checks.add(Checks.limit(
                "concrete-class",
                "Least class of concrete",
                Core.GUIDE + "6, table 2",
                Core.FCK,
                Settings.concrete(subject.options()).fck(),
                "MPa",
                List.of(new Formula("The guide's values hold for C25/30, with f_ck = 25 MPa"))));
        checks.addAll(FireRating.check(subject.demand()));
        double area = subject.wall().shape().area();
        double blocks = Math.ceil(BLOCKS_PER_M2 * area - 1e-6);
        Formula face = new Formula("A = {2} m², the wall's face without its openings", area);
        String clause = Core.GUIDE + "2, table 1";
        return new Calculation(
                checks,
                List.of(
                        new Figure(
                                "blocks",
                                "Blocks",
                                clause,
                                blocks,
                                "pcs",
                                List.of(
                                        face,
                                        new Formula(
                                                "n = 8.33·A = 8.33·{2} = {1}, rounded up",
                                                area, BLOCKS_PER_M2 * area))),
                        new Figure(
                                "concrete",
                                "Cast concrete",
                                clause,
                                CONCRETE_PER_M2 * area,
                                "m³",
                                List.of(
                                        face,
                                        new Formula(
                                                "V = 0.125·A = 0.125·{2} = {2} m³", area, CONCRETE_PER_M2 * area)))));
    }

    @Override
    public List<Remedy> remedies(Subject subject, Pier pier) {
        return BlockPiers.andHolds(LammiRemedies.of(subject, pier), subject, pier);
    }

    @Override
    public List<Remedy> remedies(Subject subject, Lintel lintel) {
        return LammiRemedies.of(subject, lintel);
    }

    @Override
    public List<Remedy> remedies(Subject subject) {
        return LammiRemedies.of(subject);
    }

    @Override
    public Review review(List<Subject> walls, Design design) {
        return LammiReview.of(id, design.path());
    }

    /** A partition has no piers to check, but may have a fire rating. */
    @Override
    public boolean reviewsEveryBuilding() {
        return true;
    }

    /** No annex makes the concrete stronger than the guide's table 2 does. */
    private static Mix mix(Subject subject) {
        ConcreteClass concrete = Settings.concrete(subject.options());
        Options national = subject.design().national();
        double byGuide =
                Math.min(1, Core.FCD_PLAIN * concrete.fck() / Core.FCK / PlainConcrete.fcd(concrete, national));
        return Mix.of(concrete, national, byGuide, byGuide);
    }
}
