package org.sirsim.grid.internal;

import java.util.Arrays;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.individuals.internal.Ledger;
import org.sirsim.random.internal.Dice;
import org.sirsim.random.internal.Hash;

/** Runs the disease's flows on one tile at a time. Each worker has its own, for the scratch space. */
final class TileRule {
    private static final int SIDE = Tiling.SIDE;

    private final CheckedDisease disease;
    private final Board board;
    private final Clocks clocks;
    private final Yesterday yesterday;
    private final Ledger ledger;
    private final NeighborCount neighbors;
    private final RandomMask random = new RandomMask();

    /** For each compartment, the people who were in it yesterday and have not left today. */
    private final long[][] waiting;

    /** For each infection out of one compartment, the people whom it struck. */
    private final long[][] struck;

    private final long[] hits = new long[SIDE];
    private final long[] expired = new long[SIDE];
    private final long[] scratch = new long[SIDE];

    TileRule(CheckedDisease disease, Board board, Clocks clocks, Yesterday yesterday) {
        this.disease = disease;
        this.board = board;
        this.clocks = clocks;
        this.yesterday = yesterday;
        ledger = new Ledger(disease);
        neighbors = new NeighborCount(board.tiling());
        waiting = new long[disease.size()][SIDE];
        struck = new long
                [(int) disease.flows().stream().filter(CheckedFlow::isContact).count()][SIDE];
    }

    Ledger ledger() {
        return ledger;
    }

    void runFlows(int tile, DayRules today) {
        long changeable = board.present(tile) & (today.chances.restless() | today.chances.catching());
        for (long rest = changeable; rest != 0; rest &= rest - 1) {
            int c = Long.numberOfTrailingZeros(rest);
            board.plane(c).read(tile, waiting[c]);
        }
        for (long rest = changeable; rest != 0; rest &= rest - 1) {
            int c = Long.numberOfTrailingZeros(rest);
            infect(tile, today.infections[c], waiting[c], today);
            if (today.chances.isClocked(c)) {
                clocks.tick(tile, waiting[c], expired, scratch);
                remove(waiting[c], expired);
                takeInTurn(tile, today.expiries[c], expired, today);
            }
            takeInTurn(tile, today.exits[c], waiting[c], today);
        }
        board.review(tile);
    }

    void vaccinate(int tile, DayRules.Draw vaccination, DayRules today) {
        long[] susceptible = waiting[vaccination.flow.from()];
        board.plane(vaccination.flow.from()).read(tile, susceptible);
        take(tile, vaccination, susceptible, today);
        board.review(tile);
    }

    private void infect(int tile, DayRules.Draw[] infections, long[] susceptible, DayRules today) {
        long rows = 0;
        for (int i = 0; i < infections.length; i++) {
            long[][] digitsOfK = neighbors.count(yesterday.plane(infections[i].flow.by()), tile);
            long key = Hash.at(infections[i].key, tile);
            rows |= neighbors.rowsOf(0);
            for (int j = 0; j < digitsOfK.length; j++) {
                random.draw(
                        infections[i].chances[j],
                        Hash.at(key, j),
                        neighbors.rowsOf(j),
                        susceptible,
                        digitsOfK[j],
                        struck[i]);
            }
        }
        if (infections.length > 1) {
            settleRivals(infections.length, new Dice(Hash.at(today.rivalsKey, tile)));
        }
        for (int i = 0; i < infections.length; i++) {
            move(tile, infections[i].flow, rows, struck[i], susceptible, today);
        }
    }

    /** Leaves each person whom several infections struck to one of them, chosen uniformly. */
    private void settleRivals(int infections, Dice dice) {
        for (int y = 0; y < SIDE; y++) {
            long seen = 0;
            long contested = 0;
            for (int i = 0; i < infections; i++) {
                contested |= seen & struck[i][y];
                seen |= struck[i][y];
            }
            for (; contested != 0; contested &= contested - 1) {
                long lane = Long.lowestOneBit(contested);
                int winner = 0;
                for (int i = 0, rivals = 0; i < infections; i++) {
                    winner = (struck[i][y] & lane) != 0 && dice.below(++rivals) == 0 ? i : winner;
                    struck[i][y] &= ~lane;
                }
                struck[winner][y] |= lane;
            }
        }
    }

    private void takeInTurn(int tile, DayRules.Draw[] exits, long[] people, DayRules today) {
        for (DayRules.Draw exit : exits) {
            take(tile, exit, people, today);
        }
    }

    private void take(int tile, DayRules.Draw exit, long[] people, DayRules today) {
        long rows = Tiling.rowsOf(people, 0);
        random.draw(exit.chances[0], Hash.at(exit.key, tile), rows, people, people, hits);
        move(tile, exit.flow, rows, hits, people, today);
    }

    /** Moves people, who are in a set of rows, and clears their array for the next draw. */
    private void move(int tile, CheckedFlow flow, long rows, long[] movers, long[] people, DayRules today) {
        if (disease.startsClock(flow) && rows != 0) {
            clocks.start(tile, movers, Hash.at(today.clockKey, tile));
        }
        int moved = board.plane(flow.from()).move(tile, rows, movers, board.plane(flow.to()));
        if (moved > 0) {
            remove(people, movers);
            Arrays.fill(movers, 0);
            board.arrive(tile, flow.to());
            ledger.record(flow, moved);
        }
    }

    private static void remove(long[] people, long[] gone) {
        for (int y = 0; y < SIDE; y++) {
            people[y] &= ~gone[y];
        }
    }
}
