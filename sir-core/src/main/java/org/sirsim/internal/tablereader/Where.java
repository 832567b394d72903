package org.sirsim.internal.tablereader;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sirsim.InputException;
import org.sirsim.internal.text.Words;

/** Keeps the rows that meet some conditions, each {@code COLUMN=VALUE} or {@code COLUMN!=VALUE}. */
public final class Where {
    private static final int MOST_SEEN = 5000;

    private record Condition(String heading, int column, boolean equal, String value) {
        boolean matches(Line line) {
            return Words.composed(line.cell(column)).equalsIgnoreCase(value);
        }

        String quoted() {
            return Words.quote(heading + (equal ? "=" : "!=") + value);
        }
    }

    private final TableFile file;
    private final List<Condition> conditions = new ArrayList<>();
    private final Set<Condition> idle = new LinkedHashSet<>();
    private final Set<String> seen = new LinkedHashSet<>();

    /** Takes what stands on either side of each {@code =}. */
    public Where(TableFile file, Line header, List<Map.Entry<String, String>> sides) {
        this.file = file;
        for (Map.Entry<String, String> side : sides) {
            String heading = headingOf(side.getKey(), header);
            Condition condition = new Condition(
                    heading,
                    Columns.indexOf(file, header, heading),
                    heading.equals(side.getKey()),
                    Words.composed(side.getValue().strip()));
            conditions.add(condition);
            if (!condition.equal()) {
                idle.add(condition);
            }
        }
    }

    /** Takes the ! of != off a condition's left side, unless it belongs to the heading. */
    public static String headingOf(String left, Line header) {
        return left.endsWith("!") && !header.cells().contains(left)
                ? left.substring(0, left.length() - 1).strip()
                : left;
    }

    /** Returns an empty map that tells values apart as a condition does: "North" is "north", but "01" is not "1". */
    public static <V> Map<String, V> mapByValue() {
        return new TreeMap<>(Comparator.comparing(Words::composed, String.CASE_INSENSITIVE_ORDER));
    }

    public boolean isEmpty() {
        return conditions.isEmpty();
    }

    /** Tells whether a condition leaves this column with one value. */
    public boolean fixes(int column) {
        return conditions.stream().anyMatch(condition -> condition.equal() && condition.column() == column);
    }

    public boolean passes(Line line) {
        boolean passes = true;
        for (Condition condition : conditions) {
            boolean matches = condition.matches(line);
            if (matches && !condition.equal()) {
                idle.remove(condition);
            }
            if (passes && !matches && seen.size() < MOST_SEEN) {
                seen.add(line.cell(condition.column()));
            }
            passes &= matches == condition.equal();
        }
        return passes;
    }

    /** Warns of each {@code !=} that has left nothing out, since its value is probably misspelt. */
    public void warnOfIdle() {
        idle.forEach(condition -> file.warnings()
                .add(file.name() + ": " + condition.quoted() + " leaves no line out."
                        + Words.didYouMean(condition.value(), seen)));
    }

    public InputException nothingKept() {
        if (conditions.isEmpty()) {
            return new InputException(file.name() + " has no counts below its header.");
        }
        return new InputException("No line of " + file.name() + " has "
                + conditions.stream().map(Condition::quoted).collect(Collectors.joining(" and ")) + "."
                + conditions.stream()
                        .filter(condition ->
                                condition.equal() && seen.stream().noneMatch(condition.value()::equalsIgnoreCase))
                        .map(condition -> Words.didYouMean(condition.value(), seen))
                        .filter(hint -> !hint.isEmpty())
                        .findFirst()
                        .orElse(""));
    }
}
