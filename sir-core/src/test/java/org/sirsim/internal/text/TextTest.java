package org.sirsim.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.disease.Disease;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.internal.tablewriter.CsvTable;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;

class TextTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.3|0.3",
                "0,3|0.3",
                "0,300|0.3",
                "1e6|1000000",
                "1,000,000|1000000",
                "1.000.000|1000000",
                "1,234.5|1234.5",
                "1.234,5|1234.5",
                "1 000|1000",
                "1_000|1000",
                "1/4|0.25",
                "12,5|12.5",
                "1234,567|1234.567",
                ".5|0.5"
            })
    void numbersAreReadAsPeopleTypeThem(String text, double value) {
        assertThat(NumberText.parse(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,000", "12,345", "", "NaN", "0x10", "1f", "1,2,3", "1..2", "1 2"})
    void whatIsNotPlainlyOneNumberIsRefused(String text) {
        assertThatThrownBy(() -> NumberText.parse(text)).isInstanceOf(InvalidValue.class);
    }

    @Test
    void tenPointZeroZeroZeroIsNoCountOfPeople() {
        assertThatThrownBy(
                        () -> Setting.parse(ParameterKey.of(Disease.POPULATION), "10.000", Origin.at("--population")))
                .hasMessageContaining("10000 or 10");
    }

    @Property(tries = 300, seed = "3")
    void anExactNumberReadsBackTheSame(@ForAll long bits) {
        double value = Double.longBitsToDouble(new Random(bits).nextLong());
        Assume.that(Double.isFinite(value));
        assertThat(Double.parseDouble(Numbers.exact(value))).isEqualTo(value);
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("out.csv"), "old");
        assertThatThrownBy(() -> OutputFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContainingAll("out.csv", "no space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
        OutputFile.write(file, out -> out.write('n'));
        assertThat(file).hasContent("n");
    }

    @Test
    void textThatLooksLikeAFormulaStaysText() {
        StringWriter out = new StringWriter();
        new CsvTable(out, List.of(Column.brief("a"), Column.brief("b"), Column.brief("c")))
                .add(List.of("=1+1", -2.5, "x\u001b[2J"));
        assertThat(out.toString()).isEqualTo("a,b,c\n'=1+1,-2.5,x?[2J\n");
    }

    /** Java 17's Double.toString gives the first two with more digits than it needs, and Java 19's does not. */
    @Test
    void numbersAreWrittenTheSameOnEveryJava() {
        assertThat(Numbers.exact(Double.parseDouble("2e23"))).isEqualTo("2e+23");
        assertThat(Numbers.exact(Double.parseDouble("8.41e21"))).isEqualTo("8.41e+21");
        assertThat(Numbers.fixed(2.675, 2)).isEqualTo("2.68");
    }

    @Property(tries = 2000, seed = "5")
    void roundingGoesByTheShortestDecimal(@ForAll long seed) {
        double value = Math.scalb(new Random(seed).nextDouble(), new Random(~seed).nextInt(120) - 80);
        BigDecimal shortest = IntStream.rangeClosed(1, 17)
                .mapToObj(digits -> new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN)))
                .filter(decimal -> Double.parseDouble(decimal.toString()) == value)
                .findFirst()
                .orElseThrow();
        assertThat(new BigDecimal(Numbers.full(value))).isEqualByComparingTo(shortest.round(new MathContext(15)));
    }

    @Property(tries = 3000, seed = "4")
    void significantDigitsAreThoseOfTheShortestDecimal(
            @ForAll long bits, @ForAll @IntRange(min = 1, max = 15) int digits) {
        double value = (Hash.uniform(Hash.mix(bits)) - 0.2) * StrictMath.pow(10, (double) (bits % 9));
        assertThat(new BigDecimal(Numbers.significant(value, digits)))
                .isEqualByComparingTo(Numbers.decimal(value).round(new MathContext(digits)));
    }
}
