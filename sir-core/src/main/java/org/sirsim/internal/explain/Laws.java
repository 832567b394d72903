package org.sirsim.internal.explain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Op;
import org.sirsim.internal.text.Numbers;
import org.sirsim.scenario.internal.CheckedScenario;

/** The law of every way in which a scenario moves people: the people a day, or among individuals one person's chance. */
public final class Laws {
    private final CheckedScenario scenario;
    private final CheckedDisease disease;
    private final List<InterventionFlow> byInterventions;

    public Laws(CheckedScenario scenario) {
        this.scenario = scenario;
        disease = scenario.disease().orElseThrow();
        byInterventions = InterventionFlows.of(scenario, areChances());
    }

    public boolean areChances() {
        return scenario.plan().hasIndividuals();
    }

    /** Returns the law of a flow. One that several vaccinations share has their names, since each has days of its own. */
    public Formula of(CheckedFlow flow) {
        if (flow.index() >= 0 && flow.index() < disease.flows().size()) {
            return areChances() ? chanceOf(flow) : scenario.plan().lawOf(flow);
        }
        List<InterventionFlow> along = byInterventions.stream()
                .filter(each ->
                        each.flow().name().equals(flow.name()) && each.flow().from() == flow.from())
                .toList();
        return along.size() == 1
                ? along.get(0).law()
                : along.stream()
                        .map(each -> Formula.named(each.name()))
                        .reduce((first, second) -> first.then(areChances() ? Op.OR : Op.PLUS, second))
                        .orElseThrow();
    }

    private Formula chanceOf(CheckedFlow flow) {
        if (disease.isByClock(flow)) {
            double share = disease.startingRate(flow) / disease.exitRate(flow.from());
            return Formula.words((share < 1 ? Numbers.significant(100 * share, 6) + "% " : "") + "after "
                    + disease.clock().orElseThrow().toString().replace("..", " to ") + " days");
        }
        Formula chance = scenario.plan().lawOf(flow);
        Formula one = Formula.of(1);
        return flow.isContact()
                ? one.then(Op.MINUS, one.then(Op.MINUS, chance).then(Op.POWER, Formula.named(contactsIn(flow.by()))))
                : chance;
    }

    /** Returns k, with the compartment's name if more than one passes the disease on. */
    private String contactsIn(int driver) {
        return disease.formulas()
                .scope()
                .unusedName(Long.bitCount(disease.contagious()) > 1 ? "k_" + nameOf(driver) : "k");
    }

    /** Says what stands for the contacts in the chances of infection. */
    public Map<String, String> contacts() {
        Map<String, String> meanings = new LinkedHashMap<>();
        disease.flows().stream()
                .filter(flow -> flow.isContact() && areChances())
                .forEach(flow -> meanings.put(contactsIn(flow.by()), "the person's contacts in " + nameOf(flow.by())));
        return meanings;
    }

    List<InterventionFlow> byInterventions() {
        return byInterventions;
    }

    private String nameOf(int compartment) {
        return disease.compartments().names().get(compartment);
    }
}
