package org.wallcheck.ifc.internal.solid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.internal.step.Limits;
import org.wallcheck.ifc.internal.step.Unreadable;
import org.wallcheck.work.Cancellation;

/**
 * A solid less any number of cutters, in one pass. Each face is split where another solid's faces reach it, and a piece
 * is kept or dropped by probing just off its two sides, which settles touching and coplanar faces with no special case.
 *
 * <p>The BSP trees of Commons Geometry took 8 times the CPU time on 11,000 walls with a window each, and 37 times on a
 * slab with 900 holes, where they also gave 3.6 times the faces.
 */
public final class Difference {

    private static final double PARALLEL = 1 - 1e-6;

    private final Solid body;
    private final BoxTree<Cutter> cutters;
    private final double tolerance;
    private final List<Face> result = new ArrayList<>();
    private boolean changed;
    private long work;

    private record Cutter(Solid solid, int rank) implements Bounds.Bounded {
        @Override
        public Bounds bounds() {
            return solid.bounds();
        }
    }

    private record Piece(Face face, List<Face> blades) {}

    private Difference(Solid body, BoxTree<Cutter> cutters, double tolerance) {
        this.body = body;
        this.cutters = cutters;
        this.tolerance = tolerance;
    }

    /**
     * Returns what is left of each body, or throws {@link Unreadable} if that is not a closed solid.
     *
     * @param reach how far a cutter may stop short of a face and still go through it
     */
    public static List<Solid> of(List<Solid> bodies, List<Solid> cutters, double reach) {
        if (cutters.isEmpty()) {
            return bodies;
        }
        BoxTree<Solid> all = new BoxTree<>(cutters);
        List<Solid> left = new ArrayList<>(bodies.size());
        for (Solid body : bodies) {
            List<Cutter> near = new ArrayList<>();
            for (Solid cutter : all.near(body.bounds(), -Tolerances.POINT)) {
                near.add(new Cutter(reach > 0 ? extended(cutter, body, reach) : cutter, near.size()));
            }
            Solid rest = near.isEmpty() ? body : cut(body, new BoxTree<>(near));
            if (!rest.faces().isEmpty()) {
                left.add(rest);
            }
        }
        return left;
    }

    private static Solid cut(Solid body, BoxTree<Cutter> cutters) {
        for (double tolerance : Tolerances.COINCIDENT) {
            Difference difference = new Difference(body, cutters, tolerance);
            difference.run();
            if (!difference.changed) {
                return body;
            }
            Solid rest = new Solid(difference.result);
            Moments moments = Moments.of(rest);
            if (moments.closed() && moments.isFlat()) {
                return new Solid(List.of());
            }
            if (moments.closed() && moments.volume() > 0) {
                return rest;
            }
        }
        throw Unreadable.shape("cutting its openings or clippings left no closed solid");
    }

    private void run() {
        for (Face face : body.faces()) {
            List<Cutter> near = cutters.near(face.bounds(), 2 * tolerance);
            if (near.isEmpty()) {
                result.add(face);
                continue;
            }
            List<Face> blades = new ArrayList<>();
            for (Cutter cutter : near) {
                addBlades(face, cutter.solid(), blades);
            }
            changed |= !keep(face, blades, null, result);
        }
        List<Face> reveals = new ArrayList<>();
        for (Cutter cutter : cutters.near(body.bounds(), 0)) {
            for (Face face : cutter.solid().faces()) {
                if (face.bounds().meets(body.bounds(), 0)) {
                    addReveal(face, cutter, reveals);
                }
            }
        }
        for (Face reveal : reveals) {
            result.add(reveal.flipped());
            changed = true;
        }
    }

    private void addReveal(Face face, Cutter owner, List<Face> reveals) {
        List<Face> blades = new ArrayList<>();
        addBlades(face, body, blades);
        for (Cutter other : cutters.near(face.bounds(), 2 * tolerance)) {
            if (other.rank() != owner.rank()) {
                addBlades(face, other.solid(), blades);
            }
        }
        keep(face, blades, owner, reveals);
    }

    private void addBlades(Face face, Solid other, List<Face> blades) {
        for (Face blade : other.tree().near(face.bounds(), 2 * tolerance)) {
            if (blade.sides(face, tolerance) == 3 && face.sides(blade, -2 * tolerance) == 3) {
                blades.add(blade);
            }
        }
    }

    /** Adds the pieces of a face that bound the result, and tells whether that was all of it. */
    private boolean keep(Face face, List<Face> blades, @Nullable Cutter owner, List<Face> kept) {
        int before = kept.size();
        boolean whole = true;
        Deque<Piece> pieces = new ArrayDeque<>(4);
        pieces.push(new Piece(face, blades));
        while (!pieces.isEmpty()) {
            Piece piece = pieces.pop();
            List<Face> crossing = crossing(piece);
            if (!crossing.isEmpty()) {
                Face blade = crossing.remove(crossing.size() / 2);
                pieces.push(new Piece(piece.face().part(blade, 1, tolerance), crossing));
                pieces.push(new Piece(piece.face().part(blade, -1, tolerance), crossing));
            } else if (owner == null ? survives(piece.face()) : isReveal(piece.face(), owner)) {
                kept.add(piece.face());
            } else {
                whole = false;
            }
        }
        if (whole) {
            kept.subList(before, kept.size()).clear();
            kept.add(face);
        }
        return whole;
    }

    private List<Face> crossing(Piece piece) {
        work = Cancellation.counted(work, piece.blades().size() + 50L);
        if (work > Limits.STEPS) {
            throw Unreadable.shape("its openings or clippings are too intricate to cut");
        }
        List<Face> crossing = new ArrayList<>();
        for (Face blade : piece.blades()) {
            if (blade.bounds().meets(piece.face().bounds(), 2 * tolerance)
                    && blade.sides(piece.face(), tolerance) == 3) {
                crossing.add(blade);
            }
        }
        return crossing;
    }

    private boolean survives(Face piece) {
        return !isCut(piece.probe(-tolerance), Integer.MAX_VALUE, -1);
    }

    // Where the faces of two cutters coincide, the one of lower rank makes the reveal.
    private boolean isReveal(Face piece, Cutter owner) {
        double[] outer = piece.probe(tolerance);
        double[] inner = piece.probe(-tolerance);
        return body.contains(outer)
                && body.contains(inner)
                && !isCut(outer, Integer.MAX_VALUE, owner.rank())
                && !isCut(inner, owner.rank(), -1);
    }

    private boolean isCut(double[] point, int belowRank, int exceptRank) {
        for (Cutter cutter : cutters.near(Bounds.of(point), 0)) {
            work += 10;
            if (cutter.rank() < belowRank
                    && cutter.rank() != exceptRank
                    && cutter.solid().contains(point)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the cutter with each face that lies just under a parallel face of the body moved out to it. */
    private static Solid extended(Solid cutter, Solid body, double reach) {
        Solid extended = cutter;
        for (int i = 0; i < extended.faces().size(); i++) {
            Face face = extended.faces().get(i);
            for (Face skin : body.tree().near(face.bounds(), reach)) {
                double depth = -skin.height(face.points, 0);
                if (face.cosine(skin) > PARALLEL
                        && depth > Tolerances.POINT
                        && depth <= reach
                        && body.contains(face.probe(depth / 2))
                        && !body.contains(face.probe(depth + Tolerances.FLAT))) {
                    extended = pushed(extended, face, depth);
                    break;
                }
            }
        }
        return extended.equals(cutter) || Moments.of(extended).closed() ? extended : cutter;
    }

    private static Solid pushed(Solid cutter, Face face, double depth) {
        List<Face> faces = new ArrayList<>();
        for (Face other : cutter.faces()) {
            double[] ring = other.points.clone();
            for (int i = 0; i < ring.length; i += 3) {
                if (Math.abs(face.height(ring, i)) <= Tolerances.FLAT) {
                    ring[i] += depth * face.nx;
                    ring[i + 1] += depth * face.ny;
                    ring[i + 2] += depth * face.nz;
                }
            }
            Face.add(ring, faces);
        }
        return new Solid(faces);
    }
}
