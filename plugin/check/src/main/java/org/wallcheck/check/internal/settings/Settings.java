package org.wallcheck.check.internal.settings;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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

    /** Returns these settings with further rules laid over their own. */
    public Settings with(List<Rule> further) {
        return new Settings(
                basis,
                groundLevel,
                python,
                Stream.concat(rules.stream(), further.stream()).toList(),
                given,
                titleBlock,
                lengthUnit);
    }
}
