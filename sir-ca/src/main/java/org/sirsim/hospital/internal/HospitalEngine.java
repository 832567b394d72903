package org.sirsim.hospital.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.AbstractList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.sirsim.disease.internal.Ledger;
import org.sirsim.hospital.HospitalReport;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Report;
import org.sirsim.internal.model.View;

/** A run of the hospital model, as an engine and as a report. */
final class HospitalEngine implements Engine, Report, HospitalReport {
    private final HospitalPlan plan;
    private final Community community;
    private final Context context;
    private final Ward ward;

    HospitalEngine(HospitalPlan plan, Context context) {
        this.plan = plan;
        this.context = context;
        community = plan.community();
        ward = new Ward(community, plan.beds());
    }

    @Override
    public void advance(Span span, Ledger moved) {
        ward.step(moved);
    }

    @Override
    public double[] counts() {
        return ward.counts();
    }

    /** Returns everyone's days so far, which change as the run goes on. */
    private Timelines days() {
        return ward.timelines();
    }

    @Override
    public Map<String, Object> figures() {
        Totals totals = totals();
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("ever_infected", (double) totals.infected());
        figures.put("admitted", (double) totals.admitted());
        figures.put("remaining", (double) totals.remaining());
        figures.put("waited", (double) totals.waited());
        figures.put("hospital_days", (double) totals.hospitalDays());
        figures.put("quarantine_days", (double) totals.quarantineDays());
        figures.put("mean_wait", (double) totals.quarantineDays() / totals.waited());
        diameter().ifPresent(diameter -> {
            figures.put("diameter", (double) diameter.hops());
            figures.put("diameter_pair", String.join(" ", diameter.ends()));
        });
        return figures;
    }

    @Override
    public void writeReport(Writer out, boolean totalsOnly) throws IOException {
        new ReportWriter(out).write(this, days(), totalsOnly);
    }

    @Override
    public List<Person> byAge() {
        int[] order = community.byAge();
        return people(place -> order[place]);
    }

    @Override
    public List<Person> byResistance() {
        return people(community::withRank);
    }

    /** Returns a list that makes each person when asked, so that a large report needs no copy of everyone. */
    private List<Person> people(IntUnaryOperator order) {
        return new AbstractList<>() {
            @Override
            public Person get(int place) {
                return community.person(order.applyAsInt(place)).toPerson();
            }

            @Override
            public int size() {
                return community.size();
            }
        };
    }

    @Override
    public Optional<Diameter> diameter() {
        if (!plan.findsDiameter()) {
            return Optional.empty();
        }
        Diameter diameter = community.diameter(context.threads());
        if (diameter.pieces() > 1) {
            context.warnings()
                    .add("The contacts fall into " + diameter.pieces()
                            + " pieces, so the diameter is the longest path within a piece.");
        }
        return Optional.of(diameter);
    }

    @Override
    public Map<String, String> timelines() {
        Heap.require((days().days() + 100.0) * community.size(), "Holding every timeline");
        Map<String, String> timelines = new LinkedHashMap<>();
        for (int person = 0; person < community.size(); person++) {
            timelines.put(days().surname(person), days().of(person));
        }
        return Collections.unmodifiableMap(timelines);
    }

    @Override
    public Totals totals() {
        return days().totals();
    }

    @Override
    public View view() {
        return days().copy();
    }

    @Override
    public Optional<Report> report() {
        return Optional.of(this);
    }
}
