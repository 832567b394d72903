package org.sirsim.equations.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.groups.internal.Matrix;
import org.sirsim.intervention.internal.Action;
import org.sirsim.intervention.internal.Aim;
import org.sirsim.intervention.internal.Effect;

/** Who meets whom among groups, under the lockdowns that are aimed at groups or layers. */
final class Mixing {
    private final CheckedGroups groups;
    private final boolean density;
    private final Matrix usual;

    private final boolean travels;

    private final double[] seen;
    private final double[] met;
    private final double[] crowds;
    private List<Action.Aimed> lockdowns = List.of();
    private Matrix today;

    /** For travel, the sets of regions that the lockdowns treat alike. */
    private List<int[]> alike;

    Mixing(CheckedGroups groups, boolean density) {
        this.groups = groups;
        this.density = density;
        usual = groups.matrix();
        today = usual;
        travels = groups.travel().isPresent();
        seen = new double[groups.count()];
        met = new double[groups.count()];
        crowds = new double[groups.count()];
        alike = List.of(IntStream.range(0, seen.length).toArray());
    }

    void use(Effect effect) {
        List<Action.Aimed> aimed = effect.aimed(Action.Lockdown.class).stream()
                .filter(lockdown -> !lockdown.aim().isEverybody())
                .toList();
        if (!aimed.equals(lockdowns)) {
            lockdowns = aimed;
            today = aimed.isEmpty() || travels ? usual : groups.contacts(this::factor);
            alike = IntStream.range(0, seen.length)
                    .boxed()
                    .collect(Collectors.groupingBy(group -> aimed.stream()
                            .map(lockdown -> lockdown.aim().includes(group))
                            .toList()))
                    .values()
                    .stream()
                    .map(residents ->
                            residents.stream().mapToInt(Integer::intValue).toArray())
                    .toList();
        }
    }

    /** Returns what the lockdowns leave of a layer's contacts between two groups. They cut those with either side in their groups. */
    double factor(int layer, int first, int second) {
        double factor = 1;
        for (Action.Aimed lockdown : lockdowns) {
            Aim aim = lockdown.aim();
            factor *= (aim.layer() < 0 || aim.layer() == layer) && (aim.includes(first) || aim.includes(second))
                    ? 1 - ((Action.Lockdown) lockdown.action()).reduction()
                    : 1;
        }
        return factor;
    }

    /** Takes each group's N. */
    void resize(double[] sizes) {
        if (travels) {
            usual.after(sizes, crowds);
        }
        for (int i = 0; i < crowds.length; i++) {
            double crowd = density ? 1 : travels ? crowds[i] : sizes[i];
            crowds[i] = crowd > 0 ? 1 / crowd : 0;
        }
    }

    /** Fills in λᵢ = βᵢ Σⱼ Cᵢⱼ Iⱼ/Nⱼ for each group, from an offset on. Lockdowns act only if {@code lockable}. */
    void force(double[] beta, double[] infectious, boolean lockable, double[] forces, int offset) {
        if (travels) {
            travel(beta, infectious, lockable && !lockdowns.isEmpty(), forces, offset);
            return;
        }
        for (int j = 0; j < seen.length; j++) {
            seen[j] = infectious[j] * crowds[j];
        }
        (lockable ? today : usual).times(seen, met);
        for (int i = 0; i < seen.length; i++) {
            forces[offset + i] = beta[i] * met[i];
        }
    }

    /** λᵢ = Σₖ Pᵢₖ βₖ (Σⱼ Pⱼₖ Iⱼ)/(Σⱼ Pⱼₖ Nⱼ). */
    private void travel(double[] beta, double[] infectious, boolean locked, double[] forces, int offset) {
        for (int[] residents : alike) {
            for (int j = 0; j < seen.length; j++) {
                seen[j] = locked ? infectious[j] * factor(-1, residents[0], j) : infectious[j];
            }
            usual.after(seen, met);
            for (int k = 0; k < met.length; k++) {
                met[k] *= beta[k] * crowds[k];
            }
            for (int i : residents) {
                forces[offset + i] = usual.times(i, met);
            }
        }
    }
}
