package org.wallcheck.ifc;

import java.nio.file.Path;
import org.wallcheck.ifc.internal.model.ModelReader;
import org.wallcheck.ifc.internal.step.Limits;
import org.wallcheck.ifc.internal.step.Sources;
import org.wallcheck.work.Cancellation;

/** Reads IFC2X3, IFC4 and IFC4X3 models from STEP text, plain or zipped. */
public final class IfcReader {
    private interface Loader {
        IfcSource load() throws IfcException;
    }

    private IfcReader() {}

    /** Reads a file, which is never changed. */
    public static IfcModel read(Path file, ReadOptions options) throws IfcException {
        return read(String.valueOf(file.getFileName()), () -> Sources.load(file), options);
    }

    /** Reads a model from memory. The bytes may be zipped, and must not change while the model is in use. */
    public static IfcModel read(IfcSource source, ReadOptions options) throws IfcException {
        return read(source.fileName(), () -> source, options);
    }

    private static IfcModel read(String name, Loader loader, ReadOptions options) throws IfcException {
        try {
            return Cancellation.when(
                    options.cancelled(), () -> ModelReader.read(Sources.unpack(loader.load()), options));
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory(name);
        } catch (Cancellation.Cancelled e) {
            throw new IfcException("Reading " + name + " was cancelled.");
        }
    }
}
