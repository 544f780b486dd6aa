package org.wallcheck.ifc;

import java.nio.file.Path;
import org.wallcheck.ifc.internal.model.ModelReader;
import org.wallcheck.ifc.internal.step.Limits;
import org.wallcheck.ifc.internal.step.Sources;

/** Reads IFC2X3, IFC4 and IFC4X3 models from STEP text, plain or zipped. */
public final class IfcReader {
    private IfcReader() {}

    /** Reads a file, which is never changed. */
    public static IfcModel read(Path file, ReadOptions options) throws IfcException {
        try {
            return read(Sources.load(file), options);
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory(String.valueOf(file.getFileName()));
        }
    }

    /** Reads a model from memory. The bytes may be zipped, and must not change while the model is in use. */
    public static IfcModel read(IfcSource source, ReadOptions options) throws IfcException {
        try {
            return ModelReader.read(Sources.unpack(source), options);
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory(source.fileName());
        }
    }
}
