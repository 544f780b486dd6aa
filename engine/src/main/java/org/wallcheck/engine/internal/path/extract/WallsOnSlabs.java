package org.wallcheck.engine.internal.path.extract;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wallcheck.engine.internal.demand.SlabDemand;
import org.wallcheck.engine.internal.path.actions.Flows;
import org.wallcheck.engine.internal.path.connect.Link;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Supports;
import org.wallcheck.engine.internal.path.share.Sharing;
import org.wallcheck.engine.model.Point;

/** The walls that stand on a deck clear of its supports. */
final class WallsOnSlabs {
    /** A wall stands on slabs if this share of its load goes into them clear of the supports. */
    private static final double MOSTLY = 0.3;

    private final Analysis analysis;
    private final Map<Deck, Set<Panel>> onDecks = new HashMap<>();
    private final List<Panel> bearing = new ArrayList<>();

    WallsOnSlabs(Analysis analysis) {
        this.analysis = analysis;
        analysis.parts().panels().forEach(this::add);
    }

    /** Returns the bearing panels that stand on slabs. */
    List<Panel> bearing() {
        return bearing;
    }

    List<SlabDemand.Partition> on(Deck deck, Sharing sharing) {
        return onDecks.getOrDefault(deck, Set.of()).stream()
                .map(panel -> describe(panel, deck, sharing))
                .toList();
    }

    private void add(Panel panel) {
        List<Link> under = analysis.connections().of(panel).under();
        Flows foot = analysis.carried().of(panel).foot();
        double clear = 0;
        for (int column = 0; column < under.size(); column++) {
            if (under.get(column).on() instanceof Deck deck
                    && !analysis.connections().of(deck).supports().isEmpty()
                    && analysis.connections().of(deck).supports().distance(panel.pointAt(column))
                            > Tolerance.FLOOR_ZONE) {
                clear += foot.get(column).permanent();
                onDecks.computeIfAbsent(deck, each -> new LinkedHashSet<>()).add(panel);
            }
        }
        if (analysis.connections().bears(panel)
                && clear > 0
                && clear > MOSTLY * Math.abs(foot.sum().permanent())) {
            bearing.add(panel);
        }
    }

    private SlabDemand.Partition describe(Panel panel, Deck deck, Sharing sharing) {
        Point origin = deck.plate().origin();
        double length = 0;
        Point sum = new Point(0, 0);
        for (int column = 0; column < panel.elevation().count(); column++) {
            if (analysis.connections().of(panel).standsOn(deck, column, column + 1)) {
                length += panel.elevation().width(column);
                sum = sum.plus(
                        panel.pointAt(column).minus(origin), panel.elevation().width(column));
            }
        }
        Point middle = origin.plus(sum, 1 / length);
        Point direction = sharing.spanning().direction();
        DoubleSummaryStatistics edges = deck.outline().ring().stream()
                .mapToDouble(corner -> direction.cross(corner.minus(middle)))
                .summaryStatistics();
        Supports.Hit ahead = sharing.supports().first(middle, direction, 0);
        Supports.Hit behind = sharing.supports().first(middle, direction.times(-1), 0);
        return new SlabDemand.Partition(
                panel.wall(),
                analysis.carried().account(panel).sentTo(deck).permanent() / length,
                length,
                Math.abs(panel.axis().directionAt(panel.length() / 2).dot(direction)) > Math.sqrt(0.5),
                Math.max(0, Math.min(-edges.getMin(), edges.getMax())),
                ahead == null || behind == null
                        ? sharing.supports().distance(middle)
                        : Math.min(ahead.distance(), behind.distance()));
    }
}
