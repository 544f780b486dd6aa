package org.wallcheck.engine.internal.path.parts;

import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.actions.Flows;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;

/** Load that is put on a part, in kN. */
public interface Transfer {
    Part to();

    Flow total();

    /** Load spread over a width, in m, around a point. */
    record Patch(Part to, Point at, double width, Flow total) implements Transfer {}

    /**
     * A length of a wall of two leaves, on the wall below it.
     *
     * @param left the left leaf's part of the load
     */
    record Leaves(Part to, Point at, double width, Flow total, Flow left) implements Transfer {}

    /**
     * A deck's load along a support, from one side of it.
     *
     * @param side null for what the deck adds to, or takes from, the load that stands over the support
     * @param bins the load on each of some equal lengths of the support
     */
    record Line(Support support, @Nullable Side side, Flows bins) implements Transfer {
        @Override
        public Part to() {
            return support.part();
        }

        @Override
        public Flow total() {
            return bins.sum();
        }

        public double binLength() {
            return support.length() / bins.size();
        }

        public Point middleOf(int bin) {
            return support.start().plus(support.direction(), (bin + 0.5) * binLength());
        }
    }

    /**
     * Where a beam, a lintel or a column bears. Lengths are in m.
     *
     * @param inward a beam's direction from here towards its span; null for a column
     * @param width of the beam or column
     * @param length how far the beam reaches over its support, or the column's other side
     * @param through whether the beam has load on both sides of the support
     */
    record Reaction(
            Part to,
            Point at,
            double level,
            @Nullable Point inward,
            double width,
            double length,
            boolean through,
            Flow total)
            implements Transfer {}

    /**
     * The moment of a cantilever that no back span holds down. Its weight comes by another transfer.
     *
     * @param outward the way that the cantilever stands out
     * @param moment kNm about the support's face, over the width
     */
    record Moment(Part to, Point at, double width, Point outward, Flow moment) implements Transfer {
        @Override
        public Flow total() {
            return Flow.ZERO;
        }
    }
}
