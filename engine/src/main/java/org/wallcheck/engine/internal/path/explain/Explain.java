package org.wallcheck.engine.internal.path.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.classify.Beside;
import org.wallcheck.engine.internal.path.classify.Faces;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.connect.Link;
import org.wallcheck.engine.internal.path.connect.PanelLinks;
import org.wallcheck.engine.internal.path.connect.Role;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.extract.Analysis;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Bearing;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Elevation;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.internal.path.restrain.HeldPier;
import org.wallcheck.engine.internal.path.restrain.Hold;
import org.wallcheck.engine.internal.path.restrain.Restraint;
import org.wallcheck.engine.internal.path.restrain.Span;
import org.wallcheck.engine.internal.path.restrain.Stretch;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Explanation;
import org.wallcheck.engine.result.Load;

/** Explains one panel after another of a wall. */
public final class Explain {
    /** Less than this many kN is not listed. */
    private static final double NEGLIGIBLE = 0.005;

    private final Analysis analysis;
    private final Panel panel;
    private final Elevation elevation;
    private final PanelLinks links;

    private Explain(Analysis analysis, Panel panel) {
        this.analysis = analysis;
        this.panel = panel;
        elevation = panel.elevation();
        links = analysis.connections().of(panel);
    }

    public static Explanation wall(Analysis analysis, Identity id) {
        List<Wall> walls = analysis.parts().building().walls();
        for (int number = 0; number < walls.size(); number++) {
            if (walls.get(number).id().equals(id)) {
                Role role = analysis.connections().role(number);
                Cause statement = (role.bears() ? Statement.BEARS : Statement.BEARS_NOT)
                        .cause()
                        .with("why", role.why().cause());
                return new Explanation(
                        statement,
                        analysis.parts().walls().get(number).stream()
                                .map(panel -> new Explain(analysis, panel).panel())
                                .toList());
            }
        }
        return new Explanation(Statement.NOT_READ.cause(), List.of());
    }

    private Explanation panel() {
        Cause title = Statement.PANEL
                .cause()
                .with("bottom", panel.bottom())
                .with("top", panel.top())
                .with("length", panel.length())
                .with("core", 1000 * panel.core());
        return new Explanation(
                title,
                List.of(
                        list(Statement.RESTS_ON, restsOn()),
                        list(Statement.CARRIES, carries()),
                        list(Statement.HELD_BY, heldBy()),
                        list(Statement.BESIDE, beside())));
    }

    private static Explanation list(Statement title, List<Cause> lines) {
        return new Explanation(
                title.cause(),
                (lines.isEmpty() ? List.of(Statement.NOTHING.cause()) : lines)
                        .stream().map(line -> new Explanation(line, List.of())).toList());
    }

    private static Object name(Part part) {
        return part instanceof Sink ? (part == Sink.GROUND ? Statement.GROUND : Statement.NO_PART).cause() : part.id();
    }

    private static Cause link(Statement kind, Part part, Rule rule) {
        return kind.cause().with("part", name(part)).with("rule", rule.cause());
    }

    private Cause over(Cause cause, int first, int last) {
        return cause.with("from", elevation.edge(first)).with("to", elevation.edge(last));
    }

    /** Adds one line for each row of columns that have the same to tell; a column with nothing to tell gives null. */
    private void addRows(int from, int to, IntFunction<@Nullable Cause> told, List<Cause> lines) {
        int first = from;
        for (int next = from + 1; next <= to; next++) {
            Cause line = told.apply(first);
            if (next == to || !Objects.equals(line, told.apply(next))) {
                if (line != null) {
                    lines.add(over(line, first, next));
                }
                first = next;
            }
        }
    }

    private List<Cause> restsOn() {
        List<Cause> lines = new ArrayList<>();
        addRows(
                0,
                elevation.count(),
                column -> {
                    Link link = links.under().get(column);
                    boolean onItsFoot = links.hangers().isEmpty()
                            && elevation.isSolid(column)
                            && links.runAt(elevation.middle(column)).pier();
                    return link.exists() || onItsFoot ? link(Statement.STANDS, link.on(), link.rule()) : null;
                },
                lines);
        links.hangers().forEach(hanger -> lines.add(link(Statement.HANGS, hanger.on(), hanger.rule())));
        for (Run run : links.runs()) {
            Stream.of(run.start(), run.end())
                    .filter(rest -> rest != null && !rest.own())
                    .forEach(rest -> lines.add(over(
                            Statement.LINTEL_RESTS.cause().with("part", name(rest.on())), run.first(), run.last())));
        }
        return lines;
    }

    private List<Cause> carries() {
        List<Cause> lines = new ArrayList<>();
        for (Part part : analysis.carried().order()) {
            Load load = analysis.carried().account(part).sentTo(panel).load();
            if (Math.abs(load.total()) >= NEGLIGIBLE) {
                lines.add(link(Statement.CARRIED, part, ruleOf(part))
                        .with("permanent", load.permanent())
                        .with("imposed", load.imposed())
                        .with("snow", load.snow()));
            }
        }
        links.contacts().stream()
                .filter(contact -> !analysis.connections().rests(contact))
                .map(contact ->
                        Statement.TOUCHED.cause().with("part", contact.deck().id()))
                .distinct()
                .forEach(lines::add);
        return lines;
    }

    /** Returns the rule by which a part rests on this panel. */
    private Rule ruleOf(Part part) {
        Connections all = analysis.connections();
        if (part instanceof Deck deck) {
            return all.of(deck).supports().all().stream()
                    .filter(support -> support.part() == panel)
                    .map(Support::rule)
                    .findFirst()
                    .orElse(Rule.HOLDS_DOWN);
        }
        if (part instanceof Panel wall) {
            return Stream.concat(all.of(wall).under().stream(), all.of(wall).hangers().stream())
                    .filter(link -> link.on() == panel)
                    .map(Link::rule)
                    .findFirst()
                    .orElse(Rule.LINTEL_END);
        }
        if (part instanceof Bar bar) {
            return all.of(bar).bearings().stream()
                    .filter(bearing -> bearing.on() == panel)
                    .map(Bearing::rule)
                    .findFirst()
                    .orElse(all.of(bar).whole().rule());
        }
        return Rule.STAIR_END;
    }

    private List<Cause> heldBy() {
        List<Cause> lines = new ArrayList<>();
        Restraint.PanelRestraint restraint = analysis.restraint().of(panel);
        for (int place = 0; place < links.runs().size(); place++) {
            if (links.runs().get(place).pier()) {
                HeldPier pier = restraint.pier(place);
                pier.stretches().stream()
                        .sorted(Comparator.comparingInt(Stretch::first))
                        .forEach(stretch -> lines.add(held(stretch, Statement.FREE)));
                pier.upstands()
                        .forEach(upstand -> lines.add(held(upstand, Statement.UPSTAND)
                                .with("level", upstand.span().bottom())));
                pier.crossWalls()
                        .forEach(wall -> lines.add(Statement.CROSS_WALL
                                .cause()
                                .with("part", wall.wall().id())
                                .with("at", wall.station())
                                .with("length", wall.length())));
            }
        }
        return lines.stream().distinct().toList();
    }

    private Cause held(Stretch stretch, Statement ifFree) {
        Span span = stretch.span();
        Hold hold = span.hold();
        Cause line = hold == null
                ? ifFree.cause()
                : link(Statement.HELD, hold.by(), hold.rule())
                        .with(
                                "how",
                                (hold.head() == Pier.Head.CONCRETE ? Statement.CLAMPED : Statement.HINGED).cause());
        return over(line, stretch.first(), stretch.last()).with("height", span.height());
    }

    private List<Cause> beside() {
        Faces faces = analysis.connections().layout().faces(panel);
        List<Cause> lines = new ArrayList<>();
        addRows(
                0,
                elevation.count(),
                column -> {
                    Faces.Place place = faces.nearest(elevation.middle(column));
                    return Statement.FACES
                            .cause()
                            .with("left", describe(place.left()))
                            .with("right", describe(place.right()));
                },
                lines);
        return lines;
    }

    private Cause describe(Beside face) {
        Statement region =
                switch (face.region()) {
                    case ROOM -> Statement.ROOM;
                    case YARD -> Statement.YARD;
                    case SHELTERED -> Statement.SHELTERED;
                    case OUTSIDE -> Statement.OUTSIDE;
                    case SHIELDED -> Statement.SHIELDED;
                };
        return face.soil() > panel.bottom() + Tolerance.JOINT
                ? Statement.WITH_SOIL.cause().with("region", region.cause()).with("level", face.soil())
                : region.cause();
    }
}
