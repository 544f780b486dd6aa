package org.wallcheck.engine.internal.system.lammi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Design;
import org.wallcheck.engine.internal.system.Remedy;
import org.wallcheck.engine.internal.system.Review;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Formula;

/** A wall of Lammi blocks. The three blocks have the same leaves and differ only in the insulation between them. */
public final class LammiSystem implements WallSystem {
    static final String PREFIX = "lammi-";

    /** The three blocks. The guide names LL500 without data of its own, so its width is an assumption. */
    public static final List<LammiSystem> ALL =
            List.of(new LammiSystem("EMH350", 0.35), new LammiSystem("LL400", 0.4), new LammiSystem("LL500", 0.5));

    /** Table 1's 550 kg/m², in kN/m². */
    private static final double WEIGHT = 550 * 9.81 / 1000;

    private static final double BLOCKS_PER_M2 = 8.33;
    private static final double CONCRETE_PER_M2 = 0.125;

    /** REIM 60 of a bearing wall, section 13. */
    private static final double FIRE_MINUTES = 60;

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
    public Calculation pier(Subject subject, Pier pier) {
        return LammiPier.check(subject, pier, width);
    }

    @Override
    public Calculation lintel(Subject subject, Lintel lintel) {
        return LammiLintel.check(subject, lintel);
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
        FireRating.minutes(subject.wall().fireRating())
                .ifPresent(minutes -> checks.add(Checks.limit(
                        "fire",
                        "Fire resistance",
                        Core.GUIDE + "13",
                        minutes,
                        FIRE_MINUTES,
                        "min",
                        List.of(new Formula("FireRating asks for {0} min; a bearing wall is REIM 60", minutes)))));
        double area = subject.wall().shape().area();
        double blocks = Math.ceil(BLOCKS_PER_M2 * area - 1e-6);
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
                                List.of(new Formula("8.33·{2} m² = {0}", area, blocks))),
                        new Figure(
                                "concrete",
                                "Cast concrete",
                                clause,
                                CONCRETE_PER_M2 * area,
                                "m³",
                                List.of(new Formula("0.125·{2} m² = {2} m³", area, CONCRETE_PER_M2 * area)))));
    }

    @Override
    public List<Remedy> remedies(Subject subject, Pier pier) {
        return LammiRemedies.of(subject, pier);
    }

    @Override
    public List<Remedy> remedies(Subject subject, Lintel lintel) {
        return LammiRemedies.of(subject, lintel);
    }

    @Override
    public Review review(List<Subject> walls, Design design) {
        return LammiReview.of(id, design.path());
    }
}
