package org.wallcheck.ifcopenshell.internal.host;

import com.sun.jna.Pointer;
import java.nio.charset.StandardCharsets;

/** One owned reference to a Python object, which closing gives up. */
record PyObject(Python python, Pointer pointer) implements AutoCloseable {
    PyObject get(String attribute) {
        return python.own(python.api.attribute(pointer, attribute));
    }

    /** Calls a method with Strings, Integers, Booleans and PyObjects. */
    PyObject call(String method, Object... arguments) {
        try (PyObject callable = get(method);
                PyObject tuple = python.own(python.api.newTuple(arguments.length))) {
            for (int i = 0; i < arguments.length; i++) {
                python.api.setItem(tuple.pointer, i, python.reference(arguments[i]));
            }
            return python.own(python.api.call(callable.pointer, tuple.pointer));
        }
    }

    /** Copies a bytes object. */
    byte[] bytes() {
        return python.checked(python.api.buffer(pointer)).getByteArray(0, Math.toIntExact(python.api.size(pointer)));
    }

    /** Returns what str() gives. */
    String text() {
        try (PyObject text = python.own(python.api.str(pointer));
                PyObject utf8 = python.own(python.api.encode(text.pointer, "utf-8", "replace"))) {
            return new String(utf8.bytes(), StandardCharsets.UTF_8);
        }
    }

    @Override
    public void close() {
        python.api.release(pointer);
    }
}
