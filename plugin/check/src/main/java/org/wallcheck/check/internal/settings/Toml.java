package org.wallcheck.check.internal.settings;

/** Writes lines of settings for people to copy. */
public final class Toml {
    private Toml() {}

    public static String line(String key, Object value) {
        return key + " = " + value(value);
    }

    /** Returns a String, Boolean or Number as TOML spells it. */
    public static String value(Object value) {
        if (!(value instanceof String text)) {
            return value instanceof Double number && Math.abs(number) < 1e6
                    ? Double.toString(Math.round(number * 1000) / 1000.0)
                    : value.toString();
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                quoted.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
