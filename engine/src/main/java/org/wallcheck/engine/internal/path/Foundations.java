package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.result.FoundationLoad;
import org.wallcheck.engine.result.Load;

/** Lists the characteristic loads that walls and columns put on their foundations. */
final class Foundations {
    /** The peak is the mean over this length, in m. */
    private static final double PEAK_LENGTH = 1;

    private Foundations() {}

    static List<FoundationLoad> of(Structure structure) {
        List<FoundationLoad> loads = new ArrayList<>();
        for (Panel panel : structure.panels) {
            double[] total = panel.sent.get(structure.ground);
            if (total != null && panel.standsOn(structure.ground, 0, panel.elevation.count)) {
                loads.add(underWall(structure, panel, Flow.load(total, 0)));
            }
        }
        for (Post post : structure.posts) {
            double[] total = post.sent.get(structure.ground);
            if (total != null && post.carrier.kind() == Carrier.Kind.COLUMN) {
                loads.add(new FoundationLoad(
                        post.id,
                        "column",
                        post.middle(),
                        post.middle(),
                        post.space.bottom(),
                        0,
                        Flow.load(total, 0),
                        Load.ZERO,
                        Load.ZERO));
            }
        }
        return List.copyOf(loads);
    }

    private static FoundationLoad underWall(Structure structure, Panel panel, Load total) {
        Elevation elevation = panel.elevation;
        int[] columns = IntStream.range(0, elevation.count)
                .filter(column -> panel.under[column] == structure.ground)
                .toArray();
        double length = Arrays.stream(columns).mapToDouble(elevation::width).sum();
        Load peak = total.times(1 / length);
        for (int first = 0; first < columns.length; first++) {
            Load sum = Load.ZERO;
            double covered = 0;
            for (int i = first;
                    i < columns.length && covered < PEAK_LENGTH && columns[i] - columns[first] == i - first;
                    i++) {
                double width = Math.min(elevation.width(columns[i]), PEAK_LENGTH - covered);
                sum = sum.plus(
                        Flow.load(panel.handed, columns[i] * Flow.CHANNELS).times(width / elevation.width(columns[i])));
                covered += width;
            }
            boolean whole =
                    covered >= PEAK_LENGTH - Slack.EPSILON || first == 0 || columns[first - 1] != columns[first] - 1;
            peak = whole && sum.total() / covered > peak.total() + 1e-7 ? sum.times(1 / covered) : peak;
        }
        return new FoundationLoad(
                panel.id,
                "wall",
                panel.axis.pointAt(elevation.edges[columns[0]]),
                panel.axis.pointAt(elevation.edges[columns[columns.length - 1] + 1]),
                elevation.bottom,
                length,
                total,
                total.times(1 / length),
                peak);
    }
}
