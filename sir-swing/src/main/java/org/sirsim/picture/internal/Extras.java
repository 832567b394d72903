package org.sirsim.picture.internal;

import java.util.List;
import java.util.Optional;
import org.sirsim.experiment.Ensemble;
import org.sirsim.series.Series;

/**
 * What the viewer's chart shows besides the run itself.
 *
 * @param ghost the run as it would have gone without the last "what if"
 * @param band many runs of the scenario
 * @param data real counts
 */
public record Extras(Optional<History> ghost, List<History> pinned, Optional<Ensemble> band, Optional<Series> data) {}
