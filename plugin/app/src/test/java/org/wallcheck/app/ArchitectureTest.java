package org.wallcheck.app;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which module and package may depend on which. */
class ArchitectureTest {
    private static final String PATH = "org.wallcheck.engine.internal.path.";
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("testkit"))
            .importPackages("org.wallcheck");

    /** A name stands for that package alone, and with ".." for those below it too. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            engine..                  | work
            engine.model              |
            engine.result             | engine.model
            engine.internal.demand    | engine.model engine.result
            engine.internal.path..    | engine.model engine.result engine.internal.demand engine.internal.code work engine.internal.plate
            engine.internal.code      | engine.model engine.result engine.internal.demand
            engine.internal.system..  | engine.model engine.result engine.internal.demand engine.internal.code work
            engine.internal.input    | engine.model engine.internal.code engine.internal.system
            engine.internal.plate     | engine.model work
            work                      |
            ifc..                     | work
            ifcopenshell..            | ifc
            check..                   | ifc engine engine.model engine.result work engine.internal.design
            check.internal.idealise   | ifc engine.model
            check.internal.json       |
            check.internal.material   | engine.model
            check.internal.settings   | ifc engine engine.model check check.internal.material
            app..                     | check ifcopenshell engine engine.model engine.result
            """)
    void aPartKnowsOnlyThoseBelowIt(String part, String allowed) {
        String[] known = Stream.of((part + " " + Objects.requireNonNullElse(allowed, "")).split(" "))
                .map(name -> "org.wallcheck." + name)
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(known[0])
                .should()
                .dependOnClassesThat(resideInAnyPackage("org.wallcheck..").and(not(resideInAnyPackage(known))))
                .check(PRODUCT);
    }

    /** The load path's shared words, and then its stages in the order in which they run. */
    @Test
    void aStageOfTheLoadPathKnowsOnlyThoseBeforeIt() {
        List<String> order = List.of(
                "geometry",
                "cause",
                "actions",
                "parts",
                "classify",
                "connect",
                "restrain",
                "loading",
                "share",
                "carry",
                "brace",
                "extract",
                "explain");
        assertThat(PRODUCT.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> name.startsWith(PATH))
                        .map(name -> name.substring(PATH.length()))
                        .distinct())
                .isSubsetOf(order);
        for (int stage = 0; stage + 1 < order.size(); stage++) {
            String[] later =
                    order.stream().skip(stage + 1).map(name -> PATH + name).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(PATH + order.get(stage))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(PRODUCT);
        }
    }

    @Test
    void noClassOfTheLoadPathIsPartOfACycle() {
        SliceAssignment byFile = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                return type.getName().startsWith(PATH)
                        ? SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""))
                        : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "the load path's files";
            }
        };
        slices().assignedFrom(byFile).should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void whatAStageShowsToOthersCannotBeChanged() {
        fields().that()
                .areDeclaredInClassesThat()
                .resideInAPackage(PATH + ".")
                .and()
                .arePublic()
                .should()
                .beFinal()
                .check(PRODUCT);
    }

    @Test
    void theEngineKnowsNoFileOrServer() {
        noClasses()
                .that()
                .resideInAPackage("org.wallcheck.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..", "com.fasterxml..", "org.tomlj..")
                .check(PRODUCT);
    }

    @Test
    void nothingHereLinksBimserver() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.bimserver..")
                .check(PRODUCT);
        assertThat(getClass().getResource("/org/bimserver")).isNull();
    }

    @Test
    void internalPackagesHaveNoCycles() {
        slices().matching("org.wallcheck.(*).internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void theApiShowsNoInternalType() {
        JavaClasses api = PRODUCT.that(resideInAnyPackage(
                "org.wallcheck.check",
                "org.wallcheck.engine",
                "org.wallcheck.engine.model",
                "org.wallcheck.engine.result"));
        assertThat(api.stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(unit -> unit.getAllInvolvedRawTypes().stream())
                        .map(JavaClass::getName))
                .isNotEmpty()
                .noneMatch(name -> name.contains(".internal.") || name.startsWith("org.wallcheck.ifc"));
    }
}
