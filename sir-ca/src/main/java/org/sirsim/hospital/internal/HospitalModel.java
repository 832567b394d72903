package org.sirsim.hospital.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sirsim.InputException;
import org.sirsim.hospital.Hospital;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.PlanInput;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.ParameterKey;

/** Reads and checks the keys of the hospital. */
public final class HospitalModel implements Model {
    private static final List<ParameterKey<?>> KEYS = List.copyOf(ParameterKey.listOf(
            TITLE,
            NOTES,
            CONTROLS,
            Hospital.PEOPLE,
            new ParameterKey<>(DAYS.name(), DAYS.type(), "Length of the run; by default the file's.")
                    .unit("days")
                    .usuallyUpTo(200)
                    .about(ParameterKey.Subject.RUN),
            Hospital.BEDS,
            Hospital.DIAMETER,
            SEED,
            FIT));

    @Override
    public String name() {
        return "hospital";
    }

    @Override
    public String help() {
        return "Run an outbreak among named people with one hospital, and print the report.";
    }

    @Override
    public List<ParameterKey<?>> keys() {
        return KEYS;
    }

    @Override
    public Optional<ParameterKey<Path>> argument() {
        return Optional.of(ParameterKey.of(Hospital.PEOPLE));
    }

    @Override
    public boolean canBeRandom() {
        return false;
    }

    @Override
    public boolean hasReport() {
        return true;
    }

    @Override
    public boolean takesInterventions() {
        return false;
    }

    @Override
    public List<String> prompts(List<InterventionBuilder> interventions) {
        return List.of("beds", "days");
    }

    @Override
    public Plan plan(PlanInput input) {
        KeyReader keys = input.keys();
        Path file = keys.find(Hospital.PEOPLE)
                .orElseThrow(() -> new InputException(
                        "The hospital model needs a file of people, as people = \"FILE\" in a scenario. The example \"hospital\" has one to try.",
                        Hospital.PEOPLE.name()));
        Community community = input.load(file, "", Community.class, bytes -> CommunityReader.read(new TextFile(bytes)));
        keys.get(DAYS, community.header().days());
        return new HospitalPlan(
                community, keys.get(Hospital.BEDS, community.header().beds()), keys.get(Hospital.DIAMETER));
    }
}
