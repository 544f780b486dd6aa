package org.wallcheck.check.internal.xml;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** An XML element under construction. Neither BCF nor JUnit has mixed content. */
public final class Xml {
    private final String name;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Xml> children = new ArrayList<>();
    private String text = "";

    public Xml(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public Xml text(String value) {
        text = value;
        return this;
    }

    /** Returns the first such child's text, or an empty string. */
    public String textOf(String child) {
        return child(child).text;
    }

    public String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    /** Sets an attribute; a blank value removes it. */
    public Xml attribute(String key, String value) {
        if (value.isBlank()) {
            attributes.remove(key);
        } else {
            attributes.put(key, value);
        }
        return this;
    }

    public List<Xml> children() {
        return children;
    }

    public List<Xml> children(String wanted) {
        List<Xml> found = new ArrayList<>();
        for (Xml child : children) {
            if (child.name.equals(wanted)) {
                found.add(child);
            }
        }
        return found;
    }

    /** Returns the first such child, or an empty element of that name that belongs to nothing. */
    public Xml child(String wanted) {
        for (Xml child : children) {
            if (child.name.equals(wanted)) {
                return child;
            }
        }
        return new Xml(wanted);
    }

    public List<Xml> descendants(String wanted) {
        List<Xml> found = new ArrayList<>();
        for (Xml child : children) {
            if (child.name.equals(wanted)) {
                found.add(child);
            } else {
                found.addAll(child.descendants(wanted));
            }
        }
        return found;
    }

    public boolean isEmpty() {
        return children.isEmpty() && attributes.isEmpty() && text.isBlank();
    }

    /** Adds a child unless it is empty: BCF allows no blank values, and BCF 2.1 no empty lists. */
    public Xml add(Xml child) {
        if (!child.isEmpty()) {
            children.add(child);
        }
        return this;
    }

    public Xml add(String child, String value) {
        return add(new Xml(child).text(value));
    }

    public Xml addAll(List<Xml> more) {
        for (Xml child : more) {
            add(child);
        }
        return this;
    }

    /** Replaces the children of that name by one with this text. */
    public Xml set(String child, String value) {
        children.removeAll(children(child));
        return add(child, value);
    }

    /** Returns a copy under another name, which shares this one's children. */
    public Xml named(String other) {
        Xml copy = new Xml(other).text(text);
        copy.children.addAll(children);
        copy.attributes.putAll(attributes);
        return copy;
    }

    /** Returns whether every text and attribute value of another tree is somewhere in this one. */
    public boolean saysAllOf(Xml other) {
        return values(new HashSet<>(Set.of("", "true", "false"))).containsAll(other.values(new HashSet<>()));
    }

    private Set<String> values(Set<String> found) {
        found.add(text.strip().toLowerCase(Locale.ROOT));
        for (String value : attributes.values()) {
            found.add(value.strip().toLowerCase(Locale.ROOT));
        }
        for (Xml child : children) {
            child.values(found);
        }
        return found;
    }

    /** Returns a number that differs if any text or attribute does, and is the same in every run. */
    public int fingerprint() {
        int hash = 31 * text.hashCode() + attributes.hashCode();
        for (Xml child : children) {
            hash = 31 * hash + child.fingerprint();
        }
        return hash;
    }

    public byte[] bytes() {
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        write(out, "");
        return out.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void write(StringBuilder out, String indent) {
        out.append(indent).append('<').append(name);
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            escape(
                    attribute.getValue(),
                    out.append(' ').append(attribute.getKey()).append("=\""));
            out.append('"');
        }
        if (children.isEmpty() && text.isEmpty()) {
            out.append("/>\n");
            return;
        }
        out.append('>');
        if (children.isEmpty()) {
            escape(text, out);
        } else {
            out.append('\n');
            String deeper = indent + "  ";
            for (Xml child : children) {
                child.write(out, deeper);
            }
            out.append(indent);
        }
        out.append("</").append(name).append(">\n");
    }

    private static boolean isPlain(char c) {
        return c >= ' ' && c < 0xFFFE && c != '&' && c != '<' && c != '>' && c != '"';
    }

    private static void escape(String value, StringBuilder out) {
        int plain = 0;
        while (plain < value.length() && isPlain(value.charAt(plain))) {
            plain++;
        }
        out.append(value.substring(0, plain));
        for (int i = plain; i < value.length(); i++) {
            char c = value.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\r' -> out.append("&#13;");
                case '\n', '\t' -> out.append(c);
                // XML 1.0 cannot hold the other control characters at all.
                default -> out.append(c < ' ' || c >= 0xFFFE ? ' ' : c);
            }
        }
    }
}
