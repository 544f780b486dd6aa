package org.wallcheck.engine.internal.system.izoblok;

import java.util.List;
import java.util.Optional;

/** A block by its designation, section 2: its width and its insulation in cm. Other lengths are in m. */
record Block(int width, int insulation) {
    static final String GUIDE = "IZOBLOK guideline, ";
    static final String PREFIX = "izoblok-";

    /** Each wood-cement face. */
    static final double SHELL = 0.04;

    /** A wall drawn this much thinner or thicker than its block is not just the block with its plaster. */
    static final double PLASTER = 0.06;

    /** The height of a course, and the pitch of the concrete columns. */
    static final double MODULE = 0.25;

    /** A length this much over a limit is rounding in the model. */
    static final double ROUNDING = 0.005;

    /** The blocks that the guide names, and those of its widths that give the other cores of table 1, by core. */
    static final List<Block> USUAL = List.of(
            new Block(20, 0),
            new Block(32, 11),
            new Block(30, 7),
            new Block(35, 11),
            new Block(35, 9),
            new Block(30, 0),
            new Block(32, 0),
            new Block(35, 0));

    /** Table 1: the core, then the greatest height when plain and when reinforced. */
    static final List<double[]> HEIGHTS = List.of(
            new double[] {0.13, 3.00, 4.10},
            new double[] {0.15, 3.50, 4.75},
            new double[] {0.16, 3.70, 5.10},
            new double[] {0.18, 4.15, 5.75},
            new double[] {0.22, 5.10, 7.00},
            new double[] {0.24, 5.55, 7.60},
            new double[] {0.27, 6.25, 8.55});

    /** Returns the block of an id such as izoblok-30/7 or izoblok-32/11/Z, if it leaves room for a core. */
    static Optional<Block> parse(String id) {
        if (!id.startsWith(PREFIX)) {
            return Optional.empty();
        }
        String[] parts = id.substring(PREFIX.length()).split("/", -1);
        boolean typed = parts.length == 3 && List.of("Z", "R", "z", "r").contains(parts[2]);
        if ((parts.length != 2 && !typed) || !centimetres(parts[0]) || !centimetres(parts[1])) {
            return Optional.empty();
        }
        Block block = new Block(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
        return block.width <= 50 && block.core() >= 0.05 ? Optional.of(block) : Optional.empty();
    }

    /**
     * Returns the greatest height of table 1. The table is a limit on slenderness, so it is read in proportion between
     * and below its rows, and not extended above them.
     */
    static double greatestHeight(double core, boolean reinforced) {
        int column = reinforced ? 2 : 1;
        double[] thinner = {0, 0, 0};
        for (double[] row : HEIGHTS) {
            if (core < row[0]) {
                return thinner[column] + (row[column] - thinner[column]) * (core - thinner[0]) / (row[0] - thinner[0]);
            }
            thinner = row;
        }
        return thinner[column];
    }

    String designation() {
        return width + "/" + insulation;
    }

    /** Returns t. The example of 3.2.2 gives 20/0 thinner faces than the other blocks. */
    double core() {
        return width == 20 && insulation == 0 ? 0.13 : (width - insulation - 8) / 100.0;
    }

    /** Returns an estimate of g_ts in kN: two faces and 13 % of ribs in 600 kg/m³ wood-cement, over 0.25 m². */
    double weight() {
        return 6 * (2 * SHELL + 0.13 * (width / 100.0 - 2 * SHELL)) / 4;
    }

    private static boolean centimetres(String text) {
        return !text.isEmpty() && text.length() <= 2 && text.chars().allMatch(c -> c >= '0' && c <= '9');
    }
}
