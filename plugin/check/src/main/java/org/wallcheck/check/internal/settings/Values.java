package org.wallcheck.check.internal.settings;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.model.OptionKey;

/** Validates values against their keys. Each message begins with the place that it is given. */
public final class Values {
    private static final int MOST_CHOICES_LISTED = 16;

    private Values() {}

    /** Returns the id of a wall system as it is registered. */
    public static String system(String id) throws WallcheckException {
        String known = choice(Keys.SYSTEM, id);
        if (known == null) {
            throw new WallcheckException("The wall system " + fault(Keys.SYSTEM, id));
        }
        return known;
    }

    /** Returns the value as the key takes it, or null if it does not. */
    public static @Nullable Object accepted(OptionKey key, Object value) {
        return switch (key.type()) {
            case FLAG -> value instanceof Boolean ? value : null;
            case NUMBER ->
                value instanceof Number number
                                && number.doubleValue() >= key.least()
                                && number.doubleValue() <= key.greatest()
                        ? Double.valueOf(number.doubleValue())
                        : null;
            case TEXT -> value instanceof String || value instanceof Number ? choice(key, plain(value)) : null;
        };
    }

    /** Returns the value as the first key of that name takes it. */
    static Object read(List<OptionKey> keys, String name, Object value, String place) throws WallcheckException {
        OptionKey first = null;
        for (OptionKey key : keys) {
            if (key.name().equals(name)) {
                Object accepted = accepted(key, value);
                if (accepted != null) {
                    return accepted;
                }
                first = first == null ? key : first;
            }
        }
        return read(Objects.requireNonNull(first), value, place);
    }

    static Object read(OptionKey key, Object value, String place) throws WallcheckException {
        Object accepted = accepted(key, value);
        if (accepted == null) {
            throw new WallcheckException(place + ": " + key.name() + " " + fault(key, value));
        }
        return accepted;
    }

    static String decimalComma(String number) {
        return "has a decimal comma in " + number + "; write " + number.replace(',', '.') + " with a point";
    }

    private static String fault(OptionKey key, Object value) {
        String shown = value instanceof String || value instanceof Number || value instanceof Boolean
                ? Toml.value(value)
                : "a list, table or date";
        if (key.type() == OptionKey.Type.FLAG) {
            return "must be true or false, not " + shown;
        }
        if (key.type() == OptionKey.Type.NUMBER) {
            if (value instanceof String text && text.strip().matches("[-+]?\\d+,\\d+")) {
                return decimalComma(text.strip());
            }
            return "must be a number from " + plain(key.least()) + " to " + plain(key.greatest()) + " ("
                    + key.description() + "), not " + shown + (value instanceof String ? " in quotes" : "");
        }
        if (key.choices().isEmpty()) {
            return "must be text in quotes, not " + shown;
        }
        String nearest = "did you mean " + Toml.value(Spelling.nearest(plain(value), key.choices())) + "?";
        return "cannot be " + shown + "; " + nearest
                + (key.choices().size() > MOST_CHOICES_LISTED && !key.equals(Keys.SYSTEM)
                        ? ""
                        : " The choices are " + String.join(", ", key.choices()) + ".");
    }

    private static @Nullable String choice(OptionKey key, String text) {
        // A maker has more blocks than are listed.
        if (key.equals(Keys.SYSTEM) && Engine.system(text).isPresent()) {
            return text;
        }
        for (String choice : key.choices()) {
            if (choice.equalsIgnoreCase(text.strip())) {
                return choice;
            }
        }
        return key.choices().isEmpty() ? text : null;
    }

    private static String plain(Object value) {
        return value instanceof Double number && number == Math.rint(number) && Math.abs(number) < 1e15
                ? Long.toString(number.longValue())
                : value.toString();
    }
}
