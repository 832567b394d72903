package org.sirsim.disease.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The standard compartments, in column order. A compartment of any disease plays one of these parts by having its
 * letter as a name.
 */
public enum Role {
    SUSCEPTIBLE("S", "Susceptible"),
    EXPOSED("E", "Exposed"),
    INFECTIOUS("I", "Infectious"),
    QUARANTINED("Q", "Quarantined"),
    IN_HOSPITAL("H", "In hospital"),
    RECOVERED("R", "Recovered"),
    DEAD("D", "Dead"),
    VACCINATED("V", "Vaccinated");

    private final String letter;
    private final String label;

    Role(String letter, String label) {
        this.letter = letter;
        this.label = label;
    }

    public String letter() {
        return letter;
    }

    /** Returns its name for a legend. */
    public String label() {
        return label;
    }

    /** Returns the part that a compartment of this name plays, in any letter case. */
    public static Optional<Role> of(String name) {
        for (Role role : values()) {
            if (role.letter.equalsIgnoreCase(name)) {
                return Optional.of(role);
            }
        }
        return Optional.empty();
    }

    public static List<String> letters(Role... roles) {
        List<String> letters = new ArrayList<>();
        for (Role role : roles) {
            letters.add(role.letter);
        }
        return List.copyOf(letters);
    }
}
