package org.sirsim.internal.tablereader;

/** Which lines that start with # or % are comments. One with a blank after the mark always is. */
public enum Comments {
    /** Only those, and those that cannot be rows: a first cell such as "#cases" or "#N/A" is data. */
    UNLIKE_ROWS,
    /** All of them, as in the formats of networks. */
    ALL;

    /** Takes a line that does not start inside quotes. */
    boolean include(String line) {
        String text = line.stripLeading();
        if (text.isEmpty() || (text.charAt(0) != '#' && text.charAt(0) != '%')) {
            return text.startsWith("sep=") || text.startsWith("\"sep=");
        }
        if (text.length() == 1 || text.charAt(1) == ' ') {
            return true;
        }
        // A lone # heads a column of row numbers.
        boolean alone = text.charAt(0) == '#' && ",;|\t".indexOf(text.charAt(1)) >= 0;
        return !alone
                && !isSpreadsheetError(text)
                && (this == ALL
                        || text.chars().filter(c -> c == '"').count() % 2 != 0
                        || text.charAt(1) == text.charAt(0));
    }

    private static boolean isSpreadsheetError(String text) {
        return text.matches("#(N/A|NAME\\?|[A-Z/0]+!).*");
    }
}
