package org.sirsim.viewer.internal.stage;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Dimension;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.ButtonModel;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.sirsim.picture.internal.Extras;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.sirsim.viewer.internal.session.Moment;
import org.sirsim.viewer.internal.widgets.Appearance;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The middle of the window: the figures, and below them the picture beside the chart or the table. */
public final class Stage extends JPanel {
    private final FigureStrip figures = new FigureStrip(this::redraw);
    private final ScenePanel picture;
    private final ChartView chart;
    private final TableTab table = new TableTab();
    private final JCheckBox logScale =
            Widgets.name(new JCheckBox("Log scale"), "Log scale", "Show the chart on a logarithmic scale.");
    private final JTabbedPane tabs = Widgets.name(new JTabbedPane(), "Chart or table", "");
    private final Appearance appearance;
    private final Supplier<Extras> extras;
    private @Nullable Moment moment;

    public Stage(
            Appearance appearance,
            Supplier<Extras> extras,
            Runnable undo,
            Consumer<Consumer<ScenarioBuilder>> onStroke) {
        super(new MigLayout("insets 0, fill, gap 0", "[fill]", "[][grow, fill]"));
        this.appearance = appearance;
        this.extras = extras;
        BrushBar brush = new BrushBar(undo);
        picture = new ScenePanel(appearance.theme(), brush, onStroke);
        chart = new ChartView(appearance.theme());
        logScale.addItemListener(event -> restyle());
        JPanel left = new JPanel(new MigLayout("insets 0 12 0 0, fill, gap 0", "[fill]", "[][grow, fill]"));
        left.add(brush, "wmin 0, wrap");
        left.add(picture, "wmin 0, hmin 0");
        JPanel corner = new JPanel(new MigLayout("insets 0, fill"));
        corner.add(logScale, "right");
        tabs.addTab("Chart", chart);
        tabs.addTab("Table", table);
        tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TRAILING_COMPONENT, corner);
        tabs.setRequestFocusEnabled(false);
        tabs.addChangeListener(event -> redraw());
        for (JComponent half : List.of(left, tabs)) {
            half.setMinimumSize(new Dimension(200, 150));
            half.setPreferredSize(new Dimension(460, 460));
        }
        JSplitPane halves = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, left, tabs);
        halves.setResizeWeight(0.48);
        add(figures, "wmin 0, wrap");
        add(halves, "wmin 0, hmin 0, gapright 12");
    }

    public ScenePanel picture() {
        return picture;
    }

    /** Returns the choice of a log scale, for a menu to share. */
    public ButtonModel logScale() {
        return logScale.getModel();
    }

    public void show(Moment now) {
        moment = now;
        figures.show(now, appearance.theme());
        picture.show(now, appearance.theme());
        if (tabs.getSelectedIndex() == 0) {
            chart.show(now, shown(now), extras.get());
        } else {
            table.show(now);
        }
    }

    void redraw() {
        if (moment != null) {
            show(moment);
        }
    }

    public void restyle() {
        chart.restyle(appearance.theme(), logScale.isSelected());
        redraw();
    }

    public void resetZoom() {
        picture.resetZoom();
        chart.restoreAutoBounds();
    }

    public void copyTable() {
        if (moment != null) {
            table.show(moment);
            table.copy();
        }
    }

    /** Returns the set of compartments whose curves are on show. */
    public long shown(Moment now) {
        return figures.shown(now.scenario().plan().compartments());
    }
}
