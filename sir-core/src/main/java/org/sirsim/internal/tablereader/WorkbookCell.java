package org.sirsim.internal.tablereader;

/**
 * A cell of a sheet, as the text that a CSV file would have.
 *
 * @param isNumber whether it holds a number that is not shown as a date
 */
record WorkbookCell(String text, boolean isNumber) {
    static final WorkbookCell EMPTY = new WorkbookCell("", false);

    /** More than any spreadsheet has, and as many as a table may have. */
    private static final int MOST_COLUMNS = 100_000;

    boolean isEmpty() {
        return text.isEmpty();
    }

    /** Returns the column of an address such as C7, from 0. */
    static int columnOf(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && Character.isLetter(address.charAt(i)); i++) {
            column = 26 * column + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
            if (column > MOST_COLUMNS) {
                throw new IllegalArgumentException("there is no cell " + address);
            }
        }
        return column - 1;
    }

    /** Returns the row of an address such as C7, from 1. */
    static int rowOf(String address) {
        int start = 0;
        while (Character.isLetter(address.charAt(start))) {
            start++;
        }
        return Integer.parseInt(address.substring(start));
    }
}
