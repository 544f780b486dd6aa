package org.wallcheck.check.internal.report;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Fills the Mustache templates among this package's resources. Every value is escaped. */
final class Templates {
    private static final Mustache.Compiler MUSTACHE = Mustache.compiler()
            .emptyStringIsFalse(true)
            .zeroIsFalse(true)
            .withFormatter(Templates::format)
            .withEscaper(Templates::escape)
            .withLoader(name -> new StringReader(resource("templates/" + name + ".html")));

    private Templates() {}

    /** Returns a template's markup. Its tags name methods of the view. */
    static String fill(String name, Object view) {
        return MUSTACHE.loadTemplate(name).execute(view);
    }

    static String resource(String name) {
        try (InputStream in = Templates.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("The report's " + name + " is missing from this build");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    // Mustache formats a section's value to see whether it is empty, and a view's record would print the whole result.
    private static String format(Object value) {
        return value instanceof Record ? value.getClass().getSimpleName() : String.valueOf(value);
    }

    // Mustache's own escaping lets control characters through, which HTML forbids.
    private static String escape(String text) {
        StringBuilder markup = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> markup.append("&amp;");
                case '<' -> markup.append("&lt;");
                case '>' -> markup.append("&gt;");
                case '"' -> markup.append("&quot;");
                default -> markup.append(c < ' ' && c != '\n' ? ' ' : c);
            }
        }
        return markup.toString();
    }
}
