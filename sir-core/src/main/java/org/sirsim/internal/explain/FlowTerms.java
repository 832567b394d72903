package org.sirsim.internal.explain;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.DiseaseFormulas;
import org.sirsim.equations.Equations;
import org.sirsim.equations.internal.StateLayout;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Notation;
import org.sirsim.formula.internal.Op;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.Action;
import org.sirsim.scenario.internal.CheckedScenario;

/** Writes a disease's flows as the terms of its equations, or as chances. */
final class FlowTerms {
    private static final String SEASON = "season";
    private static final String CONTACT = "contact";
    private static final String QUARANTINE = "quarantine";

    private final CheckedScenario scenario;
    private final CheckedDisease disease;
    private final Notation notation;
    private final Optional<StateLayout> stages;

    FlowTerms(CheckedScenario scenario, Notation notation) {
        this.scenario = scenario;
        this.notation = notation;
        disease = scenario.disease().orElseThrow();
        stages = StateLayout.of(scenario.plan());
    }

    /** Returns the right-hand side for each compartment and stage. */
    Map<String, String> equations() {
        StateLayout solved = stages.orElseThrow();
        Map<String, String> lines = new LinkedHashMap<>();
        List<Integer> inOrder = IntStream.range(0, solved.width())
                .boxed()
                .sorted(Comparator.comparingInt(stages.get()::columnOf))
                .toList();
        for (int c : inOrder) {
            StringBuilder sum = new StringBuilder();
            for (boolean gains : new boolean[] {true, false}) {
                for (StateLayout.Step step : solved.steps()) {
                    if ((gains ? step.to() : step.from()) == c && step.origin() >= 0) {
                        sum.append(gains ? " + " : " - ").append(notation.asTerm(term(step)));
                    }
                }
            }
            if (hasCampaign()
                    && (c == disease.vaccination().from()
                            || c == disease.vaccination().to())) {
                sum.append(c == disease.vaccination().to() ? " + " : " - ").append(notation.name("campaign"));
            }
            String name = notation.name(nameOf(c));
            lines.put(
                    notation == Notation.LATEX ? "\\frac{d" + name + "}{dt}" : "d" + name + "/dt",
                    sum.isEmpty()
                            ? "0"
                            : sum.toString().replaceFirst("^ \\+ ", "").replaceFirst("^ - ", "-"));
        }
        return lines;
    }

    private Formula term(StateLayout.Step step) {
        CheckedFlow flow = step.flow();
        int factor = step.factor();
        if (flow.isContact() && disease.formulas().groups().isPresent()) {
            return Formula.named(forceOf(step)).then(Op.TIMES, Formula.named(nameOf(step.from())));
        }
        Formula term = factor == 1 ? rateOf(flow) : Formula.of(factor).then(Op.TIMES, rateOf(flow));
        term = flow.law().isAmount() ? term : term.then(Op.TIMES, Formula.named(nameOf(step.from())));
        term = flow.isContact()
                ? term.then(
                        Op.TIMES, Formula.named(disease.compartments().names().get(flow.by())))
                : term;
        return flow.isContact()
                        && scenario.get(Equations.TRANSMISSION).orElseThrow() == Equations.Transmission.FREQUENCY
                ? term.then(Op.OVER, Formula.named(total()))
                : term;
    }

    private Formula rateOf(CheckedFlow flow) {
        Formula rate = flow.kind() == CheckedFlow.Kind.QUARANTINE
                ? Formula.named(QUARANTINE)
                : flow.law().stated().formula();
        rate = flow.isInfection() && hasSeason() ? rate.then(Op.TIMES, Formula.named(SEASON)) : rate;
        return flow.isInfection() && has(Intervention.Type.LOCKDOWN)
                ? rate.then(Op.TIMES, Formula.named(CONTACT))
                : rate;
    }

    /** Returns each flow's chance, for a model of people or patches. */
    Map<String, String> chances() {
        Map<String, String> lines = new LinkedHashMap<>();
        List<String> names = disease.compartments().names();
        for (CheckedFlow flow : disease.flows()) {
            boolean byClock =
                    flow.kind() == CheckedFlow.Kind.TRANSITION && Compartments.contains(disease.clocked(), flow.from());
            String way = names.get(flow.from()) + " to " + names.get(flow.to())
                    + (flow.isContact() ? ", for each contact in " + names.get(flow.by()) : "");
            String chance = byClock
                    ? notation.number(flow.rate() / disease.exitRate(flow.from()))
                            + notation.words(", after " + disease.clock().orElseThrow() + " days")
                    : notation.write(rateOf(flow));
            lines.merge(notation.words(way), chance, (first, second) -> first + " + " + second);
        }
        return lines;
    }

    /** Says what the names that the user did not give stand for. */
    Map<String, String> shorthand() {
        Map<String, String> lines = new LinkedHashMap<>();
        List<String> names = disease.compartments().names();
        if (stages.isPresent()) {
            lines.put(
                    notation.name(total()),
                    IntStream.range(0, names.size())
                            .filter(disease.formulas()::counts)
                            .mapToObj(c -> notation.name(names.get(c)))
                            .collect(Collectors.joining(" + ")));
            for (int c = 0; c < names.size(); c++) {
                List<Integer> own = stagesOf(c);
                if (own.size() > 1) {
                    lines.put(
                            notation.name(names.get(c)),
                            own.stream()
                                    .map(stage -> notation.name(nameOf(stage)))
                                    .collect(Collectors.joining(" + ")));
                }
            }
        }
        disease.formulas().groups().ifPresent(groups -> addGroups(groups, lines));
        if (hasSeason()) {
            lines.put(notation.name(SEASON), notation.write(Formula.parse(DiseaseFormulas.SEASON)));
        }
        if (has(Intervention.Type.LOCKDOWN)) {
            lines.put(notation.name(CONTACT), notation.words("the product of 1 - reduction over the active lockdowns"));
        }
        if (has(Intervention.Type.QUARANTINE)) {
            lines.put(notation.name(QUARANTINE), notation.words("the sum of the active quarantines' rates"));
        }
        if (hasCampaign()) {
            lines.put(
                    notation.name("campaign"),
                    notation.write(Formula.parse("speed/efficacy*V*(1 - V/(efficacy*(N - unvaccinable)))")));
        }
        return lines;
    }

    private String forceOf(StateLayout.Step step) {
        return "lambda_"
                + (1
                        + disease.flows().subList(0, step.origin()).stream()
                                .filter(CheckedFlow::isContact)
                                .count());
    }

    /** The equations are those of group i. */
    private void addGroups(CheckedGroups groups, Map<String, String> lines) {
        boolean latex = notation == Notation.LATEX;
        boolean density = scenario.get(Equations.TRANSMISSION).orElseThrow() == Equations.Transmission.DENSITY;
        lines.put("i", notation.words("the group that the equations are for: " + Words.either(groups.names())));
        for (StateLayout.Step step : stages.orElseThrow().steps()) {
            if (step.flow().isContact()) {
                String rate = notation.asTerm(rateOf(step.flow()));
                String by = notation.name(
                        disease.compartments().names().get(step.flow().by()));
                String form = groups.travel().isPresent()
                        ? (latex
                                ? "\\sum_k P_{ik} \\, {%s}_k \\sum_j P_{jk} {%s}_j"
                                        + (density ? "" : " \\big/ \\sum_j P_{jk} N_j")
                                : "sum over places k of P[i,k]*(%s)[k]*(sum over j of P[j,k]*%s[j])"
                                        + (density ? "" : "/(sum over j of P[j,k]*N[j])"))
                        : latex
                                ? "%s \\sum_j C_{ij} {%s}_j" + (density ? "" : " / N_j")
                                : "%s*(sum over j of C[i,j]*%s[j]" + (density ? ")" : "/N[j])");
                lines.put(notation.name(forceOf(step)), String.format(Locale.ROOT, form, rate, by));
            }
        }
        lines.put(
                groups.travel().isPresent() ? "P" : "C",
                notation.words(
                        groups.travel().isPresent()
                                ? "travel"
                                : groups.layers().stream()
                                        .map(layer -> layer.name().isEmpty()
                                                ? "contacts"
                                                : Numbers.full(layer.weight()) + " " + layer.name())
                                        .collect(Collectors.joining(" + "))));
        if (!groups.ageing().isEmpty()) {
            lines.put(
                    notation.name("ageing"),
                    notation.write(Formula.of(groups.ageing()))
                            + notation.words(
                                    ", the rates at which the living also pass to the next group. Births enter the first"));
        }
    }

    /** Returns the name of everybody together, which is N unless the user has taken that. */
    private String total() {
        return disease.formulas().scope().definitionOf("N").isPresent()
                        || disease.compartments().names().contains("N")
                ? "N_all"
                : "N";
    }

    private List<Integer> stagesOf(int column) {
        return IntStream.range(0, stages.orElseThrow().width())
                .filter(c -> stages.get().columnOf(c) == column)
                .boxed()
                .toList();
    }

    private String nameOf(int stage) {
        int column = stages.orElseThrow().columnOf(stage);
        List<Integer> own = stagesOf(column);
        return disease.compartments().names().get(column)
                + (own.size() > 1 ? Integer.toString(own.indexOf(stage) + 1) : "");
    }

    private boolean hasSeason() {
        return disease.formulas().keys().containsKey(Disease.SEASONALITY.name());
    }

    private boolean has(Intervention.Type type) {
        return scenario.checkedInterventions().stream().anyMatch(intervention -> intervention.type() == type);
    }

    private boolean hasCampaign() {
        return stages.isPresent()
                && scenario.checkedInterventions().stream()
                        .anyMatch(intervention -> intervention.usual() instanceof Action.Campaign);
    }
}
