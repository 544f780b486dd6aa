package org.wallcheck.app.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wallcheck.check.Input;
import org.wallcheck.check.Request;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Verdict;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.Samples;
import org.wallcheck.testkit.StoreyDraft;

/** From an upload with no settings to a final verdict, by clicks alone. */
class AnswersIT {
    @TempDir
    static Path folder;

    private static Path temporary;
    private static Server server;
    private static Browser browser;

    @BeforeAll
    static void start() throws IOException {
        temporary = Files.createDirectory(folder.resolve("server"));
        server = Fixtures.serve(Fixtures.LIMITS, temporary, Clock.systemUTC());
        browser = new Browser(folder);
    }

    @AfterAll
    static void stop() {
        server.close();
        browser.close();
    }

    @Test
    void theSampleHouseGetsAVerdictThatTheCommandRepeats() throws IOException, WallcheckException {
        Path model = Samples.LAMMI_HOUSE.model();
        upload(model);
        assertThat(browser.find("#verdict-word").getText()).isNotEqualTo("PASS");

        nextRound("#propose");

        assertThat(browser.find("#verdict-word").getText()).isEqualTo("PASS");
        assertThat(browser.texts("#specification li")).isNotEmpty();
        browser.click("a[download='settings.toml']");
        Path settings = folder.resolve("settings.toml");
        browser.await("the download", () -> settings.toFile().length() > 0);
        Result again = Wallcheck.check(Request.builder()
                        .model(Input.of(model))
                        .settings(Input.of(settings))
                        .build())
                .result();
        assertThat(again.verdict()).isEqualTo(Verdict.PASS);
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void answersAddUpOverTheRoundsAndGoWithTheLast() throws IOException {
        BuildingDraft shed = new BuildingDraft("Shed");
        StoreyDraft ground = shed.storey("Ground", 0);
        ground.wall(Fixtures.MARKUP_NAME, 0, 0.1, 6, 0.1)
                .thickness(0.24)
                .height(2.5)
                .material("Xyz")
                .loadBearing(true);
        ground.wall("Logs", 0, 3.9, 6, 3.9)
                .thickness(0.2)
                .height(2.5)
                .material("Timber")
                .loadBearing(true);
        ground.slab("Roof", 0, 0, 6, 4).thickness(0.2).underside(2.5).material("Concrete");
        int stored = Fixtures.storedFiles(temporary).size();
        upload(shed.write(folder.resolve("shed.ifc")));
        assertThat(browser.texts(".question h3"))
                .contains("Where is the site?")
                .anyMatch(text -> text.endsWith("made of?"));
        browser.await(
                "the pictures",
                () -> Boolean.TRUE.equals(browser.driver.executeScript(
                        "return [...document.images].every(image => image.naturalWidth > 0)")));

        browser.click("input[name^=site]");
        browser.click("input[name^=material][value*='C25/30']");
        nextRound("#answer");
        assertThat(browser.texts(".question h3")).noneMatch(text -> text.contains("site") || text.endsWith("made of?"));
        browser.click("input[name^=engineer]");
        nextRound("#answer");

        assertThat(browser.find("#verdict").getText())
                .contains("1 passing, 1 designed elsewhere", "engineer's own calculation");
        assertThat(browser.console()).isEmpty();
        browser.click("#delete");
        browser.find("#start");
        browser.await("every round to be deleted", () -> storedFiles() == stored);
    }

    private static int storedFiles() {
        try {
            return Fixtures.storedFiles(temporary).size();
        } catch (IOException | UncheckedIOException stillDeleting) {
            return -1;
        }
    }

    private static void upload(Path model) {
        browser.open(server.uri().toString());
        browser.await("the systems", () -> browser.texts("#system option").size() > 1);
        browser.find("#files").sendKeys(model.toAbsolutePath().toString());
        browser.click("#start");
        browser.find("#verdict-word");
    }

    private static void nextRound(String button) {
        String report = String.valueOf(browser.find("#report").getDomProperty("href"));
        browser.click(button);
        browser.await(
                "the next round", () -> !report.equals(browser.find("#report").getDomProperty("href")));
    }
}
