package org.sirsim.benchmark;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.jgrapht.Graphs;
import org.jgrapht.generate.WattsStrogatzGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.jgrapht.util.SupplierUtil;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sirsim.disease.Disease;
import org.sirsim.internal.math.random.Dice;
import org.sirsim.network.Network;
import org.sirsim.network.internal.graph.DiameterFinder;
import org.sirsim.network.internal.graph.Generators;
import org.sirsim.network.internal.graph.Graph;

/** The diameter and the network model against JGraphT. */
@Warmup(iterations = 1, time = 4)
@Measurement(iterations = 3, time = 4)
public class NetworkBenchmark extends Workload {
    private static final int MILLION = 1_000_000;

    /** 5,000 people with 10 contacts each, in both forms. */
    @State(Scope.Benchmark)
    public static class Contacts {
        final Graph compact = Generators.random(5000, 25_000, new Dice(1)).build(1);
        final SimpleGraph<Integer, DefaultEdge> general = new SimpleGraph<>(DefaultEdge.class);

        @Setup
        public void copy() {
            for (int p = 0; p < compact.people(); p++) {
                for (int entry = compact.start(p); entry < compact.start(p + 1); entry++) {
                    Graphs.addEdgeWithVertices(general, p, compact.other(entry));
                }
            }
        }
    }

    @Benchmark
    public int diameterSir(Contacts contacts) {
        return DiameterFinder.find(contacts.compact, 1).hops();
    }

    /** A search from everyone, which is far quicker than JGraphT's own GraphMeasurer with its Floyd–Warshall. */
    @Benchmark
    public int diameterJGraphT(Contacts contacts) {
        int diameter = 0;
        for (int source : contacts.general.vertexSet()) {
            BreadthFirstIterator<Integer, DefaultEdge> search = new BreadthFirstIterator<>(contacts.general, source);
            int farthest = source;
            while (search.hasNext()) {
                farthest = search.next();
            }
            diameter = Math.max(diameter, search.getDepth(farthest));
        }
        return diameter;
    }

    @Benchmark
    @Fork(value = 1, jvmArgs = "-Xmx256m")
    public double smallWorldSir() {
        return finish(Network.scenario()
                .seed(1)
                .days(100)
                .set(Network.GRAPH, Network.Shape.SMALL_WORLD)
                .set(Disease.POPULATION, MILLION)
                .set(Network.DEGREE, 10)
                .set(Network.REWIRING, 0.01)
                .set(Disease.INFECTED, MILLION / 100)
                .set(Disease.BETA, 0.05)
                .set(Disease.GAMMA, 1.0 / 7)
                .build()
                .start(1));
    }

    @Benchmark
    @Fork(value = 1, jvmArgs = "-Xmx4g")
    public int smallWorldJGraphT() {
        SimpleGraph<Integer, DefaultEdge> graph =
                new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), SupplierUtil.DEFAULT_EDGE_SUPPLIER, false);
        new WattsStrogatzGraphGenerator<Integer, DefaultEdge>(MILLION, 10, 0.01, 1).generateGraph(graph);
        SplittableRandom random = new SplittableRandom(1);
        BitSet struck = new BitSet();
        List<Integer> infectious =
                random.ints(0, MILLION).distinct().limit(MILLION / 100).boxed().toList();
        infectious.forEach(struck::set);
        for (int day = 0; day < 100; day++) {
            List<Integer> next = new ArrayList<>();
            for (int person : infectious) {
                for (int other : Graphs.neighborListOf(graph, person)) {
                    if (!struck.get(other) && random.nextDouble() < 0.05) {
                        struck.set(other);
                        next.add(other);
                    }
                }
                if (random.nextDouble() >= 1.0 / 7) {
                    next.add(person);
                }
            }
            infectious = next;
        }
        return MILLION - struck.cardinality();
    }
}
