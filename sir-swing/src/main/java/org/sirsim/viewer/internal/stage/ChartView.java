package org.sirsim.viewer.internal.stage;

import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;
import org.sirsim.model.internal.Plan;
import org.sirsim.picture.internal.Extras;
import org.sirsim.picture.internal.LiveChart;
import org.sirsim.picture.internal.Palette;
import org.sirsim.picture.internal.Theme;
import org.sirsim.simulation.internal.SimulationRow;
import org.sirsim.text.internal.Numbers;
import org.sirsim.viewer.internal.session.Moment;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The live chart, with zoom by wheel or drag, and the values under the pointer. */
final class ChartView extends ChartPanel {
    private static final int LINE = 17;

    private LiveChart live;
    private Theme theme;
    private @Nullable Moment moment;
    private @Nullable Point pointer;

    ChartView(Theme theme) {
        super(null, 480, 400, 0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE, true, false, false, false, false, false);
        this.theme = theme;
        live = new LiveChart(theme, false);
        restyle(theme, false);
        setMouseWheelEnabled(true);
        Widgets.name(this, "Chart", "");
    }

    void restyle(Theme chosen, boolean logarithmic) {
        theme = chosen;
        live = new LiveChart(chosen, logarithmic);
        setChart(live.chart());
        setMouseZoomable(true);
    }

    void show(Moment now, long shown, Extras extras) {
        moment = now;
        live.show(now.history(), now.row().day(), shown, extras);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        pointer = event.getPoint();
        repaint();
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

    @Override
    public void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Rectangle2D area = getScreenDataArea();
        if (moment != null && pointer != null && area.contains(pointer)) {
            ValueAxis days = live.chart().getXYPlot().getDomainAxis();
            long index = Math.round(days.java2DToValue(pointer.x, area, RectangleEdge.BOTTOM)
                    / moment.scenario().plan().stride());
            if (index >= 0 && index < moment.history().rows().size()) {
                SimulationRow row = moment.history().rows().get((int) index);
                Graphics2D g = (Graphics2D) graphics.create();
                paintValues(
                        g,
                        row,
                        moment.scenario().plan(),
                        new Point((int) days.valueToJava2D(row.day(), area, RectangleEdge.BOTTOM), pointer.y),
                        area);
                g.dispose();
            }
        }
    }

    private void paintValues(Graphics2D g, SimulationRow row, Plan plan, Point at, Rectangle2D area) {
        Palette palette = new Palette(plan.compartments());
        List<String> lines = new ArrayList<>(List.of("Day " + Numbers.brief(row.day())));
        double[] counts = row.shown(plan.units());
        for (int c = 0; c < counts.length; c++) {
            lines.add(plan.compartments().names().get(c) + "  " + FigureStrip.amount(counts[c], plan));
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
