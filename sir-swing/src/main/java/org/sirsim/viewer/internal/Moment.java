package org.sirsim.viewer.internal;

import java.util.List;
import org.sirsim.picture.internal.History;
import org.sirsim.picture.internal.Scene;
import org.sirsim.scenario.internal.Census;
import org.sirsim.scenario.internal.Estimates;
import org.sirsim.scenario.internal.Setup;

/**
 * One row of a run, with all that the window shows of it. It is immutable.
 *
 * @param history every row that is known so far, which after a rewind runs past this one
 */
record Moment(History history, int index, Scene scene, List<String> warnings) {
    Setup setup() {
        return history.setup();
    }

    Census row() {
        return history.rows().get(index);
    }

    boolean isLast() {
        return index == setup().rows() - 1;
    }

    boolean isOver() {
        return setup().plan().isOver(row());
    }

    Estimates estimates() {
        return index == 0 ? Estimates.NONE : Estimates.between(history.rows().get(index - 1), row(), setup().plan());
    }
}
