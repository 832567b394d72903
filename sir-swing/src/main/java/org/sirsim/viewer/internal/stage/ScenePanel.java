package org.sirsim.viewer.internal.stage;

import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.picture.internal.scene.LatticeScene;
import org.sirsim.picture.internal.scene.MovingScene;
import org.sirsim.picture.internal.scene.Scene;
import org.sirsim.viewer.internal.session.DayTimer;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.session.Snapshot;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The model's picture. The wheel zooms; a drag paints before the start, and otherwise pans, as the right button always does. */
public final class ScenePanel extends JPanel {
    private static final double WHEEL_ZOOM = 1.25;

    private final Viewport viewport = new Viewport();
    private final BrushBar brush;
    private final Session session;
    private Theme theme;
    private double moment = DayTimer.WHOLE_DAYS;
    private @Nullable Snapshot snapshot;
    /** Kept from stroke to stroke, since the scenario only catches up a moment later. */
    private @Nullable Painting painting;

    private @Nullable LatticeScene painted;
    private @Nullable BufferedImage buffer;

    ScenePanel(Theme theme, BrushBar brush, Session session) {
        this.theme = theme;
        this.brush = brush;
        this.session = session;
        Widgets.name(this, "Picture", "");
        setFocusable(true);
        Mouse mouse = new Mouse();
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        addMouseWheelListener(mouse);
    }

    void show(Snapshot now, Theme chosen) {
        snapshot = now;
        theme = chosen;
        brush.show(
                now.scenario(), now.scene() instanceof LatticeScene grid && grid.showsIndividuals(), now.index() == 0);
        setCursor(Cursor.getPredefinedCursor(canvas().isPresent() ? Cursor.CROSSHAIR_CURSOR : Cursor.DEFAULT_CURSOR));
        repaint();
    }

    /** Shows a moment between two rows: 4.25 is a quarter of the way from row 4 to row 5. */
    public void showMoment(double row) {
        double before = gone();
        moment = row;
        Rectangle2D box = viewport.box(getSize());
        if (gone() != before
                && snapshot != null
                && snapshot.scene() instanceof MovingScene scene
                && scene.movesIn(box.getWidth(), box.getHeight())) {
            repaint();
        }
    }

    /** Returns the share of the snapshot's day that has gone. A row that is not the one under way is shown whole. */
    private double gone() {
        double gone = snapshot == null ? 1 : moment - (snapshot.index() - 1);
        return gone >= 0 && gone < 1 ? gone : 1;
    }

    /** Shows or hides the choice of brushes. Without it, a click infects one person. */
    public void showBrushes(boolean wanted) {
        brush.setWanted(wanted);
    }

    /** Forgets the strokes, because the scenario has changed in some other way. */
    public void dropPainting() {
        painting = null;
        painted = null;
        repaint();
    }

    public void zoomBy(double factor) {
        viewport.zoomBy(factor, new Point2D.Double(getWidth() / 2.0, getHeight() / 2.0), getSize());
        repaint();
    }

    void resetZoom() {
        viewport.reset();
        repaint();
    }

    private Optional<LatticeScene> canvas() {
        return snapshot != null
                        && snapshot.index() == 0
                        && snapshot.scene() instanceof LatticeScene grid
                        && grid.showsIndividuals()
                        && Painting.offers(brush.ink(), snapshot.scenario())
                ? Optional.of(grid)
                : Optional.empty();
    }

    /** Paints in memory at the screen's own resolution, so a large grid costs only the pixels that show. */
    @Override
    protected void paintComponent(Graphics graphics) {
        double scale = ((Graphics2D) graphics).getTransform().getScaleX();
        int width = Math.max(1, (int) Math.ceil(getWidth() * scale));
        int height = Math.max(1, (int) Math.ceil(getHeight() * scale));
        if (buffer == null || buffer.getWidth() != width || buffer.getHeight() != height) {
            buffer = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        }
        Graphics2D g = buffer.createGraphics();
        g.setClip(0, 0, width, height);
        g.setColor(theme.paper());
        g.fillRect(0, 0, width, height);
        if (snapshot != null) {
            Rectangle2D box = viewport.box(getSize());
            g.scale(scale, scale);
            g.translate(box.getX(), box.getY());
            Scene scene = painted != null && snapshot.index() == 0 ? painted : snapshot.scene();
            if (scene instanceof MovingScene moving) {
                moving.paint(g, box.getWidth(), box.getHeight(), theme, gone());
            } else {
                scene.paint(g, box.getWidth(), box.getHeight(), theme);
            }
        }
        g.dispose();
        ((Graphics2D) graphics).drawImage(buffer, AffineTransform.getScaleInstance(1 / scale, 1 / scale), null);
    }

    private final class Mouse extends MouseAdapter {
        private Point last = new Point();
        private boolean stroking;
        private boolean changed;

        @Override
        public void mousePressed(MouseEvent event) {
            requestFocusInWindow();
            last = event.getPoint();
            stroking = SwingUtilities.isLeftMouseButton(event) && canvas().isPresent();
            mouseDragged(event);
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            if (!stroking) {
                viewport.panBy(event.getX() - last.x, event.getY() - last.y, getSize());
            } else if (snapshot != null && canvas().isPresent()) {
                LatticeScene grid = canvas().get();
                painting = painting == null ? new Painting(grid, snapshot.scenario()) : painting;
                changed |= painting.stroke(
                        viewport.cellAt(last, grid, getSize()),
                        viewport.cellAt(event.getPoint(), grid, getSize()),
                        brush.brushSize(),
                        brush.ink());
                painted = painting.scene();
            }
            last = event.getPoint();
            repaint();
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            if (changed && painting != null) {
                session.edit(Session.Edit.PAINT, "", painting.asEdit(), refusal -> {
                    dropPainting();
                    session.report(refusal);
                });
            }
            stroking = false;
            changed = false;
        }

        @Override
        public void mouseWheelMoved(MouseWheelEvent event) {
            viewport.zoomBy(Math.pow(WHEEL_ZOOM, -event.getPreciseWheelRotation()), event.getPoint(), getSize());
            repaint();
        }
    }
}
