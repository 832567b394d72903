package org.sirsim.hospital;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What happened to the people of the hospital model. Only sir implements this interface, and may add to it. */
public interface HospitalReport {
    /**
     * Someone in the file.
     *
     * @param surname their unique name
     * @param age from 1 to 100
     * @param health from 0 to 1
     * @param resistance ρ = health × (1 − age/100)³, exactly
     */
    record Person(String surname, int age, BigDecimal health, BigDecimal resistance) {}

    /**
     * The longest shortest path between two people.
     *
     * @param hops its length
     * @param ends the alphabetically first pair at that distance; empty if there are no contacts
     * @param pieces the number of pieces that the contacts fall into. The path is the longest within a piece
     */
    record Diameter(int hops, List<String> ends, int pieces) {}

    /**
     * The totals of a run.
     *
     * @param infected people ever infected, the first cases included
     * @param admitted people ever admitted
     * @param remaining people infected and not discharged at the end
     * @param waited people ever in home quarantine
     * @param hospitalDays days spent in hospital
     * @param quarantineDays days spent in home quarantine
     */
    record Totals(int infected, int admitted, int remaining, int waited, long hospitalDays, long quarantineDays) {}

    /** Returns the people by age downwards, then health upwards, then name. */
    List<Person> byAge();

    /** Returns the people by resistance upwards, then name: the order in which they get beds. */
    List<Person> byResistance();

    /** Returns the diameter, unless {@link Hospital#DIAMETER} is false. */
    Optional<Diameter> diameter();

    /**
     * Returns each person's days, by surname in alphabetical order. A day is I for infectious, O for in hospital, Q for
     * in quarantine, and otherwise a dot.
     */
    Map<String, String> timelines();

    /** Returns the totals. */
    Totals totals();
}
