package org.wallcheck.app.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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
        assertThat(browser.texts("#member-table tbody a"))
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
        assertThat(browser.texts("#panel h2")).containsAnyOf(Fixtures.MARKUP_NAME, Fixtures.FORMULA_NAME);
    }

    @Test
    void theSampleHouseLeadsFromItsVerdictToTheFailingLintelAndPrints() throws WallcheckException {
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
        assertThat(browser.find("#panel h2").getText()).isEqualTo(wall.id().name());
        String member = "#panel [data-member=" + lintel.id() + "] ";
        assertThat(browser.find(member + ".fix").getText())
                .contains(lintel.fix().description());
        assertThat(browser.texts(member + "summary small"))
                .containsAll(lintel.checks().stream().map(Check::clause).toList());
        assertThat(browser.texts("#panel .formula").stream().map(ReportIT::withoutSubscripts))
                .as("the script fills in formulas as the engine does")
                .containsAll(formulasOf(wall));

        browser.driver.executeScript(
                "addEventListener('beforeprint', () => window.printed = ['sheets article', 'plans figure'].map(s => document.querySelectorAll('#printed-' + s).length))");
        // WebDriver's own print command gives up after ten seconds, which a busy machine may need.
        Object printed =
                browser.driver.executeCdpCommand("Page.printToPDF", Map.of()).get("data");
        byte[] pdf = Base64.getDecoder().decode((String) printed);
        assertThat(new String(pdf, StandardCharsets.ISO_8859_1)).startsWith("%PDF");
        long bearing = result.walls().stream().filter(WallResult::loadBearing).count();
        assertThat(browser.driver.executeScript("return printed")).isEqualTo(List.of(bearing, (long)
                browser.texts("#plan-storey option").size()));
        assertThat(browser.texts("#printed-sheets *")).isEmpty();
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
