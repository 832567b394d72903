package org.sirsim.parameter.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.sirsim.formula.internal.Formula;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;

/** Words a value as a file or a flag holds it. */
public final class Plain {
    private Plain() {}

    /** Writes a value as a user would type it. */
    public static String text(Object plain) {
        if (plain instanceof List<?> items) {
            return items.stream().map(Plain::text).toList().toString();
        }
        return plain instanceof Double number ? Numbers.exact(number) : plain.toString();
    }

    /** Writes a value for a message. */
    public static String shown(Object plain) {
        if (plain instanceof List<?>) {
            return "a list";
        }
        if (plain instanceof Map<?, ?>) {
            return "a table";
        }
        String text = text(plain);
        return plain instanceof Number || text.matches("[-+]?\\d[\\d.]{0,20}") ? text : Words.quote(text);
    }

    /** Tells whether a value is a formula, or has one in its tables or lists. */
    public static boolean hasFormula(Object value) {
        for (Object part : partsOf(value)) {
            if (hasFormula(part)) {
                return true;
            }
        }
        return value instanceof Formula;
    }

    private static Collection<?> partsOf(Object value) {
        return value instanceof Map<?, ?> table ? table.values() : value instanceof List<?> items ? items : List.of();
    }

    /** Returns the files that a value names, in its tables and lists too. */
    public static List<Path> pathsIn(Object value) {
        List<Path> paths = new ArrayList<>(value instanceof Path path ? List.of(path) : List.of());
        for (Object part : partsOf(value)) {
            paths.addAll(pathsIn(part));
        }
        return paths;
    }
}
