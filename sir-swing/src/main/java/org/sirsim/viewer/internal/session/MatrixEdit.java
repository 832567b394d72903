package org.sirsim.viewer.internal.session;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sirsim.groups.Groups;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.groups.internal.Matrix;
import org.sirsim.internal.text.Numbers;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.sirsim.scenario.internal.TableEntry;

/** Changes one entry of the contacts or the travel. The matrix then stands in the scenario, and no longer in a file. */
public final class MatrixEdit {
    private MatrixEdit() {}

    /** Returns a layer's matrix, or the travel. */
    public static Matrix matrixOf(CheckedGroups groups, int layer) {
        return groups.travel().orElseGet(() -> groups.layers().get(layer).contacts());
    }

    /** With travel, the time that is left is spent at home. β stays as it is, so R₀ follows the edit. */
    public static Consumer<ScenarioBuilder> of(int layer, int row, int column, String text) {
        return builder -> {
            CheckedScenario before = builder.build();
            HeldBeta.hold(before, builder);
            CheckedGroups groups = before.groups().orElseThrow();
            double[][] cells = new double[groups.count()][groups.count()];
            matrixOf(groups, layer).forEach((i, j, value) -> cells[i][j] = value);
            boolean travel = groups.travel().isPresent();
            double value = Setting.typed(ParameterKey.number("The entry", 0, travel ? 1 : 1e6, ""), text);
            cells[row][row] -= travel ? value - cells[row][column] : 0;
            cells[row][column] = value;
            List<List<Double>> rows = Stream.of(cells)
                    .map(each -> Arrays.stream(each)
                            .mapToObj(cell -> Double.valueOf(Numbers.full(cell)))
                            .toList())
                    .toList();
            Map<String, Object> table = TableEntry.entries(builder.settings(), Groups.KEY);
            table.put("names", groups.names());
            if (table.get("layer") instanceof List<?> stated) {
                List<Map<String, Object>> layers =
                        stated.stream().map(TableEntry::copy).toList();
                layers.get(layer).put("contacts", rows);
                table.put("layer", layers);
            } else {
                table.remove("commuters");
                table.put(travel ? "travel" : "contacts", rows);
            }
            DiseaseEdits.put(builder, Groups.KEY, table);
        };
    }
}
