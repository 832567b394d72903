package org.sirsim.cli.internal.output;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sirsim.InputException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.internal.text.Words;
import org.sirsim.picture.internal.export.PlotFile;

/** The flag --plot-size, which every command with --plot has. */
final class PlotSize {
    private static final String FLAG = "--plot-size";
    private static final int LEAST = 200;
    private static final int MOST = 8000;

    private PlotSize() {}

    static void declare(Flags flags) {
        flags.value(FLAG, "WxH", "The chart's width and height in pixels, such as 800x500.");
    }

    static Optional<PlotFile.Size> read(Arguments arguments) {
        if (!arguments.has("--plot")) {
            arguments.refuse("without --plot", FLAG);
        }
        return arguments.value(FLAG).map(PlotSize::parse);
    }

    private static PlotFile.Size parse(String text) {
        Matcher sides = Pattern.compile("(\\d+) *[xX×] *(\\d+)").matcher(text.strip());
        if (!sides.matches()) {
            throw new InputException(FLAG + " is " + Words.quote(text)
                    + ", but it must be a width and a height in whole pixels, such as 800x500.");
        }
        return new PlotFile.Size(side(sides.group(1), "width", text), side(sides.group(2), "height", text));
    }

    private static int side(String digits, String name, String text) {
        double pixels = Double.parseDouble(digits);
        if (pixels < LEAST || pixels > MOST) {
            throw new InputException(FLAG + " is " + Words.quote(text) + ", but the " + name + " must be from " + LEAST
                    + " to " + MOST + " pixels.");
        }
        return (int) pixels;
    }
}
