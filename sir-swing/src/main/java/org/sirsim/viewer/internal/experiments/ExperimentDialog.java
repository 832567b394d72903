package org.sirsim.viewer.internal.experiments;

import static java.util.Objects.requireNonNull;

import java.awt.Window;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import org.sirsim.viewer.internal.session.Jobs;
import org.sirsim.viewer.internal.widgets.ErrorLabel;
import org.sirsim.viewer.internal.widgets.StatusBar;
import org.sirsim.viewer.internal.widgets.Widgets;

/** A dialog for an experiment: what to try on the left and the result on the right, with progress, Cancel and Adopt below. */
final class ExperimentDialog extends JDialog implements Jobs.Listener {
    /**
     * What an experiment found.
     *
     * @param report shows it in the controls, and returns what there is to say of it
     */
    record Outcome(JFreeChart chart, Supplier<String> report, Runnable adopt) {}

    private final JPanel controls = new JPanel(new MigLayout("insets 0 0 0 12, wrap 2, hidemode 3", "[][150!, fill]"));
    private final ChartPanel chart = Widgets.name(
            new ChartPanel(
                    null,
                    480,
                    400,
                    0,
                    0,
                    Integer.MAX_VALUE,
                    Integer.MAX_VALUE,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false),
            "Result chart",
            "");
    private final JTextArea report = Widgets.text("Result");
    private final ErrorLabel error = new ErrorLabel("experiment error", 800);
    private final JButton run = Widgets.button("Run", "Start it, in the background.", this::start);
    private final JButton adopt =
            Widgets.button("Adopt", "Take the result into the scenario. Undo takes it out again.", this::adopt);
    private final Jobs jobs;
    private final StatusBar progress;
    private final Supplier<Function<DoubleConsumer, Outcome>> experiment;
    private @Nullable Outcome outcome;

    /** Takes what reads the controls, and returns the work to do in the background. */
    ExperimentDialog(Window owner, String title, Jobs others, Supplier<Function<DoubleConsumer, Outcome>> experiment) {
        super(owner, title);
        this.experiment = experiment;
        jobs = others.watchedBy(this);
        progress = new StatusBar(jobs::cancelNewest);
        setLayout(new MigLayout("insets 12, fill, hidemode 3", "[][grow, fill]"));
        add(Widgets.scrolling(controls), "spany 2, growy, hmin 0, wmin pref");
        add(chart, "growy, pushy, wmin 0, hmin 0, wrap");
        add(Widgets.scrolling(report), "height 96!, wmin 0, wrap");
        add(error, "span, wrap");
        add(run, "span, split 4");
        add(progress, "growx, wmin 0");
        add(adopt);
        add(Widgets.button("Close", "", this::dispose));
        adopt.setEnabled(false);
        getRootPane().setDefaultButton(run);
        Widgets.closable(this);
        Widgets.fit(this, 940, 600);
    }

    JPanel controls() {
        return controls;
    }

    void say(String text) {
        Widgets.setText(report, text);
    }

    private void start() {
        error.setVisible(false);
        jobs.start(
                "",
                "Running",
                experiment.get(),
                found -> {
                    outcome = found;
                    chart.setChart(found.chart());
                    say(found.report().get());
                    adopt.setEnabled(true);
                },
                () -> {});
    }

    private void adopt() {
        requireNonNull(outcome).adopt().run();
        dispose();
    }

    @Override
    public void working(String label, double share) {
        progress.working(label, share);
        run.setEnabled(label.isEmpty());
    }

    @Override
    public void failed(String message) {
        error.say(message.replace("`", ""));
    }

    @Override
    public void dispose() {
        jobs.cancelNewest();
        super.dispose();
    }
}
