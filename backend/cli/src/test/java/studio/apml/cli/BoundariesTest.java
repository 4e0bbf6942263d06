package studio.apml.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.constructors;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.kernel.Theorem;
import studio.apml.core.syntax.printing.Formula;
import studio.apml.server.architecture.Analyses;

/** The boundaries that docs/architecture.md describes. This module is the one that sees all the others. */
class BoundariesTest {
    private static final String CORE = "studio.apml.core..";

    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("studio.apml");

    @Test
    void theCoreKnowsNoFrameworkAndDoesNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAPackage(CORE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..", "..jackson..", "java.sql..", "java.net..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(nio\\.file\\..*|io\\.File.*|lang\\.Process.*)")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(CODE);
    }

    @Test
    void dataGoesOneWayFromTextToVerdict() {
        List<String> layers = List.of(
                "studio.apml.core.syntax..",
                "studio.apml.core.model",
                "studio.apml.core.logic",
                "studio.apml.core.kernel");
        for (int i = 0; i < layers.size(); i++) {
            String[] allowed = layers.subList(0, i + 1).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(layers.get(i))
                    .should()
                    .dependOnClassesThat(resideInAPackage("studio.apml..").and(not(resideInAnyPackage(allowed))))
                    .check(CODE);
        }
    }

    @Test
    void noPackagesDependOnEachOtherInACircle() {
        // Tree.parse is the door to the reader, and so has to call on the rooms behind it.
        slices().matching("studio.apml.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        resideInAPackage("studio.apml.core.syntax"), resideInAPackage("studio.apml.core.syntax.*"))
                .check(CODE);
    }

    @Test
    void theGrammarAndTheAuditKnowNothingOfGuessing() {
        String syntax = "studio\\.apml\\.core\\.syntax\\.";
        noClasses()
                .that()
                .haveNameMatching(syntax + "(\\w*Parser|Cursor|Block|Anchor|Foreign|Lexer|GuessAudit|Gaps)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(syntax + "(guessing\\..*|layout\\..*|printing\\..*|RecoveringCursor)")
                .check(CODE);
    }

    @Test
    void onlyTheKernelMakesATheorem() {
        constructors()
                .that()
                .areDeclaredIn(Theorem.class)
                .should()
                .onlyBeCalled()
                .byClassesThat()
                .haveSimpleName("Kernel")
                .andShould()
                .notBePublic()
                .check(CODE);
    }

    @Test
    void aFormulaThatWasNotReadComesFromATerm() {
        methods()
                .that()
                .areDeclaredIn(Formula.class)
                .and()
                .haveName("transcribed")
                .should()
                .onlyBeCalled()
                .byClassesThat()
                .haveSimpleName("Transcriber")
                .check(CODE);
    }

    @Test
    void theSolverAndTheLayoutEngineEachStayInOnePackage() {
        keepInside("com.microsoft.z3..", "studio.apml.core.logic");
        keepInside("org.eclipse.elk..", "studio.apml.core.chart.diagram");
    }

    @Test
    void theRenderersAreReachedOnlyThroughCharts() {
        keepInside("studio.apml.core.chart.*", "studio.apml.core.chart..");
        noClasses()
                .that()
                .resideInAPackage("studio.apml.core.chart.*")
                .and()
                .resideOutsideOfPackage("..chart.sequence")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..chart.sequence")
                .check(CODE);
    }

    @Test
    void onlyServeStartsSpringOrADatabase() {
        keepInside("org.springframework..", "studio.apml.server..");
        keepInside("java.sql..", "studio.apml.server..");
        noClasses()
                .that()
                .resideOutsideOfPackage("studio.apml.server..")
                .and()
                .doNotBelongToAnyOf(ServeCommand.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("studio.apml.server..")
                .check(CODE);
    }

    @Test
    void theServerChecksModelsOnlyWhereTheirMemoryIsBounded() {
        noClasses()
                .that()
                .resideInAPackage("studio.apml.server..")
                .and()
                .doNotBelongToAnyOf(Analyses.class)
                .should()
                .callMethod(Analysis.class, "of", String.class)
                .check(CODE);
    }

    @Test
    void packagesAreNamedAfterFeatures() {
        noClasses()
                .should()
                .resideInAnyPackage("..service..", "..dto..", "..impl..", "..util..")
                .check(CODE);
    }

    private static void keepInside(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CODE);
    }
}
