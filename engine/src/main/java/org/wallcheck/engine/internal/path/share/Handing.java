package org.wallcheck.engine.internal.path.share;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.actions.Tally;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.SlabLoads;

/**
 * Turns a cast floor's reactions into transfers. A reaction does not tell which piece it comes from, nor from which side
 * of the wall, so it is divided as the hand method would load that place.
 */
final class Handing {
    /** This share of a side's load is spread over all its bins, so that the division is even at a wall's ends too. */
    private static final double SMOOTHING = 0.25;

    private final List<Sharing> pieces;
    private final List<SupportLine> lines;
    private final Function<Transfer.Patch, @Nullable SupportLine> lineUnder;
    private final Reactions reactions;

    /** By the place of a line's first bin: the hand method's kN from what stands on the floor, left and right. */
    private final double[][] standing;

    private final List<Handover> handed = new ArrayList<>();
    private final List<List<Shared.Along>> told = new ArrayList<>();

    Handing(
            List<Sharing> pieces,
            List<SupportLine> lines,
            Function<Transfer.Patch, @Nullable SupportLine> lineUnder,
            Reactions reactions) {
        this.pieces = pieces;
        this.lines = lines;
        this.lineUnder = lineUnder;
        this.reactions = reactions;
        standing = new double[2][reactions.areas.length];
    }

    List<Handover> handOver(FloorLoads loads, SlabLoads.Method method) {
        for (int piece = 0; piece < pieces.size(); piece++) {
            List<Shared.Along> supports = new ArrayList<>();
            told.add(supports);
            handed.add(new Handover(new ArrayList<>(), new ArrayList<>(), new Shared(method, supports)));
            byHand(piece, loads.even().get(piece), loads.standing().get(piece));
        }
        lines.forEach(line -> divide(line, loads.even()));
        return List.copyOf(handed);
    }

    /** The hand method takes tracers and what no strip carries, and shows from which side standing loads arrive. */
    private void byHand(int piece, Flow even, List<Transfer.Patch> patches) {
        Sharing sharing = pieces.get(piece);
        List<Transfer> own = handed.get(piece).own();
        own.addAll(sharing.traceOtherWay(even));
        for (Transfer transfer : sharing.handOn(patches)) {
            if (transfer instanceof Transfer.Patch patch) {
                noteSide(patch);
                Flow tracers = Flow.of(Action.MISSING, patch.total().get(Action.MISSING))
                        .with(Action.STRAINED, patch.total().get(Action.STRAINED));
                if (!tracers.isZero()) {
                    own.add(new Transfer.Patch(patch.to(), patch.at(), patch.width(), tracers));
                }
            }
        }
        own.addAll(sharing.handOn(on(sharing.deck(), reactions.loadsLeft)));
        for (Transfer transfer : sharing.handOn(on(sharing.deck(), reactions.areasLeft))) {
            SupportLine line = transfer instanceof Transfer.Patch patch ? lineUnder.apply(patch) : null;
            if (line != null && transfer instanceof Transfer.Patch patch) {
                line.around(patch.at(), patch.width())
                        .add(reactions.areas, patch.total().permanent());
            }
        }
    }

    /** Returns the loads on one deck without their tracers, which have gone already. */
    private static List<Transfer.Patch> on(Deck deck, List<Transfer.Patch> loads) {
        return loads.stream()
                .filter(load -> load.to() == deck)
                .map(load -> new Transfer.Patch(
                        deck,
                        load.at(),
                        load.width(),
                        load.total().with(Action.MISSING, 0).with(Action.STRAINED, 0)))
                .toList();
    }

    private void noteSide(Transfer.Patch patch) {
        SupportLine line = lineUnder.apply(patch);
        if (line != null && patch.total().severity() > 0) {
            boolean left = line.support()
                            .direction()
                            .cross(patch.at().minus(line.support().start()))
                    >= 0;
            line.around(patch.at(), patch.width())
                    .add(standing[left ? 0 : 1], patch.total().severity());
        }
    }

    private void divide(SupportLine line, List<Flow> even) {
        List<double[][]> weights = new ArrayList<>();
        double[] sums = new double[line.bins()];
        for (SupportLine.Portion portion : line.portions()) {
            double load = Math.max(even.get(portion.piece()).severity(), 1e-3);
            double[][] sides = {weights(portion, Side.LEFT, load), weights(portion, Side.RIGHT, load)};
            for (int bin = 0; bin < portion.bins(); bin++) {
                sums[portion.first() - line.first() + bin] += sides[0][bin] + sides[1][bin];
            }
            weights.add(sides);
        }
        for (int i = 0; i < weights.size(); i++) {
            SupportLine.Portion portion = line.portions().get(i);
            for (double[] side : weights.get(i)) {
                Arrays.setAll(side, bin -> side[bin] / sums[portion.first() - line.first() + bin]);
            }
            send(portion, weights.get(i)[0], weights.get(i)[1]);
        }
    }

    private double[] weights(SupportLine.Portion portion, Side side, double load) {
        Bins areas = portion.from(side);
        double[] stands = standing[side == Side.LEFT ? 0 : 1];
        double least = SMOOTHING * areas.sum() / areas.size() + 1e-9;
        double[] weights = new double[areas.size()];
        Arrays.setAll(
                weights,
                bin -> load * ((1 - SMOOTHING) * areas.get(bin) + least)
                        + (areas.sum() > 0 ? stands[portion.first() + bin] : 0));
        return weights;
    }

    /** Takes the portion's share of each bin from either side. A pull has no side: it lifts the wall above. */
    private void send(SupportLine.Portion portion, double[] left, double[] right) {
        int bins = portion.bins();
        Tally fromLeft = new Tally(bins);
        Tally fromRight = new Tally(bins);
        Tally pulled = new Tally(bins);
        Tally shifted = new Tally(bins);
        double[] areas = new double[bins];
        for (int bin = 0; bin < bins; bin++) {
            int place = portion.first() + bin;
            double share = left[bin] + right[bin];
            if (reactions.own[Reactions.PERMANENT][place] < 0) {
                addOwn(pulled, bin, place, share);
            } else {
                addOwn(fromLeft, bin, place, left[bin]);
                addOwn(fromRight, bin, place, right[bin]);
            }
            add(shifted, bin, reactions.shifted, place, share);
            areas[bin] = share * reactions.areas[place];
        }
        Handover piece = handed.get(portion.piece());
        addLine(piece.own(), portion, Side.LEFT, fromLeft);
        addLine(piece.own(), portion, Side.RIGHT, fromRight);
        addLine(piece.own(), portion, null, pulled);
        addLine(piece.shifted(), portion, null, shifted);
        told.get(portion.piece())
                .add(Shared.along(
                        portion.support(), new Bins(areas), portion.left().plus(portion.right())));
    }

    private void addOwn(Tally tally, int bin, int place, double share) {
        add(tally, bin, reactions.own, place, share);
        tally.add(bin, Action.PATTERN, share * reactions.gains[place]);
    }

    private static void add(Tally tally, int bin, double[][] rows, int place, double share) {
        for (int action = 0; action < rows.length; action++) {
            tally.add(bin, Reactions.ACTIONS.get(action), share * rows[action][place]);
        }
    }

    private static void addLine(
            List<Transfer> transfers, SupportLine.Portion portion, @Nullable Side side, Tally loads) {
        if (!loads.isEmpty()) {
            transfers.add(new Transfer.Line(portion.support(), side, loads.flows()));
        }
    }
}
