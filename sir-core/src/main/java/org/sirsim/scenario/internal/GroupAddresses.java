package org.sirsim.scenario.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.formula.internal.Formula;
import org.sirsim.groups.Groups;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.model.NamedTablesType;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;

/** The names of one group's value, as in fatality.elderly, and of a layer's weight, as in layer.school.weight. */
final class GroupAddresses {
    private static final String LAYER = "layer";
    private static final String WEIGHT = "weight";

    private GroupAddresses() {}

    static Optional<Address> find(String name, ScenarioBuilder builder, Origin origin) {
        Matcher layer = Pattern.compile("(?i)(?:groups\\.)?layer\\.(.+?)(?:\\.weight)?|(.+)\\.weight")
                .matcher(name);
        if (layer.matches()) {
            String wanted = layer.group(1) != null ? layer.group(1) : layer.group(2);
            List<String> layers = layersIn(builder.settings()).stream()
                    .map(table -> String.valueOf(table.get("name")))
                    .toList();
            int index = Words.indexOf(wanted, layers);
            if (index < 0) {
                throw new InputException(origin.say("there is no layer " + Words.quote(wanted) + "."
                        + (layers.isEmpty() ? "" : Words.suggest(wanted, layers))));
            }
            return Optional.of(new Weight(LAYER + "." + layers.get(index) + "." + WEIGHT, index));
        }
        String head = name.substring(0, name.indexOf('.'));
        Optional<ParameterKey<?>> table = ParameterKey.find(
                        head, builder.model().keys())
                .filter(key -> key.type().isStructured())
                .filter(key -> !(key.equals(Model.NOISE) || key.equals(Model.CONTROLS))
                        || builder.settings().has(key.name()));
        int dot = name.indexOf('.', table.isPresent() ? head.length() + 1 : 0);
        if (dot < 0
                || table.filter(key -> key.type() instanceof NamedTablesType).isPresent()) {
            return Optional.empty();
        }
        Address whole = Address.find(name.substring(0, dot), builder, origin);
        CheckedGroups groups = builder.groups();
        try {
            int group = groups.indexOf(name.substring(dot + 1));
            return Optional.of(
                    new OfGroup(whole.name() + "." + groups.names().get(group), whole, group, groups.sizes()));
        } catch (InvalidValue invalid) {
            throw new InputException(origin.say(invalid.reason()));
        }
    }

    private static List<Map<Object, Object>> layersIn(Settings settings) {
        List<Map<Object, Object>> layers = new ArrayList<>();
        for (Object layer : (List<?>) TableEntry.entries(settings, Groups.KEY).getOrDefault(LAYER, List.of())) {
            layers.add(new LinkedHashMap<>((Map<?, ?>) layer));
        }
        return layers;
    }

    private record Weight(String name, int index) implements Address {
        @Override
        public ParameterKey<?> key() {
            return ParameterKey.number(WEIGHT, 0, 1e6, "A layer's weight.");
        }

        @Override
        public void set(ScenarioBuilder builder, Object written, Origin origin) {
            Map<String, Object> table = TableEntry.entries(builder.settings(), Groups.KEY);
            List<Map<Object, Object>> layers = layersIn(builder.settings());
            layers.get(index)
                    .put(WEIGHT, Setting.inScenario(key(), written, origin).plain());
            table.put(LAYER, layers);
            Setting<?> groups = builder.settings().named(Groups.KEY.name()).orElseThrow();
            builder.settings().put(Setting.parse(groups.key(), table, groups.origin()));
        }

        @Override
        public Optional<Object> valueIn(CheckedScenario scenario) {
            return Optional.of(layersIn(scenario.resolved()).get(index).getOrDefault(WEIGHT, 1.0));
        }
    }

    /** The other groups keep the value that they have, which for a starting count is their share of it. */
    private record OfGroup(String name, Address whole, int group, List<Double> sizes) implements Address {
        @Override
        public ParameterKey<?> key() {
            return whole.key();
        }

        @Override
        public void set(ScenarioBuilder builder, Object written, Origin origin) {
            Object stated = whole instanceof TableEntry entry
                    ? TableEntry.entries(builder.settings(), entry.table())
                            .get(entry.path().get(0))
                    : builder.settings()
                            .named(whole.name())
                            .map(Setting::plain)
                            .or(() -> key().defaultValue())
                            .orElse(null);
            if (!(stated instanceof Double || stated instanceof List<?> || (stated instanceof Formula && !isShared()))
                    || (key().name().equals(Disease.BETA.name())
                            && builder.settings().has(Disease.R0.name()))) {
                throw new InputException(origin.say(name + " needs values for the other groups too. Give "
                        + whole.name() + " as a number or a list."));
            }
            List<Object> values = spread(stated);
            Setting<?> own = Setting.parse(key(), written, origin);
            if (own.plain() instanceof List<?>) {
                throw own.refuse(new InvalidValue("one group takes one value, not a list"));
            }
            values.set(group, own.plain());
            whole.set(builder, values, origin);
        }

        private boolean isShared() {
            return key().unit().equals(Disease.INFECTED.unit());
        }

        private List<Object> spread(Object stated) {
            if (stated instanceof List<?> list && list.size() != sizes.size()) {
                throw new InputException(
                        whole.name() + " has " + list.size() + " values for " + sizes.size() + " groups.");
            }
            double total = sizes.stream().mapToDouble(Double::doubleValue).sum();
            return new ArrayList<>(
                    stated instanceof List<?> list
                            ? list
                            : sizes.stream()
                                    .map(size -> isShared() ? (Double) stated * size / total : stated)
                                    .toList());
        }

        @Override
        public Optional<Object> valueIn(CheckedScenario scenario) {
            return whole.valueIn(scenario)
                    .map(stated ->
                            stated instanceof Formula ? stated : spread(stated).get(group));
        }
    }
}
