package org.sirsim.equations.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.InitialState;
import org.sirsim.disease.internal.Pace;
import org.sirsim.disease.internal.Role;
import org.sirsim.disease.internal.Space;
import org.sirsim.equations.internal.flows.FlowLaws;
import org.sirsim.equations.internal.flows.Problem;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.equations.internal.reproduction.NextGeneration;
import org.sirsim.groups.Groups;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.model.Cache;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Numbers;
import org.sirsim.intervention.internal.CheckedIntervention;
import org.sirsim.intervention.internal.Effect;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.KeyReader;

/**
 * The equations, as a space for a disease.
 *
 * @param density whether βSI is not divided by N
 * @param stages the stages of I, and of Q
 */
record WellMixed(
        Pace pace, double population, boolean density, int stages, int latentStages, InitialState first, Cache cache)
        implements Space {
    @Override
    public boolean isWellMixed() {
        return true;
    }

    @Override
    public double r0(CheckedDisease disease, double beta) {
        Optional<CheckedGroups> groups = disease.formulas().groups();
        double[] start = groups.isPresent()
                ? first.inGroups(groups.get(), disease, false)
                : disease.custom() ? first.after(first.first(), disease) : first.filling(population, disease);
        NextGeneration matrix = new NextGeneration(problem(disease, start, List.of()));
        int changed = disease.formulas().scope().changeOf(disease.setByR0());
        try {
            double r0 =
                    matrix.atTheStart(Effect.NONE.with(Map.of(changed, beta))).radius();
            if (disease.custom()
                    && Math.abs(matrix.atTheStart(Effect.NONE.with(Map.of(changed, 2 * beta)))
                                                    .radius()
                                            / r0
                                    - 2)
                            > 1e-6) {
                throw new InvalidValue(
                        "a flow that spreads the disease does not count as an infection. Give it infection = true");
            }
            return r0;
        } catch (InvalidValue none) {
            throw new InvalidValue("R0 cannot be set here, since " + none.reason());
        }
    }

    /** Takes each group's people in each compartment, and the interventions that act on some groups or on one layer only. */
    Problem problem(CheckedDisease disease, double[] start, List<CheckedIntervention> aimed) {
        List<Object> shape = List.of(
                disease.flows(),
                disease.formulas().program().hasChangesByGroup(),
                density,
                stages,
                latentStages,
                disease.formulas().groups().map(CheckedGroups::shape),
                aimed.isEmpty()
                        ? aimed
                        : aimed.stream()
                                .map(each -> List.of(each.type(), each.aim()))
                                .toList());
        FlowLaws laws = cache.get(
                aimed.isEmpty() ? "laws" : "aimed laws", shape, FlowLaws.class, () -> compile(disease, aimed));
        return new Problem(disease, laws, start);
    }

    private int stagesOf(CheckedDisease disease, int compartment) {
        Role role = disease.compartments().roleOf(compartment).orElse(Role.SUSCEPTIBLE);
        return role == Role.EXPOSED ? latentStages : role == Role.INFECTIOUS || role == Role.QUARANTINED ? stages : 1;
    }

    /** Each of n stages is left at n times the rate, which in the discrete method must still be a probability. */
    void checkStages(KeyReader keys, CheckedDisease disease) {
        for (CheckedFlow flow : stages * latentStages > 1 ? disease.flows() : List.<CheckedFlow>of()) {
            int count = flow.from() == CheckedFlow.OUTSIDE ? 1 : stagesOf(disease, flow.from());
            Parameter<?> key = flow.from() == disease.compartments().indexOf(Role.EXPOSED)
                    ? Disease.LATENT_STAGES
                    : Disease.STAGES;
            if (count > 1 && flow.rate().isAmount()) {
                throw keys.refuse(
                        key,
                        "people leave those stages by an amount, which cannot be split among them. Give that flow a rate");
            }
            if (count > 1 && pace.refuses(count * disease.exitRate(flow.from()))) {
                throw keys.refuse(key, "with daily steps each stage lasts at least 1 day. " + Pace.USE_RATES);
            }
        }
    }

    /** In the discrete method the moves out of a group are daily probabilities. */
    void checkMoves(KeyReader keys, CheckedGroups groups) {
        for (int group = 0; group < groups.count(); group++) {
            double leaving = groups.movement().leaving().get(group);
            if (pace.refuses(leaving)) {
                throw new InputException(
                        keys.originOf(Groups.KEY)
                                .say("the moves and ageing out of the group "
                                        + groups.names().get(group) + " add up to " + Numbers.brief(leaving) + ", but "
                                        + Pace.NO_PROBABILITY + "."),
                        Groups.KEY.name());
            }
        }
    }

    private FlowLaws compile(CheckedDisease disease, List<CheckedIntervention> aimed) {
        int[] counts = new int[disease.size()];
        for (int c = 0; c < counts.length; c++) {
            counts[c] = stagesOf(disease, c);
        }
        StateLayout layout = new StateLayout(disease, counts);
        Heap.require(EquationsPlan.bytesOf(layout) + bytesOfContacts(disease), "This run of the equations model");
        return new FlowLaws(disease, layout, density, aimed);
    }

    /** The groups' matrices are in the heap already, and all the runs share them. Several layers also have their sum. */
    private static double bytesOfContacts(CheckedDisease disease) {
        if (disease.formulas().groups().isEmpty()) {
            return 0;
        }
        CheckedGroups groups = disease.formulas().groups().get();
        double bytes = groups.matrix().bytes();
        for (CheckedGroups.Layer layer : groups.layers()) {
            bytes += layer.contacts().equals(groups.matrix())
                    ? 0
                    : layer.contacts().bytes();
        }
        return bytes;
    }
}
