package org.sirsim.patches.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.InitialState;
import org.sirsim.disease.internal.Role;
import org.sirsim.grid.Grid;
import org.sirsim.grid.internal.Geometry;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.PlanInput;
import org.sirsim.internal.text.Numbers;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.patches.Patches;

/** Reads and checks the keys of the patches. */
public final class PatchesModel implements Model {
    private static final List<ParameterKey<?>> KEYS = Model.keysWith(
            ParameterKey.of(Disease.GAMMA).byDefault(0.05),
            Patches.INFECTED_FRACTION,
            Patches.VACCINATED_FRACTION,
            DAYS,
            Patches.WIDTH,
            Patches.HEIGHT,
            Patches.NEIGHBORHOOD,
            Patches.RADIUS,
            Patches.EDGES,
            Patches.CONTACT,
            Patches.SELF_CONTACT,
            Patches.MIXING,
            Patches.LEVELS,
            SEED);

    @Override
    public String name() {
        return "patches";
    }

    @Override
    public String help() {
        return "Run a lattice of patches, each with a mixed population of its own.";
    }

    @Override
    public List<ParameterKey<?>> keys() {
        return KEYS;
    }

    @Override
    public List<String> prompts(List<InterventionBuilder> interventions) {
        return List.of("beta", "gamma", "infected_fraction", "days");
    }

    @Override
    public boolean hasLattice() {
        return true;
    }

    @Override
    public Plan plan(PlanInput input) {
        KeyReader keys = input.keys();
        boolean random = keys.get(Patches.MIXING) == Patches.Mixing.RANDOM;
        if (random) {
            input.useSeed();
        }
        Geometry geometry = Geometry.read(
                keys,
                keys.get(Patches.WIDTH),
                keys.get(Patches.HEIGHT),
                !random && keys.get(Patches.EDGES) == Grid.Edges.WRAP);
        double vaccinated = keys.get(Patches.VACCINATED_FRACTION);
        Contacts contacts = new Contacts(geometry, keys.get(Patches.SELF_CONTACT), keys.get(Patches.CONTACT), random);
        CheckedDisease disease = input.disease(new PatchSpace(contacts), vaccinated > 0);
        Levels levels = new Levels(keys.find(Patches.LEVELS).orElse(0));
        double[] middle = middleCell(input, disease);
        if (levels.exist()
                && Arrays.stream(middle)
                        .anyMatch(share -> Math.abs(levels.ofShare(share) - share * levels.full()) > 1e-6)) {
            input.warn("The middle cell's starting shares are rounded down to multiples of 1/"
                    + Numbers.full(levels.full()) + ".");
        }
        return new PatchesPlan(
                disease,
                contacts,
                levels,
                cell(new double[disease.size()], vaccinated, disease, levels),
                cell(middle, vaccinated, disease, levels));
    }

    /** Returns the middle cell's shares, less the first compartment's. A custom disease's counts give the proportions. */
    private static double[] middleCell(PlanInput input, CheckedDisease disease) {
        KeyReader keys = input.keys();
        if (!disease.custom()) {
            return disease.inOrder(Map.of(Role.INFECTIOUS.letter(), keys.get(Patches.INFECTED_FRACTION)));
        }
        InitialState start = new InitialState(keys, input.values(), Double.NaN, false);
        double[] stated = start.after(start.first(), disease);
        double others = Arrays.stream(stated).skip(1).sum();
        Optional<Double> fraction = keys.find(Patches.INFECTED_FRACTION);
        double[] shares = new double[disease.size()];
        if (others == 0) {
            long cases = disease.compartments().cases();
            shares[cases == 0 ? 0 : Long.numberOfTrailingZeros(cases)] = fraction.orElse(0.0);
            return shares;
        }
        double together = fraction.orElse(others / (others + stated[0]));
        for (int c = 1; c < stated.length; c++) {
            shares[c] = together * (stated[c] / others);
        }
        return shares;
    }

    /** Completes a cell: the first compartment takes the rest, less the vaccinated. */
    private static List<Double> cell(double[] shares, double vaccinated, CheckedDisease disease, Levels levels) {
        double[] amounts = Arrays.stream(shares).map(levels::ofShare).toArray();
        amounts[0] = 0;
        amounts[0] = Math.max(0, levels.full() - Arrays.stream(amounts).sum());
        if (vaccinated > 0) {
            double protectedPart = Math.min(amounts[0], levels.ofShare(amounts[0] / levels.full() * vaccinated));
            amounts[0] -= protectedPart;
            amounts[disease.vaccination().to()] += protectedPart;
        }
        return Arrays.stream(amounts).boxed().toList();
    }
}
