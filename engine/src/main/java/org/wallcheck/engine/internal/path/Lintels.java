package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;

/** A panel's lintels: all load arrives here, and what lies over an opening is handed to the supports beside it. */
final class Lintels extends Node {
    final Panel panel;

    Lintels(Panel panel) {
        super(panel.id);
        this.panel = panel;
    }

    @Override
    Node keeper() {
        return panel;
    }

    @Override
    double top() {
        return panel.top();
    }

    @Override
    List<Node> targets() {
        List<Node> targets = new ArrayList<>(List.of(panel));
        for (Run run : panel.runs) {
            for (Run.Rest rest : run.rests) {
                if (rest != null) {
                    targets.add(rest.node());
                }
            }
        }
        return targets;
    }

    @Override
    void forget(Node target) {
        for (Run run : panel.runs) {
            for (int end = 0; end < 2; end++) {
                Run.Rest rest = run.rests[end];
                run.rests[end] = rest != null && rest.node() == target ? null : rest;
            }
        }
    }

    @Override
    void take(Node from, Point at, double width, double[] flow, double factor) {
        panel.take(from, at, width, flow, factor);
    }

    @Override
    void takeAlong(Node from, Tribute tribute, Side side, double[] flow) {
        panel.takeAlong(from, tribute, side, flow);
    }

    @Override
    void takeReaction(Node from, Seat seat, double[] flow) {
        panel.takeReaction(from, seat, flow);
    }

    @Override
    void prepare() {
        for (Run run : panel.runs) {
            run.lintelLoads = run.pier ? null : new LintelLoads(panel, run);
        }
    }

    @Override
    void pass() {
        for (Run run : panel.runs) {
            LintelLoads lintel = run.lintelLoads;
            if (lintel != null) {
                for (int end = 0; end < 2; end++) {
                    handOver(run, end, lintel.reactions[end]);
                }
            }
        }
    }

    private void handOver(Run run, int end, double[] reaction) {
        Run.Rest rest = run.rests[end];
        if (rest == null) {
            return;
        }
        Run pier = rest.pier();
        double[] sum = Flow.none();
        for (int group = 0; group < Panel.STRIDE; group += Flow.CHANNELS) {
            if (pier != null) {
                Flow.add(
                        panel.loads(),
                        (end == 0 ? pier.last - 1 : pier.first) * Panel.STRIDE + group,
                        reaction,
                        group,
                        1);
            }
            Flow.add(sum, 0, reaction, group, 1);
        }
        if (pier == null) {
            double station = end == 0 ? run.from : run.to;
            Point inward = panel.axis.directionAt(station).times(end == 0 ? 1 : -1);
            double core = panel.state.wall.core().thickness();
            sendReaction(
                    rest.node(),
                    new Seat(
                            panel.coreAt(station),
                            LintelLoads.soffit(panel, run),
                            inward,
                            core,
                            Math.min(rest.bearing(), Slack.BEARING),
                            false),
                    sum);
        }
    }

    @Override
    void settle() {
        missing = panel.missing;
        tell(panel.origins);
    }
}
