package org.wallcheck.engine.internal.system.izoblok;

import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.Pier;

/** The concrete columns between the blocks' ribs, which are all that carries: 3.1.1 and 3.1.2. Lengths are in m. */
final class Columns {
    /** b_d, of a column in a proper bond. */
    static final double WIDTH = 0.21;

    /** L_bz for each m of wall. */
    static final double SHARE = WIDTH / Block.MODULE;

    /** The links through the ribs, which pass shear from column to column, over the columns' own section. It follows from the least concrete volume. */
    static final double LINKED = (0.87 - SHARE) / (1 - SHARE) / SHARE;

    /** The least L_bp of a bearing pier. */
    static final double LEAST_PIER = 1.5 * WIDTH;

    /** The greatest L_bp of a pier; beyond it is a wall. */
    static final double GREATEST_PIER = 4 * WIDTH;

    private static final double NARROWEST = 0.09;
    private static final double EXACT = 1e-4;

    private Columns() {}

    /** Returns L_bz of a wall that ends in some corner blocks, each as long as the wall is thick, with one column. */
    static double effectiveLength(double length, int corners, double blockWidth, double core) {
        double clear = length - corners * blockWidth;
        if (clear < 0) {
            return effectiveLength(length, 0, blockWidth, core);
        }
        double whole = Math.floor(clear / Block.MODULE + EXACT);
        double cut = clear - whole * Block.MODULE - (Block.MODULE - WIDTH);
        return whole * WIDTH + counted(cut) + corners * counted(core);
    }

    /** Returns a pier's L_bz. Where another element continues it, the columns run on across the joint. */
    static double effectiveLength(Pier pier, Make make) {
        if (pier.joinedLength() > pier.length() + Block.ROUNDING) {
            return effectiveLength(pier.joinedLength(), 0, 0, 0) * pier.length() / pier.joinedLength();
        }
        double width = make.block().width() / 100.0;
        boolean atStart = false;
        boolean atEnd = false;
        for (CrossWall cross : pier.crossWalls()) {
            double along = cross.station() - pier.extent().from();
            if (cross.bearing() && along > 0 && along < pier.length()) {
                atStart |= !pier.startsAtOpening() && along < width;
                atEnd |= !pier.endsAtOpening() && along > pier.length() - width;
            }
        }
        return effectiveLength(pier.length(), (atStart ? 1 : 0) + (atEnd ? 1 : 0), width, make.core());
    }

    private static double counted(double column) {
        return column >= NARROWEST - EXACT ? Math.min(column, WIDTH) : 0;
    }
}
