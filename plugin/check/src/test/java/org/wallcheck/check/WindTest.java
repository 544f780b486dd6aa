package org.wallcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Verdict;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.StoreyDraft;

/** The building under wind, from its settings to every output. */
class WindTest {
    private static final String SITE = """
            [site]
            country = "DE"
            altitude = 620
            wind_zone = "2"
            snow_zone = "2"
            """;

    @TempDir
    Path folder;

    private Result check(boolean gables, String settings) throws WallcheckException {
        BuildingDraft draft = new BuildingDraft("Shed");
        StoreyDraft ground = draft.storey("Ground", 0);
        ground.wall("South", 0, 0.1, 6, 0.1).material("Brick");
        ground.wall("North", 0, 3.9, 6, 3.9).material("Brick");
        if (gables) {
            ground.wall("West", 0.1, 0.2, 0.1, 3.8).material("Brick");
            ground.wall("East", 5.9, 0.2, 5.9, 3.8).material("Brick");
        }
        ground.slab("Roof", 0, 0, 6, 4).underside(2.8).material("Concrete");
        return Wallcheck.check(Request.builder()
                        .model(Input.of("shed.ifc", draft.bytes()))
                        .settings(Input.of("shed.toml", settings))
                        .outputFolder(folder)
                        .build())
                .result();
    }

    private JsonNode json() throws IOException {
        return new ObjectMapper().readTree(folder.resolve(Outcome.RESULT).toFile());
    }

    @Test
    void aSitesWindReachesTheResultTheFoundationsAndTheReport() throws Exception {
        check(true, SITE);
        JsonNode json = json();
        assertThat(json.at("/basis/windSpeed").asDouble()).isEqualTo(25);
        assertThat(json.at("/basis/snow").asDouble()).isCloseTo(0.25 + 1.91, within(1e-6));
        double shear = 0;
        for (JsonNode wall : json.get("walls")) {
            shear += wall.get("name").asText().equals("West")
                    ? wall.get("windShear").asDouble()
                    : 0;
        }
        assertThat(shear / json.at("/bracing/0/directions/1/wind").asDouble()).isBetween(0.5, 0.55);
        List<String> rows = Files.readAllLines(folder.resolve("foundation-loads.csv"));
        assertThat(rows.get(0)).endsWith(",wind_shear_kN,wind_moment_kNm");
        assertThat(rows)
                .filteredOn(row -> row.contains("West"))
                .singleElement()
                .asString()
                .contains("," + Formula.number(shear, 2) + ",");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("Bracing walls of Ground", "centre stiffness");
    }

    @Test
    void plainValuesWinOverTheSite() throws Exception {
        check(true, SITE + "[loads]\nsnow = 0.3\n");
        assertThat(json().at("/basis/snow").asDouble()).isEqualTo(0.3);
        assertThatThrownBy(() -> check(true, "[site]\ncountry = \"DE\"\nsnow_zone = \"2\"\n"))
                .isInstanceOf(WallcheckException.class)
                .hasMessageContaining("set altitude");
    }

    @Test
    void anUnbracedBuildingFailsAndGetsATopic() throws Exception {
        Result result = check(false, "[loads]\nwind = 3.0\n");
        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result.findings()).extracting(Finding::rule).contains("stability");
        StringBuilder markups = new StringBuilder();
        try (ZipFile bcf = new ZipFile(folder.resolve("issues.bcf").toFile())) {
            for (ZipEntry entry : bcf.stream()
                    .filter(each -> each.getName().endsWith("markup.bcf"))
                    .toList()) {
                markups.append(new String(bcf.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        assertThat(markups).contains("Brace the building against wind");
    }
}
