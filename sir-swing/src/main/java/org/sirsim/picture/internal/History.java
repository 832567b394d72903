package org.sirsim.picture.internal;

import java.util.List;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.scenario.internal.Census;
import org.sirsim.scenario.internal.Setup;

/** A run as a chart shows it. */
public record History(Setup setup, List<Census> rows, List<ActiveDays> interventions) {}
