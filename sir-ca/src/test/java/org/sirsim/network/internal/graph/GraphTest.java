package org.sirsim.network.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.scoring.ClusteringCoefficient;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.Scenarios;
import org.sirsim.internal.math.random.Dice;

class GraphTest {
    /** Copies a graph to JGraphT, which refuses a contact with oneself. */
    private static SimpleGraph<Integer, DefaultEdge> copy(Graph graph) {
        SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
        IntStream.range(0, graph.people()).forEach(copy::addVertex);
        for (int p = 0; p < graph.people(); p++) {
            for (int entry = graph.start(p); entry < graph.start(p + 1); entry++) {
                copy.addEdge(p, graph.other(entry));
            }
        }
        assertThat(copy.edgeSet()).as("distinct pairs").hasSize(graph.contacts());
        return copy;
    }

    /** Draws a random graph, a path, a cycle, a small world, a tree or several cycles, with its people shuffled. */
    private static Graph anyGraph(Random random) {
        int people = 5 + random.nextInt(random.nextBoolean() ? 20 : 500);
        int[] label = new Dice(random.nextLong()).permutation(people);
        int kind = random.nextInt(6);
        if (kind < 2) {
            Dice dice = new Dice(random.nextLong());
            return kind == 0
                    ? Generators.random(people, random.nextInt(2 * people), dice)
                            .build(1)
                    : Generators.smallWorld(people, 4, 0.05, dice).build(1);
        }
        int ring = kind == 3 ? people : 4;
        int[] parent = IntStream.range(0, people)
                .map(p -> kind == 2
                        ? p - 1
                        : kind == 4 ? random.nextInt(p + 1) - 1 : p % ring == 0 ? p + ring - 1 : p - 1)
                .toArray();
        return Graph.of(
                        people,
                        visitor -> IntStream.range(0, people)
                                .filter(p -> parent[p] >= 0 && parent[p] < people)
                                .forEach(p -> visitor.contact(label[p], label[parent[p]], 0)))
                .build(1);
    }

    @Property(tries = 200, seed = "10")
    void theDiameterAndItsFirstPairAreJGraphTs(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int threads) {
        Graph graph = anyGraph(new Random(seed));
        SimpleGraph<Integer, DefaultEdge> copy = copy(graph);
        int pieces = new ConnectivityInspector<>(copy).connectedSets().size();
        DiameterFinder.Found expected = new DiameterFinder.Found(0, 0, 0, pieces);
        for (int a = 0; a < graph.people(); a++) {
            BreadthFirstIterator<Integer, DefaultEdge> search = new BreadthFirstIterator<>(copy, a);
            Set<Integer> reached = new TreeSet<>();
            search.forEachRemaining(reached::add);
            for (int b : reached) {
                expected = search.getDepth(b) > expected.hops()
                        ? new DiameterFinder.Found(search.getDepth(b), a, b, pieces)
                        : expected;
            }
        }
        assertThat(DiameterFinder.find(graph, threads)).isEqualTo(expected);
    }

    @Property(tries = 60, seed = "11")
    void everyGeneratorGivesExactlyItsMeanDegree(
            @ForAll long seed,
            @ForAll @IntRange(min = 0, max = 6) int half,
            @ForAll @IntRange(min = 1, max = 80) int extra) {
        int people = 2 * half + extra;
        Dice dice = new Dice(seed);
        for (Graph graph : List.of(
                Generators.random(people, people * half, dice).build(1),
                Generators.smallWorld(people, 2 * half, 0.5, dice).build(1),
                Generators.scaleFree(people, 2 * half, dice).build(1))) {
            assertThat(copy(graph).edgeSet()).hasSize(people * half);
        }
    }

    @Property(tries = 6, seed = "17")
    void aGraphIsLaidOutTheSameOnAnyThreads(@ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int threads) {
        Dice dice = new Dice(seed);
        int people = 100_000 + dice.below(100);
        for (Graph.Draft draft : List.of(
                Generators.random(people, 2 * people, dice),
                Generators.smallWorld(people, 6, dice.below(3) * 0.1, dice),
                Generators.scaleFree(people, 4, dice))) {
            assertThat(Arrays.mismatch(layout(draft.build(threads)), layout(draft.build(1))))
                    .isEqualTo(-1);
        }
    }

    private static int[] layout(Graph graph) {
        return IntStream.concat(
                        IntStream.rangeClosed(0, graph.people()).map(graph::start),
                        IntStream.range(0, 2 * graph.contacts()).map(graph::other))
                .toArray();
    }

    @Property(tries = 100, seed = "16")
    void namesKeepTheirNumbers(@ForAll Set<@StringLength(max = 20) @Chars({'a', 'b', '\u00e9', '\u0142'}) String> all) {
        List<String> added = all.stream().skip(1).toList();
        NameIndex names = new NameIndex();
        added.forEach(name -> names.add(name, added.indexOf(name)));
        assertThat(all).allMatch(name -> names.numberOf(name) == added.indexOf(name));
        assertThat(names.numbersOf(all.toArray(String[]::new)))
                .isEqualTo(all.stream().mapToInt(added::indexOf).toArray());
    }

    @Test
    void aRandomGraphsDegreesArePoisson() {
        Graph graph = Generators.random(50_000, 100_000, new Dice(1)).build(1);
        for (int k : new int[] {0, 2, 4, 8}) {
            Scenarios.assertChance(
                    (double) IntStream.range(0, 50_000)
                            .filter(p -> graph.degree(p) == k)
                            .count(),
                    50_000,
                    new PoissonDistribution(4).probability(k));
        }
    }

    @Test
    void aScaleFreeGraphsDegreesFallOffAsAPower() {
        Graph graph = Generators.scaleFree(50_000, 6, new Dice(1)).build(1);
        for (int k : new int[] {4, 10, 40}) {
            // The share with k or more contacts is m(m + 1) / (k(k + 1)), for m = 3.
            Scenarios.assertChance(
                    (double) IntStream.range(0, 50_000)
                            .filter(p -> graph.degree(p) >= k)
                            .count(),
                    50_000,
                    12.0 / (k * (k + 1)));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05, 0.3})
    void aSmallWorldsClusteringFallsWithRewiring(double rewiring) {
        double clustering = new ClusteringCoefficient<>(copy(
                        Generators.smallWorld(5000, 10, rewiring, new Dice(1)).build(1)))
                .getAverageClusteringCoefficient();
        // Barrat and Weigt's approximation: the ring's 3(k − 2) / (4(k − 1)), times the chance that a triangle
        // survives.
        assertThat(clustering).isCloseTo(2.0 / 3 * Math.pow(1 - rewiring, 3), within(rewiring == 0 ? 1e-9 : 0.015));
    }
}
