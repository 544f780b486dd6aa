package org.wallcheck.engine.internal.system;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.Combinations;
import org.wallcheck.engine.internal.code.NationalChoices;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.SlabDemand;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.SlabShape;
import org.wallcheck.engine.model.Storey;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Equilibrium;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Load;

/** Builds demands by hand, so that a system can be tested without a load path. Lengths are in m, loads in kN/m. */
public final class Fixtures {
    public static final Material MASONRY = new Material("clay", "Brick", Material.Kind.MASONRY, 18, List.of());
    public static final Material CONCRETE = new Material("concrete", "Concrete", Material.Kind.CONCRETE, 25, List.of());

    private Fixtures() {}

    /** Returns options from keys and values in turn. Whole numbers become doubles, as in settings. */
    public static Options options(Object... pairs) {
        Map<String, Object> values = new HashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            values.put((String) pairs[i], pairs[i + 1] instanceof Number n ? (Object) n.doubleValue() : pairs[i + 1]);
        }
        return new Options(values);
    }

    /** Returns actions whose imposed load is not reduced and has ψ0 = 0.7. */
    public static Actions actions(double permanent, double imposed) {
        return new Actions(permanent, imposed, imposed, 0.7 * imposed, 0);
    }

    /** Returns a design with the one combination that leaves every action as it is, for examples in design values. */
    public static Design unfactored(Design design) {
        return new Design(
                design.path(), List.of(new Combination("as given", 1, 1, 0, 1, 1, 1, 1, false)), design.national());
    }

    public static Design design(Basis basis, List<WallDemand> walls, List<SlabDemand> slabs) {
        Options national = NationalChoices.of(basis.annex(), basis.national());
        return new Design(path(basis, walls, slabs), Combinations.of(national), national);
    }

    public static LoadPath path(Basis basis, List<WallDemand> walls, List<SlabDemand> slabs) {
        Building building = new Building(
                List.of(new Storey("Ground", 0)),
                0,
                walls.stream().map(WallDemand::wall).toList(),
                slabs.stream().map(SlabDemand::slab).toList(),
                List.of(),
                List.of());
        Equilibrium none = new Equilibrium(Load.ZERO, Load.ZERO, Load.ZERO);
        return new LoadPath(building, basis, walls, slabs, none, List.of(), List.of(), List.of());
    }

    public static Slab slab(int key, double length, double width, double thickness, Options options) {
        Polygon plan = (Polygon) new GeometryFactory().toGeometry(new Envelope(0, length, 0, width));
        SlabShape shape = new SlabShape(
                List.of(new SlabShape.Plate(plan, new Point(0, 0), 3, new Point(0, 0), thickness)),
                new Box(0, 0, 3, length, width, 3 + thickness),
                length * width * thickness);
        Identity id = new Identity(key, "slab-" + key, "Slab " + key, "Ground");
        return new Slab(
                id, shape, CONCRETE, 25 * shape.volume(), null, null, null, null, null, null, null, null, options);
    }

    /** Returns a 200 mm one-way concrete floor that ends on the wall. */
    public static Floor floor(double span, double bearing, boolean continuous, Actions area) {
        return new Floor(
                slab(1000, span, 5, 0.2, Options.NONE), span, false, 0.2, bearing, false, continuous, false, area);
    }

    public static CrossWall crossWall(double station, double thickness, double length) {
        return new CrossWall(wall("masonry", thickness).key(2000).build(), true, station, length);
    }

    /** Returns the check with an id, and fails if there is none. */
    public static Check check(Calculation calculation, String id) {
        return calculation.checks().stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No check " + id + " in " + calculation.checks()));
    }

    public static Figure figure(List<Figure> figures, String id) {
        return figures.stream()
                .filter(figure -> figure.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No figure " + id + " in " + figures));
    }

    /** Starts a weightless, unloaded inner pier under a concrete floor. */
    public static PierBuilder pier(double length, double height) {
        return new PierBuilder(length, height);
    }

    /** Starts a weightless lintel from station 1, with 0.5 m of wall at each end, over a 1.2 m high opening. */
    public static LintelBuilder lintel(double span, double depth) {
        return new LintelBuilder(span, depth);
    }

    /** Starts a bearing inner wall along the x axis, 5 m long and 3 m high. */
    public static WallBuilder wall(@Nullable String system, double thickness) {
        return new WallBuilder(system, thickness);
    }

    /** Returns the default basis with another annex and wind. */
    public static Basis basis(String annex, Options national, double wind) {
        Basis usual = Basis.DEFAULT;
        return new Basis(
                annex,
                national,
                usual.category(),
                null,
                null,
                usual.finishes(),
                usual.roofFinishes(),
                usual.snow(),
                wind,
                usual.reduction(),
                usual.soil(),
                usual.gap());
    }
}
