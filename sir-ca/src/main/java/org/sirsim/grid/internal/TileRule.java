package org.sirsim.grid.internal;

import java.util.Arrays;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.internal.math.random.Dice;
import org.sirsim.internal.math.random.Hash;

/** Runs the disease's flows on a batch of tiles at a time. Each worker has its own, for the scratch space. */
final class TileRule {
    private static final int SIDE = Tiling.SIDE;

    private final CheckedDisease disease;
    private final Board board;
    private final IllnessTimers timers;
    private final PreviousDay previousDay;
    /** The people that it has moved along each flow, and last by vaccination. */
    private final long[] moved;

    private final NeighborCount neighbors;
    private final RandomMask random;

    /** For each compartment, the people who were in it yesterday and have not left today. */
    private final long[][] waiting;

    /** For each infection out of one compartment, the people whom it struck. */
    private final long[][] struck;

    private final long[] hits;
    private final long[] expired;
    private final long[] borrow;
    private final long[] bits;

    TileRule(CheckedDisease disease, Board board, IllnessTimers timers, PreviousDay previousDay) {
        this.disease = disease;
        this.board = board;
        this.timers = timers;
        this.previousDay = previousDay;
        int room = Batch.room(board.tiling());
        moved = new long[disease.flows().size() + 1];
        neighbors = new NeighborCount(board.tiling());
        random = new RandomMask(room);
        waiting = new long[disease.size()][room];
        struck = new long[disease.contactFlows()][room];
        hits = new long[room];
        expired = new long[timers.planes().isEmpty() ? 0 : room];
        borrow = expired.clone();
        bits = expired.clone();
    }

    /** Returns the people that it has moved along a flow since it was last asked. */
    long takeMoved(CheckedFlow flow) {
        long people = moved[flow.index()];
        moved[flow.index()] = 0;
        return people;
    }

    void runFlows(Batch batch, DayRules today) {
        long changeable = board.present(batch) & (today.chances.withTransitions() | today.chances.withInfections());
        for (long rest = changeable; rest != 0; rest &= rest - 1) {
            int c = Long.numberOfTrailingZeros(rest);
            board.plane(c).read(batch, waiting[c]);
        }
        for (long rest = changeable; rest != 0; rest &= rest - 1) {
            int c = Long.numberOfTrailingZeros(rest);
            infect(batch, today.infections[c], waiting[c], today);
            if (today.chances.isClocked(c)) {
                timers.tick(batch, waiting[c], expired, borrow, bits);
                Cells.flip(waiting[c], expired, batch.words());
                takeInTurn(batch, today.expiries[c], expired, today);
            }
            takeInTurn(batch, today.exits[c], waiting[c], today);
        }
        board.review(batch, changeable);
    }

    void vaccinate(Batch batch, DayRules.Draw vaccination, DayRules today) {
        int from = vaccination.flow.from();
        board.plane(from).read(batch, waiting[from]);
        take(batch, vaccination, waiting[from], today);
        board.review(batch, 1L << from);
    }

    private void infect(Batch batch, DayRules.Draw[] infections, long[] susceptible, DayRules today) {
        for (int i = 0; i < infections.length; i++) {
            long[][] digitsOfK = neighbors.count(previousDay.plane(infections[i].flow.by()), batch);
            long[] keys = batch.keys(infections[i].key);
            for (int j = 0; j < digitsOfK.length; j++) {
                if (Cells.next(digitsOfK[j], 0, batch.words()) < batch.words()) {
                    random.draw(infections[i].chances[j], keysOfDigit(keys, j), susceptible, digitsOfK[j], struck[i]);
                }
            }
        }
        if (infections.length > 1) {
            for (int t = 0; t < batch.size(); t++) {
                settleRivals(infections.length, t * SIDE, new Dice(Hash.at(today.rivalsKey, batch.tile(t))));
            }
        }
        for (int i = 0; i < infections.length; i++) {
            move(batch, infections[i].flow, struck[i], susceptible, today);
        }
    }

    private static long[] keysOfDigit(long[] keys, int digit) {
        long[] own = new long[keys.length];
        for (int t = 0; t < own.length; t++) {
            own[t] = Hash.at(keys[t], digit);
        }
        return own;
    }

    /** Leaves each person of a tile whom several infections struck to one of them, chosen uniformly. */
    private void settleRivals(int infections, int top, Dice dice) {
        for (int y = top; y < top + SIDE; y++) {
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

    private void takeInTurn(Batch batch, DayRules.Draw[] exits, long[] people, DayRules today) {
        for (DayRules.Draw exit : exits) {
            take(batch, exit, people, today);
        }
    }

    private void take(Batch batch, DayRules.Draw exit, long[] people, DayRules today) {
        random.draw(exit.chances[0], batch.keys(exit.key), people, people, hits);
        move(batch, exit.flow, hits, people, today);
    }

    /** Moves some of the people, and clears the movers' array for the next draw. */
    private void move(Batch batch, CheckedFlow flow, long[] movers, long[] people, DayRules today) {
        if (disease.startsClock(flow)) {
            timers.start(batch, movers, today.clockKey);
        }
        int moved = board.move(batch, movers, board.plane(flow.from()), flow.to());
        if (moved > 0) {
            Cells.flip(people, movers, batch.words());
            Arrays.fill(movers, 0);
            this.moved[flow.index()] += moved;
        }
    }
}
