package org.sirsim.picture.internal;

import java.util.List;
import java.util.Optional;
import org.sirsim.experiment.Ensemble;
import org.sirsim.series.Series;

/**
 * What the viewer's chart shows besides the run itself.
 *
 * @param ghost the run as it would have gone without any "what if"
 * @param band many runs of the scenario
 * @param data real counts
 */
public record Extras(Optional<History> ghost, List<Pin> pinned, Optional<Ensemble> band, Optional<Series> data) {
    public static final Extras NONE = new Extras(Optional.empty(), List.of(), Optional.empty(), Optional.empty());
}
