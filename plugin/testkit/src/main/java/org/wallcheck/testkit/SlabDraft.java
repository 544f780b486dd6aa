package org.wallcheck.testkit;

import java.util.ArrayList;
import java.util.List;

/** A flat or pitched slab with plumb edges. Its level is given at the first corner of its plan. */
public final class SlabDraft extends ElementDraft<SlabDraft> {
    private final double[] plan;
    private final List<double[]> holes = new ArrayList<>();
    private double thickness = 0.2;
    private double level;
    private boolean levelIsTop = true;
    private double risePerX;
    private double risePerY;

    SlabDraft(String name, double[] plan) {
        super("IFCSLAB", "FLOOR", name);
        this.plan = plan;
    }

    /** Sets the thickness, square to the slope. */
    public SlabDraft thickness(double metres) {
        thickness = metres;
        return this;
    }

    /** Sets the layers, from the bottom up, and with them the thickness. */
    public SlabDraft layers(Layer... bottomUp) {
        layers = List.of(bottomUp);
        return thickness(layers.stream().mapToDouble(Layer::thickness).sum());
    }

    public SlabDraft top(double height) {
        level = height;
        levelIsTop = true;
        return this;
    }

    public SlabDraft underside(double height) {
        level = height;
        levelIsTop = false;
        return this;
    }

    /** Makes it a pitched roof that rises by so much for each metre in x and in y. */
    public SlabDraft pitched(double perX, double perY) {
        risePerX = perX;
        risePerY = perY;
        return predefinedType("ROOF");
    }

    public SlabDraft hole(double x0, double y0, double x1, double y1) {
        holes.add(Prism.rectangle(x0, y0, x1, y1));
        return this;
    }

    private double plumbThickness() {
        return thickness * new Vec(risePerX, risePerY, 1).length();
    }

    @Override
    SlabDraft self() {
        return this;
    }

    @Override
    Vec origin() {
        double underside = levelIsTop ? level - plumbThickness() : level;
        return Vec.Z.times(underside - risePerX * plan[0] - risePerY * plan[1]);
    }

    @Override
    Vec direction() {
        return Vec.X;
    }

    @Override
    Prism body() {
        return new Prism(new Vec(1, 0, risePerX), new Vec(0, 1, risePerY), Vec.Z, plan, 0, plumbThickness());
    }

    @Override
    List<Cut> cuts() {
        Prism body = body();
        List<Cut> cuts = new ArrayList<>();
        for (double[] hole : holes) {
            Prism cutter = body.with(hole, -Cut.OVERSHOOT, body.to() + Cut.OVERSHOOT);
            cuts.add(new Cut(name + " hole " + (cuts.size() + 1), cutter, false, ""));
        }
        return cuts;
    }
}
