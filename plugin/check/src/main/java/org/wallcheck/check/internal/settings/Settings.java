package org.wallcheck.check.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Basis;

/**
 * All the settings of a check, validated.
 *
 * @param groundLevel world z in m, or null to infer it
 * @param lengthUnit in place of the model's own, or null
 * @param given the keys outside rules that the user set, such as {@code loads.snow}
 */
public record Settings(
        Basis basis,
        @Nullable Double groundLevel,
        @Nullable String python,
        List<Rule> rules,
        Set<String> given,
        TitleBlock titleBlock,
        @Nullable LengthUnit lengthUnit) {

    /** Returns these settings with further rules before the one at an index. */
    public Settings inserting(int index, List<Rule> further) {
        List<Rule> all = new ArrayList<>(rules);
        all.addAll(index, further);
        return new Settings(basis, groundLevel, python, List.copyOf(all), given, titleBlock, lengthUnit);
    }
}
