package org.sirsim.formula.internal;

import static org.sirsim.internal.math.ode.Expansion.ORDER;

import org.sirsim.internal.math.ode.Expansion;

/** A rule that gives term k of a Taylor series from the terms of others up to k (Jorba and Zou, 2005). */
interface Recurrence {
    void fillTerm(double[] terms, int k);

    /**
     * Returns how many times too long a step to x is for this series to be trusted. A part of a formula can be too
     * small to matter now, and still grow into a pulse within the step.
     */
    default double overreach(double[] terms, double x) {
        return 0;
    }

    record Sum(int result, PowerSeries a, PowerSeries b) implements Recurrence {
        @Override
        public void fillTerm(double[] terms, int k) {
            terms[result + k] = a.term(terms, k) + b.term(terms, k);
        }
    }

    /** (ab)ₖ = Σ aⱼ bₖ₋ⱼ. */
    record Product(int result, int a, int b) implements Recurrence {
        @Override
        public void fillTerm(double[] terms, int k) {
            terms[result + k] = Expansion.product(terms, a, terms, b, k);
        }
    }

    /** q = a/b, from q·b = a. */
    record Quotient(int result, int a, int b) implements Recurrence {
        /** The last terms may be this share of them all. Near a pole they stop shrinking. */
        private static final double CONVERGED = 1e-3;

        @Override
        public void fillTerm(double[] terms, int k) {
            double known = 0;
            for (int j = 0; j < k; j++) {
                known += terms[result + j] * terms[b + k - j];
            }
            terms[result + k] = (terms[a + k] - known) / terms[b];
        }

        @Override
        public double overreach(double[] terms, double x) {
            double whole = Double.MIN_NORMAL;
            double last = 0;
            double power = 1;
            for (int k = 0; k < ORDER; k++, power *= x) {
                whole += Math.abs(terms[result + k]) * power;
                last += k < ORDER - 2 ? 0 : Math.abs(terms[result + k]) * power;
            }
            return Math.sqrt(Math.sqrt(Math.sqrt(last / (CONVERGED * whole))));
        }
    }

    /** f(u), from the chain rule f′ = g·u′. The slope g is a series too: f itself for exp, cos u for sin, and so on. */
    record Function(int result, Op f, PowerSeries u, PowerSeries g) implements Recurrence {
        @Override
        public void fillTerm(double[] terms, int k) {
            double sum = 0;
            for (int j = Math.min(k, u.degree()); j > 0; j--) {
                sum += j * u.term(terms, j) * g.term(terms, k - j);
            }
            terms[result + k] = k == 0 ? f.apply(u.term(terms, 0), 0, 0) : sum / k;
        }

        /** Far from 0, exp and tanh are flat to the last digit. So u may come only a quarter of the way nearer. */
        @Override
        public double overreach(double[] terms, double x) {
            return f == Op.EXP || f == Op.TANH
                    ? u.mostChange(terms, x) / Math.max(4, Math.abs(u.term(terms, 0)) / 4)
                    : 0;
        }
    }

    /** A weighted sum is linear, so each of its terms is the same sum of the parts' terms. */
    @SuppressWarnings("ArrayRecordComponent")
    record WeightedSums(int result, Evaluator.LinearMap matrix, PowerSeries[] parts, double[] vector, double[] product)
            implements Recurrence {
        @Override
        public void fillTerm(double[] terms, int k) {
            for (int j = 0; j < parts.length; j++) {
                vector[j] = parts[j].term(terms, k);
            }
            matrix.apply(vector, product);
            for (int i = 0; i < parts.length; i++) {
                terms[result + i * Expansion.TERMS + k] = product[i];
            }
        }
    }
}
