package org.sirsim.patches.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Ledger;
import org.sirsim.individuals.internal.DailyChances;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Figures;
import org.sirsim.internal.model.Lattice;
import org.sirsim.internal.model.Rates;
import org.sirsim.internal.model.View;
import org.sirsim.intervention.internal.Action;

/** A day on the patches. Bands of rows have a fixed height and are added in order, so threads change no sum. */
final class PatchesEngine implements Engine, Lattice {
    private static final int BAND = 64;
    /** Below this many cells for each, more threads cost more than they save. */
    private static final int CELLS_FOR_A_THREAD = 16_384;

    private interface RowTask {
        void run(BandRule rule, int y);
    }

    private final PatchesPlan plan;
    private final long seed;
    private final Rates rates;
    /** Indexed by compartment, row and column. */
    private final double[][][] state;
    /** The infectious compartments as they were, which neighbouring rows read while today's are being changed. */
    private final double[][][] previousDay;

    private final int[] infectious;
    private final BandRule[] rules;
    private final double[] means;

    PatchesEngine(PatchesPlan plan, Context context) {
        this.plan = plan;
        seed = context.seed();
        rates = new Rates(plan.disease());
        int size = plan.disease().size();
        state = new double[size][plan.geometry().height()][plan.geometry().width()];
        previousDay = new double[size][][];
        infectious = IntStream.range(0, size)
                .filter(c -> Compartments.contains(plan.disease().contagious(), c))
                .toArray();
        for (int c : infectious) {
            previousDay[c] =
                    new double[plan.geometry().height()][plan.geometry().width()];
        }
        for (int c = 0; c < size; c++) {
            for (double[] row : state[c]) {
                Arrays.fill(row, plan.ordinary().get(c));
            }
            state[c][state[c].length / 2][state[c][0].length / 2] =
                    plan.middle().get(c);
        }
        rules = new BandRule
                [(int) Math.min(
                        Math.min(context.threads(), bands()),
                        1 + plan.geometry().cells() / CELLS_FOR_A_THREAD)];
        Arrays.setAll(rules, worker -> new BandRule(plan));
        means = new double[size];
        forEachRow((rule, y) -> {});
    }

    @Override
    public void advance(Span span, Ledger moved) {
        double[] before = means.clone();
        double[] sums =
                runFlows(new DailyChances(rates.atStartOf(span, means)), Hash.key(seed, span.day(), "neighbors"));
        plan.disease().flows().forEach(flow -> moved.record(flow, sums[means.length + flow.index()]));
        if (span.effect().vaccinates()) {
            vaccinate(span, before, moved);
        }
    }

    private double[] runFlows(DailyChances chances, long dayKey) {
        for (int c : infectious) {
            double[][] spare = previousDay[c];
            previousDay[c] = state[c];
            state[c] = spare;
        }
        return forEachRow((rule, y) -> {
            for (int c : infectious) {
                System.arraycopy(previousDay[c][y], 0, state[c][y], 0, width());
            }
            rule.runFlows(y, state, previousDay, chances, dayKey);
        });
    }

    private void vaccinate(Span span, double[] before, Ledger moved) {
        CheckedFlow flow = plan.disease().vaccination();
        double susceptible = means[flow.from()];
        double byCampaigns = Math.min(susceptible, span.effect().campaignFlow(before[flow.to()]));
        double amount = byCampaigns + span.effect().protects(susceptible - byCampaigns, 1);
        moved.record(flow, move(flow, amount, Hash.key(0, span.day(), "remainder")));
    }

    @Override
    public void transfer(Action.Transfer transfer, int day, Ledger moved) {
        CheckedFlow flow = transfer.flow();
        moved.record(flow, move(flow, transfer.outOf(means[flow.from()]), Hash.key(0, day, flow.name())));
    }

    /** Moves so much of the whole population, by taking the same share from every patch, and returns what did move. */
    private double move(CheckedFlow flow, double amount, long key) {
        double before = means[flow.from()];
        double share = before > 0 ? Math.min(1, amount / before) : 0;
        forEachRow((rule, y) -> rule.move(flow, y, state, share, Hash.uniform(Hash.at(key, y))));
        return Math.max(0, before - means[flow.from()]);
    }

    @Override
    public Map<String, Object> closingFigures() {
        return Figures.r0AndBeta(plan.disease(), new PatchSpace(plan.contacts()));
    }

    /** Does a task on every row, on all the threads, and takes the new means. It returns those, and then each flow's. */
    private double[] forEachRow(RowTask task) {
        double[][] sums = new double[bands()][];
        Workers.forEach(rules.length, sums.length, (worker, band) -> {
            for (int y = band * BAND; y < Math.min(height(), (band + 1) * BAND); y++) {
                task.run(rules[worker], y);
                rules[worker].count(y, state);
            }
            sums[band] = rules[worker].takeSums();
        });
        double[] total = new double[sums[0].length];
        for (double[] band : sums) {
            RowArithmetic.add(total, band);
        }
        double everybody = plan.levels().full() * (double) plan.geometry().cells();
        Arrays.setAll(total, i -> total[i] / everybody);
        Arrays.setAll(means, c -> total[c]);
        return total;
    }

    private int bands() {
        return (height() + BAND - 1) / BAND;
    }

    @Override
    public double[] counts() {
        return means;
    }

    /** Gives 1/(Kβν), the least I in a cell from which infection reaches its nearest neighbours. */
    @Override
    public Map<String, Object> figures() {
        if (!plan.levels().exist()) {
            return Map.of();
        }
        double beta = plan.disease().flows().stream()
                .filter(CheckedFlow::isContact)
                .mapToDouble(plan.disease()::startingRate)
                .max()
                .orElse(0);
        double threshold = 1 / (plan.levels().full() * beta * plan.contacts().weight(1, 0));
        return Map.of("spread_threshold", Double.isFinite(threshold) ? threshold : Double.NaN);
    }

    @Override
    public int width() {
        return plan.geometry().width();
    }

    @Override
    public int height() {
        return plan.geometry().height();
    }

    @Override
    public boolean holdsIndividuals() {
        return false;
    }

    @Override
    public void shares(int left, int top, int right, int bottom, double[] shares) {
        for (int c = 0; c < means.length; c++) {
            double sum = 0;
            for (int y = top; y < bottom; y++) {
                for (int x = left; x < right; x++) {
                    sum += state[c][y][x];
                }
            }
            shares[c] = sum / (plan.levels().full() * (right - left) * (bottom - top));
        }
    }

    /** Gives each cell's largest compartment. */
    @Override
    public void row(int y, byte[] cells) {
        for (int x = 0; x < width(); x++) {
            int largest = 0;
            for (int c = 1; c < means.length; c++) {
                largest = state[c][y][x] >= state[largest][y][x] ? c : largest;
            }
            cells[x] = (byte) largest;
        }
    }

    @Override
    public View view() {
        return this;
    }
}
