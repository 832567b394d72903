package org.sirsim.viewer.internal.stage;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.KeyboardFocusManager;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.ButtonModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.sirsim.equations.Equations;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.picture.internal.chart.ChartOptions;
import org.sirsim.picture.internal.chart.ChartOverlays;
import org.sirsim.picture.internal.scene.Scene;
import org.sirsim.viewer.internal.session.RunActions;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.session.Snapshot;
import org.sirsim.viewer.internal.widgets.Appearance;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The middle of the window: the figures, below them the picture beside the chart or the table, and the scenario's notes. */
public final class Stage extends JPanel {
    private static final Map<ChartOptions.Style, String> STYLES = new EnumMap<>(Map.ofEntries(
            Map.entry(ChartOptions.Style.LINES, "Curves"),
            Map.entry(ChartOptions.Style.NEW_CASES, "New cases"),
            Map.entry(ChartOptions.Style.STACKED, "Stacked"),
            Map.entry(ChartOptions.Style.PHASE, "S–I plane"),
            Map.entry(ChartOptions.Style.GROUPS, "By group"),
            Map.entry(ChartOptions.Style.ATTACK, "Attack rates")));

    private final FigureStrip figures = new FigureStrip(this::redraw);
    private final ScenePanel picture;
    private final JPanel pictureTab = new JPanel(new MigLayout("insets 0, fill, gap 0", "[fill]", "[][grow, fill]"));
    private final DiagramTab diagram;
    private final MatrixTab matrix;
    private final ChartView chart;
    private final TableTab table = new TableTab();
    private final JComboBox<String> styles = Widgets.list("Chart style", "What the chart shows.", List.of());
    private final JCheckBox logScale =
            Widgets.name(new JCheckBox("Log"), "Log scale", "Show the chart on a logarithmic scale.");
    private final TabbedHalf pictures = Widgets.name(new TabbedHalf(), "Pictures", "");
    private final TabbedHalf tabs = Widgets.name(new TabbedHalf(), "Chart or table", "");
    private final Halves halves;
    private final JPanel corner = new JPanel(new MigLayout("insets 0, filly, al right, gap 4"));
    private final NotesBar notes = new NotesBar();
    private final Appearance appearance;
    private final Supplier<ChartOverlays> chartOverlays;
    private List<ChartOptions.Style> offered = List.of();
    private List<Object> kind = List.of();
    private Optional<Boolean> wantsDiagram = Optional.empty();
    private @Nullable Snapshot snapshot;

    public Stage(Appearance appearance, Session session, RunActions actions, Supplier<ChartOverlays> chartOverlays) {
        super(new MigLayout("insets 0, fill, gap 0, wrap 1, hidemode 3", "[fill]"));
        this.appearance = appearance;
        this.chartOverlays = chartOverlays;
        BrushBar brush = new BrushBar();
        picture = new ScenePanel(appearance.theme(), brush, session);
        diagram = new DiagramTab(session);
        matrix = new MatrixTab(session);
        chart = new ChartView(actions);
        pictureTab.add(brush, "wmin 0, wrap");
        pictureTab.add(picture, "wmin 0, hmin 0");
        pictures.addTab("Picture", pictureTab);
        corner.add(styles, "wmin 60");
        corner.add(logScale);
        tabs.addTab("Chart", chart);
        tabs.addTab("Table", table);
        tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TRAILING_COMPONENT, corner);
        logScale.addItemListener(event -> redraw());
        styles.addActionListener(event -> redraw());
        pictures.addChangeListener(event -> redraw());
        tabs.addChangeListener(event -> redraw());

        halves = new Halves(pictures, tabs, chart);
        add(figures, "wmin 0");
        add(halves, "growy, pushy, wmin 0, hmin 0, gapx 8 8");
        add(notes, "wmin 0, height 0:pref:16%");
    }

    public ScenePanel picture() {
        return picture;
    }

    public NotesBar notes() {
        return notes;
    }

    /** Returns the choice of a log scale, for a menu to share. */
    public ButtonModel logScale() {
        return logScale.getModel();
    }

    public void show(Snapshot now) {
        Optional<CheckedGroups> groups = now.scenario().groups();
        List<Object> wanted = List.of(
                now.scenario().model(), groups.isPresent(), now.row().groups().isEmpty());
        if (!wanted.equals(kind)) {
            snapshot = null;
            kind = wanted;
            offerTabs(now, groups.isPresent());
        }
        snapshot = now;
        halves.suit(showsDiagram());
        figures.show(now, appearance.theme());
        picture.show(now, appearance.theme());
        if (showsDiagram()) {
            diagram.show(now, appearance.theme(), appearance.isPresenting());
        }
        groups.filter(any -> matrix.equals(pictures.getSelectedComponent())).ifPresent(any -> matrix.show(now));
        logScale.setEnabled(chartOptions(now).style().canBeLogarithmic());
        if (tabs.getSelectedIndex() == 0) {
            chart.show(now, chartOptions(now), chartOverlays.get(), appearance.theme());
        } else {
            table.show(now);
        }
    }

    /** People with places come first. The equations have none, and lead with the diagram. */
    private void offerTabs(Snapshot now, boolean hasGroups) {
        boolean equations = now.scenario().get(Equations.METHOD).isPresent();
        boolean focused = pictures.isAncestorOf(
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner());
        pictures.removeAll();
        pictures.addTab(equations ? "Crowd" : "Picture", pictureTab);
        if (now.scenario().disease().isPresent()) {
            pictures.insertTab("Diagram", null, diagram, null, equations ? 0 : 1);
        }
        if (hasGroups) {
            pictures.addTab("Matrix", matrix);
        }
        choosePicture();
        // The focus comes here, where Space still plays, and not to whatever button is next.
        if (focused) {
            SwingUtilities.invokeLater(this::requestFocusInWindow);
        }
        offered = STYLES.keySet().stream()
                .filter(style -> !style.needsGroups() || !now.row().groups().isEmpty())
                .toList();
        Widgets.offer(styles, offered.stream().map(STYLES::get));
        styles.setSelectedIndex(Math.max(0, offered.indexOf(ChartOptions.Style.GROUPS)));
    }

    /** Shows just the picture and the chart, or also their tabs and the tools that edit them. */
    public void simplify(boolean wanted) {

        picture.showBrushes(!wanted);
        diagram.showEditing(!wanted);
        if (wanted) {
            tabs.setSelectedComponent(chart);
            if (matrix.equals(pictures.getSelectedComponent())) {
                pictures.setSelectedIndex(0);
            }
        }
        for (TabbedHalf half : List.of(pictures, tabs)) {
            half.showTabs(!wanted);
        }
        corner.setVisible(!wanted);
        halves.revalidate();
        redraw();
    }

    /** Shows the diagram with its equations, or else the people. */
    public void showDiagram(boolean wanted) {
        wantsDiagram = Optional.of(wanted);
        diagram.showEquations(wanted);
        choosePicture();
    }

    private void choosePicture() {
        int chosen = wantsDiagram
                .map(wanted -> pictures.indexOfComponent(wanted ? diagram : pictureTab))
                .orElse(0);
        pictures.setSelectedIndex(Math.max(0, chosen));
    }

    /** Goes back to the picture that suits the model, for a scenario that is being opened. */
    public void forgetPicture() {
        wantsDiagram = Optional.empty();
        diagram.showEquations(false);
        choosePicture();
    }

    public boolean showsDiagram() {
        return diagram.equals(pictures.getSelectedComponent());
    }

    public void redraw() {
        if (snapshot != null) {
            show(snapshot);
        }
    }

    public void resetZoom() {
        picture.resetZoom();
        chart.restoreAutoBounds();
    }

    public void copyTable() {
        if (snapshot != null) {
            table.show(snapshot);
            table.copy();
        }
    }

    /** Returns how the chart is drawn. */
    public ChartOptions chartOptions(Snapshot now) {
        ChartOptions.Style style = offered.get(styles.getSelectedIndex());
        return new ChartOptions(
                style,
                logScale.isSelected() && style.canBeLogarithmic(),
                figures.shown(now.scenario().plan().compartments()));
    }

    /** Returns the picture that is on show. */
    public Scene scene(Snapshot now) {
        return showsDiagram() ? now.diagram() : now.scene();
    }
}
