package org.wallcheck.engine.internal.system.precast;

import org.wallcheck.engine.internal.code.Limits;

/** φ by relative eccentricity β_0 and reduced slenderness λ_p, precast notes 4.2.4. */
final class PhiTable {
    static final double BETA_STEP = 0.025;
    static final double GREATEST_BETA = 0.3;
    static final double GREATEST_LAMBDA = 1;

    private static final double[] LAMBDAS = {0, 0.1, 0.2, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.8, 0.9, 1};
    /** In thousandths: a row for each λ_p and a column for each step of β_0. */
    private static final int[][] PHI = {
        {1000, 982, 896, 838, 779, 733, 688, 636, 585, 537, 490, 440, 389},
        {1000, 976, 888, 829, 771, 724, 676, 625, 574, 525, 475, 425, 373},
        {1000, 954, 865, 807, 751, 703, 654, 603, 551, 499, 447, 393, 340},
        {1000, 914, 827, 774, 720, 670, 619, 565, 512, 453, 395, 342, 289},
        {1000, 888, 804, 751, 698, 648, 597, 539, 480, 422, 364, 311, 258},
        {992, 858, 780, 726, 673, 620, 566, 504, 441, 387, 332, 283, 233},
        {944, 825, 751, 697, 645, 587, 530, 464, 399, 349, 298, 255, 211},
        {894, 792, 719, 667, 613, 550, 488, 427, 366, 319, 272, 233, 195},
        {845, 755, 688, 631, 574, 508, 443, 389, 336, 292, 248, 214, 182},
        {795, 715, 654, 594, 535, 471, 407, 359, 309, 268, 228, 200, 174},
        {748, 676, 617, 559, 499, 440, 382, 334, 288, 251, 216, 190, 167},
        {698, 637, 583, 525, 466, 414, 362, 317, 273, 239, 205, 184, 163},
        {623, 570, 519, 466, 412, 368, 324, 286, 248, 218, 188, 170, 153},
        {557, 506, 460, 414, 367, 328, 289, 256, 223, 200, 176, 160, 144},
        {498, 451, 408, 367, 326, 293, 260, 231, 202, 184, 165, 150, 135}
    };

    private PhiTable() {}

    static boolean covers(double beta, double lambda) {
        return Limits.atMost(beta, GREATEST_BETA) && Limits.atMost(lambda, GREATEST_LAMBDA);
    }

    /** Returns φ, interpolated. Beyond the table it is the edge's value, which is too high: see {@link #covers}. */
    static double phi(double beta, double lambda) {
        double across = Math.min(beta, GREATEST_BETA) / BETA_STEP;
        int column = Math.min((int) across, PHI[0].length - 2);
        double slenderness = Math.min(lambda, GREATEST_LAMBDA);
        int row = 0;
        while (row + 2 < LAMBDAS.length && LAMBDAS[row + 1] <= slenderness) {
            row++;
        }
        double down = (slenderness - LAMBDAS[row]) / (LAMBDAS[row + 1] - LAMBDAS[row]);
        double upper = between(PHI[row][column], PHI[row][column + 1], across - column);
        double lower = between(PHI[row + 1][column], PHI[row + 1][column + 1], across - column);
        return between(upper, lower, down) / 1000;
    }

    private static double between(double first, double second, double share) {
        return first + (second - first) * share;
    }
}
