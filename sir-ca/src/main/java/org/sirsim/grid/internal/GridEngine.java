package org.sirsim.grid.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Ledger;
import org.sirsim.individuals.internal.DailyChances;
import org.sirsim.internal.computer.PerWorker;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.math.random.Dice;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Figures;
import org.sirsim.internal.model.Lattice;
import org.sirsim.internal.model.Moves;
import org.sirsim.internal.model.Rates;
import org.sirsim.internal.model.View;
import org.sirsim.intervention.internal.Action;
import org.sirsim.intervention.internal.Effect;

/** A day on the grid. Only the tiles in which something can change are visited, so cost follows the outbreak. */
final class GridEngine implements Engine, Lattice {
    /** Tiles that a worker takes at a time: enough to be worth waking a thread for. */
    private static final int SHARE = 32;

    private interface Task {
        void run(int worker, Batch batch);
    }

    private final GridPlan plan;
    private final long seed;
    private final int threads;
    private final Rates rates;
    private final Board board;
    private final IllnessTimers timers;
    private final PreviousDay previousDay;
    private final PerWorker<TileRule> rules;

    private final double[] counts;
    private final int[] listed;

    /** Where the next day's moves are noted, if somebody has asked for them. */
    private @Nullable Moves followed;

    GridEngine(GridPlan plan, Context context) {
        this.plan = plan;
        seed = context.seed();
        rates = new Rates(plan.disease());
        Tiling tiling = new Tiling(plan.geometry());
        threads = Math.min(context.threads(), (tiling.tiles() + SHARE - 1) / SHARE);
        board = new Board(tiling, plan.compartments());
        plan.seating().seat(board, seed);
        counts = board.takeStock();
        timers = new IllnessTimers(tiling, plan.disease().clock());
        previousDay = new PreviousDay(board, plan.disease().contagious());
        rules = new PerWorker<>(threads, () -> new TileRule(plan.disease(), board, timers, previousDay));
        listed = new int[tiling.tiles()];
        startFirstTimers();
    }

    @Override
    public void advance(Span span, Ledger moved) {
        DayRules today = new DayRules(plan, rates.atStartOf(span, counts), seed, span.day());
        double[] before = counts.clone();
        rememberTheInfectious();
        runFlows(today);
        plan.disease().flows().forEach(flow -> settle(flow, moved));
        if (span.effect().vaccinates()) {
            vaccinate(span.effect(), before, today);
            settle(plan.disease().vaccination(), moved);
        }
        walk(span.effect().mobility().orElse(plan.mobility()) * span.effect().contact(), span.day());
        followed = null;
    }

    @Override
    public void transfer(Action.Transfer transfer, int day, Ledger moved) {
        CheckedFlow flow = transfer.flow();
        Dice dice = new Dice(seed, day, flow.name());
        long available = (long) counts[flow.from()];
        long wanted = transfer.drawOutOf(counts[flow.from()], dice);
        if (wanted > 0) {
            BitSet tiles = board.tilesWith(1L << flow.from());
            Plane chosen = new Plane(board.tiling());
            RandomPlacement.move(wanted, available, board.plane(flow.from()), chosen, dice);
            long key = dice.word();
            boolean wasClocked = Compartments.contains(plan.disease().clocked(), flow.from());
            boolean isClocked = Compartments.contains(plan.disease().clocked(), flow.to());
            forEach(tiles, (worker, batch) -> {
                long[] people = new long[batch.words()];
                chosen.read(batch, people);
                board.move(batch, people, chosen, flow.to());
                if (isClocked && !wasClocked) {
                    timers.start(batch, people, key);
                } else if (wasClocked && !isClocked) {
                    timers.stop(batch, people);
                }
                board.review(batch, 1L << flow.from());
            });
        }
        moved.move(flow, (double) wanted, counts);
    }

    @Override
    public Map<String, Object> closingFigures() {
        return Figures.r0AndBeta(plan.disease(), plan.space());
    }

    private void startFirstTimers() {
        long key = Hash.key(seed, 0, "clock");
        for (long rest = plan.disease().clocked(); rest != 0; rest &= rest - 1) {
            int c = Long.numberOfTrailingZeros(rest);
            forEach(board.tilesWith(1L << c), (worker, batch) -> {
                long[] cases = new long[batch.words()];
                board.plane(c).read(batch, cases);
                timers.start(batch, cases, key);
            });
        }
    }

    private void rememberTheInfectious() {
        forEach(previousDay.outdated(), (worker, batch) -> previousDay.copy(batch));
    }

    private void runFlows(DayRules today) {
        BitSet active = withinReachOfInfection(today.chances.withInfections());
        active.or(board.tilesWith(today.chances.withTransitions()));
        forEach(active, (worker, batch) -> rules.of(worker).runFlows(batch, today));
    }

    private BitSet withinReachOfInfection(long withInfections) {
        BitSet exposed = board.tilesWith(withInfections);
        BitSet sources = board.tilesWith(plan.disease().contagious());
        // Once most tiles have cases, finding the few that are out of reach costs more than visiting them.
        if (sources.cardinality() <= listed.length / 2) {
            BitSet near = new BitSet();
            long[] cells = new long[Tiling.SIDE];
            for (int tile = sources.nextSetBit(0); tile >= 0; tile = sources.nextSetBit(tile + 1)) {
                for (long rest = board.present(tile) & plan.disease().contagious(); rest != 0; rest &= rest - 1) {
                    board.plane(Long.numberOfTrailingZeros(rest)).read(tile, cells);
                    board.tiling().markAround(tile, cells, near);
                }
            }
            exposed.and(near);
        }
        return exposed;
    }

    private void vaccinate(Effect effect, double[] before, DayRules today) {
        CheckedFlow flow = plan.disease().vaccination();
        DayRules.Draw draw = today.draw(
                new DailyChances.Chance(flow, effect.vaccinationChance(counts[flow.from()], before[flow.to()])), 1);
        forEach(
                board.tilesWith(1L << flow.from()),
                (worker, batch) -> rules.of(worker).vaccinate(batch, draw, today));
    }

    /** Offers every pair of adjacent cells one swap. The order is shuffled, so that no direction is favoured. */
    private void walk(double mobility, int day) {
        if (mobility == 0 || plan.population() == (double) plan.geometry().cells()) {
            return;
        }
        Dice dice = new Dice(seed, day, "walk");
        Tiling tiling = board.tiling();
        double chance = mobility / 4;
        PerWorker<Walk> walks = new PerWorker<>(threads, () -> new Walk(board, timers, followed));
        for (int stage : dice.permutation(3)) {
            long key = dice.word();
            switch (stage) {
                case 0 ->
                    Workers.forEach(
                            threads,
                            tiling.down(),
                            (worker, row) -> walks.of(worker).crossSideways(row, chance, key));
                case 1 ->
                    Workers.forEach(
                            threads,
                            tiling.across(),
                            (worker, column) -> walks.of(worker).crossDownwards(column, chance, key));
                default ->
                    forEach(
                            board.tilesWith(walks.of(0).mobile()),
                            (worker, batch) -> walks.of(worker).within(batch, chance, key));
            }
            for (int tile = 0; tile < listed.length; tile++) {
                board.reindex(tile);
            }
        }
    }

    /** Does a task on each of the tiles, on all the threads, and then brings the board's index up to date. */
    private void forEach(BitSet tiles, Task task) {
        int count = 0;
        for (int tile = tiles.nextSetBit(0); tile >= 0; tile = tiles.nextSetBit(tile + 1)) {
            listed[count++] = tile;
        }
        int total = count;
        Workers.forEach(threads, (total + SHARE - 1) / SHARE, (worker, share) -> {
            int end = Math.min(total, (share + 1) * SHARE);
            for (int i = share * SHARE; i < end; i += Batch.MOST_TILES) {
                task.run(worker, new Batch(listed, i, end));
            }
        });
        for (int i = 0; i < total; i++) {
            board.reindex(listed[i]);
        }
    }

    private void settle(CheckedFlow flow, Ledger moved) {
        rules.all().forEach(rule -> moved.move(flow, (double) rule.takeMoved(flow), counts));
    }

    @Override
    public double[] counts() {
        return counts;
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
        return true;
    }

    @Override
    public void shares(int left, int top, int right, int bottom, double[] shares) {
        double cells = (double) (right - left) * (bottom - top);
        for (int c = 0; c < counts.length; c++) {
            shares[c] = (double) board.plane(c).count(left, top, right, bottom) / cells;
        }
    }

    @Override
    public void row(int y, byte[] cells) {
        Arrays.fill(cells, (byte) -1);
        for (int c = 0; c < counts.length; c++) {
            for (int x = 0; x < width(); x += Tiling.SIDE) {
                for (long lanes = board.plane(c).word(board.tiling().wordAt(x, y)); lanes != 0; lanes &= lanes - 1) {
                    cells[x + Long.numberOfTrailingZeros(lanes)] = (byte) c;
                }
            }
        }
    }

    @Override
    public Optional<Moves> followNextDay() {
        followed = new Moves(width(), height());
        return Optional.of(followed);
    }

    @Override
    public View view() {
        return this;
    }
}
