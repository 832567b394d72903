package org.sirsim.network.internal.graph;

import java.util.Arrays;

/** A plain breadth-first search, whose cost follows the piece of the graph that it is in. */
final class BreadthFirstSearch {
    private final Graph graph;
    private final int[] distance;
    private final int[] reached;
    private int count;

    BreadthFirstSearch(Graph graph) {
        this.graph = graph;
        distance = new int[graph.people()];
        reached = new int[graph.people()];
        Arrays.fill(distance, -1);
    }

    /** Searches from a person, and returns their eccentricity: the distance to the farthest whom they can reach. */
    int from(int source) {
        for (int i = 0; i < count; i++) {
            distance[reached[i]] = -1;
        }
        distance[source] = 0;
        reached[0] = source;
        count = 1;
        for (int head = 0; head < count; head++) {
            int person = reached[head];
            for (int entry = graph.start(person); entry < graph.start(person + 1); entry++) {
                int other = graph.other(entry);
                if (distance[other] < 0) {
                    distance[other] = distance[person] + 1;
                    reached[count++] = other;
                }
            }
        }
        return distance[reached[count - 1]];
    }

    int distanceTo(int person) {
        return distance[person];
    }

    int[] reached() {
        return Arrays.copyOf(reached, count);
    }
}
