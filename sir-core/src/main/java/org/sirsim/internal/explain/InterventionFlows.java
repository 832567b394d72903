package org.sirsim.internal.explain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Op;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.Action;
import org.sirsim.intervention.internal.Aim;
import org.sirsim.intervention.internal.CheckedIntervention;
import org.sirsim.intervention.internal.Timing;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.scenario.internal.CheckedScenario;

/** Writes out what a vaccination or a transfer moves. These are not among the disease's own flows. */
final class InterventionFlows {
    private static final Formula ONE = Formula.of(1);

    private final CheckedScenario scenario;
    private final CheckedDisease disease;
    private final CheckedIntervention intervention;
    private final Aim aim;
    private final boolean chances;

    private InterventionFlows(CheckedScenario scenario, CheckedIntervention intervention, boolean chances) {
        this.scenario = scenario;
        this.intervention = intervention;
        this.chances = chances;
        disease = scenario.disease().orElseThrow();
        aim = intervention.aim();
    }

    /** Returns those of all a scenario's interventions, as chances or as people. Several of one kind are numbered. */
    static List<InterventionFlow> of(CheckedScenario scenario, boolean chances) {
        List<InterventionFlow> all = scenario.checkedInterventions().stream()
                .flatMap(each -> new InterventionFlows(scenario, each, chances).flows().stream())
                .toList();
        List<String> kinds = all.stream().map(InterventionFlow::name).toList();
        List<InterventionFlow> named = new ArrayList<>();
        for (InterventionFlow each : all) {
            String kind = each.name();
            long number =
                    1 + kinds.stream().limit(named.size()).filter(kind::equals).count();
            String name = kinds.indexOf(kind) == kinds.lastIndexOf(kind) ? kind : kind + "_" + number;
            named.add(new InterventionFlow(
                    scenario.disease().orElseThrow().formulas().scope().unusedName(name),
                    each.flow(),
                    each.law(),
                    each.when()));
        }
        return named;
    }

    private List<InterventionFlow> flows() {
        if (intervention.usual() instanceof Action.Transfer transfer) {
            return transfer.flows().stream()
                    .map(flow -> new InterventionFlow(
                            "transfer", flow, transferred(flow, transfer), atTheEnd("day") + groups()))
                    .toList();
        }
        if (intervention.type() != Intervention.Type.VACCINATION) {
            return List.of();
        }
        CheckedFlow flow = disease.vaccination();
        return List.of(
                intervention.usual() instanceof Action.Campaign
                        ? new InterventionFlow("campaign", flow, campaign(flow), "each day" + days() + groups())
                        : new InterventionFlow(
                                "vaccination",
                                flow,
                                round(flow),
                                atTheEnd(scenario.plan().stride() > 1 ? "step, for each of its days" : "day")
                                        + groups()));
    }

    private Formula round(CheckedFlow flow) {
        Formula efficacy = strength(Intervention.EFFICACY).orElseThrow();
        Optional<Formula> rate = strength(Intervention.RATE);
        if (rate.isPresent()) {
            return ofEach(rate.get().then(Op.TIMES, efficacy), flow);
        }
        Formula doses = strength(Intervention.DOSES).orElseThrow();
        if (intervention.usual() instanceof Action.SharedDoses) {
            doses = doses.then(Op.TIMES, Formula.words("(the group's part)"));
        }
        return chances
                ? ONE.then(Op.MIN, doses.then(Op.OVER, count(flow.from()))).then(Op.TIMES, efficacy)
                : count(flow.from()).then(Op.MIN, doses.then(Op.TIMES, efficacy));
    }

    /** (μ/ξ) V (1 − V/(ξ(N − η))), where N is the starting size of those whom it is aimed at. */
    private Formula campaign(CheckedFlow flow) {
        Formula efficacy = strength(Intervention.EFFICACY).orElseThrow();
        Formula unvaccinable = strength(Intervention.UNVACCINABLE).orElseThrow();
        Formula size = Formula.of(scenario.plan().population());
        if (scenario.groups().isPresent()) {
            List<Double> sizes = scenario.groups().get().sizes();
            Formula together = Formula.of(aimedAt().mapToDouble(sizes::get).sum());
            size = aim.byGroup() ? Formula.of(sizes) : together;
            if (aim.byGroup() && !differsByGroup(Intervention.UNVACCINABLE)) {
                unvaccinable = unvaccinable.then(Op.TIMES, size).then(Op.OVER, together);
            }
        }
        Formula vaccinated = count(flow.to());
        Formula ceiling = efficacy.then(Op.TIMES, size.then(Op.MINUS, unvaccinable));
        Formula people = strength(Intervention.SPEED)
                .orElseThrow()
                .then(Op.OVER, efficacy)
                .then(Op.TIMES, vaccinated)
                .then(Op.TIMES, ONE.then(Op.MINUS, vaccinated.then(Op.OVER, ceiling)));
        return chances ? people.then(Op.OVER, count(flow.from())) : people;
    }

    private Formula transferred(CheckedFlow flow, Action.Transfer transfer) {
        Optional<Formula> share = strength(Intervention.SHARE);
        if (share.isPresent()) {
            return ofEach(share.get(), flow);
        }
        Formula people = strength(Intervention.PEOPLE).orElseThrow();
        Formula available = transfer.flows().stream()
                .map(each -> count(each.from()))
                .reduce((sum, next) -> sum.then(Op.PLUS, next))
                .orElseThrow();
        return chances || transfer.flows().size() > 1
                ? ofEach(ONE.then(Op.MIN, people.then(Op.OVER, available)), flow)
                : available.then(Op.MIN, people);
    }

    /** A share of a flow's source is also the chance for each person in it. */
    private Formula ofEach(Formula share, CheckedFlow flow) {
        return chances ? share : share.then(Op.TIMES, count(flow.from()));
    }

    private Formula count(int compartment) {
        return Formula.named(disease.compartments().names().get(compartment));
    }

    private Optional<Formula> strength(Parameter<Double> key) {
        return intervention.strengths().stream()
                .filter(each -> each.stated().key().equals(key.name()))
                .map(each -> each.stated().formula())
                .findFirst();
    }

    private boolean differsByGroup(Parameter<Double> key) {
        return intervention.strengths().stream()
                .anyMatch(each -> each.stated().key().equals(key.name()) && each.byGroup());
    }

    private String atTheEnd(String period) {
        return "all at once at the end of each " + period + days();
    }

    private String days() {
        Timing timing = intervention.timing();
        if (!intervention.isTimed() || timing.repeat() > 0) {
            return ", while it is active";
        }
        return timing.from() == timing.to()
                ? ", on day " + timing.from() + " only"
                : ", from day " + timing.from() + (timing.to() < ParameterKey.MOST_DAYS ? " to " + timing.to() : "");
    }

    /** Says whose counts the law is of, and how its people are divided among the groups. */
    private String groups() {
        if (scenario.groups().isEmpty()) {
            return "";
        }
        String whom = aim.groups().isEmpty()
                ? "all groups"
                : namesOf(aimedAt().boxed().toList());
        String shared =
                aim.priority().isEmpty() ? "shared in proportion" : "given in turn to " + namesOf(aim.priority());
        String division = intervention.usual() instanceof Action.SharedDoses
                ? ". The doses are for " + whom + ", " + shared
                : aim.byGroup() || aim.groups().size() == 1
                        ? ". It acts within " + (aim.groups().isEmpty() ? "each group" : whom)
                        : ". That is for " + whom + " together, " + shared;
        return division + (aim.toGroup() < 0 ? "" : ", and they join " + namesOf(List.of(aim.toGroup())));
    }

    private IntStream aimedAt() {
        return IntStream.range(0, scenario.groups().orElseThrow().count()).filter(aim::includes);
    }

    private String namesOf(Collection<Integer> indexes) {
        CheckedGroups groups = scenario.groups().orElseThrow();
        return indexes.stream().map(groups.names()::get).collect(Collectors.joining(", "));
    }
}
