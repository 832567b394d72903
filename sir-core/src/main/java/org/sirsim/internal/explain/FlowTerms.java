package org.sirsim.internal.explain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.equations.internal.EquationsPlan;
import org.sirsim.equations.internal.flows.FlowLaws;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Notation;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.internal.Action;
import org.sirsim.scenario.internal.CheckedScenario;

/** Writes a disease's flows as the terms of its equations, or as chances. */
final class FlowTerms {
    private static final int MOST_MOVES_SHOWN = 12;

    private final CheckedScenario scenario;
    private final CheckedDisease disease;
    private final Notation notation;

    FlowTerms(CheckedScenario scenario, Notation notation) {
        this.scenario = scenario;
        this.notation = notation;
        disease = scenario.disease().orElseThrow();
    }

    private Optional<FlowLaws> laws() {
        return scenario.plan() instanceof EquationsPlan plan
                ? Optional.of(plan.problem().laws())
                : Optional.empty();
    }

    /** Returns the right-hand side for each compartment and stage. */
    Map<String, String> equations() {
        FlowLaws laws = laws().orElseThrow();
        Map<String, String> lines = new LinkedHashMap<>();
        for (int c = 0; c < disease.size(); c++) {
            for (int stage : laws.layout().stagesOf(c)) {
                String name = notation.write(laws.nameOf(stage));
                String sum = terms(laws, " + ", flow -> flow.to() == stage)
                        + terms(laws, " - ", flow -> flow.from() == stage);
                lines.put(
                        notation == Notation.LATEX ? "\\frac{d" + name + "}{dt}" : "d" + name + "/dt",
                        sum.isEmpty() ? "0" : sum.replaceFirst("^ \\+ ", "").replaceFirst("^ - ", "-"));
            }
        }
        return lines;
    }

    private String terms(FlowLaws laws, String sign, Predicate<StateLayout.StageFlow> wanted) {
        StringBuilder terms = new StringBuilder();
        for (int k = 0; k < laws.layout().stageFlows().size(); k++) {
            StateLayout.StageFlow stage = laws.layout().stageFlows().get(k);
            boolean vaccinates = stage.flow().index() == disease.flows().size();
            if (wanted.test(stage) && (!vaccinates || hasCampaign())) {
                terms.append(sign).append(vaccinates ? notation.name("campaign") : notation.asTerm(laws.textOf(k)));
            }
        }
        return terms.toString();
    }

    /** Returns each flow's chance, for a model of people or patches. */
    Map<String, String> chances() {
        Map<String, String> lines = new LinkedHashMap<>();
        List<String> names = disease.compartments().names();
        for (CheckedFlow flow : disease.flows()) {
            String way = names.get(flow.from()) + " to " + names.get(flow.to())
                    + (flow.isContact() ? ", for each contact in " + names.get(flow.by()) : "");
            String chance = disease.isByClock(flow)
                    ? notation.number(disease.startingRate(flow) / disease.exitRate(flow.from()))
                            + notation.words(", after " + disease.clock().orElseThrow() + " days")
                    : notation.write(flow.rate().inForce().text());
            lines.merge(notation.words(way), chance, (first, second) -> first + " + " + second);
        }
        return lines;
    }

    /** Says what the names that the user did not give stand for. */
    Map<String, String> shorthand() {
        Map<String, Formula> meanings =
                new LinkedHashMap<>(laws().map(FlowLaws::glossary).orElse(Map.of()));
        disease.formulas().groups().ifPresent(groups -> addGroups(groups, meanings));
        meanings.putAll(disease.formulas().glossary());
        if (laws().isPresent() && hasCampaign()) {
            meanings.put("campaign", Formula.parse("speed/efficacy*V*(1 - V/(efficacy*(N - unvaccinable)))"));
        }
        Map<String, String> lines = new LinkedHashMap<>();
        meanings.forEach((name, meaning) -> lines.put(notation.name(name), notation.write(meaning)));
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

    private boolean hasCampaign() {
        return scenario.checkedInterventions().stream()
                .anyMatch(intervention -> intervention.usual() instanceof Action.Campaign);
    }
}
