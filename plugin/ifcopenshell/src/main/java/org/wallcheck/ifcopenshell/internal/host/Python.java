package org.wallcheck.ifcopenshell.internal.host;

import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import org.jspecify.annotations.Nullable;

/** The embedded interpreter. The thread that makes it holds its lock for good, and is the only one that may use it. */
final class Python {
    final CApi api;

    /** An exception raised in Python. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        Failure(String message) {
            super(message);
        }
    }

    Python(String library) {
        api = CApi.load(library);
        api.initialize(0); // The JVM needs its own signal handlers.
    }

    PyObject module(String name) {
        return own(api.importModule(name));
    }

    PyObject own(@Nullable Pointer result) {
        return new PyObject(this, checked(result));
    }

    /** Returns a new reference to a String, Integer, Boolean or PyObject. */
    Pointer reference(Object value) {
        if (value instanceof PyObject object) {
            api.retain(object.pointer());
            return object.pointer();
        }
        if (value instanceof Boolean flag) {
            return checked(api.newBoolean(new NativeLong(flag ? 1 : 0)));
        }
        return checked(value instanceof Integer number ? api.newInteger(number) : api.newString((String) value));
    }

    /** Returns a function's result, or throws the exception that it set. */
    Pointer checked(@Nullable Pointer result) {
        if (result != null) {
            return result;
        }
        PointerByReference type = new PointerByReference();
        PointerByReference value = new PointerByReference();
        PointerByReference traceback = new PointerByReference();
        api.fetchError(type, value, traceback);
        api.release(type.getValue());
        api.release(traceback.getValue());
        if (value.getValue() == null) {
            throw new Failure("no reason given");
        }
        try (PyObject exception = own(value.getValue())) {
            throw new Failure(exception.text());
        }
    }
}
