package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;

/** A beam: load between two bearings goes to both by statics, and load over a long bearing goes straight through. */
final class Beam extends Bar {
    /** By station. */
    final List<Bearing> bearings = new ArrayList<>();
    /** What takes it whole where it has no bearing. */
    Node fallback;

    /** Whether it lies in walls over its whole length, and is only weight on them. */
    boolean lining;

    private final Sink nowhere;
    private final int bins;
    private final double[] loads;

    /** A stretch of the beam that rests on something. */
    record Bearing(Node node, double from, double to) {
        double seat() {
            return Math.min(to - from, Slack.BEARING);
        }

        double start() {
            return from + seat() / 2;
        }

        double end() {
            return to - seat() / 2;
        }
    }

    Beam(Carrier carrier, Sink nowhere) {
        super(carrier);
        this.nowhere = nowhere;
        fallback = nowhere;
        bins = Slack.parts(length, Slack.CELL / 3);
        loads = new double[bins * Flow.CHANNELS];
    }

    boolean isAdrift() {
        return bearings.isEmpty() && fallback == nowhere;
    }

    @Override
    List<Node> targets() {
        List<Node> targets = new ArrayList<>(List.of(fallback));
        bearings.forEach(bearing -> targets.add(bearing.node()));
        return targets;
    }

    @Override
    void forget(Node target) {
        bearings.removeIf(bearing -> bearing.node() == target);
        fallback = fallback == target ? nowhere : fallback;
    }

    @Override
    void take(Node from, Point at, double width, double[] flow, double factor) {
        double station = stationOf(at);
        double size = length / bins;
        double reach = Math.max(width, size) / 2;
        double first = Math.max(0, (station - reach) / size);
        double last = Math.min(bins, (station + reach) / size);
        for (int bin = (int) first; bin < last; bin++) {
            Flow.add(
                    loads,
                    bin * Flow.CHANNELS,
                    flow,
                    0,
                    factor * (Math.min(last, bin + 1) - Math.max(first, bin)) / (last - first));
        }
    }

    @Override
    void pass() {
        // For each bearing, the reaction at its start and at its end.
        double[][] reactions = new double[2 * bearings.size()][Flow.CHANNELS];
        int next = 0;
        for (int bin = 0; bin < bins; bin++) {
            double station = length * (bin + 0.5) / bins;
            double[] flow = Arrays.copyOfRange(loads, bin * Flow.CHANNELS, (bin + 1) * Flow.CHANNELS);
            Flow.add(flow, applied, 1.0 / bins);
            while (next < bearings.size() && bearings.get(next).end() < station) {
                next++;
            }
            if (bearings.isEmpty()) {
                send(fallback, pointAt(station), length / bins, flow, 1);
            } else if (lining || (next < bearings.size() && bearings.get(next).start() <= station)) {
                send(
                        bearings.get(Math.min(next, bearings.size() - 1)).node(),
                        pointAt(station),
                        length / bins,
                        flow,
                        1);
            } else {
                share(station, next, flow, reactions);
            }
        }
        for (int i = 0; i < bearings.size(); i++) {
            react(bearings.get(i), reactions[2 * i], reactions[2 * i + 1]);
        }
    }

    private void share(double station, int next, double[] flow, double[][] reactions) {
        int count = bearings.size();
        int far = Math.max(1, Math.min(count - 1, next));
        int near = far - 1;
        double span =
                count < 2 ? 0 : bearings.get(far).start() - bearings.get(near).end();
        boolean overhang = next == 0 || next == count;
        Bearing outer = bearings.get(next == 0 ? 0 : count - 1);
        // A long bearing holds an overhang by itself, and so do two that are close together.
        if (overhang && (span < 2 * Slack.BEARING || outer.to() - outer.from() > 2 * Slack.BEARING)) {
            Flow.add(reactions[next == 0 ? 0 : 2 * count - 1], flow, 1);
            return;
        }
        double position = (station - bearings.get(near).end()) / Math.max(span, 1e-9);
        double share = overhang ? position : Statics.farShare(position, isContinuous(near), isContinuous(far));
        Flow.add(reactions[2 * near + 1], flow, 1 - share);
        Flow.add(reactions[2 * far], flow, share);
    }

    private boolean isContinuous(int bearing) {
        return bearing > 0
                && bearing < bearings.size() - 1
                && bearings.get(bearing).from() - bearings.get(0).to() > 1
                && bearings.get(bearings.size() - 1).from()
                                - bearings.get(bearing).to()
                        > 1;
    }

    private void react(Bearing bearing, double[] atStart, double[] atEnd) {
        if (bearing.to() - bearing.from() > 2 * Slack.BEARING) {
            seat(bearing, bearing.start(), bearing.seat(), atStart);
            seat(bearing, bearing.end(), bearing.seat(), atEnd);
        } else {
            Flow.add(atStart, atEnd, 1);
            seat(bearing, (bearing.from() + bearing.to()) / 2, bearing.to() - bearing.from(), atStart);
        }
    }

    private void seat(Bearing bearing, double station, double over, double[] flow) {
        if (Arrays.stream(flow).anyMatch(value -> value != 0)) {
            boolean through = bearing.from() > Slack.FLOOR_ZONE && bearing.to() < length - Slack.FLOOR_ZONE;
            Point inward = direction.times(station < length / 2 ? 1 : -1);
            sendReaction(
                    bearing.node(),
                    new Seat(
                            pointAt(station),
                            bottomAt(station),
                            inward,
                            shape.width(),
                            Math.max(over, Slack.NIB),
                            through),
                    flow);
        }
    }
}
