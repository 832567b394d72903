package org.sirsim.formula.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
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
    /**
     * A name, and its cell once that is compiled.
     *
     * @param first the first cell of its definition
     * @param change the input that stands in for it while an intervention changes it
     */
    private record Entry(String name, @Nullable Stated definition, int first, int change, int cell) {
        Entry(String name, @Nullable Stated definition, int cell) {
            this(name, definition, -1, -1, cell);
        }
    }

    /** The key whose formulas are added up over the groups, where they differ by group. */
    public static final String SUMMED = "derived";

    private final Program program;
    private final Map<String, Entry> entries;
    private final Set<String> used = new HashSet<>();
    private final int groups;

    /** The groups' names, where a formula may use them, and the cell that tells whether it is worked out for one group. */
    private List<String> groupNames = List.of();

    private int inOneGroup;

    /** Takes the number of groups, or 0. */
    public Scope(int groups) {
        this(new Program(), new LinkedHashMap<>(), groups);
    }

    private Scope(Program program, Map<String, Entry> entries, int groups) {
        this.program = program;
        this.entries = entries;
        this.groups = groups;
    }

    /**
     * Copies a compiled scope, and binds other numbers to the copy.
     *
     * @param definitions a formula of the same {@linkplain Formula#shape shape} for each name that has one
     * @param inputs other starting values for some inputs, by cell
     */
    public Scope(Scope compiled, Map<String, Stated> definitions, Map<Integer, Double> inputs) {
        this(new Program(compiled.program), new LinkedHashMap<>(), compiled.groups);
        used.addAll(compiled.used);
        groupNames = compiled.groupNames;
        inOneGroup = compiled.inOneGroup;
        for (Entry entry : compiled.entries.values()) {
            Stated definition = entry.definition == null ? null : definitions.get(entry.name);
            entries.put(entry.name, new Entry(entry.name, definition, entry.first, entry.change, entry.cell));
            if (definition != null && entry.cell >= 0) {
                FormulaCells.bind(program, entry.first, definition.formula());
            }
        }
        program.restart(inputs);
    }

    /** Returns a finished scope with other numbers for some names that stand for numbers. It takes no more formulas. */
    public Scope with(Map<String, Stated> numbers) {
        Scope bound = new Scope(new Program(program), entries, groups);
        numbers.forEach((name, number) ->
                FormulaCells.bind(bound.program, requireNonNull(entries.get(name)).first, number.formula()));
        bound.program.restart(Map.of());
        return bound;
    }

    /** Returns the names that formulas have used. */
    public Set<String> used() {
        return used;
    }

    /** Lets formulas name one group's value, as in I.children. */
    public void allowGroups(List<String> names, int inOneGroupCell) {
        groupNames = names;
        inOneGroup = inOneGroupCell;
    }

    /** Returns a finished scope in which some inputs have other values: one for everybody, or one for each group. */
    public Scope withInputs(Map<Integer, List<Double>> inputs) {
        Scope changed = new Scope(new Program(program), entries, groups);
        Map<Integer, Double> starts = new HashMap<>();
        inputs.forEach((cell, values) -> {
            if (Set.copyOf(values).size() > 1) {
                changed.program.setByGroup(cell, values);
            } else {
                starts.put(cell, values.get(0));
            }
        });
        changed.program.restart(starts);
        return changed;
    }

    int groups() {
        return groups;
    }

    public Program program() {
        return program;
    }

    /** Names some formulas, but for the names that are taken. Each is checked when it is first used. */
    public void define(Map<String, Stated> definitions) {
        for (Map.Entry<String, Stated> named : definitions.entrySet()) {
            entries.putIfAbsent(named.getKey(), new Entry(named.getKey(), named.getValue(), -1));
        }
    }

    /** Names a cell, unless the name is taken. */
    public int define(String name, int cell) {
        entries.putIfAbsent(name, new Entry(name, null, cell));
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

    /** Returns a name for one of sir's own values that no formula could mistake for the user's. */
    public String unusedName(String wanted) {
        return entries.containsKey(wanted) ? unusedName(wanted + "_") : wanted;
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

    /** Adds a cell that is a group's own value in that group, and the sum of them all for everybody. */
    public int summedForEverybody(int cell) {
        return program.summedForEverybody(cell, inOneGroup);
    }

    /** Adds a formula that is worked out on the totals, and so cannot use a value by group. */
    public int compileForTotals(Stated stated) {
        int cell = compile(stated);
        if (program.depends(cell, Program.GROUPS)) {
            throw stated.refuse(
                    "it is worked out once for everybody, so it cannot differ by group. To add it up over the groups, make it a derived column, and use that column here");
        }
        return cell;
    }

    /** Adds a formula to the program, and returns the cell of its value. */
    public int compile(Stated stated) {
        try {
            return FormulaCells.add(stated.formula(), this);
        } catch (InvalidValue invalid) {
            throw stated.refuse(invalid.reason());
        }
    }

    int cellOf(Formula.Token name, Formula formula) {
        Entry entry = find(beforeTheDot(name.name()));
        if (entry == null) {
            throw new InvalidValue((formula.isName()
                            ? "that is neither a number nor a name that is known here."
                            : Formula.at(formula.toString(), name.place()) + " there is no name " + name.name() + ".")
                    + Words.didYouMean(name.name(), entries.keySet()));
        }
        used.add(entry.name);
        int cell = resolve(entry).cell;
        return name.name().indexOf('.') < 0
                ? cell
                : inGroup(entry.name, cell, name.name().substring(name.name().indexOf('.') + 1));
    }

    private static String beforeTheDot(String name) {
        return name.indexOf('.') < 0 ? name : name.substring(0, name.indexOf('.'));
    }

    /** A group's name is in quotes if it is more than letters and digits, as in I.'0-4'. */
    private int inGroup(String name, int cell, String written) {
        int group = Words.indexOf(written.replaceAll("^['\"]|['\"]$", ""), groupNames);
        if (group < 0) {
            throw new InvalidValue(
                    groupNames.isEmpty()
                            ? name + "." + written + " is one group's value, and "
                                    + (groups == 0
                                            ? "there are no [groups]"
                                            : "those are only known once the run has begun")
                            : "there is no group " + Words.quote(written) + "." + Words.suggest(written, groupNames)
                                    + " A name with characters other than letters and digits goes in quotes, as in I.'0-4'.");
        }
        return entries.computeIfAbsent(
                        name + "." + groupNames.get(group), full -> new Entry(full, null, program.inGroup(cell, group)))
                .cell;
    }

    /** Compiles a definition after those that it uses. A chain of them may be thousands long, so this keeps its own stack. */
    private Entry resolve(Entry wanted) {
        if (wanted.cell >= 0) {
            return wanted;
        }
        Deque<Entry> path = new ArrayDeque<>(List.of(wanted));
        Set<String> begun = new HashSet<>(Set.of(wanted.name));
        for (Entry entry = wanted; entry != null; entry = path.peek()) {
            Stated definition = requireNonNull(entry.definition);
            Entry next = firstUnresolved(definition.formula());
            if (next == null) {
                addGroupValuesOf(definition);
                int first = program.size();
                int own = compile(definition);
                if (definition.key().equals(SUMMED) && program.depends(own, Program.GROUPS) && !groupNames.isEmpty()) {
                    own = summedForEverybody(own);
                }
                int change = program.constant(Double.NaN);
                int cell = program.apply(Op.UNLESS_CHANGED, change, own, change);
                entries.put(entry.name, new Entry(entry.name, definition, first, change, cell));
                path.pop();
            } else if (begun.add(next.name)) {
                path.push(next);
            } else {
                throw definition.refuse(
                        next.name.equals(entry.name)
                                ? "it uses itself"
                                : "that goes round in a circle: " + next.name + " depends on " + entry.name
                                        + " in turn");
            }
        }
        return requireNonNull(entries.get(wanted.name));
    }

    /** Compiles names such as I.children beforehand, so that a definition's own cells follow one another. */
    private void addGroupValuesOf(Stated definition) {
        for (Formula.Token token : definition.formula().tokens()) {
            if (token.op() == Op.NAME && token.name().indexOf('.') >= 0) {
                try {
                    cellOf(token, definition.formula());
                } catch (InvalidValue invalid) {
                    throw definition.refuse(invalid.reason());
                }
            }
        }
    }

    private @Nullable Entry firstUnresolved(Formula formula) {
        for (Formula.Token token : formula.tokens()) {
            Entry entry = token.op() == Op.NAME ? find(beforeTheDot(token.name())) : null;
            if (entry != null && entry.cell < 0) {
                return entry;
            }
        }
        return null;
    }
}
