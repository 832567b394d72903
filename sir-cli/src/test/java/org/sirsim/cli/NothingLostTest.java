package org.sirsim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.cli.internal.command.Cli;
import org.sirsim.cli.internal.terminal.Terminal;

/** No output replaces an input, and a failure says what it hit and keeps what is sound. */
class NothingLostTest {
    private static final String TABLE = "day,m\n0,1\n5,0.5\n";

    @TempDir
    Path folder;

    private Path at(String name) {
        return folder.resolve(name);
    }

    @BeforeEach
    void writeInputs() throws IOException {
        Files.writeString(at("s.toml"), "beta = '0.3 * m'\ndays = 5\n[tables.m]\nfile = 'a.csv'\ncolumn = 'm'\n");
        for (String name : List.of("a.csv", "b.csv")) {
            Files.writeString(at(name), TABLE);
        }
    }

    private String varying(String... files) {
        return "tables.m.file="
                + String.join(
                        ",",
                        List.of(files).stream().map(name -> at(name).toString()).toList());
    }

    @ParameterizedTest
    @CsvSource({"b.csv,b.csv", "o.csv.partial,o.csv", "o.csv.partial.info,o.csv"})
    void aFileThatOnlyVaryNamesIsNotReplaced(String input, String output) throws IOException {
        Files.writeString(at(input), TABLE);
        Sir.run("sweep ? --vary ? --output ?", at("s.toml"), varying("a.csv", input), at(output))
                .assertRefused("is also an input");
        assertThat(at(input)).hasContent(TABLE);
    }

    @Test
    void norAreDrawsDataOrAScenariosFiles() throws IOException {
        Path draws = Files.writeString(at("draws.csv"), "gamma\n0.1\n0.2\n");
        Sir.run("run ? --draws ? --output ?", at("s.toml"), draws, draws).assertRefused("is also an input");
        Sir.run("run ? --output ?", at("s.toml"), at("a.csv")).assertRefused("is also an input");
        Sir.run("data ? --column m --output ?", at("b.csv"), at("b.csv")).assertRefused("is also an input");
        Sir.run("fit ? --data ? --observe I=m --estimate gamma --save ?", at("s.toml"), at("b.csv"), at("b.csv"))
                .assertRefused("is also an input");
        assertThat(draws).hasContent("gamma\n0.1\n0.2\n");
        assertThat(at("a.csv")).hasContent(TABLE);
        assertThat(at("b.csv")).hasContent(TABLE);
        // Another command's input may be replaced.
        Sir.run("run ? --output ?", at("s.toml"), at("b.csv")).lines();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void norIsTheFileBehindStandardInput() throws Exception {
        Sir.shell("bash", "sir data - --column m --output b.csv <b.csv", folder)
                .assertRefused("b.csv is also an input");
        assertThat(at("b.csv")).hasContent(TABLE);
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @ValueSource(
            strings = {
                "equations --output",
                "equations --days 20000 --format json --output",
                "sweep density --vary gamma=0.1,0.2 --output",
                "network --transmissions"
            })
    void aFailedWriteNamesItsFile(String command) throws IOException {
        Path full = Files.createSymbolicLink(at("full.csv"), Path.of("/dev/full"));
        Sir run = Sir.run(command + " ?", full);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("sir: Cannot write " + full + ": ");
    }

    /** Runs a sweep. To keep it from finishing, a folder takes the output's name after the last row, when the idle seed is noted. */
    private Sir sweep(Path output, boolean finishes) throws IOException {
        String[] words = {
            "sweep",
            at("s.toml").toString(),
            "--vary",
            varying("a.csv", "b.csv"),
            "--vary",
            "gamma=0.1,0.2,0.3",
            "--seed",
            "1",
            "--resume",
            "--output",
            output.toString()
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream() {
            @Override
            public void flush() throws IOException {
                if (!finishes && toString(UTF_8).contains("seed has no effect")) {
                    Files.createDirectories(output);
                }
            }
        };
        int status = new Cli(new Terminal(
                        InputStream.nullInputStream(),
                        OutputStream.nullOutputStream(),
                        err,
                        new Terminal.Kind(false, false, false, false)))
                .execute(words);
        if (!finishes) {
            assertThat(status).as(err.toString(UTF_8)).isEqualTo(1);
            Files.delete(output);
        }
        return new Sir(status, "", err.toString(UTF_8));
    }

    /** The line is counted from the end of a file that has six rows. */
    @ParameterizedTest
    @CsvSource({"csv,.partial,4,3", "json,.partial,4,3", "txt,.partial,4,3", "csv,.partial.info,2,5", "csv,.partial,7,1"
    })
    void resumingRunsADamagedRowAgain(String ending, String damaged, int fromEnd, int row) throws IOException {
        Path whole = at("whole." + ending);
        Path output = at("out." + ending);
        sweep(whole, true).lines();
        sweep(output, false);
        Path file = Path.of(output + damaged);
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        int index = lines.size() - fromEnd;
        lines.set(index, lines.get(index).replaceFirst("[1-8a]", "9"));
        Files.write(file, lines);
        Sir resumed = sweep(output, true);
        assertThat(resumed.err()).contains("Row " + row + " of " + output + ".partial is damaged");
        assertThat(output).hasSameBinaryContentAs(whole);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "txt"})
    void soundRowsAreKeptThroughSeveralFailuresUnlessAVariedFileChanges(String ending) throws IOException {
        Path output = at("out." + ending);
        sweep(at("whole." + ending), true).lines();
        sweep(output, false);
        Path partial = Path.of(output + ".partial");
        List<String> lines = Files.readAllLines(partial);
        Files.write(partial, lines.subList(0, lines.size() - 4));
        assertThat(sweep(output, false).err()).contains("after the 2 finished rows");
        Files.writeString(at("b.csv"), TABLE.replace("0.5", "0.7"));
        sweep(output, true).assertRefused("differs in a data file");
        Files.writeString(at("b.csv"), TABLE);
        assertThat(sweep(output, true).err())
                .contains("after the 5 finished rows")
                .doesNotContain("damaged");
        assertThat(output).hasSameBinaryContentAs(at("whole." + ending));
    }

    @Test
    void oneOddSheetDoesNotStopTheListing() throws IOException {
        Path book = Files.copy(
                Sir.ROOT.resolve("sir-core/src/test/resources/tables/odd/empty-first-tab.xlsx"), at("w.xlsx"));
        try (FileSystem zip = FileSystems.newFileSystem(book)) {
            Files.writeString(zip.getPath("xl/worksheets/sheet2.xml"), "<worksheet><sheetData><row");
        }
        Sir listed = Sir.run("data ?", book);
        assertThat(listed.lines()).contains("Sheet \"third\"").anyMatch(line -> line.startsWith("cases"));
        assertThat(listed.err()).contains("The sheet \"Sheet\" is not listed", "damaged");
    }
}
