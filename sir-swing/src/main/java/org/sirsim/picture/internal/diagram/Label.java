package org.sirsim.picture.internal.diagram;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.sirsim.picture.internal.colour.Theme;

/** The text beside an arrow, in lines. Without any it takes no room. */
record Label(List<String> lines, double width) {
    static final Font FONT = Theme.font(Font.PLAIN, 13);
    static final double LINE = 15;
    static final Label NONE = new Label(List.of(), 0);

    /** A line may end after a space or a times sign, but not within "(1 − x" or just before the text's end. */
    private static final Pattern BREAK = Pattern.compile("(?<=[ ·])(?<!\\(1 )(?<!\\(1 − )(?=.{4})");

    /** Text that is measured in fractions of a pixel keeps its proportions at any scale. */
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    /** Breaks a text into lines that are no wider than a limit as far as that can be done. */
    static Label of(String text, double widest) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String piece : BREAK.split(text, 0)) {
            if (!line.isEmpty() && widthOf((line + piece).strip(), FONT) > widest) {
                lines.add(line.strip());
                line = "";
            }
            line += piece;
        }
        lines.add(line);
        return new Label(
                lines,
                lines.stream().mapToDouble(each -> widthOf(each, FONT)).max().orElseThrow());
    }

    static double widthOf(String text, Font font) {
        return font.getStringBounds(text, EXACT).getWidth();
    }

    double height() {
        return LINE * lines.size();
    }
}
