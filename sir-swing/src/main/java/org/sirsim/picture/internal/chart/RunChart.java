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
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.experiment.Spread;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.Reporting;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.text.Numbers;
import org.sirsim.intervention.Intervention;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.scenario.internal.CheckedScenario;

/** The chart of one run, in the window and in a file alike. */
public final class RunChart {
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
    private final PeopleScale people;
    private final InfectedPanel infectedPanel;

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
        people = new PeopleScale(plan, overlays);
        infectedPanel = new InfectedPanel(this.history, options, overlays, people);
        panels = new Panels(
                options.style() == ChartOptions.Style.PHASE ? susceptibleAxis() : Charts.dayAxis(scenario, theme),
                theme);
    }

    /** Draws it with a title, unless that is empty, and with a mark on a row if there is one. */
    public JFreeChart draw(String title, Optional<SimulationRow> now) {
        return draw(title, now, now.isPresent() ? infectedPanel.isWanted() : infectedPanel.isWantedInAFile());
    }

    public InfectedPanel infectedPanel() {
        return infectedPanel;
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
            double first = Math.min(FIRST_PEOPLE, plan.population());
            panels.last()
                    .reach(first
                            * (options.style() == ChartOptions.Style.GROUPS ? 1 / plan.population() : people.factor()));
        }
    }

    private Curves panel(String label) {
        return panels.add(label, Curves.floor(options.logarithmic(), plan, people.factor()));
    }

    private void lines(boolean infectedApart) {
        IntFunction<Curves> panelOf = panels.addFor(
                plan.compartments(),
                options.shown(),
                infectedApart,
                people.label(),
                Curves.floor(options.logarithmic(), plan, people.factor()));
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
                            people.factorOf(c),
                            colour);
                }
                drawAll(
                        curves,
                        SimulationRow::day,
                        (run, row) -> run.compartments().contains(name)
                                ? people.shown(compartment, row.get(name), row)
                                : Double.NaN,
                        colour,
                        LineStyle.of(palette, c));
                curves.name(
                        palette.label(c),
                        history.rows(),
                        SimulationRow::day,
                        row -> people.shown(compartment, row.count(compartment), row),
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
        overlays.data()
                .ifPresent(data -> new CountsLayer(data, history, theme).draw(panelWith, people.factor(), this::panel));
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
                    row -> people.shown(compartment, row.count(compartment), row),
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
                                    * people.factorOf(plan.compartments().indexOf(compartment)),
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
        Curves curves = panel(people.areShares() ? "New cases a day, as a share" : "New cases a day");
        Color colour = theme.mark(Palette.of(Role.INFECTIOUS));
        drawAll(
                curves,
                SimulationRow::day,
                (run, row) -> row.day() == 0
                        ? Double.NaN
                        : people.shown(row.newInfections() / run.plan().stride(), row),
                colour,
                LineStyle.SOLID);
        curves.name(
                "Infections",
                history.rows(),
                SimulationRow::day,
                row -> people.shown(row.newInfections() / plan.stride(), row),
                colour,
                LineStyle.SOLID);
        if (scenario.outputs().reporting().isPresent()) {
            Color other = theme.mark(Palette.series(1));
            ToDoubleFunction<SimulationRow> reported = row -> people.shown(row.get(Reporting.COLUMN), row);
            curves.add(history.rows(), SimulationRow::day, reported, other, LineStyle.SOLID);
            curves.name("Reported", history.rows(), SimulationRow::day, reported, other, LineStyle.SOLID);
        }
        explainOthers();
        drawData(name ->
                Optional.of(curves).filter(any -> name.equals("new_infections") || name.equals(Reporting.COLUMN)));
    }

    /** The infected lie at the bottom, where their height can be read. Only people are stacked. */
    private void stacked() {
        Curves curves = panel(people.label()).smooth(Smoothing.suits(scenario));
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
                            row -> people.shown(row.sum(bottom), row),
                            row -> people.shown(row.sum(top), row),
                            colour);
                    curves.add(
                            history.rows(),
                            SimulationRow::day,
                            row -> people.shown(row.sum(top), row),
                            colour.darker(),
                            LineStyle.THIN);
                    curves.name(
                            palette.label(c),
                            history.rows(),
                            SimulationRow::day,
                            row -> people.shown((row.sum(bottom) + row.sum(top)) / 2, row),
                            colour,
                            LineStyle.SOLID);
                    below = top;
                }
            }
        }
    }

    private NumberAxis susceptibleAxis() {
        return Charts.across("Susceptible (" + people.label().toLowerCase(Locale.ROOT) + ")", theme);
    }

    private void phase(Optional<SimulationRow> now) {
        Curves curves = panel("Infectious (" + people.label().toLowerCase(Locale.ROOT) + ")");
        Color colour = theme.mark(Palette.of(Role.INFECTIOUS));
        ToDoubleFunction<SimulationRow> x = row -> people.shown(row.susceptible(), row);
        drawAll(curves, x, (run, row) -> people.shown(row.cases(), row), colour, LineStyle.SOLID);
        SimulationRow marked = now.orElse(history.rows().get(0));
        curves.add(List.of(marked), x, row -> people.shown(row.cases(), row), theme.ink(), LineStyle.DOTS);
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
                                                : people.areShares() ? " (share)" : " (people)"));
                drawReference(c, curves, theme.ink());
                drawCapacity(name, curves);
                curves.bars(
                        history.rows(),
                        SimulationRow::day,
                        row -> people.shown(compartment, row.count(compartment), row),
                        history.rows().size() < 2 ? 1 : history.rows().get(1).day(),
                        theme.mark(palette.of(c)));
            }
        }
    }
}
