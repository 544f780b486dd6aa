package org.wallcheck.engine.internal.path.carry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.actions.Tally;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Elevation;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;

/** The load on each column of a panel's head while it is being added up, in kN. */
final class HeadTally {
    private static final int ENTRIES = Entry.ALL.size();

    /** A beam this near to the core's middle, in m, is centred. */
    private static final double CENTRED = 0.01;

    final List<PointLoad> points = new ArrayList<>();
    final List<WallMoment> moments = new ArrayList<>();

    private final Panel panel;
    private final Elevation elevation;
    private final Tally tally;

    /** For each column, the weight from walls above, and that weight times its offset to the left. */
    private final double[] wallWeights;

    private final double[] wallMoments;

    HeadTally(Panel panel) {
        this.panel = panel;
        elevation = panel.elevation();
        tally = new Tally(elevation.count() * ENTRIES);
        wallWeights = new double[elevation.count()];
        wallMoments = new double[elevation.count()];
    }

    static Tally byEntry() {
        return new Tally(ENTRIES);
    }

    void take(Arrival arrival) {
        Transfer transfer = arrival.transfer();
        if (transfer instanceof Transfer.Line line) {
            takeLine(line);
        } else if (transfer instanceof Transfer.Patch patch) {
            takePatch(arrival.from(), patch);
        } else if (transfer instanceof Transfer.Reaction reaction) {
            takeReaction(arrival.from(), reaction);
        } else if (transfer instanceof Transfer.Moment moment) {
            double station = panel.axis().stationOf(moment.at());
            Side side = panel.axis().directionAt(station).cross(moment.outward()) > 0 ? Side.LEFT : Side.RIGHT;
            moments.add(
                    new WallMoment(station - moment.width() / 2, station + moment.width() / 2, side, moment.moment()));
        }
    }

    /** Adds a share of one column's load to a tally by entry. */
    void addTo(Tally byEntry, int column, double share) {
        for (int entry = 0; entry < ENTRIES; entry++) {
            byEntry.add(entry, tally, column * ENTRIES + entry, share);
        }
    }

    /** Adds all of one column's load to one place of a tally. */
    void addSumTo(Tally sums, int place, int column) {
        for (int entry = 0; entry < ENTRIES; entry++) {
            sums.add(place, tally, column * ENTRIES + entry, 1);
        }
    }

    void add(int column, HeadFlows load) {
        Entry.ALL.forEach(entry -> tally.add(place(column, entry), load.from(entry), 1));
    }

    void addWeight(int column, double weight) {
        tally.add(place(column, Entry.ABOVE), Action.PERMANENT, weight);
    }

    void clear(int column) {
        Entry.ALL.forEach(entry -> tally.clear(place(column, entry)));
    }

    /** Returns a column's {@link Flow#severity()}, where a pull counts as nothing. */
    double severity(int column) {
        double sum = 0;
        for (int entry = 0; entry < ENTRIES; entry++) {
            sum += Math.max(0, tally.severity(column * ENTRIES + entry));
        }
        return sum;
    }

    /** Returns how far to the left of the core's middle the walls above act on a run, or null if there are none. */
    @Nullable
    Double offsetOn(Run run) {
        double weight = 0;
        double moment = 0;
        for (int column = run.first(); column < run.last(); column++) {
            weight += wallWeights[column];
            moment += wallMoments[column];
        }
        return weight > 0 ? moment / weight : null;
    }

    private static int place(int column, Entry entry) {
        return column * ENTRIES + entry.place();
    }

    /** A support runs the way its wall does and lies on solid columns only, so bins and columns are walked together. */
    private void takeLine(Transfer.Line line) {
        double start = panel.axis().stationOf(line.support().start());
        double step = line.binLength();
        Entry entry = Entry.from(line.side());
        int column = elevation.columnAt(start + 1e-7);
        int last = elevation.columnAt(start + line.support().length() - 1e-7);
        for (int bin = 0; bin < line.bins().size(); bin++) {
            double end = start + step * (bin + 1);
            double left = 1;
            while (column < last && elevation.edge(column + 1) < end) {
                double share = left - (end - elevation.edge(column + 1)) / step;
                tally.add(place(column++, entry), line.bins(), bin, share);
                left -= share;
            }
            tally.add(place(column, entry), line.bins(), bin, left);
        }
    }

    private void takePatch(Part from, Transfer.Patch patch) {
        double station = panel.axis().stationOf(patch.at());
        Entry entry = Entry.ABOVE;
        if (from instanceof Deck) {
            entry = panel.axis().offsetOf(patch.at(), station) >= 0 ? Entry.LEFT : Entry.RIGHT;
        } else if (from instanceof Panel wall && wall.bottom() > panel.top() - Tolerance.FLOOR_ZONE) {
            int column = elevation.columnAt(station);
            boolean inLine = Plan.parallel(
                    panel.axis().directionAt(station),
                    wall.axis().directionAt(wall.axis().stationOf(patch.at())));
            wallWeights[column] += patch.total().permanent();
            wallMoments[column] += inLine
                    ? patch.total().permanent()
                            * Rounding.clamp(panel.offsetOf(patch.at(), station), -panel.core() / 2, panel.core() / 2)
                    : 0;
        }
        spread(entry, station, patch.width(), patch.total(), 1);
    }

    private void takeReaction(Part from, Transfer.Reaction seat) {
        double station = panel.axis().stationOf(seat.at());
        double core = panel.core();
        Point inward = seat.inward();
        double turn = inward == null ? 0 : panel.axis().directionAt(station).cross(inward);
        boolean crossing = Math.abs(turn) >= Tolerance.PARALLEL;
        double along = crossing ? seat.width() : seat.length();
        // A beam drawn only up to the face is still built in: by half the wall, and by at least 100 mm.
        double builtIn =
                seat.length() > Tolerance.NIB + Tolerance.EPSILON ? seat.length() : Math.max(Tolerance.NIB, core / 2);
        double across = Math.min(core, crossing ? builtIn : seat.width());
        double play = (core - across) / 2;
        double offset =
                crossing ? Math.signum(turn) * play : Rounding.clamp(panel.offsetOf(seat.at(), station), -play, play);
        if (crossing && seat.through()) {
            spread(Entry.LEFT, station, along, seat.total(), 0.5);
            spread(Entry.RIGHT, station, along, seat.total(), 0.5);
        } else {
            spread(
                    crossing && play > CENTRED ? (turn > 0 ? Entry.LEFT : Entry.RIGHT) : Entry.ABOVE,
                    station,
                    along,
                    seat.total(),
                    1);
        }
        points.add(new PointLoad(
                from.id(),
                station,
                Math.min(seat.level(), panel.top()),
                along,
                across,
                offset,
                seat.total().actions(1)));
    }

    /** Spreads a share of a load evenly over the solid columns within a width. */
    private void spread(Entry entry, double station, double width, Flow load, double share) {
        double from = station - width / 2;
        double to = station + width / 2;
        int first = elevation.columnAt(from);
        int last = elevation.columnAt(to);
        double covered = 0;
        for (int column = first; column <= last; column++) {
            covered += overlap(column, from, to);
        }
        if (covered < 1e-6) {
            tally.add(place(elevation.solidNear(station), entry), load, share);
            return;
        }
        for (int column = first; column <= last; column++) {
            tally.add(place(column, entry), load, share * overlap(column, from, to) / covered);
        }
    }

    private double overlap(int column, double from, double to) {
        return elevation.isSolid(column)
                ? Math.max(0, Math.min(to, elevation.edge(column + 1)) - Math.max(from, elevation.edge(column)))
                : 0;
    }
}
