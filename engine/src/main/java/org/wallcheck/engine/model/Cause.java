package org.wallcheck.engine.model;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Why something fails, is in doubt or was assumed. Programs read its code and figures; {@link #text()} words it for people.
 *
 * @param code such as {@code path.no-floor}; the same in every release and language
 * @param elements the other elements that it blames, the chief one first
 * @param figures by name: numbers, names, identities, causes and lists of them
 */
public record Cause(String code, List<Identity> elements, Map<String, Object> figures, Resolution resolution) {
    /** The code of a cause that a caller gave in its own words. */
    public static final String GIVEN = "caller.given";

    /** A kind of cause. Each area of the product has an enum of them, and a file in the catalogue of wording. */
    public interface Kind {
        /** Returns the part of the code before the point, which also names the catalogue's file. */
        String area();

        String name();

        default Resolution resolution() {
            return Resolution.NONE;
        }

        default String code() {
            return Codes.of(this);
        }

        default Cause cause() {
            return new Cause(code(), List.of(), Map.of(), resolution());
        }
    }

    public Cause {
        elements = List.copyOf(elements);
        figures = Map.copyOf(figures);
    }

    /** Returns a cause in a caller's own words. */
    public static Cause given(String text) {
        return new Cause(GIVEN, List.of(), Map.of("text", text), Resolution.NONE);
    }

    public boolean is(Kind kind) {
        return code.equals(kind.code());
    }

    /** Returns this cause with one more figure. */
    public Cause with(String name, Object figure) {
        Map<String, Object> more = new HashMap<>(figures);
        more.put(name, figure);
        return new Cause(code, elements, more, resolution);
    }

    public Cause blaming(List<Identity> blamed) {
        return new Cause(code, blamed, figures, resolution);
    }

    public Cause resolvedBy(Resolution remedy) {
        return new Cause(code, elements, figures, remedy);
    }

    /** Returns the cause in English. */
    public String text() {
        return text(Locale.ENGLISH);
    }

    /** Returns the cause in a language, or in English where the catalogue lacks that. */
    public String text(Locale language) {
        return Catalogue.word(this, code, language);
    }

    /** Returns another of the cause's wordings, such as an assumption's "subject", or else its text. */
    public String text(String part, Locale language) {
        String key = code + "." + part;
        return Catalogue.word(this, Catalogue.has(key) ? key : code, language);
    }
}
