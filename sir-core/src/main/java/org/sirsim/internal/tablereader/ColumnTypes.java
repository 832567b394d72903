package org.sirsim.internal.tablereader;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What most of some lines hold in each column. A header shows by having something else there. */
final class ColumnTypes {
    /** So many columns are enough to tell by. */
    private static final int MOST_COLUMNS = 50;

    private enum Type {
        NUMBER,
        /** It starts with a digit, as a date or a range of ages does. */
        CODE,
        WORD,
        GAP
    }

    /** The columns that do not hold words. */
    private final Map<Integer, Type> values = new HashMap<>();

    ColumnTypes(List<Line> lines, int width) {
        for (int column = 0; column < Math.min(width, MOST_COLUMNS); column++) {
            List<Type> types = new ArrayList<>();
            for (Line line : lines) {
                types.add(typeOf(line.cell(column)));
            }
            int known = types.size() - Collections.frequency(types, Type.GAP);
            for (Type type : List.of(Type.NUMBER, Type.CODE)) {
                if (2 * Collections.frequency(types, type) > known) {
                    values.put(column, type);
                }
            }
        }
    }

    private static Type typeOf(String cell) {
        if (Cells.isGap(cell)) {
            return Type.GAP;
        }
        return Cells.isNumber(cell) ? Type.NUMBER : Character.isDigit(cell.charAt(0)) ? Type.CODE : Type.WORD;
    }

    static boolean hasValues(Line line) {
        return line.cells().stream()
                .limit(MOST_COLUMNS)
                .map(ColumnTypes::typeOf)
                .anyMatch(type -> type == Type.NUMBER || type == Type.CODE);
    }

    /** Returns the columns in which a line agrees with the others, less those in which it differs. Gaps do neither. */
    int agreementOf(Line line) {
        int agreement = 0;
        for (Map.Entry<Integer, Type> column : values.entrySet()) {
            Type type = typeOf(line.cell(column.getKey()));
            // A number where one belongs outweighs an odd label, such as "under 5" above "5-9".
            int weight = column.getValue() == Type.NUMBER ? 2 : 1;
            agreement += type == Type.GAP ? 0 : type == column.getValue() ? weight : -weight;
        }
        return agreement;
    }
}
