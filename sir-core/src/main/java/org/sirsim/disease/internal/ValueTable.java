package org.sirsim.disease.internal;

import java.util.Map;
import java.util.NavigableMap;

/** A value that changes by the day, and holds until the next one. Before the first, it is the first.
 *
 * @param origin the key of day 0 among the values
 */
public record ValueTable(String name, NavigableMap<Integer, Double> values, int origin) {
    public double on(int day) {
        Map.Entry<Integer, Double> last = values.floorEntry(origin + day);
        return (last == null ? values.firstEntry() : last).getValue();
    }
}
