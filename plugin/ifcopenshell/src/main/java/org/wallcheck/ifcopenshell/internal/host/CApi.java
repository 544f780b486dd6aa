package org.wallcheck.ifcopenshell.internal.host;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The functions of CPython's stable ABI that we call. Each pointer to an object that they return is a new reference, or
 * null with an exception set. The wheels are 64-bit only, so Py_ssize_t is long.
 */
interface CApi extends Library {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Symbol {
        String value();
    }

    /** JNA loads a library's symbols globally, which is how extension modules find them. */
    static CApi load(String library) {
        FunctionMapper bySymbol = (unused, method) ->
                Objects.requireNonNull(method.getAnnotation(Symbol.class)).value();
        return Native.load(
                library, CApi.class, Map.of(OPTION_FUNCTION_MAPPER, bySymbol, OPTION_STRING_ENCODING, "UTF-8"));
    }

    @Symbol("Py_InitializeEx")
    void initialize(int installSignalHandlers);

    @Symbol("Py_IncRef")
    void retain(Pointer object);

    @Symbol("Py_DecRef")
    void release(@Nullable Pointer object);

    @Symbol("PyImport_ImportModule")
    @Nullable
    Pointer importModule(String name);

    @Symbol("PyObject_GetAttrString")
    @Nullable
    Pointer attribute(Pointer object, String name);

    @Symbol("PyObject_CallObject")
    @Nullable
    Pointer call(Pointer callable, Pointer arguments);

    @Symbol("PyObject_Str")
    @Nullable
    Pointer str(Pointer object);

    @Symbol("PyTuple_New")
    @Nullable
    Pointer newTuple(long size);

    /** Takes over the reference to the item. */
    @Symbol("PyTuple_SetItem")
    int setItem(Pointer tuple, long index, Pointer item);

    @Symbol("PyUnicode_FromString")
    @Nullable
    Pointer newString(String text);

    @Symbol("PyLong_FromLongLong")
    @Nullable
    Pointer newInteger(long value);

    @Symbol("PyBool_FromLong")
    @Nullable
    Pointer newBoolean(NativeLong value);

    @Symbol("PyUnicode_AsEncodedString")
    @Nullable
    Pointer encode(Pointer text, String encoding, String errors);

    /** Returns the object's own buffer. */
    @Symbol("PyBytes_AsString")
    @Nullable
    Pointer buffer(Pointer bytes);

    @Symbol("PyBytes_Size")
    long size(Pointer bytes);

    @Symbol("PyErr_Fetch")
    void fetchError(PointerByReference type, PointerByReference value, PointerByReference traceback);
}
