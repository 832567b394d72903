package org.sirsim.internal.tablereader;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;

/** Blanks a table's comments before its quotes are parsed, so that a quote in one means nothing, nor a # in quotes. */
final class WithoutComments extends Reader {
    private final BufferedReader in;
    private final char separator;
    private final Comments comments;
    private String line = "";
    private int next;
    private boolean quoted;

    WithoutComments(BufferedReader in, char separator, Comments comments) {
        this.in = in;
        this.separator = separator;
        this.comments = comments;
    }

    @Override
    public int read(char[] buffer, int offset, int wanted) throws IOException {
        int count = 0;
        while (count < wanted && (next < line.length() || readLine())) {
            int some = Math.min(wanted - count, line.length() - next);
            line.getChars(next, next + some, buffer, offset + count);
            next += some;
            count += some;
        }
        return count == 0 && wanted > 0 ? -1 : count;
    }

    private boolean readLine() throws IOException {
        String text = in.readLine();
        if (text == null) {
            return false;
        }
        String kept = !quoted && comments.include(text)
                ? ""
                : separator == Lines.SPACES ? text.replace('\t', Lines.SPACES) : text;
        if (kept.indexOf('"') >= 0) {
            followQuotes(kept);
        }
        line = kept + "\n";
        next = 0;
        return true;
    }

    /** A quote opens only at the start of a cell. Two together close and open again. */
    private void followQuotes(String text) {
        boolean mayOpen = !quoted;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean toggles = c == '"' && (quoted || mayOpen);
            quoted ^= toggles;
            mayOpen = toggles || c == separator || (mayOpen && c == ' ' && separator != '\t');
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
