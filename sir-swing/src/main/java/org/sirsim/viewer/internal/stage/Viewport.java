package org.sirsim.viewer.internal.stage;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.sirsim.picture.internal.scene.LatticeScene;

/** Zoom and pan. The picture is laid out in a box that is {@code zoom} times the panel's size, and the panel looks into that. */
final class Viewport {
    private static final double CLOSEST = 256;

    private double zoom = 1;
    /** Where the panel's top left corner lies in the box, in units of the panel's size. */
    private double left;

    private double top;

    /** Returns the box, in the panel's coordinates. */
    Rectangle2D box(Dimension panel) {
        return new Rectangle2D.Double(
                -left * panel.width, -top * panel.height, zoom * panel.width, zoom * panel.height);
    }

    /** Zooms, keeping what is under a point where it is. */
    void zoomBy(double factor, Point2D around, Dimension panel) {
        double change = Math.max(1, Math.min(CLOSEST, zoom * factor)) / zoom;
        double x = around.getX() / panel.width;
        double y = around.getY() / panel.height;
        zoom *= change;
        moveTo((left + x) * change - x, (top + y) * change - y);
    }

    void panBy(double dx, double dy, Dimension panel) {
        moveTo(left - dx / panel.width, top - dy / panel.height);
    }

    void reset() {
        zoom = 1;
        moveTo(0, 0);
    }

    /** Returns the cell under the middle of a pixel, which may lie off the grid. */
    Point cellAt(Point pixel, LatticeScene scene, Dimension panel) {
        Rectangle2D box = box(panel);
        Rectangle2D area = scene.area(box.getWidth(), box.getHeight());
        double cell = area.getWidth() / scene.width();
        return new Point((int) Math.floor((pixel.x + 0.5 - box.getX() - area.getX()) / cell), (int)
                Math.floor((pixel.y + 0.5 - box.getY() - area.getY()) / cell));
    }

    private void moveTo(double x, double y) {
        left = Math.max(0, Math.min(zoom - 1, x));
        top = Math.max(0, Math.min(zoom - 1, y));
    }
}
