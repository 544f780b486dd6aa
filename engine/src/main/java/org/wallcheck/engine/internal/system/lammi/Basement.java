package org.wallcheck.engine.internal.system.lammi;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.code.EarthPressure;
import org.wallcheck.engine.internal.code.Panel;
import org.wallcheck.engine.internal.code.ReinforcedSection;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.BlockPiers;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.LateralMoment;
import org.wallcheck.engine.internal.system.SoilStrip;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/**
 * A reinforced pier against soil, section 8, with both leaves together. Table 8 is used where its loads cover the real
 * ones; otherwise the strip is calculated, as 8.1 allows. Lengths are in m.
 */
final class Basement {
    /** ΣM_Rdx in kNm/m of table 9, by {@link Settings#HORIZONTAL}. The print's 54.9 for 8@400 is half of 9.3 here. */
    static final List<Double> HORIZONTAL_MOMENTS = List.of(0.0, 4.65, 9.3, 13.6, 17.5);

    /** The design pressures of 8.1 in kN/m²: of each m of soil, and of the load on it; each with 1 % for rounding. */
    private static final double TABLED_SOIL = 7.56 * 1.01;

    private static final double TABLED_SURCHARGE = 0.45 * 2.5 * 1.03;

    /** A stub of wall this short beyond a cross wall spans nowhere. */
    private static final double STUB = 0.5;

    private final Subject subject;
    private final Pier pier;
    private final Strut strut;
    private final Bars bars;
    private final Basis.Soil soil;
    private final double active;
    private final List<Formula> twoWay = new ArrayList<>();
    private final double backfill;

    /** One combination: N on both leaves at mid-height and the moments, in kN/m and kNm/m. */
    private record Strip(Combination combination, double force, double lateral, double moment, double resistance) {}

    Basement(Subject subject, Pier pier, Strut strut, double width) {
        this.subject = subject;
        this.pier = pier;
        this.strut = strut;
        bars = Settings.bars(subject.options(), pier);
        soil = subject.design().path().basis().soil();
        active = EarthPressure.active(soil);
        backfill = pier.backfill() * twoWayFactor(width);
    }

    /** Returns k_t, 8.3, for ΣM_Rdx in kNm/m and the even pressure in kN/m². */
    static double reduction(double horizontalMoment, double pressure, double span) {
        return Math.sqrt(1 - Math.min(Math.sqrt(6 * horizontalMoment / pressure), span / 2) / span);
    }

    List<Check> checks(boolean cantilever) {
        String title = "Bending under soil pressure";
        if (cantilever) {
            return List.of(freeHead(title));
        }
        List<Check> checks = new ArrayList<>();
        double eccentricity = Table.named("8 50").atLeast(pier.height(), 0) / 1000;
        Check tabled = byTable();
        if (tabled != null) {
            checks.add(tabled);
        } else if (eccentricity == 0) {
            checks.add(Checks.notChecked("earth", title, Core.GUIDE + "8.2", LammiCause.BEYOND_TABLE_8.cause()));
        } else {
            checks.add(byCalculation(title, eccentricity));
            checks.add(shear());
        }
        checks.add(Settings.is(subject.options(), Settings.FOOT, Settings.KERB) ? kerb() : starterBars());
        return checks;
    }

    /** The guide has no wall with a free head against soil. One whose bars cannot hold it at the foot fails anyway. */
    private Check freeHead(String title) {
        LateralMoment pressed = BlockPiers.worst(
                subject.design().combinations().stream()
                        .map(each -> new LateralMoment(pier, each, soil, false, pier.gathering(), active))
                        .toList(),
                LateralMoment::earth);
        double force = pressed.combination().of(pier, 1);
        double resistance = strut.reduction() * resistance(force / 2, force / 2);
        List<Formula> lines = new ArrayList<>(List.of(pressed.combination().heading("at the foot")));
        pressed.describe(lines);
        lines.add(new Formula(
                "ΣM_Rd = {2} kNm/m with {0} mm²/m at d = 44 mm, under {1} kN/m", resistance, bars.area, force));
        Check check = Checks.strength("earth", title, Core.GUIDE + "8.2", pressed.earth(), resistance, "kNm/m", lines);
        return check.status() == Status.FAIL
                ? check
                : Checks.as(Status.NOT_CHECKED, LammiCause.FREE_HEAD_AGAINST_SOIL.cause(), check);
    }

    private double twoWayFactor(double width) {
        if (!Settings.is(subject.options(), Settings.EARTH_SPAN, Settings.TWO_WAY)) {
            return 1;
        }
        double span = 0;
        for (Panel panel : Panel.of(
                pier, cross -> Strut.stiffens(cross, pier) && cross.length() + width >= 2.5 * width - Core.EXACT)) {
            if (panel.heldEdges() == 2) {
                span = Math.max(span, panel.length());
            } else if (panel.heldEdges() == 0 || panel.length() > STUB) {
                span = Double.POSITIVE_INFINITY;
            }
        }
        if (span == 0 || span > 2 * pier.height() + Core.EXACT || BlockPiers.magnification(pier) > 1.01) {
            twoWay.add(new Formula("It spans upright only: 8.3 needs cross walls at most 2·L apart and no opening."));
            return 1;
        }
        // The guide's pressures are for its own soil, and grow with a heavier one.
        double heavier = Math.max(1, active * Math.max(soil.unitWeight() / 5.6, 1 / 0.31));
        double pressure = heavier * Math.max(0.45 * soil.surcharge() + 3.2 * pier.backfill(), 3.8 * pier.backfill());
        double moment = HORIZONTAL_MOMENTS.get(Settings.horizontalBars(subject.options()));
        double factor = reduction(moment, pressure, span);
        twoWay.add(new Formula("M_Rdx = {2} kNm/m from table 9, and L_x = {2} m between cross walls", moment, span));
        twoWay.add(new Formula(
                "p_d = k_s·max(0.45·q + 3.2·H, 3.8·H) = {2}·max(0.45·{1} + 3.2·{2}, 3.8·{2}) = {1} kN/m², with k_s for soil heavier than the guide's",
                heavier, soil.surcharge(), pier.backfill(), pier.backfill(), pressure));
        twoWay.add(new Formula(
                "k_t = √(1 − min(√(6·M_Rdx/p_d), L_x/2)/L_x) = √(1 − min(√(6·{2}/{1}), {2}/2)/{2}) = {3}, by 8.3",
                moment, pressure, span, span, factor));
        twoWay.add(new Formula("H_ef = k_t·H = {3}·{2} = {2} m", factor, pier.backfill(), factor * pier.backfill()));
        return factor;
    }

    private @Nullable Check byTable() {
        boolean windy = pier.wind() > 0 && pier.backfill() < 2 * pier.height() / 3;
        if (windy
                || backfill > pier.height() + Core.EXACT
                || BlockPiers.magnification(pier) > 1.01
                || strut.reduction() < 1) {
            return null;
        }
        double allowed = pier.height();
        double force = 0;
        for (int i = 0; i < strut.cases().size(); i += 2) {
            Combination combination = strut.cases().get(i).combination();
            if (active * combination.earth() * soil.unitWeight() > TABLED_SOIL
                    || active * combination.surcharge() * soil.surcharge() > TABLED_SURCHARGE) {
                return null;
            }
            double both =
                    strut.cases().get(i).middle() + strut.cases().get(i + 1).middle();
            force = Math.max(force, both);
            allowed = Math.min(allowed, bars.backfill(pier.height(), both));
        }
        if (allowed == 0) {
            return null;
        }
        List<Formula> lines = new ArrayList<>(twoWay);
        lines.add(new Formula(
                "H ≤ {2} m from table 8 with {0} mm²/m, at the next row from L = {2} m and N_Ed up to {1} kN/m",
                allowed, bars.area, pier.height(), force));
        return Checks.strength(
                "earth",
                "Height of backfill",
                Core.GUIDE + "8.2, table 8",
                Math.abs(backfill - allowed) <= Core.EXACT ? allowed : backfill,
                allowed,
                "m",
                lines);
    }

    private Check byCalculation(String title, double eccentricity) {
        double height = pier.height();
        double exposed = Math.max(0, height - pier.backfill());
        List<Strip> strips = new ArrayList<>();
        for (int i = 0; i < strut.cases().size(); i += 2) {
            LeafCase left = strut.cases().get(i);
            LeafCase right = strut.cases().get(i + 1);
            Combination combination = left.combination();
            double windReach = exposed * (1 - exposed / height / 2);
            double lateral = BlockPiers.magnification(pier)
                    * (EarthPressure.spanMoment(soil, active, height, backfill, combination)
                            + combination.wind() * pier.wind() * windReach * windReach / 2);
            double force = left.middle() + right.middle();
            double moment = lateral + force * eccentricity;
            strips.add(new Strip(
                    combination,
                    force,
                    lateral,
                    moment,
                    strut.reduction() * resistance(left.middle(), right.middle())));
        }
        Strip strip = BlockPiers.worst(strips, each -> BlockPiers.ratio(each.moment, each.resistance));
        List<Formula> lines = new ArrayList<>(twoWay);
        lines.add(new Formula("Both leaves, " + strip.combination.name()));
        double pressed = soilStrip(strip.combination).pinnedMoment(lines);
        lines.add(new Formula("c = {2} m of the wall stand above the soil, in the wind", exposed));
        lines.add(new Formula(
                "M_0 = b_w/L·(M_soil + γ_W·w·(c·(1 − c/(2·h)))²/2) = {2}/{2}·({2} + {2}·{2}·({2}·(1 − {2}/(2·{2})))²/2) = {2} kNm/m",
                pier.gathering() * pier.length(),
                pier.length(),
                pressed,
                strip.combination.wind(),
                pier.wind(),
                exposed,
                exposed,
                height,
                strip.lateral));
        lines.add(DesignLoad.onPier(strip.combination, pier, 0.5));
        lines.add(new Formula("e_d = {0} mm from table 8", 1000 * eccentricity));
        lines.add(new Formula(
                "M_Ed = M_0 + N_Ed·e_d = {2} + {1}·{0}/1000 = {2} kNm/m",
                strip.lateral, strip.force, 1000 * eccentricity, strip.moment));
        lines.add(new Formula(
                "ΣM_Rd = {2} kNm/m with {0} mm²/m at d = 44 mm: table 8's from 50 to 100 kN/m, else the section's, times {2} for width and recesses",
                strip.resistance, bars.area, strut.reduction()));
        String clause = Core.GUIDE + "8.1 and 8.2; EN 1992-1-1 6.1";
        return Checks.strength("earth", title, clause, strip.moment, strip.resistance, "kNm/m", lines);
    }

    /** The resistance is concave in the force, so straight lines between known points are safe. */
    private double resistance(double left, double right) {
        double force = left + right;
        if (force > 100) {
            double leftLeaf = Core.bendingResistance(bars, Core.BAR_DEPTH, left);
            double rightLeaf = Core.bendingResistance(bars, Core.BAR_DEPTH, right);
            return Math.min(leftLeaf, rightLeaf) > 0 ? leftLeaf + rightLeaf : 0;
        }
        if (force >= 50) {
            return bars.momentAt50 + (bars.momentAt100 - bars.momentAt50) * (force - 50) / 50;
        }
        double unloaded = 2 * Core.bendingResistance(bars, Core.BAR_DEPTH, 0);
        return unloaded + (bars.momentAt50 - unloaded) * force / 50;
    }

    private SoilStrip soilStrip(Combination combination) {
        return new SoilStrip(soil, active, pier.height(), backfill, combination);
    }

    /** Returns V_Ed at the foot, with its working. A pier beside an opening takes all the soil of its half of it. */
    private double footReaction(List<Formula> lines) {
        Combination combination = BlockPiers.worst(
                subject.design().combinations(),
                each -> EarthPressure.footReaction(soil, active, pier.height(), backfill, each));
        lines.add(new Formula("Both leaves, " + combination.name()));
        double reaction = soilStrip(combination).pinnedReaction(lines);
        lines.add(new Formula(
                "V_Ed = b_w/L·V = {2}/{2}·{2} = {1} kN/m",
                pier.gathering() * pier.length(), pier.length(), reaction, pier.gathering() * reaction));
        return pier.gathering() * reaction;
    }

    private Check shear() {
        List<Formula> lines = new ArrayList<>();
        double force = footReaction(lines);
        lines.add(new Formula("ΣV_Rd = {1} kN/m from table 8", bars.shear));
        return Checks.strength(
                "earth-shear",
                "Shear under soil pressure",
                Core.GUIDE + "8.2, table 8",
                force,
                bars.shear,
                "kN/m",
                lines);
    }

    private Check starterBars() {
        String label = subject.options().text(Settings.STARTER_BARS, bars.starters.label);
        Bars.Starters given =
                Bars.Starters.ALL.get(Settings.indexOf(Settings.STARTER_BARS, label, Bars.Starters.LABELS));
        return Checks.limit(
                "starter-bars",
                "Starter bars from the foundation",
                Core.GUIDE + "8.2, table 8",
                bars.starters.area,
                given.area,
                "mm²/m",
                List.of(new Formula(bars.label + " needs " + bars.starters.label
                        + ", anchored 400 mm in the foundation and lapped 600 mm")));
    }

    /** The kerb is 150 mm square, on a rough joint; one leg of each 8 mm stirrup at 300 mm is in tension. */
    private Check kerb() {
        double steel = ReinforcedSection.barArea(8) / 0.3 * ReinforcedSection.FYD / 1000;
        double joint = 0.4 * 1.0 * 150 + 0.7 * steel;
        double bending = steel * 0.9 * 0.110 / 0.150;
        List<Formula> lines = new ArrayList<>();
        double force = footReaction(lines);
        lines.add(new Formula("F_s = A_s·f_yd = 50.27/0.3·435/1000 = {1} kN/m, from 8 mm stirrups at 300 mm", steel));
        lines.add(new Formula("V_joint = c·f_ctd·b + μ·F_s = 0.4·1.0·150 + 0.7·{1} = {1} kN/m", steel, joint));
        lines.add(new Formula("V_bending = F_s·0.9·d/h = {1}·0.9·110/150 = {1} kN/m", steel, bending));
        return Checks.strength(
                "foot-kerb",
                "Kerb that holds the foot",
                Core.GUIDE + "8.4; EN 1992-1-1 6.2.5",
                force,
                Math.min(joint, bending),
                "kN/m",
                lines);
    }
}
