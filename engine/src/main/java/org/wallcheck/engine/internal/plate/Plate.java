package org.wallcheck.engine.internal.plate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Point;

/**
 * An elastic plate on props that only push. Pieces that touch act as one. It keeps its factors, so floors that are alike
 * should share one plate; only one thread at a time may settle it.
 */
public final class Plate {
    /** The factor of a grid with more nodes would take many seconds and hundreds of megabytes. */
    private static final int MOST_NODES = 150_000;

    private static final int MOST_PASSES = 30;
    /** Contact has settled when no prop is out by more than this share of its load, in pull or in missing push. */
    private static final double SETTLED = 0.01;
    /** A prop that carries next to nothing is measured against this share of what its springs would on average. */
    private static final double NEXT_TO_NOTHING = 0.1;
    /** Reactions that miss the load by more than this share come from a plate that is all but a mechanism. */
    private static final double BALANCED = 1e-6;

    private final List<Prop> props;
    private final Coverage coverage;
    private final Springs springs;
    private final int[] order;
    /** On all its springs. */
    private final Contact bedded;

    private Contact last;
    private volatile @Nullable Patterned patterned;

    private record Patterned(double[] forces, double[] gains) {}

    private Plate(List<Piece> pieces, List<Prop> props, Grid grid) throws Unsolvable {
        this.props = List.copyOf(props);
        coverage = new Coverage(pieces, grid);
        springs = new Springs(props, coverage);
        order = Dissection.of(grid, coverage.bending);
        BitSet all = new BitSet();
        all.set(0, springs.count);
        bedded = on(all);
        last = bedded;
    }

    /** Returns a plate on the grid that suits its size. */
    public static Plate of(List<Piece> pieces, List<Prop> props) throws Unsolvable {
        double area = 0;
        for (Piece piece : pieces) {
            area += piece.plan().getArea();
        }
        return of(pieces, props, Grid.sizeFor(area));
    }

    /** Returns a plate on cells of a size in m. */
    public static Plate of(List<Piece> pieces, List<Prop> props, double cell) throws Unsolvable {
        if (pieces.isEmpty() || !(cell > 0)) {
            throw new IllegalArgumentException("A plate needs a piece, and cells of some size");
        }
        Grid grid = Grid.over(pieces, props, cell);
        if ((grid.columns() + 2.0) * (grid.rows() + 2.0) > MOST_NODES) {
            throw new Unsolvable(Unsolvable.Why.TOO_LARGE);
        }
        return new Plate(pieces, props, grid);
    }

    /** Returns the size of its cells, in m. */
    public double cell() {
        return coverage.grid.size();
    }

    /** Returns the number of a prop's first spring. Its springs stand for equal lengths, and end at the next prop's. */
    public int firstSpring(int prop) {
        return springs.firsts[prop];
    }

    public Point placeOf(int spring) {
        return springs.places[spring];
    }

    /** Returns a case with no load in it yet. */
    public LoadCase loadCase() {
        return new LoadCase(coverage, springs);
    }

    /** Returns the plate held down on every spring, as if they could pull. */
    public Contact heldDown() {
        return bedded;
    }

    /** Returns the plate on the springs that a load presses it on. */
    public Contact settle(LoadCase load) throws Unsolvable {
        double total = load.total();
        // The floor above, if it is alike, is the best first guess.
        Contact contact = last;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            double[] deflections = contact.deflections(load.forces);
            double[] pushes = new double[springs.count];
            BitSet pressed = new BitSet();
            double carried = 0;
            for (int i = 0; i < springs.count; i++) {
                pushes[i] = springs.stiffness[i] * springs.probes[i].read(deflections);
                pressed.set(i, pushes[i] > 0);
                carried += contact.touching.get(i) ? pushes[i] : 0;
            }
            if (!(Math.abs(carried - total) <= BALANCED * Math.abs(total))) {
                throw new Unsolvable(Unsolvable.Why.TIPS);
            }
            if (isSettled(contact.touching, pushes, total)) {
                last = contact;
                return contact;
            }
            contact = pressed.equals(bedded.touching) ? bedded : on(pressed);
        }
        throw new Unsolvable(Unsolvable.Why.RESTLESS);
    }

    private boolean isSettled(BitSet touching, double[] pushes, double total) {
        for (int prop = 0; prop < props.size(); prop++) {
            double carried = 0;
            double wrong = 0;
            for (int i = springs.firsts[prop]; i < springs.firsts[prop + 1]; i++) {
                carried += touching.get(i) ? pushes[i] : 0;
                wrong += touching.get(i) == pushes[i] > 0 ? 0 : Math.abs(pushes[i]);
            }
            double least = NEXT_TO_NOTHING * total * (springs.firsts[prop + 1] - springs.firsts[prop]) / springs.count;
            if (wrong > SETTLED * Math.max(carried, least)) {
                return false;
            }
        }
        return true;
    }

    private Contact on(BitSet touching) throws Unsolvable {
        if (!springs.areSpread(touching)) {
            throw new Unsolvable(Unsolvable.Why.TIPS);
        }
        Stiffness stiffness = new Stiffness(coverage.bending);
        for (int i = touching.nextSetBit(0); i >= 0; i = touching.nextSetBit(i + 1)) {
            stiffness.add(springs.probes[i], springs.stiffness[i]);
        }
        return new Contact(springs, touching, Cholesky.of(stiffness, coverage.grid, order));
    }

    /**
     * Returns the kN that each spring gains if a free load is taken off wherever it relieves that stretch of the prop.
     * The load on just those places lifts the spring by as much. The plate is taken as held down.
     */
    public double[] patternGains(LoadCase free) {
        Patterned known = patterned;
        if (known == null || !Arrays.equals(known.forces, free.forces)) {
            double[] gains = free.isEmpty()
                    ? new double[springs.count]
                    : new Patterns(coverage, springs, props).gains(bedded, free.forces);
            known = new Patterned(free.forces.clone(), gains);
            patterned = known;
        }
        return known.gains.clone();
    }
}
