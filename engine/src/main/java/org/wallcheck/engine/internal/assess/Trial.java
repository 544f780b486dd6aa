package org.wallcheck.engine.internal.assess;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.model.Material;

/**
 * A wall calculated at one strength.
 *
 * @param calculations of its piers, then of its lintels, then of the wall as a whole
 * @param grade the one that it is calculated at; null if its strength is set
 * @param grades the weakest, middle and strongest of its material; empty if there are none to go by
 * @param doubt why the strength is a mere guess
 */
record Trial(
        Subject subject,
        List<Calculation> calculations,
        Material.@Nullable Grade grade,
        List<Material.Grade> grades,
        @Nullable String doubt) {}
