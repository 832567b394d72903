package org.sirsim.viewer.internal.widgets;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import net.miginfocom.swing.MigLayout;
import org.sirsim.internal.text.Words;

/** The line at the foot of the window: messages on the left, and work in the background on the right. */
public final class StatusBar extends JPanel {
    private final JLabel message = Widgets.name(Widgets.label(" "), "Status", "");
    private final JLabel job = Widgets.label("");
    private final JProgressBar progress = Widgets.name(new JProgressBar(0, 100), "Progress", "");
    private final JButton cancel;
    private List<String> warnings = List.of();

    public StatusBar(Runnable onCancel) {
        super(new MigLayout("insets 0 12 2 12, fillx, hidemode 3", "", "[24!]"));
        cancel = Widgets.button("Cancel work", "Stop this work.", onCancel);
        cancel.setText("Cancel");
        cancel.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_BORDERLESS);
        add(message, "growx, pushx, wmin 0");
        add(job);
        add(progress, "width 120!");
        add(cancel, "hmax 22");
        working("", 0);
    }

    /** Says why the run cannot go on. */
    public void alarm(String text) {
        say(text);
        Widgets.style(message, "font: bold; foreground: $Actions.Red");
    }

    public void say(String text) {
        Widgets.style(message, "");
        message.setText(text.isEmpty() ? " " : Words.printable(text));
        message.setToolTipText(text.isEmpty() ? null : Widgets.html(text, 400));
    }

    /** Shows a run's warnings when they change, and otherwise leaves the last message up. */
    public void warn(List<String> now) {
        if (!now.equals(warnings)) {
            warnings = now;
            say(String.join(" ", now));
        }
    }

    public void clear() {
        warnings = List.of();
        say("");
    }

    public void working(String label, double share) {
        Stream.of(job, progress, cancel).forEach(part -> part.setVisible(!label.isEmpty()));
        job.setText(label);
        progress.setIndeterminate(!label.isEmpty() && Double.isNaN(share));
        progress.setValue((int) (100 * share));
    }
}
