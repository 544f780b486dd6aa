package org.wallcheck.ifc.internal.step;

import java.util.Arrays;

/** A growing list of ints, without boxing. */
public final class Ints {
    private int[] values;
    private int size;

    public Ints() {
        this(12);
    }

    public Ints(int capacity) {
        values = new int[capacity];
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 + size + size / 2);
        }
        values[size++] = value;
    }

    void addAll(Ints others, int shift) {
        values = Arrays.copyOf(values, Math.max(values.length, size + others.size));
        for (int i = 0; i < others.size; i++) {
            values[size++] = others.values[i] + shift;
        }
    }

    public int get(int index) {
        return values[index];
    }

    public int size() {
        return size;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
