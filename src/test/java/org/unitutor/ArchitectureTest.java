package org.unitutor;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleNameEndingWith;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.unitutor");

    @Test
    void theEngineIsPlainJava() {
        classes()
                .that()
                .resideInAPackage("..engine..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.unitutor.engine..",
                        "java.lang..",
                        "java.util..",
                        "java.time",
                        "java.text",
                        "java.math",
                        "org.jspecify..",
                        "")
                .check(CODE);
    }

    @Test
    void onlyTheTutorKnowsTheMethods() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..engine.method..", "..engine.tutor")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.unitutor.engine.method..")
                .check(CODE);
    }

    @Test
    void noMethodUsesAnother() {
        slices().matching("org.unitutor.engine.method.(*)..")
                .should()
                .notDependOnEachOther()
                .check(CODE);
    }

    /** A folder of the engine that is not listed here fails the test. */
    @Test
    void eachLayerOfTheEngineUsesOnlyThoseBeforeIt() {
        List<String> layers = Stream.of(
                        "term display derivation graph goal lambda notation report theory rewrite rules trace search",
                        "marking.mistake marking.answer marking.set marking.step marking.working",
                        "generate task method workbench tutor")
                .flatMap(line -> Stream.of(line.split(" ")))
                .map(layer -> "org.unitutor.engine." + layer + "..")
                .toList();
        classes()
                .that()
                .resideInAPackage("..engine..")
                .should()
                .resideInAnyPackage(layers.toArray(String[]::new))
                .check(CODE);
        inOneDirection(layers);
    }

    @Test
    void theSixRulesAndTheLoopCanBeReadAlone() {
        String handedOut = ".*\\.rules\\.(UnificationRule|LectureAlgorithm)(\\$.*|;)?";
        classes()
                .that()
                .haveNameMatching(handedOut)
                .should()
                .onlyDependOnClassesThat(nameMatching(handedOut + "|java\\..*|org.unitutor.engine.term\\..*"))
                .check(CODE);
    }

    @Test
    void onlyTheStepCheckerGivesVerdictsOnMoves() {
        noClasses()
                .that()
                .doNotHaveSimpleName("CheckedMove")
                // These are on lines that are no step.
                .and()
                .doNotHaveSimpleName("LineVerdicts")
                .should()
                .callConstructorWhere(target(owner(simpleName("MoveReport"))))
                .check(CODE);
        noClasses()
                .that()
                .resideOutsideOfPackage("..marking.step")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("CheckedMove")
                .check(CODE);
    }

    @Test
    void derivationsKnowNoKindOfTerm() {
        noClasses()
                .that()
                .resideInAPackage("..engine.derivation")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..engine.term", "..engine.graph", "..engine.notation")
                .check(CODE);
    }

    @Test
    void eachStageOfReadingUsesOnlyThoseBeforeIt() {
        inOneDirection(Stream.of(
                        "text",
                        "token",
                        "shape",
                        "variables",
                        "parse",
                        "choice",
                        "sentence",
                        "answer",
                        "working",
                        "print")
                .map(stage -> "..notation." + stage)
                .toList());
    }

    @Test
    void formulasAreWrittenOutWithoutSpring() {
        noClasses()
                .that()
                .resideInAnyPackage("org.unitutor.render..", "org.unitutor.drawing..", "org.unitutor.export..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..", "org.unitutor.web..")
                .check(CODE);
    }

    @Test
    void coursesKnowNoKindOfQuestion() {
        noClasses()
                .that()
                .resideInAPackage("org.unitutor.course..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.unitutor.exercise.kind..")
                .check(CODE);
    }

    @Test
    void viewsDoNotCallTheTutor() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..engine..")
                .and(simpleNameEndingWith("View").or(simpleName("ViewHelpers")))
                .should()
                .callMethodWhere(target(owner(simpleName("Tutor").or(simpleName("DerivationTask")))))
                .check(CODE);
    }

    @Test
    void noOtherJavaCodeKnowsOfLti() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.unitutor.lti..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.unitutor.lti..")
                .check(CODE);
    }

    @Test
    void aFolderFitsOnAScreen() {
        assertThat(CODE.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy((folder, files) -> assertThat(files).as(folder).isLessThanOrEqualTo(24));
    }

    /** The two that are left belong to released types. */
    @Test
    void aSimpleNameIsDeclaredOnce() {
        Map<String, Long> declared = CODE.stream()
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.isEmpty() && !name.equals("package-info"))
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        assertThat(declared.keySet()).filteredOn(name -> declared.get(name) > 1).containsOnly("Node", "Refused");
    }

    @Test
    void arrowsPointOneWay() {
        // The released types of engine.notation both use its stages and are used by them.
        slices().matching("org.unitutor.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAPackage("..engine.notation"), resideInAPackage("..engine.notation.*"))
                .check(CODE);
    }

    private static void inOneDirection(List<String> packages) {
        for (int i = 0; i + 1 < packages.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(packages.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages.subList(i + 1, packages.size()).toArray(String[]::new))
                    .check(CODE);
        }
    }
}
