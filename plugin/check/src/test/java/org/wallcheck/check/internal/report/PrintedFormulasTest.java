package org.wallcheck.check.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.wallcheck.check.GeometryReader;
import org.wallcheck.check.Input;
import org.wallcheck.check.Request;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.check.internal.material.Family;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Load;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.MemberLoads;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.SlabLoads;
import org.wallcheck.engine.result.SlabResult;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.Samples;
import org.wallcheck.testkit.StoreyDraft;

/**
 * Every formula that the report prints, recomputed from its own text, for the samples built in each system. With
 * -Dwallcheck.sweep=true the shared cases are read too, which takes a minute.
 */
class PrintedFormulasTest {
    private static final Set<PrintedLine> LINES = new LinkedHashSet<>();

    private static final List<Checked> CHECKS = new ArrayList<>();

    private static final List<SlabLoads> SLABS = new ArrayList<>();

    private record Checked(String system, Member member, Check check) {}

    @BeforeAll
    static void checkBuildings() throws Exception {
        for (Samples sample : Samples.values()) {
            collect(Input.of(sample.model()), Input.of(sample.settings()));
            for (String rule : List.of(
                    "system = \"masonry\"\nfk = 3.0",
                    "system = \"masonry\"\nfb = 15\nfm = 10",
                    "system = \"concrete\"",
                    "system = \"izoblok-20/0\"")) {
                collect(Input.of(sample.model()), Input.of("all.toml", "[[walls]]\nname = \"*\"\n" + rule));
            }
        }
        collect(
                Input.of("stepped.ifc", stepped().bytes()),
                Input.of("snowy.toml", "annex = \"NL\"\n[loads]\nsnow = 1.5\n"));
        Path shared = Path.of(System.getProperty("wallcheck.shared", ""));
        for (String folder : List.of("cases", "sound", "traps")) {
            if (Boolean.getBoolean("wallcheck.sweep")) {
                try (Stream<Path> files = Files.walk(shared.resolve(folder))) {
                    for (Path model : files.filter(file -> file.toString().endsWith(".ifc"))
                            .sorted()
                            .toList()) {
                        collectIfAccepted(model);
                    }
                }
            }
        }
    }

    /** A low wing beside a taller part, on which snow drifts. */
    private static BuildingDraft stepped() {
        BuildingDraft building = new BuildingDraft("Stepped");
        StoreyDraft ground = building.storey("Ground", 0);
        for (int x = 0; x <= 12; x += 6) {
            ground.wall("Wall " + x, x, 0, x, 6)
                    .thickness(0.2)
                    .height(x < 12 ? 5 : 2.5)
                    .material("Brick")
                    .loadBearing(true);
        }
        ground.slab("High roof", 0, 0, 6, 6).thickness(0.2).underside(5).material("Concrete");
        ground.slab("Low roof", 6.1, 0, 12, 6).thickness(0.2).underside(2.5).material("Concrete");
        return building;
    }

    private static void collectIfAccepted(Path model) {
        try {
            collect(Input.of(model), Input.of(Path.of(model.toString().replaceFirst("ifc$", "toml"))));
        } catch (WallcheckException refused) {
            // Some of these cases are bad input, which prints no formula.
        }
    }

    private static void collect(Input model, Input settings) throws WallcheckException {
        Result result = Wallcheck.check(Request.builder()
                        .model(model)
                        .settings(settings)
                        .geometry(GeometryReader.BUILTIN)
                        .build())
                .result();
        for (WallResult wall : result.walls()) {
            add(wall.checks(), wall.figures());
            for (Member member : wall.members()) {
                add(member.checks(), member.figures());
                member.checks().forEach(check -> CHECKS.add(new Checked(wall.system(), member, check)));
            }
        }
        for (SlabResult slab : result.slabs()) {
            add(List.of(), slab.figures());
            if (slab.loads() != null) {
                add(slab.loads().working());
                SLABS.add(slab.loads());
            }
        }
        result.materials().forEach(material -> add(material.working()));
        result.stability().storeys().forEach(storey -> add(storey.working()));
    }

    private static void add(List<Formula> working) {
        working.forEach(formula -> LINES.add(PrintedLine.of(formula)));
    }

    private static void add(List<Check> checks, List<Figure> figures) {
        Stream.concat(checks.stream().map(Check::formulas), figures.stream().map(Figure::formulas))
                .flatMap(List::stream)
                .forEach(formula -> LINES.add(PrintedLine.of(formula)));
    }

    @Test
    void theNumbersOfEveryLineGiveItsResult() {
        assertThat(LINES.stream().mapToLong(line -> line.steps().size()).sum()).isGreaterThan(1000);
        assertThat(examplesOf(line -> !line.steps().stream().allMatch(PrintedLine.Step::addsUp)))
                .isEmpty();
    }

    @Test
    void noLineSkipsItsNumbers() {
        assertThat(examplesOf(PrintedLine::skipsItsNumbers)).isEmpty();
    }

    @Test
    void theDemandAndTheResistanceOfEveryStrengthCheckComeFromALine() {
        Set<String> unexplained = new TreeSet<>();
        for (Checked checked : CHECKS) {
            Check check = checked.check();
            if (check.utilisation() != null && check.resistance() > 0 && check.demand() > 0) {
                Map.of("demand", check.demand(), "resistance", check.resistance())
                        .forEach((name, value) -> {
                            if (check.formulas().stream()
                                    .noneMatch(
                                            formula -> PrintedLine.of(formula).gives(value))) {
                                unexplained.add(
                                        checked.system().replaceFirst("-.*", "") + " " + check.id() + ": " + name);
                            }
                        });
            }
        }
        assertThat(unexplained).isEmpty();
    }

    @Test
    void everyDesignLoadStartsFromTheLoadsOnTheSheet() {
        Set<String> systems = new TreeSet<>();
        for (Checked checked : CHECKS) {
            MemberLoads loads = checked.member().loads();
            for (Formula line : checked.check().formulas()) {
                if (line.template().startsWith("N_Ed = γ_G·(G + x·g_w)")) {
                    MemberLoads.Stretch head = loads.heaviest();
                    Formula first = checked.check().formulas().get(0);
                    boolean ownLoads = first.template().startsWith("On another stretch");
                    double permanent = ownLoads
                            ? first.values()[2]
                            : head.above().permanent()
                                    + head.left().permanent()
                                    + head.right().permanent();
                    assertThat(line.values()[1]).isCloseTo(permanent, within(0.05));
                    assertThat(line.values()[3])
                            .isCloseTo(ownLoads ? first.values()[5] : loads.selfWeight(), within(0.05));
                    systems.add(checked.system());
                }
            }
        }
        assertThat(systems).contains("masonry", "concrete", "precast-panel", "izoblok-20/0");
    }

    @Test
    void everySlabsImposedLoadAndSnowComeFromALine() {
        for (SlabLoads slab : SLABS) {
            for (double load : new double[] {slab.area().imposed(), slab.area().snow()}) {
                assertThat(load == 0
                                || slab.working().stream()
                                        .anyMatch(line -> PrintedLine.of(line).gives(load)))
                        .as("%s in %s", load, slab.use())
                        .isTrue();
            }
        }
        assertThat(LINES).anyMatch(line -> line.text().startsWith("At a step"));
    }

    @Test
    void everyMasonryGradeIsWhatItsUnitsAndMortarGiveRoundedDown() {
        List<Material.Grade> grades = Family.all().stream()
                .flatMap(family -> family.grades().stream())
                .filter(grade -> grade.options().has("fk"))
                .toList();

        assertThat(grades).isNotEmpty().allSatisfy(grade -> {
            double taken = grade.options().number("fk", 0);
            assertThat(PrintedLine.of(Materials.strengthOf(grade)).steps())
                    .singleElement()
                    .matches(PrintedLine.Step::addsUp)
                    .satisfies(step -> assertThat(step.value()).isBetween(taken, taken + 0.1));
        });
    }

    @Test
    void theSourcesOfEveryPeakAddUpToIt() {
        Set<MemberLoads.Source.Way> ways = new TreeSet<>();
        for (Checked checked : CHECKS) {
            MemberLoads loads = checked.member().loads();
            if (loads.peak() != null) {
                Load sum = Load.ZERO;
                for (MemberLoads.Source source : loads.peak().sources()) {
                    sum = sum.plus(source.load()
                            .times(source.spread()
                                    * loads.peak().holes()
                                    * loads.peak().bond()));
                    ways.add(source.way());
                }
                List<MemberLoads.LineLoad> lines = List.of(
                        loads.heaviest().above(),
                        loads.heaviest().left(),
                        loads.heaviest().right());
                assertThat(sum.permanent())
                        .isCloseTo(
                                lines.stream()
                                        .mapToDouble(MemberLoads.LineLoad::permanent)
                                        .sum(),
                                within(0.05));
                assertThat(sum.imposed())
                        .isCloseTo(
                                lines.stream()
                                        .mapToDouble(MemberLoads.LineLoad::imposed)
                                        .sum(),
                                within(0.05));
                assertThat(sum.snow())
                        .isCloseTo(
                                lines.stream()
                                        .mapToDouble(MemberLoads.LineLoad::snow)
                                        .sum(),
                                within(0.05));
            }
        }
        assertThat(ways).hasSizeGreaterThanOrEqualTo(5);
    }

    @Test
    void theReaderCatchesAWrongResultAndMissingNumbers() {
        assertThat(line("M = q·L²/8 = 10.0·4.00²/8 = 20.0 kNm").steps())
                .singleElement()
                .matches(PrintedLine.Step::addsUp);
        assertThat(line("M = q·L²/8 = 10.0·4.00²/8 = 21.0 kNm").steps())
                .singleElement()
                .matches(step -> !step.addsUp());
        assertThat(line("M = q·L²/8 = 20.0 kNm").skipsItsNumbers()).isTrue();
        assertThat(line("f_k = 5.0 MPa, with K = 0.45").skipsItsNumbers()).isFalse();
    }

    private static PrintedLine line(String text) {
        return new PrintedLine(text, "");
    }

    /** Returns one faulty line of each template. */
    private static Collection<String> examplesOf(Predicate<PrintedLine> faulty) {
        Map<String, String> examples = new TreeMap<>();
        LINES.forEach(line -> {
            if (!examples.containsKey(line.template()) && faulty.test(line)) {
                examples.put(line.template(), "\n" + line.text());
            }
        });
        return examples.values();
    }
}
