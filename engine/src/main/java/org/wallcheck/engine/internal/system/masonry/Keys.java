package org.wallcheck.engine.internal.system.masonry;

import java.util.List;
import org.wallcheck.engine.internal.code.NationalChoices;
import org.wallcheck.engine.internal.system.BoughtLintel;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.internal.system.ShearWallChecks;
import org.wallcheck.engine.model.OptionKey;

/** The settings of a masonry wall. */
final class Keys {
    static final String FK = "fk";
    static final String FB = "fb";
    static final String FM = "fm";
    static final String UNIT = "masonry_unit";
    static final String GROUP = "unit_group";
    static final String MORTAR = "mortar";
    static final String CONSTANT = "k_masonry";
    static final String LONGITUDINAL_JOINT = "longitudinal_joint";
    static final String CREEP = "creep";
    static final String FXK1 = "fxk1";
    static final String FXK2 = "fxk2";
    static final String FVK0 = "fvk0";
    static final String FILLED_PERPENDS = "filled_perpends";
    static final String TIED_LEAF = "tied_leaf";
    static final String K_TEF = "k_tef";
    static final String STIFFENED_BY = "stiffened_by";
    static final String CATEGORY = "unit_category";
    static final String EARTH_PRESSURE = "earth_pressure";
    static final String ACTIVE = "active";

    static final String FLOOR_BEARING = "floor_bearing";
    static final String FLOOR_JOINT = "floor_joint";
    static final String FIXED_EDGES = "fixed_edges";
    static final String WIND_POSTS = "wind_posts";
    static final String ARCHING = "arching";
    static final String PADSTONE = "padstone";

    static final List<OptionKey> ALL = List.of(
            OptionKey.number(FK, 0.3, 40, "characteristic compressive strength of the masonry in MPa"),
            OptionKey.number(
                    FB, 1, 200, "normalised strength of the units in MPa, which gives fk where that is not set"),
            OptionKey.number(FM, 0.5, 40, "strength of the mortar in MPa; 2.5 by default"),
            OptionKey.choice(UNIT, Unit.NAMES, "the kind of unit; by default from the material's name"),
            OptionKey.number(GROUP, 1, 4, "group of the units, 1 for solid ones; by default the weakest of their kind"),
            OptionKey.choice(
                    CATEGORY,
                    List.of("I", "II"),
                    "category of the units, where the annex's gamma_m goes by it; II by default"),
            OptionKey.choice(MORTAR, Unit.MORTARS, "the kind of mortar; general by default"),
            OptionKey.number(CONSTANT, 0.1, 1, "K in the formula for fk; by default the annex's"),
            OptionKey.flag(LONGITUDINAL_JOINT, "whether a mortar joint runs along the wall, which takes K times 0.8"),
            OptionKey.number(NationalChoices.GAMMA_M, 1, 4, "partial factor of the masonry; by default the annex's"),
            OptionKey.number(NationalChoices.K_E, 300, 1500, "E/fk; by default the annex's"),
            OptionKey.number(CREEP, 0, 4, "final creep coefficient; by default the highest for the kind of unit"),
            OptionKey.number(FXK1, 0, 2, "flexural strength in MPa for failure along the bed joints"),
            OptionKey.number(FXK2, 0.01, 3, "flexural strength in MPa for failure across the bed joints"),
            OptionKey.number(FVK0, 0, 1.5, "initial shear strength in MPa; by default that of table 3.4"),
            OptionKey.flag(FILLED_PERPENDS, "whether the upright joints are filled with mortar; open by default"),
            OptionKey.number(TIED_LEAF, 0, 0.5, "thickness in m of a second leaf tied to this one; none by default"),
            OptionKey.number(K_TEF, 0, 2, "E of the tied leaf over E of this one; 1 by default"),
            OptionKey.choice(
                    STIFFENED_BY,
                    List.of("none", "bearing", "all"),
                    "which cross walls of masonry or concrete are bonded or tied in; bearing by default"),
            ShearWallChecks.TIE_KEY,
            Heads.HELD_KEY,
            OptionKey.choice(
                    EARTH_PRESSURE,
                    List.of("at-rest", ACTIVE),
                    "of the soil; active if it is not compacted; at-rest by default"),
            Heads.RING_BEAMS_KEY,
            Heads.TIED_BACK_KEY,
            OptionKey.number(FLOOR_BEARING, 0.02, 1, "how far floors rest on the wall, in m; by default as drawn"),
            OptionKey.choice(
                    FLOOR_JOINT,
                    List.of("clamped", "pinned"),
                    "whether concrete floors clamp the wall; clamped by default"),
            OptionKey.flag(
                    FIXED_EDGES,
                    "whether the foot and edges at cross walls carry moment by the bond's tensile strength"),
            OptionKey.flag(WIND_POSTS, "whether posts or frames take the wind on openings to the floors"),
            OptionKey.flag(ARCHING, "whether the cross walls can take the thrust of a level arch under wind or soil"),
            OptionKey.number(PADSTONE, 0, 2, "length in m of padstones under beams and columns; none by default"),
            BoughtLintel.BEARING_KEY);

    private Keys() {}
}
