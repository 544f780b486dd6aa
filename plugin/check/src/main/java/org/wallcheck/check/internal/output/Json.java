package org.wallcheck.check.internal.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.json.JsonStream;
import org.wallcheck.check.internal.json.Template;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Formula;

/** Streams JSON with rounded numbers, and with each item of the top-level lists on a line of its own. */
final class Json implements Closeable {
    private final JsonStream out;
    private final Map<String, Template> templates = new HashMap<>();
    private int depth;

    /** Writes the fields of one item. */
    @FunctionalInterface
    interface Fields<T> {
        void write(T item) throws IOException;
    }

    Json(OutputStream stream) {
        out = new JsonStream(stream);
    }

    void begin() throws IOException {
        if (depth == 2) {
            out.breakLine();
        }
        out.open('{');
        depth++;
    }

    void begin(String name) throws IOException {
        name(name);
        out.open('{');
        depth++;
    }

    void end() throws IOException {
        out.close('}');
        depth--;
    }

    void beginList(String name) throws IOException {
        name(name);
        out.open('[');
        depth++;
    }

    void endList() throws IOException {
        out.close(']');
        depth--;
    }

    <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
        beginList(name);
        for (int i = 0; i < items.size(); i++) {
            begin();
            fields.write(items.get(i));
            end();
        }
        endList();
    }

    <T> void texts(String name, List<T> items, Function<T, String> text) throws IOException {
        beginList(name);
        for (T item : items) {
            out.text(text.apply(item));
        }
        endList();
    }

    /** Writes what {@link Formula#text()} gives for each, without making the strings. */
    void formulas(List<Formula> formulas) throws IOException {
        beginList("formulas");
        for (int i = 0; i < formulas.size(); i++) {
            formula(formulas.get(i));
        }
        endList();
    }

    void text(String name, @Nullable String value) throws IOException {
        name(name);
        if (value == null) {
            out.word("null");
        } else {
            out.text(value);
        }
    }

    void flag(String name, boolean value) throws IOException {
        name(name);
        out.word(value ? "true" : "false");
    }

    void number(String name, @Nullable Double value) throws IOException {
        number(name, value == null ? Double.NaN : value);
    }

    void number(String name, double value) throws IOException {
        name(name);
        number(value);
    }

    void numbers(String name, double... values) throws IOException {
        name(name);
        numbers(values);
    }

    void numbers(double... values) throws IOException {
        out.open('[');
        for (double value : values) {
            number(value);
        }
        out.close(']');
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

    private void name(String name) throws IOException {
        if (depth == 1) {
            out.breakLine();
        }
        out.name(name);
    }

    // Four decimals, or six below 1: shorter and much faster than Double.toString, and free of rounding noise.
    private void number(double value) throws IOException {
        double size = Math.abs(value);
        if (size < 1e14) {
            out.number(JsonStream.scaled(value, size < 1 ? 1e6 : 1e4), size < 1 ? 6 : 4);
        } else {
            out.word(Double.isFinite(value) ? Double.toString(value) : "null");
        }
    }

    private void formula(Formula formula) throws IOException {
        Template template = templates.computeIfAbsent(formula.template(), Template::of);
        double[] values = formula.values();
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        if (!Double.isFinite(sum) || values.length != template.scales().length) {
            out.text(formula.text());
            return;
        }
        out.open('"');
        for (int i = 0; i < values.length; i++) {
            out.put(template.texts().get(i));
            out.putDecimal(JsonStream.scaled(values[i], template.scales()[i]), template.decimals()[i]);
        }
        out.put(template.texts().get(values.length));
        out.close('"');
    }

    @Override
    public void close() throws IOException {
        out.between("\n");
        out.flush();
    }
}
