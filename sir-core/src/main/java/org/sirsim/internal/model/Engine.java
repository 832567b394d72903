package org.sirsim.internal.model;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.sirsim.disease.internal.Counts;
import org.sirsim.disease.internal.Ledger;
import org.sirsim.intervention.internal.Action;
import org.sirsim.intervention.internal.Effect;

/** The changing state of one run, and the model's rule for changing it. */
public interface Engine extends Counts {
    /** What a run gives its engine. */
    record Context(long seed, int threads, int days, Set<String> warnings, Optional<Tracer> tracer) {}

    /** Takes each infection, in a model of named people. {@code from} is empty for a case that comes from outside. */
    interface Tracer {
        void infected(int day, String from, String to);
    }

    /**
     * A length of time in which the interventions do not change. Day d runs from time d − 1 to time d, and most
     * models are only ever given whole single days.
     */
    record Span(double from, double to, Effect effect) {
        /** Returns the day on which it ends. */
        public int day() {
            return (int) Math.ceil(to);
        }

        public double length() {
            return to - from;
        }
    }

    /** Moves the people through a span, and enters in the ledger each amount that it moved. */
    void advance(Span span, Ledger moved);

    /** Moves people at the end of a day, as a transfer says. Only a model that takes interventions is asked. */
    default void transfer(Action.Transfer transfer, int day, Ledger moved) {
        throw new UnsupportedOperationException("This model takes no interventions");
    }

    /** Returns the numbers that its state is made of. Only the equations are asked, as for the two methods below. */
    default double[] state() {
        throw new UnsupportedOperationException("Only the equations show their state");
    }

    /** Goes on from where another engine of the same plan is. */
    default void takeStateOf(Engine other) {
        throw new UnsupportedOperationException("Only a run of the equations can be copied");
    }

    /** Starts an outbreak on a day, with the cases that so many infections a day would keep, and enters a day of that pace. */
    default void startAtPace(double infections, Span day, Ledger moved) {
        throw new UnsupportedOperationException("Only the equations can start at a pace");
    }

    /** Returns for how many days after {@code day} the cases are known to stay below a level, if nothing intervenes. One span may cross them all. */
    default int daysBelow(double cases, int day) {
        return 0;
    }

    /** Returns Rt now, under an effect, if the model can work it out. Otherwise it is measured from the last rows. */
    default OptionalDouble rt(double time, Effect effect) {
        return OptionalDouble.empty();
    }

    /** Returns the model's own figures for the summary: numbers, with NaN for undefined, or text. */
    default Map<String, Object> figures() {
        return Map.of();
    }

    /** Says, for each usual figure that it cannot work out, why not. */
    default Map<String, String> reasonsLeftOut() {
        return Map.of();
    }

    /** Returns those that come after all the others. A new figure goes here, so that no script finds a column moved. */
    default Map<String, Object> lastFigures() {
        return Map.of();
    }

    /** Returns those that come after the days of the interventions. */
    default Map<String, Object> closingFigures() {
        return Map.of();
    }

    /** Returns what there is to see of the run today. */
    default View view() {
        return View.CROWD;
    }

    /** Returns the text report, if the model has one of its own. */
    default Optional<Report> report() {
        return Optional.empty();
    }
}
