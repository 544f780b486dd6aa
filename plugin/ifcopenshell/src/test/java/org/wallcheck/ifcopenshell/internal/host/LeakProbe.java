package org.wallcheck.ifcopenshell.internal.host;

/** Runs in a child JVM, uses every path of the binding many times, and says how many of Python's blocks that cost. */
public final class LeakProbe {
    private LeakProbe() {}

    public static void main(String[] args) {
        Python python = new Python(args[0]);
        exercise(python);
        int before = blocks(python);
        exercise(python);
        Bootstrap.say(String.valueOf(blocks(python) - before));
    }

    private static void exercise(Python python) {
        for (int round = 0; round < 1000; round++) {
            try (PyObject builtins = python.module("builtins");
                    PyObject text = builtins.call("format", 100_000 + round, "08d");
                    PyObject bytes = builtins.call("bytes", text, "ascii")) {
                bytes.bytes();
                builtins.call("int", "not " + text.text(), true).close();
                throw new AssertionError("Python's exception was lost");
            } catch (Python.Failure expected) {
                // The path of an exception must free its objects too.
            }
        }
    }

    private static int blocks(Python python) {
        try (PyObject sys = python.module("sys")) {
            // The cache of attribute look-ups holds on to their names.
            sys.call("_clear_type_cache").close();
            try (PyObject count = sys.call("getallocatedblocks")) {
                return Integer.parseInt(count.text());
            }
        }
    }
}
