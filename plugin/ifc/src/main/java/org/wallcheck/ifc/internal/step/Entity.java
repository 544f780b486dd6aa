package org.wallcheck.ifc.internal.step;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entity. Attributes are numbered from 0 and decoded when asked for; one of the wrong kind throws
 * {@link Unreadable}. Lists are read without recursion, so no nesting can exhaust the stack.
 */
public final class Entity {
    private final StepFile file;
    private final byte[] text;
    private final int id;
    private final String type;
    private final int start;

    /** Where each attribute starts, and then where the last one ends. */
    private final Ints bounds = new Ints();

    Entity(StepFile file, int id, String type, int start, int limit) {
        this.file = file;
        this.text = file.text();
        this.id = id;
        this.type = type;
        this.start = start;
        split(start, limit);
    }

    private void split(int from, int limit) {
        int depth = 0;
        int p = from;
        while (p < limit) {
            p = Tokens.skipPlain(text, p, limit - 1);
            int c = text[p++];
            if (c == ',' ? depth == 1 : c == '(' && ++depth == 1) {
                bounds.add(Tokens.skipBlank(text, p));
            } else if (c == ')' && --depth == 0) {
                bounds.add(p);
                return;
            } else if (c == '\'') {
                p = Tokens.skipString(text, p - 1);
            } else if (c == '/') {
                p = Math.max(p, Tokens.skipBlank(text, p - 1));
            }
        }
        bounds.add(limit);
    }

    public int id() {
        return id;
    }

    /** Returns the type in upper case. */
    public String type() {
        return type;
    }

    public int size() {
        return bounds.size() - 1;
    }

    /** Tells whether an attribute has a value. */
    public boolean has(int attribute) {
        int c = first(attribute);
        return c != '$' && c != '*' && c != ')' && c != ',';
    }

    public boolean isReference(int attribute) {
        return first(attribute) == '#';
    }

    public int reference(int attribute) {
        int target = isReference(attribute) ? Tokens.id(text, bounds.get(attribute) + 1) : -1;
        if (target < 0) {
            throw lacks(attribute, "a reference");
        }
        return target;
    }

    /** Returns the entity that an attribute refers to. */
    public Entity get(int attribute) {
        return follow(reference(attribute));
    }

    /** Returns an entity that this one refers to. */
    public Entity follow(int target) {
        Entity entity = file.find(target);
        if (entity == null) {
            throw broken("refers to #" + target + ", which is not in the file");
        }
        return entity;
    }

    /** Returns every reference in an attribute, at any depth, and none for an attribute without a value. */
    public int[] references(int attribute) {
        return attribute < size() ? references(bounds.get(attribute), bounds.get(attribute + 1)) : new int[0];
    }

    /** Returns every reference in every attribute. */
    public int[] references() {
        return references(bounds.get(0), bounds.get(size()));
    }

    private int[] references(int from, int to) {
        Ints found = new Ints(4);
        int p = from;
        while (p < to) {
            int c = text[p++];
            if (c == '#') {
                found.add(Tokens.id(text, p));
            } else if (c == '\'') {
                p = Tokens.skipString(text, p - 1);
            } else if (c == '/') {
                p = Math.max(p, Tokens.skipBlank(text, p - 1));
            }
        }
        return found.toArray();
    }

    /** Returns the entities that a list refers to. */
    public List<Entity> all(int attribute) {
        int[] targets = references(attribute);
        List<Entity> entities = new ArrayList<>(targets.length);
        for (int target : targets) {
            entities.add(follow(target));
        }
        return entities;
    }

    /** Returns a number, which may be wrapped in a type. */
    public double number(int attribute) {
        double[] numbers = numbers(attribute);
        if (numbers.length != 1) {
            throw lacks(attribute, "a number");
        }
        return numbers[0];
    }

    public double number(int attribute, double otherwise) {
        return has(attribute) ? number(attribute) : otherwise;
    }

    /** Returns every number in an attribute, at any depth, passing over references and the names of types. */
    public double[] numbers(int attribute) {
        if (!has(attribute)) {
            return new double[0];
        }
        double[] numbers = Numbers.between(text, bounds.get(attribute), bounds.get(attribute + 1));
        if (numbers == null) {
            throw lacks(attribute, "numbers");
        }
        return numbers;
    }

    /** Returns the members of a list as the attributes of an entity, which faults are still laid to. */
    public Entity list(int attribute) {
        if (!has(attribute)) {
            throw lacks(attribute, "a list");
        }
        return new Entity(file, id, type, bounds.get(attribute), bounds.get(attribute + 1));
    }

    /** Returns a string, or an empty one if the attribute is anything else. */
    public String text(int attribute) {
        return first(attribute) == '\'' ? Strings.decode(file, bounds.get(attribute)) : "";
    }

    /** Returns an enumeration value without its dots, or an empty string if the attribute is anything else. */
    public String symbol(int attribute) {
        return first(attribute) == '.' ? Tokens.word(text, Tokens.skipBreaks(text, bounds.get(attribute) + 1)) : "";
    }

    /** Returns the type that wraps a value, such as IFCLABEL, or an empty string. */
    public String wrapper(int attribute) {
        return Tokens.isLetter(first(attribute)) ? Tokens.word(text, bounds.get(attribute)) : "";
    }

    public boolean isFalse(int attribute) {
        return symbol(attribute).startsWith("F");
    }

    /** Returns a String, Boolean or Double, unwrapped, or null for an unknown logical or any other value. */
    public @Nullable Object value(int attribute) {
        boolean wrapped = Tokens.isLetter(first(attribute));
        Entity holder = wrapped ? list(attribute) : this;
        int index = wrapped ? 0 : attribute;
        int c = holder.first(index);
        if (c == '\'') {
            return holder.text(index);
        }
        String symbol = holder.symbol(index);
        if (!symbol.isEmpty() && !Tokens.isDigit(symbol.charAt(0))) {
            return symbol.startsWith("U") ? null : symbol.startsWith("T");
        }
        return Tokens.isDigit(c) || c == '-' || c == '+' || c == '.' ? holder.number(index) : null;
    }

    /** Returns the fault of an entity that breaks the rules of IFC. */
    public Unreadable broken(String fault) {
        return Unreadable.broken("#" + id + " " + type + " at line " + file.line(start) + " " + fault);
    }

    /** Returns the fault of an entity that may be valid but gives no shape here. */
    public Unreadable unread(String fault) {
        return Unreadable.shape("#" + id + " " + type + " " + fault);
    }

    public Unreadable unsupported() {
        return unread("is a form that the built-in reader does not know");
    }

    /** Returns this entity if it is of the given type. */
    public Entity expect(String expected) {
        if (!type.equals(expected)) {
            throw broken("stands where " + expected + " is expected");
        }
        return this;
    }

    private Unreadable lacks(int attribute, String kind) {
        return broken("lacks " + kind + " as attribute " + (attribute + 1));
    }

    private int first(int attribute) {
        return attribute < size() ? Tokens.at(text, bounds.get(attribute)) : '$';
    }
}
