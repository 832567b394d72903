package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A message about a file names a flag, and with that flag the file is read rightly. */
class AdviceTest {
    @TempDir
    Path folder;

    /** Checks that a command gives some advice, and runs it again with that. An advised flag replaces one that was given. */
    private Sir follow(String command, String text, String advice, String added) throws IOException {
        Path file = Files.writeString(folder.resolve("file.csv"), text.replace('~', '\n'));
        assertThat(Sir.run(command, file).err().replace("\"", "")).contains(advice);
        String kept = command.replaceAll(" " + advice.split(" ", -1)[0] + " \\S+", "");
        Sir mended = Sir.run(kept + " " + (added == null ? advice : added), file);
        assertThat(mended.status()).as(mended.err()).isZero();
        return mended;
    }

    /** The columns are the file, the first flags, the advice, the flags that follow it if they differ, and the last row. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        date,place,n~2021-03-01,A,1~2021-03-01,B,2 | --column n | --where place=B | | 2021-03-01,1,2
        date,place,n~2021-03-01,A,1~2021-03-01,B,2 | --column n | --sum | | 2021-03-01,1,3
        date,n~2021-03-01,30~2021-03-01,41 | --column n | --line-list | | 2021-03-01,1,2
        onset,report~2021-03-01,2021-03-04~2021-03-01,2021-03-05 | --line-list | --time onset | | 2021-03-01,1,2
        when,n~7,1~9,2 | --column n | --time | --time when | 9,,1,2
        date,n~01/02/2021,1~02/02/2021,2 | --column n | --date-format | --date-format d/m/y | 2021-02-02,1,2
        when,n~2021-02,1~2021-03,2 | --column n | --interval month | | 2021-03-31,31,2
        when,n~2021-02,1~2021-03,2 | --column n | --interval week | | 2021-01-24,7,2
        week,n~2021-W01,1~2021-W02,2 | --column n | --weeks mmwr | | 2021-01-16,7,2
        date,n~2021-01-01,1~2021-02-01,2~2021-03-01,3 | --column n | --dates-mark | --dates-mark start | 2021-03-31,31,3
        year,month,n~2020,1,1~2021,1,2 | --column n --time month | --time year,month | | 2021-01-31,31,2
        place,2021-03-01,2021-03-02,2021-03-03~A,1,2,3~B,4,5,6 | --column n | --sum | | 2021-03-03,1,9
        place,2021-03-01,2021-03-02,2021-03-03~A,1,2,3~B,4,5,6 | --column n | --where | --where place=B | 2021-03-03,1,6
        place,2021-03-01,2021-03-02,2021-03-02~A,1,2,3 | --column A | --sum | | 2021-03-02,1,5
        date,n~2021-03-01,1~2021-03-04,2~2021-03-09,3 | --column n --interval week | --interval irregular | | 2021-03-09,5,3
        date,n~2021-03-01,1~2021-03-02,2~2021-03-07,3 | --column n --interval week --sum --weeks iso | --missing zero | | 2021-03-07,7,6
        """)
    void onCaseFiles(String text, String flags, String advice, String added, String lastRow) throws IOException {
        assertThat(follow("data ? --format csv " + flags, text, advice, added)
                        .out()
                        .strip())
                .endsWith(lastRow);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x a b y~x b c y~x c d y | --columns 2,3 | | 3
        1 2 3~2 1 3~3 1 2 | --contacts-format adjacency-list | | 3
        1 2 3~2 1 3~3 1 2 | --contacts-format edge-list | | 2
        b e~a b c d~e a | --contacts-format adjacency-list | | 5
        a b~a b~b c | --repeats once | | 2
        a b~b a~b c~c b | --repeats add | | 2
        from,to,via~a,b,c~d,e,c~a,d,c | --columns | --columns from,via | 2
        """)
    void onNetworks(String text, String advice, String added, int contacts) throws IOException {
        Sir mended = follow("network --contacts ? --infected 1 --seed 1 --days 1 --summary", text, advice, added);
        assertThat(mended.out()).containsPattern("(?m)^contacts +" + contacts + "\\r?$");
        assertThat(mended.err().replace("\"", "")).doesNotContain(advice);
    }
}
