package org.sirsim.picture.internal.chart;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.experiment.Spread;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.Reporting;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.text.Numbers;
import org.sirsim.intervention.Intervention;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.scenario.internal.CheckedScenario;

/** The chart of one run, in the window and in a file alike. */
public final class RunChart {
    /** A random run that was played on one plot is moved to two only if its infected are below this share. */
    private static final double BARELY_SEEN = 0.05;

    /** A random outbreak that peaks below so many people is a few cases, which need no panel. */
    private static final int FEW_CASES = 20;

    /** On a grid of so many people the infected are a thin front, so they have their own panel from the start. */
    private static final int LARGE_GRID = 10_000;

    /** The people that the axis has room for before a random run has any. */
    private static final int FIRST_PEOPLE = 10;

    private final History history;
    private final CheckedScenario scenario;
    private final Plan plan;
    private final ChartOptions options;
    private final ChartOverlays overlays;
    private final Theme theme;
    private final Palette palette;
    private final Panels panels;

    /** Runs of different populations can only be compared in shares. */
    private final boolean inShares;

    /** Whether it is for the window, where days may be still to come. */
    private boolean live;

    public RunChart(History history, ChartOptions options, ChartOverlays overlays, Theme theme) {
        this.history = history.toDraw();
        this.options = options;
        this.overlays = overlays;
        this.theme = theme;
        scenario = history.scenario();
        plan = scenario.plan();
        palette = new Palette(plan.compartments());
        inShares = plan.units() == Units.FRACTIONS
                || overlays.pinned().stream()
                        .anyMatch(pin -> pin.history().scenario().plan().population() != plan.population());
        panels = new Panels(
                options.style() == ChartOptions.Style.PHASE ? susceptibleAxis() : Charts.dayAxis(scenario, theme),
                theme);
    }

    /** Draws it with a title, unless that is empty, and with a mark on a row if there is one. */
    public JFreeChart draw(String title, Optional<SimulationRow> now) {
        return draw(title, now, now.isPresent() ? wantsInfectedApart() : infectedStayBelow(Panels.READABLE));
    }

    /** Tells whether all the rows that matter are known. */
    public boolean isWhole() {
        SimulationRow last = history.rows().get(history.rows().size() - 1);
        return last.day() >= scenario.days() || scenario.course().isOverForGood(last);
    }

    /** Tells whether only the first row is known. */
    public boolean isAtStart() {
        return history.rows().size() == 1;
    }

    /** Tells whether, in the window, the infected are known to need a panel of their own. */
    public boolean wantsInfectedApart() {
        if (scenario.model().equals("grid") && plan.population() >= LARGE_GRID) {
            return true;
        }
        if (!isWhole()) {
            return false;
        }
        return scenario.seed().isEmpty()
                ? infectedStayBelow(Panels.READABLE)
                : infectedStayBelow(BARELY_SEEN) && history.rows().stream().anyMatch(row -> row.cases() >= FEW_CASES);
    }

    private boolean infectedStayBelow(double share) {
        return Panels.infectedStayBelow(share, plan.compartments(), options.shown(), this::highest);
    }

    /** Returns the top of a compartment's curves: the run's, the baseline's and the pinned ones. */
    private double highest(int compartment) {
        String name = scenario.compartments().get(compartment);
        return Stream.of(
                        Stream.of(history),
                        overlays.baseline().stream(),
                        overlays.pinned().stream().map(PinnedRun::history))
                .flatMap(runs -> runs)
                .filter(run -> run.scenario().compartments().contains(name))
                .flatMap(run -> run.rows().stream())
                .mapToDouble(row -> shown(compartment, row.get(name), row))
                .max()
                .orElse(0);
    }

    /** Returns the kind of intervention whose bar was drawn so many pixels above the plots. */
    public Optional<Intervention.Type> barAt(double above) {
        return panels.bars().at(above);
    }

    /** Draws it with the infected in a panel of their own, or not, whatever their height. */
    public JFreeChart draw(String title, Optional<SimulationRow> now, boolean infectedApart) {
        live = now.isPresent();
        if (options.style() == ChartOptions.Style.ATTACK) {
            return GroupCharts.attackRates(
                    title, history, now.orElse(history.rows().get(history.rows().size() - 1)), theme);
        }
        switch (options.style()) {
            case PANELS -> bars();
            case NEW_CASES -> newCases();
            case STACKED -> stacked();
            case PHASE -> phase(now);
            case GROUPS -> groups();
            default -> lines(infectedApart);
        }
        if (options.style() != ChartOptions.Style.PHASE) {
            if (live) {
                // An intervention that is still to be triggered has its row already, so the plot does not jump.
                history.interventions().forEach(panels::addBar);
                leaveRoomForFirstCases();
            } else {
                panels.addBars(history.interventions());
            }
            now.ifPresent(row -> {
                panels.forEach(curves -> curves.span(Math.max(1, scenario.days())));
                panels.mark(row.day(), theme.faintInk());
            });
        }
        return panels.chart(title, Charts.describe(scenario));
    }

    private void leaveRoomForFirstCases() {
        if (scenario.seed().isPresent()) {
            double people = Math.min(FIRST_PEOPLE, plan.population());
            panels.last()
                    .reach(people * (options.style() == ChartOptions.Style.GROUPS ? 1 / plan.population() : scale()));
        }
    }

    private String amounts() {
        return inShares || plan.countsShares() ? "Share of the population" : "People";
    }

    private double scale() {
        return inShares ? 1 / plan.population() : 1;
    }

    private double shown(double people, SimulationRow row) {
        return inShares ? people / row.population() : people;
    }

    private double scaleOf(int compartment) {
        return plan.compartments().holdsPeople(compartment) ? scale() : 1;
    }

    /** What is not people is never drawn as a share. */
    private double shown(int compartment, double count, SimulationRow row) {
        return plan.compartments().holdsPeople(compartment) ? shown(count, row) : count;
    }

    private Curves panel(String label) {
        return panels.add(label, Curves.floor(options.logarithmic(), plan, scale()));
    }

    private void lines(boolean infectedApart) {
        IntFunction<Curves> panelOf = panels.addFor(
                plan.compartments(),
                options.shown(),
                infectedApart,
                amounts(),
                Curves.floor(options.logarithmic(), plan, scale()));
        for (int c = 0; c < palette.size(); c++) {
            if (options.shows(c)) {
                int compartment = c;
                String name = scenario.compartments().get(c);
                Curves curves = panelOf.apply(c);
                Color colour = theme.mark(palette.of(c));
                if (overlays.band().isPresent()) {
                    List<Spread> spreads = overlays.band().get().spread(name);
                    curves.spread(
                            ExperimentCharts.thinned(spreads.size()),
                            scenario::dayOfRow,
                            spreads::get,
                            scaleOf(c),
                            colour);
                }
                drawAll(
                        curves,
                        SimulationRow::day,
                        (run, row) ->
                                run.compartments().contains(name) ? shown(compartment, row.get(name), row) : Double.NaN,
                        colour,
                        LineStyle.of(palette, c));
                curves.name(
                        palette.label(c),
                        history.rows(),
                        SimulationRow::day,
                        row -> shown(compartment, row.count(compartment), row),
                        colour,
                        LineStyle.of(palette, c));
                drawReference(compartment, curves, colour);
                drawCapacity(name, curves);
            }
        }
        overlays.band()
                .ifPresent(band -> panels.last()
                        .legend()
                        .add(new LegendItem(
                                "middle 50% and 90% of " + Numbers.grouped(band.runs()) + " runs",
                                Theme.translucent(theme.ink(), 0.25))));
        explainOthers();
        drawData(name -> Optional.of(scenario.compartments().indexOf(name))
                .filter(c -> c >= 0 && options.shows(c))
                .map(panelOf::apply));
    }

    /** Draws a quantity of the pinned runs, of the run without any "what if", and of the run itself. */
    private void drawAll(
            Curves curves,
            ToDoubleFunction<SimulationRow> x,
            ToDoubleBiFunction<CheckedScenario, SimulationRow> y,
            Color colour,
            LineStyle style) {
        BiConsumer<History, LineStyle> draw = (run, own) -> curves.smooth(Smoothing.suits(run.scenario()))
                .add(run.rows(), x, row -> y.applyAsDouble(run.scenario(), row), colour, own);
        overlays.pinned().forEach(pin -> draw.accept(pin.history(), LineStyle.ofPin(pin.number())));
        overlays.baseline().ifPresent(baseline -> draw.accept(baseline, LineStyle.FAINT));
        draw.accept(history, style);
    }

    /** Takes what finds the panel that has the curve of a quantity. */
    private void drawData(Function<String, Optional<Curves>> panelWith) {
        overlays.data().ifPresent(data -> new CountsLayer(data, history, theme).draw(panelWith, scale(), this::panel));
    }

    private void explainOthers() {
        overlays.baseline()
                .ifPresent(baseline -> panels.last().explain("without the what-ifs", theme.ink(), LineStyle.FAINT));
        overlays.pinned()
                .forEach(pin -> panels.last().explain(pin.label(scenario), theme.ink(), LineStyle.ofPin(pin.number())));
    }

    private void drawReference(int compartment, Curves curves, Color colour) {
        List<SimulationRow> reference =
                history.rows().stream().flatMap(row -> row.reference().stream()).toList();
        if (!reference.isEmpty()) {
            curves.smooth(true);
            curves.add(
                    reference,
                    SimulationRow::day,
                    row -> shown(compartment, row.count(compartment), row),
                    colour,
                    LineStyle.DASHED);
            panels.last().explain("adaptive", theme.ink(), LineStyle.DASHED);
        }
    }

    private void drawCapacity(String compartment, Curves curves) {
        scenario.course().capacities().stream()
                .filter(capacity -> capacity.compartment().equals(compartment))
                .forEach(capacity -> {
                    curves.add(
                            List.of(0, scenario.days()),
                            day -> day,
                            day -> capacity.people()
                                    * scaleOf(plan.compartments().indexOf(compartment)),
                            theme.ink(),
                            LineStyle.DASHED);
                    curves.explain(
                            Numbers.full(capacity.people()) + " " + capacity.name(), theme.ink(), LineStyle.DASHED);
                });
    }

    private void groups() {
        String label = live ? "Share infectious" : "Infectious, as a share of the group";
        Curves curves = panels.add(label, Curves.floor(options.logarithmic(), plan, 1 / plan.population()));
        GroupCharts.curves(history, curves.smooth(Smoothing.suits(scenario)), theme);
        drawData(name -> Optional.empty());
    }

    private void newCases() {
        Curves curves = panel(inShares || plan.countsShares() ? "New cases a day, as a share" : "New cases a day");
        Color colour = theme.mark(Palette.of(Role.INFECTIOUS));
        drawAll(
                curves,
                SimulationRow::day,
                (run, row) -> row.day() == 0
                        ? Double.NaN
                        : shown(row.newInfections() / run.plan().stride(), row),
                colour,
                LineStyle.SOLID);
        curves.name(
                "Infections",
                history.rows(),
                SimulationRow::day,
                row -> shown(row.newInfections() / plan.stride(), row),
                colour,
                LineStyle.SOLID);
        if (scenario.outputs().reporting().isPresent()) {
            Color other = theme.mark(Palette.series(1));
            ToDoubleFunction<SimulationRow> reported = row -> shown(row.get(Reporting.COLUMN), row);
            curves.add(history.rows(), SimulationRow::day, reported, other, LineStyle.SOLID);
            curves.name("Reported", history.rows(), SimulationRow::day, reported, other, LineStyle.SOLID);
        }
        explainOthers();
        drawData(name ->
                Optional.of(curves).filter(any -> name.equals("new_infections") || name.equals(Reporting.COLUMN)));
    }

    /** The infected lie at the bottom, where their height can be read. Only people are stacked. */
    private void stacked() {
        Curves curves = panel(amounts()).smooth(Smoothing.suits(scenario));
        curves.solidBands();
        long below = 0;
        for (long set :
                new long[] {plan.compartments().infected(), ~plan.compartments().infected()}) {
            for (int c = 0; c < palette.size(); c++) {
                if (options.shows(c)
                        && Compartments.contains(set & plan.compartments().people(), c)) {
                    long bottom = below;
                    long top = below | 1L << c;
                    Color colour = theme.mark(palette.of(c));
                    curves.band(
                            history.rows(),
                            SimulationRow::day,
                            row -> shown(row.sum(bottom), row),
                            row -> shown(row.sum(top), row),
                            colour);
                    curves.add(
                            history.rows(),
                            SimulationRow::day,
                            row -> shown(row.sum(top), row),
                            colour.darker(),
                            LineStyle.THIN);
                    curves.name(
                            palette.label(c),
                            history.rows(),
                            SimulationRow::day,
                            row -> shown((row.sum(bottom) + row.sum(top)) / 2, row),
                            colour,
                            LineStyle.SOLID);
                    below = top;
                }
            }
        }
    }

    private NumberAxis susceptibleAxis() {
        return Charts.across("Susceptible (" + amounts().toLowerCase(Locale.ROOT) + ")", theme);
    }

    private void phase(Optional<SimulationRow> now) {
        Curves curves = panel("Infectious (" + amounts().toLowerCase(Locale.ROOT) + ")");
        Color colour = theme.mark(Palette.of(Role.INFECTIOUS));
        ToDoubleFunction<SimulationRow> x = row -> shown(row.susceptible(), row);
        drawAll(curves, x, (run, row) -> shown(row.cases(), row), colour, LineStyle.SOLID);
        SimulationRow marked = now.orElse(history.rows().get(0));
        curves.add(List.of(marked), x, row -> shown(row.cases(), row), theme.ink(), LineStyle.DOTS);
        curves.explain("day " + Numbers.brief(marked.day()), theme.ink(), LineStyle.DOTS);
        explainOthers();
    }

    private void bars() {
        for (int c = 0; c < palette.size(); c++) {
            if (options.shows(c)) {
                int compartment = c;
                String name = scenario.compartments().get(c);
                Curves curves = panel(
                        palette.size() > 6
                                ? name
                                : palette.label(c)
                                        + (!plan.compartments().holdsPeople(c)
                                                ? ""
                                                : inShares || plan.countsShares() ? " (share)" : " (people)"));
                drawReference(c, curves, theme.ink());
                drawCapacity(name, curves);
                curves.bars(
                        history.rows(),
                        SimulationRow::day,
                        row -> shown(compartment, row.count(compartment), row),
                        history.rows().size() < 2 ? 1 : history.rows().get(1).day(),
                        theme.mark(palette.of(c)));
            }
        }
    }
}
