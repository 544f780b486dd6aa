package org.wallcheck.app.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.wallcheck.check.Input;
import org.wallcheck.check.Outcome;
import org.wallcheck.check.Request;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.testkit.ApartmentBlock;
import org.wallcheck.testkit.Export;
import org.wallcheck.testkit.Samples;

/** report.html, opened from disk in a real browser. */
class ReportIT {
    @TempDir
    static Path downloads;

    private static Browser browser;

    @TempDir
    Path out;

    @BeforeAll
    static void start() {
        browser = new Browser(downloads);
    }

    @AfterAll
    static void stop() {
        browser.close();
    }

    @AfterEach
    void nothingWentWrongAndNothingElseWasLoaded() {
        assertThat(browser.console()).isEmpty();
        assertThat(browser.requests()).containsOnly(address());
    }

    @Test
    void namesStayTextAndTheTakedownFollowsFromStatics() throws WallcheckException {
        open(Input.of("<shed>.ifc", Fixtures.shed().bytes()), Input.of("shed.toml", Fixtures.SHED_SETTINGS));

        assertThat(browser.texts("h1")).containsExactly("Szopa <b>\"Żuraw\"</b>");
        assertThat(withoutMarks(browser.texts("#member-table tbody a")))
                .containsExactlyInAnyOrder(Fixtures.MARKUP_NAME, Fixtures.FORMULA_NAME);
        assertThat(browser.texts("img")).isEmpty();
        assertThat(browser.texts("#foundation-table tbody tr:first-child td"))
                .containsSubsequence("6.00", "19.0", "4.0", "0.0", "114.0", "24.0");

        browser.click("#member-table tbody a");
        browser.find("#panel .elevation");
        assertThat(browser.texts("#panel .scroll td"))
                .startsWith("Parter <i>", "60.0", "24.0", "1.00", "24.0", "0.0", "54.0", "138.0", "111.0", "138.0");
        assertThat(browser.texts("#panel .elevation text"))
                .as("the load diagram, 138 kN on 6 m")
                .contains("23.0");
    }

    @Test
    void theDrawingsOfAFarTurnedSiteCanBePickedFrom() throws WallcheckException {
        byte[] far = Fixtures.shed().bytes(Export.DEFAULT.rotated(30).moved(25_500_000, 6_700_000, 120));
        open(Input.of("far.ifc", far), Input.of("shed.toml", Fixtures.SHED_SETTINGS));

        browser.find("#plan-port path.span");
        assertThat(browser.texts("#plan-port text"))
                .filteredOn("12.0 m²"::equals)
                .hasSize(2);
        // The slab's middle is the middle of both drawings.
        for (String port : List.of("#plan-port", "#model-port")) {
            browser.click(port);
            assertThat(browser.find("#panel h2").getText()).isEqualTo("Strop");
            browser.find("#panel").sendKeys(Keys.ESCAPE);
            browser.await(
                    "the panel to close", () -> browser.texts("#panel[hidden]").size() == 1);
        }
        browser.click("#model-floors");
        browser.click("#model-port");
        assertThat(withoutMarks(browser.texts("#panel h2"))).containsAnyOf(Fixtures.MARKUP_NAME, Fixtures.FORMULA_NAME);
    }

    @Test
    void theSampleHouseLeadsFromItsVerdictToTheFailingLintel() throws WallcheckException {
        Result result = open(Input.of(Samples.LAMMI_HOUSE.model()), Input.of(Samples.LAMMI_HOUSE.settings()));
        WallResult wall = result.walls().stream()
                .filter(each -> each.members().stream().anyMatch(ReportIT::isFailingLintel))
                .findFirst()
                .orElseThrow();
        Member lintel = wall.members().stream()
                .filter(ReportIT::isFailingLintel)
                .findFirst()
                .orElseThrow();

        assertThat(browser.find("#verdict-word").getText()).isEqualTo("FAIL");
        browser.click(".steps table a[href$=-" + lintel.id() + "]");
        assertThat(browser.find("#panel h2").getText())
                .matches("W0-\\w+ " + wall.id().name());
        String member = "#panel [data-member=" + lintel.id() + "] ";
        assertThat(browser.find(member + ".fix").getText())
                .contains(lintel.fix().description());
        assertThat(browser.texts(member + "summary small"))
                .containsAll(lintel.checks().stream().map(Check::clause).toList());
        assertThat(browser.texts("#panel .formula").stream().map(ReportIT::withoutSubscripts))
                .as("the script fills in formulas as the engine does")
                .containsAll(formulasOf(wall));
    }

    @Test
    void theSampleHousePrintsAsAShortDocumentWithATitleBlock() throws WallcheckException, IOException {
        String settings = Files.readString(Samples.LAMMI_HOUSE.settings())
                + "\n[report]\nauthor = \"A. Author\"\nrevision = \"C\"\n";
        Result result = open(Input.of(Samples.LAMMI_HOUSE.model()), Input.of("house.toml", settings));

        long pages = print();

        assertThat(pages)
                .isBetween(5L, 15L)
                .isEqualTo(browser.texts("#printed .page").size());
        List<?> filled = (List<?>) browser.driver.executeScript("return filled.slice(0, -1)");
        assertThat(filled).allSatisfy(share -> assertThat((Double) share).isBetween(0.6, 1.01));
        assertThat(browser.texts("#printed .title-block").get(0))
                .contains("A. Author")
                .containsPattern("SHA-256 [0-9a-f]{64}");
        assertThat(browser.texts("#printed footer")).allMatch(footer -> footer.contains("Revision C"));
        List<String> texts = browser.texts("#printed .page");
        for (String entry : browser.texts("#printed .contents li")) {
            String title = entry.replaceFirst("\\d+$", "");
            assertThat(texts.get(Integer.parseInt(entry.substring(title.length())) - 1))
                    .contains(title);
        }
        assertThat(String.join("", texts))
                .doesNotContain("[[", "undefined", "NaN")
                .doesNotContain(
                        result.walls().stream().map(wall -> wall.id().guid()).toList());
        List<String> marks = browser.texts("#printed [data-draw=summary] td:first-child");
        assertThat(marks).hasSize((int) result.walls().stream()
                .filter(wall -> wall.status() != Status.NOT_APPLICABLE)
                .count());
        assertThat(browser.texts("#printed .key-plan .mark")).containsAll(marks);
        assertThat(browser.texts("#printed .section-drawing")).isNotEmpty();
        assertThat(browser.texts("#printed .member-loads td:first-child"))
                .anyMatch(source -> source.matches("Lintel L\\d: .* kN × [\\d.]+/m"));
        assertThat(browser.driver.executeScript("""
        return [...document.querySelectorAll('#printed .member-loads .total')].every((sum) => {
          const above = [...sum.parentElement.rows].slice(0, sum.sectionRowIndex);
          const load = (row) => Number(row.cells[1].textContent);
          return Math.abs(above.reduce((all, row) => all + load(row), 0) - load(sum)) <= 0.05 * (above.length + 1);
        })"""))
                .as("the lines of each table of loads add up")
                .isEqualTo(true);
        assertThat(browser.texts("#paper *")).isEmpty();

        browser.select("#print-walls", "all");
        print();
        assertThat(browser.texts("#printed [data-sheet] > header")).hasSameSizeAs(marks);
    }

    @Test
    void theMemberTableFitsAPhone() throws WallcheckException {
        open(Input.of(Samples.LAMMI_HOUSE.model()), Input.of(Samples.LAMMI_HOUSE.settings()));
        browser.driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
        try {
            Object right = browser.driver.executeScript(
                    "return Math.ceil(Math.max(...[...document.querySelectorAll('#member-table td')].map(td => td.getBoundingClientRect().right)))");
            assertThat((Long) right).isBetween(300L, 360L);
        } finally {
            browser.driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    @Test
    void aLargeBuildingIsSortedFilteredAndPagedInASmallDocument() throws WallcheckException {
        byte[] block = ApartmentBlock.draft(1100, ApartmentBlock.Slabs.BY_BAY).bytes();
        Result result = open(Input.of("block.ifc", block), Input.of("none.toml", ""));
        long lintels = result.walls().stream()
                .flatMap(wall -> wall.members().stream())
                .filter(member -> member.kind() == Member.Kind.LINTEL)
                .count();

        browser.select("#filter-kind", "LINTEL");
        assertThat(browser.texts("#member-table .pager span")).containsExactly("1–25 of " + lintels);
        browser.click("#member-table th:nth-child(6) button");
        List<Double> loads = new ArrayList<>(loadsShown());
        browser.click("#member-table [name=Next]");
        loads.addAll(loadsShown());
        assertThat(loads).hasSize(50).isSortedAccordingTo(Comparator.reverseOrder());

        WallResult last = result.walls().get(result.walls().size() - 1);
        browser.select("#filter-kind", "");
        browser.select("#filter-status", "");
        WebElement search = browser.scrollTo("#filter-text");
        search.sendKeys(last.id().guid());
        browser.click("#member-table tbody a");
        assertThat(browser.find("#panel .facts").getText()).contains(last.id().guid());
        assertThat((Long) browser.driver.executeScript("return document.querySelectorAll('*').length"))
                .isLessThan(5000);
    }

    private Result open(Input model, Input settings) throws WallcheckException {
        Outcome outcome = Wallcheck.check(Request.builder()
                .model(model)
                .settings(settings)
                .outputFolder(out)
                .build());
        browser.open(address());
        return outcome.result();
    }

    private String address() {
        return out.resolve(Outcome.REPORT).toUri().toString();
    }

    /** Prints the page, and returns the number of pages in the PDF. The laid-out document is kept as #printed. */
    private static long print() {
        browser.driver.executeScript("""
        addEventListener('beforeprint', () => {
          const bodies = [...document.querySelectorAll('#paper .page-body')];
          window.filled = bodies.map(b => (b.lastElementChild.getBoundingClientRect().bottom - b.getBoundingClientRect().top) / b.clientHeight + 1e-9);
          window.printed = Object.assign(document.getElementById('paper').cloneNode(true), {id: 'printed', hidden: true});
        }, {once: true})""");
        // WebDriver's own print command gives up after ten seconds, which a busy machine may need.
        Object data = browser.driver
                .executeCdpCommand("Page.printToPDF", Map.of("preferCSSPageSize", true))
                .get("data");
        browser.driver.executeScript("document.getElementById('printed')?.remove(); document.body.append(printed)");
        String pdf = new String(Base64.getDecoder().decode((String) data), StandardCharsets.ISO_8859_1);
        return Pattern.compile("/Type /Page\\b").matcher(pdf).results().count();
    }

    private static List<String> withoutMarks(List<String> labels) {
        return labels.stream().map(label -> label.replaceFirst("^W\\S+ ", "")).toList();
    }

    private static boolean isFailingLintel(Member member) {
        return member.kind() == Member.Kind.LINTEL && member.status() == Status.FAIL;
    }

    private static List<Double> loadsShown() {
        return browser.texts("#member-table tbody td:nth-child(6)").stream()
                .map(Double::valueOf)
                .toList();
    }

    private static List<String> formulasOf(WallResult wall) {
        return wall.members().stream()
                .flatMap(member -> member.checks().stream())
                .flatMap(check -> check.formulas().stream())
                .map(formula -> withoutSubscripts(formula.text()))
                .toList();
    }

    private static String withoutSubscripts(String text) {
        return text.replace("_", "");
    }
}
