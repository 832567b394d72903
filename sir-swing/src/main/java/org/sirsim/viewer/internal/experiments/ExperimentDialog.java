package org.sirsim.viewer.internal.experiments;

import static java.util.Objects.requireNonNull;

import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import net.miginfocom.swing.MigLayout;
import org.jfree.chart.ChartPanel;
import org.jspecify.annotations.Nullable;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.files.Exports;
import org.sirsim.viewer.internal.files.FileActions;
import org.sirsim.viewer.internal.session.Jobs;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.widgets.ErrorLabel;
import org.sirsim.viewer.internal.widgets.StatusBar;
import org.sirsim.viewer.internal.widgets.Widgets;

/** A dialog for an experiment: what to try on the left and the result on the right, with progress, Export and Adopt below. */
final class ExperimentDialog extends JDialog implements Jobs.Listener {
    /** Reads the controls, and returns the work to do on a scenario in the background. */
    interface Experiment {
        Function<DoubleConsumer, Outcome> on(CheckedScenario scenario);
    }

    private static final int TABLE_TAB = 1;

    private final Host host;
    private final String noun;
    private final Experiment experiment;
    private final Jobs jobs;
    private final StatusBar progress;

    private final JPanel controls = new JPanel(new MigLayout("insets 2 0 2 12, wrap 2, hidemode 3", "[][170!, fill]"));
    private final List<String> fields = new ArrayList<>();
    private final ChartPanel chart =
            Widgets.name(new ChartPanel(null, false, false, false, false, false), "Result chart", "");
    private final ResultTable table = new ResultTable();
    private final JTabbedPane views = Widgets.name(new JTabbedPane(), "Result views", "");
    private final JTextArea report = Widgets.text("Result");
    private final ErrorLabel error = new ErrorLabel("experiment error", 800);
    private final JButton run = Widgets.button("Run", "Start it, in the background.", this::start);
    private final JButton export =
            Widgets.button("Export", "Copy the table, or write it or the chart to a file.", this::offerExports);
    private final JButton adopt =
            Widgets.button("Adopt", "Put the result into the scenario. Undo takes it out again.", this::adopt);

    private @Nullable Outcome outcome;
    private Runnable onOutcome = () -> {};

    /** The scenario that the result was made from, or before there is one, that the controls were. */
    private CheckedScenario source;

    private @Nullable CheckedScenario adopted;

    /** Takes the noun that names the result in the names of files. */
    ExperimentDialog(Host host, String title, String noun, Experiment experiment) {
        super(host.window(), title);
        this.host = host;
        this.noun = noun;
        this.experiment = experiment;
        source = host.session().scenario();
        jobs = host.jobs().watchedBy(this);
        progress = new StatusBar(jobs::cancelNewest);
        layOut();
        // A change of theme gives every component a new look, and the chart needs drawing again.
        getRootPane().addPropertyChangeListener("UI", event -> drawChart());
        getRootPane().setDefaultButton(run);
        // Closing only hides it, so that it can come back with its result.
        getRootPane()
                .registerKeyboardAction(
                        event -> setVisible(false),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        Widgets.fit(this, 980, 680);
    }

    private void layOut() {
        // The chart is drawn at its own size, and never stretched.
        chart.setMinimumDrawWidth(0);
        chart.setMinimumDrawHeight(0);
        chart.setMaximumDrawWidth(Integer.MAX_VALUE);
        chart.setMaximumDrawHeight(Integer.MAX_VALUE);
        views.addTab("Chart", chart);
        views.addTab("Table", table);
        views.setMnemonicAt(0, KeyEvent.VK_C);
        views.setMnemonicAt(TABLE_TAB, KeyEvent.VK_T);
        views.setEnabledAt(TABLE_TAB, false);
        export.setText("Export…");
        export.setMnemonic(KeyEvent.VK_E);
        export.setEnabled(false);
        adopt.setMnemonic(KeyEvent.VK_A);
        adopt.setEnabled(false);
        adopt.setVisible(false);
        setLayout(new MigLayout("insets 12, fill, hidemode 3", "[][grow, fill]"));
        add(Widgets.scrolling(controls), "spany 2, growy, hmin 0, wmin pref");
        add(views, "growy, pushy, width 0:0:, height 0:0:, wrap");
        add(Widgets.scrolling(report), "height 124!, width 0:0:, wrap");
        add(error, "span, wrap");
        add(run, "span, split 5");
        add(progress, "growx, width 0:0:");
        add(export);
        add(adopt);
        add(Widgets.button("Close", "The result is kept until the scenario changes.", () -> setVisible(false)));
    }

    /** Adds a control, with its name as its label, and returns that. */
    JLabel addRow(JComponent editor) {
        fields.add(editor.getName());
        return Widgets.addRow(controls, editor);
    }

    void addHeading(String name) {
        fields.add(name);
        controls.add(Widgets.label(name), "span, gaptop 8");
    }

    /** Adds a control that needs no label. It scrolls into view when Tab reaches it. */
    void addAcross(JComponent control) {
        controls.add(control, "span");
        control.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                controls.scrollRectToVisible(control.getBounds());
            }
        });
    }

    void offerAdopt() {
        adopt.setVisible(true);
    }

    /** Has something done whenever a result arrives, with its rows. */
    void onRows(Consumer<List<Map<String, Object>>> action) {
        onOutcome = () -> action.accept(requireNonNull(outcome).rows());
    }

    void say(String text) {
        Widgets.setText(report, WindowWording.of(text, fields));
    }

    /** Tells whether the scenario is still the one that the dialog is about, or what was adopted from it. */
    boolean isUpToDate() {
        CheckedScenario now = host.session().scenario();
        return now.equals(source) || now.equals(adopted);
    }

    /** Run stays enabled while work goes on, so that it keeps the focus. Pressing it then starts afresh. */
    private void start() {
        jobs.cancelNewest();
        error.setVisible(false);
        progress.clear();
        CheckedScenario scenario = host.session().scenario();
        jobs.start("Running", experiment.on(scenario), found -> {
            source = scenario;
            adopted = null;
            show(found);
        });
    }

    private void show(Outcome found) {
        outcome = found;
        drawChart();
        table.show(found.rows());
        views.setEnabledAt(TABLE_TAB, !found.rows().isEmpty());
        if (found.rows().isEmpty()) {
            views.setSelectedIndex(0);
        }
        say(String.join("\n", found.report()));
        export.setEnabled(true);
        adopt.setEnabled(true);
        onOutcome.run();
    }

    private void drawChart() {
        if (outcome != null) {
            chart.setChart(outcome.chart().apply("", host.theme().get()));
        }
    }

    private void offerExports() {
        Outcome found = requireNonNull(outcome);
        String title = source.titleOr(host.session().title());
        JPopupMenu menu = new JPopupMenu();
        if (!found.rows().isEmpty()) {
            addItem(menu, "Copy the table", () -> {
                table.copy();
                progress.say("Copied the table");
            });
            addItem(menu, "Table as CSV…", () -> write("csv", found.table()));
        }
        FileActions.Export picture = Exports.chart(() -> found.chart().apply(title, Theme.LIGHT));
        addItem(menu, "Chart as PNG…", () -> write("png", picture));
        addItem(menu, "Chart as SVG…", () -> write("svg", picture));
        menu.show(export, 0, -menu.getPreferredSize().height);
    }

    private static void addItem(JPopupMenu menu, String name, Runnable action) {
        JMenuItem item = menu.add(name);
        item.setName(name);
        item.addActionListener(event -> action.run());
    }

    private void write(String extension, FileActions.Export content) {
        error.setVisible(false);
        host.files().export(noun, extension, content, jobs, progress::say);
    }

    private void adopt() {
        if (!isUpToDate()) {
            failed("The scenario has changed since this was run, and Adopt would undo that. Press Run again.");
            return;
        }
        Session session = host.session();
        adopted = requireNonNull(outcome).adopted().orElseThrow().get();
        session.adopt(adopted);
        setVisible(false);
    }

    @Override
    public void working(String label, double share) {
        progress.working(label, share);
    }

    @Override
    public void failed(String message) {
        error.say(WindowWording.of(message, fields));
    }

    @Override
    public void setVisible(boolean visible) {
        if (!visible) {
            jobs.cancelNewest();
        }
        super.setVisible(visible);
        run.requestFocusInWindow();
    }

    @Override
    public void dispose() {
        jobs.cancelNewest();
        super.dispose();
    }
}
