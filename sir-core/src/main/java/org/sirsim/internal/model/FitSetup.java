package org.sirsim.internal.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Assignment;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.parameter.internal.TextListType;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;
import org.sirsim.series.internal.SeriesOptions;

/**
 * What a fit is asked to do, whether flags, a [fit] table, the viewer or a program says it. Each key is declared here
 * once. It is immutable: each change returns a copy.
 */
public final class FitSetup {
    /** The choices of the public Fit.Likelihood, which this package lies below. */
    public enum Likelihood {
        LEAST_SQUARES,
        POISSON,
        NEGATIVE_BINOMIAL
    }

    public static final ParameterKey<Path> DATA =
            ParameterKey.file("data", "The case counts: a table with dates or day numbers, or - for standard input.");
    public static final ParameterKey<List<String>> OBSERVE = new ParameterKey<>(
            "observe",
            new TextListType("WHAT=COLUMN"),
            "What a column of the data counts, as in I=in_bed. WHAT is a compartment, its arrivals (new_D), new_infections, total_infections, reported or a derived column. COLUMN may be a sum, such as a+b.");
    public static final ParameterKey<List<String>> ESTIMATE = new ParameterKey<>(
            "estimate", new TextListType("KEY,..."), "The values to estimate, such as beta,gamma or lockdown.from.");
    public static final ParameterKey<Likelihood> LIKELIHOOD = ParameterKey.choice(
                    "likelihood", Likelihood.values(), "How the data scatter around the model.")
            .byDefault(Likelihood.LEAST_SQUARES);
    public static final ParameterKey<Integer> SAMPLES = ParameterKey.whole(
            "samples",
            100,
            ParameterKey.MOST_RUNS,
            "Make a Bayesian fit, with this many draws from the posterior, shared among four chains.");
    public static final ParameterKey<List<String>> PRIOR = new ParameterKey<>(
            "prior",
            new TextListType("KEY=PRIOR"),
            "A prior, such as beta=normal(2,1). Also lognormal, uniform, exponential, gamma and beta.");
    public static final ParameterKey<Integer> FORECAST = ParameterKey.whole(
                    "forecast", 0, ParameterKey.MOST_DAYS, "Days to predict beyond the data.")
            .unit("days");
    public static final ParameterKey<Integer> PARTICLES = ParameterKey.whole(
            "particles", 10, 10_000_000, "Follow the counts with a particle filter of this many random runs.");
    public static final ParameterKey<Double> DISPERSION = ParameterKey.number(
            "dispersion", 1e-3, 1e7, "Fix the negative binomial's k. A count's variance is mean + mean^2/k.");

    /** The keys that only a fit has. */
    public static final List<ParameterKey<?>> OWN_KEYS =
            List.of(DATA, OBSERVE, ESTIMATE, LIKELIHOOD, SAMPLES, PRIOR, FORECAST, PARTICLES, DISPERSION);

    /** The particles of a forecast, and its days, where they are not stated. */
    public static final int FORECAST_PARTICLES = 2000;

    public static final int FORECAST_DAYS = 28;

    /** How many independent filters a fit's log-likelihood and its error come from. */
    public static final int FILTERS = 10;

    public static final FitSetup EMPTY = new FitSetup(new Settings());

    private final Settings settings;

    public FitSetup(Settings settings) {
        this.settings = settings;
    }

    /** Returns every key: a fit's own, the seed, and a case file's options. */
    public static List<ParameterKey<?>> keys() {
        return Stream.of(OWN_KEYS, ParameterKey.listOf(Model.SEED), SeriesOptions.keys())
                .flatMap(List::stream)
                .toList();
    }

    /** Fills in what is not stated here from the [fit] table among a scenario's settings. Priors are filled in name by name. */
    public FitSetup over(Settings scenario) {
        Map<String, Object> table = new HashMap<>(scenario.find(Model.FIT).orElse(Map.of()));
        table.keySet().removeIf(name -> settings.has(name) && !name.equals(PRIOR.name()));
        Origin origin = scenario.named(Model.FIT.name()).map(Setting::origin).orElse(Origin.NOWHERE);
        Settings both = Settings.parse(keys(), table, origin);
        List<String> own = priors().stream().map(Assignment::name).toList();
        List<String> otherPriors = new FitSetup(both)
                .keepingPriors(name -> Words.indexOf(name, own) < 0)
                .list(PRIOR);
        settings.all().forEach(both::put);
        return new FitSetup(both).with(PRIOR, list(PRIOR)).adding(PRIOR, otherPriors);
    }

    /** Does the same for a forecast, whose runs are random, and so also follow the scenario's own seed. */
    public FitSetup overRandom(Settings scenario) {
        FitSetup both = over(scenario);
        return both.with(
                Model.SEED,
                both.find(Model.SEED).or(() -> scenario.find(Model.SEED)).orElse(both.seed()));
    }

    /** Returns what is stated, as the value of a scenario's [fit] table. */
    public Map<String, Object> table() {
        Map<String, Object> table = settings.plain();
        table.values().removeIf(List.of()::equals);
        return table;
    }

    public <T> FitSetup with(ParameterKey<T> key, T value) {
        Settings changed = settings.nextLayer();
        changed.put(Setting.of(key, value));
        return new FitSetup(changed);
    }

    public FitSetup without(ParameterKey<?> key) {
        Settings changed = settings.nextLayer();
        changed.remove(key.name());
        return new FitSetup(changed);
    }

    public FitSetup adding(ParameterKey<List<String>> key, List<String> more) {
        return with(key, Stream.concat(list(key).stream(), more.stream()).toList());
    }

    /** Leaves out the priors whose names fail a test. */
    public FitSetup keepingPriors(Predicate<String> test) {
        return with(
                PRIOR,
                list(PRIOR).stream()
                        .filter(text -> test.test(priorOf(text).name()))
                        .toList());
    }

    public boolean has(ParameterKey<?> key) {
        return settings.has(key.name());
    }

    public <T> Optional<T> find(ParameterKey<T> key) {
        return settings.find(key);
    }

    private List<String> list(ParameterKey<List<String>> key) {
        return find(key).orElse(List.of());
    }

    /** A particle filter and a dispersion are for counts, so with either the default is the negative binomial. */
    public Likelihood likelihood() {
        return find(LIKELIHOOD)
                .orElse(
                        has(PARTICLES) || has(DISPERSION)
                                ? Likelihood.NEGATIVE_BINOMIAL
                                : LIKELIHOOD.defaultValue().orElseThrow());
    }

    public long seed() {
        return find(Model.SEED).orElse(1L);
    }

    /** Returns the names of the values to estimate. */
    public List<String> estimated() {
        return list(ESTIMATE).stream()
                .flatMap(names -> Stream.of(names.strip().split("\\s*,\\s*", 0)))
                .toList();
    }

    /** Returns each name that has a prior, with the prior as it was written. */
    public List<Assignment> priors() {
        return list(PRIOR).stream().map(FitSetup::priorOf).toList();
    }

    private static Assignment priorOf(String text) {
        return Assignment.parse(text, "`prior`", "KEY=PRIOR, such as beta=normal(2,1)");
    }

    /** Returns each quantity that is observed, with its column. A line list has no column of counts to name. */
    public List<Assignment> observed() {
        boolean lineList = settings.find(CaseFile.LINE_LIST).orElse(false);
        return list(OBSERVE).stream()
                .map(text -> lineList && !text.contains("=") ? text + "=" : text)
                .map(text -> Assignment.parse(text, "`observe`", "WHAT=COLUMN, such as I=in_bed"))
                .toList();
    }

    /** Reads the counts of each observed quantity from a file, with the case file's options that are stated here. */
    public List<Map.Entry<String, Series>> read(CaseFile file) {
        CaseFile cases = SeriesOptions.apply(settings, file);
        return observed().stream()
                .map(each -> Map.entry(each.name(), cases.read(each.value())))
                .toList();
    }

    /** Does the same from the file that {@link #DATA} names. Without one there are no counts. */
    public List<Map.Entry<String, Series>> read() {
        return find(DATA).map(CaseFile::of).map(this::read).orElse(List.of());
    }
}
