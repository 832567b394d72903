package org.sirsim.equations;

import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.InitialState;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.ScenarioBuilder;

/**
 * The well-mixed model, dS/dt = −βSI/N, dI/dt = βSI/N − γI, dR/dt = γI, or the same for any other disease.
 *
 * <pre>{@code
 * Scenario flu = Equations.scenario().set(Disease.BETA, 0.3).set(Disease.GAMMA, 0.1).days(160).build();
 * double peak = flu.run().summary().peakInfected();
 * }</pre>
 */
public final class Equations {
    /** How the equations are solved. */
    public enum Method {
        /** Difference equations in whole people, a day at a time. */
        DISCRETE,
        /** Euler's method, with a fixed step. */
        EULER,
        /** The classic fourth-order Runge–Kutta method, with a fixed step. */
        RK4,
        /** Error-controlled, however stiff the rates: the reference for the others. */
        ADAPTIVE,
        /** Random, in whole people, at a cost that does not grow with the population. */
        BINOMIAL,
        /** Random and exact, one event at a time. */
        GILLESPIE
    }

    /** What the discrete method does with the fraction of a person that a flow leaves over. */
    public enum Rounding {
        /** It is added to the same flow on the next day. */
        CARRY,
        /** It is forgotten, as in a calculation by hand. */
        NEAREST
    }

    /** How the flow of infections depends on the population. */
    public enum Transmission {
        /** It is βSI/N. */
        FREQUENCY,
        /** It is βSI. */
        DENSITY
    }

    /** The people in S at the start, instead of {@link Disease#POPULATION}. */
    public static final Parameter<Double> SUSCEPTIBLE = InitialState.SUSCEPTIBLE;
    /** How the equations are solved. */
    public static final Parameter<Method> METHOD = ParameterKey.choice(
                    "method", Method.values(), "How the equations are solved.")
            .byDefault(Method.DISCRETE);
    /** The step of a fixed-step method, in days. A step above 1 gives a row for each step. */
    public static final Parameter<Double> STEP = ParameterKey.number(
                    "step", 1e-6, ParameterKey.MOST_DAYS, "Length of a step. Above 1, there is a row for each step.")
            .unit("days")
            .byDefault(1.0)
            .usuallyUpTo(20)
            .only("to the methods euler, rk4 and binomial");
    /** The rounding of the discrete method. */
    public static final Parameter<Rounding> ROUNDING = ParameterKey.choice(
                    "rounding",
                    Rounding.values(),
                    "Flows are rounded to whole people. The remainder is carried to the next day (carry) or dropped (nearest).")
            .byDefault(Rounding.CARRY)
            .rare()
            .only("to the method discrete");
    /** The form of the infection flow. */
    public static final Parameter<Transmission> TRANSMISSION = ParameterKey.choice(
                    "transmission",
                    Transmission.values(),
                    "Infections are beta*S*I/N (frequency) or beta*S*I (density).")
            .byDefault(Transmission.FREQUENCY)
            .rare()
            .about(ParameterKey.Subject.DISEASE);
    /** p, for density transmission with β = 2p/(N − 1). */
    public static final Parameter<Double> CONTACT_PROBABILITY = ParameterKey.share(
                    "contact_probability", "Instead of beta: density transmission with beta = 2p/(N-1).")
            .insteadOf(Disease.BETA)
            .rare()
            .only("to the built-in disease")
            .about(ParameterKey.Subject.DISEASE);

    private Equations() {}

    /** Starts a scenario of this model, with every key at its default. */
    public static Scenario.Builder scenario() {
        return ScenarioBuilder.of("equations");
    }
}
