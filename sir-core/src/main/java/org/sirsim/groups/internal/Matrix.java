package org.sirsim.groups.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A square matrix that keeps only the entries that are not 0, since a region has few neighbours. It is immutable. */
public final class Matrix {
    /** Takes an entry. */
    public interface Visitor {
        void visit(int row, int column, double value);
    }

    /** Collects entries in any order. Those in one place add up. */
    public static final class Builder {
        private final int[][] columns;
        private final double[][] values;
        private final int[] lengths;

        public Builder(int size) {
            columns = new int[size][0];
            values = new double[size][0];
            lengths = new int[size];
        }

        public void add(int row, int column, double value) {
            if (value != 0) {
                if (lengths[row] == columns[row].length) {
                    columns[row] = Arrays.copyOf(columns[row], 2 * lengths[row] + 4);
                    values[row] = Arrays.copyOf(values[row], columns[row].length);
                }
                columns[row][lengths[row]] = column;
                values[row][lengths[row]++] = value;
            }
        }

        public Matrix build() {
            double[] sums = new double[lengths.length];
            for (int row = 0; row < lengths.length; row++) {
                for (int k = 0; k < lengths[row]; k++) {
                    sums[columns[row][k]] += values[row][k];
                }
                columns[row] = Arrays.stream(columns[row], 0, lengths[row])
                        .sorted()
                        .distinct()
                        .toArray();
                values[row] = new double[columns[row].length];
                for (int k = 0; k < columns[row].length; k++) {
                    values[row][k] = sums[columns[row][k]];
                    sums[columns[row][k]] = 0;
                }
            }
            return new Matrix(columns, values);
        }
    }

    private final int[][] columns;
    private final double[][] values;

    private final boolean full;

    private Matrix(int[][] columns, double[][] values) {
        full = Arrays.stream(columns).allMatch(row -> row.length == columns.length);
        this.columns = columns;
        this.values = values;
    }

    public int size() {
        return columns.length;
    }

    /** Returns the bytes that its entries take. */
    public double bytes() {
        return (double) entries() * (Integer.BYTES + Double.BYTES);
    }

    /** Returns how many entries are not 0. */
    int entries() {
        return Arrays.stream(columns).mapToInt(row -> row.length).sum();
    }

    /** Returns the matrix with 1 on its diagonal and 0 elsewhere. */
    static Matrix identity(int size) {
        Builder identity = new Builder(size);
        for (int i = 0; i < size; i++) {
            identity.add(i, i, 1);
        }
        return identity.build();
    }

    public boolean isIdentity() {
        return entries() == size() && IntStream.range(0, size()).allMatch(i -> get(i, i) == 1);
    }

    public double get(int row, int column) {
        int place = Arrays.binarySearch(columns[row], column);
        return place < 0 ? 0 : values[row][place];
    }

    /** Returns one row times a vector. Two sums take turns, so that neither waits for its last addition. */
    public double times(int row, double[] vector) {
        int[] at = columns[row];
        double[] weights = values[row];
        double even = at.length % 2 == 0 ? 0 : weights[0] * vector[at[0]];
        double odd = 0;
        for (int k = at.length % 2; k < at.length - 1; k += 2) {
            even += weights[k] * vector[at[k]];
            odd += weights[k + 1] * vector[at[k + 1]];
        }
        return even + odd;
    }

    /** Fills in the product of a vector and this matrix, which is that of its transpose and the vector. */
    public void after(double[] vector, double[] product) {
        Arrays.fill(product, 0);
        for (int row = 0; row < columns.length; row++) {
            int[] at = columns[row];
            double[] weights = values[row];
            double value = vector[row];
            for (int k = 0; k < at.length; k++) {
                product[at[k]] += weights[k] * value;
            }
        }
    }

    /** Fills in the whole product. Full rows, as those of ages are, need no look-ups and are taken three at a time. */
    public void times(double[] vector, double[] product) {
        int size = size();
        int row = 0;
        for (; full && row + 2 < size; row += 3) {
            double[] first = values[row];
            double[] second = values[row + 1];
            double[] third = values[row + 2];
            double a = 0;
            double b = 0;
            double c = 0;
            for (int k = 0; k < size; k++) {
                a += first[k] * vector[k];
                b += second[k] * vector[k];
                c += third[k] * vector[k];
            }
            product[row] = a;
            product[row + 1] = b;
            product[row + 2] = c;
        }
        for (; row < size; row++) {
            product[row] = times(row, vector);
        }
    }

    public void forEach(Visitor visitor) {
        for (int row = 0; row < size(); row++) {
            for (int k = 0; k < columns[row].length; k++) {
                visitor.visit(row, columns[row][k], values[row][k]);
            }
        }
    }

    public Matrix transposed() {
        Builder turned = new Builder(size());
        forEach((row, column, value) -> turned.add(column, row, value));
        return turned.build();
    }
}
