package org.sirsim.grid.internal;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.sirsim.InputException;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.grid.Grid;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.model.Lattice;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Origin;

/** A drawn grid: a symbol for each person and a dot for each empty cell. Spaces and blank lines mean nothing. */
final class CellMap {
    private static final int MOST_SYMBOLS = 2 * Compartments.MOST;

    /** The cells that have one symbol, row by row, and where it first stands. */
    private record Layer(BitSet cells, int line, int column) {}

    private final BiFunction<Integer, String, InputException> fault;
    private final long characters;
    private final Map<Character, Layer> layers = new LinkedHashMap<>();
    private int width;
    private int height;

    private CellMap(long characters, BiFunction<Integer, String, InputException> fault) {
        this.characters = characters;
        this.fault = fault;
    }

    static CellMap read(TextFile file) {
        CellMap map = new CellMap(file.size(), file::error);
        file.forEachLine(map::addRow);
        return map.checked();
    }

    static CellMap parse(String cells, Origin origin) {
        CellMap map = new CellMap(
                cells.length(),
                (row, message) ->
                        new InputException(origin.say("in line " + row + " of cells, " + message), Grid.CELLS.name()));
        TextFile.of(Grid.CELLS.name(), cells.replace('/', '\n')).forEachLine(map::addRow);
        return map.checked();
    }

    private void addRow(String text, int line) {
        if (text.isBlank()) {
            return;
        }
        int x = 0;
        for (int i = 0; i < text.length(); i++) {
            char symbol = text.charAt(i);
            if (!Character.isWhitespace(symbol)) {
                if (symbol != Compartments.EMPTY) {
                    layer(symbol, line, x).cells().set(height * width + x);
                }
                x++;
            }
        }
        if (height > 0 && x != width) {
            throw fault.apply(
                    line,
                    "the map's rows differ in length: this row has " + x + " cells, but the first has " + width
                            + ". Write " + Compartments.EMPTY + " for an empty cell.");
        }
        width = x;
        if (++height > Lattice.LONGEST_SIDE) {
            throw fault.apply(line, "the map is over the limit of " + Numbers.grouped(Lattice.LONGEST_SIDE) + " rows.");
        }
    }

    private Layer layer(char symbol, int line, int x) {
        Layer layer = layers.get(symbol);
        if (layer == null) {
            if (layers.size() == MOST_SYMBOLS) {
                throw fault.apply(line, "the map has more symbols than a disease can have compartments.");
            }
            Heap.require((layers.size() + 1.0) * characters / 8, "This map");
            layer = new Layer(new BitSet((int) characters), line, x + 1);
            layers.put(symbol, layer);
        }
        return layer;
    }

    private CellMap checked() {
        if (layers.isEmpty()) {
            throw fault.apply(1, "the map has nobody on it, but the population must not be empty.");
        }
        return this;
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    double people() {
        return layers.values().stream()
                .mapToInt(layer -> layer.cells().cardinality())
                .sum();
    }

    boolean hasVaccinated() {
        return layers.keySet().stream()
                .anyMatch(symbol -> Role.of(symbol.toString()).orElse(null) == Role.VACCINATED);
    }

    /** Matches the symbols to compartments, in either letter case. */
    GridPlan.Seating seatingFor(Compartments compartments) {
        String letters = compartments.letters();
        Map<Character, Integer> meanings = new HashMap<>();
        layers.forEach((symbol, layer) -> {
            int compartment = letters.indexOf(symbol) >= 0
                    ? letters.indexOf(symbol)
                    : letters.indexOf(Character.toUpperCase(symbol));
            if (compartment < 0) {
                throw fault.apply(
                        layer.line(),
                        "cell " + layer.column() + " is " + Words.quote(symbol.toString())
                                + ", but with this disease a cell must be "
                                + Words.either(List.of(letters.split("", 0))) + ", or " + Compartments.EMPTY
                                + " for empty.");
            }
            meanings.put(symbol, compartment);
        });
        return (board, seed) -> layers.forEach((symbol, layer) -> {
            Plane plane = board.plane(requireNonNull(meanings.get(symbol)));
            layer.cells().stream()
                    .forEach(cell ->
                            plane.flip(board.tiling().wordAt(cell % width, cell / width), 1L << (cell % width)));
        });
    }
}
