package org.sirsim.picture.internal.chart;

import java.util.List;
import java.util.Map;
import org.sirsim.series.Series;

/**
 * Real counts to draw beside a run.
 *
 * @param observed at least one series, each under the name of the quantity that it counts, as a fit takes them
 */
public record ObservedCounts(List<Map.Entry<String, Series>> observed) {
    public Series first() {
        return observed.get(0).getValue();
    }
}
