package org.sirsim.hospital.internal;

import java.util.Optional;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Plan;

/** A checked hospital scenario. */
record HospitalPlan(Community community, int beds, boolean findsDiameter) implements Plan {
    private static final Compartments COMPARTMENTS = new Compartments(
            Role.letters(Role.SUSCEPTIBLE, Role.INFECTIOUS, Role.QUARANTINED, Role.IN_HOSPITAL, Role.RECOVERED),
            0b1,
            0b10,
            0b1110);

    @Override
    public Compartments compartments() {
        return COMPARTMENTS;
    }

    @Override
    public double population() {
        return community.size();
    }

    @Override
    public double bytes() {
        return 100.0 * community.size();
    }

    @Override
    public Optional<Capacity> capacity() {
        return Optional.of(new Capacity("beds", Role.IN_HOSPITAL.letter(), beds));
    }

    @Override
    public Engine start(Engine.Context context) {
        return new HospitalEngine(this, context);
    }
}
