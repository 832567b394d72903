package org.sirsim.equations.internal.methods;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.equations.Equations;
import org.sirsim.equations.internal.flows.FlowAmounts;
import org.sirsim.formula.internal.Bounds;
import org.sirsim.internal.math.random.Dice;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.text.Numbers;

/** Gillespie's direct method (1977). Waiting times have no memory, so the wait can start afresh at each row. Rates that
 * depend on the time are thinned (Lewis and Shedler, 1979): events are offered at a rate that they never pass, and
 * each is taken with the chance that the true rate bears to that one.
 */
public final class GillespieStepper implements Stepper {
    /** More in a span than this can only come of a population that has outgrown the method. */
    private static final long MOST_OPEN_EVENTS = 200_000_000;

    /** The time ahead is halved while the rate offered is more than so many times the true one, and that costs draws. */
    private static final double LOOSEST = 4;

    /** The flows' bounds, if any rate depends on the time. */
    private final @Nullable Bounds bounds;

    private double horizon;
    private final FlowAmounts flows;
    private final long seed;
    private final double[] rates;

    public GillespieStepper(FlowAmounts flows, long seed) {
        this.flows = flows;
        this.seed = seed;
        bounds = flows.laws().timedRates().isEmpty() ? null : new Bounds(flows.evaluator());
        rates = new double[flows.layout().flows()];
    }

    @Override
    public void advance(double[] people, Engine.Span span, double[] amounts) {
        Dice dice = new Dice(seed, span.day(), "events");

        double left = span.length();
        for (long events = 0; left > 0; events++) {
            if (events == MOST_OPEN_EVENTS && flows.disease().formulas().isOpen()) {
                throw new InputException(
                        "Day " + span.day() + " has over " + Numbers.grouped(MOST_OPEN_EVENTS)
                                + " events. Use `method = binomial`.",
                        Equations.METHOD.name());
            }
            double total = evaluate(span.to() - left, people);
            horizon = left;
            double offered = bounds == null ? total : ceiling(bounds, span.to() - left, total, people);
            double wait = dice.exponential() / offered;
            if (!(wait < horizon)) {
                left -= horizon;
                continue;
            }
            left -= wait;
            double point = dice.uniform() * offered;
            if (bounds == null || point < evaluate(span.to() - left, people)) {
                int flow = choose(point);
                flows.layout().move(flow, 1, people);
                amounts[flow]++;
            }
        }
    }

    private double evaluate(double time, double[] people) {
        flows.evaluate(time, people, rates);
        return sumOfRates();
    }

    private double sumOfRates() {
        double total = 0;
        for (double rate : rates) {
            total += rate;
        }
        return total;
    }

    /** Returns a rate that the total does not pass from now to the horizon, which it may bring nearer. */
    private double ceiling(Bounds ahead, double now, double total, double[] people) {
        for (; ; horizon /= 2) {
            ahead.over(now, now + horizon);
            int[] cells = flows.laws().cells();
            Arrays.setAll(rates, j -> Math.max(0, ahead.high(cells[j])));
            flows.campaigns().add(people, rates);
            double most = sumOfRates();
            if (most <= LOOSEST * total || most * horizon <= LOOSEST || horizon < 1e-9) {
                return Double.isFinite(most) ? Math.max(most, total) : total;
            }
        }
    }

    /** Finds the flow that a point falls in, when their rates are laid end to end. */
    private int choose(double point) {
        int chosen = 0;
        double rest = point;
        for (int j = 0; j < rates.length && rest >= 0; j++) {
            if (rates[j] > 0) {
                chosen = j;
                rest -= rates[j];
            }
        }
        return chosen;
    }
}
