package org.wallcheck.engine.internal.system.precast;

import java.util.List;
import java.util.stream.Stream;
import org.wallcheck.engine.internal.code.ConcreteClass;
import org.wallcheck.engine.internal.system.BoughtLintel;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.internal.system.ShearWallChecks;
import org.wallcheck.engine.internal.system.concrete.CastConcrete;
import org.wallcheck.engine.internal.system.concrete.Reinforcement;
import org.wallcheck.engine.model.OptionKey;

/** The settings of a panel. */
final class PanelKeys {
    static final String CONCRETE = CastConcrete.CONCRETE;
    static final String REINFORCED = Reinforcement.REINFORCED;
    static final String DENSITY = "lightweight_density";
    static final String FORMING = "forming";
    static final String CAST_UPRIGHT = "cast_upright";
    static final String ERECTION = "erection";
    static final String JOINT = "joint";
    static final String NIBS = "nib_share";
    static final String VERTICAL_JOINT = "vertical_joint";
    static final String RING_BEAM = "ring_beam";
    static final String FLOOR_BEARING = "floor_bearing";

    /** Of a plank that the model stops at the wall's face, in m. */
    static final double USUAL_BEARING = 0.06;

    static final List<OptionKey> ALL = List.of(
            OptionKey.choice(
                    CONCRETE,
                    Stream.concat(ConcreteClass.NAMES.stream(), PanelConcrete.CLASSES.stream())
                            .toList(),
                    "strength class of the concrete, by EN 1992-1-1 or by the precast notes"),
            OptionKey.number(
                    DENSITY, 1000, 2000, "density in kg/m³ of lightweight aggregate concrete; ordinary by default"),
            OptionKey.flag(REINFORCED, "whether the panel has at least the least bars; plain by default"),
            OptionKey.choice(FORMING, Bn79.FORMINGS, "how the wall is made; precast by default"),
            OptionKey.flag(CAST_UPRIGHT, "whether the panel is cast upright, and so is evenly stiff; false by default"),
            OptionKey.choice(ERECTION, Bn79.ERECTIONS, "how panels are placed, to 8, 12 or 16 mm; other by default"),
            OptionKey.choice(JOINT, Joint.NAMES, "the horizontal joint; by default from the floors' bearings"),
            OptionKey.number(NIBS, 0.05, 1, "share of the planks' edge that rests on the wall; 1 by default"),
            OptionKey.choice(
                    VERTICAL_JOINT,
                    List.of("flat", "keyed", "flat-dowelled", "keyed-dowelled", "none"),
                    "the joint to cross walls, any of which but none holds the edge; flat by default"),
            OptionKey.choice(
                    RING_BEAM,
                    List.of("monolithic", "hidden", "none"),
                    "the ring beam at each floor; monolithic by default"),
            OptionKey.number(
                    FLOOR_BEARING, 0.01, 1, "how far floors rest on the wall, in m; by default as drawn, or 0.06"),
            Reinforcement.BARS_KEY,
            Reinforcement.COVER_KEY,
            ShearWallChecks.TIE_KEY,
            Heads.HELD_KEY,
            Heads.RING_BEAMS_KEY,
            Heads.TIED_BACK_KEY,
            BoughtLintel.BEARING_KEY);

    private PanelKeys() {}
}
