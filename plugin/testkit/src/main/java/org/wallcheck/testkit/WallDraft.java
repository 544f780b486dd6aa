package org.wallcheck.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A straight wall. Openings are placed by their near edge along the axis and their sill above the wall's foot. */
public final class WallDraft extends ElementDraft<WallDraft> {
    private final Vec start;
    private final Vec run;
    private final List<Hole> holes = new ArrayList<>();
    private double thickness = 0.2;
    private double base;
    private double[] top;

    private record Hole(String kind, double[] outline, double depth, String filling) {}

    WallDraft(String name, Vec start, Vec run) {
        super("IFCWALL", "STANDARD", name);
        this.start = start;
        this.run = run;
        top = new double[] {0, 2.8, run.length(), 2.8};
    }

    public WallDraft thickness(double metres) {
        thickness = metres;
        return this;
    }

    double thickness() {
        return thickness;
    }

    /** Sets the layers, from the right of the axis to its left, and with them the thickness. */
    public WallDraft layers(Layer... rightToLeft) {
        layers = List.of(rightToLeft);
        return thickness(layers.stream().mapToDouble(Layer::thickness).sum());
    }

    /** Sets the foot's height above floor level. */
    public WallDraft base(double metres) {
        base = metres;
        return this;
    }

    public WallDraft height(double metres) {
        return sloped(metres, metres);
    }

    /** Gives the wall a top that runs straight from one height to another. */
    public WallDraft sloped(double atStart, double atEnd) {
        top = new double[] {0, atStart, run.length(), atEnd};
        return this;
    }

    /** Gives the wall a gable whose ridge is at mid-length. */
    public WallDraft gable(double eaves, double ridge) {
        top = new double[] {0, eaves, run.length() / 2, ridge, run.length(), eaves};
        return this;
    }

    /** Cuts an empty opening. */
    public WallDraft opening(double along, double sill, double width, double height) {
        return cut(new Hole("opening", Prism.rectangle(along, sill, along + width, sill + height), 0, ""));
    }

    /** Cuts an opening from the distance along and the height of each corner. */
    public WallDraft opening(double[] outline) {
        return cut(new Hole("opening", outline.clone(), 0, ""));
    }

    public WallDraft window(double along, double sill, double width, double height) {
        return cut(new Hole("window", Prism.rectangle(along, sill, along + width, sill + height), 0, "IFCWINDOW"));
    }

    public WallDraft door(double along, double width, double height) {
        return cut(new Hole("door", Prism.rectangle(along, 0, along + width, height), 0, "IFCDOOR"));
    }

    /** Cuts a niche or chase into the left face, or with a negative depth into the right one. */
    public WallDraft recess(double along, double sill, double width, double height, double depth) {
        return cut(new Hole("recess", Prism.rectangle(along, sill, along + width, sill + height), depth, ""));
    }

    private WallDraft cut(Hole hole) {
        holes.add(hole);
        return this;
    }

    /** The distance along and the height of each corner of the top edge. */
    double[] top() {
        return top;
    }

    double length() {
        return run.length();
    }

    @Override
    WallDraft self() {
        return this;
    }

    @Override
    Vec origin() {
        return start.plus(Vec.Z.times(base));
    }

    @Override
    Vec direction() {
        return run.unit();
    }

    @Override
    Prism body() {
        double[] foot = {length(), 0, 0, 0};
        return Prism.across(
                DoubleStream.concat(Arrays.stream(foot), Arrays.stream(top)).toArray(), thickness);
    }

    @Override
    List<Cut> cuts() {
        Prism body = body();
        List<Cut> cuts = new ArrayList<>();
        for (Hole hole : holes) {
            double from = hole.depth < 0 ? body.to() + hole.depth : body.from() - Cut.OVERSHOOT;
            double to = hole.depth > 0 ? body.from() + hole.depth : body.to() + Cut.OVERSHOOT;
            String label = name + " " + hole.kind + " " + (cuts.size() + 1);
            cuts.add(new Cut(label, body.with(hole.outline, from, to), hole.depth != 0, hole.filling));
        }
        return cuts;
    }
}
