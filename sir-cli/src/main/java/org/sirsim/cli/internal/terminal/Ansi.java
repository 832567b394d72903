package org.sirsim.cli.internal.terminal;

/** The escape codes of a terminal with 256 colours. */
public final class Ansi {
    public static final String RESET = "\u001b[0m";
    public static final String BOLD = "\u001b[1m";
    public static final String DEFAULT_PAPER = "\u001b[49m";
    public static final String HIDE_CURSOR = "\u001b[?25l";
    public static final String SHOW_CURSOR = "\u001b[?25h";
    public static final String CLEAR_REST_OF_LINE = "\u001b[K";
    public static final String CLEAR_BELOW = "\u001b[J";

    private Ansi() {}

    public static String ink(int rgb) {
        return "\u001b[38;5;" + nearest(rgb) + "m";
    }

    public static String paper(int rgb) {
        return "\u001b[48;5;" + nearest(rgb) + "m";
    }

    public static String up(int lines) {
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
