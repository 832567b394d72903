package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.disease.internal.Role;
import org.sirsim.internal.model.Model;
import org.sirsim.picture.internal.colour.Palette;

/** Outputs, read back as their consumers would. */
@Timeout(120)
@EnabledOnOs(OS.LINUX)
class OutputTest {
    @TempDir
    Path folder;

    private Sir bash(String script) throws Exception {
        return Sir.shell("bash", script, folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--output /dev/stdout", "--output /dev/fd/3 3>&1", "--output /dev/stderr 2>&1", "--output log"})
    void theFileBehindAnOpenStreamIsAddedTo(String output) throws Exception {
        bash("echo before >log; { sir equations --days 0 --format csv " + output + "; echo after; } >>log")
                .lines();
        assertThat(Files.readAllLines(folder.resolve("log")))
                .containsExactly("before", "day,S,I,R,new_infections", "0,990,10,0,0", "after");
    }

    @Test
    void linksAreWrittenThroughAndPermissionsKept() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("target.csv"));
        Sir.run("equations --days 0 --output ?", link).lines();
        Files.setPosixFilePermissions(link, PosixFilePermissions.fromString("rw-r-----"));
        Sir.run("equations --days 1 --output ?", link).lines();
        assertThat(link).isSymbolicLink();
        assertThat(Files.readAllLines(folder.resolve("target.csv"))).hasSize(3);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(link)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aClosedPipeStillFinishesTheFiles() throws Exception {
        assertThat(bash("set -o pipefail; sir equations --days 50000 --plot p.png | head -1")
                        .lines())
                .hasSize(1);
        assertThat(ImageIO.read(folder.resolve("p.png").toFile()).getWidth()).isEqualTo(1200);
    }

    @Test
    void anAnimationHasItsDelaysAndLoops() throws IOException {
        Path file = folder.resolve("a.gif");
        Sir.run("grid --days 3 --delay 250 --animate ?", file).lines();
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            ImageReader gif = ImageIO.getImageReaders(in).next();
            gif.setInput(in);
            List<String> delays = new ArrayList<>();
            for (int frame = 0; frame < gif.getNumImages(true); frame++) {
                delays.add(node(gif, frame, "GraphicControlExtension").getAttribute("delayTime"));
            }
            assertThat(delays).containsExactly("25", "25", "25", "150");
            assertThat(node(gif, 0, "ApplicationExtension").getAttribute("applicationID"))
                    .isEqualTo("NETSCAPE");
            assertThat((byte[]) node(gif, 0, "ApplicationExtension").getUserObject())
                    .containsExactly(1, 0, 0);
            // The middle of the first picture is nearly all susceptible, in their colour. A cell is ten pixels wide.
            BufferedImage first = gif.read(0);
            assertThat(IntStream.range(0, 40)
                            .map(cell -> first.getRGB(105 + 10 * cell, 305))
                            .map(argb -> argb & 0xFFFFFF)
                            .filter(rgb -> rgb == Palette.of(Role.SUSCEPTIBLE))
                            .count())
                    .isGreaterThan(30);
        }
    }

    private static IIOMetadataNode node(ImageReader gif, int frame, String name) throws IOException {
        return (IIOMetadataNode)
                ((IIOMetadataNode) gif.getImageMetadata(frame).getAsTree("javax_imageio_gif_image_1.0"))
                        .getElementsByTagName(name)
                        .item(0);
    }

    @Test
    void bashCompletesEachFlagWithItsOwnValues() throws Exception {
        assertThat(bash("""
            source <(sir completion) || true
            offer() { COMP_WORDS=(sir "$@"); COMP_CWORD=$#; COMP_LINE="sir $*"; COMPREPLY=(); _complete_sir || true; echo "${COMPREPLY[*]}"; }
            offer equations --method ""; offer equations --rounding ""; offer grid --edges w; offer fit --likelihood ""; offer network --wa; offer grid --wa
            """).lines())
                .containsExactly(
                        "discrete euler rk4 adaptive binomial gillespie",
                        "carry nearest",
                        "wrap",
                        "least-squares poisson negative-binomial",
                        "",
                        "--watch");
    }

    @Test
    void helpIsGroupedAndOffersOnlyWhatTheCommandTakes() {
        assertThat(Sir.run("grid --help").out())
                .containsSubsequence("Disease:", "--beta", "Interventions:", "--lockdown", "Pictures:", "--watch")
                .doesNotContain("report.");
        for (String command : List.of("equations", "network", "hospital")) {
            assertThat(Sir.run(command + " --help").out()).doesNotContain("--watch", "--show");
        }
        assertThat(Sir.run("hospital --help").out()).doesNotContain("--runs", "lockdown");
    }

    @Test
    void sharesAreNotCalledPeople() {
        assertThat(Sir.run("compare patches-moore patches-von-neumann --days 5").lines())
                .contains("units  fractions");
    }

    @Test
    void aNameWithNoFileIsTheExample() {
        assertThat(Sir.run("run barrier --days 9").lines())
                .isEqualTo(
                        Sir.run("run ? --days 9", Sir.example("barrier.toml")).lines());
        Sir.run("run barrier.toml").assertRefused("no such file");
    }

    @Test
    void aLocaleThatCannotSpellTheFolderIsNamed() throws Exception {
        bash("d=citt$'\\303\\240'; mkdir $d; trap 'rm -r \"$OLDPWD/$d\"' EXIT; cd $d; echo days=1 >a.toml; LC_ALL=C sir run a.toml")
                .assertRefused("the working folder's name", "LC_ALL=C.UTF-8");
    }

    @Test
    void aPathKeepsItsNonBreakingSpace() throws Exception {
        assertThat(
                        bash("m=a$'\\302\\240'b.map; trap 'rm \"$m\"' EXIT; echo SSI >\"$m\"; printf 'model=\"grid\"\\nmap=\"%s\"' \"$m\" | LC_ALL=C.UTF-8 sir run - --days 0 --format csv")
                                .lines())
                .contains("0,2,1,0,0");
    }

    @Test
    void aMissingModelProviderIsOneLine() throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve("META-INF/services")).resolve(Model.class.getName()), "no.Such");
        Sir run =
                Sir.finish(Sir.process(Sir.java("-cp", folder + ":" + System.getProperty("java.class.path")), "grid"));
        run.assertRefused("no.Such", "class path");
        assertThat(run.err()).hasLineCount(1);
    }

    @Test
    void aSweepWithoutEndIsRefusedInWords() {
        Sir.run("sweep density --vary beta=0:1:1e-320").assertRefused("far too many runs");
    }
}
