package org.wallcheck.engine.internal.path;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Point;

/** The box around a line of some width. */
final class Bounds {
    private Bounds() {}

    static Box around(List<Point> axis, double width, double bottom, double top) {
        Envelope plan = new Envelope();
        for (int i = 1; i < axis.size(); i++) {
            Point side = axis.get(i).minus(axis.get(i - 1)).unit().left().times(width / 2);
            Stream.of(axis.get(i - 1), axis.get(i))
                    .flatMap(end -> Stream.of(end.plus(side), end.minus(side)))
                    .forEach(corner -> plan.expandToInclude(corner.x(), corner.y()));
        }
        return new Box(plan.getMinX(), plan.getMinY(), bottom, plan.getMaxX(), plan.getMaxY(), top);
    }
}
