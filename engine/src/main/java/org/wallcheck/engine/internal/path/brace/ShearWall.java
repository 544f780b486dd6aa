package org.wallcheck.engine.internal.path.brace;

import java.util.List;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.model.Point;

/**
 * A straight length of wall without openings that braces a storey. It may run through several elements.
 *
 * @param number its place among the building's shear walls
 * @param height from its foot to the floor that pushes it, in m
 * @param load kN at its foot
 * @param flanges kN with which bonded cross walls hold down either end
 * @param inertia with its flanges, in m⁴
 * @param stiffness in kN/m
 */
record ShearWall(
        int number,
        List<Piece> pieces,
        Point middle,
        Point direction,
        double length,
        double height,
        Flow load,
        double flanges,
        double inertia,
        double stiffness) {

    /** A straight part of one pier, between two stations of its panel. */
    record Piece(Panel panel, int run, double from, double to) {
        Point start() {
            return panel.coreAt(from);
        }

        Point end() {
            return panel.coreAt(to);
        }

        double length() {
            return to - from;
        }
    }

    Panel panel() {
        return pieces.get(0).panel;
    }

    Force force(double shear) {
        return Force.at(middle, direction.times(shear));
    }

    /** Returns a piece's part of what acts on the whole. */
    double share(Piece piece) {
        return piece.length() / pieces.stream().mapToDouble(Piece::length).sum();
    }
}
