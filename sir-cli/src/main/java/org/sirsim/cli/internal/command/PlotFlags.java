package org.sirsim.cli.internal.command;

import org.sirsim.InputException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.picture.internal.chart.ChartOptions;
import org.sirsim.scenario.internal.CheckedScenario;

/** The flags that say how a run is charted. */
final class PlotFlags {
    static final String LOG = "--plot-log";
    private static final String ONLY = "--plot-only";
    private static final ParameterKey<ChartOptions.Style> STYLE = ParameterKey.choice(
            "plot_style",
            ChartOptions.Style.values(),
            "What to draw: a curve for each compartment (lines), a panel of bars for each (panels), new cases a day (new-cases), stacked areas (stacked), or I against S (phase)."
                    + " With groups, also each group's curve (groups), their attack rates and deaths (attack), or their contacts (matrix)."
                    + " For an ensemble, also the single runs and their outbreak sizes (runs). Default: lines.");

    private PlotFlags() {}

    static void declare(Flags flags) {
        flags.keys(STYLE);
        declareLog(flags);
        flags.value(ONLY, "NAME,...", "Draw only these compartments, such as I,D.");
    }

    static void declareLog(Flags flags) {
        flags.toggle(LOG, "Draw the chart on a logarithmic scale.");
    }

    static boolean isLogarithmic(Arguments arguments) {
        if (!arguments.has("--plot")) {
            arguments.refuse("without --plot", LOG);
        }
        return arguments.has(LOG);
    }

    /** Reads the flags of a command that has --plot, and refuses those that would have no effect. */
    static ChartOptions read(Arguments arguments, CheckedScenario scenario, boolean ensemble) {
        boolean groups = scenario.outputs().groups().size() > 0 && !ensemble && !arguments.has(ONLY);
        ChartOptions.Style style =
                arguments.find(STYLE).orElse(groups ? ChartOptions.Style.GROUPS : ChartOptions.Style.LINES);
        String as = "as " + Words.of(style);
        if (ensemble
                ? style != ChartOptions.Style.LINES && style != ChartOptions.Style.RUNS
                : style == ChartOptions.Style.RUNS) {
            arguments.refuse(
                    as + (ensemble ? " on an ensemble, which is drawn as lines or runs" : ", without --runs"),
                    "--plot-style");
        }
        if (style.needsGroups() && scenario.groups().isEmpty()) {
            arguments.refuse(as + ", without [groups]", "--plot-style");
        }
        if (!style.canBeLogarithmic()) {
            arguments.refuse("on a chart drawn " + as, LOG);
        }
        if (!style.drawsCompartments() && style != ChartOptions.Style.RUNS) {
            arguments.refuse("on a chart drawn " + as, ONLY);
        }
        return new ChartOptions(
                style,
                arguments.has(LOG),
                arguments
                        .value(ONLY)
                        .map(names -> setOf(names, scenario.plan().compartments()))
                        .orElse(-1L));
    }

    private static long setOf(String names, Compartments compartments) {
        long set = 0;
        for (String name : names.split(",", -1)) {
            if (compartments.indexOf(name) < 0) {
                throw new InputException(ONLY + " names " + Words.quote(name.strip()) + ", which is no compartment."
                        + Words.suggest(name, compartments.names()));
            }
            set |= compartments.setOf(name);
        }
        return set;
    }
}
