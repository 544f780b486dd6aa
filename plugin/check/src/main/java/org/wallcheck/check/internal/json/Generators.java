package org.wallcheck.check.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Makes JSON generators whose output has no "&lt;", so that it can neither end a script element nor open a comment. */
public final class Generators {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .characterEscapes(new NoMarkup())
            .rootValueSeparator((String) null)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private Generators() {}

    /** Returns a generator of UTF-8 that leaves the stream open. */
    public static JsonGenerator on(OutputStream out) throws IOException {
        return FACTORY.createGenerator(out);
    }

    /** Returns a text as such a generator writes it. */
    public static String quoted(String text) {
        StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
        JsonStringEncoder.getInstance().quoteAsString(text, quoted);
        return quoted.append('"').toString().replace("<", "\\u003C");
    }

    /** Returns a finite value times a scale, with halves rounded away from zero. */
    public static long scaled(double value, double scale) {
        return (long) (value * scale + (value < 0 ? -0.5 : 0.5));
    }

    private static final class NoMarkup extends CharacterEscapes {
        private static final long serialVersionUID = 1;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes['<'] = ESCAPE_STANDARD;
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int character) {
            return null;
        }
    }
}
