package org.sirsim.picture.internal;

import org.sirsim.hospital.internal.HospitalEngine;
import org.sirsim.network.internal.ContactView;
import org.sirsim.scenario.internal.Lattice;
import org.sirsim.scenario.internal.Plan;
import org.sirsim.scenario.internal.Run;

/** Takes the picture of a run on each day, in the way that suits its model. */
public final class Camera {
    private final Run run;
    private final Palette palette;

    public Camera(Run run) {
        this.run = run;
        palette = new Palette(run.setup().plan().compartments());
    }

    public Scene take() {
        Plan plan = run.setup().plan();
        if (run.engine() instanceof Lattice lattice) {
            return LatticeScene.of(lattice, palette);
        }
        if (run.engine() instanceof ContactView network && NetworkScene.canShow(network.graph())) {
            return new NetworkScene(
                    Layout.of(network.graph()),
                    network.states(),
                    plan.compartments().infected(),
                    palette);
        }
        if (run.engine() instanceof HospitalEngine hospital) {
            return new TimelineScene(hospital.days().copy(), run.row(), run.setup(), palette);
        }
        return new Pictogram(run.row(), plan.population(), palette);
    }
}
