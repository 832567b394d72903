package org.sirsim.cli;

/** The escape codes of a terminal with 256 colours. */
final class Ansi {
    static final String RESET = "\u001b[0m";
    static final String BOLD = "\u001b[1m";
    static final String DEFAULT_PAPER = "\u001b[49m";
    static final String HIDE_CURSOR = "\u001b[?25l";
    static final String SHOW_CURSOR = "\u001b[?25h";
    static final String CLEAR_REST_OF_LINE = "\u001b[K";
    static final String CLEAR_BELOW = "\u001b[J";

    private Ansi() {}

    static String ink(int rgb) {
        return "\u001b[38;5;" + nearest(rgb) + "m";
    }

    static String paper(int rgb) {
        return "\u001b[48;5;" + nearest(rgb) + "m";
    }

    static String up(int lines) {
        return lines == 0 ? "\r" : "\r\u001b[" + lines + "A";
    }

    /** Finds a colour in the 6×6×6 cube, whose levels are 0, 95, 135, 175, 215 and 255. */
    private static int nearest(int rgb) {
        return 16 + 36 * level(rgb >> 16 & 0xFF) + 6 * level(rgb >> 8 & 0xFF) + level(rgb & 0xFF);
    }

    private static int level(int value) {
        return value < 48 ? 0 : Math.max(1, (value - 35) / 40);
    }
}
