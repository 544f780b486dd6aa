package org.wallcheck.check.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.json.Generators;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Formula;

/** Streams JSON with rounded numbers, and with each item of the top-level lists on a line of its own. */
final class Json implements Closeable {
    private final JsonGenerator out;
    private final WordedLines lines = new WordedLines();

    /** Writes the fields of one item. */
    @FunctionalInterface
    interface Fields<T> {
        void write(T item) throws IOException;
    }

    Json(OutputStream stream) throws IOException {
        out = Generators.on(stream).setPrettyPrinter(new ItemsOnLines());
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

    void formulas(List<Formula> formulas) throws IOException {
        beginList("formulas");
        for (Formula formula : formulas) {
            out.writeRawValue(lines.of(formula));
        }
        endList();
    }

    /** Writes a cause in words, for people, and by its code, for programs. */
    void reason(@Nullable Cause cause) throws IOException {
        text("reason", cause == null ? null : cause.text());
        text("code", cause == null ? null : cause.code());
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

    // Four decimals, or six below 1, with no zeros at the end: short, and free of rounding noise.
    private void number(double value) throws IOException {
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            out.writeNull();
        } else if (size >= 1e14) {
            out.writeNumber(value);
        } else if (value == Math.rint(value)) {
            out.writeNumber((long) value);
        } else {
            String digits = Formula.number(value, size < 1 ? 6 : 4);
            int end = digits.length();
            while (digits.charAt(end - 1) == '0') {
                end--;
            }
            out.writeNumber(digits.substring(0, digits.charAt(end - 1) == '.' ? end - 1 : end));
        }
    }

    @Override
    public void close() throws IOException {
        out.writeRaw('\n');
        out.close();
    }

    /** Starts a line for each field of the document and each item of its lists, so that results can be compared by line. */
    private static final class ItemsOnLines extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(',');
            breakAt(1, json);
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            breakAt(2, json);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(',');
            breakAt(2, json);
        }

        private static void breakAt(int depth, JsonGenerator json) throws IOException {
            if (json.getOutputContext().getNestingDepth() == depth) {
                json.writeRaw('\n');
            }
        }
    }
}
