package org.sirsim.scenario.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.sirsim.InputException;
import org.sirsim.model.internal.Model;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.text.internal.Words;

/** The models on the class path. */
public final class Models {
    private static final ServiceLoader<Model> LOADER = ServiceLoader.load(Model.class, Model.class.getClassLoader());
    private static final List<String> AUTOMATA = List.of("grid", "patches", "network", "hospital");

    private Models() {}

    /** Returns them all, the equations first. */
    public static synchronized List<Model> all() {
        return LOADER.stream()
                .map(ServiceLoader.Provider::get)
                .sorted(Comparator.comparing(model ->
                        AUTOMATA.contains(model.name()) ? 1 : model.name().equals("equations") ? 0 : 2))
                .toList();
    }

    /** Finds a model, loading no more of them than it has to. */
    public static synchronized Optional<Model> find(String name) {
        for (Model model : LOADER) {
            if (model.name().equals(Words.fold(name))) {
                return Optional.of(model);
            }
        }
        return Optional.empty();
    }

    /** Names the models that have a key. */
    public static List<String> owning(String key) {
        return all().stream()
                .filter(model -> ParameterKey.find(key, model.keys()).isPresent())
                .map(Model::name)
                .toList();
    }

    public static Model named(String name, Origin origin) {
        Optional<Model> model = find(name);
        if (model.isPresent()) {
            return model.get();
        }
        String advice = AUTOMATA.contains(Words.fold(name))
                ? " It needs sir-ca on the class path."
                : Words.suggest(name, all().stream().map(Model::name).toList());
        throw new InputException(origin.say("there is no model " + Words.quote(name) + "." + advice), "model");
    }
}
