package org.wallcheck.engine.internal.path;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.Supports.Hit;
import org.wallcheck.engine.model.Point;

/** Hands a deck's loads to its supports: area loads by their tributaries, cantilevers and standing loads by statics. */
final class Sharing {
    /** An overhang whose mean arm is less than this, in m, is only the slab's edge over its wall. */
    private static final double LEAST_ARM = 0.15;
    /** Supports closer than this, in m, act as one against a cantilever's moment. */
    private static final double LEAST_BACK_SPAN = 0.8;
    /** A load is handed over this far from the support's line, in m, which tells the wall its side. */
    private static final double NUDGE = 0.01;

    /** m² of cantilever below which it is only a sill or a cornice. */
    private static final double LEAST_CANTILEVER = 1.5;

    final Supports supports;
    final Spanning spanning;
    final Tributaries tributaries;
    final Spans spans;
    /** m² of cantilever with no back span to hold it down. */
    private double unanchored;

    private final Deck deck;
    private final Supports anchors;

    Sharing(Deck deck) {
        this.deck = deck;
        supports = deck.among(deck.supports);
        anchors = deck.anchors.isEmpty() ? supports : new Supports(deck.anchors);
        spanning = Spanning.of(deck, supports);
        spans = Spans.of(deck, supports, spanning);
        // Strips and levers over spans that cannot be real give wild figures, so such a slab goes by nearness.
        tributaries = new Tributaries(
                deck, supports, spans.strained() ? new Spanning(false, spanning.direction(), false, false) : spanning);
    }

    /** Returns whether most of it is a cantilever that nothing holds down; known once its area load is sent. */
    boolean isUnanchored() {
        return deck.isFloorLike() && unanchored > Math.max(LEAST_CANTILEVER, deck.area / 2);
    }

    void sendArea() {
        if (tributaries.onGround > 0) {
            deck.send(deck.sink, deck.plate.origin(), 0, deck.areaLoad, tributaries.onGround);
        }
        for (Tribute tribute : tributaries.tributes) {
            deck.sendAlong(tribute, deck.areaLoad);
            for (int bin = 0; 2 * bin < tribute.moment.length; bin++) {
                if (tribute.moment[2 * bin] != 0 || tribute.moment[2 * bin + 1] != 0) {
                    balance(tribute, bin);
                }
            }
        }
        if (spanning.guessed() && !spans.strained()) {
            traceTheOtherWay();
        }
    }

    /** Puts a tracer on each support for what more of the area load it would take if the deck spanned the other way. */
    private void traceTheOtherWay() {
        if (deck.missing == null) {
            deck.missing = "it would carry more if " + deck.id.label()
                    + " spans the other way, which is about as short (set that slab's direction)";
        }
        List<Tribute> others = new Tributaries(deck, supports, spanning.turned()).tributes;
        for (int i = 0; i < others.size(); i++) {
            double area = others.get(i).area();
            double more = area - tributaries.tributes.get(i).area();
            if (more > 0) {
                deck.sendAlong(others.get(i), Flow.of(Flow.MISSING, Flow.total(deck.areaLoad) * more / area));
            }
        }
    }

    private void balance(Tribute tribute, int bin) {
        Point moment = new Point(tribute.moment[2 * bin], tribute.moment[2 * bin + 1]);
        double overhung = tribute.support.isPoint()
                ? tribute.area()
                : (tribute.direction.cross(moment) > 0 ? tribute.left : tribute.right)[bin];
        if (overhung > 0
                && moment.length() > LEAST_ARM * overhung
                && !lever(tribute.support, tribute.at(bin), moment, tribute.binLength(), deck.areaLoad)
                && moment.length() > Slack.FLOOR_ZONE * overhung) {
            unanchored += overhung;
        }
    }

    /** Resolves a cantilever's moment into a push on its support and a pull on the one behind, if there is one. */
    private boolean lever(Support support, Point at, Point moment, double width, double[] flow) {
        if (spans.strained()) {
            return true;
        }
        Point back = moment.unit().times(-1);
        List<Hit> behind = anchors.along(at, back, LEAST_BACK_SPAN, Supports.FARTHEST);
        if (behind.isEmpty()) {
            return false;
        }
        // A slab lifts off a support that it does not press on enough, and is then held by the next.
        Hit anchor = behind.stream().filter(this::isWeighedDown).findFirst().orElse(behind.get(behind.size() - 1));
        if (anchors == supports && flow == deck.areaLoad) {
            tributaries.tributes.get(anchor.support()).lifted += moment.length() / anchor.distance();
        }
        double force = moment.length() / anchor.distance();
        deck.send(support.node(), at.plus(back.times(NUDGE)), width, flow, force);
        deck.send(
                anchors.all.get(anchor.support()).node(),
                anchor.at().minus(back.times(NUDGE)),
                width + anchor.distance(),
                flow,
                -force);
        return true;
    }

    private boolean isWeighedDown(Hit hit) {
        if (anchors != supports) {
            return anchors.all.get(hit.support()).length() > 1;
        }
        Tribute tribute = tributaries.tributes.get(hit.support());
        return tribute.lifted < tribute.area();
    }

    /** The two supports that a strip through a point spans between. */
    private record Strip(Hit behind, Hit ahead) {
        double span() {
            return behind.distance() + ahead.distance();
        }

        /** Returns its stiffness under a load at the point, as a simple beam. */
        double stiffness() {
            double product = Math.max(behind.distance() * ahead.distance(), 1e-6);
            return (span() + 1e-6) / (product * product);
        }
    }

    void sendPoint(Point at, double width, double[] flow) {
        if (deck.partlyOnGround && tributaries.liesOnGround(at)) {
            deck.send(deck.sink, at, width, flow, 1);
            return;
        }
        Strip along = spans.strained() ? null : strip(at, spanning.direction());
        Strip across = spans.strained() || (along != null && spanning.oneWay())
                ? null
                : strip(at, spanning.direction().left());
        Support nearest = supports.all.get(supports.nearest(at));
        Point foot = nearest.nearest(at);
        // No strip finds a column, or a wall's end, that stands close by but out of line.
        double direct = Math.min(clearance(along), clearance(across));
        if (Double.isInfinite(direct) || (!spanning.oneWay() && foot.distance(at) < direct / 3)) {
            Point arm = at.minus(foot);
            deck.send(nearest.node(), foot.plus(arm.unit().times(NUDGE)), width + arm.length(), flow, 1);
            if (!deck.isSloped() && arm.length() > LEAST_ARM && supports.beyond(at, 0)) {
                lever(nearest, foot, arm, width + arm.length(), flow);
            }
            return;
        }
        double total = (along == null ? 0 : along.stiffness()) + (across == null ? 0 : across.stiffness());
        if (along != null) {
            sendOver(along, at, width, flow, along.stiffness() / total);
            if (spanning.guessed()) {
                traceTheOtherWay(along, at, width, flow);
            }
        }
        if (across != null) {
            sendOver(across, at, width, flow, across.stiffness() / total);
        }
    }

    private static double clearance(@Nullable Strip strip) {
        return strip == null
                ? Double.POSITIVE_INFINITY
                : Math.min(strip.behind().distance(), strip.ahead().distance());
    }

    private @Nullable Strip strip(Point at, Point direction) {
        Hit ahead = supports.first(at, direction, -1e-6);
        Hit behind = ahead == null ? null : supports.first(at, direction.times(-1), -1e-6);
        return ahead == null || behind == null ? null : new Strip(behind, ahead);
    }

    private void sendOver(Strip strip, Point at, double width, double[] flow, double factor) {
        double ahead = shareAhead(strip);
        sendTo(strip.behind(), at, width, flow, factor * (1 - ahead));
        sendTo(strip.ahead(), at, width, flow, factor * ahead);
    }

    private double shareAhead(Strip strip) {
        double position = strip.span() < 1e-5 ? 0.5 : Slack.clamp(strip.behind().distance() / strip.span(), 0, 1);
        return Statics.farShare(
                position,
                tributaries.tributes.get(strip.behind().support()).continuous,
                tributaries.tributes.get(strip.ahead().support()).continuous);
    }

    private double shareOf(Hit end, Strip strip) {
        double ahead = shareAhead(strip);
        return (end.support() == strip.ahead().support() ? ahead : 0)
                + (end.support() == strip.behind().support() ? 1 - ahead : 0);
    }

    /** Puts a tracer on each support for what more of a standing load it would take if the deck spanned the other way. */
    private void traceTheOtherWay(Strip guessed, Point at, double width, double[] flow) {
        Strip other = strip(at, spanning.direction().left());
        if (other != null) {
            double[] tracer = Flow.of(Flow.MISSING, Math.max(0, Flow.total(flow)) + Math.abs(flow[Flow.MISSING]));
            for (Hit end : List.of(other.behind(), other.ahead())) {
                double more = shareOf(end, other) - shareOf(end, guessed);
                if (more > 0) {
                    sendTo(end, at, width, tracer, more);
                }
            }
        }
    }

    private void sendTo(Hit hit, Point from, double width, double[] flow, double factor) {
        // A slab spreads a load sideways on its way: some 27 degrees to either side.
        Point at = hit.at().plus(from.minus(hit.at()).unit().times(NUDGE));
        deck.send(supports.all.get(hit.support()).node(), at, width + hit.distance(), flow, factor);
    }
}
