package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.WallShape;

/**
 * One storey of a wall. Load arrives on its columns, its lintels hand theirs to the piers, and the piers to what is
 * below. The lintels are a node of their own, so that walls whose lintels rest on one another form no ring.
 */
final class Panel extends Node {
    /** A column's load is kept in three groups: from above, from the left and from the right. */
    static final int ABOVE = 0;

    static final int LEFT = Flow.CHANNELS;
    static final int RIGHT = 2 * Flow.CHANNELS;
    static final int STRIDE = 3 * Flow.CHANNELS;

    final WallState state;
    final Elevation elevation;
    final Axis axis;
    final double half;
    final SpaceIndex.Space space;
    /** What loads are sent to. */
    final Lintels inlet = new Lintels(this);
    /** What each column stands on; null where it stands on nothing. */
    final @Nullable Node[] under;
    /** Each column's load in its three groups, from the first that arrives until all is handed down. */
    private double @Nullable [] loads;
    /** What each column hands down, in kN. */
    final double[] handed;

    final List<Contact> contacts = new ArrayList<>();
    final List<Run> runs = new ArrayList<>();
    final List<PointLoad> points = new ArrayList<>();
    /** The panels that stand straight on it. */
    final List<Panel> above = new ArrayList<>();
    /** The stretches over which a beam lies in it or on it. */
    final List<Extent> linings = new ArrayList<>();

    int storey;
    /** kN/m² of elevation. */
    double weight;
    /** How far ring beams and wall plates raise its head. */
    double crown;
    /** Whether a beam rests on it near its head. */
    boolean carriesBeam;
    /** What it hangs on where none of it stands on anything. */
    final List<Node> hangers = new ArrayList<>();
    /** The longest stretch of its foot that is in the air, where an overhang counts double, in m. */
    double airborne;

    /** Whether its footholds have been looked for. */
    boolean placed;
    /** Whether the floor or roof that it should carry is not in the model. */
    boolean bare;
    /** Whether an unread element may rest straight on it. */
    boolean underUnread;

    final Sink nowhere;

    /** For each column, the weight from walls above and that weight times its offset. */
    private final double[] offsets;

    /** A deck that touches it, over a length, with the deck's underside there. */
    record Contact(Deck deck, Support support, double level) {
        double length() {
            return support.length();
        }
    }

    Panel(WallState state, Elevation elevation, Sink nowhere) {
        super(state.wall.id());
        this.state = state;
        this.elevation = elevation;
        this.nowhere = nowhere;
        axis = state.wall.shape().axis();
        half = state.wall.shape().thickness() / 2;
        space = new SpaceIndex.Space(
                SpaceIndex.Space.of(state.wall.shape().bounds()).plan(), elevation.bottom, elevation.top);
        under = new Node[elevation.count];

        handed = new double[elevation.count * Flow.CHANNELS];
        offsets = new double[2 * elevation.count];
    }

    double[] loads() {
        if (loads == null) {
            loads = new double[elevation.count * STRIDE];
        }
        return loads;
    }

    double height() {
        return elevation.top - elevation.bottom;
    }

    Point pointAt(int column) {
        return axis.pointAt(elevation.middle(column));
    }

    Point coreAt(double station) {
        double offset = state.wall.core().offset();
        return offset == 0
                ? axis.pointAt(station)
                : axis.pointAt(station).plus(axis.directionAt(station).left(), offset);
    }

    /** Returns how far a point lies to the left of the core's middle. */
    double offsetOf(Point point, double station) {
        return axis.offsetOf(point, station) - state.wall.core().offset();
    }

    /** Returns where the load from the walls above acts on a run, or null if there are none. */
    @Nullable
    Double offsetOn(Run run) {
        double load = 0;
        double moment = 0;
        for (int column = run.first; column < run.last; column++) {
            load += offsets[2 * column];
            moment += offsets[2 * column + 1];
        }
        return load > 0 ? moment / load : null;
    }

    @Nullable
    Run runAt(double station) {
        for (Run run : runs) {
            if (station <= run.to) {
                return run;
            }
        }
        return runs.isEmpty() ? null : runs.get(runs.size() - 1);
    }

    @Override
    double top() {
        return elevation.top;
    }

    @Override
    List<Node> targets() {
        List<Node> targets = new ArrayList<>(hangers);
        for (int column = 0; column < under.length; column++) {
            if (under[column] != null && (column == 0 || under[column] != under[column - 1])) {
                targets.add(under[column]);
            }
        }
        return targets;
    }

    @Override
    void forget(Node target) {
        hangers.removeIf(hanger -> hanger == target);
        for (int column = 0; column < under.length; column++) {
            under[column] = under[column] == target ? null : under[column];
        }
    }

    @Override
    void take(Node from, Point at, double width, double[] flow, double factor) {
        double station = axis.stationOf(at);
        int group = ABOVE;
        if (from instanceof Deck) {
            group = axis.offsetOf(at, station) >= 0 ? LEFT : RIGHT;
        } else if (from instanceof Panel wall && wall.elevation.bottom > elevation.top - Slack.FLOOR_ZONE) {
            int column = elevation.columnAt(station);
            double core = state.wall.core().thickness() / 2;
            boolean inLine = Slack.parallel(axis.directionAt(station), wall.axis.directionAt(wall.axis.stationOf(at)));
            offsets[2 * column] += factor * flow[Flow.PERMANENT];
            offsets[2 * column + 1] +=
                    inLine ? factor * flow[Flow.PERMANENT] * Slack.clamp(offsetOf(at, station), -core, core) : 0;
        }
        spread(group, station, width, flow, factor);
    }

    @Override
    void takeReaction(Node from, Seat seat, double[] flow) {
        double station = axis.stationOf(seat.at());
        double core = state.wall.core().thickness();
        Point inward = seat.inward();
        double turn = inward == null ? 0 : axis.directionAt(station).cross(inward);
        boolean crossing = Math.abs(turn) >= Slack.PARALLEL;
        double along = crossing ? seat.width() : seat.length();
        // A beam drawn only up to the face is still built in: by half the wall, and by at least 100 mm.
        double builtIn = seat.length() > Slack.NIB + Slack.EPSILON ? seat.length() : Math.max(Slack.NIB, core / 2);
        double across = Math.min(core, crossing ? builtIn : seat.width());
        double play = (core - across) / 2;
        double offset = crossing ? Math.signum(turn) * play : Slack.clamp(offsetOf(seat.at(), station), -play, play);
        if (crossing && seat.through()) {
            spread(LEFT, station, along, flow, 0.5);
            spread(RIGHT, station, along, flow, 0.5);
        } else {
            spread(crossing && play > 0.01 ? (turn > 0 ? LEFT : RIGHT) : ABOVE, station, along, flow, 1);
        }
        points.add(new PointLoad(
                from.id,
                station,
                Math.min(seat.level(), elevation.top),
                along,
                across,
                offset,
                Flow.actions(flow, 0, 1)));
    }

    @Override
    void takeAlong(Node from, Tribute tribute, Side side, double[] flow) {
        double start = axis.stationOf(tribute.support.start());
        double step = tribute.binLength();
        double[] areas = side == Side.LEFT ? tribute.left : tribute.right;
        // A support runs the way its wall does and lies on solid columns only, so bins and columns are walked together.
        int column = elevation.columnAt(start + 1e-7);
        int last = elevation.columnAt(start + step * tribute.bins - 1e-7);
        for (int bin = 0; bin < tribute.bins; bin++) {
            double left = 1;
            while (column < last && elevation.edges[column + 1] < start + step * (bin + 1)) {
                double part = left - (start + step * (bin + 1) - elevation.edges[column + 1]) / step;
                Flow.add(loads(), column++ * STRIDE + (side == Side.LEFT ? LEFT : RIGHT), flow, 0, part * areas[bin]);
                left -= part;
            }
            Flow.add(loads(), column * STRIDE + (side == Side.LEFT ? LEFT : RIGHT), flow, 0, left * areas[bin]);
        }
    }

    /** Spreads a flow evenly over the solid columns within a width. */
    void spread(int group, double station, double width, double[] flow, double factor) {
        double from = station - width / 2;
        double to = station + width / 2;
        int first = elevation.columnAt(from);
        int last = elevation.columnAt(to);
        double covered = 0;
        for (int column = first; column <= last; column++) {
            covered += overlap(column, from, to);
        }
        if (covered < 1e-6) {
            Flow.add(loads(), elevation.nearest(station, elevation::isSolid) * STRIDE + group, flow, 0, factor);
            return;
        }
        for (int column = first; column <= last; column++) {
            Flow.add(loads(), column * STRIDE + group, flow, 0, factor * overlap(column, from, to) / covered);
        }
    }

    private double overlap(int column, double from, double to) {
        return elevation.isSolid(column)
                ? Math.max(0, Math.min(to, elevation.edges[column + 1]) - Math.max(from, elevation.edges[column]))
                : 0;
    }

    @Override
    void pass() {
        new Foot(this).send();
    }

    @Override
    void prepare() {
        for (Run run : runs) {
            if (run.pier) {
                run.pierLoads = new PierLoads(this, run);
            } else {
                for (int column = run.first; column < run.last; column++) {
                    for (int group = 0; group < STRIDE; group += Flow.CHANNELS) {
                        Flow.add(handed, column * Flow.CHANNELS, loads(), column * STRIDE + group, 1);
                    }
                }
            }
        }
        loads = null;
        new Foot(this).gather();
    }

    /** Returns the model's own opening at a place in the elevation. */
    WallShape.@Nullable NamedOpening openingAt(double station, double z) {
        for (WallShape.NamedOpening opening : state.wall.shape().openings()) {
            Extent extent = opening.extent();
            if (station >= extent.from() && station <= extent.to() && z >= extent.bottom() && z <= extent.top()) {
                return opening;
            }
        }
        return null;
    }

    /** Returns whether a good part of it, or of the wall below, stands one on the other. */
    boolean isOver(Panel lower) {
        double length = 0;
        for (int column = 0; column < under.length; column++) {
            length += under[column] == lower.inlet ? elevation.width(column) : 0;
        }
        return length > Math.min(1, Math.min(axis.length(), lower.axis.length()) / 2);
    }

    boolean standsOn(Node node, int first, int last) {
        for (int column = first; column < last; column++) {
            if (under[column] == node) {
                return true;
            }
        }
        return false;
    }

    boolean isHeld() {
        for (Node node : under) {
            if (node != null) {
                return true;
            }
        }
        return !hangers.isEmpty();
    }

    /** Returns how far a point is from its axis. */
    double distanceTo(Point point) {
        return axis.pointAt(axis.stationOf(point)).distance(point);
    }

    /** Returns false if a point is surely further than a margin from it, which is quicker to tell than its distance. */
    boolean isNear(Point point, double margin) {
        Envelope plan = space.plan();
        return point.x() >= plan.getMinX() - margin
                && point.x() <= plan.getMaxX() + margin
                && point.y() >= plan.getMinY() - margin
                && point.y() <= plan.getMaxY() + margin;
    }
}
