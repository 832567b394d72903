package org.sirsim.cli.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sirsim.experiment.Axis;
import org.sirsim.experiment.Sweep;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.simulation.SimulationSummary;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.scenario.internal.Address;
import org.sirsim.scenario.internal.CheckedScenario;

/** The columns of a sweep: the varied keys, the run, its seed, and the summary's figures. */
public final class SweepTable {
    private final List<Column> columns = new ArrayList<>();
    private final List<String> figures = new ArrayList<>();
    private final List<ParameterKey<?>> keys = new ArrayList<>();
    private final boolean variesSeed;

    public SweepTable(Sweep sweep, List<Axis> axes) {
        CheckedScenario first = CheckedScenario.of(sweep.scenarioAt(0));
        for (int i = 0; i < axes.size(); i++) {
            String name = sweep.keys().get(i);
            keys.add(Address.find(name, first.toBuilder(), Origin.NOWHERE).key());
            columns.add(new Column(
                    name,
                    axes.get(i).values().stream()
                            .limit(1000)
                            .mapToInt(String::length)
                            .max()
                            .orElse(0),
                    Column.FULL));
        }
        variesSeed = sweep.keys().contains(Model.SEED.name());
        columns.add(new Column("run", 0, 0));
        if (!variesSeed) {
            columns.add(new Column(Model.SEED.name(), first.seed().isPresent() ? 16 : 0, 0));
        }
        // The names come from the first point, whichever part is run, so that all the parts have one header.
        figures.addAll(first.start().summary().shown().keySet());
        figures.removeAll(sweep.keys());
        figures.forEach(figure -> columns.add(Column.brief(figure)));
    }

    public List<Column> columns() {
        return columns;
    }

    public List<String> figures() {
        return figures;
    }

    public List<Object> cells(Sweep.Entry entry) {
        List<Object> cells = new ArrayList<>(columns.size());
        for (int i = 0; i < keys.size(); i++) {
            cells.add(Setting.inScenario(keys.get(i), entry.values().get(i), Origin.NOWHERE)
                    .plain());
        }
        cells.add(entry.run());
        if (!variesSeed) {
            cells.add(entry.seed().isPresent() ? (Object) entry.seed().getAsLong() : (Object) Double.NaN);
        }
        Map<String, Object> shown = ((SimulationSummary) entry.summary()).shown();
        figures.forEach(figure -> cells.add(shown.getOrDefault(figure, Double.NaN)));
        return cells;
    }
}
