package org.sirsim.equations.internal.flows;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.formula.internal.Evaluator;
import org.sirsim.formula.internal.Expression;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Op;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.groups.internal.Matrix;
import org.sirsim.internal.computer.Heap;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.Action;
import org.sirsim.intervention.internal.Aim;
import org.sirsim.intervention.internal.CheckedIntervention;
import org.sirsim.intervention.internal.Effect;

/** The force of infection on each group: the rate at which one of its people is infected, by whom they meet. */
final class ForceOfInfection {
    /** The places of the {@linkplain #matrices matrices}. */
    private static final int USUAL = 0;

    private static final int TRANSPOSED = 1;
    private static final int LOCKED_DOWN = 2;

    private final Symbols symbols;
    private final CheckedGroups groups;
    private final boolean density;

    /** The lockdowns that are aimed at groups or layers. Those for everybody are in the rates already. */
    private final List<Aim> lockdowns;

    private int forces;

    ForceOfInfection(Symbols symbols, CheckedGroups groups, boolean density, List<CheckedIntervention> aimed) {
        this.symbols = symbols;
        this.groups = groups;
        this.density = density;
        lockdowns = aimed.stream()
                .filter(intervention -> intervention.type() == Intervention.Type.LOCKDOWN)
                .map(CheckedIntervention::aim)
                .toList();
    }

    /** Returns the matrices of the sums over groups, under a day's interventions. */
    static List<Evaluator.LinearMap> matrices(CheckedGroups groups, Effect effect) {
        Matrix usual = groups.matrix();
        boolean cut = groups.travel().isEmpty()
                && effect.aimed(Action.Lockdown.class).stream()
                        .anyMatch(each -> !each.aim().isEverybody());
        Matrix today = cut ? groups.contacts(effect::contactBetween) : usual;
        return List.of(usual::times, usual::after, today::times);
    }

    Expression of(CheckedFlow flow, Expression beta) {
        Expression infectious = symbols.compartment(flow.by()).at("j");
        boolean lockable = flow.isInfection() && !lockdowns.isEmpty();
        Expression force = groups.travel().isEmpty()
                ? byContacts(beta, infectious, lockable)
                : lockable ? byTravelUnderLockdowns(beta, infectious) : byTravel(beta, infectious);
        return symbols.named("lambda_" + ++forces, force);
    }

    /** λᵢ = βᵢ Σⱼ Cᵢⱼ Iⱼ/Nⱼ. */
    private Expression byContacts(Expression beta, Expression infectious, boolean lockable) {
        Expression met = density
                ? infectious
                : symbols.number(1).over(symbols.everybody().at("j")).times(infectious);
        Formula contacts = weights("C", "i,j");
        if (!lockable) {
            return beta.times(met.summedOver("j", contacts, USUAL, groups.count()));
        }
        Formula cut = allowed(symbols.number(1), "i,j").text().then(Op.TIMES, contacts);
        return beta.times(met.summedOver("j", cut, LOCKED_DOWN, groups.count()));
    }

    /** λᵢ = Σₖ Pᵢₖ βₖ (Σⱼ Pⱼₖ Iⱼ)/(Σⱼ Pⱼₖ Nⱼ): the residents of i visit the places k, and meet whoever is there. */
    private Expression byTravel(Expression beta, Expression infectious) {
        Expression perCase = density
                ? beta.at("k")
                : beta.at("k")
                        .times(symbols.number(1)
                                .over(presentAtK(symbols.everybody().at("j"))));
        return perCase.times(presentAtK(infectious)).summedOver("k", weights("P", "i,k"), USUAL, groups.count());
    }

    private Expression presentAtK(Expression residents) {
        return residents.summedOver("j", weights("P", "j,k"), TRANSPOSED, groups.count());
    }

    /** Whom a resident may meet depends on the lockdowns of their own region. Regions under the same ones share their sums. */
    private Expression byTravelUnderLockdowns(Expression beta, Expression infectious) {
        long classes = IntStream.range(0, groups.count())
                .mapToObj(this::classOf)
                .distinct()
                .count();
        Heap.require(
                1200.0 * (double) classes * groups.count(), "Travel between regions under so many different lockdowns");
        Map<List<Integer>, Expression> alike = new HashMap<>();
        int[] cells = new int[groups.count()];
        Arrays.setAll(
                cells,
                i -> alike.computeIfAbsent(classOf(i), any -> {
                            Expression left =
                                    symbols.daily(cells.length, (rates, effect, j) -> effect.contactBetween(-1, i, j));
                            return byTravel(beta, allowed(left, "i,j").times(infectious));
                        })
                        .cell(i));
        return new Expression(symbols.program, alike.values().iterator().next().text(), cells);
    }

    private List<Integer> classOf(int region) {
        return lockdowns.stream()
                .map(aim -> !aim.includes(region) ? -1 : aim.byGroup() ? region : 0)
                .toList();
    }

    /** An infection that no contact drives is cut as the contacts within its group are. */
    Expression underLockdowns(Expression rate) {
        if (lockdowns.isEmpty()) {
            return rate;
        }
        return rate.times(
                allowed(symbols.daily(groups.count(), (rates, effect, i) -> effect.contactBetween(-1, i, i)), "i,i"));
    }

    private Expression allowed(Expression value, String index) {
        String meaning =
                "what the active lockdowns of either group, or of a layer, leave of the contacts between two groups";
        return symbols.named("allowed", meaning, value).at(index);
    }

    /** Returns the share of an amount for everybody that each group gets. */
    Expression share() {
        double all = groups.population();
        return symbols.named(
                "share",
                "the group's share of everybody at the start",
                symbols.byGroup(groups.sizes().stream().map(size -> size / all).toList()));
    }

    private Formula weights(String matrix, String index) {
        return symbols.unused(matrix).then(Op.SUBSCRIPT, index);
    }
}
