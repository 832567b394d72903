package org.sirsim.picture.internal.chart;

import java.util.List;
import java.util.Optional;
import org.sirsim.experiment.Ensemble;

/**
 * What the viewer's chart shows besides the run itself.
 *
 * @param baseline the run as it would have gone without any "what if"
 * @param band many runs of the scenario
 * @param data real counts
 */
public record ChartOverlays(
        Optional<History> baseline, List<PinnedRun> pinned, Optional<Ensemble> band, Optional<ObservedCounts> data) {
    public static final ChartOverlays NONE =
            new ChartOverlays(Optional.empty(), List.of(), Optional.empty(), Optional.empty());
}
