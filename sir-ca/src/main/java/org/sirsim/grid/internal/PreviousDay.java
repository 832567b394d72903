package org.sirsim.grid.internal;

import java.util.BitSet;

/** A copy of the infectious planes, which neighbouring tiles read while today's are being changed. */
final class PreviousDay {
    private final Board board;
    private final long infectious;
    private final Plane[] planes;
    private BitSet filled = new BitSet();

    PreviousDay(Board board, long infectious) {
        this.board = board;
        this.infectious = infectious;
        planes = new Plane[board.compartments().size()];
        for (long rest = infectious; rest != 0; rest &= rest - 1) {
            planes[Long.numberOfTrailingZeros(rest)] = new Plane(board.tiling());
        }
    }

    Plane plane(int compartment) {
        return planes[compartment];
    }

    /** Returns the tiles to copy today: those with anyone infectious now, or at the last copy. */
    BitSet outdated() {
        BitSet outdated = filled;
        filled = board.tilesWith(infectious);
        outdated.or(filled);
        return outdated;
    }

    void copy(Batch batch) {
        for (long rest = infectious; rest != 0; rest &= rest - 1) {
            int c = Long.numberOfTrailingZeros(rest);
            for (int t = 0; t < batch.size(); t++) {
                planes[c].copyTile(batch.tile(t), board.plane(c));
            }
        }
    }
}
