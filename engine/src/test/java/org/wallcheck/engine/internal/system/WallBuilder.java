package org.wallcheck.engine.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.engine.result.WallLoads;

/** See {@link Fixtures#wall}. */
public final class WallBuilder {
    private final @Nullable String system;
    private final double thickness;
    private final List<Pier> piers = new ArrayList<>();
    private final List<Lintel> lintels = new ArrayList<>();
    private final List<Extent> penetrations = new ArrayList<>();
    private final List<WallShape.Recess> recesses = new ArrayList<>();
    private int key = 1;
    private Point start = new Point(0, 0);
    private Point end = new Point(5, 0);
    private double height = 3;
    private Material material = Fixtures.MASONRY;
    private Options options = Options.NONE;
    private String fireRating = "";
    private @Nullable Side outside;
    private @Nullable String doubt;
    private boolean bearing = true;
    private boolean unsupported;

    WallBuilder(@Nullable String system, double thickness) {
        this.system = system;
        this.thickness = thickness;
    }

    public WallBuilder key(int value) {
        key = value;
        return this;
    }

    public WallBuilder placed(Point from, Point to, double wallHeight) {
        start = from;
        end = to;
        height = wallHeight;
        return this;
    }

    public WallBuilder material(Material value) {
        material = value;
        return this;
    }

    /** Adds options from keys and values in turn. */
    public WallBuilder options(Object... pairs) {
        options = options.with(Fixtures.options(pairs));
        return this;
    }

    public WallBuilder fireRating(String value) {
        fireRating = value;
        return this;
    }

    public WallBuilder outside(Side value) {
        outside = value;
        return this;
    }

    public WallBuilder doubt(String value) {
        doubt = value;
        return this;
    }

    public WallBuilder notBearing() {
        bearing = false;
        return this;
    }

    public WallBuilder unsupported() {
        unsupported = true;
        return this;
    }

    public WallBuilder withOnly(Pier pier) {
        piers.clear();
        return with(pier);
    }

    public WallBuilder with(Pier pier) {
        piers.add(pier);
        return this;
    }

    public WallBuilder with(Lintel lintel) {
        lintels.add(lintel);
        return this;
    }

    public WallBuilder with(WallShape.Recess recess) {
        recesses.add(recess);
        return this;
    }

    public WallBuilder penetration(Extent hole) {
        penetrations.add(hole);
        return this;
    }

    public Wall build() {
        double length = start.distance(end);
        Box bounds = new Box(
                Math.min(start.x(), end.x()),
                Math.min(start.y(), end.y()),
                0,
                Math.max(start.x(), end.x()),
                Math.max(start.y(), end.y()),
                height);
        WallShape shape = new WallShape(
                new Axis(List.of(start, end)),
                thickness,
                List.of(new WallShape.Trapezoid(0, length, 0, 0, height, height)),
                List.of(),
                List.copyOf(recesses),
                bounds,
                length * height * thickness,
                doubt);
        return new Wall(
                new Identity(key, "wall-" + key, "Wall " + key, "Ground"),
                shape,
                new Wall.Core(thickness, 0),
                material,
                system,
                bearing,
                outside != null,
                material.unitWeight() * shape.volume(),
                fireRating,
                options);
    }

    public WallDemand demand() {
        return new WallDemand(
                build(),
                bearing,
                Cause.given(bearing ? "It is set to bear." : "It is set not to bear."),
                outside,
                List.copyOf(piers),
                List.copyOf(lintels),
                List.copyOf(penetrations),
                WallLoads.NONE,
                unsupported,
                Map.of());
    }

    /** Returns the wall alone in a building, under the default basis. */
    public Subject subject() {
        WallDemand demand = demand();
        return new Subject(demand, options, thickness, Fixtures.design(Basis.DEFAULT, List.of(demand), List.of()));
    }

    /** Returns the same with every load factor 1. */
    public Subject unfactored() {
        Subject subject = subject();
        return new Subject(subject.demand(), options, thickness, Fixtures.unfactored(subject.design()));
    }
}
