package org.wallcheck.engine.internal.path.share;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Bearing;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.internal.plate.Piece;
import org.wallcheck.engine.internal.plate.Prop;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Wall;

/** Gives each support of a plate its stiffness. Moduli are in kN/m². */
final class Props {
    /** Of masonry and block walls whatever their grade, so that loads do not move while a strength is sought. */
    private static final double MASONRY = 5e6;

    /** Of a stud wall, over its whole thickness. */
    private static final double FRAMED = 1e6;

    private static final double STEEL = 210e6;
    private static final double TIMBER = 11e6;

    /** The systems whose walls are concrete through and through. */
    private static final Set<String> CONCRETE_WALLS = Set.of("concrete", "precast-panel");

    /** kN/m for each m of an ordinary wall. It stands in where a beam is seated, and for another slab's edge. */
    private static final double ORDINARY = 400_000;

    private Props() {}

    static Prop of(Connections connections, Support support, Deck deck) {
        if (support.part() instanceof Panel wall) {
            double stiffness =
                    modulus(wall) * Math.max(wall.core(), 0.01) / Math.max(wall.height(), Tolerance.FLOOR_ZONE);
            return Prop.line(support.start(), support.end(), stiffness);
        }
        if (support.part() instanceof Bar post && support.isPoint()) {
            double height = Math.max(post.top() - post.bottom(), Tolerance.FLOOR_ZONE);
            double section = Math.max(post.carrier().shape().volume() / height, 1e-4);
            return Prop.point(support.start(), modulus(post) * section / height);
        }
        if (support.part() instanceof Bar beam
                && !connections.of(beam).bearings().isEmpty()) {
            double[] seats = seats(connections.of(beam).bearings(), beam.stationOf(support.start()));
            return Prop.beam(support.start(), support.end(), rigidity(beam, deck), seats, ORDINARY);
        }
        return Prop.line(support.start(), support.end(), ORDINARY);
    }

    private static double modulus(Panel panel) {
        Wall wall = panel.wall();
        boolean concrete = wall.system() == null
                ? wall.material().kind() == Material.Kind.CONCRETE
                : CONCRETE_WALLS.contains(wall.system());
        return concrete ? Piece.MODULUS : wall.system() == null && panel.isFramed() ? FRAMED : MASONRY;
    }

    private static double modulus(Bar bar) {
        return switch (bar.carrier().material().kind()) {
            case STEEL -> STEEL;
            case TIMBER -> TIMBER;
            case MASONRY -> MASONRY;
            default -> Piece.MODULUS;
        };
    }

    /** Returns EI in kNm². A concrete beam under the slab is cast with it, and so reaches up to its top. */
    private static double rigidity(Bar beam, Deck deck) {
        Material.Kind kind = beam.carrier().material().kind();
        double depth = Math.max(beam.depth(), 0.01);
        if (kind == Material.Kind.STEEL) {
            // The radius of gyration of a rolled I section is about 0.41 of its depth.
            return STEEL * Math.max(beam.carrier().shape().volume() / beam.length(), 1e-4) * depth * depth / 6;
        }
        depth += kind == Material.Kind.TIMBER
                ? 0
                : Rounding.clamp(deck.top() - beam.top(), 0, deck.plate().depth());
        return modulus(beam) * Math.max(beam.width(), 0.01) * depth * depth * depth / 12;
    }

    /** Returns where a beam rests, from a station on: all along each bearing, since it does not span there. */
    private static double[] seats(List<Bearing> bearings, double origin) {
        DoubleStream.Builder seats = DoubleStream.builder();
        for (Bearing bearing : bearings) {
            int parts = Rounding.parts(bearing.end() - bearing.start(), Tolerance.BEARING);
            for (int part = 0; part <= parts; part++) {
                seats.add(bearing.start() + (bearing.end() - bearing.start()) * part / parts - origin);
            }
        }
        return seats.build().sorted().distinct().toArray();
    }
}
