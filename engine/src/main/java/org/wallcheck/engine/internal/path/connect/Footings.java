package org.wallcheck.engine.internal.path.connect;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.wallcheck.engine.internal.path.cause.RoleCause;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.model.Point;
import org.wallcheck.work.Cores;

/** Stands every wall, column and footing on what lies under it. */
final class Footings {
    private Footings() {}

    static void find(Graph graph) {
        Cores.each(graph.parts.panelIndex().byPlace(), panel -> place(graph, panel));
        Hangers.hang(graph);
        List<Part> standing = new ArrayList<>(graph.parts.panels());
        for (Bar bar : graph.parts.bars()) {
            if (bar.stands()) {
                Link link = under(graph, bar);
                graph.of(bar).whole = link;
                if (link.rule() == Rule.HUNG_FROM) {
                    // What a post hangs from cannot rest on it too.
                    graph.unlink(link.on(), bar);
                }
                standing.add(bar);
            }
        }
        Rounding.sorted(standing, part -> -Rounding.rank(part.top())).forEach(part -> passOnBearing(graph, part));
    }

    private static void place(Graph graph, Panel panel) {
        Footholds footholds = Footholds.of(graph, panel);
        for (int column = 0; column < panel.elevation().count(); column++) {
            if (panel.elevation().isSolid(column)) {
                graph.of(panel).under[column] = under(graph, footholds, panel, column);
            }
        }
        graph.of(panel).placed = true;
    }

    private static Link under(Graph graph, Footholds footholds, Panel panel, int column) {
        Footholds.Spot spot = Footholds.Spot.of(panel, column);
        if (spot.raised() && panel.openingAt(panel.elevation().middle(column), spot.z() - Tolerance.NIB) != null) {
            // Over a door there is nothing, but a step in the foundation may be cut as an opening.
            Link bar = footholds.barAt(spot, spot.z(), false);
            return bar.on() == Sink.GROUND ? bar : Link.NONE;
        }
        Link link = footholds.under(spot);
        if (link.exists()) {
            return link;
        }
        if (spot.raised()) {
            boolean stepped = spot.z() - panel.bottom() < Tolerance.LOW_WALL || !footholds.hasFloorBelow(spot.z());
            return stepped && graph.parts.isAtGround(spot.at(), spot.z())
                    ? new Link(Sink.GROUND, Rule.AT_GROUND)
                    : Link.NONE;
        }
        return graph.bears(panel) ? Link.NONE : footholds.backing(panel, spot);
    }

    private static Link under(Graph graph, Bar post) {
        if (post.is(Bar.Kind.FOOTING)) {
            return new Link(Sink.GROUND, Rule.AT_GROUND);
        }
        Link link = new Footholds(graph, post, post.space(), post.bottom())
                .under(new Footholds.Spot(post.middle(), new Point(0, 0), post.bottom(), post.width() / 2, false));
        return link.exists() ? link : Hangers.of(graph, post);
    }

    /** A wall with a bearing wall or a column straight on it bears too. */
    private static void passOnBearing(Graph graph, Part part) {
        for (Part target : new LinkedHashSet<>(graph.targets(part))) {
            if (target instanceof Panel lower && lower.top() < part.top()) {
                if (part instanceof Panel upper && isOver(graph, upper, lower)) {
                    graph.of(lower).above.add(upper);
                    if (graph.bears(upper)) {
                        graph.promote(lower, RoleCause.CARRIES_WALL);
                    }
                } else if (part instanceof Bar post && post.top() - post.bottom() > Tolerance.LOW_WALL) {
                    graph.promote(lower, RoleCause.CARRIES_COLUMN);
                }
            }
        }
    }

    /** Returns whether one stands on the other's head for a metre, or for half of the shorter. */
    private static boolean isOver(Graph graph, Panel upper, Panel lower) {
        Link[] under = graph.of(upper).under;
        double length = 0;
        for (int column = 0; column < under.length; column++) {
            length += under[column].on() == lower ? upper.elevation().width(column) : 0;
        }
        return upper.bottom() > lower.top() - Tolerance.FLOOR_ZONE
                && length > Math.min(1, Math.min(upper.length(), lower.length()) / 2);
    }
}
