package org.sirsim.equations.internal.reproduction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.intervention.internal.Aim;

/** The places of the healthy and living, in parts that no flow, ageing or move joins. */
final class Parts {
    /** The places in the state, and the part that each is in. */
    final int[] places;

    final int[] partOf;

    /** The kind of host in each part. */
    final List<Integer> kinds = new ArrayList<>();

    Parts(StateLayout layout, double[] people) {
        List<Long> hosts = layout.compartments().hosts().kinds();
        long living =
                layout.compartments().all() & ~layout.compartments().hosts().dead();
        BitSet reached = reached(layout, people);
        places = Arrays.stream(layout.placesOf(living & ~layout.compartments().infected(), Aim.EVERYBODY))
                .filter(reached::get)
                .toArray();
        int[] region = joinedGroups(layout);
        Map<Long, Integer> numbers = new HashMap<>();
        partOf = new int[places.length];
        for (int i = 0; i < places.length; i++) {
            int kind = 0;
            while (!Compartments.contains(hosts.get(kind), layout.columnOf(places[i]))) {
                kind++;
            }
            long key = (long) region[places[i] / layout.width()] * hosts.size() + kind;
            if (numbers.putIfAbsent(key, kinds.size()) == null) {
                kinds.add(kind);
            }
            partOf[i] = requireNonNull(numbers.get(key));
        }
    }

    /** Returns the places that anybody is in, or can come to without the disease. The others, such as R, stay empty. */
    private static BitSet reached(StateLayout layout, double[] people) {
        BitSet reached = new BitSet();
        IntStream.range(0, people.length).filter(place -> people[place] > 0).forEach(reached::set);
        for (int before = -1; before < reached.cardinality(); ) {
            before = reached.cardinality();
            for (int flow = 0; flow < layout.flows(); flow++) {
                boolean fed = layout.from(flow) == CheckedFlow.OUTSIDE || reached.get(layout.from(flow));
                if (fed
                        && layout.to(flow) != CheckedFlow.OUTSIDE
                        && DiseaseFree.goesOnWithoutTheDisease(layout, flow)) {
                    reached.set(layout.to(flow));
                }
            }
        }
        return reached;
    }

    /** Returns for each group the first that people's moves join it to. */
    private static int[] joinedGroups(StateLayout layout) {
        int[] first = IntStream.range(0, layout.groups()).toArray();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (StateLayout.GroupFlow flow : layout.groupFlows()) {
                int from = flow.move().from();
                int to = flow.move().to();
                if (first[from] != first[to] && flow.move().rate() > 0) {
                    first[from] = Math.min(first[from], first[to]);
                    first[to] = first[from];
                    changed = true;
                }
            }
        }
        return first;
    }

    int count() {
        return kinds.size();
    }

    /** Adds up values, which are in the order of the places, for each part. */
    double[] totals(double[] values) {
        double[] totals = new double[count()];
        for (int i = 0; i < places.length; i++) {
            totals[partOf[i]] += values[i];
        }
        return totals;
    }
}
