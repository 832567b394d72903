package org.sirsim.scenario.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.internal.Origin;

/** Finds the values that a scenario's key controls names. */
public final class ControlNames {
    private ControlNames() {}

    /** Refuses a name that is no number of the scenario. Only a file is held to that, since an edit may take a value away. */
    public static void check(ScenarioBuilder builder) {
        for (String name : names(builder)) {
            find(name, builder);
        }
    }

    /** Returns the address of each name that the scenario still has. */
    public static Map<String, Address> of(ScenarioBuilder builder) {
        Map<String, Address> found = new LinkedHashMap<>();
        for (String name : names(builder)) {
            try {
                found.put(name, find(name, builder));
            } catch (InputException takenAway) {
                // Another model has been chosen, or an intervention removed.
            }
        }
        return found;
    }

    private static List<String> names(ScenarioBuilder builder) {
        return builder.settings().find(Model.CONTROLS).orElse(List.of());
    }

    private static Address find(String name, ScenarioBuilder builder) {
        Origin stated =
                builder.settings().named(Model.CONTROLS.name()).orElseThrow().origin();
        Origin origin = Origin.at(stated.say(Model.CONTROLS.name()));
        Address address = Address.find(ofTheFirst(name), builder, origin);
        if (!address.key().type().isNumeric() && !address.key().equals(Disease.INFECTIOUS_DAYS)) {
            throw new InputException(origin.say(address.name() + " is not a number, so it can have no slider."));
        }
        return address;
    }

    /** lockdown.reduction stays that of the first lockdown when a "what if" adds a second. */
    private static String ofTheFirst(String name) {
        String[] parts = name.split("\\.", -1);
        boolean ofAnIntervention = parts.length == 2
                && Stream.of(Intervention.Type.values())
                        .anyMatch(type -> Words.of(type).equals(Words.fold(parts[0])));
        return ofAnIntervention ? parts[0] + ".1." + parts[1] : name;
    }
}
