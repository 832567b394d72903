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
    void denseAndSparseTilesHitTheCellsThatEachWouldBeAlone(double chance) {
        RandomMask mask = new RandomMask();
        Dice dice = new Dice(1);
        for (int tile = 0; tile < 16; tile++) {
            long key = dice.word();
            long rows = tile % 2 == 0 ? Tiling.ALL_ROWS : dice.word();
            long[] cells = new long[64];
            Arrays.setAll(cells, y -> y % 5 == 0 ? 0 : dice.word());
            long[] expected = new long[64];
            for (int cell = 0; cell < 64 * 64; cell++) {
                int y = cell / 64;
                expected[y] |=
                        (rows >>> y & 1) != 0 && isHit(chance, key, y, cell % 64) ? cells[y] & 1L << cell % 64 : 0;
            }
            long[] hits = new long[64];
            mask.draw(chance, key, rows, cells, cells, hits);
            assertThat(hits).isEqualTo(expected);
        }
    }
}
