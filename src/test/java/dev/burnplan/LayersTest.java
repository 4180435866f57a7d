package dev.burnplan;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.burnplan.astro.Forces;
import dev.burnplan.astro.force.Perturbations;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.data.DataContext;

/** Holds the code to the table of layers in {@code docs/architecture.md}. */
class LayersTest {

    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.burnplan");

    /** A name that ends in two dots takes in its subpackages. */
    @ParameterizedTest(name = "{0} uses only {1}")
    @CsvSource({
        "optim..,   optim..",
        "astro..,   astro..",
        "mission,   mission optim astro",
        "plan,      plan mission optim astro",
        "format..,  format.. plan mission optim.. astro..",
        "design..,  design.. plan mission optim.. astro..",
        "verify,    verify plan mission optim astro",
        "planner,   planner verify design.. plan mission optim.. astro..",
        "sweep..,   sweep.. planner design.. format.. plan mission optim.. astro..",
        "present,   present format.text plan mission optim astro",
        "export..,  export.. present verify format.. plan mission optim astro",
        "cli..,     cli.. root export present format.. plan mission optim astro"
    })
    void eachLayerUsesOnlyThoseBelowIt(String layer, String allowed) {
        String[] packages = Arrays.stream(allowed.split(" ", -1))
                .map(name -> name.equals("root") ? "dev.burnplan" : "dev.burnplan." + name)
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("dev.burnplan." + layer)
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage("dev.burnplan..").and(DescribedPredicate.not(resideInAnyPackage(packages))))
                .check(CODE);
    }

    /** The sweeps' grid and the secular motion belong to the impulsive model. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "core",
                "boundary",
                "motion",
                "impulsive grid secular",
                "tour",
                "lowthrust",
                "ascent",
                "segments",
                "problem"
            })
    void modelsShareCodeOnlyThroughCoreBoundaryAndMotion(String model) {
        String shared = model.equals("core") ? "" : " core boundary motion";
        noClasses()
                .that()
                .resideInAnyPackage(designPackages(model))
                .should()
                .dependOnClassesThat(resideInAnyPackage("dev.burnplan.design.*..")
                        .and(DescribedPredicate.not(resideInAnyPackage(designPackages(model + shared)))))
                .check(CODE);
    }

    private static String[] designPackages(String names) {
        return Arrays.stream(names.split(" ", -1))
                .map(name -> "dev.burnplan.design." + name + "..")
                .toArray(String[]::new);
    }

    @Test
    void thePackagesOfFormatFormNoCycle() {
        slices().matching("dev.burnplan.(**)")
                .should()
                .beFreeOfCycles()
                .check(CODE.that(resideInAnyPackage("dev.burnplan.format..")));
    }

    /** Loading it would add some 0.2 s to every run. */
    @Test
    void onlyTheReaderOfPlansUsesJacksonsObjectMapper() {
        noClasses()
                .that()
                .doNotHaveSimpleName("EntryReader")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(ObjectMapper.class)
                .check(CODE);
    }

    @Test
    void theReflightAssemblesItsOwnForces() {
        noClasses()
                .that()
                .resideInAPackage("dev.burnplan.verify")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Forces.class, Perturbations.class)
                .check(CODE);
    }

    @Test
    void nothingUsesTheCommandLine() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.burnplan.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.burnplan.cli..", "picocli..")
                .check(CODE);
    }

    @Test
    void theOptimizersAreOurOwnAndKnowNothingOfSpace() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.hipparchus.optim..")
                .check(CODE);
        noClasses()
                .that()
                .resideInAPackage("dev.burnplan.optim..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.orekit..")
                .check(CODE);
    }

    @Test
    void thereIsNoStaticStateAndNoDefaultContext() {
        fields().that().areStatic().should().beFinal().check(CODE);
        noClasses().should().callMethod(DataContext.class, "getDefault").check(CODE);
    }
}
