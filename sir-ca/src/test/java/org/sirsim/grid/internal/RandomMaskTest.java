package org.sirsim.grid.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.internal.math.random.Dice;
import org.sirsim.internal.math.random.Hash;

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
        RandomMask mask = new RandomMask(Batch.MOST_TILES * 64);
        Dice dice = new Dice(1);
        for (int tiles = 1; tiles <= Batch.MOST_TILES; tiles++) {
            for (int oneRowIn : new int[] {1, 2, 6, 100}) {
                long[] keys = LongStream.generate(dice::word).limit(tiles).toArray();
                long[] cells = new long[tiles * 64];
                Arrays.setAll(cells, y -> dice.below(oneRowIn) == 0 ? dice.word() : 0);
                long[] filter =
                        LongStream.generate(dice::word).limit(cells.length).toArray();
                long[] hits = LongStream.generate(() -> dice.word() & ~dice.word())
                        .limit(cells.length)
                        .toArray();
                long[] expected = hits.clone();
                for (int cell = 0; cell < cells.length * 64; cell++) {
                    int y = cell / 64;
                    expected[y] |=
                            isHit(chance, keys[y / 64], y % 64, cell % 64) ? cells[y] & filter[y] & 1L << cell % 64 : 0;
                }
                mask.draw(chance, keys, cells, filter, hits);
                assertThat(hits).isEqualTo(expected);
            }
        }
    }
}
