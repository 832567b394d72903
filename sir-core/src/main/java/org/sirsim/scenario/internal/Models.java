package org.sirsim.scenario.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.sirsim.InputException;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;

/** The models on the class path. */
public final class Models {
    private static final ServiceLoader<Model> LOADER = ServiceLoader.load(Model.class, Model.class.getClassLoader());
    private static final List<String> AUTOMATA = List.of("grid", "patches", "network", "hospital");

    private Models() {}

    /** Returns them all, the equations first. */
    public static synchronized List<Model> all() {
        try {
            return LOADER.stream()
                    .map(ServiceLoader.Provider::get)
                    .sorted(Comparator.comparing(model ->
                            AUTOMATA.contains(model.name()) ? 1 : model.name().equals("equations") ? 0 : 2))
                    .toList();
        } catch (ServiceConfigurationError broken) {
            throw unloadable(broken);
        }
    }

    /** Finds a model, loading no more of them than it has to. */
    public static synchronized Optional<Model> find(String name) {

        try {
            for (Model model : LOADER) {
                if (model.name().equals(Words.fold(name))) {
                    return Optional.of(model);
                }
            }
        } catch (ServiceConfigurationError broken) {
            throw unloadable(broken);
        }
        return Optional.empty();
    }

    private static InputException unloadable(ServiceConfigurationError cause) {
        // The loader would pass over the broken entry from now on, and so answer differently next time.
        LOADER.reload();
        return new InputException("A model that is listed in META-INF/services cannot be loaded: "
                + String.valueOf(cause.getMessage()).replace(Model.class.getName() + ": ", "")
                + ". Add its jar to the class path, or take it off the list.");
    }

    /** Names the models that have a key. */
    public static List<String> owning(String key) {
        return all().stream()
                .filter(model -> ParameterKey.find(key, model.keys()).isPresent())
                .map(Model::name)
                .toList();
    }

    public static Model named(String name, Origin origin) {
        return find(name).orElseThrow(() -> unknown(name, origin));
    }

    private static InputException unknown(String name, Origin origin) {
        String advice = all().isEmpty()
                ? " None is listed in META-INF/services. If the jars were merged into one, merge those lists too."
                : AUTOMATA.contains(Words.fold(name))
                        ? " It needs sir-ca on the class path."
                        : Words.suggest(name, all().stream().map(Model::name).toList());
        return new InputException(origin.say("there is no model " + Words.quote(name) + "." + advice), "model");
    }
}
