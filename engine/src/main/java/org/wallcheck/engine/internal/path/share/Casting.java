package org.wallcheck.engine.internal.path.share;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.wallcheck.engine.internal.demand.SlabSettings;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.connect.DeckLinks;
import org.wallcheck.engine.internal.path.geometry.Groups;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.SpaceIndex;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.internal.path.parts.Supports;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.work.Cores;

/** Finds the continuous floors: which decks are cast as one, and which of those floors need more than statics. */
final class Casting {
    /** Pieces further apart than this, in m, have a joint between them. */
    static final double JOINT = 0.0101;

    /** Pieces that share less edge than this, in m, only touch. */
    private static final double LEAST_EDGE = 0.5;

    /** A floor of fewer m² is a sill or a step, whose sharing matters to no wall. */
    private static final double LEAST_AREA = 2;

    private Casting() {}

    /** Takes the sharing of each deck that has supports. */
    static List<CastFloor> floors(Connections connections, List<Sharing> sharings) {
        List<Sharing> continuous =
                sharings.stream().filter(Casting::isContinuous).toList();
        SpaceIndex<Sharing> index =
                new SpaceIndex<>(continuous, sharing -> sharing.deck().space());
        Map<Deck, Integer> numbers = new HashMap<>();
        continuous.forEach(sharing -> numbers.put(sharing.deck(), numbers.size()));
        Groups groups = new Groups(continuous.size());
        List<List<Sharing>> joined = Cores.map(continuous, one -> castWith(one, index));
        for (int i = 0; i < continuous.size(); i++) {
            for (Sharing other : joined.get(i)) {
                groups.join(i, Objects.requireNonNull(numbers.get(other.deck())));
            }
        }
        List<List<Sharing>> cast = groups.of(continuous).stream()
                .filter(pieces -> pieces.stream()
                                .mapToDouble(piece -> piece.deck().area())
                                .sum()
                        >= LEAST_AREA)
                .map(Casting::byPlace)
                .filter(pieces -> pieces.size() > 1 || !isPlain(connections, pieces.get(0)))
                .toList();
        return Cores.map(cast, pieces -> CastFloor.of(connections, pieces)).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    /** Returns the later pieces that are cast with one. */
    private static List<Sharing> castWith(Sharing one, SpaceIndex<Sharing> index) {
        Deck deck = one.deck();
        List<Sharing> near = index.near(deck.space().plan(), JOINT, deck.bottom(), deck.top());
        near.removeIf(other ->
                other.deck().number() <= deck.number() || !spanAlike(one, other) || !adjoin(deck, other.deck()));
        return near;
    }

    /** Like floors are known by their pieces in this order, whatever the order in the model. */
    private static List<Sharing> byPlace(List<Sharing> pieces) {
        List<Sharing> byX = Rounding.sorted(
                pieces, piece -> Rounding.rank(piece.deck().space().plan().getMinX()));
        return Rounding.sorted(
                byX, piece -> Rounding.rank(piece.deck().space().plan().getMinY()));
    }

    private static boolean isContinuous(Sharing sharing) {
        Deck deck = sharing.deck();
        return sharing.spanning().continuous()
                && !SlabSettings.goesByHand(deck.slab())
                && !sharing.span().tooLong()
                && !deck.isSloped()
                && !deck.isPartlyOnGround()
                && !deck.is(Slab.Use.FINISH);
    }

    private static boolean spanAlike(Sharing one, Sharing other) {
        Spanning first = one.spanning();
        Spanning second = other.spanning();
        return first.oneWay() == second.oneWay()
                && (!first.oneWay() || Math.abs(first.direction().cross(second.direction())) < 0.01);
    }

    /** A moment passes where two pieces share an edge, and half the depth of the thinner. */
    private static boolean adjoin(Deck one, Deck other) {
        double shared = Math.min(one.top(), other.top()) - Math.max(one.bottom(), other.bottom());
        return shared > Math.min(one.plate().depth(), other.plate().depth()) / 2 - Tolerance.EPSILON
                && (edgeAlong(one, other) > LEAST_EDGE || edgeAlong(other, one) > LEAST_EDGE);
    }

    /** Returns the length of one deck's outer edge that lies against another, or just enough of it. */
    private static double edgeAlong(Deck deck, Deck other) {
        List<Point> ring = deck.outline().ring();
        double shared = 0;
        for (int i = 1; i < ring.size() && shared <= LEAST_EDGE; i++) {
            Point edge = ring.get(i).minus(ring.get(i - 1));
            int parts = Rounding.parts(edge.length(), Tolerance.CELL);
            for (int part = 0; part < parts; part++) {
                Point at = ring.get(i - 1).plus(edge, (part + 0.5) / parts);
                shared += other.outline().reaches(at, edge.unit().left(), JOINT) ? edge.length() / parts : 0;
            }
        }
        return shared;
    }

    /** Returns whether a lone deck is a cantilever, or one simply supported panel, which the hand method gets right. */
    private static boolean isPlain(Connections connections, Sharing sharing) {
        DeckLinks links = connections.of(sharing.deck());
        return links.anchors().all().size() > links.supports().all().size()
                || sharing.isUnanchored()
                || links.supports().areInLine()
                || isOnePanel(sharing);
    }

    private static boolean isOnePanel(Sharing sharing) {
        Deck deck = sharing.deck();
        Supports supports = sharing.supports();
        if (!deck.outline().isConvex()
                || sharing.tributaries().areas().stream()
                        .anyMatch(area -> area.continuous() || !(area.support().part() instanceof Panel))) {
            return false;
        }
        List<Point> ring = deck.outline().ring();
        for (int i = 1; i < ring.size(); i++) {
            Point edge = ring.get(i).minus(ring.get(i - 1));
            int parts = Rounding.parts(edge.length(), 1);
            for (int part = 0; part < parts; part++) {
                Point at = ring.get(i - 1).plus(edge, (part + 0.5) / parts);
                Support nearest = supports.get(supports.nearest(at));
                if (nearest.distanceTo(at) > nearest.half() + Tolerance.CELL + Tolerance.EPSILON) {
                    return false;
                }
            }
        }
        return true;
    }
}
