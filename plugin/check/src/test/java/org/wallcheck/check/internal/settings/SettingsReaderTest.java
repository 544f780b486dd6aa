package org.wallcheck.check.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Category;
import org.wallcheck.engine.model.Options;

class SettingsReaderTest {
    private static Settings read(String toml) throws WallcheckException {
        return new SettingsReader(true)
                .read("s.toml", toml.getBytes(StandardCharsets.UTF_8))
                .settings();
    }

    private static Rule.Labels named(String name) {
        return new Rule.Labels(name, "Brick", "T", "Ground", "0abcDEF", "IFCWALL");
    }

    @Test
    void noSettingsGiveTheDefaults() throws WallcheckException {
        assertThat(read("").basis()).isEqualTo(Basis.DEFAULT);
    }

    @Test
    void everyFieldOfTheBasisCanBeSet() throws WallcheckException {
        Settings settings = read("""
                annex = "pl"
                ground_level = -1
                gap = 0.05
                python = 'C:\\Python\\python.exe'
                [loads]
                category = "B"
                imposed = 2.5
                partitions = 1.2
                finishes = 1.1
                roof_finishes = 0.3
                snow = 2
                wind = 0.7
                imposed_reduction = "storey-count"
                [soil]
                unit_weight = 20
                friction = 28
                surcharge = 5
                """);
        assertThat(settings.basis())
                .isEqualTo(new Basis(
                        "PL",
                        Options.NONE,
                        Category.B,
                        2.5,
                        1.2,
                        1.1,
                        0.3,
                        2,
                        0.7,
                        Basis.Reduction.STOREY_COUNT,
                        new Basis.Soil(20, 28, 5),
                        0.05));
        assertThat(settings.groundLevel()).isEqualTo(-1);
        assertThat(settings.python()).isEqualTo("C:\\Python\\python.exe");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            [loads]; impsoed = 2                     | line 2: unknown key "impsoed" in [loads]; did you mean "imposed"?
            [[wall]]; fk = 2                         | line 1: unknown key "wall"; did you mean "walls"?
            [[walls]]; LoadBearing = true            | did you mean "load_bearing"?
            [loads]; annex = "FI"                    | it belongs at the top of the file
            snow = 2                                 | it belongs under [loads]
            [loads]; snow = 2,5                      | line 2: snow has a decimal comma in 2,5; write 2.5
            [loads]; snow = "2,5"                    | decimal comma
            [loads]; snow = -1                       | snow must be a number from 0 to 30
            [loads]; snow = nan                      | snow must be a number
            [loads]; snow = 2 kN/m2                  | without its unit: snow = 2
            [[walls]]; core_thickness = 200          | from 0.02 to 3 (m), not 200
            [[walls]]; system = masonry              | text needs quotes: system = "masonry"
            [[walls]]; system = “masonry”            | straight quotes
            [[walls]]; system = "lami-ll400"         | did you mean "lammi-ll400"?
            [[walls]]; system = "lammi-ll400"; fk = 5 | line 3: fk is not a setting of the system lammi-ll400
            [[slabs]]; continuous = True             | true or false
            [walls]; fk = 5                          | double brackets
            [[walls]]; name = 5                      | name must be text in quotes
            [loads]; snow = 1; snow = 2              | line 3
            """)
    void faultsAreNamedWithTheirLine(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace("; ", "\n")))
                .isInstanceOf(WallcheckException.class)
                .hasMessageStartingWith("s.toml, line ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1250"})
    void notepadFilesWork(String charset) throws WallcheckException {
        String text = (charset.startsWith("UTF") ? "\uFEFF" : "")
                + "# Żelbet\r\n[[walls]]\r\nname = \"Ściana nośna*\"\r\nfk = 4.5";
        Rule rule = new SettingsReader(true)
                .read("s.toml", text.getBytes(Charset.forName(charset)))
                .settings()
                .rules()
                .get(0);
        assertThat(rule.matches(named("Ściana nośna 24"))).isTrue();
        assertThat(rule.values().number("fk", 0)).isEqualTo(4.5);
    }

    @Test
    void everySelectorMustMatchAndOnlyGuidsHeedCase() throws WallcheckException {
        List<Rule> rules = read("""
                [[walls]]
                name = ["x", "w*(1).*"]
                material = "BRICK"
                [[walls]]
                name = "*"
                storey = "First"
                [[walls]]
                guid = "0abcdef"
                """).rules();
        assertThat(rules).extracting(rule -> rule.matches(named("Wall (1).a"))).containsExactly(true, false, false);
        assertThat(rules.get(0).matches(named("Wall 1.a"))).isFalse();
    }

    @Test
    void untrustedSettingsCannotNameAProgram() {
        assertThatThrownBy(
                        () -> new SettingsReader(false).read("s.toml", "python = 'x'".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("python names a program");
    }

    @Test
    void anyTextSurvivesBeingWritten() throws WallcheckException {
        String name = "a\"b\\c\n[[d]] # ż";
        assertThat(read("[[walls]]\n" + Toml.line("name", name)).rules().get(0).matches(named(name)))
                .isTrue();
    }
}
