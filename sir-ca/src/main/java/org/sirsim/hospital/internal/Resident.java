package org.sirsim.hospital.internal;

import java.math.BigDecimal;
import org.sirsim.hospital.HospitalReport;

/**
 * A person as the file gives them.
 *
 * @param health in units of 10⁻¹⁸, like the contacts' frequencies
 */
record Resident(String surname, int age, long health, int daysInfectious, int line) {
    /** The decimal places that a health or a frequency may have. */
    static final int PLACES = 18;

    private static final long MILLION = 1_000_000;

    /** Returns (100 − age)³, which is (1 − age/100)³ in millionths. */
    private long youth() {
        return (long) (100 - age) * (100 - age) * (100 - age);
    }

    /** Returns ρ in units of 10⁻¹⁸, rounded down. A sum of frequencies exceeds ρ exactly when it exceeds this. */
    long resistanceUnits() {
        return health / MILLION * youth() + health % MILLION * youth() / MILLION;
    }

    /** Returns the six more places that make ρ exact. */
    long resistanceRemainder() {
        return health % MILLION * youth() % MILLION;
    }

    BigDecimal resistance() {
        return BigDecimal.valueOf(health, PLACES).multiply(BigDecimal.valueOf(youth(), 6));
    }

    HospitalReport.Person toPerson() {
        return new HospitalReport.Person(
                surname,
                age,
                BigDecimal.valueOf(health, PLACES).stripTrailingZeros(),
                resistance().stripTrailingZeros());
    }
}
