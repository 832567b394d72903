package org.sirsim.formula.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Words;

/** What the names in formulas stand for. A name is looked up as spelt, the user's own first, and only then in any letter case. */
public final class Scope {
    private static final class Entry {
        final String name;
        final @Nullable Stated definition;
        int cell = -1;

        /** The input that stands in for it while an intervention changes it. */
        int change = -1;

        boolean pending;

        Entry(String name, @Nullable Stated definition) {
            this.name = name;
            this.definition = definition;
        }
    }

    private final Program program;
    private final Map<String, Entry> entries;
    private final Set<String> used;
    private final int groups;

    /** Takes the set in which to note the names that formulas use, and the number of groups, or 0. */
    public Scope(Set<String> used, int groups) {
        this(new Program(), new LinkedHashMap<>(), used, groups);
    }

    private Scope(Program program, Map<String, Entry> entries, Set<String> used, int groups) {
        this.program = program;
        this.entries = entries;
        this.used = used;
        this.groups = groups;
    }

    /** Returns a copy of a finished scope, in which some names that stand for numbers stand for others of the same sign. */
    public Scope with(Map<String, Stated> numbers) {
        Map<Integer, Double> constants = new HashMap<>();
        for (Map.Entry<String, Stated> number : numbers.entrySet()) {
            constants.put(
                    program.cell(cellOf(number.getKey())).b(),
                    number.getValue().formula().number());
        }
        return new Scope(new Program(program, constants), entries, used, groups);
    }

    int groups() {
        return groups;
    }

    public Program program() {
        return program;
    }

    /** Names a formula, unless the name is taken. It is checked when it is first used. */
    public void define(String name, Stated definition) {
        entries.putIfAbsent(name, new Entry(name, definition));
    }

    /** Names a cell, unless the name is taken. */
    public int define(String name, int cell) {
        Entry entry = new Entry(name, null);
        entry.cell = cell;
        entries.putIfAbsent(name, entry);
        return cell;
    }

    /** Adds t and pi. It comes last, so that the user's names hide them. */
    public void defineUsual() {
        define("t", Program.NOW);
        define("pi", program.constant(Math.PI));
    }

    public List<String> names() {
        return List.copyOf(entries.keySet());
    }

    private @Nullable Entry find(String name) {
        Entry exact = entries.get(name);
        int index = exact != null ? -1 : Words.indexOf(name, names());
        return index < 0 ? exact : entries.get(names().get(index));
    }

    /** Returns a name as it was defined, if it was. */
    public Optional<String> spelling(String name) {
        Entry entry = find(name);
        return entry == null ? Optional.empty() : Optional.of(entry.name);
    }

    /** Returns the formula that a name stands for, if it is not an input. */
    public Optional<Stated> definitionOf(String name) {
        Entry entry = find(name);
        return Optional.ofNullable(entry == null ? null : entry.definition);
    }

    /** Returns the cell of a name that is defined, without noting it as used. */
    public int cellOf(String name) {
        return resolve(requireNonNull(find(name))).cell;
    }

    /** Returns the value of a name that the run uses, if it never changes by itself. */
    public OptionalDouble constantOf(String name) {
        Entry entry = find(name);
        return entry != null && entry.cell >= 0 && program.isConstant(entry.cell)
                ? OptionalDouble.of(program.start(entry.cell))
                : OptionalDouble.empty();
    }

    /** Returns the input that replaces a named formula whenever it is not NaN. */
    public int changeOf(String name) {
        return resolve(requireNonNull(find(name))).change;
    }

    /** Adds a formula that is worked out on the totals, and so cannot use a value by group. */
    public int compileForTotals(Stated stated) {
        int cell = compile(stated);
        if (program.depends(cell, Program.GROUPS)) {
            throw stated.refuse("it is worked out once for everybody, so it cannot differ by group");
        }
        return cell;
    }

    /** Adds a formula to the program, and returns the cell of its value. */
    public int compile(Stated stated) {
        try {
            return program.add(stated.formula(), this);
        } catch (InvalidValue invalid) {
            throw stated.refuse(invalid.reason());
        }
    }

    int cellOf(Formula.Step name, Formula formula) {
        Entry entry = find(name.name());
        if (entry == null) {
            throw new InvalidValue((formula.isName()
                            ? "that is neither a number nor a name that is known here."
                            : Formula.at(formula.toString(), name.place()) + " there is no name " + name.name() + ".")
                    + Words.didYouMean(name.name(), entries.keySet()));
        }
        used.add(entry.name);
        return resolve(entry).cell;
    }

    /** Compiles a definition after those that it uses. A chain of them may be thousands long, so this keeps its own stack. */
    private Entry resolve(Entry wanted) {
        Deque<Entry> path = new ArrayDeque<>();
        for (Entry entry = wanted.cell < 0 ? wanted : null; entry != null; entry = path.peek()) {
            Stated definition = requireNonNull(entry.definition);
            if (!entry.pending) {
                entry.pending = true;
                path.push(entry);
            }
            Entry next = firstUnresolved(definition.formula());
            if (next == null) {
                int own = compile(definition);
                entry.change = program.constant(Double.NaN);
                entry.cell = program.apply(Op.UNLESS_CHANGED, entry.change, own);
                path.pop();
            } else if (next.pending) {
                throw definition.refuse(
                        next.name.equals(entry.name)
                                ? "it uses itself"
                                : "that goes round in a circle: " + next.name + " depends on " + entry.name
                                        + " in turn");
            } else {
                next.pending = true;
                path.push(next);
            }
        }
        return wanted;
    }

    private @Nullable Entry firstUnresolved(Formula formula) {
        for (Formula.Step step : formula.steps()) {
            Entry entry = step.op() == Op.NAME ? find(step.name()) : null;
            if (entry != null && entry.cell < 0) {
                return entry;
            }
        }
        return null;
    }
}
