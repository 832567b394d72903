package org.sirsim.viewer.internal.session;

import java.util.List;
import java.util.Optional;
import org.sirsim.internal.simulation.MovedPeople;
import org.sirsim.internal.simulation.RowEstimates;
import org.sirsim.internal.simulation.SimulationRow;

/**
 * What is read off a run on one row, besides its counts. NaN is undefined.
 *
 * @param herd the share that must be immune to stop the disease, where people mix evenly
 * @param peak the row with the most cases so far
 */
public record Readings(
        double r0,
        double herd,
        double rt,
        SimulationRow peak,
        Optional<RowEstimates> estimates,
        List<MovedPeople> moved) {}
