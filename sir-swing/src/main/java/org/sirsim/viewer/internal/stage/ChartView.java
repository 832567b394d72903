package org.sirsim.viewer.internal.stage;

import java.awt.AWTEvent;
import java.awt.Cursor;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.AWTEventListener;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.internal.text.Numbers;
import org.sirsim.picture.internal.chart.ChartOptions;
import org.sirsim.picture.internal.chart.ChartOverlays;
import org.sirsim.picture.internal.chart.RunChart;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.viewer.internal.session.RunActions;
import org.sirsim.viewer.internal.session.Snapshot;
import org.sirsim.viewer.internal.widgets.Appearance;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The live chart, with zoom by wheel or drag, the values under the pointer, and edges of interventions to drag. */
final class ChartView extends ChartPanel {
    private static final int LINE = 17;

    private final EdgeDrag edges;
    private final PanelChoice panels = new PanelChoice();

    /** It hears the mouse everywhere, since the slider that is dragged is not on the chart. */
    private final AWTEventListener buttons = this::followButtons;

    private Runnable redraw = () -> {};
    private @Nullable RunChart drawn;
    private boolean infectedApart;
    private Theme theme = Theme.LIGHT;
    private boolean alongDays;
    private @Nullable Snapshot snapshot;
    private @Nullable Point pointer;

    ChartView(RunActions actions) {
        // It has no pop-up menu and no tooltips, and is never drawn larger and then shrunk.
        super(new JFreeChart(new XYPlot()), false, false, false, false, false);
        setMinimumDrawWidth(0);
        setMinimumDrawHeight(0);
        edges = new EdgeDrag(actions);
        setMouseWheelEnabled(true);
        Widgets.name(this, "Chart", "");
    }

    @Override
    public void addNotify() {
        super.addNotify();
        getToolkit().addAWTEventListener(buttons, AWTEvent.MOUSE_EVENT_MASK);
    }

    @Override
    public void removeNotify() {
        getToolkit().removeAWTEventListener(buttons);
        super.removeNotify();
    }

    private void followButtons(AWTEvent event) {
        if (event instanceof MouseEvent mouse) {
            panels.setDragging(mouse.getID() != MouseEvent.MOUSE_RELEASED
                    && (mouse.getModifiersEx() & MouseEvent.BUTTON1_DOWN_MASK) != 0);
            if (mouse.getID() == MouseEvent.MOUSE_RELEASED
                    && drawn != null
                    && panels.infectedApart(drawn) != infectedApart) {
                redraw.run();
            }
        }
    }

    /** Draws the chart afresh, with the days that the user has zoomed to. */
    void show(Snapshot now, ChartOptions options, ChartOverlays overlays, Theme chosen) {
        redraw = () -> show(now, options, overlays, chosen);
        drawn = new RunChart(now.history(), options, overlays, chosen);
        infectedApart = panels.infectedApart(drawn);
        JFreeChart chart = drawn.draw("", Optional.of(now.row()), infectedApart);
        boolean wasAlongDays = alongDays;
        alongDays = options.style() != ChartOptions.Style.PHASE && options.style() != ChartOptions.Style.ATTACK;
        if (wasAlongDays && alongDays && !days().isAutoRange()) {
            chart.getXYPlot().getDomainAxis().setRange(days().getRange());
        }
        snapshot = now;
        theme = chosen;
        setChart(chart);
        setDomainZoomable(alongDays);
        setRangeZoomable(false);
    }

    private ValueAxis days() {
        return getChart().getXYPlot().getDomainAxis();
    }

    double dayAt(int x) {
        return days().java2DToValue(x, getScreenDataArea(), RectangleEdge.BOTTOM);
    }

    int xOf(double day) {
        return (int) days().valueToJava2D(day, getScreenDataArea(), RectangleEdge.BOTTOM);
    }

    private Optional<EdgeDrag.Edge> edgeAt(MouseEvent event) {
        if (snapshot == null || drawn == null || !alongDays) {
            return Optional.empty();
        }
        double above = (getScreenDataArea().getY() - event.getY()) / getScaleY();
        return EdgeDrag.near(snapshot.scenario(), drawn.barAt(above), day -> Math.abs(xOf(day) - event.getX()));
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        pointer = event.getPoint();
        setCursor(
                Cursor.getPredefinedCursor(edgeAt(event).isPresent() ? Cursor.E_RESIZE_CURSOR : Cursor.DEFAULT_CURSOR));
        repaint();
    }

    @Override
    public void mousePressed(MouseEvent event) {
        if (!edges.grab(edgeAt(event))) {
            super.mousePressed(event);
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        pointer = null;
        if (!edges.dragTo(dayAt(event.getX()))) {
            super.mouseDragged(event);
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        edges.grab(Optional.empty());
        super.mouseReleased(event);
    }

    @Override
    public void mouseExited(MouseEvent event) {
        pointer = null;
        repaint();
    }

    @Override
    public void mouseClicked(MouseEvent event) {
        if (event.getClickCount() == 2) {
            restoreAutoBounds();
        }
    }

    /** A chart that is drawn smaller and then stretched has larger text and thicker lines. */
    @Override
    public void paintComponent(Graphics graphics) {
        setMaximumDrawWidth((int) (getWidth() / Appearance.zoom()));
        setMaximumDrawHeight((int) (getHeight() / Appearance.zoom()));
        super.paintComponent(graphics);
        if (snapshot != null
                && pointer != null
                && alongDays
                && getScreenDataArea().contains(pointer)) {
            long index =
                    Math.round(dayAt(pointer.x) / snapshot.scenario().plan().stride());
            if (index >= 0 && index < snapshot.history().rows().size()) {
                SimulationRow row = snapshot.history().rows().get((int) index);
                Graphics2D g = (Graphics2D) graphics.create();
                double zoom = getScaleY();
                g.scale(zoom, zoom);
                Point at = new Point((int) (xOf(row.day()) / zoom), (int) (pointer.y / zoom));
                paintValues(
                        g,
                        row,
                        snapshot.scenario().plan(),
                        at,
                        getChartRenderingInfo().getPlotInfo().getDataArea());
                g.dispose();
            }
        }
    }

    private void paintValues(Graphics2D g, SimulationRow row, Plan plan, Point at, Rectangle2D area) {
        Palette palette = new Palette(plan.compartments());
        List<String> lines = new ArrayList<>(List.of("Day " + Numbers.brief(row.day())));
        double[] counts = row.shown(plan.units());
        for (int c = 0; c < counts.length; c++) {
            lines.add(palette.label(c) + "  " + Column.amount(counts[c], Compartments.only(c), plan));
        }
        Theme.smooth(g);
        g.setFont(Theme.font(Font.PLAIN, 12));
        int width = 30
                + lines.stream().mapToInt(g.getFontMetrics()::stringWidth).max().orElse(0);
        int height = lines.size() * LINE + 8;
        int left = at.x + 12 + width < area.getMaxX() ? at.x + 12 : at.x - 12 - width;
        int top = (int) Math.max(area.getY(), Math.min(at.y, area.getMaxY() - height));
        g.setColor(theme.paper());
        g.fillRoundRect(left, top, width, height, 8, 8);
        g.setColor(theme.faintInk());
        g.drawRoundRect(left, top, width, height, 8, 8);
        g.drawLine(at.x, (int) area.getY(), at.x, (int) area.getMaxY());
        for (int i = 0; i < lines.size(); i++) {
            g.setColor(theme.ink());
            g.drawString(lines.get(i), left + (i == 0 ? 8 : 22), top + (i + 1) * LINE);
            if (i > 0) {
                g.setColor(theme.mark(palette.of(i - 1)));
                g.fillOval(left + 8, top + (i + 1) * LINE - 9, 9, 9);
            }
        }
    }
}
