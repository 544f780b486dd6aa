package org.wallcheck.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplesTest {
    @ParameterizedTest
    @EnumSource
    void committedModelIsWhatTheGeneratorWrites(Samples sample) throws IOException {
        if (Boolean.getBoolean("rewriteSamples")) {
            sample.draft().write(sample.model(), sample.export());
        }
        assertThat(Files.readAllLines(sample.model()).equals(lines(sample.draft(), sample.export())))
                .as("%s is current; rewrite it with -DrewriteSamples", sample.model())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 1100, 11_000, 100_000})
    void blockHasTheWallsAskedFor(int walls) {
        BuildingDraft block = ApartmentBlock.draft(walls, ApartmentBlock.Slabs.ONE_PER_STOREY);
        assertThat(block.storeys.stream()
                        .flatMap(storey -> storey.elements.stream())
                        .filter(WallDraft.class::isInstance)
                        .count())
                .isEqualTo(walls);
    }

    @Test
    void revisionsAndExportsShareTheirGlobalIds() {
        Export other = Export.DEFAULT
                .with(Export.Schema.IFC2X3)
                .with(Export.Unit.FOOT)
                .rotated(30)
                .shuffled(7);
        List<String> original = wallIds(lines(LammiHouse.draft(), Export.DEFAULT));
        assertThat(original).isNotEmpty().doesNotHaveDuplicates();
        assertThat(wallIds(lines(LammiHouse.corrected(), other))).containsExactlyInAnyOrderElementsOf(original);
    }

    private static List<String> wallIds(List<String> lines) {
        return lines.stream()
                .filter(line -> line.matches("#\\d+=IFCWALL(STANDARDCASE)?\\(.*"))
                .map(line -> line.split("'")[1])
                .toList();
    }

    private static List<String> lines(BuildingDraft draft, Export export) {
        return new String(draft.bytes(export), StandardCharsets.US_ASCII)
                .lines()
                .toList();
    }
}
