package org.wallcheck.testkit;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;

/** The buildings in ifc-samples/. Each is written in another schema, so that the three between them cover all. */
public enum Samples {
    LAMMI_HOUSE(LammiHouse::draft, Export.DEFAULT.with(Export.Unit.MILLIMETRE)),
    IZOBLOK_APARTMENTS(
            IzoblokApartments::draft, Export.DEFAULT.with(Export.Schema.IFC2X3).with(Export.Unit.MILLIMETRE)),
    PRECAST_BLOCK(PrecastBlock::draft, Export.DEFAULT.with(Export.Schema.IFC4X3));

    @SuppressWarnings("ImmutableEnumChecker") // Method references without state.
    private final Supplier<BuildingDraft> generator;

    @SuppressWarnings("ImmutableEnumChecker") // A record of values.
    private final Export export;

    Samples(Supplier<BuildingDraft> generator, Export export) {
        this.generator = generator;
        this.export = export;
    }

    public BuildingDraft draft() {
        return generator.get();
    }

    public Export export() {
        return export;
    }

    /** The committed model. */
    public Path model() {
        return file(".ifc");
    }

    /** Its committed settings. */
    public Path settings() {
        return file(".toml");
    }

    private Path file(String extension) {
        String stem = name().toLowerCase(Locale.ROOT).replace('_', '-');
        return Path.of(System.getProperty("wallcheck.root", "."), "ifc-samples", stem + extension);
    }
}
