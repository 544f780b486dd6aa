package org.wallcheck.engine.internal.input;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;

/** Checks settings against their keys. A setting that nothing reads would leave a default in force, unseen. */
final class OptionsCheck {
    private OptionsCheck() {}

    /** Throws for the first setting that none of the keys takes. The message begins with the settings' owner. */
    static void require(Options options, List<OptionKey> keys, Supplier<String> owner) {
        options.values().forEach((name, value) -> {
            List<OptionKey> named =
                    keys.stream().filter(key -> key.name().equals(name)).toList();
            if (named.isEmpty()) {
                throw new IllegalArgumentException(owner.get() + " has no setting \"" + name + "\"" + hint(name, keys));
            }
            if (named.stream().noneMatch(key -> takes(key, value))) {
                String shown = value instanceof String ? "\"" + value + "\"" : String.valueOf(value);
                throw new IllegalArgumentException(
                        owner.get() + ": " + name + " must be " + expected(named.get(0)) + ", not " + shown);
            }
        });
    }

    private static boolean takes(OptionKey key, @Nullable Object value) {
        return switch (key.type()) {
            case FLAG -> value instanceof Boolean;
            case NUMBER ->
                value instanceof Number number
                        && number.doubleValue() >= key.least()
                        && number.doubleValue() <= key.greatest();
            case TEXT ->
                value instanceof String
                        && (key.choices().isEmpty() || key.choices().contains(value));
        };
    }

    private static String expected(OptionKey key) {
        return switch (key.type()) {
            case FLAG -> "true or false";
            case NUMBER -> "a number from " + key.least() + " to " + key.greatest();
            case TEXT -> key.choices().isEmpty() ? "a text" : "one of " + String.join(", ", key.choices());
        };
    }

    private static String hint(String name, List<OptionKey> keys) {
        List<String> names = keys.stream().map(OptionKey::name).distinct().toList();
        return names.stream()
                .filter(known -> letters(known).equals(letters(name)))
                .findFirst()
                .map(known -> "; did you mean \"" + known + "\"?")
                .orElse("; it takes " + String.join(", ", names));
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }
}
