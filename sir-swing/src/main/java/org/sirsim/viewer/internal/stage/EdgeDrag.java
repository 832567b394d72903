package org.sirsim.viewer.internal.stage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.Timing;
import org.sirsim.parameter.Parameter;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.session.RunActions;

/** Dragging the first or the last day of an intervention on the chart. */
final class EdgeDrag {
    private static final int REACH = 5;

    /** An edge, where it lies, and the times that it can be dragged between. Day d runs from d − 1 to d. */
    record Edge(int index, Parameter<Integer> key, int time, int earliest, int latest) {}

    private final RunActions actions;
    private Optional<Edge> held = Optional.empty();

    EdgeDrag(RunActions actions) {
        this.actions = actions;
    }

    /**
     * Finds the nearest edge that is within reach, given the pixels from the pointer to each time.
     *
     * @param bar the kind whose bar the pointer is on, if any, so that edges on the same day can be told apart
     */
    static Optional<Edge> near(CheckedScenario scenario, Optional<Intervention.Type> bar, IntUnaryOperator distance) {
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < scenario.checkedInterventions().size(); i++) {
            Timing timing = scenario.checkedInterventions().get(i).timing();
            int end = Math.min(scenario.days(), timing.to());
            boolean meant = bar.isEmpty()
                    || bar.get() == scenario.checkedInterventions().get(i).type();
            if (meant
                    && scenario.checkedInterventions().get(i).isTimed()
                    && timing.repeat() == 0
                    && timing.from() <= end) {
                edges.add(new Edge(i, Intervention.FROM, timing.from() - 1, 0, end - 1));
                edges.add(new Edge(i, Intervention.TO, end, timing.from(), scenario.days()));
            }
        }
        return edges.stream()
                .filter(edge -> distance.applyAsInt(edge.time()) <= REACH)
                .min(Comparator.comparingInt(edge -> distance.applyAsInt(edge.time())));
    }

    /** Takes hold of an edge, or lets go, and tells whether it holds one. */
    boolean grab(Optional<Edge> edge) {
        held = edge;
        return held.isPresent();
    }

    boolean dragTo(double time) {
        held.ifPresent(edge -> actions.moveEdge(
                edge.index(),
                edge.key(),
                (int) Math.max(edge.earliest(), Math.min(edge.latest(), Math.round(time)))
                        + (edge.key().equals(Intervention.FROM) ? 1 : 0)));
        return held.isPresent();
    }
}
