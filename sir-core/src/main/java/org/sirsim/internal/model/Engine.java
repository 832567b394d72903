package org.sirsim.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.sirsim.intervention.internal.Action;
import org.sirsim.intervention.internal.Effect;

/** The changing state of one run, and the model's rule for changing it. */
public interface Engine {
    /** What a run gives its engine. */
    record Context(long seed, int threads, int days, Set<String> warnings, Optional<Tracer> tracer) {}

    /** Takes each infection, in a model of named people. {@code from} is empty for a case that comes from outside. */
    interface Tracer {
        void infected(int day, String from, String to);
    }

    /**
     * A stretch of time in which the interventions do not change. Day d runs from time d − 1 to time d, and most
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

    /** What happened in a span: the new infections, those who left I by recovery or death, and the arrivals in each compartment. */
    @SuppressWarnings("ArrayRecordComponent") // It is made for every row, and nobody changes the array afterwards.
    record Events(double infections, double removals, double[] arrivals) {
        public static final Events NONE = new Events(0, 0, new double[0]);

        public double arrivals(int compartment) {
            return compartment < arrivals.length ? arrivals[compartment] : 0;
        }

        public Events plus(Events other) {
            if (arrivals.length == 0) {
                return other;
            }
            double[] both = arrivals.clone();
            for (int c = 0; c < both.length; c++) {
                both[c] += other.arrivals(c);
            }
            return new Events(infections + other.infections, removals + other.removals, both);
        }

        /** Returns the events of people who are moved into one of so many compartments, as by a vaccination. */
        public static Events moving(double people, int to, int compartments) {
            double[] arrivals = new double[compartments];
            arrivals[to] = people;
            return new Events(0, 0, arrivals);
        }
    }

    Events advance(Span span);

    /** Moves people at the end of a day, as a transfer says. Only a model that takes interventions is asked. */
    default Events transfer(Action.Transfer transfer, int day) {
        throw new UnsupportedOperationException("This model takes no interventions");
    }

    /** Returns Rt now, under an effect, if the model can work it out. Otherwise it is measured from the last rows. */
    default OptionalDouble rt(double time, Effect effect) {
        return OptionalDouble.empty();
    }

    /** One group's people, and what has happened to them. */
    @SuppressWarnings("ArrayRecordComponent")
    record Group(double[] counts, Events events) {}

    /** Returns each group's state, with its events since this was last asked, in a run that reports by group. */
    default List<Group> takeGroups() {
        return List.of();
    }

    /** Returns a new array of the people in each compartment. */
    double[] counts();

    /** Returns the model's own figures for the summary: numbers, with NaN for undefined, or text. */
    default Map<String, Object> figures() {
        return Map.of();
    }

    /** Returns those that come last in the summary, after the days of the interventions. */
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
