package org.wallcheck.engine.internal.system.precast;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.wallcheck.engine.internal.demand.SlabDemand;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.SlabShape;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Formula;

/** Lays planks over a slab, from one edge, and hands each the partitions' weight that it takes: precast notes 3.1.2. */
final class PlankLayout {
    /** A stiff panel rests on this share of the span at each end. */
    private static final double STIFF_ENDS = 0.2;

    private final SlabDemand slab;
    private final double span;
    private final double width;
    private final int count;
    private final Point along;
    private final Point across;
    private final double firstAcross;
    private final double firstAlong;
    private final double bay;
    private final Map<Long, PlankLoads> planks = new TreeMap<>();
    private final List<Figure> figures = new ArrayList<>();

    /** Takes the effective span and the planks' width, in m. */
    PlankLayout(SlabDemand slab, double span, double width) {
        this.slab = slab;
        this.span = span;
        this.width = width;
        along = slab.loads().direction();
        across = along.left();
        DoubleSummaryStatistics acrossRange = range(across);
        DoubleSummaryStatistics alongRange = range(along);
        firstAcross = acrossRange.getMin();
        firstAlong = alongRange.getMin();
        count = Math.max(1, (int) Math.ceil((acrossRange.getMax() - firstAcross) / width - 0.05));
        double length = alongRange.getMax() - firstAlong;
        bay = length / Math.max(1, Math.round(length / span));
        slab.partitions().forEach(this::place);
    }

    /** Returns one figure for each partition. */
    List<Figure> figures() {
        return figures;
    }

    /** Returns the greatest of a moment over all planks. */
    double greatest(ToDoubleFunction<PlankLoads> moment) {
        return planks.values().stream().mapToDouble(moment).max().orElse(0);
    }

    private void place(SlabDemand.Partition partition) {
        Axis axis = partition.wall().shape().axis();
        Point middle = axis.pointAt(axis.length() / 2);
        long row = (long) Math.floor((middle.dot(along) - firstAlong) / bay);
        double position = (middle.dot(across) - firstAcross) / width;
        // The effective span starts at the middle of the bearing, not of the support.
        double at = partition.fromSupport() + (span - slab.loads().span()) / 2;
        if (partition.alongSpan()) {
            placeAlong(partition, row, position, at);
            return;
        }
        double reach = axis.length() / 2 / width;
        int first = clamp((int) Math.floor(position - reach + 0.01));
        for (int plank = first; plank <= Math.max(first, clamp((int) Math.floor(position + reach - 0.01))); plank++) {
            plank(row, plank).addPoint(partition.perMetre(), at);
        }
        figures.add(new Figure(
                "partition-across",
                "Partition across the span: " + partition.wall().id().label(),
                PrecastPanel.NOTES + ", 3.1.2.1",
                partition.perMetre() * width,
                "kN",
                List.of(new Formula(
                        "P = p_s·b_h = {2}·{2} = {2} kN on a plank, {2} m from the support",
                        partition.perMetre(), width, partition.perMetre() * width, at))));
    }

    private void placeAlong(SlabDemand.Partition partition, long row, double position, double at) {
        double thickness = partition.wall().shape().thickness();
        int joint = (int) Math.round(position);
        boolean onJoint = joint > 0 && joint < count && Math.abs(position - joint) * width <= thickness / 2;
        boolean onEdge = partition.fromEdge() < width / 4 && (count == 1 || joint <= 0 || joint >= count);
        PartitionCase where = onEdge ? PartitionCase.C : onJoint ? PartitionCase.B : PartitionCase.A;
        int own = clamp(onJoint ? joint : (int) Math.floor(position));
        int inwards = onEdge && position > count / 2.0 ? -1 : 1;
        double[] shares = where.shares(span / width);
        double weight = partition.perMetre() * partition.length();
        boolean stiff = partition.wall().material().kind() == Material.Kind.CONCRETE
                && partition.length() > (1 - STIFF_ENDS) * span;
        double taken = 0;
        for (int i = 0; i < shares.length; i++) {
            int neighbour = own + (i - 2) * inwards;
            // A slab that is one plank has its neighbours in other elements. A wider one ends, and keeps their share.
            if (shares[i] == 0 || (count == 1 && neighbour != own)) {
                continue;
            }
            taken += clamp(neighbour) == own ? shares[i] : 0;
            PlankLoads plank = plank(row, clamp(neighbour));
            double load = shares[i] * weight / width;
            if (stiff) {
                plank.addLine(load / 2, 0, STIFF_ENDS * span);
                plank.addLine(load / 2, span, STIFF_ENDS * span);
            } else {
                plank.addLine(load, at, partition.length());
            }
        }
        figures.add(new Figure(
                "partition-along",
                "Partition along the span, case " + where + ": "
                        + partition.wall().id().label(),
                PrecastPanel.NOTES + ", 3.1.2.2",
                taken * partition.perMetre(),
                "kN/m",
                List.of(new Formula(
                        "l_h/b_h = {2}/{2} = {1}, so the plank under it takes {0} % of {2} kN/m",
                        span, width, span / width, 100 * taken, partition.perMetre()))));
    }

    private int clamp(int plank) {
        return Math.max(0, Math.min(count - 1, plank));
    }

    private PlankLoads plank(long row, int plank) {
        return planks.computeIfAbsent(row * count + plank, key -> new PlankLoads(span));
    }

    private DoubleSummaryStatistics range(Point direction) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (SlabShape.Plate plate : slab.slab().shape().plates()) {
            for (Coordinate corner : plate.plan().getExteriorRing().getCoordinates()) {
                range.accept(new Point(corner.x, corner.y).dot(direction));
            }
        }
        return range;
    }
}
