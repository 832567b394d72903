package org.sirsim;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The layering of the modules, and the promise that the public API keeps working. */
class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.sirsim");

    private static DescribedPredicate<JavaClass> in(String... modules) {
        return DescribedPredicate.describe(
                "in " + List.of(modules),
                type -> type.getSource().isPresent()
                        && Stream.of(modules)
                                .anyMatch(module -> type.getSource()
                                        .get()
                                        .getUri()
                                        .toString()
                                        .matches(".*/" + module + "/(target|\\d).*")));
    }

    @Test
    void eachModuleDependsOnlyOnThoseAboveIt() {
        noClasses()
                .that(in("sir-core"))
                .should()
                .dependOnClassesThat(in("sir-ca", "sir-swing", "sir-cli"))
                .check(ALL);
        noClasses()
                .that(in("sir-ca"))
                .should()
                .dependOnClassesThat(in("sir-swing", "sir-cli"))
                .check(ALL);
        noClasses()
                .that(in("sir-swing"))
                .should()
                .dependOnClassesThat(in("sir-cli"))
                .check(ALL);
    }

    @Test
    void theModelsNeitherDrawNorPrintNorExit() {
        noClasses()
                .that(in("sir-core", "sir-ca", "sir-cli"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.swing..", "org.jfree..")
                .check(ALL);
        noClasses()
                .that(in("sir-core", "sir-ca"))
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(ALL);
    }

    @Test
    void theCommandLineKnowsNoAutomaton() {
        noClasses()
                .that(in("sir-cli"))
                .should()
                .dependOnClassesThat(in("sir-ca"))
                .check(ALL);
    }

    @Test
    void packagesHaveNoCyclesAndAreNullMarked() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(ALL);
        assertThat(ALL)
                .allSatisfy(type -> assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
                        .as(type.getPackageName())
                        .isTrue());
    }

    /** A line may be added to public-api.txt, on purpose. Once released, none may be changed or removed. */
    @Test
    void thePublicApiIsTheListedOne() throws IOException {
        List<String> api = ALL.stream()
                .filter(ArchitectureTest::isForUsers)
                .map(JavaClass::reflect)
                .flatMap(ArchitectureTest::signatures)
                .map(line -> line.replaceAll("\\b(java|org\\.sirsim)(\\.[a-z]+)*\\.(?<!internal\\.)(?=[A-Z])", "")
                        .replaceAll("public |abstract |final ", ""))
                .sorted()
                .toList();
        Files.write(Path.of("target", "public-api.txt"), api);
        assertThat(api)
                .noneMatch(line -> line.contains(".internal."))
                .containsExactlyElementsOf(Files.readAllLines(Path.of("src", "test", "resources", "public-api.txt")));
    }

    private static boolean isForUsers(JavaClass type) {
        return !type.getPackageName().endsWith(".internal")
                && type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ArchitectureTest::isForUsers).orElse(true);
    }

    private static Stream<String> signatures(Class<?> type) {
        Stream<String> members = Stream.of(
                        Stream.of(type.getDeclaredFields())
                                .filter(field -> Modifier.isPublic(field.getModifiers()))
                                .map(field -> field.toGenericString()),
                        Stream.of(type.getConstructors()).map(constructor -> constructor.toGenericString()),
                        Stream.of(type.getDeclaredMethods())
                                .filter(method -> Modifier.isPublic(method.getModifiers())
                                        && !method.getName().matches("equals|hashCode|toString")
                                        && !type.isEnum())
                                .map(method -> method.toGenericString()))
                .flatMap(kind -> kind);
        // The slashes keep the owner's package from being shortened like the other names.
        return Stream.concat(Stream.of(""), members.map(member -> ": " + member.replace(type.getName() + ".", "")))
                .map(member -> type.getName().replace('.', '/') + member);
    }
}
