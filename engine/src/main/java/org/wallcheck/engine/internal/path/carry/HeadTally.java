package org.wallcheck.engine.internal.path.carry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Band;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.actions.Tally;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Elevation;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.MemberLoads;

/** The load on each column of a panel's head while it is being added up, in kN. */
final class HeadTally {
    final List<PointLoad> points = new ArrayList<>();
    final List<WallMoment> moments = new ArrayList<>();

    final List<Concentrated.Placed> reactions = new ArrayList<>();
    final WallsAbove wallsAbove;
    final ShortFeet shortFeet;

    /** What rests on insulation or a finish alone. */
    final Set<Identity> offCore = new LinkedHashSet<>();

    private final Panel panel;
    private final Seating seating;
    private final Elevation elevation;
    private final List<Run> runs;
    private final List<Entry> entries;
    private final Tally tally;

    /** The part of the tally that beams and posts put over openings. */
    private @Nullable Tally pointsOverOpenings;

    /** The share of a load that each column takes, from one on. */
    private record Footprint(int first, double[] shares) {}

    HeadTally(Seating seating, List<Run> runs) {
        this.seating = seating;
        this.runs = runs;
        panel = seating.panel;
        elevation = panel.elevation();
        entries = seating.section.hasLeaves() ? Entry.OF_TWO_LEAVES : Entry.OF_ONE_CORE;
        tally = new Tally(elevation.count() * entries.size());
        wallsAbove = new WallsAbove(elevation);
        shortFeet = new ShortFeet(seating);
    }

    Tally byEntry() {
        return new Tally(entries.size());
    }

    void take(Arrival arrival) {
        Transfer transfer = arrival.transfer();
        if (transfer instanceof Transfer.Line line) {
            takeLine(line);
        } else if (transfer instanceof Transfer.Patch patch) {
            takePatch(arrival.from(), patch);
        } else if (transfer instanceof Transfer.Leaves leaves && arrival.from() instanceof Panel wall) {
            takeWall(wall, Side.LEFT, leaves.at(), leaves.width(), leaves.left());
            takeWall(
                    wall,
                    Side.RIGHT,
                    leaves.at(),
                    leaves.width(),
                    leaves.total().plus(leaves.left(), -1));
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
        for (int entry = 0; entry < entries.size(); entry++) {
            byEntry.add(entry, tally, column * entries.size() + entry, share);
        }
    }

    /** Adds all of one column's load to one place of a tally. */
    void addSumTo(Tally sums, int place, int column) {
        for (int entry = 0; entry < entries.size(); entry++) {
            sums.add(place, tally, column * entries.size() + entry, 1);
        }
    }

    /** Adds the reaction from one of the wall's own openings. */
    void add(int column, MemberLoads.Source.Way way, HeadFlows load) {
        reactions.add(new Concentrated.Placed(new Concentrated(way, null, load), column, List.of(1.0)));
        entries.forEach(entry -> tally.add(place(column, entry), load.from(entry), 1));
    }

    void addWeight(int column, double weight) {
        tally.add(place(column, Entry.ABOVE), Action.PERMANENT, weight);
    }

    void clear(int column) {
        entries.forEach(entry -> tally.clear(place(column, entry)));
    }

    /** Returns a column's {@link Flow#severity()}, where a pull counts as nothing. */
    double severity(int column) {
        double sum = 0;
        for (int entry = 0; entry < entries.size(); entry++) {
            sum += Math.max(0, tally.severity(column * entries.size() + entry));
        }
        return sum;
    }

    /** Returns one column's load without the beams and posts that stand over an opening. */
    HeadFlows evenLoad(int column) {
        Tally load = byEntry();
        addTo(load, column, 1);
        for (int entry = 0; pointsOverOpenings != null && entry < entries.size(); entry++) {
            load.add(entry, pointsOverOpenings, column * entries.size() + entry, -1);
        }
        return new HeadFlows(load);
    }

    /** Adds the left leaf's part of one column's load to one place of a tally. */
    void addLeftLeafTo(Tally sums, int place, int column) {
        entries.forEach(entry -> sums.add(place, tally, place(column, entry), entry.toLeft));
    }

    private int place(int column, Entry entry) {
        return column * entries.size() + entry.place();
    }

    /** A support runs the way its wall does and lies on solid columns only, so bins and columns are walked together. */
    private void takeLine(Transfer.Line line) {
        double start = panel.axis().stationOf(line.support().start());
        double step = line.binLength();
        Entry entry = line.side() == null ? Entry.ABOVE : Entry.from(line.side());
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
        if (from instanceof Panel wall) {
            takeWall(wall, Side.LEFT, patch.at(), patch.width(), patch.total());
            return;
        }
        double station = panel.axis().stationOf(patch.at());
        if (from instanceof Deck) {
            double offset = panel.axis().offsetOf(patch.at(), station);
            double fromLeft = Math.abs(offset) < Tolerance.EPSILON ? 0.5 : offset > 0 ? 1 : 0;
            fromSides(tally, fromLeft, station, patch.width(), patch.total());
        } else {
            Band seat = Band.around(panel.offsetOf(patch.at(), station), from instanceof Bar bar ? bar.width() : 0);
            fromAbove(tally, seating.toLeft(seat), station, patch.width(), patch.total());
        }
    }

    private void takeWall(Panel wall, Side leaf, Point at, double width, Flow load) {
        double station = panel.axis().stationOf(at);
        Seating.Stance stance = seating.ofWall(wall, leaf, at, width);
        if (wall.bottom() > panel.top() - Tolerance.FLOOR_ZONE) {
            wallsAbove.add(elevation.columnAt(station), stance, load.severity());
            shortFeet.add(wall, at, station, width, load, stance.toLeft());
            if (stance.offCore()) {
                offCore.add(wall.id());
            }
        }
        fromAbove(tally, stance.toLeft(), station, width, load);
    }

    /** A beam that ends on the wall turns and presses on the near side, however far it is drawn. */
    private void takeReaction(Part from, Transfer.Reaction reaction) {
        double station = panel.axis().stationOf(reaction.at());
        Point inward = reaction.inward();
        double turn = inward == null ? 0 : panel.axis().directionAt(station).cross(inward);
        boolean crossing = Math.abs(turn) >= Tolerance.PARALLEL;
        Side near = turn > 0 ? Side.LEFT : Side.RIGHT;
        Seating.Seat found = crossing
                ? seating.ofCrossingBeam(near, reaction.length())
                : seating.ofPost(reaction.at(), station, reaction.width(), reaction.level());
        Band seat = found.band();
        if (found.offCore()) {
            offCore.add(from.id());
        }
        double along = crossing ? reaction.width() : Math.max(reaction.length(), inward == null ? 0 : Tolerance.NIB);
        Side side = crossing ? near : seating.offCentre(seat);
        double toLeft =
                crossing && reaction.through() ? 0.5 : side == null ? seating.toLeft(seat) : Entry.from(side).toLeft;
        for (Tally into : talliesAt(station)) {
            if (side == null) {
                fromAbove(into, toLeft, station, along, reaction.total());
            } else {
                fromSides(into, toLeft, station, along, reaction.total());
            }
        }
        reactions.add(placed(from.id(), side == null ? null : toLeft, station, along, reaction.total()));
        points.add(new PointLoad(
                from.id(),
                station,
                Math.min(reaction.level(), panel.top()),
                along,
                seat.width(),
                seat.middle(),
                reaction.total().actions(1),
                toLeft));
    }

    /** Takes the share that enters from the left, or null for a load from above. */
    private Concentrated.Placed placed(
            Identity from, @Nullable Double fromLeft, double station, double width, Flow load) {
        Tally byEntry = byEntry();
        if (fromLeft == null) {
            byEntry.add(Entry.ABOVE.place(), load, 1);
        } else {
            byEntry.add(Entry.LEFT.place(), load, fromLeft);
            byEntry.add(Entry.RIGHT.place(), load, 1 - fromLeft);
        }
        Concentrated reaction = new Concentrated(MemberLoads.Source.Way.POINT, from, new HeadFlows(byEntry));
        Footprint under = footprint(station, width);
        return new Concentrated.Placed(
                reaction, under.first, Arrays.stream(under.shares).boxed().toList());
    }

    private List<Tally> talliesAt(double station) {
        if (runs.get(Run.indexAt(runs, station)).pier()) {
            return List.of(tally);
        }
        if (pointsOverOpenings == null) {
            pointsOverOpenings = new Tally(elevation.count() * entries.size());
        }
        return List.of(tally, pointsOverOpenings);
    }

    private void fromAbove(Tally into, double toLeft, double station, double width, Flow load) {
        if (seating.section.hasLeaves()) {
            spread(into, Entry.ABOVE_LEFT, station, width, load, toLeft);
            spread(into, Entry.ABOVE_RIGHT, station, width, load, 1 - toLeft);
        } else {
            spread(into, Entry.ABOVE, station, width, load, 1);
        }
    }

    private void fromSides(Tally into, double fromLeft, double station, double width, Flow load) {
        spread(into, Entry.LEFT, station, width, load, fromLeft);
        spread(into, Entry.RIGHT, station, width, load, 1 - fromLeft);
    }

    private void spread(Tally into, Entry entry, double station, double width, Flow load, double share) {
        if (share != 0) {
            Footprint under = footprint(station, width);
            for (int i = 0; i < under.shares.length; i++) {
                into.add(place(under.first + i, entry), load, share * under.shares[i]);
            }
        }
    }

    /** A load lies evenly on the solid columns within its width, or else on the nearest. */
    private Footprint footprint(double station, double width) {
        double from = station - width / 2;
        double to = station + width / 2;
        int first = elevation.columnAt(from);
        double[] shares = new double[elevation.columnAt(to) - first + 1];
        double covered = 0;
        for (int i = 0; i < shares.length; i++) {
            shares[i] = overlap(first + i, from, to);
            covered += shares[i];
        }
        if (covered < 1e-6) {
            return new Footprint(elevation.solidNear(station), new double[] {1});
        }
        for (int i = 0; i < shares.length; i++) {
            shares[i] /= covered;
        }
        return new Footprint(first, shares);
    }

    private double overlap(int column, double from, double to) {
        return elevation.isSolid(column)
                ? Math.max(0, Math.min(to, elevation.edge(column + 1)) - Math.max(from, elevation.edge(column)))
                : 0;
    }
}
