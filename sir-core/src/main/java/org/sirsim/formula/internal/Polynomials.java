package org.sirsim.formula.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Multiplies a machine's formulas out, where they are polynomials of at most degree 2 in the compartments. Each is a
 * map from a product, as a rising list of compartments, to its coefficient today.
 */
public final class Polynomials {
    private static final int MOST_DEGREE = 2;

    private final Machine machine;
    private final Map<Integer, Map<List<Integer>, Double>> known = new HashMap<>();

    /** Takes a machine whose day has started, and the cell of each compartment. */
    public Polynomials(Machine machine, int[] compartments) {
        this.machine = machine;
        for (int c = 0; c < compartments.length; c++) {
            known.put(compartments[c], Map.of(List.of(c), 1.0));
        }
        for (int index : machine.moving()) {
            Program.Cell cell = machine.program().cell(index);
            Optional<Map<List<Integer>, Double>> a = of(cell.a());
            Optional<Map<List<Integer>, Double>> b = of(cell.b());
            Optional<Map<List<Integer>, Double>> result =
                    a.isEmpty() || b.isEmpty() ? Optional.empty() : apply(cell, a.get(), b.get());
            if (result.isPresent()) {
                known.put(index, result.get());
            }
        }
    }

    /** Returns a cell's polynomial, if it is one. */
    public Optional<Map<List<Integer>, Double>> of(int cell) {
        return moves(cell) ? Optional.ofNullable(known.get(cell)) : Optional.of(constant(machine.get(cell)));
    }

    private boolean moves(int cell) {
        return machine.program().depends(cell, Program.TIME | Program.PEOPLE | Program.EVENTS);
    }

    private Optional<Map<List<Integer>, Double>> apply(
            Program.Cell cell, Map<List<Integer>, Double> a, Map<List<Integer>, Double> b) {
        return switch (cell.op()) {
            case PLUS -> Optional.of(sum(a, b));
            case TIMES -> product(a, b);
            case OVER -> moves(cell.b()) ? Optional.empty() : product(a, constant(1 / machine.get(cell.b())));
            case UNLESS_CHANGED ->
                moves(cell.a()) ? Optional.empty() : Optional.of(Double.isNaN(machine.get(cell.a())) ? b : a);
            default -> Optional.empty();
        };
    }

    private static Map<List<Integer>, Double> constant(double value) {
        return Map.of(List.of(), value);
    }

    private static Map<List<Integer>, Double> sum(Map<List<Integer>, Double> a, Map<List<Integer>, Double> b) {
        Map<List<Integer>, Double> sum = new LinkedHashMap<>(a);
        for (Map.Entry<List<Integer>, Double> term : b.entrySet()) {
            sum.put(term.getKey(), sum.getOrDefault(term.getKey(), 0.0) + term.getValue());
        }
        return sum;
    }

    private static Optional<Map<List<Integer>, Double>> product(
            Map<List<Integer>, Double> a, Map<List<Integer>, Double> b) {
        Map<List<Integer>, Double> product = new LinkedHashMap<>();
        for (Map.Entry<List<Integer>, Double> first : a.entrySet()) {
            for (Map.Entry<List<Integer>, Double> second : b.entrySet()) {
                List<Integer> factors = new ArrayList<>(first.getKey());
                factors.addAll(second.getKey());
                if (factors.size() > MOST_DEGREE) {
                    return Optional.empty();
                }
                Collections.sort(factors);
                product.put(factors, product.getOrDefault(factors, 0.0) + first.getValue() * second.getValue());
            }
        }
        return Optional.of(product);
    }
}
