package org.wallcheck.testkit;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes STEP entities. An attribute is its STEP text; a reference is the "#n" that {@link #add} returned. */
final class Step {
    private static final Pattern STRING_OR_REFERENCE = Pattern.compile("'[^']*'|#(\\d+)");

    final Export export;
    private final Writer out;
    private final List<String> heldForShuffling = new ArrayList<>();
    private final Map<String, String> shared = new HashMap<>();
    private int count;

    Step(OutputStream out, Export export) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        this.export = export;
    }

    void begin(String name) {
        String schema = export.schema() == Export.Schema.IFC4X3
                ? "IFC4X3_ADD2"
                : export.schema().name();
        line("ISO-10303-21;\nHEADER;");
        line("FILE_DESCRIPTION(('ViewDefinition [" + (isIfc2x3() ? "CoordinationView" : "DesignTransferView")
                + "]'),'2;1');");
        line("FILE_NAME(" + text(name)
                + ",'2026-01-01T00:00:00',('Wallcheck'),('Wallcheck'),'Wallcheck testkit','Wallcheck testkit','');");
        line("FILE_SCHEMA(('" + schema + "'));\nENDSEC;\nDATA;");
    }

    /** Writes an entity, leaving out attributes that are empty strings. */
    String add(String entity, String... attributes) {
        String reference = "#" + ++count;
        StringBuilder line =
                new StringBuilder(reference).append('=').append(entity).append('(');
        for (String attribute : attributes) {
            if (!attribute.isEmpty()) {
                line.append(attribute).append(',');
            }
        }
        line.setLength(line.length() - 1);
        line.append(");");
        if (export.shuffleSeed() == 0) {
            line(line.toString());
        } else {
            heldForShuffling.add(line.toString());
        }
        return reference;
    }

    /** Writes an entity only the first time that it is asked for. */
    String once(String entity, String... attributes) {
        return shared.computeIfAbsent(entity + Arrays.toString(attributes), unused -> add(entity, attributes));
    }

    void end() {
        Random random = new Random(export.shuffleSeed());
        List<Integer> numbers = new ArrayList<>(
                IntStream.rangeClosed(1, heldForShuffling.size()).boxed().toList());
        Collections.shuffle(numbers, random);
        Collections.shuffle(heldForShuffling, random);
        for (String held : heldForShuffling) {
            line(STRING_OR_REFERENCE
                    .matcher(held)
                    .replaceAll(match -> match.group(1) == null
                            ? Matcher.quoteReplacement(match.group())
                            : "#" + numbers.get(Integer.parseInt(match.group(1)) - 1)));
        }
        line("ENDSEC;\nEND-ISO-10303-21;");
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean isIfc2x3() {
        return export.schema() == Export.Schema.IFC2X3;
    }

    /** Attributes that IFC4 added. */
    String since4(String attributes) {
        return isIfc2x3() ? "" : attributes;
    }

    String length(double metres) {
        return real(metres / export.unit().metres, 9);
    }

    String coordinates(Vec point) {
        return "(" + length(point.x()) + "," + length(point.y()) + "," + length(point.z()) + ")";
    }

    String point(Vec point) {
        return add("IFCCARTESIANPOINT", coordinates(point));
    }

    String point(double x, double y) {
        return add("IFCCARTESIANPOINT", "(" + length(x) + "," + length(y) + ")");
    }

    String direction(Vec way) {
        return once("IFCDIRECTION", "(" + real(way.x(), 15) + "," + real(way.y(), 15) + "," + real(way.z(), 15) + ")");
    }

    String axes(Vec origin, Vec z, Vec x) {
        return add("IFCAXIS2PLACEMENT3D", point(origin), direction(z), direction(x));
    }

    String placement(String parent, Vec origin, Vec x) {
        return add("IFCLOCALPLACEMENT", parent, axes(origin, Vec.Z, x));
    }

    /** Writes an IfcRoot, whose attributes go on after its Description. */
    String rooted(String entity, String guid, String name, String... rest) {
        String organisation = once("IFCORGANIZATION", "$,'Wallcheck',$,$,$");
        String user = once(
                "IFCPERSONANDORGANIZATION",
                once("IFCPERSON", "'wallcheck','Wallcheck',$,$,$,$,$,$"),
                organisation,
                "$");
        String application = once("IFCAPPLICATION", organisation, "'1','Wallcheck testkit','testkit'");
        String history = once("IFCOWNERHISTORY", user, application, "$,.NOCHANGE.,$,$,$,1767225600");
        String[] attributes = new String[rest.length + 1];
        attributes[0] = text(guid) + "," + history + "," + (name.isEmpty() ? "$" : text(name)) + ",$";
        System.arraycopy(rest, 0, attributes, 1, rest.length);
        return add(entity, attributes);
    }

    /** Writes a relationship, whose GlobalId follows from the key. */
    void relate(String entity, String key, String first, String second) {
        rooted(entity, GlobalIds.of(entity + key), "", first, second);
    }

    static String list(Collection<String> items) {
        return "(" + String.join(",", items) + ")";
    }

    static String real(double value, int decimals) {
        String digits = BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
        return digits.contains(".") ? digits : digits + ".";
    }

    static String text(String value) {
        StringBuilder text = new StringBuilder("'");
        HexFormat hex = HexFormat.of().withUpperCase();
        value.codePoints().forEach(c -> {
            if (c == '\'' || c == '\\') {
                text.appendCodePoint(c).appendCodePoint(c);
            } else if (c >= ' ' && c <= '~') {
                text.appendCodePoint(c);
            } else if (Character.isBmpCodePoint(c)) {
                text.append("\\X2\\").append(hex.toHexDigits((char) c)).append("\\X0\\");
            } else {
                text.append("\\X4\\").append(hex.toHexDigits(c)).append("\\X0\\");
            }
        });
        return text.append('\'').toString();
    }

    private void line(String text) {
        try {
            out.append(text).append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
