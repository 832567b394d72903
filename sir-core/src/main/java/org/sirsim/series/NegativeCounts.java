package org.sirsim.series;

import java.util.ArrayList;
import java.util.List;
import org.sirsim.internal.text.Numbers;
import org.sirsim.series.internal.reading.Remarks;

/** Takes the negative counts out of a series, which are corrections of the counts before them. */
final class NegativeCounts {
    /** Ends a warning that names a negative count. */
    static final String ADVICE = ", which is usually a correction of earlier counts. To take it from those, give"
            + " `corrections = spread`. To count it as 0, give `corrections = zero`.";

    private NegativeCounts() {}

    static List<Count> corrected(List<Count> counts, CaseFile.Corrections how, Remarks remarks) {
        List<Count> negative =
                counts.stream().filter(count -> count.value() < 0).toList();
        if (negative.isEmpty()) {
            return counts;
        }
        String some = (negative.size() == 1 ? "1 negative count (" : negative.size() + " negative counts (together ")
                + Numbers.full(negative.stream().mapToDouble(Count::value).sum())
                + (negative.size() == 1 ? ") is" : ") are");
        if (how == CaseFile.Corrections.ZERO) {
            remarks.note(some + " counted as 0.");
            return counts.stream()
                    .map(count -> count.withValue(Math.max(0, count.value())))
                    .toList();
        }
        remarks.note(some + " taken from the earlier counts, in proportion.");
        return spread(counts, remarks);
    }

    /** A correction of −c, after counts that add up to T, multiplies each of those by (T − c)/T. */
    private static List<Count> spread(List<Count> counts, Remarks remarks) {
        double[] factors = new double[counts.size()];
        double total = 0;
        double leftOver = 0;
        for (int i = 0; i < factors.length; i++) {
            double value = counts.get(i).isKnown() ? counts.get(i).value() : 0;
            double after = Math.max(0, total + value);
            factors[i] = value < 0 && total > 0 ? after / total : 1;
            leftOver += Math.max(0, -value - total);
            total = after;
        }
        if (leftOver > 1e-9) {
            remarks.warn("a correction is larger than all the counts that are kept before it, so those become 0, and "
                    + Numbers.full(leftOver) + " of it is left out.");
        }
        List<Count> spread = new ArrayList<>(counts);
        double laterFactors = 1;
        for (int i = factors.length - 1; i >= 0; i--) {
            spread.set(i, counts.get(i).withValue(Math.max(0, counts.get(i).value()) * laterFactors));
            laterFactors *= factors[i];
        }
        return spread;
    }
}
