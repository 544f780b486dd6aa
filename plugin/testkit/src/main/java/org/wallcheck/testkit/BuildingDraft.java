package org.wallcheck.testkit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A building to be written as IFC.
 *
 * <pre>{@code
 * BuildingDraft house = new BuildingDraft("House");
 * StoreyDraft ground = house.storey("Ground floor", 0);
 * WallDraft south = ground.wall("South", 0, 0, 6, 0).material("Brick").loadBearing(true).window(1, 0.9, 1.2, 1.2);
 * ground.wall("North", 0, 4, 6, 4).input("system", "lammi-ll400").thickness(0.4);
 * ground.slab("Roof", 0, -0.1, 6, 4.1).underside(2.8);
 * byte[] ifc = house.bytes(Export.DEFAULT.with(Export.Schema.IFC2X3).rotated(30));
 * }</pre>
 */
public final class BuildingDraft {
    final String name;
    final List<StoreyDraft> storeys = new ArrayList<>();

    public BuildingDraft(String name) {
        this.name = name;
    }

    /** Adds a storey. The heights of its elements are measured from this elevation. */
    public StoreyDraft storey(String storeyName, double elevation) {
        StoreyDraft storey = new StoreyDraft(name + "/" + storeyName, storeyName, elevation);
        storeys.add(storey);
        return storey;
    }

    public byte[] bytes() {
        return bytes(Export.DEFAULT);
    }

    public byte[] bytes(Export export) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new ModelWriter(new Step(out, export), name).write(this);
        return out.toByteArray();
    }

    /** Writes the building and returns the file. */
    public Path write(Path file) {
        return write(file, Export.DEFAULT);
    }

    /** Writes the building and returns the file. */
    public Path write(Path file, Export export) {
        try (OutputStream out = Files.newOutputStream(file)) {
            new ModelWriter(new Step(out, export), name).write(this);
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
