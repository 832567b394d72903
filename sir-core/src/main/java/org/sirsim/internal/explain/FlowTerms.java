package org.sirsim.internal.explain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.equations.internal.EquationsPlan;
import org.sirsim.equations.internal.flows.FlowLaws;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Notation;
import org.sirsim.formula.internal.Op;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.scenario.internal.CheckedScenario;

/** Writes a disease's flows as the terms of its equations, or one by one. */
final class FlowTerms {
    private static final int MOST_MOVES_SHOWN = 12;

    private final CheckedScenario scenario;
    private final CheckedDisease disease;
    private final Notation notation;
    private final Laws laws;

    FlowTerms(CheckedScenario scenario, Notation notation) {
        this.scenario = scenario;
        this.notation = notation;
        disease = scenario.disease().orElseThrow();
        laws = new Laws(scenario);
    }

    /** Returns the right-hand side for each compartment and stage. */
    Map<String, String> equations() {
        FlowLaws stages = ((EquationsPlan) scenario.plan()).problem().laws();
        Map<String, String> lines = new LinkedHashMap<>();
        for (int c = 0; c < disease.size(); c++) {
            int[] all = stages.layout().stagesOf(c);
            for (int stage : all) {
                Formula count = stages.nameOf(stage);
                String name = notation.write(count);
                String sum = terms(stages, " + ", flow -> flow.to() == stage)
                        + (stage == all[0] ? arrivals(c) : "")
                        + terms(stages, " - ", flow -> flow.from() == stage)
                        + departures(c, all.length == 1 ? Optional.empty() : Optional.of(count))
                        + (changesGroup(c)
                                ? " + "
                                        + notation.write(
                                                Formula.named(netMoves()).then(Op.SUBSCRIPT, count.toString()))
                                : "");
                lines.put(
                        notation == Notation.LATEX ? "\\frac{d" + name + "}{dt}" : "d" + name + "/dt",
                        sum.isEmpty() ? "0" : sum.replaceFirst("^ \\+ ", "").replaceFirst("^ - ", "-"));
            }
        }
        return lines;
    }

    /** Writes the terms of the disease's own flows. */
    private String terms(FlowLaws stages, String sign, Predicate<StateLayout.StageFlow> wanted) {
        StringBuilder terms = new StringBuilder();
        for (int k = 0; k < stages.layout().stageFlows().size(); k++) {
            StateLayout.StageFlow stage = stages.layout().stageFlows().get(k);
            if (wanted.test(stage) && stage.flow().index() < disease.flows().size()) {
                terms.append(sign).append(notation.asTerm(stages.textOf(k)));
            }
        }
        return terms.toString();
    }

    /** Writes the terms of the interventions that bring people to a compartment. */
    private String arrivals(int compartment) {
        return laws.byInterventions().stream()
                .filter(each -> each.flow().to() == compartment && each.flow().from() != compartment)
                .map(each -> " + " + notation.name(each.name()))
                .collect(Collectors.joining());
    }

    /** Writes the terms of those that take people away. A stage loses its share of them. */
    private String departures(int compartment, Optional<Formula> stage) {
        Formula whole = Formula.named(disease.compartments().names().get(compartment));
        return laws.byInterventions().stream()
                .filter(each -> each.flow().from() == compartment && each.flow().to() != compartment)
                .map(each -> Formula.named(each.name()))
                .map(all -> stage.map(part -> all.then(Op.TIMES, part).then(Op.OVER, whole))
                        .orElse(all))
                .map(term -> " - " + notation.write(term))
                .collect(Collectors.joining());
    }

    /** Tells whether people go from group to group while they stay in a compartment. */
    private boolean changesGroup(int compartment) {
        boolean moving = scenario.groups()
                .filter(groups ->
                        groups.areAges() || !groups.movement().stated().isEmpty())
                .isPresent();
        return (moving && disease.compartments().holdsTheLiving(compartment))
                || laws.byInterventions().stream()
                        .anyMatch(each ->
                                each.flow().from() == compartment && each.flow().to() == compartment);
    }

    private String netMoves() {
        return disease.formulas().scope().unusedName("moved");
    }

    /** Returns each flow's law, for a model of people or patches. */
    Map<String, String> flows() {
        Map<String, String> lines = new LinkedHashMap<>();
        BinaryOperator<String> both = (first, second) -> first + notation.words(", and also ") + second;
        for (CheckedFlow flow : disease.flows()) {
            lines.merge(wayOf(flow), notation.write(laws.of(flow)), both);
        }
        laws.byInterventions().forEach(each -> lines.merge(wayOf(each.flow()), notation.name(each.name()), both));
        return lines;
    }

    private String wayOf(CheckedFlow flow) {
        List<String> names = disease.compartments().names();
        return notation.words(names.get(flow.from()) + " to " + names.get(flow.to()));
    }

    /** Says what the names that the user did not give stand for. */
    Map<String, String> shorthand() {
        Map<String, Formula> meanings = new LinkedHashMap<>(scenario.plan().glossary());
        laws.contacts().forEach((name, meaning) -> meanings.put(name, Formula.words(meaning)));
        disease.formulas().groups().ifPresent(groups -> addGroups(groups, meanings));
        if (IntStream.range(0, disease.size()).anyMatch(this::changesGroup)) {
            meanings.put(netMoves(), Formula.words("those who come from other groups, less those who leave for them"));
        }
        meanings.putAll(disease.formulas().glossary());
        Map<String, String> lines = new LinkedHashMap<>();
        meanings.forEach((name, meaning) -> lines.put(notation.name(name), notation.write(meaning)));
        for (InterventionFlow each : laws.byInterventions()) {
            lines.put(notation.name(each.name()), notation.write(each.law()) + notation.words(", " + each.when()));
        }
        return lines;
    }

    /** The equations are those of group i. */
    private void addGroups(CheckedGroups groups, Map<String, Formula> meanings) {
        meanings.put("i", Formula.words("the group that the equations are for: " + Words.either(groups.names())));
        String layers = groups.layers().stream()
                .map(layer -> layer.name().isEmpty() ? "contacts" : Numbers.full(layer.weight()) + " " + layer.name())
                .collect(Collectors.joining(" + "));
        meanings.put(
                disease.formulas().scope().unusedName(groups.travel().isPresent() ? "P" : "C"),
                Formula.words(
                        groups.travel().isPresent()
                                ? "travel"
                                : groups.matrix().isIdentity()
                                                && groups.layers().get(0).name().isEmpty()
                                        ? "1 within a group, and 0 between groups"
                                        : layers));
        if (groups.areAges()) {
            meanings.put(
                    "ageing",
                    Formula.words(
                            Notation.TEXT.write(Formula.of(groups.movement().ageing()))
                                    + ", the rates at which the living also pass to the next group. Births enter the first"));
        }
        List<CheckedGroups.Move> moves = groups.movement().stated();
        if (!moves.isEmpty()) {
            String shown = moves.stream()
                    .limit(MOST_MOVES_SHOWN)
                    .map(move -> groups.names().get(move.from()) + " to "
                            + groups.names().get(move.to()) + " " + Notation.TEXT.number(move.rate()))
                    .collect(Collectors.joining(", "));
            int more = moves.size() - MOST_MOVES_SHOWN;
            meanings.put(
                    "moves",
                    Formula.words("the rates at which the living also change group: " + shown
                            + (more > 0 ? " and " + Numbers.grouped(more) + " more" : "")));
        }
    }
}
