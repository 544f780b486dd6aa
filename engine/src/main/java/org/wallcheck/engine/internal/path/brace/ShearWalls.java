package org.wallcheck.engine.internal.path.brace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.carry.Carried;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.geometry.Groups;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.restrain.Neighbour;
import org.wallcheck.engine.internal.path.restrain.Restraint;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Point;

/** Finds the walls that brace a storey, with their flanges and their stiffness: EN 1996-1-1 5.5.3. Lengths are in m. */
final class ShearWalls {
    /** A shorter pier is a post. */
    private static final double LEAST_LENGTH = 0.5 - Tolerance.EPSILON;

    /** A pier lower than this share of the one beside it is a sill. */
    private static final double SILL = 0.6;

    /** A curved wall is cut where it has turned by the angle of this cosine, just under 45 degrees. */
    private static final double STRAIGHT = 0.72;

    /** E in kN/m², whatever the grade, so that loads do not move while a strength is sought. */
    private static final double CONCRETE = 30e6;

    private static final double MASONRY = 5e6;

    /** G/E, 3.7.3. */
    private static final double SHEAR_MODULUS = 0.4;

    /** The upright shear in kN/m² that any bonded junction takes: f_vk0 = 0.1 MPa over γ_M = 2.5. */
    private static final double JUNCTION = 40;

    private static final String PRECAST = "precast-panel";

    private final Connections connections;
    private final Restraint restraint;
    private final Carried carried;
    private final Ties ties;
    private final Storeys storeys;
    private final Map<Identity, List<Panel>> panels = new HashMap<>();
    private int count;

    /** A flange's place along the wall from its middle, its section in m², and the permanent kN on it. */
    private record Flange(double station, double area, double load) {}

    ShearWalls(Connections connections, Restraint restraint, Carried carried, Ties ties, Storeys storeys) {
        this.connections = connections;
        this.restraint = restraint;
        this.carried = carried;
        this.ties = ties;
        this.storeys = storeys;
        for (List<Panel> wall : connections.parts().walls()) {
            if (!wall.isEmpty()) {
                panels.put(wall.get(0).id(), wall);
            }
        }
    }

    /** Returns whether a wall is of solid concrete, and not of blocks that are filled with it. */
    static boolean isConcrete(Panel panel) {
        return "concrete".equals(panel.wall().system())
                || PRECAST.equals(panel.wall().system());
    }

    List<ShearWall> of(Storey storey) {
        List<ShearWall.Piece> pieces = new ArrayList<>();
        Map<Panel, List<Integer>> places = new HashMap<>();
        for (Part upright : storey.uprights) {
            if (upright instanceof Panel panel && ties.bears(panel)) {
                for (ShearWall.Piece piece : pieces(panel)) {
                    places.computeIfAbsent(panel, key -> new ArrayList<>(2)).add(pieces.size());
                    pieces.add(piece);
                }
            }
        }
        Groups lines = new Groups(pieces.size());
        for (int i = 0; i < pieces.size(); i++) {
            ShearWall.Piece piece = pieces.get(i);
            for (Neighbour next : restraint.of(piece.panel()).pier(piece.run()).neighbours()) {
                for (int j : next.inLine() ? places.getOrDefault(next.panel(), List.of()) : List.<Integer>of()) {
                    if (pieces.get(j).run() == next.run() && isOneWall(piece, pieces.get(j))) {
                        lines.join(i, j);
                    }
                }
            }
        }
        List<ShearWall> walls = new ArrayList<>();
        for (List<ShearWall.Piece> line : lines.of(pieces)) {
            if (line.stream().mapToDouble(ShearWall.Piece::length).sum() >= LEAST_LENGTH) {
                walls.add(wall(storey, line));
            }
        }
        return walls;
    }

    /** Precast panels act singly, as nothing shows that their joints take shear. */
    private static boolean isOneWall(ShearWall.Piece one, ShearWall.Piece other) {
        return Math.abs(one.panel().core() - other.panel().core()) < 0.011
                && Math.abs(direction(one).cross(direction(other))) < 0.02
                && !PRECAST.equals(one.panel().wall().system());
    }

    private static Point direction(ShearWall.Piece piece) {
        return piece.end().minus(piece.start()).unit();
    }

    private List<ShearWall.Piece> pieces(Panel panel) {
        List<ShearWall.Piece> pieces = new ArrayList<>();
        List<Run> runs = connections.of(panel).runs();
        Axis axis = panel.axis();
        int vertices = axis.points().size();
        for (int place = 0; place < runs.size(); place++) {
            Run run = runs.get(place);
            if (!run.pier() || isSill(panel, runs, place)) {
                continue;
            }
            double from = run.from();
            for (int vertex = 1; vertex + 1 < vertices; vertex++) {
                double station = axis.stationOfVertex(vertex);
                if (station > from
                        && station < run.to()
                        && axis.directionAt(from).dot(axis.directionAt(station)) < STRAIGHT) {
                    pieces.add(new ShearWall.Piece(panel, place, from, station));
                    from = station;
                }
            }
            pieces.add(new ShearWall.Piece(panel, place, from, run.to()));
        }
        return pieces;
    }

    /** The wall under a window with no lintel reaches no floor. */
    private static boolean isSill(Panel panel, List<Run> runs, int place) {
        double beside = 0;
        for (int other = Math.max(0, place - 1); other <= Math.min(runs.size() - 1, place + 1); other++) {
            beside = runs.get(other).pier() ? Math.max(beside, top(panel, runs.get(other)) - panel.bottom()) : beside;
        }
        return top(panel, runs.get(place)) - panel.bottom() < SILL * beside;
    }

    private static double top(Panel panel, Run run) {
        return run.greatest(panel.elevation()::head);
    }

    private ShearWall wall(Storey storey, List<ShearWall.Piece> pieces) {
        ShearWall.Piece first = pieces.get(0);
        Point direction = direction(first);
        Interval extent = Interval.EMPTY;
        Flow load = Flow.ZERO;
        double head = storey.head;
        for (ShearWall.Piece piece : pieces) {
            extent = extent.with(
                            Interval.around(piece.start().minus(first.start()).dot(direction), 0))
                    .with(Interval.around(piece.end().minus(first.start()).dot(direction), 0));
            Run run = connections.of(piece.panel()).runs().get(piece.run());
            double share = piece.length() / run.length();
            load = load.plus(carried.of(piece.panel()).pier(piece.run()).base(), share);
            head = Math.max(
                    head,
                    Math.min(
                            storeys.head(piece.panel()),
                            run.least(piece.panel().elevation()::head) + Tolerance.SCREED));
        }
        Panel panel = first.panel();
        Point middle = first.start().plus(direction, (extent.from() + extent.to()) / 2);
        double length = Math.max(Tolerance.NIB, extent.length());
        double height = Math.max(Tolerance.FLOOR_ZONE, head - panel.bottom());
        double total = height + storey.summit - storey.head;
        List<Flange> flanges = flanges(pieces, middle, direction, height, total);
        double inertia = inertia(length, panel.core(), flanges);
        // A cantilever, loaded half way between its own floor and the highest.
        double arm = (height + total) / 2;
        double flexibility = arm * arm * arm / (3 * inertia) + 1.2 * arm / (SHEAR_MODULUS * length * panel.core());
        Storey under = storeys.under(panel);
        Storey base = under == storey || (under != null && under.uprights.isEmpty()) ? storey.below : under;
        if (base != null) {
            storey.bases.put(count, base);
        }
        return new ShearWall(
                count++,
                pieces,
                middle,
                direction,
                length,
                height,
                load,
                Math.min(holdDown(flanges, length), JUNCTION * panel.core() * total),
                inertia,
                (isConcrete(panel) ? CONCRETE : MASONRY) / flexibility);
    }

    private List<Flange> flanges(
            List<ShearWall.Piece> pieces, Point middle, Point direction, double height, double total) {
        List<Flange> flanges = new ArrayList<>();
        for (ShearWall.Piece piece : pieces) {
            Panel panel = piece.panel();
            if (PRECAST.equals(panel.wall().system())
                    || panel.wall().options().text("stiffened_by", "").equals("none")) {
                continue;
            }
            for (CrossWall cross : restraint.of(panel).pier(piece.run()).crossWalls()) {
                double thickness = cross.wall().core().thickness();
                boolean meets =
                        cross.station() >= piece.from() - thickness && cross.station() <= piece.to() + thickness;
                if (meets
                        && cross.bearing()
                        && Objects.equals(cross.wall().system(), panel.wall().system())) {
                    // The next shear wall stands at the cross wall's far end at the nearest.
                    double width =
                            Math.min(Math.min(total / 5, cross.length() / 2), Math.min(height / 2, 6 * thickness));
                    double station =
                            panel.axis().pointAt(cross.station()).minus(middle).dot(direction);
                    flanges.add(new Flange(station, width * thickness, width * permanentLoad(cross, panel)));
                }
            }
        }
        return flanges;
    }

    /** Returns the kN/m at the foot of a cross wall, where it meets a panel. */
    private double permanentLoad(CrossWall cross, Panel panel) {
        double level = panel.bottom() + Math.min(panel.height() / 2, Tolerance.LOW_WALL);
        for (Panel other : panels.getOrDefault(cross.wall().id(), List.of())) {
            if (other.bottom() <= level && other.top() >= level) {
                int column = other.elevation()
                        .solidNear(other.axis().stationOf(panel.axis().pointAt(cross.station())));
                double there = carried.of(other).foot().get(column).permanent()
                        / other.elevation().width(column);
                return Math.max(0, Math.min(there, ties.weight(other).permanent() / other.length()));
            }
        }
        return 0;
    }

    /** The wind may lift either end, so the lighter one counts. */
    private static double holdDown(List<Flange> flanges, double length) {
        double[] ends = new double[2];
        for (Flange flange : flanges) {
            if (Math.abs(flange.station) >= 3 * length / 8) {
                ends[flange.station < 0 ? 0 : 1] += flange.load;
            }
        }
        return Math.min(ends[0], ends[1]);
    }

    private static double inertia(double length, double thickness, List<Flange> flanges) {
        double area = length * thickness;
        double first = 0;
        double second = area * length * length / 12;
        for (Flange flange : flanges) {
            area += flange.area;
            first += flange.area * flange.station;
            second += flange.area * flange.station * flange.station;
        }
        return second - first * first / area;
    }
}
