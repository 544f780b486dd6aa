package org.wallcheck.engine.internal.path.extract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wallcheck.engine.internal.path.actions.Flows;
import org.wallcheck.engine.internal.path.brace.Bracing;
import org.wallcheck.engine.internal.path.connect.PanelLinks;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Elevation;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.result.FoundationLoad;
import org.wallcheck.engine.result.Load;

/** Lists the characteristic loads that walls and columns put on their foundations. */
final class Foundations {
    /** The peak is the mean over this length, in m. */
    private static final double PEAK_LENGTH = 1;

    private Foundations() {}

    static List<FoundationLoad> of(Analysis analysis) {
        List<FoundationLoad> loads = new ArrayList<>();
        for (Panel panel : analysis.parts().panels()) {
            if (analysis.connections()
                    .of(panel)
                    .standsOn(Sink.GROUND, 0, panel.elevation().count())) {
                loads.add(underWall(analysis, panel));
            }
        }
        for (Bar post : analysis.parts().bars(Bar.Kind.POST)) {
            if (post.carrier().kind() == Carrier.Kind.COLUMN
                    && analysis.connections().of(post).whole().on() == Sink.GROUND) {
                Load total =
                        analysis.carried().account(post).sentTo(Sink.GROUND).load();
                loads.add(new FoundationLoad(
                        post.id(),
                        "column",
                        post.middle(),
                        post.middle(),
                        post.bottom(),
                        0,
                        total,
                        Load.ZERO,
                        Load.ZERO));
            }
        }
        return List.copyOf(loads);
    }

    private static FoundationLoad underWall(Analysis analysis, Panel panel) {
        Elevation elevation = panel.elevation();
        PanelLinks links = analysis.connections().of(panel);
        int[] columns = IntStream.range(0, elevation.count())
                .filter(column -> links.standsOn(Sink.GROUND, column, column + 1))
                .toArray();
        double length = Arrays.stream(columns).mapToDouble(elevation::width).sum();
        Load total = analysis.carried().account(panel).sentTo(Sink.GROUND).load();
        Load mean = total.times(1 / length);
        Point start = panel.axis().pointAt(elevation.edge(columns[0]));
        Point end = panel.axis().pointAt(elevation.edge(columns[columns.length - 1] + 1));
        double shear = 0;
        double moment = 0;
        for (Bracing.BracedPier pier : analysis.bracing().of(panel)) {
            Run run = links.runs().get(pier.run());
            if (links.standsOn(Sink.GROUND, run.first(), run.last())) {
                shear += pier.share() * pier.demand().forces().windShear();
                moment += pier.share() * pier.demand().forces().windMoment();
            }
        }
        return new FoundationLoad(
                panel.id(),
                "wall",
                start,
                end,
                panel.bottom(),
                length,
                total,
                mean,
                peak(elevation, analysis.carried().of(panel).foot(), columns, mean),
                shear,
                moment);
    }

    /** Returns the kN/m on the most loaded metre, or on a whole stretch that is shorter. */
    private static Load peak(Elevation elevation, Flows foot, int[] columns, Load mean) {
        Load peak = mean;
        int first = 0;
        for (int next = 1; next <= columns.length; next++) {
            if (next == columns.length || columns[next] > columns[next - 1] + 1) {
                peak = greater(peak, peakBetween(elevation, foot, columns[first], columns[next - 1] + 1));
                first = next;
            }
        }
        return peak;
    }

    /** The load changes only at the columns' edges, so the most loaded metre starts or ends at one. */
    private static Load peakBetween(Elevation elevation, Flows foot, int firstEdge, int lastEdge) {
        double length = Math.min(PEAK_LENGTH, elevation.edge(lastEdge) - elevation.edge(firstEdge));
        Load peak = Load.ZERO;
        for (int edge = firstEdge; edge <= lastEdge; edge++) {
            for (double from : new double[] {elevation.edge(edge), elevation.edge(edge) - length}) {
                double start = Rounding.clamp(from, elevation.edge(firstEdge), elevation.edge(lastEdge) - length);
                peak = greater(
                        peak, sumBetween(elevation, foot, start, start + length).times(1 / length));
            }
        }
        return peak;
    }

    private static Load sumBetween(Elevation elevation, Flows foot, double from, double to) {
        Load sum = Load.ZERO;
        for (int column = elevation.columnAt(from); column <= elevation.columnAt(to); column++) {
            double covered = Math.min(to, elevation.edge(column + 1)) - Math.max(from, elevation.edge(column));
            sum = sum.plus(foot.get(column).load().times(covered / elevation.width(column)));
        }
        return sum;
    }

    private static Load greater(Load known, Load other) {
        return other.total() > known.total() + Tolerance.EPSILON ? other : known;
    }
}
