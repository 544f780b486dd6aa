package org.wallcheck.engine.internal.system;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.Hanging;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Side;

/** See {@link Fixtures#pier}. */
public final class PierBuilder {
    private final double length;
    private final double height;
    private final List<CrossWall> crossWalls = new ArrayList<>();
    private final List<PointLoad> points = new ArrayList<>();
    private String id = "P1";
    private double from;
    private double bottom;
    private Pier.Head head = Pier.Head.CONCRETE;
    private boolean startsAtOpening;
    private boolean endsAtOpening;
    private double extraWidth;
    private HeadLoad load = HeadLoad.ZERO;
    private double selfWeight;
    private @Nullable Double aboveOffset;
    private double abovePlay;
    private @Nullable Floor left;
    private @Nullable Floor right;
    private double wind;
    private double backfill;
    private boolean grounded = true;
    private @Nullable Cause doubt;
    private @Nullable Hanging hanging;
    private @Nullable Extent stretch;

    PierBuilder(double length, double height) {
        this.length = length;
        this.height = height;
    }

    public PierBuilder at(String name, double station, double level) {
        id = name;
        from = station;
        bottom = level;
        grounded = level <= 0;
        return this;
    }

    public PierBuilder head(Pier.Head value) {
        head = value;
        return this;
    }

    /** Puts openings of these widths beside it; 0 for none. */
    public PierBuilder openings(double atStart, double atEnd) {
        startsAtOpening = atStart > 0;
        endsAtOpening = atEnd > 0;
        extraWidth = (atStart + atEnd) / 2;
        return this;
    }

    /** In a wall of two leaves it is in the left one. */
    public PierBuilder above(Actions actions, double offset) {
        load = new HeadLoad(actions, load.left(), load.right(), actions);
        aboveOffset = offset;
        return this;
    }

    public PierBuilder abovePlay(double value) {
        abovePlay = value;
        return this;
    }

    public PierBuilder left(Actions actions, @Nullable Floor floor) {
        load = new HeadLoad(load.above(), actions, load.right(), load.aboveLeft());
        left = floor;
        return this;
    }

    public PierBuilder right(Actions actions, @Nullable Floor floor) {
        load = new HeadLoad(load.above(), load.left(), actions, load.aboveLeft());
        right = floor;
        return this;
    }

    public PierBuilder selfWeight(double value) {
        selfWeight = value;
        return this;
    }

    public PierBuilder crossWall(CrossWall wall) {
        crossWalls.add(wall);
        return this;
    }

    /** Adds a load on the core's middle at the head. */
    public PierBuilder point(double station, double along, double across, Actions actions) {
        return point(station, along, across, 0, actions);
    }

    public PierBuilder point(double station, double along, double across, double offset, Actions actions) {
        Identity beam = new Identity(3000, "beam", "Beam", "Ground");
        points.add(new PointLoad(beam, station, bottom + height, along, across, offset, actions));
        return this;
    }

    public PierBuilder wind(double value) {
        wind = value;
        return this;
    }

    public PierBuilder backfill(double value) {
        backfill = value;
        return this;
    }

    public PierBuilder doubt(String value) {
        doubt = Cause.given(value);
        return this;
    }

    public PierBuilder hanging(Side side, Actions moment) {
        hanging = new Hanging(side, moment);
        return this;
    }

    public PierBuilder stretch(double start, double end) {
        stretch = new Extent(start, end, bottom, bottom + height);
        return this;
    }

    public Pier build() {
        Actions base = load.sum().plus(Actions.ofPermanent(selfWeight)).times(length);
        return new Pier(
                id,
                "Ground",
                new Extent(from, from + length, bottom, bottom + height),
                height,
                head,
                startsAtOpening,
                endsAtOpening,
                length,
                length + extraWidth,
                List.copyOf(crossWalls),
                load,
                load,
                selfWeight,
                aboveOffset,
                abovePlay,
                left,
                right,
                List.of(),
                List.copyOf(points),
                List.of(),
                wind,
                backfill,
                grounded,
                base,
                doubt,
                hanging,
                stretch);
    }
}
