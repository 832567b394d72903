package org.sirsim.hospital.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sirsim.InputException;
import org.sirsim.hospital.Hospital;
import org.sirsim.parameter.internal.Key;
import org.sirsim.parameter.internal.Reading;
import org.sirsim.scenario.internal.Draft;
import org.sirsim.scenario.internal.Model;
import org.sirsim.scenario.internal.Plan;
import org.sirsim.scenario.internal.Request;

/** Reads and checks the keys of the hospital. */
public final class HospitalModel implements Model {
    private static final List<Key<?>> KEYS = List.copyOf(Key.listOf(
            Hospital.PEOPLE,
            new Key<>(DAYS.name(), DAYS.type(), "Length of the run; by default the file's.")
                    .unit("days")
                    .usuallyUpTo(200),
            Hospital.BEDS,
            Hospital.DIAMETER));

    @Override
    public String name() {
        return "hospital";
    }

    @Override
    public String help() {
        return "Run named people and one hospital, and print the report.";
    }

    @Override
    public List<Key<?>> keys() {
        return KEYS;
    }

    @Override
    public Optional<Key<Path>> argument() {
        return Optional.of(Key.of(Hospital.PEOPLE));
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
    public List<String> prompts(Draft draft) {
        return List.of("beds", "days");
    }

    @Override
    public Plan plan(Request request) {
        Reading keys = request.keys();
        Path file = keys.find(Hospital.PEOPLE)
                .orElseThrow(() -> new InputException(
                        "The hospital model needs a file of people: sir hospital FILE, or people = \"FILE\" in a scenario. For one to try, use sir example hospital --into DIR.",
                        Hospital.PEOPLE.name()));
        Community community = request.load(file, "", Community.class, CommunityReader::read);
        keys.get(DAYS, community.header().days());
        return new HospitalPlan(
                community, keys.get(Hospital.BEDS, community.header().beds()), keys.get(Hospital.DIAMETER));
    }
}
