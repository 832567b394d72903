package org.sirsim.grid.internal;

import java.util.List;
import java.util.Optional;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.DiseaseReader;
import org.sirsim.disease.internal.FlowChart;
import org.sirsim.disease.internal.Pace;
import org.sirsim.disease.internal.Start;
import org.sirsim.grid.Grid;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Key;
import org.sirsim.parameter.internal.Reading;
import org.sirsim.scenario.internal.Model;
import org.sirsim.scenario.internal.Plan;
import org.sirsim.scenario.internal.Request;

/** Reads and checks the keys of the grid. */
public final class GridModel implements Model {
    private static final List<Key<?>> KEYS = DiseaseReader.keysWith(
            Key.of(Disease.BETA).byDefault(0.08),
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
    public List<Key<?>> keys() {
        return KEYS;
    }

    @Override
    public Plan plan(Request request) {
        Reading keys = request.keys();
        request.useSeed();
        keys.refuseBoth(Grid.MAP, Grid.CELLS);
        Optional<CellMap> map = keys.find(Grid.MAP)
                .map(path -> request.load(path, "", CellMap.class, CellMap::read))
                .or(() -> keys.find(Grid.CELLS).map(cells -> CellMap.parse(cells, keys.originOf(Grid.CELLS))));
        GridPlan plan = map.isPresent() ? mapped(request, map.get()) : scattered(request);
        if (plan.mobility() > 0 && plan.population() == (double) plan.geometry().cells()) {
            request.warn("Nobody can move, whatever the mobility, because no cell is empty. Lower the density.");
        }
        return plan;
    }

    private static GridPlan scattered(Request request) {
        Reading keys = request.keys();
        Geometry geometry = geometry(keys, keys.get(Grid.WIDTH), keys.get(Grid.HEIGHT));
        double population = Math.floor(keys.get(Grid.DENSITY) * (double) geometry.cells() + 0.5);
        if (population == 0) {
            throw keys.refuse(Grid.DENSITY, "that leaves the population empty on " + geometry.cells() + " cells");
        }
        Start start = new Start(keys, population);
        FlowChart chart = request.disease(Pace.INDIVIDUAL, start.hasVaccinated());
        start.requireWhole("");
        return new GridPlan(
                chart, geometry, population, keys.get(Grid.MOBILITY), new Scatter(start.filling(population, chart)));
    }

    private static GridPlan mapped(Request request, CellMap map) {
        Reading keys = request.keys();
        requireSide(keys, Grid.WIDTH, map.width());
        requireSide(keys, Grid.HEIGHT, map.height());
        FlowChart chart = request.disease(Pace.INDIVIDUAL, !DiseaseReader.isCustom(keys) && map.hasVaccinated());
        return new GridPlan(
                chart,
                geometry(keys, map.width(), map.height()),
                map.people(),
                keys.get(Grid.MOBILITY),
                map.seatingFor(chart.compartments()));
    }

    private static void requireSide(Reading keys, Parameter<Integer> side, int drawn) {
        if (keys.has(side) && keys.get(side) != drawn) {
            throw keys.refuse(side, "the map's " + side.name() + " is " + drawn + ". Leave it out");
        }
    }

    private static Geometry geometry(Reading keys, int width, int height) {
        return Geometry.read(keys, width, height, keys.get(Grid.EDGES) == Grid.Edges.WRAP);
    }
}
