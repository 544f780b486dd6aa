package org.wallcheck.check.internal.questions;

import java.util.List;
import java.util.Map;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Resolution;

/** The words of the questions. Those about one detail are in {@link DetailQuestions}. */
enum QuestionCause implements Cause.Kind {
    THICKNESS,
    THICKNESSES,
    INNER_WALLS,
    OUTER_WALLS,
    ANY_WALLS,
    NAMED_WALLS,
    ONE,
    SEVERAL,
    WHY_ONE,
    WHY_MANY,
    WHY_OWN,
    WHY_FOUND,
    SITE,
    SITE_WHY,
    SITE_OPTION,
    MATERIAL,
    STRENGTH,
    CLASS,
    BLOCKS,
    ENOUGH_FOR_ALL,
    ENOUGH_FOR_SOME,
    ENOUGH_FOR_NONE,
    SETTING,
    VALUE,
    CORE,
    CORE_OPTION,
    SPAN,
    LONG_SPAN,
    SLAB_SETTING,
    ALONG_X,
    ALONG_Y,
    AT_AN_ANGLE,
    AS_TAKEN,
    BUILDING,
    BRACING_ELSEWHERE,
    GROUND,
    GROUND_OPTION,
    SLAB_MATERIAL,
    ROOF,
    LIGHT_ROOF,
    CONCRETE_ROOF,
    NO_ROOF,
    WEIGHT,
    SOLID_CONCRETE,
    SOLID_TIMBER,
    FURNISHING,
    ENGINEER,
    MODEL,
    ELSEWHERE,
    REFERENCE,
    UNREAD,
    SECOND_READER,
    BEARING,
    BEARING_WHY,
    ALL_BEAR,
    NO_WALLS;

    static final String AREA = "question";

    @Override
    public String area() {
        return AREA;
    }

    /** Returns the words that the catalogue has under a name which is made of a setting's. */
    static Cause named(String name) {
        return new Cause(AREA + "." + name.replace('_', '-'), List.of(), Map.of(), Resolution.NONE);
    }
}
