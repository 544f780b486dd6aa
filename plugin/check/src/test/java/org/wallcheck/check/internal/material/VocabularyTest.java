package org.wallcheck.check.internal.material;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VocabularyTest {
    private final Vocabulary vocabulary = new Vocabulary();

    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
            clay = Brick, Common; Cegła pełna; Cihla plná; Poltettu tiili; Vollziegel; Baksteen; Briques terre cuite; Ladrillo macizo; Mattoni pieni; Кирпич керамический; れんが; 烧结普通砖
            calcium-silicate = Calcium silicate masonry; Bloczek silikatowy; Vápenopískové cihly; Kalkkihiekkatiili; Kalksandstein; AR | MW | KS 2,0-20; Metselwerk - kalkzandsteen; Brique silico-calcaire; Ladrillo sílico-calcáreo; Силикатный кирпич; 灰砂砖; stone_sand-lime
            aac = Aerated concrete block; Beton komórkowy; Pórobeton; Siporex; Porenbeton; Cellenbeton; Béton cellulaire; Hormigón celular; Calcestruzzo cellulare; Газобетон; ＡＬＣパネル; 加气混凝土砌块
            lightweight-block = Leichtbeton 102890359; Concrete Masonry Units _Low Density; Keramzytobeton; Kevytsoraharkko; Керамзитобетон; Lightweight Concrete
            concrete-block = Masonry - Concrete Block; Bloczek betonowy; Betoniharkko; Parpaing; Bloque de Hormigón; コンクリートブロック; 混凝土砌块
            clay-block = Porotherm 30 Profi; Pustak ceramiczny; Hochlochziegel; Wärmedämmziegel; Laterizio forato; 多孔砖
            concrete = Concrete, Cast In Situ; Żelbet; Železobeton; Teräsbetoni; Stahlbeton; Beton gewapend; Béton armé; Hormigón Armado; Calcestruzzo; Железобетон; 鉄筋コンクリート; RC壁; 钢筋混凝土; Stone - concrete
            precast = Concrete, Precast; concrete_prefab_C45_55; Beton prefabrykowany; Stahlbeton Fertigteil; 预制混凝土
            hollow-core = Hollow-core concrete; Płyta kanałowa; Ontelolaatta; Spannbeton-Hohldiele; Kanaalplaatvloer; Dalle alvéolée
            masonry = Masonry; Mauerwerk; Bloque de Mampostería; Muratura; Zdivo; 砌体
            insulation = Isolation laine de pierre; Steinwolle; Glaswolle; Fiberglass Batt; Wełna mineralna; Holzfaserdämmung; Утеплитель; 岩棉; Insulation - plastic hard
            air = Air; Misc. Air Layers - Air Space; Luftschicht vertikal; Pustka powietrzna; Ilmarako
            screed = Concrete, Sand/Cement Screed; Zementestrich; Concrete topping; Betonová mazanina; Стяжка
            plasterboard = Gypsum plasterboard; 5/8" GYP. BD; Gipskarton; Sádrokarton; Kipsilevy; 石膏板
            plaster = Gipsputz; Tynk cementowy; Enlucido - Estuco; Plâtre lissé
            steel-stud = Metal - Stud Layer; Metallständer; 轻钢龙骨
            timber-frame = 2X4 WOOD STUDS W/ BATT. INSULATION; Holzständer; Prefab HSB; TJI JOISTS
            timber = Holz; Drewno; Madera - Estructural; Glue Laminated Timber; Prefabricated timber
            roof-tile = Roof tiles; Dachziegel; Dachówka ceramiczna
            natural-stone = Limestone; Naturstein; Pierre de taille
            glass = Szkło; Glass block; 玻璃
            unknown = Default Wall; Domyślna ściana; 默认墙; Solid 397409098; Stair; Studio; Merged material
            """)
    void namesAreRecognised(String family, String names) {
        for (String name : names.split("; ")) {
            assertThat(vocabulary.material(name).id()).as(name).isEqualTo(family);
        }
    }

    @Test
    void anElementStandsByItsStructureNotItsFinish() {
        assertThat(vocabulary.element("Concrete 200 with tiles and insulation").id())
                .isEqualTo("concrete");
        assertThat(vocabulary.element("Wall-Ext_102Bwk-75Ins-100LBlk-12P").id()).isEqualTo("lightweight-block");
    }

    @ParameterizedTest
    @ValueSource(strings = {"CONCRETE/C35/45", "concrete_prefab_C35-45", "Beton C 35_45 XC1"})
    void concreteClassesAreReadInAnySpelling(String name) {
        assertThat(Vocabulary.concreteClass(name)).isEqualTo("C35/45");
    }

    @Test
    void everyKeywordIsFoldedAndSoCanMatch() {
        for (String file : List.of("names.txt", "non-bearing.txt")) {
            for (String line : DataFile.lines(file)) {
                for (String word : line.startsWith("[") ? new String[0] : line.split("[ +]")) {
                    assertThat(word).isNotEmpty();
                    assertThat(Folding.fold(word)).contains(word);
                }
            }
        }
    }

    /** EN 1996-1-1 (3.2) to (3.4), rounded down. */
    @Test
    void masonryGradesFollowFromUnitsAndMortar() {
        int seen = 0;
        for (String line : DataFile.lines("families.txt")) {
            for (String grade : line.substring(line.lastIndexOf('|') + 1).split(",")) {
                String[] words = grade.strip().split(" ");
                if (words.length == 4) {
                    double fb = Double.parseDouble(words[2]);
                    double units = words[3].startsWith("M")
                            ? Math.pow(fb, 0.7) * Math.pow(Double.parseDouble(words[3].substring(1)), 0.3)
                            : Math.pow(fb, line.startsWith("clay-block") ? 0.7 : 0.85);
                    assertThat(Double.parseDouble(words[1]) * units - Double.parseDouble(words[0]))
                            .as(grade)
                            .isBetween(0.0, 0.1);
                    seen++;
                }
            }
        }
        assertThat(seen).isEqualTo(30);
    }
}
