package org.wallcheck.engine.internal.system.izoblok;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.ConcreteClass;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.code.ReinforcedSection;
import org.wallcheck.engine.internal.demand.Band;
import org.wallcheck.engine.internal.demand.Section;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.internal.system.ShearWallChecks;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Formula;

/** How an IZOBLOK wall is made: its block and its settings, each defaulting to the least that the guide allows. */
record Make(Block block, Options options) {
    static final String SYSTEM = "system";
    static final String CONCRETE = "concrete";
    static final String CORE = "core";
    static final String BLOCK_WEIGHT = "block_weight";
    static final String CONCRETE_VOLUME = "concrete_volume";
    static final String PLASTER = "plaster";
    static final String BARS = "bars";
    static final String JOINT = "joint";
    static final String PIER_FACTOR = "pier_factor";
    static final String FLOOR_BEARING = "floor_bearing";
    static final String LINTEL = "lintel";
    static final String LINTEL_BARS = "lintel_bars";
    static final String RING_BEAM = "ring_beam";
    static final String CHASES = "chases";
    static final String DIAPHRAGM = "diaphragm";
    static final String BRACED = "braced";
    static final String DETAILED = "detailed";

    static final List<String> WALL_BARS = List.of("none", "8@250", "10@250", "12@250", "14@250");
    static final List<String> BEAM_BARS = List.of("2x10", "2x12", "2x14", "2x16");
    static final String CUT = "cut";
    static final String FORMED = "formed";
    static final List<String> CHASE_KINDS = List.of(CUT, FORMED, "formed-reinforced");
    static final String PINNED = "pinned";
    static final String CLAMPED = "clamped";
    static final String FIXED = "fixed";
    static final String STIRRUPS = "stirrups";

    /** γ_b in kN/m³, 4.2. */
    static final double CONCRETE_WEIGHT = 23;

    /** From the core's face to the middle of its bars, in m. */
    static final double COVER = 0.03;

    static final List<OptionKey> KEYS = List.of(
            OptionKey.choice(CONCRETE, ConcreteClass.NAMES, "The class of the core. Default: C12/15."),
            OptionKey.number(CORE, 0.05, 0.45, "The core's thickness in m. Default: width - insulation - 0.08."),
            OptionKey.number(BLOCK_WEIGHT, 0.05, 0.6, "One block's weight in kN. Default: estimated from its width."),
            OptionKey.number(CONCRETE_VOLUME, 0.03, 0.45, "Concrete in m³ for each m² of wall. Default: 0.87 x core."),
            OptionKey.number(PLASTER, 0, 3, "The plaster on both faces in kN/m². Default: 0.5."),
            OptionKey.choice(BARS, WALL_BARS, "Upright bars at each face of the core, as mm at mm. Default: none."),
            OptionKey.choice(
                    JOINT,
                    List.of(PINNED, CLAMPED, FIXED),
                    "How floors meet the wall. Default: the worse of pinned and, under a wall above, clamped."),
            OptionKey.number(PIER_FACTOR, 0.3, 1, "The factor on a pier's section, from figure 24. Default: 0.7."),
            OptionKey.number(
                    FLOOR_BEARING, 0.03, 0.45, "The floor maker's bearing on the core, in m. Default: the whole core."),
            OptionKey.choice(
                    LINTEL,
                    List.of("plain", STIRRUPS),
                    "Whether lintels have ribs cut out and stirrups where shear needs them. Default: stirrups."),
            OptionKey.choice(LINTEL_BARS, BEAM_BARS, "A lintel's bars, at the top and at the bottom. Default: 2x10."),
            OptionKey.choice(
                    RING_BEAM, List.of("none", "2x10", "4x8", "4x10", "4x12"), "The ring beam's bars. Default: 4x10."),
            OptionKey.choice(CHASES, CHASE_KINDS, "How chases and niches are made. Default: cut, after casting."),
            OptionKey.flag(DIAPHRAGM, "Whether the floors spread load sideways. Default: true for concrete floors."),
            OptionKey.flag(BRACED, "Whether the building's bracing is shown by another calculation. Default: false."),
            OptionKey.flag(
                    DETAILED,
                    "Whether this calculation stands as the detailed assessment beyond the range of 1.1. Default: false."),
            ShearWallChecks.TIE_KEY,
            Heads.HELD_KEY,
            Heads.RING_BEAMS_KEY,
            Heads.TIED_BACK_KEY);

    /** A remedy that changes the block names it as the settings would, by its system. */
    static Make of(Block drawn, Options options) {
        return new Make(
                options.has(SYSTEM) ? Block.parse(options.text(SYSTEM, "")).orElse(drawn) : drawn, options);
    }

    static Make of(Wall wall) {
        return of(Block.parse(Objects.requireNonNull(wall.system())).orElseThrow(), wall.options());
    }

    double core() {
        return options.number(CORE, block.core());
    }

    /** Returns why the core cannot be built in the block, if it cannot. */
    Optional<Cause> refusal() {
        double room = (block.width() - block.insulation()) / 100.0;
        return Limits.below(core(), room)
                ? Optional.empty()
                : Optional.of(IzoblokCause.CORE_TOO_WIDE
                        .cause()
                        .with("core", core())
                        .with("block", block.designation())
                        .with("room", room));
    }

    /**
     * Returns the core in its place: behind the shell on one side, and the insulation and shell on the outer one. A
     * wall drawn thinner than its block lacks these first, and one drawn thicker has plaster on both faces.
     */
    Section section(Wall wall, @Nullable Side outside) {
        double drawn = wall.core().thickness();
        if (drawn <= core() + Block.ROUNDING) {
            return Section.solid(drawn);
        }
        double width = block.width() / 100.0;
        Band body = Band.around(0, drawn <= width + Block.PLASTER ? Math.min(drawn, width) : drawn);
        double shift = block.insulation() / 200.0 * Math.min(1, (drawn - core()) / (width - core()));
        Band core = Band.around(outside == null ? 0 : -outside.sign() * shift, core());
        return new Section(body, core, core, outside == null ? shift : 0);
    }

    ConcreteClass concrete() {
        return ConcreteClass.of(options.text(CONCRETE, "C12/15"));
    }

    /** Returns V in m³/m²: the columns, and the least links through the ribs. */
    double concreteVolume() {
        return options.number(CONCRETE_VOLUME, 0.87 * core());
    }

    double blockWeight() {
        return options.number(BLOCK_WEIGHT, block.weight());
    }

    double plaster() {
        return options.number(PLASTER, 0.5);
    }

    /** Returns the wall's weight in kN/m², 4.2. */
    double weight() {
        return 4 * blockWeight() + CONCRETE_WEIGHT * concreteVolume() + plaster();
    }

    Formula weightLine() {
        return new Formula(
                "Weight = 4·g_ts + V·γ_b + plaster = 4·{3} + {3}·23 + {2} = {2} kN/m²",
                blockWeight(), concreteVolume(), plaster(), weight());
    }

    String bars() {
        return options.text(BARS, "none");
    }

    /** Returns A_s at each face, in mm² for each m of wall. */
    double barArea() {
        int at = bars().indexOf('@');
        return at < 0 ? 0 : ReinforcedSection.barArea(Integer.parseInt(bars().substring(0, at))) / Block.MODULE;
    }

    /** Returns whether the bars reach the 0.2 % of EN 1992-1-1 9.6.2, below which a wall is only lightly reinforced. */
    boolean reinforced() {
        return 2 * barArea() >= 0.002 * Columns.SHARE * core() * 1e6;
    }

    boolean is(String key, String value) {
        return options.text(key, "").equals(value);
    }

    /** Returns the area in mm² of bars named as in 4x10. */
    static double area(String bars) {
        int x = bars.indexOf('x');
        return x < 0
                ? 0
                : Integer.parseInt(bars.substring(0, x))
                        * ReinforcedSection.barArea(Integer.parseInt(bars.substring(x + 1)));
    }
}
