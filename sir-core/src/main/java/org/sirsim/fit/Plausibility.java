package org.sirsim.fit;

import java.util.ArrayList;
import java.util.List;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.text.Numbers;
import org.sirsim.scenario.internal.CheckedScenario;

/** Points out estimates that no real disease has. They nearly always mean a wrong population, column or model. */
final class Plausibility {
    private static final double SHORTEST_STAY = 0.25;
    private static final double LONGEST_ILLNESS = 100 * 365;
    private static final double HIGHEST_R0 = 100;
    private static final double FEWEST_CASES = 0.01;
    private static final String ADVICE = ", which is hardly possible. Check the population, the column and the model.";

    private Plausibility() {}

    /** Looks only at what the fit has changed from the guess, since the rest is the user's choice. */
    static List<String> warnings(CheckedScenario guessed, CheckedScenario fitted) {
        List<String> warnings = new ArrayList<>();
        CheckedDisease before = guessed.disease().orElseThrow();
        CheckedDisease after = fitted.disease().orElseThrow();
        Compartments compartments = after.compartments();
        for (int c = 0; c < after.size(); c++) {
            double stay = 1 / after.exitRate(c);
            boolean endless = Compartments.contains(compartments.cases(), c) && stay > LONGEST_ILLNESS;
            if (!after.varies() && after.exitRate(c) != before.exitRate(c) && (stay < SHORTEST_STAY || endless)) {
                warnings.add("The estimates make " + subject(compartments, c) + " last " + duration(stay) + ADVICE);
            }
        }
        EngineSimulation first = guessed.start(1);
        EngineSimulation last = fitted.start(1);
        double r0 = FittedModel.r0(last);
        if (r0 > HIGHEST_R0 && r0 != FittedModel.r0(first)) {
            warnings.add("The estimates make R0 " + Numbers.significant(r0, 3) + ADVICE);
        }
        double cases = last.row().sum(compartments.infected());
        if (!fitted.plan().countsShares()
                && cases < FEWEST_CASES
                && cases != first.row().sum(compartments.infected())) {
            warnings.add(
                    "The estimates start the outbreak from " + Numbers.significant(cases, 2) + " of a person" + ADVICE);
        }
        return warnings;
    }

    private static String subject(Compartments compartments, int compartment) {
        return compartments.cases() == 1L << compartment
                ? "the illness"
                : "a stay in " + compartments.names().get(compartment);
    }

    private static String duration(double days) {
        if (days > LONGEST_ILLNESS) {
            return "over a century";
        }
        long minutes = Math.round(days * 24 * 60);
        return minutes < 2
                ? "a minute or less"
                : minutes < 120 ? minutes + " minutes" : Math.round(days * 24) + " hours";
    }
}
