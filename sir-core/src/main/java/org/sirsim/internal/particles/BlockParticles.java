package org.sirsim.internal.particles;

import java.util.Arrays;
import java.util.List;
import org.sirsim.disease.internal.Noise;
import org.sirsim.equations.internal.EquationsPlan;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.computer.PerWorker;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.model.Reporting;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.text.Numbers;

/**
 * Particles as plain numbers, which are run a {@link Block} at a time. That needs a method with a fixed step, and no
 * groups or interventions.
 */
final class BlockParticles implements Particles {
    private final Source source;
    private final Origins origins;
    private final PerWorker<Block> blocks;

    /** For each line of a {@link Block}'s state, a number for each particle. */
    private final double[][] state;

    private final int[] originOf;
    private final long[] seeds;
    private int row;

    private BlockParticles(Source source, Origins origins, PerWorker<Block> blocks, int particles, int row) {
        this.source = source;
        this.origins = origins;
        this.blocks = blocks;
        this.row = row;
        state = new double[Block.lines(origins)][particles];
        originOf = new int[particles];
        seeds = new long[particles];
    }

    static boolean suit(EngineSimulation run, Source source) {
        return run.plan() instanceof EquationsPlan plan
                && plan.runsInBlocks()
                && run.course().interventions().isEmpty()
                && run.course()
                        .outputs()
                        .reporting()
                        .flatMap(Reporting::formula)
                        .isEmpty()
                && source.quantities().stream()
                        .allMatch(each -> !each.isFractionIn(source.units())
                                && Tally.of(each, run.course(), plan.problem().layout())
                                        .isPresent());
    }

    static void requireRoom(EngineSimulation first, int particles) {
        // There are the parents, their copies and those that are run ahead, and beside them weights, counts and
        // origins.
        Heap.require(
                particles * (3.0 * Double.BYTES * Block.lines(new Origins(first, 0)) + 400),
                "A filter with " + Numbers.grouped(particles) + " particles");
    }

    static BlockParticles of(EngineSimulation first, Source source) {
        Origins origins = new Origins(first, source.origins());
        List<Tally> tallies = source.quantities().stream()
                .map(each -> Tally.of(
                                each, first.course(), origins.plan.problem().layout())
                        .orElseThrow())
                .toList();
        BlockParticles particles = new BlockParticles(
                source,
                origins,
                new PerWorker<>(source.threads(), () -> new Block(origins, tallies)),
                source.origins(),
                (int) first.peek().day());
        Workers.inOrder(
                source.threads(),
                source.origins(),
                origin -> origin == 0 ? first : source.starts().apply((int) origin),
                particles::add);
        return particles;
    }

    private void add(EngineSimulation run) {
        int particle = origins.noises.size();
        origins.add(run);
        replace(particle, run, particle);
    }

    @Override
    public void replace(int particle, EngineSimulation run, int origin) {
        double[] own = Block.stateOf(run);
        for (int line = 0; line < own.length; line++) {
            state[line][particle] = own[line];
        }
        originOf[particle] = origin;
        seeds[particle] = run.seed();
    }

    @Override
    public int row() {
        return row;
    }

    @Override
    public void runTo(int lastRow, double[][] values) {
        Workers.forEachRange(source.threads(), seeds.length, Block.RUNS, (worker, from, to) -> {
            Block block = blocks.of(worker);
            block.load(state, values, originOf, seeds, from, to);
            block.run(row, lastRow);
            block.store(state, values, from, to);
        });
        row = lastRow;
    }

    @Override
    public Particles copies(int[] parents, long seed) {
        BlockParticles copies = new BlockParticles(source, origins, blocks, parents.length, row);
        for (int line = 0; line < state.length; line++) {
            double[] own = state[line];
            double[] copied = copies.state[line];
            for (int i = 0; i < parents.length; i++) {
                copied[i] = own[parents[i]];
            }
        }
        for (int i = 0; i < parents.length; i++) {
            copies.originOf[i] = originOf[parents[i]];
            copies.seeds[i] = Hash.at(seed, i);
        }
        return copies;
    }

    @Override
    public double rt(int particle) {
        double[] people = new double[origins.plan.problem().layout().size()];
        Arrays.setAll(people, place -> state[place][particle]);
        List<Noise> noises = origins.noises.get(originOf[particle]);
        double[] tomorrow = new double[noises.size()];
        Arrays.setAll(
                tomorrow, i -> noises.get(i).on(row + 1, row, state[people.length + i][particle], seeds[particle]));
        return origins.rt(originOf[particle], row, people, tomorrow);
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }
}
