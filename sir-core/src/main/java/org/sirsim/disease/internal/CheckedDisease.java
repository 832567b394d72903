package org.sirsim.disease.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.disease.Disease;
import org.sirsim.disease.InfectiousDays;
import org.sirsim.formula.internal.Expression;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Program;
import org.sirsim.formula.internal.Stated;

/**
 * A disease, ready for an engine.
 *
 * @param flows the infections and transitions as declared, then any that quarantine adds
 * @param clock the range of days that the illness lasts, if each case counts its own. The transitions out of I and Q
 *     then only give the shares in which people leave
 */
public record CheckedDisease(
        Compartments compartments,
        List<CheckedFlow> flows,
        Optional<InfectiousDays> clock,
        boolean custom,
        DiseaseFormulas formulas) {
    /** The name of the factor by which r0 multiplies all the infections of a custom disease. */
    public static final String SCALE = "infection_scale";

    /** Returns the name of the value that r0 sets. */
    public String setByR0() {
        return custom ? SCALE : Disease.BETA.name();
    }

    public int size() {
        return compartments.size();
    }

    /** Returns a flow's rate or daily probability at the start, before the season and the interventions. */
    public double startingRate(CheckedFlow flow) {
        return formulas.program().start(flow.rate().cell());
    }

    /** Returns the cell of each flow's rate in force. */
    public int[] rateCells() {
        int[] cells = new int[flows.size()];
        for (CheckedFlow flow : flows) {
            cells[flow.index()] = flow.rate().inForce().cell(0);
        }
        return cells;
    }

    /** Returns β of the built-in disease, at the start. */
    public double beta() {
        return startingRate(flows.get(0));
    }

    /** Adds up the starting rates of the transitions out of a compartment, quarantine aside. */
    public double exitRate(int compartment) {
        double sum = 0;
        for (CheckedFlow flow : flows) {
            if (flow.kind() == CheckedFlow.Kind.TRANSITION
                    && flow.from() == compartment
                    && !flow.isContact()
                    && !flow.rate().isAmount()) {
                sum += startingRate(flow);
            }
        }
        return sum;
    }

    /** Returns the flow that vaccination takes, for a disease that has V. Today's effect gives its chance. */
    public CheckedFlow vaccination() {
        return byIntervention(
                flows.size(), compartments.unvaccinated(), compartments.indexOf(Role.VACCINATED), "vaccination");
    }

    /** Returns a way for an intervention to move people. It has no rate, since the intervention decides how many they are. */
    public CheckedFlow byIntervention(int index, int from, int to, String name) {
        Stated label = new Stated(Formula.named(name), name, name);
        Expression none = new Expression(formulas.program(), label.formula(), Program.NOW);
        return new CheckedFlow(
                index,
                CheckedFlow.Kind.TRANSITION,
                from,
                to,
                -1,
                new CheckedFlow.Rate(label, Program.NOW, none, false, 0),
                name);
    }

    /** Tells whether any flow depends on the time, on a table, on a noise or on the people. */
    public boolean varies() {
        boolean varies = false;
        for (int cell : rateCells()) {
            varies |= !formulas.program().isConstant(cell);
        }
        return varies;
    }

    /** Tells whether healthy people come in from outside. */
    public boolean hasBirths() {
        for (CheckedFlow flow : flows) {
            long noPeople = compartments.infected() | compartments.hosts().notPeople();
            if (flow.from() == CheckedFlow.OUTSIDE && !Compartments.contains(noPeople, flow.to())) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a flow can bring the disease back when nobody has it. */
    public boolean importsCases() {
        for (CheckedFlow flow : flows) {
            long sources = flow.drivers() | Compartments.only(flow.from());
            if (Compartments.contains(compartments.infected(), flow.to()) && (sources & compartments.infected()) == 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns the compartments whose people carry a running clock. */
    public long clocked() {
        return clock.isEmpty() ? 0 : compartments.setOf(Role.INFECTIOUS) | compartments.setOf(Role.QUARANTINED);
    }

    /** Tells whether people take a flow when their clock runs out, so that its rate only gives its share of them. */
    public boolean isByClock(CheckedFlow flow) {
        return flow.kind() == CheckedFlow.Kind.TRANSITION && Compartments.contains(clocked(), flow.from());
    }

    /** Puts named counts in column order. */
    public double[] inOrder(Map<String, Double> counts) {
        double[] ordered = new double[size()];
        for (int c = 0; c < size(); c++) {
            ordered[c] = counts.getOrDefault(compartments.names().get(c), 0.0);
        }
        return ordered;
    }

    /** Returns, for each infected compartment, the set of the infected who can lead to it, itself included. The others have none. */
    public long[] sourcesOfInfected() {
        long[] sources = new long[size()];
        for (int c = 0; c < size(); c++) {
            sources[c] = compartments.infected() & 1L << c;
        }
        for (boolean grew = true; grew; ) {
            grew = false;
            for (CheckedFlow flow : flows) {
                if (Compartments.contains(compartments.infected(), flow.to())) {
                    long before = sources[flow.to()];
                    for (long rest = flow.drivers() | (flow.isContact() ? 0 : Compartments.only(flow.from()));
                            rest != 0;
                            rest &= rest - 1) {
                        sources[flow.to()] |= sources[Long.numberOfTrailingZeros(rest)];
                    }
                    grew |= sources[flow.to()] != before;
                }
            }
        }
        return sources;
    }

    /** Returns the strains: the separate sets of compartments that infect, or that lead to one that does. */
    public long[] strains() {
        long[] sources = sourcesOfInfected();
        long[] strains = new long[size()];
        int count = 0;
        for (int c = 0; c < size(); c++) {
            if (Compartments.contains(compartments.infectious(), c)) {
                long strain = sources[c];
                int kept = 0;
                for (int k = 0; k < count; k++) {
                    if ((strains[k] & sources[c]) == 0) {
                        strains[kept++] = strains[k];
                    } else {
                        strain |= strains[k];
                    }
                }
                strains[kept] = strain;
                count = kept + 1;
            }
        }
        return Arrays.copyOf(strains, count);
    }

    /** Tells whether σ is 0 in the built-in disease, so that nobody who is infected ever becomes infectious. */
    public boolean staysLatent() {
        return compartments.has(Role.EXPOSED) && exitRate(compartments.indexOf(Role.EXPOSED)) == 0;
    }

    /** Returns γ of the built-in disease, at the start. */
    public double gamma() {
        return exitRate(compartments.indexOf(Role.INFECTIOUS));
    }

    /** Returns the compartments whose contacts drive a flow. */
    public long contagious() {
        long set = 0;
        for (CheckedFlow flow : flows) {
            set |= Compartments.only(flow.by());
        }
        return set;
    }

    /** Tells whether taking a flow starts a person's clock. */
    public boolean startsClock(CheckedFlow flow) {
        return clock.isPresent()
                && Compartments.contains(clocked(), flow.to())
                && !Compartments.contains(clocked(), flow.from());
    }

    /** Returns it with other numbers for some keys, checked, unless more than its rates would change. */
    public Optional<CheckedDisease> with(Map<String, Stated> numbers) {
        Optional<CheckedDisease> bound =
                formulas.with(numbers).map(other -> new CheckedDisease(compartments, flows, clock, custom, other));
        bound.ifPresent(DiseaseChecks::numbers);
        return bound;
    }

    /** Returns it with some inputs changed from the start: to one value, or to one for each group. */
    public CheckedDisease withInputs(Map<Integer, List<Double>> changes) {
        return new CheckedDisease(compartments, flows, clock, custom, formulas.withInputs(changes));
    }

    /** Tells whether a formula needs each group's own events, whatever the rows show. */
    public boolean needsGroups() {
        return formulas.groups().isPresent() && (formulas.program().mixesGroupsAndEvents() || followsEvents());
    }

    /** Tells whether a rate follows what happened up to the last row, such as the cases that were reported. */
    public boolean followsEvents() {
        return formulas.program().anyDepends(rateCells(), Program.EVENTS);
    }

    /** Returns how many of the flows go by contact. */
    public int contactFlows() {
        int count = 0;
        for (CheckedFlow flow : flows()) {
            count += flow.isContact() ? 1 : 0;
        }
        return count;
    }
}
