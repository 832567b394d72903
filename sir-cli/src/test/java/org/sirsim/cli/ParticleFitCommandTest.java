package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParticleFitCommandTest {
    private static final int[] COUNTS = {1, 2, 4, 3, 5, 2, 1, 0, 1, 0};
    private static final String BINOMIAL = "method='binomial';step=1";
    private static final String NOISY =
            "method='rk4';step=1;drift=0.2;drift_memory=0.5;[noise.z];sd=0.3;[derived];seen='new_infections*exp(z)'";

    @TempDir
    Path folder;

    private Sir fit(String keys, String flags, Object... values) throws IOException {
        return fit(false, keys, flags, values);
    }

    private Sir fit(boolean dated, String keys, String flags, Object... values) throws IOException {
        Path scenario = Files.writeString(
                folder.resolve("small.toml"),
                ("susceptible=48;infected=2;beta=1;gamma=0.5;reporting=0.5;" + keys).replace(';', '\n'));
        String counts = IntStream.range(0, COUNTS.length)
                .mapToObj(i -> (dated ? LocalDate.of(2026, 3, 1 + i).toString() : String.valueOf(i + 1)) + ","
                        + COUNTS[i] + "\n")
                .collect(Collectors.joining("", dated ? "date,y\n" : "day,y\n", ""));
        return Sir.typing(
                counts,
                "fit ? --data - --observe reported=y " + flags,
                Stream.concat(Stream.of(scenario), Stream.of(values)).toArray());
    }

    /** The exact value is from the forward algorithm. One filter of 10,000 particles has a deviation of 0.019. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withNothingToEstimateItGivesTheLikelihood(boolean dated) throws IOException {
        Sir run = dated
                ? fit(true, BINOMIAL + ";[fit];particles=2500;dispersion=10;forecast=7", "--format csv")
                : fit(BINOMIAL, "--particles 2500 --dispersion 10 --format csv");
        List<NamedCsvRecord> rows =
                CsvReader.builder().ofNamedCsvRecord(run.out()).stream().toList();
        assertThat(rows).as(run.err()).hasSize(1);
        double error = 2 * 0.019 / Math.sqrt(10);
        assertThat(Double.parseDouble(rows.get(0).getField("log_likelihood")))
                .isCloseTo(-15.5511078, within(4 * error));
        assertThat(Double.parseDouble(rows.get(0).getField("log_likelihood_error")))
                .isBetween(error / 3, 2 * error);
        assertThat(rows.get(0).getField("particles")).isEqualTo("2500");
        assertThat(run.err()).doesNotContain("warning");
    }

    @Test
    void aSeedGivesTheSameBytesOnAnyThreads() throws IOException {
        String flags =
                "--particles 10 --dispersion 10 --estimate drift,noise.z.sd --samples 100 --format json --threads ?";
        Sir one = fit(NOISY, flags, 1);
        assertThat(one.status()).as(one.err()).isZero();
        assertThat(fit(NOISY, flags, 3)).isEqualTo(one);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--estimate beta", "--particles 10"})
    void theSavedScenarioIsStillRandom(String flags) throws IOException {
        Path saved = folder.resolve("saved.toml");
        Sir run = fit(NOISY, flags + " --save ?", saved);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Files.readAllLines(saved))
                .contains("drift = 0.2", "drift_memory = 0.5", "sd = 0.3", "method = \"rk4\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
--particles 10                                  | To fix k, give --dispersion
--particles 10 --likelihood poisson --beta 0    | No particle has any reported on day 1
--particles 10 --likelihood poisson --beta 0.3  | Give more --particles
--particles 10 --prior beta=normal(1,1) | To use their priors
""")
    void doubtsAreSaid(String flags, String words) throws IOException {
        Sir run = fit(BINOMIAL, flags);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
--particles 10 --estimate beta                       | Give --samples
--particles 10 --samples 100                         | without --estimate
--particles 10 --forecast 7                          | sir forecast
--particles 10 --method rk4                          | Nothing in the scenario is random
--estimate drift                                     | only with --particles
--estimate beta --dispersion 3 --likelihood poisson  | --dispersion would have no effect
--estimate beta,overdispersion --dispersion 3        | cannot be estimated
""")
    void whatCannotBeDoneIsRefused(String flags, String words) throws IOException {
        Sir run = fit(BINOMIAL, flags);
        assertThat(run.status()).isNotZero();
        assertThat(run.err()).contains(words);
    }
}
