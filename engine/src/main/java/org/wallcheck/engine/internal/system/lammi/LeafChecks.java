package org.wallcheck.engine.internal.system.lammi;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.system.BlockPiers;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;

/**
 * The strength of each leaf, 7.1 to 7.3. Bars never weaken a core, so a leaf that has them gets the better of the plain
 * formulas and the tables.
 */
final class LeafChecks {
    private static final String VERTICAL = "Vertical load on the governing leaf";
    private static final String WIND = "Vertical load with wind on the governing leaf";

    /** The design wind that table 7 was made for, in kN/m² on both leaves. */
    private static final double TABLED_WIND = 0.8;

    /** Table 6's moment at the head and none at the foot acts like this part of it throughout, EN 1992-1-1 (5.32). */
    private static final double END_MOMENT = 0.6;

    /** Up to this force in kN/m the core must also stay uncracked, 7.3. */
    private static final double LIGHT_LOAD = 50;

    private final Strut strut;

    LeafChecks(Strut strut) {
        this.strut = strut;
    }

    /** Returns the check of 7.1. */
    Check vertical() {
        LeafCase leaf = BlockPiers.worst(
                strut.cases(), each -> BlockPiers.ratio(each.foot(), Math.max(plain(each, 0), tabled(each))));
        List<Formula> lines = opening(leaf);
        double resistance = Math.max(plain(leaf, 0), tabled(leaf));
        if (strut.bars() != Bars.NONE && tabled(leaf) >= resistance) {
            lines.add(tableLine(leaf, 6, strut.length(), leaf.eccentricity(), resistance));
        } else {
            addPhi(lines, leaf);
            lines.add(new Formula(
                    "N_Rd = Φ·N_c = {3}·{0} = {1} kN/m",
                    phi(leaf), strut.squashLoad(), phi(leaf) * strut.squashLoad()));
        }
        return force("vertical", VERTICAL, Core.GUIDE + "7.1", leaf, resistance, lines);
    }

    /** Returns the checks of 7.2 and 7.3, or none if nothing bends the wall. */
    List<Check> bending() {
        List<LeafCase> bent = new ArrayList<>();
        for (LeafCase leaf : strut.cases()) {
            if (leaf.moment() > 0) {
                bent.add(leaf);
            }
        }
        if (bent.isEmpty()) {
            return List.of();
        }
        LeafCase crushed = BlockPiers.worst(bent, this::plainUtilisation);
        LeafCase cracked = BlockPiers.worst(bent, this::crackingUtilisation);
        if (strut.bars() != Bars.NONE) {
            LeafCase leaf = BlockPiers.worst(bent, this::reinforcedUtilisation);
            if (reinforcedUtilisation(leaf) <= Math.max(plainUtilisation(crushed), crackingUtilisation(cracked))) {
                return List.of(reinforcedWind(leaf));
            }
        }
        return Limits.above(cracked.middle(), LIGHT_LOAD)
                ? List.of(plainWind(crushed))
                : List.of(plainWind(crushed), cracking(cracked));
    }

    private Check plainWind(LeafCase leaf) {
        List<Formula> lines = opening(leaf);
        strut.addMoment(lines, leaf);
        addPhi(lines, leaf);
        double squash = strut.squashLoad();
        double root = Core.resistance(squash, phi(leaf), leaf.moment());
        if (root > 0) {
            lines.add(new Formula(
                    "N_Rd = N_c/2·(Φ + √(Φ² − 9·M_Ed/(N_c·t_c))) = {0}/2·({4} + √({4}² − 9·{3}/({0}·0.074))) = {1} kN/m",
                    squash, phi(leaf), phi(leaf), leaf.moment(), squash, root));
        } else {
            lines.add(new Formula(
                    "9·M_Ed/(N_c·t_c) = 9·{2}/({0}·0.074) = {3}, which is above Φ², so the leaf has no resistance without bars",
                    leaf.moment(), squash, 9 * leaf.moment() / (squash * Core.THICKNESS)));
        }
        return force("wind", WIND, Core.GUIDE + "7.2 and 7.3", leaf, plain(leaf, leaf.moment()), lines);
    }

    private Check cracking(LeafCase leaf) {
        double demand = crackingMoment(leaf);
        double resistance = uncracked(leaf);
        List<Formula> lines = opening(leaf);
        strut.addMoment(lines, leaf);
        lines.add(designEccentricityLine(leaf));
        lines.add(new Formula(
                "N_mid = N_Ed − γ_G·g_w/4 = {1} − {1}/2 = {1} kN/m at mid-height",
                leaf.foot(), leaf.weight(), leaf.middle()));
        lines.add(new Formula(
                "M = M_Ed + N_mid·e_d = {2} + {1}·{1}/1000 = {2} kNm/m",
                leaf.moment(), leaf.middle(), 1000 * designEccentricity(leaf), demand));
        lines.add(new Formula(
                "M_Rd = k_n·M_r + N_mid·t_c/6 = {2}·0.55 + {1}·0.074/6 = {2} kNm/m",
                leaf.remains().share(), leaf.middle(), resistance));
        return Checks.strength(
                "least-load",
                "Bending of a lightly loaded leaf",
                Core.GUIDE + "7.3",
                demand,
                resistance,
                "kNm/m",
                lines);
    }

    private Check reinforcedWind(LeafCase leaf) {
        List<Formula> lines = opening(leaf);
        strut.addMoment(lines, leaf);
        if (windIsTabled(leaf) || asLonger(leaf) <= Math.min(asEccentricity(leaf), asSection(leaf))) {
            if (!windIsTabled(leaf)) {
                lines.add(new Formula(
                        "L_7 = √(8·M_Ed/0.4) = √(8·{2}/0.4) = {2} m, at which table 7's wind gives that moment",
                        leaf.moment(), windLength(leaf)));
            }
            lines.add(tableLine(leaf, 7, windLength(leaf), leaf.eccentricity(), tabledInWind(leaf)));
            return force("wind", WIND, Core.GUIDE + "7.2, table 7", leaf, tabledInWind(leaf), lines);
        }
        if (asEccentricity(leaf) < asSection(leaf)) {
            double eccentricity = equivalentEccentricity(leaf);
            lines.add(new Formula(
                    "e_eq = e_02 + M_Ed/(0.6·N_Ed) = {1} + 1000·{2}/(0.6·{1}) = {1} mm, as the wind is above table 7's",
                    1000 * leaf.eccentricity(), leaf.moment(), leaf.foot(), 1000 * eccentricity));
            lines.add(tableLine(leaf, 6, strut.length(), eccentricity, tabled(leaf, eccentricity)));
            return force("wind", WIND, Core.GUIDE + "7.1, table 6", leaf, tabled(leaf, eccentricity), lines);
        }
        lines.add(new Formula("N_m = {1} kN/m, the two leaves' mean at mid-height", leaf.shared()));
        lines.add(new Formula(
                "e_8 = {0} mm, table 8's e_d at that length", 1000 * Core.bentEccentricity(strut.length())));
        lines.add(new Formula(
                "e_d = e_8·44/37 = {0}·44/37 = {1} mm, for bars in the middle",
                1000 * Core.bentEccentricity(strut.length()), 1000 * deflection()));
        lines.add(new Formula(
                "M = M_Ed + 0.6·N_Ed·e_02 + N_m·e_d = {2} + (0.6·{1}·{1} + {1}·{1})/1000 = {2} kNm/m, as the wind is above table 7's",
                leaf.moment(),
                leaf.foot(),
                1000 * leaf.eccentricity(),
                leaf.shared(),
                1000 * deflection(),
                sectionMoment(leaf)));
        lines.add(new Formula(
                "M_Rd = {2} kNm/m under N_m, with {0} mm²/m at d = 37 mm, f_cd = 11.8 MPa and a factor of {2} for width and recesses",
                sectionResistance(leaf), strut.bars().area, strut.reduction(leaf)));
        String clause = Core.GUIDE + "7.3 and 8.2; EN 1992-1-1 6.1";
        return Checks.strength("wind", WIND, clause, sectionMoment(leaf), sectionResistance(leaf), "kNm/m", lines);
    }

    private double plainUtilisation(LeafCase leaf) {
        return BlockPiers.ratio(leaf.foot(), plain(leaf, leaf.moment()));
    }

    private double crackingUtilisation(LeafCase leaf) {
        return Limits.above(leaf.middle(), LIGHT_LOAD) ? 0 : BlockPiers.ratio(crackingMoment(leaf), uncracked(leaf));
    }

    private double reinforcedUtilisation(LeafCase leaf) {
        if (windIsTabled(leaf)) {
            return asLonger(leaf);
        }
        // As in table 7, the leaf with more load stands for the pair, which bends as one.
        return leaf.head() < leaf.otherHead()
                ? 0
                : Math.min(asLonger(leaf), Math.min(asEccentricity(leaf), asSection(leaf)));
    }

    private double asLonger(LeafCase leaf) {
        return tabledInWind(leaf) > 0 ? leaf.foot() / tabledInWind(leaf) : Double.POSITIVE_INFINITY;
    }

    private double asEccentricity(LeafCase leaf) {
        return leaf.foot() > 0
                ? BlockPiers.ratio(leaf.foot(), tabled(leaf, equivalentEccentricity(leaf)))
                : Double.POSITIVE_INFINITY;
    }

    private double asSection(LeafCase leaf) {
        return BlockPiers.ratio(sectionMoment(leaf), sectionResistance(leaf));
    }

    /** Returns N_Rd without bars. A leaf that 7.1 requires to have bars is left to the tables, if it has them. */
    private double plain(LeafCase leaf, double moment) {
        boolean beyond =
                strut.length() > Core.GREATEST_PLAIN_LENGTH + Table.ROUNDING || Core.needsBars(leaf.eccentricity());
        return beyond && strut.bars() != Bars.NONE
                ? 0
                : strut.reduction(leaf) * Core.resistance(strut.squashLoad(), phi(leaf), moment);
    }

    private double tabled(LeafCase leaf) {
        return strut.bars() == Bars.NONE ? 0 : tabled(leaf, leaf.eccentricity());
    }

    private double tabled(LeafCase leaf, double eccentricity) {
        return strut.reduction(leaf) * strut.bars().resistance(strut.length(), eccentricity);
    }

    private double tabledInWind(LeafCase leaf) {
        return strut.reduction(leaf) * strut.bars().resistanceInWind(windLength(leaf), leaf.eccentricity());
    }

    private boolean windIsTabled(LeafCase leaf) {
        return windLength(leaf) <= strut.length() + 1e-9;
    }

    /** Returns the least L_0 at which table 7 covers both the pier's length and its moment. */
    private double windLength(LeafCase leaf) {
        return Math.max(strut.length(), Math.sqrt(8 * leaf.moment() / (TABLED_WIND / 2)));
    }

    private static double equivalentMoment(LeafCase leaf) {
        return leaf.moment() + END_MOMENT * leaf.foot() * leaf.eccentricity();
    }

    private static double equivalentEccentricity(LeafCase leaf) {
        return BlockPiers.ratio(equivalentMoment(leaf), END_MOMENT * leaf.foot());
    }

    private double sectionMoment(LeafCase leaf) {
        return equivalentMoment(leaf) + leaf.shared() * deflection();
    }

    private double sectionResistance(LeafCase leaf) {
        return strut.reduction(leaf) * Core.bendingResistance(strut.bars(), Core.THICKNESS / 2, leaf.shared());
    }

    /** Bars in the middle bend further before they yield than those of table 8. */
    private double deflection() {
        return Core.bentEccentricity(strut.length()) * Core.BAR_DEPTH / (Core.THICKNESS / 2);
    }

    private double uncracked(LeafCase leaf) {
        return Core.uncrackedMoment(leaf.middle()) - (1 - leaf.remains().share()) * Core.CRACKING_MOMENT;
    }

    private double crackingMoment(LeafCase leaf) {
        return leaf.moment() + leaf.middle() * designEccentricity(leaf);
    }

    private double designEccentricity(LeafCase leaf) {
        return Core.designEccentricity(leaf.eccentricity(), strut.length());
    }

    private double phi(LeafCase leaf) {
        return Core.phi(designEccentricity(leaf), strut.length(), leaf.effectiveThickness());
    }

    private List<Formula> opening(LeafCase leaf) {
        List<Formula> lines = leaf.formulas();
        lines.addAll(strut.lengthLines());
        return lines;
    }

    private void addPhi(List<Formula> lines, LeafCase leaf) {
        double thickness = 1000 * leaf.effectiveThickness();
        double lesser = Math.max(0, Math.min(leaf.head(), leaf.otherHead()));
        double greater = Math.max(leaf.head(), leaf.otherHead());
        if (greater < 1) {
            lines.add(new Formula("t_ef = {0} mm, with next to no load on the head of either leaf", thickness));
        } else {
            lines.add(new Formula("N_1 = {1} and N_2 = {1} kN/m on the heads of the two leaves", greater, lesser));
            lines.add(new Formula(
                    "t_ef = 115·∛(2/(1 + N_2/N_1)) = 115·∛(2/(1 + {1}/{1})) = {0} mm", lesser, greater, thickness));
        }
        lines.add(designEccentricityLine(leaf));
        lines.add(new Formula(
                "Φ = (1.14·(1 − 2·e_d/t_c) − 0.015·L_0/t_ef)/1.6 = max(0, (1.14·(1 − 2·{1}/74) − 0.015·{0}/{0})/1.6) = {3}",
                1000 * designEccentricity(leaf), 1000 * strut.length(), thickness, phi(leaf)));
        lines.add(strut.squashLine());
    }

    private Formula designEccentricityLine(LeafCase leaf) {
        return new Formula(
                "e_d = max(L_0/400 + e_02, 5.75) = max({0}/400 + {1}, 5.75) = {1} mm",
                1000 * strut.length(), 1000 * leaf.eccentricity(), 1000 * designEccentricity(leaf));
    }

    private Formula tableLine(LeafCase leaf, int table, double length, double eccentricity, double resistance) {
        return new Formula(
                "N_Rd = {0} kN/m from table {0} with {0} mm²/m, at the next row from L_0 = {2} m and column from {1} mm",
                resistance > 0 ? resistance / strut.reduction(leaf) : 0,
                table,
                strut.bars().area,
                length,
                1000 * eccentricity);
    }

    private Check force(String id, String title, String clause, LeafCase leaf, double resistance, List<Formula> lines) {
        if (strut.reduction(leaf) < 1) {
            lines.add(new Formula(
                    "N_Rd,net = k_b·k_n·N_Rd = {1}·{2}·{1} = {1} kN/m, for the pier's width, 7.4, and its recesses",
                    strut.narrowness(),
                    leaf.remains().share(),
                    resistance > 0 ? resistance / strut.reduction(leaf) : 0,
                    resistance));
        }
        return Checks.strength(id, title, clause, leaf.foot(), resistance, "kN/m", lines);
    }
}
