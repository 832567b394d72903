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
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    /** The lists are those of the manual. The root package, with InputException alone, lies below them all. */
    @ParameterizedTest
    @ValueSource(strings = {"sir-core", "sir-ca", "sir-swing", "sir-cli"})
    void everyPackageIsListedAndImportsOnlyThoseAfterIt(String module) throws IOException {
        String list = Files.readAllLines(Path.of("../docs/architecture.md")).stream()
                .dropWhile(line -> !line.equals("    " + module))
                .skip(1)
                .takeWhile(line -> line.startsWith("      "))
                .collect(Collectors.joining());
        Map<String, Integer> levels = new HashMap<>();
        String[] steps = list.split("→", 0);
        for (int level = 0; level < steps.length; level++) {
            for (String name : steps[level].split(",", 0)) {
                levels.put("org.sirsim." + name.strip(), level);
            }
        }
        List<JavaClass> own = ALL.stream()
                .filter(in(module))
                .filter(type -> !type.getPackageName().equals("org.sirsim"))
                .toList();
        assertThat(own.stream().map(JavaClass::getPackageName).distinct())
                .containsExactlyInAnyOrderElementsOf(levels.keySet());
        assertThat(own.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
                .filteredOn(use -> {
                    String from = use.getOriginClass().getPackageName();
                    String to = use.getTargetClass().getPackageName();
                    return !to.equals(from) && levels.getOrDefault(to, Integer.MAX_VALUE) <= levels.get(from);
                })
                .isEmpty();
    }

    /** Math's sines, logarithms and powers may differ in the last bit between processors. StrictMath's do not. */
    @Test
    void resultsAndPicturesUseOnlyMathThatIsTheSameEverywhere() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.sirsim.viewer..")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "Math's inexact functions",
                        call -> call.getTargetOwner().isEquivalentTo(Math.class)
                                && call.getName().matches("a?(sin|cos|tan).?|exp.*|log.*|pow|cbrt|hypot")))
                .check(ALL);
    }

    @Test
    void picturesKnowViewsAndNoAutomaton() {
        noClasses()
                .that()
                .resideInAPackage("org.sirsim.picture..")
                .should()
                .dependOnClassesThat(in("sir-ca"))
                .check(ALL);
    }

    @Test
    void theLibrariesNameNoFlagAndOnlyRoleNamesTheLetters() throws IOException {
        assertThat(sourcesWith("\"(?:[^\"\\n]* )?--[a-z]", "sir-core", "sir-ca"))
                .isEmpty();
        assertThat(sourcesWith("\"[SEIQHRV]\"", "sir-core", "sir-ca", "sir-swing", "sir-cli"))
                .containsExactly("Role.java");
    }

    /** Names the source files whose code, comments aside, has a pattern. */
    private static List<String> sourcesWith(String pattern, String... modules) throws IOException {
        List<String> found = new ArrayList<>();
        for (String module : modules) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main", "java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    if (Pattern.compile(pattern)
                            .matcher(Files.readString(file).replaceAll("(?s)/\\*.*?\\*/", ""))
                            .find()) {
                        found.add(file.getFileName().toString());
                    }
                }
            }
        }
        return found;
    }

    @ParameterizedTest
    @ValueSource(strings = {"sir-core", "sir-ca", "sir-swing", "sir-cli"})
    void aModuleExportsItsPublicPackagesToAllAndItsInternalOnesOnlyToSir(String module) throws IOException {
        ModuleDescriptor descriptor = ModuleDescriptor.read(
                ByteBuffer.wrap(Files.readAllBytes(Path.of("..", module, "target", "classes", "module-info.class"))));
        assertThat(descriptor.exports().stream()
                        .filter(export -> !export.isQualified())
                        .map(ModuleDescriptor.Exports::source))
                .hasSameElementsAs(ALL.that(in(module)).stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> !name.contains(".internal"))
                        .toList());
        assertThat(descriptor.exports().stream().flatMap(export -> export.targets().stream()))
                .allMatch(target -> target.startsWith("org.sirsim."));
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
        return !type.getPackageName().contains(".internal")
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
