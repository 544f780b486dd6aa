package org.wallcheck.engine.internal.path.parts;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.wallcheck.engine.internal.path.geometry.Space;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.model.WallShape;

/** One storey of a wall. */
public final class Panel implements Part {
    private final int number;
    private final int wallNumber;
    private final Wall wall;
    private final Elevation elevation;
    private final double weight;
    private final List<Extent> linings;
    private final double crown;
    private final Axis axis;
    private final double half;
    private final Space space;

    /**
     * Takes a storey of a wall with no beam in it.
     *
     * @param number its place among the building's panels
     * @param wallNumber its wall's place among the building's walls
     * @param weight kN/m² of elevation
     */
    public Panel(int number, int wallNumber, Wall wall, Elevation elevation, double weight) {
        this(number, wallNumber, wall, elevation, weight, List.of(), 0);
    }

    private Panel(
            int number,
            int wallNumber,
            Wall wall,
            Elevation elevation,
            double weight,
            List<Extent> linings,
            double crown) {
        this.number = number;
        this.wallNumber = wallNumber;
        this.wall = wall;
        this.elevation = elevation;
        this.weight = weight;
        this.linings = List.copyOf(linings);
        this.crown = crown;
        axis = wall.shape().axis();
        half = wall.shape().thickness() / 2;
        space = new Space(Space.of(wall.shape().bounds()).plan(), elevation.bottom(), elevation.top());
    }

    /** Returns the panel with one more beam in it or on it, whose top lies so far above its head. */
    public Panel linedWith(Extent beam, double rise) {
        List<Extent> more = new ArrayList<>(linings);
        more.add(beam);
        return new Panel(number, wallNumber, wall, elevation, weight, more, Math.max(crown, rise));
    }

    public int number() {
        return number;
    }

    public int wallNumber() {
        return wallNumber;
    }

    public Wall wall() {
        return wall;
    }

    @Override
    public Identity id() {
        return wall.id();
    }

    public Elevation elevation() {
        return elevation;
    }

    /** Returns kN/m² of elevation. */
    public double weight() {
        return weight;
    }

    /** Returns the stretches over which a beam lies in it or on it. */
    public List<Extent> linings() {
        return linings;
    }

    /** Returns how far ring beams and wall plates raise its head. */
    public double crown() {
        return crown;
    }

    public Axis axis() {
        return axis;
    }

    public double length() {
        return axis.length();
    }

    /** Returns half its whole thickness. */
    public double half() {
        return half;
    }

    /** Returns the thickness of its structural layer. */
    public double core() {
        return wall.core().thickness();
    }

    public Space space() {
        return space;
    }

    public double bottom() {
        return elevation.bottom();
    }

    @Override
    public double top() {
        return elevation.top();
    }

    public double height() {
        return top() - bottom();
    }

    /** Returns whether it is masonry or concrete, or may be. */
    public boolean isSolid() {
        Material.Kind kind = wall.material().kind();
        return kind == Material.Kind.MASONRY || kind == Material.Kind.CONCRETE || kind == Material.Kind.UNKNOWN;
    }

    /** Returns whether it is a stud or frame wall. */
    public boolean isFramed() {
        return wall.material().kind() == Material.Kind.TIMBER || wall.material().kind() == Material.Kind.STEEL;
    }

    /** Returns whether it is insulation, tiles or render drawn as a wall, which can carry nothing. */
    public boolean isCoating() {
        return wall.material().kind() == Material.Kind.INSULATION
                || wall.material().kind() == Material.Kind.FINISH;
    }

    public Point middle() {
        return axis.pointAt(length() / 2);
    }

    public Point pointAt(int column) {
        return axis.pointAt(elevation.middle(column));
    }

    public Point directionAt(int column) {
        return axis.directionAt(elevation.middle(column));
    }

    public Point coreAt(double station) {
        double offset = wall.core().offset();
        return offset == 0
                ? axis.pointAt(station)
                : axis.pointAt(station).plus(axis.directionAt(station).left(), offset);
    }

    /** Returns how far a point lies to the left of the core's middle. */
    public double offsetOf(Point point, double station) {
        return axis.offsetOf(point, station) - wall.core().offset();
    }

    /** Returns how far a point is from its axis. */
    public double distanceTo(Point point) {
        return axis.pointAt(axis.stationOf(point)).distance(point);
    }

    /** Returns false if a point is surely further than a margin from it, which is quicker to tell than its distance. */
    public boolean isNear(Point point, double margin) {
        Envelope plan = space.plan();
        return point.x() >= plan.getMinX() - margin
                && point.x() <= plan.getMaxX() + margin
                && point.y() >= plan.getMinY() - margin
                && point.y() <= plan.getMaxY() + margin;
    }

    /** Returns the model's own opening at a place in the elevation. */
    public WallShape.@Nullable NamedOpening openingAt(double station, double z) {
        for (WallShape.NamedOpening opening : wall.shape().openings()) {
            Extent extent = opening.extent();
            if (station >= extent.from() && station <= extent.to() && z >= extent.bottom() && z <= extent.top()) {
                return opening;
            }
        }
        return null;
    }

    public boolean isSaidToHaveNoRoof() {
        return wall().options().text("roof", "").equals("none");
    }
}
