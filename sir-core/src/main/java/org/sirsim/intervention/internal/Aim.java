package org.sirsim.intervention.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.KeyReader;

/**
 * Whom an intervention acts on.
 *
 * @param groups none for all of them
 * @param layer the layer that a lockdown cuts, or -1 for all
 * @param byGroup whether its strength differs by group
 * @param toGroup the group that a transfer takes people to, or -1 if they stay in their own
 * @param priority the groups that get doses first, in order
 */
public record Aim(Set<Integer> groups, int layer, List<Integer> priority, boolean byGroup, int toGroup) {
    public static final Aim EVERYBODY = new Aim(Set.of(), -1, List.of(), false, -1);

    /** Returns the same aim within one group. */
    public Aim at(int group) {
        return new Aim(Set.of(group), layer, List.of(), false, toGroup);
    }

    Aim differingByGroup() {
        return new Aim(groups, layer, priority, true, toGroup);
    }

    Aim leadingTo(int group) {
        return new Aim(groups, layer, priority, byGroup, group);
    }

    public boolean includes(int group) {
        return groups.isEmpty() || groups.contains(group);
    }

    static Aim read(KeyReader keys, CheckedGroups all) {
        Parameter<String> reading = Intervention.GROUPS;
        try {
            Set<Integer> groups =
                    Set.copyOf(keys.find(reading).map(all::indexesOf).orElse(List.of()));
            reading = Intervention.PRIORITY;
            List<Integer> priority = keys.has(Intervention.SPEED)
                    ? List.of()
                    : keys.find(reading)
                            .map(text -> priority(text, all, groups))
                            .orElse(List.of());
            return new Aim(groups, layer(keys, all), priority, false, -1);
        } catch (InvalidValue invalid) {
            throw keys.refuse(reading, invalid);
        }
    }

    private static List<Integer> priority(String text, CheckedGroups all, Set<Integer> groups) {
        boolean last = Words.fold(text).equals("last");
        if (last || Words.fold(text).equals("first")) {
            return IntStream.range(0, all.count())
                    .map(i -> last ? all.count() - 1 - i : i)
                    .filter(group -> groups.isEmpty() || groups.contains(group))
                    .boxed()
                    .toList();
        }
        List<Integer> listed = all.indexesOf(text);
        if (!groups.isEmpty() && !groups.containsAll(listed)) {
            throw new InvalidValue(
                    "it lists a group that the intervention does not act on. Add that to groups, or leave it out");
        }
        return listed;
    }

    private static int layer(KeyReader keys, CheckedGroups all) {
        List<String> layers = all.layers().stream()
                .map(CheckedGroups.Layer::name)
                .filter(name -> !name.isEmpty())
                .toList();
        Optional<String> name = layers.isEmpty() ? Optional.empty() : keys.find(Intervention.LAYER);
        int index = name.map(stated -> Words.indexOf(stated, layers)).orElse(-1);
        if (name.isPresent() && index < 0) {
            throw keys.refuse(Intervention.LAYER, "there is no such layer." + Words.suggest(name.get(), layers));
        }
        return index;
    }

    public boolean isEverybody() {
        return groups.isEmpty() && layer < 0 && priority.isEmpty() && !byGroup && toGroup < 0;
    }
}
