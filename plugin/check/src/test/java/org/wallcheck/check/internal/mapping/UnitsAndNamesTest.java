package org.wallcheck.check.internal.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.check.internal.settings.Rule;
import org.wallcheck.check.internal.settings.SettingsReader;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.testkit.Export;
import org.wallcheck.testkit.SlabDraft;

class UnitsAndNamesTest {
    private final Bay bay = new Bay();
    private final SlabDraft floor = bay.floor();

    @Test
    void millimetresDeclaredAsMetresAreRefusedUntilASettingCorrectsThem() throws Exception {
        String text = new String(bay.draft.bytes(Export.DEFAULT.with(Export.Unit.MILLIMETRE)), StandardCharsets.UTF_8)
                .replace(".MILLI.,.METRE.", "$,.METRE.");
        assertThatThrownBy(() -> Models.check("", text))
                .isInstanceOf(WallcheckException.class)
                .hasMessageContainingAll("length unit", "2800 m high", "length_unit = \"mm\"");
        assertThat(Bay.added(Models.check("length_unit = 'mm'\n" + Bay.PLAIN, text)))
                .isCloseTo(0, within(0.01));
    }

    @Test
    void metresDeclaredAsMillimetresAreRefusedToo() {
        String text = bay.text().replace("$,.METRE.", ".MILLI.,.METRE.");
        assertThatThrownBy(() -> Models.check("", text)).hasMessageContaining("length_unit = \"m\"");
    }

    @Test
    void anInputThatNamesItsUnitIsConvertedOrRefused() throws Exception {
        floor.input("imposed", 0.004);
        String text = Models.with(
                bay.text().replaceAll("('imposed',\\$,[^,]*),\\$", "$1,#9001"),
                "#9001=IFCSIUNIT(*,.PRESSUREUNIT.,.MEGA.,.PASCAL.);");
        assertThat(Models.slab(Models.map("", text), "Floor").imposed()).isCloseTo(4, within(1e-9));
        assertThatThrownBy(
                        () -> Models.map("", text.replace(".PRESSUREUNIT.,.MEGA.,.PASCAL.", ".LENGTHUNIT.,$,.METRE.")))
                .hasMessageContaining("names a unit that does not fit");
    }

    @Test
    void constituentsWeighByTheirFractions() throws Exception {
        floor.material("Mixed");
        String text = bay.text()
                .replaceAll("=IFCMATERIAL\\('Mixed'.*", "=IFCMATERIALCONSTITUENTSET('Mixed',\\$,(#9001,#9002));");
        text = Models.with(
                text,
                "#9001=IFCMATERIALCONSTITUENT('Screed',$,$,0.25,$);\n#9002=IFCMATERIALCONSTITUENT('Timber',$,$,0.75,$);");
        assertThat(Models.slab(Models.map("", text), "Floor").weight())
                .isCloseTo(2 * Bay.HALF * (0.05 * 20 + 0.15 * 5), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"C25, C20/25", "C30, C25/30", "Beton C30/37, C30/37"})
    void aBareStrengthIsConcreteOfThatCubeStrength(String name, String expected) throws Exception {
        bay.south.material(name);
        Wall wall = Models.wall(Models.map("", bay.text()), "South");
        assertThat(wall.system()).isEqualTo("concrete");
        assertThat(wall.options().text("concrete", "")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "外壁表面, 外壁表面, windows-31j",
        "壁表, 壁表, windows-31j",
        "Fa\u00e7ade, Fac\u0327ade, UTF-8",
        "Fac\u0327ade, Fa\u00e7ade, windows-1252"
    })
    void namesMatchWhateverTheirEncodingAndNormalForm(String inModel, String inSettings, String charset)
            throws Exception {
        byte[] toml = ("[[walls]]\nname = \"" + inSettings + "\"\nfk = 6.5\n").getBytes(Charset.forName(charset));
        Rule rule = new SettingsReader(false)
                .read("s.toml", toml)
                .settings()
                .rules()
                .get(0);
        assertThat(rule.matches(new Rule.Labels(inModel, "", "", "", "", ""))).isTrue();
    }
}
