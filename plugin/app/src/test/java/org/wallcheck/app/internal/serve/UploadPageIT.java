package org.wallcheck.app.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The upload page in a real browser. */
class UploadPageIT {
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

    @BeforeEach
    void openThePage() {
        browser.open(server.uri().toString());
        browser.await("the systems", () -> browser.texts("#system option").size() > 1);
    }

    @Test
    void uploadChooseAWallAndDownload() throws IOException {
        Path model = Fixtures.shed().write(folder.resolve("shed.ifc"));
        Path settings = Files.writeString(folder.resolve("shed.toml"), Fixtures.SHED_SETTINGS);
        browser.find("#files").sendKeys(model + "\n" + settings);
        browser.find("[name=imposed]").sendKeys("2,5");
        browser.click("#start");
        assertThat(browser.find("#verdict-word").getText()).isEqualTo("PASS");

        browser.driver.navigate().refresh();
        browser.click("a[download='foundation-loads.csv']");
        Path csv = folder.resolve("foundation-loads.csv");
        browser.await("the download", () -> csv.toFile().length() > 0);
        assertThat(Files.readString(csv))
                .as("a spreadsheet takes the name as text")
                .contains("'" + Fixtures.FORMULA_NAME)
                .contains("Ściana </script>");

        String page = browser.driver.getWindowHandle();
        browser.click("#report");
        browser.await(
                "the report's tab", () -> browser.driver.getWindowHandles().size() == 2);
        browser.driver.getWindowHandles().stream()
                .filter(tab -> !tab.equals(page))
                .forEach(browser.driver.switchTo()::window);
        browser.find("#member-table tbody tr");
        browser.find("#filter-text").sendKeys("łódź");
        browser.click("#member-table tbody a");
        browser.find("#panel .elevation");
        assertThat(browser.texts("#panel h2")).singleElement().asString().endsWith(" " + Fixtures.MARKUP_NAME);
        // 12 m² at the 2.5 kN/m² that was typed.
        assertThat(browser.texts("#panel .facts dd")).contains("G\u00a0114.0, Q\u00a030.0, S\u00a00.0 kN");
        assertThat(browser.console()).isEmpty();
        browser.driver.close();
        browser.driver.switchTo().window(page);

        String job = browser.driver.getCurrentUrl().replace("#", "api/jobs/");
        browser.click("#delete");
        browser.find("#start");
        assertThat(browser.console()).isEmpty();
        assertThat(browser.requests())
                .contains(job)
                .allMatch(url -> url.startsWith(server.uri().toString()));
    }

    @Test
    void theChosenSystemIsUsedOnADroppedFile() {
        String drop = """
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[0]], "Żuraw <b>.IFC"));
                document.querySelector("#drop").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
                """;
        browser.driver.executeScript(drop, new String(Fixtures.shed().bytes(), StandardCharsets.UTF_8));
        assertThat(browser.texts("#chosen li > :first-child")).containsExactly("Żuraw <b>.IFC");
        browser.select("#system", "precast-panel");
        browser.click("#start");

        browser.driver.get(browser.find("#report").getDomProperty("href"));
        assertThat(browser.texts("#member-table tbody td:nth-child(4)")).containsOnly("precast-panel");
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void aMistakeIsExplainedAndTheFormKeepsItsFiles() throws IOException {
        browser.click("#start");
        assertThat(browser.find("#problem").getText()).contains("Choose an .ifc");

        Path model = Fixtures.shed().write(folder.resolve("shed.ifc"));
        Path settings = Files.writeString(folder.resolve("typo.toml"), "[loads]\nimposd = 2.0\n");
        browser.find("#files").sendKeys(model + "\n" + settings);
        browser.click("#start");
        assertThat(browser.find("#problem").getText()).contains("typo.toml", "imposd", "imposed");
        assertThat(browser.texts("#chosen li")).hasSize(2);

        browser.find("#files")
                .sendKeys(Files.write(folder.resolve("large.ifc"), new byte[2 << 20])
                        .toString());
        browser.click("#start");
        assertThat(browser.find("#problem").getText()).contains("this server takes 1 MB");
        assertThat(browser.texts("#chosen li > :first-child"))
                .as("a model after a check starts a new building")
                .containsExactly("typo.toml", "large.ifc");
        assertThat(browser.console()).isEmpty();
    }
}
