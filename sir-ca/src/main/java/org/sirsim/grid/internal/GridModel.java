package org.sirsim.grid.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.DiseaseReader;
import org.sirsim.disease.internal.InitialState;
import org.sirsim.grid.Grid;
import org.sirsim.individuals.internal.Neighbors;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.PlanInput;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.ParameterKey;

/** Reads and checks the keys of the grid. */
public final class GridModel implements Model {
    private static final List<ParameterKey<?>> KEYS = Model.keysWith(
            ParameterKey.of(Disease.BETA).byDefault(0.08),
            Disease.EXPOSED,
            Disease.INFECTED,
            Disease.RECOVERED,
            Disease.VACCINATED,
            DAYS,
            Grid.WIDTH,
            Grid.HEIGHT,
            Grid.DENSITY,
            Grid.MOBILITY,
            Grid.NEIGHBORHOOD,
            Grid.RADIUS,
            Grid.EDGES,
            Grid.MAP,
            Grid.CELLS,
            SEED);

    @Override
    public String name() {
        return "grid";
    }

    @Override
    public String help() {
        return "Run a grid of people, who infect their neighbors and can walk about.";
    }

    @Override
    public List<ParameterKey<?>> keys() {
        return KEYS;
    }

    @Override
    public boolean hasLattice() {
        return true;
    }

    @Override
    public Optional<ParameterKey<?>> mobility() {
        return Optional.of(ParameterKey.of(Grid.MOBILITY));
    }

    @Override
    public Plan plan(PlanInput input) {
        KeyReader keys = input.keys();
        input.useSeed();
        keys.refuseBoth(Grid.MAP, Grid.CELLS);
        Optional<Path> file = keys.find(Grid.MAP);
        Optional<String> cells = keys.find(Grid.CELLS);
        GridPlan plan = file.isPresent()
                ? mapped(input, input.load(file.get(), "", CellMap.class, path -> CellMap.read(new TextFile(path))))
                : cells.isPresent()
                        ? mapped(input, CellMap.parse(cells.get(), keys.originOf(Grid.CELLS)))
                        : scattered(input);
        if (plan.mobility() > 0 && plan.population() == (double) plan.geometry().cells()) {
            input.warn("Nobody can move, whatever the mobility, because no cell is empty. Lower the density.");
        } else if (plan.mobility() > 0 && keys.has(Disease.R0)) {
            input.warn(
                    "R0 leaves movement out, and is higher with it: beta is set so that a first case would infect r0 people if nobody moved, but a case who moves meets new neighbors.");
        }
        return plan;
    }

    private static GridPlan scattered(PlanInput input) {
        KeyReader keys = input.keys();
        Geometry geometry = geometry(keys, keys.get(Grid.WIDTH), keys.get(Grid.HEIGHT));
        double population = Math.floor(keys.get(Grid.DENSITY) * (double) geometry.cells() + 0.5);
        if (population == 0) {
            throw keys.refuse(Grid.DENSITY, "that leaves the population empty on " + geometry.cells() + " cells");
        }
        InitialState start = new InitialState(keys, input.values(), population, true);
        Neighbors space = space(geometry, population);
        CheckedDisease disease = input.disease(space, start.hasVaccinated());
        start.requireWhole("");
        return new GridPlan(
                disease,
                geometry,
                space,
                keys.get(Grid.MOBILITY),
                new RandomPlacement(start.filling(population, disease)));
    }

    private static GridPlan mapped(PlanInput input, CellMap map) {
        KeyReader keys = input.keys();
        requireSide(keys, Grid.WIDTH, map.width());
        requireSide(keys, Grid.HEIGHT, map.height());
        Geometry geometry = geometry(keys, map.width(), map.height());
        Neighbors space = space(geometry, map.people());
        CheckedDisease disease = input.disease(space, !DiseaseReader.isCustom(keys) && map.hasVaccinated());
        return new GridPlan(disease, geometry, space, keys.get(Grid.MOBILITY), map.seatingFor(disease.compartments()));
    }

    private static Neighbors space(Geometry geometry, double population) {
        return Neighbors.of(population, geometry.neighbors() * (population / (double) geometry.cells()));
    }

    private static void requireSide(KeyReader keys, Parameter<Integer> side, int drawn) {
        if (keys.has(side) && keys.get(side) != drawn) {
            throw keys.refuse(side, "the map's " + side.name() + " is " + drawn + ". Leave it out");
        }
    }

    private static Geometry geometry(KeyReader keys, int width, int height) {
        return Geometry.read(keys, width, height, keys.get(Grid.EDGES) == Grid.Edges.WRAP);
    }
}
