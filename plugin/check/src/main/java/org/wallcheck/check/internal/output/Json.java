package org.wallcheck.check.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Options;

/** Streams JSON with rounded numbers, and with each item of the top-level lists on a line of its own. */
final class Json implements Closeable {
    private static final JsonFactory FACTORY = new JsonFactory().disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

    private final JsonGenerator out;
    private final char[] digits = new char[24];

    /** Writes the fields of one item. */
    @FunctionalInterface
    interface Fields<T> {
        void write(T item) throws IOException;
    }

    Json(OutputStream stream) throws IOException {
        out = FACTORY.createGenerator(stream).setPrettyPrinter(new Lines());
    }

    void begin() throws IOException {
        out.writeStartObject();
    }

    void begin(String name) throws IOException {
        out.writeObjectFieldStart(name);
    }

    void end() throws IOException {
        out.writeEndObject();
    }

    void beginList(String name) throws IOException {
        out.writeArrayFieldStart(name);
    }

    void endList() throws IOException {
        out.writeEndArray();
    }

    <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
        beginList(name);
        for (T item : items) {
            begin();
            fields.write(item);
            end();
        }
        endList();
    }

    <T> void texts(String name, List<T> items, Function<T, String> text) throws IOException {
        beginList(name);
        for (T item : items) {
            out.writeString(text.apply(item));
        }
        endList();
    }

    void text(String name, @Nullable String value) throws IOException {
        out.writeStringField(name, value);
    }

    void flag(String name, boolean value) throws IOException {
        out.writeBooleanField(name, value);
    }

    void number(String name, @Nullable Double value) throws IOException {
        number(name, value == null ? Double.NaN : value);
    }

    void number(String name, double value) throws IOException {
        out.writeFieldName(name);
        number(value);
    }

    void numbers(String name, double... values) throws IOException {
        out.writeFieldName(name);
        numbers(values);
    }

    void numbers(double... values) throws IOException {
        out.writeStartArray();
        for (double value : values) {
            number(value);
        }
        out.writeEndArray();
    }

    void options(String name, Options options) throws IOException {
        begin(name);
        for (Map.Entry<String, Object> option : options.values().entrySet()) {
            if (option.getValue() instanceof Number number) {
                number(option.getKey(), number.doubleValue());
            } else if (option.getValue() instanceof Boolean flag) {
                flag(option.getKey(), flag);
            } else {
                text(option.getKey(), option.getValue().toString());
            }
        }
        end();
    }

    // Four decimals, or six below 1: shorter and much faster than Double.toString, and free of rounding noise.
    private void number(double value) throws IOException {
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            out.writeNull();
            return;
        }
        if (size >= 1e14) {
            out.writeNumber(value);
            return;
        }
        int decimals = size < 1 ? 6 : 4;
        long scaled = Math.round(size * (size < 1 ? 1e6 : 1e4));
        boolean negative = value < 0 && scaled != 0;
        for (; decimals > 0 && scaled % 10 == 0; decimals--) {
            scaled /= 10;
        }
        int start = digits.length;
        for (int place = 0; place <= decimals || scaled > 0; place++) {
            if (place == decimals && decimals > 0) {
                digits[--start] = '.';
            }
            digits[--start] = (char) ('0' + scaled % 10);
            scaled /= 10;
        }
        if (negative) {
            digits[--start] = '-';
        }
        out.writeNumber(digits, start, digits.length - start);
    }

    @Override
    public void close() throws IOException {
        out.writeRaw('\n');
        out.close();
    }

    private static final class Lines extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        @Override
        public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
            out.writeRaw(',');
            breakAt(1, out);
        }

        @Override
        public void beforeArrayValues(JsonGenerator out) throws IOException {
            breakAt(2, out);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(',');
            breakAt(2, out);
        }

        private static void breakAt(int depth, JsonGenerator out) throws IOException {
            if (out.getOutputContext().getNestingDepth() == depth) {
                out.writeRaw('\n');
            }
        }
    }
}
