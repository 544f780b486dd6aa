package org.wallcheck.engine.internal.system.izoblok;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.Section;
import org.wallcheck.engine.internal.system.BlockPiers;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Design;
import org.wallcheck.engine.internal.system.FixCause;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.internal.system.Remedies;
import org.wallcheck.engine.internal.system.Remedy;
import org.wallcheck.engine.internal.system.Review;
import org.wallcheck.engine.internal.system.ShearSection;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.Unknown;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.internal.system.concrete.ConcreteShear;
import org.wallcheck.engine.internal.system.concrete.Mix;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Formula;

/** A wall of IZOBLOK shuttering blocks around a concrete core. */
public final class IzoblokSystem implements WallSystem {
    /** The usual blocks. {@link #named} resolves any other designation. */
    public static final List<IzoblokSystem> USUAL = Block.USUAL.stream()
            .map(block -> new IzoblokSystem(Block.PREFIX + block.designation(), block))
            .toList();

    private static final String LEAST_RING_BEAM = "4x10";

    private final String id;
    private final Block block;

    private IzoblokSystem(String id, Block block) {
        this.id = id;
        this.block = block;
    }

    /** Returns the system of an id in the form izoblok-width/insulation, in cm, with an optional /Z or /R. */
    public static Optional<WallSystem> named(String id) {
        return Block.parse(id).map(block -> new IzoblokSystem(id, block));
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return "IZOBLOK " + block.designation() + " shuttering blocks, " + Math.round(1000 * block.core()) + " mm core";
    }

    @Override
    public List<OptionKey> keys() {
        return Make.KEYS;
    }

    @Override
    public OptionalDouble weight(Options options) {
        return OptionalDouble.of(Make.of(block, options).weight());
    }

    @Override
    public Section section(Wall wall, @Nullable Side outside) {
        return Make.of(block, wall.options()).section(wall, outside);
    }

    @Override
    public Optional<Cause> refusal(Options options) {
        return Make.of(block, options).refusal();
    }

    @Override
    public List<Unknown> unknowns(Subject subject) {
        return BlockPiers.unknowns(subject);
    }

    @Override
    public List<Formula> materialValues(Subject subject) {
        Make make = Make.of(block, subject.options());
        double core = 1000 * make.core();
        List<Formula> lines = new ArrayList<>(List.of(make.weightLine()));
        lines.addAll(
                Mix.of(make.concrete(), subject.design().national()).values().subList(0, make.reinforced() ? 4 : 3));
        lines.add(new Formula("In its plane t = 210/250·{0} = {0} mm, of columns", core, Columns.SHARE * core));
        lines.add(new Formula(
                "t_v = (0.87 − 0.84)/(1 − 0.84)·{0} = {1} mm, of the links between them",
                core, Columns.LINKED * Columns.SHARE * core));
        return lines;
    }

    @Override
    public Calculation pier(Subject subject, Pier pier) {
        return new IzoblokPier(subject, Heads.restrained(subject, pier), bearings(subject)).check();
    }

    @Override
    public ShearSection shearSection(Subject subject, Pier pier) {
        Make make = Make.of(block, subject.options());
        Mix mix = Mix.of(make.concrete(), subject.design().national());
        return new ConcreteShear(mix, Columns.SHARE * make.core(), Columns.LINKED, false)
                .section(ConcreteShear.phi(pier, make.core()), make.reinforced() ? 2 * make.barArea() : 0);
    }

    @Override
    public Calculation lintel(Subject subject, Lintel lintel) {
        return new IzoblokLintel(subject, lintel, bearings(subject)).check();
    }

    @Override
    public Calculation wall(Subject subject) {
        Make make = Make.of(block, subject.options());
        Check ringBeam = Checks.limit(
                "ring-beam",
                "Least bars in the ring beam",
                Block.GUIDE + "3.5",
                Make.area(LEAST_RING_BEAM),
                Make.area(subject.options().text(Make.RING_BEAM, LEAST_RING_BEAM)),
                "mm²",
                List.of(new Formula("4 bars of 10 mm: in the course below beams or planks, or within a cast slab, which"
                        + " is dowelled to the core with 8@500")));
        double area = subject.wall().shape().area();
        double blocks = Math.ceil(4 * area - 1e-6);
        double volume = make.concreteVolume() * area;
        return new Calculation(
                subject.demand().bearing() ? List.of(ringBeam) : List.of(),
                List.of(
                        figure(
                                "self-weight",
                                "Weight of the wall",
                                "kN/m²",
                                "4·g_ts + V·γ_b + plaster = 4·{3} + {3}·23 + {2} = {2} kN/m²",
                                make.blockWeight(),
                                make.concreteVolume(),
                                make.plaster(),
                                make.weight()),
                        figure("blocks", "Blocks", "pcs", "4·{2} m² = {0}", area, blocks),
                        figure(
                                "concrete",
                                "Cast concrete",
                                "m³",
                                "{3}·{2} m² = {2} m³",
                                make.concreteVolume(),
                                area,
                                volume)));
    }

    @Override
    public List<Remedy> remedies(Subject subject, Pier pier) {
        List<Remedy> own = IzoblokRemedies.of(subject, pier, Make.of(block, subject.options()));
        return BlockPiers.andHolds(own, subject, pier);
    }

    @Override
    public List<Remedy> remedies(Subject subject, Lintel lintel) {
        return IzoblokRemedies.of(subject, lintel, Make.of(block, subject.options()));
    }

    @Override
    public List<Remedy> remedies(Subject subject) {
        return List.of(Remedies.setting(subject, FixCause.RING_BEAM_BARS, Make.RING_BEAM, LEAST_RING_BEAM));
    }

    @Override
    public Review review(List<Subject> walls, Design design) {
        return IzoblokReview.of(id, design.path());
    }

    private Bearings bearings(Subject subject) {
        return new Bearings(
                subject,
                Make.of(block, subject.options()),
                section(subject.wall(), subject.demand().outside()));
    }

    /** The formula's last value is the figure. */
    private static Figure figure(String id, String title, String unit, String template, double... values) {
        List<Formula> lines = List.of(new Formula(template, values));
        return new Figure(id, title, Block.GUIDE + "4.2", values[values.length - 1], unit, lines);
    }
}
