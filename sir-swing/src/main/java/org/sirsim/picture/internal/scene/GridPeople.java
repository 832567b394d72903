package org.sirsim.picture.internal.scene;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.internal.model.Moves;
import org.sirsim.picture.internal.colour.Theme;

/**
 * Draws the people of a grid one by one, for cells that are large enough. A day is shown in the model's own order:
 * people are infected where they stood the day before, and then they walk.
 */
final class GridPeople {
    /** A person's width, as a share of a cell's. */
    private static final double SIZE = 0.84;

    /** The cells of the day before, and the moves that led from there. */
    static final class DayBefore {
        private final byte[] cells;
        private final Moves moves;

        DayBefore(byte[] cells, Moves moves) {
            this.cells = cells;
            this.moves = moves;
        }
    }

    private record NewCase(int compartment, double x, double y) {}

    private final int width;
    private final int height;
    private final byte[] cells;
    private final Compartments compartments;
    private final @Nullable DayBefore before;

    GridPeople(int width, int height, byte[] cells, Compartments compartments, @Nullable DayBefore before) {
        this.width = width;
        this.height = height;
        this.cells = cells;
        this.compartments = compartments;
        this.before = before;
    }

    /** Paints those who are in view, when a share of the day has gone. */
    void paint(Graphics2D graphics, Rectangle2D area, Theme theme, double gone) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.clip(area.getBounds());
        Rectangle2D view = g.getClipBounds();
        double cell = area.getWidth() / width;
        DayBefore from = gone < 1 ? before : null;
        // People may be passing through the view on their way to a cell outside it.
        int beyond = from == null ? 0 : Moves.FARTHEST + 1;
        int firstX = (int) ((view.getMinX() - area.getX()) / cell) - beyond;
        int lastX = (int) ((view.getMaxX() - area.getX()) / cell) + beyond;
        int firstY = (int) ((view.getMinY() - area.getY()) / cell) - beyond;
        int lastY = (int) ((view.getMaxY() - area.getY()) / cell) + beyond;
        List<NewCase> newCases = new ArrayList<>();
        try (PersonPainter painter = new PersonPainter(g, SIZE * cell, compartments, theme)) {
            for (int y = firstY; y <= lastY; y++) {
                for (int x = firstX; x <= lastX; x++) {
                    // Whoever crosses a wrapped edge is drawn twice: coming in, and going out to a cell beyond the
                    // edge.
                    int column = Math.floorMod(x, width);
                    int row = Math.floorMod(y, height);
                    int compartment = cells[row * width + column];
                    int right = from == null ? 0 : from.moves.right(column, row);
                    int down = from == null ? 0 : from.moves.down(column, row);
                    if (compartment < 0 || (!isOnGrid(x, y) && isOnGrid(column - right, row - down))) {
                        continue;
                    }
                    double centreX = area.getX() + (x + 0.5 - right * (1 - gone)) * cell;
                    double centreY = area.getY() + (y + 0.5 - down * (1 - gone)) * cell;
                    if (from != null
                            && PersonPainter.wasInfected(
                                    compartments, from.cells[indexOf(x - right, y - down)], compartment)) {
                        newCases.add(new NewCase(compartment, centreX, centreY));
                    } else {
                        painter.person(compartment, centreX, centreY);
                    }
                }
            }
            newCases.forEach(person -> painter.newCase(person.compartment, person.x, person.y, gone));
        }
        g.dispose();
    }

    private boolean isOnGrid(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }

    private int indexOf(int x, int y) {
        return Math.floorMod(y, height) * width + Math.floorMod(x, width);
    }
}
