package org.sirsim.viewer.internal.stage;

import java.awt.Point;
import java.util.function.Consumer;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.grid.Grid;
import org.sirsim.picture.internal.scene.LatticeScene;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;

/** A starting grid that is being painted on. */
final class Painting {
    /** What a brush puts in a cell. */
    enum Ink {
        INFECTED,
        SUSCEPTIBLE,
        VACCINATED,
        EMPTY
    }

    private final LatticeScene base;
    private final Compartments compartments;
    private final byte[] cells;

    Painting(LatticeScene scene, CheckedScenario scenario) {
        base = scene;
        cells = scene.cells();
        Compartments own = scenario.plan().compartments();
        // The built-in disease gains a V as soon as its map has one.
        boolean addsV = !own.has(Role.VACCINATED) && offers(Ink.VACCINATED, scenario);
        compartments = addsV ? own.with(Role.VACCINATED) : own;
    }

    static boolean offers(Ink ink, CheckedScenario scenario) {
        Compartments compartments = scenario.plan().compartments();
        return ink == Ink.VACCINATED
                ? compartments.has(Role.VACCINATED)
                        || scenario.get(Disease.COMPARTMENTS).isEmpty()
                : ink != Ink.INFECTED || compartments.cases() != 0;
    }

    /** Paints a round brush, {@code size} cells across, along a line, and tells whether that changed anything. */
    boolean stroke(Point from, Point to, int size, Ink ink) {
        byte value = (byte)
                switch (ink) {
                    case INFECTED -> Long.numberOfTrailingZeros(compartments.cases());
                    case SUSCEPTIBLE -> compartments.unvaccinated();
                    case VACCINATED -> compartments.indexOf(Role.VACCINATED);
                    case EMPTY -> -1;
                };
        int steps = Math.max(1, Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y)));
        boolean changed = false;
        for (int i = 0; i <= steps; i++) {
            changed |= dab(
                    from.x + (int) Math.round((to.x - from.x) * (double) i / steps),
                    from.y + (int) Math.round((to.y - from.y) * (double) i / steps),
                    size,
                    value);
        }
        return changed;
    }

    private boolean dab(int centreX, int centreY, int size, byte value) {
        boolean changed = false;
        // A brush of even size is centred on a corner of the cell.
        double shift = size % 2 == 0 ? 0.5 : 0;
        for (int y = Math.max(0, centreY - size / 2); y <= Math.min(base.height() - 1, centreY + size / 2); y++) {
            for (int x = Math.max(0, centreX - size / 2); x <= Math.min(base.width() - 1, centreX + size / 2); x++) {
                if (Math.hypot(x - centreX - shift, y - centreY - shift) <= size / 2.0) {
                    changed |= cells[y * base.width() + x] != value;
                    cells[y * base.width() + x] = value;
                }
            }
        }
        return changed;
    }

    LatticeScene scene() {
        return base.with(cells, compartments).withCasesRinged();
    }

    /** Returns the edit that makes the cells, as they are now, the scenario's start. */
    Consumer<ScenarioBuilder> asEdit() {
        byte[] painted = cells.clone();
        String letters = compartments.letters();
        int width = base.width();
        return builder -> {
            StringBuilder text = new StringBuilder(painted.length + painted.length / width);
            for (int i = 0; i < painted.length; i++) {
                text.append(painted[i] < 0 ? Compartments.EMPTY : letters.charAt(painted[i]))
                        .append(i % width == width - 1 ? "\n" : "");
            }
            builder.unset(Grid.WIDTH).unset(Grid.HEIGHT).set(Grid.CELLS, text.toString());
        };
    }
}
