package org.sirsim.disease;

import java.util.List;
import java.util.Map;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.NamedValuesType;
import org.sirsim.parameter.internal.ParameterKey;

/**
 * The keys that describe a disease and who has it at the start. The default is SIR. In the discrete method, on a grid,
 * on patches and on a network the numbers are probabilities a day; in the other methods they are rates.
 */
public final class Disease {
    private static final String BUILT_IN = "to the built-in disease, not to one made of [[flow]] tables";
    private static final String AT_START = "where no map or [compartments] table gives the starting state";

    /** β, the strength of infection. */
    public static final Parameter<Double> BETA =
            builtIn(ParameterKey.rate("beta", "Transmission rate: how fast the disease spreads.")
                    .byDefault(0.3));
    /** R₀, instead of β. Each model works out the β that gives it there. */
    public static final Parameter<Double> R0 = ofAnyDisease(ParameterKey.number(
                    "r0",
                    0,
                    1e6,
                    "How many people a first case infects, instead of beta. It means the same in every model.")
            .usuallyUpTo(20)
            .insteadOf(BETA)
            .rare());

    /** γ, the pace of recovery. */
    public static final Parameter<Double> GAMMA =
            builtIn(ParameterKey.rate("gamma", "Recovery rate: how fast the ill recover.")
                    .byDefault(0.1));
    /** The length of the illness, instead of γ. */
    public static final Parameter<InfectiousDays> INFECTIOUS_DAYS = new ParameterKey<>(
                    "infectious_days",
                    new InfectiousDaysType(),
                    "Mean length of illness, instead of gamma. On a grid or network also a range, such as 14..20.")
            .unit("days")
            .insteadOf(GAMMA)
            .only(BUILT_IN)
            .about(ParameterKey.Subject.DISEASE);
    /** σ, the pace at which the exposed become infectious. It adds the compartment E. */
    public static final Parameter<Double> SIGMA =
            builtIn(ParameterKey.rate("sigma", "How fast the exposed become infectious. Adds E.")
                    .rare());
    /** ω, the pace at which immunity wanes. */
    public static final Parameter<Double> OMEGA =
            builtIn(ParameterKey.rate("omega", "How fast immunity wanes, moving people from R back to S.")
                    .usuallyUpTo(0.1)
                    .rare());
    /** The share of cases that die. It adds the compartment D. */
    public static final Parameter<Double> FATALITY = builtIn(
            ParameterKey.share("fatality", "Share of cases that die. Adds D.").rare());

    /** Births into S, for each living person a day. The equations only. */
    public static final Parameter<Double> BIRTH_RATE =
            ofAnyDisease(ParameterKey.rate("birth_rate", "Births into S a day, for each living person.")
                    .usuallyUpTo(0.001)
                    .rare());

    /** Deaths of other causes, from every compartment, for each living person a day. The equations only. */
    public static final Parameter<Double> DEATH_RATE =
            ofAnyDisease(ParameterKey.rate("death_rate", "Deaths from other causes a day, for each living person.")
                    .usuallyUpTo(0.001)
                    .rare());

    /** a, where infection rates are multiplied by 1 + a·cos(2π(t − p)/365). */
    public static final Parameter<Double> SEASONALITY = ParameterKey.share(
                    "seasonality", "Share by which the infection rate rises and falls over a year.")
            .rare()
            .about(ParameterKey.Subject.DISEASE)
            .orFormula();

    /** p, the day on which the season is at its height. */
    public static final Parameter<Double> SEASON_PEAK = ParameterKey.number(
                    "season_peak", -1e6, 1e6, "Day on which the infection rate is highest.")
            .unit("day")
            .byDefault(0.0)
            .usuallyUpTo(365)
            .rare()
            .only("with seasonality")
            .about(ParameterKey.Subject.DISEASE)
            .orFormula();

    /** The stages in a row that make up I. The equations only. */
    public static final Parameter<Integer> STAGES = ParameterKey.whole(
                    "stages", 1, 100, "Stages in a row that make up I. With more, the illness varies less in length.")
            .rare()
            .only("to a disease with I")
            .about(ParameterKey.Subject.DISEASE);

    /** The stages in a row that make up E. The equations only. */
    public static final Parameter<Integer> LATENT_STAGES = ParameterKey.whole(
                    "latent_stages", 1, 100, "Stages in a row that make up E.")
            .rare()
            .only("with sigma, or to a custom disease with E")
            .about(ParameterKey.Subject.DISEASE);

    /** How much the infection rates wander at random: each week they are multiplied by exp(x), for a noise x with this sd. */
    public static final Parameter<Double> DRIFT = ParameterKey.number(
                    "drift", 0, 10, "How much the infection rate wanders at random each week; 0.1 is about 10%.")
            .usuallyUpTo(0.5)
            .rare()
            .about(ParameterKey.Subject.DISEASE);

    /** The share of one week's x that the next week keeps. */
    public static final Parameter<Double> DRIFT_MEMORY = ParameterKey.share(
                    "drift_memory", "Share of one week's drift that the next week keeps.")
            .byDefault(0.75)
            .rare()
            .only("with drift")
            .about(ParameterKey.Subject.DISEASE);

    /** The share of infections that are reported. It adds the column "reported". */
    public static final Parameter<Double> REPORTING = ParameterKey.share(
                    "reporting", "Share of infections that are reported. Adds the column reported.")
            .byDefault(1.0)
            .rare()
            .about(ParameterKey.Subject.DISEASE)
            .orFormula();

    /** The mean days from an infection to its report, which follow a gamma distribution. It adds the column "reported". */
    public static final Parameter<Double> REPORTING_DELAY = ParameterKey.number(
                    "reporting_delay", 0, 1000, "Mean days until an infection is reported. Adds the column reported.")
            .unit("days")
            .usuallyUpTo(20)
            .rare()
            .about(ParameterKey.Subject.DISEASE);

    /** The standard deviation of that delay; by default half its mean. */
    public static final Parameter<Double> REPORTING_DELAY_SD = ParameterKey.number(
                    "reporting_delay_sd",
                    1e-3,
                    1000,
                    "Standard deviation of the reporting delay; by default half its mean.")
            .unit("days")
            .usuallyUpTo(10)
            .only("with reporting_delay")
            .rare()
            .about(ParameterKey.Subject.DISEASE);

    /** The number of people, in the equations or on a generated network. */
    public static final Parameter<Double> POPULATION = ParameterKey.people(
                    "population", "Number of people; those in no other compartment start in S.")
            .byDefault(1000.0)
            .usuallyUpTo(10_000)
            .only("where no file, [groups] or [compartments] table gives the people")
            .about(ParameterKey.Subject.START)
            .orFormula();
    /** The people in E at the start. */
    public static final Parameter<Double> EXPOSED = ParameterKey.people("exposed", "Exposed at the start.")
            .byDefault(0.0)
            .rare()
            .only("with sigma, " + AT_START)
            .about(ParameterKey.Subject.START)
            .orFormula();
    /** The people in I at the start. */
    public static final Parameter<Double> INFECTED = atStart(ParameterKey.people("infected", "Infectious at the start.")
            .byDefault(10.0)
            .usuallyUpTo(100));
    /** The people in R at the start. */
    public static final Parameter<Double> RECOVERED =
            atStart(ParameterKey.people("recovered", "Recovered at the start.")
                    .byDefault(0.0)
                    .rare());
    /** The people in V at the start. */
    public static final Parameter<Double> VACCINATED =
            atStart(ParameterKey.people("vaccinated", "Vaccinated at the start. Adds V.")
                    .byDefault(0.0)
                    .rare());

    /** The compartments of a custom disease, in column order. The first one fills a grid or a network. */
    public static final Parameter<List<Compartment>> COMPARTMENTS = new ParameterKey<>(
            "compartments", new CompartmentsType(), "A custom disease's compartments, with their starting counts.");
    /** A custom disease's compartments that are left out of N, such as bacteria, with commas between them. The equations only. */
    public static final Parameter<String> NOT_PEOPLE = ParameterKey.line(
                    "not_people",
                    "a list of compartments",
                    "Compartments that are left out of N, such as bacteria, a tally or the dead.")
            .rare()
            .only("with [compartments]")
            .about(ParameterKey.Subject.DISEASE);

    /** Named numbers, for formulas to use. */
    public static final Parameter<Map<String, Double>> PARAMETERS = new ParameterKey<>(
            "parameters",
            new NamedValuesType(ParameterKey.number("parameter", -1e15, 1e15, "")
                    .usuallyUpTo(1)
                    .orFormula()),
            "Named numbers and formulas, for formulas to use.");
    /** The flows of a custom disease. */
    public static final Parameter<List<Flow>> FLOWS =
            new ParameterKey<>("flow", new FlowsType(), "A custom disease's flows.").only("with [compartments]");

    private Disease() {}

    /** Makes a key one of the built-in disease's numbers, which may be formulas. */
    private static Parameter<Double> builtIn(ParameterKey<Double> key) {
        return ofAnyDisease(key.only(BUILT_IN));
    }

    private static Parameter<Double> ofAnyDisease(ParameterKey<Double> key) {
        return key.about(ParameterKey.Subject.DISEASE).orFormula();
    }

    /** Makes a key one of the starting counts, which may be formulas. */
    private static Parameter<Double> atStart(ParameterKey<Double> key) {
        return key.only(AT_START).about(ParameterKey.Subject.START).orFormula();
    }
}
