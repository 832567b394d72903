package org.sirsim.hospital;

import java.nio.file.Path;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;

/**
 * A deterministic model of named people and one hospital. Each day it discharges the recovered, detects new cases,
 * admits the frailest first, and infects whoever's contacts with the infectious exceed their resistance.
 */
public final class Hospital {
    /** The file of people and their contacts. */
    public static final Parameter<Path> PEOPLE = ParameterKey.file("people", "The file of people and their contacts.");
    /** The number of beds, instead of the file's. */
    public static final Parameter<Integer> BEDS = ParameterKey.whole(
                    "beds", 0, Integer.MAX_VALUE, "Beds in the hospital; by default the file's.")
            .usuallyUpTo(50);
    /** Whether the report and the summary give the diameter of the contacts, which on a large file takes the most time. */
    public static final Parameter<Boolean> DIAMETER = ParameterKey.toggle(
                    "diameter",
                    true,
                    "Work out the contact network's diameter: the longest of the shortest paths between two people.")
            .rare();

    private Hospital() {}

    /** Starts a scenario of this model, with the days and beds that the file gives. */
    public static Scenario.Builder scenario(Path people) {
        return ScenarioBuilder.of("hospital").set(PEOPLE, people);
    }

    /**
     * Runs a scenario of this model, and returns its report.
     *
     * @throws IllegalArgumentException if the scenario is of another model
     */
    public static HospitalReport report(Scenario scenario) {
        if (scenario.get(PEOPLE).isEmpty()) {
            throw new IllegalArgumentException("The model is " + scenario.model() + ", not hospital");
        }
        return (HospitalReport) CheckedScenario.of(scenario).start().finish().engine();
    }
}
