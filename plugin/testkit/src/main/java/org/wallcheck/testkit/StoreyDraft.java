package org.wallcheck.testkit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** A storey, which makes its elements. Heights are measured from its floor level. */
public final class StoreyDraft {
    private static final double RISER = 0.175;
    private static final double WAIST_HEIGHT = 0.18;

    final String key;
    final String name;
    final double elevation;
    final List<ElementDraft<?>> elements = new ArrayList<>();
    private final Map<String, Integer> namesakes = new HashMap<>();

    StoreyDraft(String key, String name, double elevation) {
        this.key = key;
        this.name = name;
        this.elevation = elevation;
    }

    /** Adds a wall centred on this axis, 0.2 m thick and 2.8 m high unless told otherwise. */
    public WallDraft wall(String wallName, double x0, double y0, double x1, double y1) {
        return add(new WallDraft(wallName, new Vec(x0, y0, 0), new Vec(x1 - x0, y1 - y0, 0)));
    }

    /** Adds a rectangular slab, 0.2 m thick and with its top at floor level unless told otherwise. */
    public SlabDraft slab(String slabName, double x0, double y0, double x1, double y1) {
        return slab(slabName, Prism.rectangle(x0, y0, x1, y1));
    }

    /** Adds a slab from x and y of each corner of its plan. */
    public SlabDraft slab(String slabName, double[] plan) {
        return add(new SlabDraft(slabName, plan.clone()));
    }

    /** Adds a beam whose underside is centred on this line. */
    public SolidDraft beam(
            String beamName, double x0, double y0, double x1, double y1, double underside, double width, double depth) {
        return bar("IFCBEAM", "BEAM", beamName, new Vec(x0, y0, underside), new Vec(x1 - x0, y1 - y0, 0), width, depth);
    }

    /** Adds a strip footing whose top is centred on this line. */
    public SolidDraft footing(
            String footingName, double x0, double y0, double x1, double y1, double top, double width, double depth) {
        return bar(
                "IFCFOOTING",
                "STRIP_FOOTING",
                footingName,
                new Vec(x0, y0, top - depth),
                new Vec(x1 - x0, y1 - y0, 0),
                width,
                depth);
    }

    /** Adds a square column that stands at floor level. */
    public SolidDraft column(String columnName, double x, double y, double side, double height) {
        Prism body = Prism.upright(Prism.rectangle(-side / 2, -side / 2, side / 2, side / 2), 0, height);
        return add(new SolidDraft("IFCCOLUMN", "COLUMN", columnName, new Vec(x, y, 0), Vec.X, body));
    }

    /** Adds a straight flight that climbs from floor level at the first point to the given rise at the second. */
    public SolidDraft stair(String stairName, double x0, double y0, double x1, double y1, double width, double rise) {
        Vec run = new Vec(x1 - x0, y1 - y0, 0);
        int steps = (int) Math.round(rise / RISER);
        double going = run.length() / steps;
        DoubleStream.Builder side = DoubleStream.builder();
        side.add(0)
                .add(0)
                .add(WAIST_HEIGHT * run.length() / rise)
                .add(0)
                .add(run.length())
                .add(rise - WAIST_HEIGHT);
        for (int step = steps; step > 0; step--) {
            double tread = rise * step / steps;
            side.add(step * going).add(tread).add((step - 1) * going).add(tread);
        }
        Prism body = Prism.across(side.build().toArray(), width);
        return add(new SolidDraft("IFCSTAIR", "STRAIGHT_RUN_STAIR", stairName, new Vec(x0, y0, 0), run.unit(), body));
    }

    private SolidDraft bar(
            String entity, String predefined, String barName, Vec start, Vec run, double width, double depth) {
        Prism body = new Prism(Vec.Y, Vec.Z, Vec.X, Prism.rectangle(-width / 2, 0, width / 2, depth), 0, run.length());
        return add(new SolidDraft(entity, predefined, barName, start, run.unit(), body));
    }

    private <T extends ElementDraft<T>> T add(T element) {
        int occurrence = namesakes.merge(element.name, 1, Integer::sum);
        elements.add(element);
        return element.guid(GlobalIds.of(key + "/" + element.name + "/" + occurrence));
    }
}
