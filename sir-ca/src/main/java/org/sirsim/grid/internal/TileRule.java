package org.sirsim.grid.internal;

import java.util.Arrays;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.individuals.internal.Ledger;
import org.sirsim.random.internal.Dice;
import org.sirsim.random.internal.Hash;

/** Runs the disease's flows on a batch of tiles, each in a slot. Each worker has its own, for the scratch space. */
final class TileRule {
    /** The most tiles in a batch: enough for long lists of draws, and few enough to stay in the nearest cache. */
    static final int BATCH = 16;

    private static final int SIDE = Tiling.SIDE;

    private final CheckedDisease disease;
    private final Board board;
    private final Clocks clocks;
    private final Yesterday yesterday;
    private final Ledger ledger;
    private final NeighborCount neighbors;

    /** One for each binary digit of k. Other draws use the first. */
    private final RandomMask[] masks;

    /** For each compartment and slot, the people who were in it yesterday and have not left today. */
    private final long[][][] waiting;

    /** For each flow that is being drawn, the people whom it hits, with the slots end to end. Moving them clears it. */
    private final long[][] hits;

    /** For each slot, the rows in which there may be hits. */
    private final long[] rows = new long[BATCH];

    private final long[][] expired = new long[BATCH][SIDE];
    private final long[] scratch = new long[SIDE];
    private final int[] tiles = new int[BATCH];
    private int slots;

    TileRule(CheckedDisease disease, Board board, Clocks clocks, Yesterday yesterday) {
        this.disease = disease;
        this.board = board;
        this.clocks = clocks;
        this.yesterday = yesterday;
        ledger = new Ledger(disease);
        neighbors = new NeighborCount(board.tiling());
        masks = new RandomMask[NeighborCount.digitsOf(board.tiling().geometry().neighbors())];
        Arrays.setAll(masks, digit -> new RandomMask(BATCH));
        waiting = new long[disease.size()][BATCH][SIDE];
        hits = new long
                [(int) Math.max(
                        1,
                        disease.flows().stream().filter(CheckedFlow::isContact).count())][BATCH * SIDE];
    }

    Ledger ledger() {
        return ledger;
    }

    /** Takes the next batch from a list of tiles. */
    TileRule on(int[] list, int from, int to) {
        slots = to - from;
        System.arraycopy(list, from, tiles, 0, slots);
        return this;
    }

    void runFlows(DayRules today) {
        long present = 0;
        for (int slot = 0; slot < slots; slot++) {
            present |= board.present(tiles[slot]);
        }
        long changeable = present & (today.chances.restless() | today.chances.catching());
        for (long rest = changeable; rest != 0; rest &= rest - 1) {
            read(Long.numberOfTrailingZeros(rest));
        }
        for (long rest = changeable; rest != 0; rest &= rest - 1) {
            int c = Long.numberOfTrailingZeros(rest);
            infect(today.infections[c], waiting[c], today);
            if (today.chances.isClocked(c)) {
                tick(waiting[c]);
                takeInTurn(today.expiries[c], expired, today);
            }
            takeInTurn(today.exits[c], waiting[c], today);
        }
        review();
    }

    void vaccinate(DayRules.Draw vaccination, DayRules today) {
        take(vaccination, read(vaccination.flow.from()), today);
        review();
    }

    private long[][] read(int compartment) {
        for (int slot = 0; slot < slots; slot++) {
            board.plane(compartment).read(tiles[slot], waiting[compartment][slot]);
        }
        return waiting[compartment];
    }

    private void review() {
        for (int slot = 0; slot < slots; slot++) {
            board.review(tiles[slot]);
        }
    }

    private void tick(long[][] ill) {
        for (int slot = 0; slot < slots; slot++) {
            clocks.tick(tiles[slot], ill[slot], expired[slot], scratch);
            for (int y = 0; y < SIDE; y++) {
                ill[slot][y] &= ~expired[slot][y];
            }
        }
    }

    private void infect(DayRules.Draw[] infections, long[][] susceptible, DayRules today) {
        Arrays.fill(rows, 0);
        for (int i = 0; i < infections.length; i++) {
            for (int slot = 0; slot < slots; slot++) {
                expose(slot, infections[i], susceptible[slot]);
            }
            for (int j = 0; j < masks.length; j++) {
                masks[j].draw(infections[i].chances[j], hits[i]);
            }
        }
        for (int slot = 0; slot < slots && infections.length > 1; slot++) {
            settleRivals(slot, infections.length, new Dice(Hash.at(today.rivalsKey, tiles[slot])));
        }
        for (int i = 0; i < infections.length; i++) {
            for (int slot = 0; slot < slots; slot++) {
                move(slot, infections[i].flow, hits[i], susceptible[slot], today);
            }
        }
    }

    /** Lists a tile's susceptible for a draw on each binary digit of their k. */
    private void expose(int slot, DayRules.Draw infection, long[] susceptible) {
        long[][] digitsOfK = neighbors.count(yesterday.plane(infection.flow.by()), tiles[slot]);
        long key = Hash.at(infection.key, tiles[slot]);
        for (int j = 0; j < masks.length; j++) {
            masks[j].offer(slot, Hash.at(key, j), neighbors.rowsOf(j), susceptible, digitsOfK[j]);
        }
        rows[slot] |= neighbors.rowsOf(0);
    }

    /** Leaves each person whom several infections struck to one of them, chosen uniformly. */
    private void settleRivals(int slot, int infections, Dice dice) {
        for (int y = slot * SIDE; y < (slot + 1) * SIDE; y++) {
            long seen = 0;
            long contested = 0;
            for (int i = 0; i < infections; i++) {
                contested |= seen & hits[i][y];
                seen |= hits[i][y];
            }
            for (; contested != 0; contested &= contested - 1) {
                long lane = Long.lowestOneBit(contested);
                int winner = 0;
                for (int i = 0, rivals = 0; i < infections; i++) {
                    winner = (hits[i][y] & lane) != 0 && dice.below(++rivals) == 0 ? i : winner;
                    hits[i][y] &= ~lane;
                }
                hits[winner][y] |= lane;
            }
        }
    }

    private void takeInTurn(DayRules.Draw[] exits, long[][] people, DayRules today) {
        for (DayRules.Draw exit : exits) {
            take(exit, people, today);
        }
    }

    private void take(DayRules.Draw exit, long[][] people, DayRules today) {
        for (int slot = 0; slot < slots; slot++) {
            rows[slot] = Tiling.rowsOf(people[slot]);
            masks[0].offer(slot, Hash.at(exit.key, tiles[slot]), rows[slot], people[slot], people[slot]);
        }
        masks[0].draw(exit.chances[0], hits[0]);
        for (int slot = 0; slot < slots; slot++) {
            move(slot, exit.flow, hits[0], people[slot], today);
        }
    }

    private void move(int slot, CheckedFlow flow, long[] movers, long[] people, DayRules today) {
        int tile = tiles[slot];
        if (disease.startsClock(flow) && rows[slot] != 0) {
            System.arraycopy(movers, slot * SIDE, scratch, 0, SIDE);
            clocks.start(tile, scratch, Hash.at(today.clockKey, tile));
        }
        Plane from = board.plane(flow.from());
        Plane to = board.plane(flow.to());
        int moved = 0;
        for (long rest = rows[slot]; rest != 0; rest &= rest - 1) {
            int y = Long.numberOfTrailingZeros(rest);
            long lanes = movers[slot * SIDE + y];
            movers[slot * SIDE + y] = 0;
            people[y] ^= lanes;
            from.move(tile * SIDE + y, lanes, to);
            moved += Long.bitCount(lanes);
        }
        if (moved > 0) {
            board.arrive(tile, flow.to());
            ledger.record(flow, moved);
        }
    }
}
