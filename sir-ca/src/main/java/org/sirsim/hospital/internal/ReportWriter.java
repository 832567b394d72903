package org.sirsim.hospital.internal;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.sirsim.hospital.HospitalReport;

/** Writes the report in its fixed Italian form, which a university course compares byte for byte. */
record ReportWriter(Writer out) {
    private static final int NAME_WIDTH = 15;
    private static final int PLACES = 3;

    void write(HospitalReport report, Timelines timelines, boolean totalsOnly) throws IOException {
        if (!totalsOnly) {
            writeOrderings(report);
            Optional<HospitalReport.Diameter> diameter = report.diameter();
            if (diameter.isPresent()) {
                line((diameter.get().hops() + " giorni: "
                                + String.join(" ", diameter.get().ends()))
                        .strip());
            }
            for (int person = 0; person < timelines.people(); person++) {
                String surname = timelines.surname(person);
                line(surname
                        + " ".repeat(NAME_WIDTH - surname.codePointCount(0, surname.length()))
                        + timelines.of(person));
            }
        }
        writeTotals(report.totals());
    }

    private void writeOrderings(HospitalReport report) throws IOException {
        line("Ordine per eta':");
        for (HospitalReport.Person person : report.byAge()) {
            line(person.surname() + " " + person.age() + " " + rounded(person.health()));
        }
        line("Ordine per refrattarieta':");
        for (HospitalReport.Person person : report.byResistance()) {
            line(person.surname() + " " + rounded(person.resistance()));
        }
    }

    private void writeTotals(HospitalReport.Totals totals) throws IOException {
        line(totals.infected() + " contagiati");
        line(totals.admitted() + " ricoverati");
        line(totals.remaining() + " rimasti");
        line(totals.waited() + " individui in attesa");
        line(totals.hospitalDays() + " giorni di degenza");
        line(totals.quarantineDays() + " giorni di quarantena");
        if (totals.waited() > 0) {
            line(BigDecimal.valueOf(totals.quarantineDays())
                            .divide(BigDecimal.valueOf(totals.waited()), PLACES, RoundingMode.HALF_UP)
                    + " giorni in attesa");
        }
    }

    private static String rounded(BigDecimal value) {
        return value.setScale(PLACES, RoundingMode.HALF_UP).toPlainString();
    }

    private void line(String text) throws IOException {
        out.write(text);
        out.write('\n');
    }
}
