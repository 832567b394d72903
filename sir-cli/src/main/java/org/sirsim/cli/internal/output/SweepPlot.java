package org.sirsim.cli.internal.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.sirsim.InputException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.experiment.Axis;
import org.sirsim.experiment.Sweep;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.simulation.SimulationSummary;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.TextType;
import org.sirsim.picture.internal.chart.History;
import org.sirsim.picture.internal.chart.KeyLabels;
import org.sirsim.picture.internal.export.Pictures;
import org.sirsim.picture.internal.export.PlotFile;
import org.sirsim.scenario.internal.CheckedScenario;

/** Gathers a sweep's entries for --plot, and draws them. Without that flag it keeps nothing. */
public final class SweepPlot {
    enum Style {
        SUMMARY,
        CURVES
    }

    static final String USUAL_FIGURE = "attack_rate";

    private static final int MOST_CURVES = 200;
    private static final ParameterKey<Style> STYLE = ParameterKey.choice(
                    "plot_style",
                    Style.values(),
                    "Draw a summary figure against the varied keys, or a curve of I(t) for each point.")
            .byDefault(Style.SUMMARY);
    private static final ParameterKey<String> FIGURE = new ParameterKey<>(
                    "figure",
                    new TextType("the name of a column", false),
                    "The column that --plot draws, as a mean over the runs.")
            .byDefault(USUAL_FIGURE);

    private final Sweep sweep;
    private final List<Axis> axes;
    private final Optional<PlotFile> file;
    private final boolean family;
    private final String figure;
    private final double[] means;

    private final int runs;
    private long entries;

    public SweepPlot(Arguments arguments, Destination destination, Sweep sweep, List<Axis> axes, List<String> figures) {
        this.sweep = sweep;
        this.axes = axes;
        runs = arguments.find(Destination.RUNS).orElse(1);
        if (!arguments.has("--plot")) {
            arguments.refuse("without --plot", "--plot-style", "--figure");
        }
        if (arguments.has("--part") && arguments.has("--plot")) {
            throw new InputException("--plot needs the whole sweep, so it cannot go with --part.");
        }
        file = destination.plot();
        family = arguments.get(STYLE) == Style.CURVES;
        if (family) {
            arguments.refuse("with --plot-style curves", "--figure");
        }
        int index = Words.indexOf(
                arguments.has("--figure") || figures.contains(USUAL_FIGURE)
                        ? arguments.get(FIGURE)
                        : "total_infections",
                figures);
        if (index < 0) {
            throw new InputException("--figure is " + Words.quote(arguments.get(FIGURE)) + ", which is not a column."
                    + Words.suggest(arguments.get(FIGURE), figures));
        }
        figure = figures.get(index);
        if (family && sweep.points() > MOST_CURVES) {
            throw new InputException("--plot-style curves draws at most " + MOST_CURVES + " curves, but the sweep has "
                    + sweep.points() + " points.");
        }
        boolean summary = file.isPresent() && !family;
        if (summary && axes.size() > 2) {
            throw new InputException(
                    "--plot draws one or two axes, but the sweep has " + axes.size() + ". Use --plot-style curves.");
        }
        Heap.require(summary ? 40.0 * (double) sweep.points() : 0, "The plot of this sweep");
        means = new double[summary ? (int) sweep.points() : 0];
        if (summary && axes.size() == 1) {
            requireNumbers(axes.get(0));
        }
    }

    public static void declare(Flags flags) {
        flags.keys(STYLE, FIGURE);
    }

    private static void requireNumbers(Axis axis) {
        try {
            axis.values().forEach(NumberText::parse);
        } catch (InvalidValue invalid) {
            throw new InputException("--plot needs numbers along its axis, but the values of " + axis.key()
                    + " are not. Use --plot-style curves.");
        }
    }

    /** Returns the figure that is being gathered, if any is. */
    Optional<String> figure() {
        return means.length > 0 ? Optional.of(figure) : Optional.empty();
    }

    static double valueOf(Sweep.Entry entry, String figure) {
        return ((SimulationSummary) entry.summary()).shown().get(figure) instanceof Double value ? value : Double.NaN;
    }

    public void add(Sweep.Entry entry) {
        if (means.length > 0) {
            add(valueOf(entry, figure));
        }
    }

    void add(double value) {
        if (means.length > 0) {
            means[(int) (entries++ / runs)] += value / runs;
        }
    }

    /** Names each point, with the last axis varying fastest. */
    private List<String> labels(CheckedScenario scenario) {
        List<String> labels = List.of("");
        for (int i = 0; i < axes.size(); i++) {
            String key = (i == 0 ? "" : ", ") + KeyLabels.of(sweep.keys().get(i), scenario) + " = ";
            List<String> values = axes.get(i).values();
            labels = labels.stream()
                    .flatMap(start -> values.stream().map(value -> start + key + value))
                    .toList();
        }
        return labels;
    }

    public void draw(String title) {
        if (family) {
            List<History> histories = LongStream.range(0, sweep.points())
                    .mapToObj(point -> History.of(CheckedScenario.of(sweep.scenarioAt(point))))
                    .toList();
            Pictures.family(file.orElseThrow(), title, labels(histories.get(0).scenario()), histories);
        } else if (file.isPresent()) {
            Plan plan = CheckedScenario.of(sweep.scenarioAt(0)).plan();
            String label = KeyLabels.figure(figure, plan.units() == Units.FRACTIONS || plan.countsShares());
            Pictures.sweep(
                    file.get(),
                    title,
                    sweep,
                    axes,
                    runs > 1 ? label + ", mean of " + Numbers.grouped(runs) + " runs" : label,
                    means);
        }
    }
}
