package org.sirsim.grid.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.random.internal.Dice;
import org.sirsim.random.internal.Hash;

class RandomMaskTest {
    /** Compares one cell's random digits with the chance's, from the top. */
    private static boolean isHit(double chance, long key, int row, int lane) {
        long place = row;
        for (long digits = (long) (chance * 0x1p63) << 1; digits != 0 && chance < 1; digits <<= 1, place += 64) {
            if ((Hash.mix(key + place * Hash.STRIDE) >>> lane & 1) == 0) {
                return digits < 0;
            }
        }
        return chance >= 1;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-4, 0.05, 0.5, 0.75, 1 / 3.0, 0.999, 1})
    void aBatchHitsTheCellsThatEachWouldBeAlone(double chance) {
        int tiles = 16;
        RandomMask mask = new RandomMask(tiles);
        Dice dice = new Dice(1);
        long[] expected = new long[tiles * 64];
        for (int slot = 0; slot < tiles; slot++) {
            long key = dice.word();
            long rows = slot % 2 == 0 ? -1 : dice.word();
            long[] cells = new long[64];
            Arrays.setAll(cells, y -> y % 5 == 0 ? 0 : dice.word());
            mask.offer(slot, key, rows, cells, cells);
            for (int cell = 0; cell < 64 * 64; cell++) {
                int y = cell / 64;
                expected[slot * 64 + y] |=
                        (rows >>> y & 1) != 0 && isHit(chance, key, y, cell % 64) ? cells[y] & 1L << cell : 0;
            }
        }
        long[] hits = new long[expected.length];
        mask.draw(chance, hits);
        assertThat(hits).isEqualTo(expected);
    }
}
