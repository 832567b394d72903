package org.sirsim.patches.internal;

import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.Pace;
import org.sirsim.disease.internal.Space;

/** The patches, as a space for a disease. Each holds shares of 1. */
record PatchSpace(Contacts contacts) implements Space {
    @Override
    public Pace pace() {
        return Pace.DAILY;
    }

    @Override
    public double population() {
        return 1;
    }

    /** Returns βΣν/γ. */
    @Override
    public double r0(CheckedDisease disease, double beta) {
        int radius = contacts.geometry().radius();
        double weights = 0;
        for (int dx = -radius; dx <= radius; dx++) {
            for (int dy = -radius; dy <= radius; dy++) {
                weights += contacts.weight(dx, dy);
            }
        }
        return beta == 0 || disease.staysLatent() ? 0 : beta * weights / disease.gamma();
    }
}
